// The programs that the browser keeps. Each has a key to itself, so no tab ever writes over a program
// other than the one that it has open. This is a stored format: see testdata/storage-programs.json.

import { shared } from "./store.js";

/**
 * @typedef {object} Draft
 * @property {string} id
 * @property {string} name
 * @property {string} language
 * @property {string} strategy
 * @property {string} text
 * @property {number} changed in milliseconds since 1970
 * @property {string} [version] of the served file that it came from
 */

const PREFIX = "workbench program ";

export class Shelf {
  /** @type {Map<string, Draft>} those that the browser refused, which last as long as the page */
  #unstored = new Map();

  get isAllStored() {
    return this.#unstored.size === 0;
  }

  /** Gives every program, the latest first. */
  list() {
    const stored = shared.keys().filter((key) => key.startsWith(PREFIX)).map((key) => key.slice(PREFIX.length));
    const ids = new Set([...stored, ...this.#unstored.keys()]);
    return [...ids].flatMap((id) => this.get(id) ?? []).sort((a, b) => b.changed - a.changed);
  }

  /** @param {string} id */
  get(id) {
    return this.#unstored.get(id) ?? parseDraft(shared.get(PREFIX + id));
  }

  /**
   * Reports whether the browser stored the program.
   * @param {Draft} draft
   */
  put(draft) {
    const stored = shared.set(PREFIX + draft.id, JSON.stringify(draft));
    if (stored) this.#unstored.delete(draft.id);
    else this.#unstored.set(draft.id, { ...draft });
    return stored;
  }

  /** @param {string} id */
  remove(id) {
    this.#unstored.delete(id);
    shared.remove(PREFIX + id);
  }

  /**
   * Gives the program's name, with a number if another program has it.
   * @param {Draft} draft
   */
  freeName({ id, name }) {
    const taken = new Set(this.list().filter((other) => other.id !== id).map((other) => other.name));
    const stem = name.replace(/ \(\d+\)$/, "");
    for (let number = 2; taken.has(name); number++) name = `${stem} (${number})`;
    return name;
  }
}

export function newID() {
  return crypto.getRandomValues(new Uint32Array(2)).join("-");
}

/**
 * @param {string | null} json
 * @returns {Draft | null} or null for anything that is not one
 */
export function parseDraft(json) {
  try {
    const draft = JSON.parse(json ?? "");
    return ["id", "name", "language", "strategy", "text"].every((key) => typeof draft[key] === "string") ? draft : null;
  } catch {
    return null;
  }
}
