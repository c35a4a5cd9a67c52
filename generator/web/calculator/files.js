// The user's measurements and cell list. They stay in this tab: in memory, and in its session storage if they fit.
import { fill } from "../dom.js";
import { fromBase64, toBase64 } from "./base64.js";
import { Refusal, words } from "./config.js";

/** @typedef {import("./state.js").State} State */

const INDEX = "rulebook-files";
const STORED_BYTES = 3_000_000;
/** @type {Map<string, {name: string, bytes: Uint8Array}>} */
export const files = new Map();

/**
 * @param {File} file
 * @param {number} limit
 */
export async function readFile(file, limit) {
  if (file.size > limit) throw new Refusal(fill(words.too_large, { limit: limit / 1e6 }));
  try {
    return new Uint8Array(await file.arrayBuffer());
  } catch {
    throw new Refusal(words.unreadable);
  }
}

/**
 * @param {string} name
 * @param {Uint8Array} bytes
 */
export function addFile(name, bytes) {
  const id = Math.random().toString(36).slice(2);
  files.set(id, { name, bytes });
  return id;
}

/**
 * @param {Pick<State, "traces" | "cells">} state
 * @returns {string[]}
 */
export function filesInUse({ traces, cells }) {
  return [cells, ...traces.flatMap(({ file, correction }) => [file, correction])].filter((id) => id !== undefined);
}

/**
 * @param {State} state
 * @returns {boolean} whether a reload will find the files again
 */
export function storeFiles({ traces, cells }) {
  const used = filesInUse({ traces, cells });
  try {
    for (const key of Object.keys(sessionStorage)) {
      if (key.startsWith(INDEX) && !used.includes(key.slice(INDEX.length))) sessionStorage.removeItem(key);
    }
    for (const [id, { name, bytes }] of files) {
      if (!used.includes(id) || Object.keys(sessionStorage).includes(INDEX + id)) continue;
      if (bytes.length > STORED_BYTES) return false;
      sessionStorage.setItem(INDEX + id, JSON.stringify([name, toBase64(bytes)]));
    }
    if (used.length) sessionStorage.setItem(INDEX, JSON.stringify({ traces, cells }));
    return true;
  } catch {
    return used.length === 0;
  }
}

/**
 * All of the files or none: a verdict on some of them could be a wrong pass.
 * @returns {Pick<State, "traces" | "cells">}
 */
export function restoreFiles() {
  try {
    const kept = JSON.parse(sessionStorage.getItem(INDEX) ?? "");
    for (const id of filesInUse(kept)) {
      const [name, base64] = JSON.parse(sessionStorage.getItem(INDEX + id) ?? "");
      files.set(id, { name, bytes: fromBase64(base64) });
    }
    return kept;
  } catch {
    return { traces: [] };
  }
}
