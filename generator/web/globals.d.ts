// What the site's classic scripts leave on the global object for each other.
declare var Plotly: {
  react(element: Element, data: object[], layout: object, config: object): Promise<unknown>;
  toImage(figure: object, options: object): Promise<string>;
};
declare var rulebookEntries: import("./search/index.js").Entry[];
declare var rulebookSearch: (
  entries: import("./search/index.js").Entry[],
  language: string,
) => (query: string) => import("./search/index.js").Hit[];
declare var rulebookAnswers: { parts: string[]; answers: Record<string, Record<string, number>> } | undefined;
declare var rulebookParts: Record<string, string> | undefined;
declare var rulebookWorker: (() => void) | undefined;

// Put in by the bundler, from Pyodide's lock file.
declare const PYODIDE_INFO: import("pyodide").Lockfile["info"];

declare module "pyodide/pyodide.asm.mjs";
