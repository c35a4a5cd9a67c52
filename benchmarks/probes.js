// Runs in the page before its own scripts, and takes every time on the page's own clock.
const times = { firstAnswer: 0, longestTask: 0, longestTaskAfter: 0 };

new PerformanceObserver((list) => {
  for (const { startTime, duration } of list.getEntries()) {
    const key = times.firstAnswer && startTime > times.firstAnswer ? "longestTaskAfter" : "longestTask";
    times[key] = Math.max(times[key], duration);
  }
}).observe({ type: "longtask" });

/**
 * @param {string} selector
 * @returns {Promise<number>} when a change of the page has next put such an element on the screen
 */
function shown(selector) {
  return new Promise((resolve) => {
    const watcher = new MutationObserver(() => {
      if (!document.querySelector(selector)) return;
      watcher.disconnect();
      requestAnimationFrame(() => setTimeout(() => resolve(performance.now())));
    });
    watcher.observe(document, { subtree: true, childList: true, attributeFilter: ["data-state", "data-stale"] });
  });
}

/**
 * @param {string} selector a list, moved on to its next option
 * @returns {Promise<number>} until the mask for that option is on the screen
 */
async function timeChoice(selector) {
  const list = /** @type {HTMLSelectElement} */ (document.querySelector(selector));
  document.querySelector("#mask-table")?.setAttribute("data-old", "");
  const [start, answered] = [performance.now(), shown("#calculator:not([data-stale]) #mask-table:not([data-old])")];
  list.selectedIndex = (list.selectedIndex + 1) % list.length;
  list.dispatchEvent(new Event("input", { bubbles: true }));
  return (await answered) - start;
}

/** @returns {Promise<number>} from the choice of a file to its verdict */
function timeFile() {
  return new Promise((resolve) => {
    const chosen = async () => {
      const start = performance.now();
      times.longestTaskAfter = 0;
      resolve((await shown("#calculator[data-state=ready]")) - start);
    };
    addEventListener("change", chosen, { once: true, capture: true });
  });
}

const firstAnswer = shown("#calculator[data-state=ready]").then((time) => (times.firstAnswer = time));
const [painted, firstChart] = ["#mask-table", ".js-plotly-plot .scatterlayer .trace"].map(shown);
Object.assign(self, { probes: { times, firstAnswer, firstChart, painted, timeChoice, timeFile } });
