// The engine's answer on the page. What it leaves out is cleared.
import { makeInteractive, showChart } from "../charts.js";
import { all, make, one } from "../dom.js";
import { config, root } from "./config.js";
import { showChoices } from "./form.js";
import { change, page, state } from "./state.js";

/** @typedef {import("./config.js").Answer} Answer */

// Plotly takes a long moment of the main thread to load, so it waits until Python's first answer is painted.
const PLOTLY_DELAY_MS = 50;
/** @type {Record<string, string>} The tasks that have a chart of their own. */
const CHARTS = { trace: "trace", lots: "compare" };
/** @type {WeakMap<HTMLElement, string>} */
const shown = new WeakMap();

/** @param {Answer} answer */
export function showChoicesOf({ plan, station }) {
  if (plan) {
    showChoices(one("#station-block"), plan.stations);
    one("#operators").replaceChildren(...plan.operators.map((value) => make("option", { value })));
  }
  if (station) showChoices(one("#low-antenna"), station.lowBlocks);
}

/** @param {Answer} answer */
export function showResults({ panels, charts, traces, warnings, offers, folder }) {
  for (const panel of all("[data-panel]", root)) setHtml(panel, panels[panel.dataset.panel ?? ""] ?? "", folder);
  one("#mask-result").hidden = !panels.mask;
  one("#cells-filter").hidden = one("#cells-save").hidden = !panels.network;
  one("#caveats").hidden = !panels.verdict;
  const [holder, chart] = [one('[data-chart="mask"]'), charts[CHARTS[state.task]] ?? charts.mask];
  if (isNew(holder, JSON.stringify(chart) ?? "")) showChart(holder, chart);
  if (chart?.figure && !self.Plotly) setTimeout(() => makeInteractive(holder), PLOTLY_DELAY_MS);
  all('[data-list="traces"] > fieldset').forEach((row, index) => {
    const numbered = traces[index]?.traces.map((name, at) => ({ value: at + 1, label: `${at + 1}: ${name}` }));
    if (numbered?.length) showChoices(one('[data-key="settings.trace"]', row), numbered);
  });
  setHtml(one("[data-understood]"), traces.map(({ html }) => html).join(""), folder);
  const texts = [...warnings, ...page.notices];
  if (!isNew(one("#warnings"), JSON.stringify([texts, offers]))) return;
  const buttons = offers.map(({ text, changes }) => {
    const button = make("button", { type: "button", class: "rb-button" }, text);
    button.onclick = () => change(({ scenario }) => Object.assign(scenario, changes));
    return button;
  });
  one("#warnings").replaceChildren(...texts.map((text) => make("p", {}, text)), ...buttons);
}

/**
 * @param {HTMLElement} element
 * @param {string} content
 */
function isNew(element, content) {
  const before = shown.get(element);
  shown.set(element, content);
  return before !== content;
}

/**
 * @param {HTMLElement} element
 * @param {string} html escaped by the engine
 * @param {string} [folder] of the edition whose provisions it cites
 */
function setHtml(element, html, folder = config.folder) {
  if (!isNew(element, folder + html)) return;
  element.innerHTML = html;
  for (const link of folder === config.folder ? [] : all("a[href]", element)) {
    link.setAttribute("href", `${config.root}editions/${folder}/${config.language}/${link.getAttribute("href")}`);
  }
}
