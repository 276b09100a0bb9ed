// The editor: a plain text area, which brings undo, input methods and screen readers with it.

import { Colours } from "./colours.js";
import { find } from "./dom.js";
import { Syntax } from "./syntax.js";

/** @import { Mark } from "./colours.js" */
/** @import { Place, Tokens } from "./protocol.js" */

/** It sends a "change" event after each change to its text. */
export class Editor extends EventTarget {
  /** Counts changes. A place in the text is good only for the revision that it came from. */
  revision = 0;
  #area = find("code", HTMLTextAreaElement);
  #syntax = new Syntax();
  #colours = new Colours();
  /** @type {Map<string, Mark>} */
  #marks = new Map();
  /** @type {Mark[]} */
  #matches = [];

  constructor() {
    super();
    const area = this.#area;
    area.addEventListener("input", () => {
      this.#changed();
      // After an edit of many lines, the caret is put back before this runs.
      queueMicrotask(() => this.#colours.reveal(this.caretLine));
    });
    area.addEventListener("scroll", () => area.scrollTo(0, 0)); // It is the box around it that scrolls.
    area.addEventListener("blur", () => this.#show());
    document.addEventListener("selectionchange", () => document.activeElement === area && this.#show());
  }

  get text() {
    return this.#area.value;
  }

  /** The caret's line, counted from one. */
  get caretLine() {
    return this.text.slice(0, this.#area.selectionEnd).split("\n").length;
  }

  /**
   * Starts on another text.
   * @param {string} text
   */
  open(text) {
    this.#area.value = text;
    this.#toTop();
    this.#changed();
  }

  /** @param {Tokens} tokens */
  colour({ revision, tokens }) {
    if (revision !== this.revision) return;
    this.#syntax.classify(tokens);
    this.#show();
  }

  /**
   * Reports whether a place is in the text as it is now.
   * @param {Place | null | undefined} place
   * @returns {place is Place}
   */
  holds(place) {
    return place?.revision === this.revision;
  }

  /**
   * Moves a mark to a place and scrolls there, or removes it if the text does not hold the place.
   * @param {"error" | "current"} name
   * @param {Place | null | undefined} place
   */
  mark(name, place) {
    this.#marks.delete(name);
    if (this.holds(place)) {
      const { start, end } = this.#syntax.rangeOf(place);
      // An empty place, such as the end of the text, is shown on the character before it.
      this.#marks.set(name, { start: start < end ? start : Math.max(start - 1, 0), end, name });
      this.#colours.reveal(place.line);
    }
    this.#show();
  }

  /**
   * Marks a place and puts the caret there.
   * @param {"error" | "current"} name
   * @param {Place} place
   */
  goTo(name, place) {
    if (!this.holds(place)) return;
    const { start } = this.#syntax.rangeOf(place);
    this.#area.setSelectionRange(start, start);
    this.#area.focus();
    this.mark(name, place);
  }

  /**
   * Marks what a search has found, until the text changes.
   * @param {{start: number, end: number}[]} matches
   * @param {number} chosen
   * @param {boolean} reveal whether to scroll to the chosen one
   */
  showMatches(matches, chosen, reveal) {
    this.#matches = matches.map((match, index) => ({ ...match, name: index === chosen ? "match chosen" : "match" }));
    this.#show();
    if (reveal) document.querySelector("#colours .chosen")?.scrollIntoView({ block: "nearest", inline: "nearest" });
  }

  #toTop() {
    this.#area.setSelectionRange(0, 0);
    find("editor", HTMLElement).scrollTo(0, 0);
  }

  #changed() {
    this.revision++;
    this.#marks.clear();
    this.#matches = [];
    this.#syntax.edit(this.text);
    this.#show();
    this.dispatchEvent(new Event("change"));
  }

  #show() {
    this.#colours.show(this.#syntax, [...this.#marks.values(), ...this.#matches, ...this.#bracketMarks()]);
  }

  /** @returns {Mark[]} */
  #bracketMarks() {
    const { selectionStart, selectionEnd } = this.#area;
    const hasCaret = document.activeElement === this.#area && selectionStart === selectionEnd;
    const pair = (hasCaret && this.#syntax.bracketsAt(selectionStart)) || [];
    const name = pair.some((at) => at < 0) ? "unmatched" : "matched";
    return pair.filter((at) => at >= 0).map((at) => ({ start: at, end: at + 1, name }));
  }
}
