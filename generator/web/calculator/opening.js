// Files and pasted cells on their way into the inputs.
import { eventElement, fill, one } from "../dom.js";
import { limits, Refusal, root, words } from "./config.js";
import { addFile, readFile } from "./files.js";
import { taskInUse, unfoldWhatIsUsed } from "./navigation.js";
import { getPath, setPath } from "./paths.js";
import { ask, askOfLatest, prepareFor, whileChanging } from "./requests.js";
import { change, page, refuse, state } from "./state.js";

/** @typedef {import("./config.js").Problem} Problem */
/** @typedef {import("./config.js").TableSettings} TableSettings */
/** @typedef {(name: string, bytes: Uint8Array, row: number) => Promise<Problem[] | void> | void} Opener */

/**
 * @param {"scenario" | "other"} key
 * @returns {Opener}
 */
function scenarioOpener(key) {
  return async (_, bytes) => {
    const { problems, scenario } = await ask("open-scenario", {}, bytes);
    if (problems.length) return problems;
    page.planTable = undefined;
    change(() => {
      state[key] = scenario;
      if (key === "other") state.task = "lots";
      else if (state.task === "plan") state.task = taskInUse();
    });
    unfoldWhatIsUsed();
  };
}

/**
 * The table is kept even if it is refused, so that its columns can be corrected.
 * @param {string} name
 * @param {Uint8Array} bytes
 * @param {TableSettings} settings
 */
async function openPlan(name, bytes, settings) {
  const { problems, scenario, notice, table } = await askOfLatest("open-plan", { settings }, bytes);
  page.planTable = { name, bytes, settings, form: table && { ...table, asks: table.asks || problems.length > 0 } };
  change(() => Object.assign(state, { task: "plan" }, problems.length ? {} : { scenario }));
  if (notice) page.notices.push(notice);
  return problems.length ? problems : undefined;
}

/** @type {Record<string, [number, Opener]>} Each kind's limit of size, and what opens it. */
const OPENERS = {
  "scenario-file": [limits.document, scenarioOpener("scenario")],
  "other-file": [limits.document, scenarioOpener("other")],
  "plan-file": [limits.table, (name, bytes) => openPlan(name, bytes, getPath(state, "scenario.tables.plan") ?? {})],
  "cells-file": [
    limits.cells,
    (name, bytes) => change(() => Object.assign(state, { cells: addFile(name, bytes), filter: {}, task: "network" })),
  ],
  "trace-file": [
    limits.trace,
    (name, bytes) =>
      change(() => {
        state.traces.push({ file: addFile(name, bytes), settings: {} });
        state.task = "trace";
      }),
  ],
  correction: [limits.table, (name, bytes, row) => change(() => (state.traces[row].correction = addFile(name, bytes)))],
};

/**
 * @param {string} kind
 * @param {[string, Problem[]][]} refused by the file's name
 */
function refuseFiles(kind, refused) {
  if (!refused.length) return;
  const field = `#${kind === "correction" ? "trace-file" : kind}`;
  const said = refused.flatMap(([, problems]) => problems.map((each) => [each.field, each.text].filter(Boolean)));
  const title = fill(words.not_opened, { name: refused.map(([name]) => name).join(", ") });
  refuse(said.map((parts) => ({ field, text: parts.join(": ") })), title);
}

/**
 * @param {string} kind one of the file inputs' ids, or "correction"
 * @param {File[]} chosen
 * @param {number} [row]
 */
export function openFiles(kind, chosen, row = 0) {
  const [limit, open] = OPENERS[kind];
  page.stopped = false;
  whileChanging(async () => {
    /** @type {[string, Problem[]][]} */
    const refused = [];
    for (const file of chosen) {
      try {
        const bytes = await readFile(file, limit);
        await prepareFor(bytes);
        const problems = await open(file.name, bytes, row);
        if (problems) refused.push([file.name, problems]);
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        refused.push([file.name, [{ field: "", text: error.message }]]);
      }
    }
    refuseFiles(kind, refused);
  });
}

/**
 * @param {string} kind "cells" or "plan"
 * @param {(before: TableSettings | undefined) => TableSettings} corrected
 */
export function correctColumns(kind, corrected) {
  const path = "scenario.tables.cells";
  if (kind === "cells") return change(() => setPath(state, path, corrected(getPath(state, path))));
  whileChanging(async () => {
    if (!page.planTable) return;
    const { name, bytes, settings } = page.planTable;
    const problems = await openPlan(name, bytes, corrected(settings));
    refuseFiles("plan-file", problems ? [[name, problems]] : []);
  });
}

/**
 * @param {string} kind
 * @param {string} textarea
 */
export function openPasted(kind, textarea) {
  const { value } = /** @type {HTMLTextAreaElement} */ (one(textarea));
  openFiles(kind, [new File([value], words.pasted)]);
}

/**
 * A dropped table is what the task in view takes. The mask's task takes one only on its own inputs, since a
 * measurement is far more often meant.
 * @param {DragEvent} event
 */
function kindOfDropped(event) {
  if (state.task === "network") return "cells-file";
  return eventElement(event, "#plan") ? "plan-file" : "trace-file";
}

export function watchFiles() {
  root.addEventListener("change", (event) => {
    const input = /** @type {HTMLInputElement | null} */ (eventElement(event, 'input[type="file"]'));
    if (!input?.files) return;
    openFiles(input.dataset.upload ?? input.id, Array.from(input.files), Number(input.closest("fieldset")?.dataset.row));
    // So that choosing the same file again is a change too.
    input.value = "";
  });
  document.addEventListener("dragover", (event) => {
    if (event.dataTransfer?.types.includes("Files")) event.preventDefault();
  });
  document.addEventListener("drop", (event) => {
    const dropped = Array.from(event.dataTransfer?.files ?? []);
    if (!dropped.length) return;
    event.preventDefault();
    const scenarios = dropped.filter((file) => /\.json$/i.test(file.name));
    const tables = dropped.filter((file) => !scenarios.includes(file));
    if (scenarios.length) openFiles(eventElement(event, "#compare") ? "other-file" : "scenario-file", scenarios);
    if (tables.length) openFiles(kindOfDropped(event), tables);
  });
}
