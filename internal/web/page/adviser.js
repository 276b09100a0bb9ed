// Questions for the editing engine, which the terminal uses too. Nothing in the page knows a language.

/** @import { Advice, EditAction, Question } from "./editing-protocol.js" */
/** @import { Field } from "./field.js" */
/** @import { Socket } from "./socket.js" */
/** @import { Workspace } from "./workspace.js" */

export class Adviser {
  /** @type {Map<number, (advice: Advice) => void>} */
  #waiting = new Map();
  #lastId = 0;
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
      this.#waiting.get(advice.id)?.(advice);
      // Answers come in order, so an earlier one that has not come was lost with a connection.
      for (const id of this.#waiting.keys()) if (id <= advice.id) this.#waiting.delete(id);
    });
  }

  /**
   * Asks about a field. The answer may never come.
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
   * Edits the selected lines, or others. Typing does not wait for the answer, so the edits are made
   * only if the text up to there is as it was. If only margins have moved, the question is put again.
   * @param {EditAction} action
   * @param {Field} field
   * @param {{start: number, end: number}} range
   */
  async edit(action, field, { start, end } = field) {
    const { text, isConsole } = field;
    const { edits = [] } = await this.ask(action, { text, start, end, isConsole });
    const head = text.slice(0, Math.max(end, edits.at(-1)?.end ?? 0));
    if (!field.hasFocus) return;
    if (field.text.startsWith(head)) {
      field.apply(edits);
    } else if (withoutMargins(field.text).startsWith(withoutMargins(head))) {
      const [from, to] = [start, end].map((offset) => samePlace(text.slice(0, offset), field.text));
      await this.edit(action, field, { start: from, end: to });
    }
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
  const headLines = head.split("\n");
  const lines = text.split("\n", headLines.length);
  const last = lines[lines.length - 1];
  const fromEnd = withoutMargins(last).length - withoutMargins(headLines[headLines.length - 1]).length;
  return lines.join("\n").length - fromEnd;
}
