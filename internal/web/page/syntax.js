// The editor's text with the class of each character. The server's lexers give the classes, so
// nothing here knows a language.

/** @import { Place, Tokens } from "./protocol.js" */

export class Syntax {
  text = "";
  /** @type {string[]} */
  classes = [];

  /**
   * Takes new text. What was not edited keeps its classes until the server sends new ones.
   * @param {string} text
   */
  edit(text) {
    const old = this.text;
    const shorter = Math.min(old.length, text.length);
    let head = 0;
    let tail = 0;
    while (head < shorter && old[head] === text[head]) head++;
    while (tail < shorter - head && old[old.length - 1 - tail] === text[text.length - 1 - tail]) tail++;
    const inserted = Array(text.length - head - tail).fill("");
    this.classes = this.classes.slice(0, head).concat(inserted, this.classes.slice(old.length - tail));
    this.text = text;
  }

  /** @param {Tokens["tokens"]} tokens */
  classify(tokens) {
    this.classes.fill("");
    for (const token of tokens ?? []) this.classes.fill(token.class, token.start, token.end);
  }

  /**
   * Gives the offsets of a place, whose columns count whole characters.
   * @param {Place} place
   */
  rangeOf(place) {
    const lines = this.text.split("\n");
    const offset = (/** @type {number} */ line, /** @type {number} */ column) =>
      lines.slice(0, line - 1).reduce((sum, text) => sum + text.length + 1, 0) +
      [...(lines[line - 1] ?? "")].slice(0, column - 1).join("").length;
    return { start: offset(place.line, place.column), end: offset(place.endLine, place.endColumn) };
  }

  /**
   * Gives the bracket beside the caret and its partner, which is -1 if it has none.
   * @param {number} caret
   * @returns {[number, number] | null}
   */
  bracketsAt(caret) {
    const at = [caret - 1, caret].find((offset) => this.#nesting(offset) !== 0);
    if (at === undefined) return null;
    const direction = this.#nesting(at);
    return [at, this.#unbalanced(at + direction, direction)];
  }

  /**
   * Gives 1 for an opening bracket, -1 for a closing one, and 0 for anything else.
   * @param {number} offset
   */
  #nesting(offset) {
    if (this.classes[offset] === "close") return -1;
    return this.classes[offset] === "open" && "([{".includes(this.text[offset]) ? 1 : 0;
  }

  /**
   * Finds the first bracket, going one way from an offset, whose partner was not passed on the way.
   * @param {number} from
   * @param {number} direction 1 or -1
   */
  #unbalanced(from, direction) {
    for (let at = from, depth = 0; at >= 0 && at < this.text.length; at += direction) {
      depth += this.#nesting(at) * direction;
      if (depth < 0) return at;
    }
    return -1;
  }
}
