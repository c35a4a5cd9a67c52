// What each button does.
import { all, eventElement, one } from "../dom.js";
import { copy, shareableAddress } from "../page.js";
import { clone, limits, root } from "./config.js";
import { paint } from "./editing.js";
import { exported, printReport, save } from "./exporting.js";
import { files } from "./files.js";
import { writeLink } from "./link.js";
import { openFiles, openPasted } from "./opening.js";
import { listAt, setPath } from "./paths.js";
import { cancel, restart, unlessRefusal, whileChanging } from "./requests.js";
import { change, look, page, state, travel, update } from "./state.js";

/**
 * The focus goes to the first field that is still empty.
 * @param {string} path
 * @param {object} [item]
 */
function addRow(path, item = {}) {
  const rows = listAt(state, path);
  if (rows.length >= limits.items) return;
  change(() => setPath(state, path, [...rows, clone(item)]));
  const inputs = /** @type {HTMLInputElement[]} */ (all(`[data-list="${path}"] > fieldset:last-of-type input`));
  inputs.find((input) => !input.value && !input.placeholder && input.offsetParent)?.focus();
}

/** @param {HTMLElement} button */
function rowOf(button) {
  return Number(button.closest("fieldset")?.dataset.row);
}

/** @param {HTMLElement} button */
function removeRow(button) {
  const list = /** @type {HTMLElement} */ (button.closest("[data-list]"));
  const path = list.dataset.list ?? "";
  change(() => listAt(state, path).splice(rowOf(button), 1), { field: path });
  if (!button.isConnected) all("summary, button, input", list.parentElement ?? list)[0]?.focus();
}

/** @param {HTMLButtonElement} button */
function openExample({ value }) {
  const isExample = (/** @type {string} */ file) => /^synthetic-(pass|fail)\.csv$/.test(files.get(file)?.name ?? "");
  whileChanging(async () => {
    const example = await exported(value);
    if (!example) return;
    const file = new File([example.content], example.name);
    if (value === "example-cells") return openFiles("cells-file", [file]);
    // One example replaces another, but never the user's own files.
    change(() => (state.traces = state.traces.filter((each) => !isExample(each.file))));
    openFiles("trace-file", [file]);
  });
}

/** @type {Record<string, (button: HTMLButtonElement) => unknown>} */
const ACTIONS = {
  "add-assignment": () => addRow("scenario.assignments", { mode: "fdd", block_mhz: ["", ""] }),
  "add-carrier": () => addRow("scenario.station.carriers", page.answer?.station?.newCarrier),
  "add-terminal": () => addRow("scenario.terminals", page.answer?.station?.newTerminal),
  "add-condition": ({ value }) => addRow("scenario.conditions", { kind: value, range_mhz: ["", ""] }),
  remove: removeRow,
  paint: ({ value }) => paint(value),
  undo: () => travel("undo"),
  redo: () => travel("redo"),
  zoom: () => look({ view: { ...state.view, zoom: !state.view.zoom } }),
  scale: ({ value }) => look({ view: { ...state.view, per_mhz: Number(value) } }),
  "clear-plan": () =>
    change(({ scenario }) => {
      Object.assign(scenario, { assignments: [], restricted_mhz: [] });
      setPath(state, "scenario.station.block_mhz", undefined);
    }),
  "paste-plan": () => openPasted("plan-file", "#plan-paste"),
  "paste-trace": () => openPasted("trace-file", "#trace-paste"),
  "close-cells": () => change(() => delete state.cells),
  "close-correction": (button) => change(() => delete state.traces[rowOf(button)].correction),
  keep: () => change(() => (state.other = clone(state.scenario))),
  "close-other": () => change(() => delete state.other),
  example: openExample,
  "copy-link": () => copy(shareableAddress(writeLink(state))),
  export: ({ value }) => save(value),
  print: printReport,
  restart,
  cancel,
  resume: () => update({ stopped: false, version: page.version + 1 }),
};

export function watchActions() {
  root.addEventListener("click", async (event) => {
    const button = /** @type {HTMLButtonElement | null} */ (eventElement(event, "[data-action]"));
    try {
      if (button) await ACTIONS[button.dataset.action ?? ""](button);
    } catch (error) {
      unlessRefusal(error);
    }
  });
  document.addEventListener("keydown", (event) => {
    if (event.key === "Enter" && eventElement(event, "#brush input")) paint("assign");
    // Text fields keep their own undo.
    const isUndo = (event.ctrlKey || event.metaKey) && event.key.toLowerCase() === "z";
    if (!isUndo || eventElement(event, 'input[type="text"], input[type="search"], textarea')) return;
    event.preventDefault();
    travel(event.shiftKey ? "redo" : "undo");
  });
  // The tools open over the page, and close as a menu does.
  const tools = () => all(".rb-tool[open]", root);
  document.addEventListener("pointerdown", (event) => {
    for (const tool of tools()) if (tool !== eventElement(event, ".rb-tool")) tool.removeAttribute("open");
  });
  root.addEventListener("keydown", ({ key }) => {
    for (const tool of key === "Escape" ? tools() : []) {
      tool.removeAttribute("open");
      one("summary", tool).focus();
    }
  });
}
