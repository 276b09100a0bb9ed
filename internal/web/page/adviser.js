// Questions for the editing engine, which the terminal uses too. Nothing in the page knows a language.

/** @import { Advice, EditAction, Question } from "./editing-protocol.js" */
/** @import { Field } from "./field.js" */
/** @import { Socket } from "./socket.js" */
/** @import { Workspace } from "./workspace.js" */

export class Adviser {
  /** @type {Map<number, (advice: Advice) => void>} */
  #waiting = new Map();
  #lastId = 0;
  /** Edits take turns, since the margin of a line depends on those above. */
  #lastEdit = Promise.resolve();
  #socket;
  #workspace;

  /**
   * @param {Socket} socket
   * @param {Workspace} workspace
   */
  constructor(socket, workspace) {
    this.#socket = socket;
    this.#workspace = workspace;
    socket.on("advice", (advice) => {
      // Answers come in order, so an earlier one that has not come was lost with a connection.
      for (const [id, resolve] of this.#waiting) {
        if (id > advice.id) break;
        this.#waiting.delete(id);
        resolve(id === advice.id ? advice : { id });
      }
    });
  }

  /**
   * Asks about a field. An answer that is lost comes later, and empty.
   * @param {Question["action"]} action
   * @param {Pick<Field, "text" | "start" | "end" | "isConsole">} field
   * @returns {Promise<Advice>}
   */
  ask(action, { text, start, end, isConsole }) {
    const id = ++this.#lastId;
    this.#socket.send({ ...this.#workspace.program, type: "edit", id, action, text, start, end, console: isConsole });
    return new Promise((resolve) => this.#waiting.set(id, resolve));
  }

  /**
   * Edits the selected lines, or others. Typing does not wait for that, so the edit is given up if
   * the text up to there changes in more than its margins.
   * @param {EditAction} action
   * @param {Field} field
   * @param {{start: number, end: number}} range
   */
  edit(action, field, { start, end } = field) {
    const heads = [start, end].map((offset) => field.text.slice(0, offset));
    this.#lastEdit = this.#lastEdit.then(async () => {
      const { text, isConsole } = field;
      if (!withoutMargins(text).startsWith(withoutMargins(heads[1]))) return;
      const [from, to] = heads.map((head) => samePlace(head, text));
      const { edits = [] } = await this.ask(action, { text, start: from, end: to, isConsole });
      const asked = text.slice(0, Math.max(to, edits.at(-1)?.end ?? 0));
      if (field.hasFocus && field.text.startsWith(asked)) field.apply(edits);
    });
  }
}

/** @param {string} text */
function withoutMargins(text) {
  return text.replace(/^[ \t]+/gm, "");
}

/**
 * Finds the end of head in a text that starts as head does, but for the margins.
 * @param {string} head
 * @param {string} text
 */
function samePlace(head, text) {
  if (text.startsWith(head)) return head.length;
  const headLines = head.split("\n");
  const lines = text.split("\n", headLines.length);
  const last = lines[lines.length - 1];
  const fromEnd = withoutMargins(last).length - withoutMargins(headLines[headLines.length - 1]).length;
  return lines.join("\n").length - fromEnd;
}
