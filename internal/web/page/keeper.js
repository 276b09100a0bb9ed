// Keeps the open program safe. One rule does it: a tab writes over a text on the shelf only if that
// is the text which it last saw there. Otherwise it makes a copy.

import { dismiss, inform, warn } from "./banner.js";
import { newID, parseDraft } from "./shelf.js";
import { own } from "./store.js";

/** @import { Draft, Shelf } from "./shelf.js" */

const OPEN = "workbench open";
const SEEN = "workbench seen";

export class Keeper {
  /** The open program's text on the shelf, when this tab last read or wrote it. */
  #seen = own.get(SEEN);
  #shelf;

  /** @param {Shelf} shelf */
  constructor(shelf) {
    this.#shelf = shelf;
    addEventListener("beforeunload", (event) => shelf.isAllStored || event.preventDefault());
  }

  /** Gives the program that this tab had open before it was reloaded. */
  resume() {
    return parseDraft(own.get(OPEN));
  }

  /**
   * Starts on a program, as it is on the shelf or else new.
   * @param {Draft} draft
   */
  begin(draft) {
    this.#seen = draft.text;
    this.#note(draft);
  }

  /**
   * Gives the program as it is on the shelf, if another tab has changed its text.
   * @param {Draft} draft
   */
  newerThan(draft) {
    const shelved = this.#shelf.get(draft.id);
    return shelved && shelved.text !== this.#seen && shelved.text !== draft.text ? shelved : null;
  }

  /**
   * Shelves a program. That may change its id and name.
   * @param {Draft} draft
   */
  keep(draft) {
    const newer = this.newerThan(draft);
    if (newer) draft.id = newID();
    if (this.#shelf.get(draft.id)?.name !== draft.name) draft.name = this.#shelf.freeName(draft);
    if (newer) inform("program", `Another tab has changed “${newer.name}”, so this text is now “${draft.name}”. Both are under Programs.`);
    draft.changed = Date.now();
    this.#seen = draft.text;
    if (this.#shelf.put(draft)) {
      if (this.#shelf.isAllStored) dismiss("storage");
    } else {
      warn("storage", "The browser's storage is full or turned off, so this program is not being kept. Use Save to keep it as a file.");
    }
    this.#note(draft);
  }

  /**
   * Records a change to something other than the text, which is no reason to shelve or copy a program.
   * @param {Draft} draft
   */
  amend(draft) {
    if (this.#shelf.get(draft.id) && !this.newerThan(draft)) this.keep(draft);
    else this.#note(draft);
  }

  /** @param {Draft} draft */
  #note(draft) {
    // Half a note would be taken for the truth at the next reload.
    if (!own.set(OPEN, JSON.stringify(draft)) || !own.set(SEEN, this.#seen ?? "")) own.remove(OPEN);
  }
}
