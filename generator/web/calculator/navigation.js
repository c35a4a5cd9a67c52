// From the address to the state: on opening, on Back, and when a link is pasted.
import { one } from "../dom.js";
import { setAddress } from "./address.js";
import { clone, config } from "./config.js";
import { isLink, readLink, writeLink } from "./link.js";
import { reveal } from "./problems.js";
import { page, state, TASKS, update } from "./state.js";

/** The task that a scenario from elsewhere was made for. */
export function taskInUse() {
  const { scenario, other, traces, cells } = state;
  const used = {
    trace: traces.length,
    network: cells,
    carriers: scenario.station?.carriers?.length || scenario.terminals?.length,
    lots: other,
  };
  return Object.entries(used).find(([, isUsed]) => isUsed)?.[0] ?? TASKS[0];
}

export function unfoldWhatIsUsed() {
  const { scenario, lookup } = state;
  const { higher_power, radio_astronomy, low_antenna_block_mhz } = scenario.station ?? {};
  const used = {
    station: higher_power || radio_astronomy || low_antenna_block_mhz,
    conditions: scenario.conditions?.length,
    lookup: lookup && Object.keys(lookup).length && page.version === 0,
  };
  for (const [id, isUsed] of Object.entries(used)) if (isUsed) reveal(one(`#${id}`));
}

export function openAddress() {
  const { hash } = location;
  const anchor = hash && !isLink(hash) ? document.getElementById(hash.slice(1)) : null;
  Object.assign(page, { linkIsDamaged: false, refused: undefined, lastTyped: "" });
  try {
    if (anchor) {
      state.task = anchor.closest('[role="tabpanel"]')?.id ?? state.task;
      reveal(anchor);
      // The address goes back to holding the inputs, unless they are still those that the page starts with.
      if (page.version) setAddress(writeLink(state), false, false);
    } else {
      const start = { scenario: clone(config.presets[config.start]), other: undefined, lookup: undefined, task: "" };
      const { task, ...inputs } = isLink(hash) ? readLink(hash) : start;
      Object.assign(state, inputs);
      state.task = TASKS.includes(task) ? task : taskInUse();
    }
  } catch (error) {
    page.linkIsDamaged = true;
    page.refused = { problems: [{ field: "", text: /** @type {Error} */ (error).message }], title: "" };
  }
  unfoldWhatIsUsed();
  update({ version: page.version + 1 });
  if (anchor) (anchor.querySelector(".rb-inputs") ?? anchor).scrollIntoView({ block: "nearest" });
}
