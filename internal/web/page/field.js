// A text area that holds code: the editor's, or the console's. Every change made here can be undone.

/** @import { Edit } from "./editing-protocol.js" */

/**
 * Replaces a range of a text area, which gets the focus. execCommand is deprecated, but nothing
 * else keeps the undo history.
 * @param {HTMLTextAreaElement} area
 * @param {Edit} edit
 */
function type(area, { start, end, text }) {
  if (start === end && text === "") return;
  area.focus({ preventScroll: true });
  if (area.selectionStart !== start || area.selectionEnd !== end) area.setSelectionRange(start, end);
  const wanted = area.value.slice(0, start) + text + area.value.slice(end);
  // Browsers differ in how many events they send, and each has the whole text coloured and stored.
  const hush = (/** @type {Event} */ event) => event.stopPropagation();
  addEventListener("input", hush, { capture: true });
  // Chromium's insertText lays the text out anew for each line. A text area takes HTML as plain text.
  const escaped = text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
  const hasFocus = document.activeElement === area; // A hidden one has not, and the command would go elsewhere.
  if (hasFocus && (!text.includes("\n") || !document.execCommand("insertHTML", false, escaped))) {
    document.execCommand(text === "" ? "delete" : "insertText", false, text);
  }
  removeEventListener("input", hush, { capture: true });
  if (area.value !== wanted.replace(/\r\n?/g, "\n")) area.value = wanted;
  if (area.selectionEnd !== start + text.length) area.setSelectionRange(start + text.length, start + text.length);
  area.dispatchEvent(new InputEvent("input", { bubbles: true }));
}

export class Field {
  /** The unfinished input that the console's text continues. Offsets here count from its start. */
  before = "";
  /** Whether the change being made is this class's own, and not a person's. */
  isEditing = false;
  #ruler = document.createElement("canvas").getContext("2d");

  /**
   * @param {HTMLTextAreaElement} area
   * @param {boolean} isConsole
   */
  constructor(area, isConsole) {
    this.area = area;
    this.isConsole = isConsole;
  }

  get text() {
    return this.before + this.area.value;
  }

  get start() {
    return this.before.length + this.area.selectionStart;
  }

  get end() {
    return this.before.length + this.area.selectionEnd;
  }

  get hasFocus() {
    return document.activeElement === this.area;
  }

  /** The text from the start of the caret's line to the caret. */
  get lineSoFar() {
    const head = this.text.slice(0, this.end);
    return head.slice(head.lastIndexOf("\n") + 1);
  }

  /**
   * Makes edits as one step for Undo, and keeps the selection on the same text.
   * @param {Edit[]} all in order
   */
  apply(all) {
    const { text, start, end, area } = this;
    const skipped = this.before.length;
    const edits = all.filter((edit) => edit.start >= skipped);
    if (edits.length === 0) return;
    const joined = edits.map((edit, i) => text.slice(edits[i - 1]?.end ?? edit.start, edit.start) + edit.text).join("");
    this.isEditing = true;
    type(area, { start: edits[0].start - skipped, end: edits[edits.length - 1].end - skipped, text: joined });
    this.isEditing = false;
    const to = moved(end, edits) - skipped;
    const from = start === end ? to : moved(start, edits.filter((edit) => edit.start < start)) - skipped;
    if (area.selectionStart !== from || area.selectionEnd !== to) area.setSelectionRange(from, to);
  }

  /**
   * Gives the place in the window of the line at an offset.
   * @param {number} offset
   */
  placeOf(offset) {
    const style = getComputedStyle(this.area);
    const box = this.area.getBoundingClientRect();
    const lines = this.text.slice(this.before.length, offset).split("\n");
    const height = parseFloat(style.lineHeight);
    if (this.#ruler) this.#ruler.font = `${style.fontSize} ${style.fontFamily}`;
    const width = this.#ruler?.measureText(lines[lines.length - 1].replaceAll("\t", "    ")).width ?? 0;
    const top = box.top + parseFloat(style.paddingTop) + (lines.length - 1) * height;
    return { left: box.left + parseFloat(style.paddingLeft) + (width % box.width), top, bottom: top + height };
  }
}

/**
 * Gives where an offset is after some edits. One in a replaced range goes after the new text.
 * @param {number} offset
 * @param {Edit[]} edits
 */
function moved(offset, edits) {
  const grown = (/** @type {Edit} */ { start, end, text }) => text.length - (Math.min(end, offset) - start);
  return edits.filter((edit) => edit.start <= offset).reduce((sum, edit) => sum + grown(edit), offset);
}
