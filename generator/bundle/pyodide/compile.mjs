// Runs a Python script inside Pyodide, whose Python alone can write bytecode for it.
// Arguments: the node_modules folder, the zip of sources to boot from, the script, and the file it makes.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";

// Node would print Pyodide's whole minified source above the message.
process.on("uncaughtException", (error) => {
  console.error(error.message);
  process.exit(1);
});

const [modules, sources, script, output] = process.argv.slice(2);
/** @type {typeof import("pyodide")} */
const { loadPyodide } = await import(pathToFileURL(join(modules, "pyodide", "pyodide.mjs")).href);
// Without the columns of each instruction, bytecode is smaller.
const env = { PYTHONHASHSEED: "0", PYTHONNODEBUGRANGES: "1" };
const pyodide = await loadPyodide({ stdLibURL: sources, env });
pyodide.runPython(readFileSync(script, "utf8"));
writeFileSync(output, pyodide.FS.readFile("/tmp/library.zip"));
