// Pointing at a step of a chart marks its rows in the tables beside it, and pointing at a row marks its step.
import { rangeOf } from "./charts.js";
import { all, eventElement, make } from "./dom.js";

const ROWS = "tr[data-low]";
const marker = make("div", { class: "rb-marker" });

/** @param {HTMLElement} row */
function spanOf(row) {
  return [Number(row.dataset.low), Number(row.dataset.high)];
}

/** @param {Event} event */
function point(event) {
  const group = eventElement(event, "[data-linked]");
  const chart = group && all(".rb-chart", group)[0];
  const [from, to, left, right] = (chart && rangeOf(chart)) ?? [];
  const shareOf = (/** @type {number} */ mhz) => left + ((mhz - from) / (to - from)) * (1 - left - right);
  let rows = group ? all(ROWS, group).filter((row) => row === eventElement(event, ROWS)) : [];
  if (group && chart && event instanceof PointerEvent && eventElement(event, ".rb-chart")) {
    const box = chart.getBoundingClientRect();
    const share = (event.clientX - box.left) / box.width;
    const isUnder = (/** @type {number[]} */ [low, high]) => shareOf(low) <= share && share < shareOf(high);
    rows = all(ROWS, group).filter((row) => row.offsetParent && isUnder(spanOf(row)));
  }
  for (const row of all(".rb-pointed")) if (!rows.includes(row)) row.classList.remove("rb-pointed");
  rows.forEach((row) => row.classList.add("rb-pointed"));
  if (!chart || !rows.length || from === undefined) return marker.remove();
  const [low, high] = spanOf(rows[rows.length - 1]);
  marker.style.left = `${shareOf(Math.max(low, from)) * 100}%`;
  marker.style.right = `${(1 - shareOf(Math.min(high, to))) * 100}%`;
  if (marker.parentElement !== chart) chart.append(marker);
}

export function linkChartsAndRows() {
  if (!document.querySelector("[data-linked]")) return;
  for (const name of ["pointermove", "pointerdown", "focusin"]) document.addEventListener(name, point);
}
