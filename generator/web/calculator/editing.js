// Edits of the band plan that the engine makes.
import { one } from "../dom.js";
import { clone, words } from "./config.js";
import { askOfLatest, whileChanging } from "./requests.js";
import { change, look, page, refuse, state, TASKS, update } from "./state.js";

/**
 * @param {string} operation
 * @param {object} details
 */
function edit(operation, details) {
  whileChanging(async () => {
    const { problems, scenario } = await askOfLatest(operation, details);
    if (problems.length) refuse(problems, words.fix);
    else change(() => (state.scenario = scenario));
  });
}

/**
 * Applies the form beside the chart to its blocks. With no operator typed, they go to the station's.
 * @param {string} tool "assign", "clear" or "restrict"
 */
export function paint(tool) {
  const operator = state.brush.operator || page.answer?.station?.operator;
  edit("paint", { brush: { ...clone(state.brush), operator, tool } });
}

/** @param {number[]} span */
export function assignSpan(span) {
  state.brush.range = span;
  paint("assign");
}

/**
 * Puts the blocks into the form, for the user to say whose they are.
 * @param {number[]} span
 */
export function offerSpan(span) {
  state.brush.range = span;
  if (state.task === TASKS[0]) update();
  else look({ task: TASKS[0] });
  one('[data-field="brush.operator"]').focus();
}

/** @param {number} mhz */
export function switchSynchronisation(mhz) {
  edit("synchronise", { mhz });
}
