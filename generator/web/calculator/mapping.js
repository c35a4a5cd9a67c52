// A table's first rows, with what each column is taken to be over it.
import { all, eventElement, fill, make, one } from "../dom.js";
import { root, words } from "./config.js";

/** @typedef {import("./config.js").TableForm} TableForm */
/** @typedef {import("./config.js").TableSettings} TableSettings */

/** @type {Record<string, TableForm | undefined>} */
const forms = {};

/**
 * @param {string} kind "cells" or "plan"
 * @param {TableForm | undefined} form
 */
export function showMapping(kind, form) {
  const panel = /** @type {HTMLDetailsElement} */ (one(`[data-mapping="${kind}"]`));
  panel.hidden = !form;
  if (!form || JSON.stringify(form) === JSON.stringify(forms[kind])) return;
  const focused = all("select", panel).indexOf(/** @type {HTMLElement} */ (document.activeElement));
  const titles = (/** @type {TableForm | undefined} */ each) => String(each?.columns.map(({ title }) => title));
  panel.open = form.asks || (panel.open && titles(form) === titles(forms[kind]));
  forms[kind] = form;
  const used = form.columns.filter(({ field }) => field && field !== "ignore").length;
  one("summary", panel).textContent = fill(words.columns, { used, all: form.columns.length });
  const sheets = [...(form.sheet ? [] : [["", words.choose]]), ...form.sheets.map((name) => [name, name])];
  const sheet = make("label", {}, make("span", {}, words.sheet), list(sheets, form.sheet, { "data-sheet": "" }));
  const head = make("tr", {}, ...form.columns.map((column, at) => heading(form, column, at)));
  const rows = form.rows.map((row) => make("tr", {}, ...row.map((text) => make("td", {}, text))));
  const table = make("table", { class: "rb-sample" }, make("thead", {}, head), make("tbody", {}, ...rows));
  one("[data-sheets]", panel).replaceChildren(...(form.sheets.length > 1 ? [sheet] : []));
  one("[data-sample]", panel).replaceChildren(table);
  const doubtful = all(".rb-doubtful", panel)[0];
  if (focused >= 0) all("select", panel)[focused]?.focus();
  else if (doubtful) one("[data-sample]", panel).scrollLeft = doubtful.offsetLeft - doubtful.offsetWidth;
}

/**
 * @param {TableForm} form
 * @param {TableForm["columns"][number]} column
 * @param {number} at
 */
function heading({ fields }, { title, field, unit, doubtful }, at) {
  const choices = [...(field ? [] : [["", words.unknown_column]]), ...fields.map(({ value, label }) => [value, label])];
  const units = fields.find(({ value }) => value === field)?.units ?? [];
  const unitChoices = [...(units.includes(unit) ? [] : [[unit, unit || words.choose]]), ...units.map((u) => [u, u])];
  const needsCare = doubtful || (units.length > 0 && !unit);
  return make(
    "th",
    { scope: "col", class: `rb-field${needsCare ? " rb-doubtful" : ""}`, "data-column": String(at) },
    list(choices, field, { "aria-label": fill(words.column_is, { title }) }),
    list(units.length ? unitChoices : [], unit, { "aria-label": fill(words.unit_of, { title }), "data-unit": "" }),
    make("b", {}, title),
  );
}

/**
 * @param {string[][]} choices each a value and its label
 * @param {string} chosen
 * @param {Record<string, string>} attributes
 */
function list(choices, chosen, attributes) {
  const options = choices.map(([value, label]) => new Option(label, value, false, value === chosen));
  return make("select", choices.length ? attributes : { ...attributes, disabled: "" }, ...options);
}

/** @param {(kind: string, corrected: (before: TableSettings | undefined) => TableSettings) => void} onCorrection */
export function watchMapping(onCorrection) {
  root.addEventListener("change", (event) => {
    const select = /** @type {HTMLSelectElement | null} */ (eventElement(event, "[data-mapping] select"));
    const kind = eventElement(event, "[data-mapping]")?.dataset.mapping;
    if (!select || !kind) return;
    const column = forms[kind]?.columns[Number(eventElement(event, "[data-column]")?.dataset.column)];
    if (!column) return onCorrection(kind, (before) => ({ ...before, sheet: select.value }));
    const said = "unit" in select.dataset ? `${column.field}:${select.value}` : select.value;
    onCorrection(kind, (before) => ({ ...before, columns: { ...before?.columns, [column.title]: said } }));
  });
}
