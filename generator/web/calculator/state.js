// All that the page knows. Everything on the screen follows from these two objects.
import { all } from "../dom.js";
import { setAddress } from "./address.js";
import { clone, config, limits, root, words } from "./config.js";
import { restoreFiles, storeFiles } from "./files.js";
import { writeLink } from "./link.js";
import { setPath } from "./paths.js";

/** @typedef {import("./config.js").Draft} Draft */
/** @typedef {import("./config.js").Problem} Problem */
/** @typedef {import("./config.js").TableSettings} TableSettings */
/** @typedef {{file: string, correction?: string, settings: Record<string, unknown>}} TraceEntry */
/**
 * @typedef {object} State
 * @property {Draft} scenario
 * @property {Draft} [other] the scenario kept for comparison
 * @property {Draft} [lookup]
 * @property {TraceEntry[]} traces
 * @property {string} [cells]
 * @property {string} task
 * @property {Draft} brush what dragging in the strip assigns
 * @property {{per_mhz?: number, zoom?: boolean}} view
 * @property {{kind?: string, text?: string}} filter of the list of cells
 */

const UNDO_STEPS = 100;
export const TASKS = all('[role="tab"]', root).map((tab) => tab.getAttribute("aria-controls") ?? "");

/** @type {State} What the user has given. The engine gets all of it with every request. */
export const state = {
  scenario: clone(config.presets[config.start]),
  task: TASKS[0],
  brush: { mode: "tdd" },
  view: { per_mhz: 1 },
  filter: {},
  ...restoreFiles(),
};

/** What has come of it. */
export const page = {
  /** Counts changes, so that an answer to older inputs is known. */
  version: 0,
  /** @type {import("./config.js").Answer | undefined} */
  answer: undefined,
  answeredVersion: -1,
  pythonHasAnswered: false,
  /** @type {import("./config.js").Refusal | undefined} Why the engine is down. */
  failure: undefined,
  /** @type {import("./config.js").Progress | undefined} */
  working: undefined,
  /** Whether the user has cancelled the work on their files. */
  stopped: false,
  /** Files being opened and edits being made by the engine. No result is current meanwhile. */
  changing: 0,
  saving: false,
  /** @type {{problems: Problem[], title: string} | undefined} A refused file or link, shown until the next edit. */
  refused: undefined,
  linkIsDamaged: false,
  /** @type {string[]} */
  notices: [],
  /** @type {{name: string, bytes: Uint8Array, settings: TableSettings, form?: import("./config.js").TableForm} | undefined} */
  planTable: undefined,
  /** Whether the station is to follow its block through an edit of the assignments. */
  followPlan: false,
  lastTyped: "",
  /** @type {{undo: string[], redo: string[]}} */
  history: { undo: [], redo: [] },
};

/** @type {(() => void)[]} */
const listeners = [];

/** @param {() => void} listener called whenever either object has changed */
export function subscribe(listener) {
  listeners.push(listener);
}

/** @param {Partial<typeof page>} [news] */
export function update(news = {}) {
  Object.assign(page, news);
  listeners.forEach((listener) => listener());
}

/**
 * @param {(state: State) => void} edit
 * @param {{field?: string, typing?: boolean, undoable?: boolean}} [options]
 */
export function change(edit, { field = "", typing = false, undoable = true } = {}) {
  const before = JSON.stringify(state.scenario);
  edit(state);
  if (field.startsWith("brush.")) return update({ refused: undefined });
  // A run of keystrokes in one field is one step, for Undo and for Back.
  const isNewStep = !typing || field !== page.lastTyped;
  if (JSON.stringify(state.scenario) !== before && isNewStep && undoable) {
    page.history = { undo: [...page.history.undo.slice(-UNDO_STEPS), before], redo: [] };
  }
  page.followPlan ||= field.startsWith("scenario.assignments");
  page.notices = storeFiles(state) ? [] : [words.not_kept];
  writeAddress(isNewStep);
  update({ version: page.version + 1, lastTyped: typing ? field : "", linkIsDamaged: false, refused: undefined });
}

/**
 * Changes what is shown, and not what it is worked out from.
 * @param {Partial<Pick<State, "task" | "view">>} news
 */
export function look(news) {
  Object.assign(state, news);
  if (news.task && !page.linkIsDamaged) writeAddress(false);
  update({ version: page.version + 1, lastTyped: "" });
}

/** @param {boolean} newEntry */
export function writeAddress(newEntry) {
  const link = writeLink(state);
  if (link.length <= limits.link) setAddress(link, newEntry, page.pythonHasAnswered && !page.failure);
  else page.notices.push(words.too_long_to_link);
}

/** @param {"undo" | "redo"} direction */
export function travel(direction) {
  const scenario = page.history[direction].pop();
  if (!scenario) return;
  page.history[direction === "undo" ? "redo" : "undo"].push(JSON.stringify(state.scenario));
  change(() => (state.scenario = JSON.parse(scenario)), { undoable: false });
}

/**
 * Says why a file or an action was refused. The inputs and their result stay.
 * @param {Problem[]} problems
 * @param {string} title
 */
export function refuse(problems, title) {
  update({ refused: { problems, title } });
}

/**
 * Low antennas are declared for one block, and do not move with the station.
 * @param {number[]} block
 */
export function chooseStation(block) {
  if (String(block) === String(state.scenario.station?.block_mhz)) return;
  delete state.brush.operator;
  change(() => {
    setPath(state, "scenario.station.block_mhz", block);
    setPath(state, "scenario.station.low_antenna_block_mhz", undefined);
    state.scenario.station.antenna ??= "non-aas";
  });
}
