// The form as a view of the state, and the user's edits as changes to it.
import { all, eventElement, make, one } from "../dom.js";
import { canonical, config, root } from "./config.js";
import { files } from "./files.js";
import { getPath, listAt, setPath, siblingPath } from "./paths.js";
import { change, chooseStation, page } from "./state.js";

/** @typedef {import("./state.js").State} State */
/** @typedef {HTMLInputElement | HTMLSelectElement} Control */

const HIGHER_POWER = "scenario.station.higher_power";
const PRESETS = new Map(Object.entries(config.presets).map(([key, each]) => [apartFromChoices(each), key]));

/**
 * An example is still that example with another holding or antenna, and whatever is checked against it.
 * @param {import("./config.js").Draft} scenario
 */
function apartFromChoices(scenario) {
  const unchosen = { block_mhz: undefined, antenna: undefined, carriers: undefined };
  const unasked = { name: undefined, terminals: undefined, measurement: undefined, tables: undefined };
  return canonical({ ...scenario, ...unasked, station: { ...scenario.station, ...unchosen } });
}

/**
 * @param {State} state
 * @param {import("./config.js").StationForm | undefined} station
 */
export function showState(state, station) {
  all("[data-list]", root).forEach((list) => showRows(list, state));
  for (const choice of /** @type {HTMLSelectElement[]} */ (all("[data-either]", root))) {
    const input = inputBeside(choice);
    const pathOf = (/** @type {HTMLOptionElement} */ option) => siblingPath(input.dataset.field ?? "", option.value);
    const given = Array.from(choice.options).find((option) => getPath(state, pathOf(option)) !== undefined);
    if (given) given.selected = true;
    input.dataset.field = pathOf(choice.selectedOptions[0]);
  }
  for (const control of /** @type {Control[]} */ (all("[data-field]", root))) {
    showValue(control, getPath(state, control.dataset.field ?? ""));
  }
  const granted = ![undefined, null, false].includes(getPath(state, HIGHER_POWER));
  /** @type {HTMLInputElement} */ (one("#higher-power")).checked = granted;
  /** @type {HTMLInputElement} */ (one(`[data-field="${HIGHER_POWER}"]`)).disabled = !granted;
  const preset = PRESETS.get(apartFromChoices(state.scenario));
  /** @type {HTMLSelectElement} */ (one("#preset")).value = preset ?? "";
  root.dataset.antenna = getPath(state, "scenario.station.antenna") === "aas" ? "aas" : "non-aas";
  // A setting that is in use stays in view, even where it does not belong.
  const { gated, duty_cycle_percent } = state.scenario.measurement ?? {};
  one("#tdd-settings").hidden = !(station?.isTdd || gated || duty_cycle_percent);
  one('[data-field="brush.operator"]').setAttribute("placeholder", station?.operator ?? "");
  for (const direction of /** @type {const} */ (["undo", "redo"])) {
    one(`[data-action="${direction}"]`).setAttribute("aria-disabled", String(!page.history[direction].length));
  }
  one('[data-action="zoom"]').setAttribute("aria-pressed", String(Boolean(state.view.zoom)));
  for (const button of all('[data-action="scale"]')) {
    button.setAttribute("aria-pressed", String(Number(button.getAttribute("value")) === state.view.per_mhz));
  }
  all('[data-list="scenario.conditions"] > fieldset').forEach((row, index) => {
    row.dataset.kind = String(getPath(state, `scenario.conditions.${index}.kind`));
  });
  one("#trace-settings").hidden = !state.traces.length && !Object.keys(state.scenario.measurement ?? {}).length;
  one("#cells-open").hidden = !state.cells;
  one("#cells-example").hidden = Boolean(state.cells);
  one("#cells-name").textContent = files.get(state.cells ?? "")?.name ?? "";
  one('[data-action="close-other"]').hidden = !state.other;
  all('[data-list="traces"] > fieldset').forEach((row, index) => {
    const { file, correction } = state.traces[index];
    const names = [file, correction].map((id) => files.get(id ?? "")?.name).filter(Boolean);
    one("[data-file-name]", row).textContent = names.join(" + ");
    one('[data-action="close-correction"]', row).hidden = !correction;
  });
}

/**
 * @param {HTMLElement} list
 * @param {State} state
 */
function showRows(list, state) {
  const path = list.dataset.list ?? "";
  const rows = all(":scope > fieldset", list);
  const wanted = listAt(state, path).length;
  rows.slice(wanted).forEach((row) => row.remove());
  for (let index = rows.length; index < wanted; index++) {
    const template = /** @type {HTMLTemplateElement} */ (one("template", list));
    const row = /** @type {HTMLElement} */ (one("fieldset", template.content).cloneNode(true));
    row.dataset.row = String(index);
    row.dataset.path = `${path}.${index}`;
    one("[data-number]", row).textContent = String(index + 1);
    for (const control of all("[data-key]", row)) control.dataset.field = `${path}.${index}.${control.dataset.key}`;
    list.append(row);
  }
}

/**
 * @param {Control} control
 * @param {unknown} value
 */
function showValue(control, value) {
  if (control instanceof HTMLSelectElement) {
    const blank = value === undefined || value === null;
    control.value = blank ? "" : "json" in control.dataset ? JSON.stringify(value) : String(value);
  } else if (control.type === "checkbox") {
    control.checked = value === true;
  } else {
    const text = typeof value === "number" ? String(value).replace(".", config.decimalMark) : value;
    const shown = typeof text === "string" ? text : "";
    if (control.value !== shown) control.value = shown;
  }
}

/**
 * Replaces a list's options, but for a blank first one.
 * @param {HTMLElement} select
 * @param {import("./config.js").Choice[]} choices
 */
export function showChoices(select, choices) {
  const listed = JSON.stringify(choices);
  if (select.dataset.listed === listed) return;
  select.dataset.listed = listed;
  all('option:not([value=""])', select).forEach((option) => option.remove());
  select.append(...choices.map(({ value, label }) => make("option", { value: JSON.stringify(value) }, label)));
}

/** @param {HTMLElement} choice */
function inputBeside(choice) {
  return one("input", /** @type {HTMLElement} */ (choice.parentElement));
}

export function watchForm() {
  root.addEventListener("input", (event) => {
    const control = /** @type {Control | null} */ (eventElement(event, "[data-field], [data-either], #higher-power"));
    if (!control) return;
    const field = control.dataset.field ?? "";
    if (control.id === "station-block") return chooseStation(JSON.parse(control.value));
    change((state) => applyEdit(state, control, field), { field, typing: control.type === "text" });
  });
}

/**
 * @param {State} state
 * @param {Control} control
 * @param {string} field
 */
function applyEdit(state, control, field) {
  const checked = control instanceof HTMLInputElement && control.checked;
  if ("either" in control.dataset) {
    const before = inputBeside(control).dataset.field ?? "";
    const value = getPath(state, before);
    setPath(state, before, undefined);
    setPath(state, siblingPath(before, control.value), value);
  } else if (control.type === "checkbox") {
    setPath(state, field || HIGHER_POWER, checked || undefined);
  } else if (control.value === "") {
    // A grant with no figure is the highest possible one.
    setPath(state, field, field === HIGHER_POWER ? true : undefined);
  } else {
    setPath(state, field, "json" in control.dataset ? JSON.parse(control.value) : control.value);
  }
}
