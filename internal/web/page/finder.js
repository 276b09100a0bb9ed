// Find and replace, in a strip above the editor.

import { find, make } from "./dom.js";

/** @import { Editor } from "./editor.js" */
/** @import { Field } from "./field.js" */

/** A character that may be part of a name. In these languages, list-ref and null? are names. */
const IN_NAME = "[^\\s()\\[\\]{}'`\",;:]";

export class Finder {
  #wanted = input("find-text", "Find");
  #replacement = input("replace-text", "Replace with");
  #count = make("span", { id: "find-count", role: "status" });
  #matchCase = this.#toggle("Aa", "Match case");
  #wholeName = this.#toggle("Name", "Match whole names only");
  #strip = make("div", { id: "finder", className: "strip", role: "search", hidden: true });
  /** @type {{start: number, end: number}[]} */
  #matches = [];
  /** The chosen match is the first that starts here or later. */
  #from = 0;
  #editor;
  #field;

  /**
   * @param {Editor} editor
   * @param {Field} field
   */
  constructor(editor, field) {
    this.#editor = editor;
    this.#field = field;
    const joined = (/** @type {HTMLElement[]} */ ...buttons) => make("span", { className: "joined" }, ...buttons);
    const row = (/** @type {HTMLElement[]} */ ...parts) => make("div", {}, ...parts);
    this.#strip.append(
      row(
        make("label", { className: "field wide" }, this.#wanted, this.#count),
        joined(action("↑", "Previous match", () => this.#step(-1)), action("↓", "Next match", () => this.#step(1))),
        joined(this.#matchCase, this.#wholeName),
      ),
      row(
        make("label", { className: "field wide" }, this.#replacement),
        joined(action("Replace", "Replace this match", () => this.#replace(false)), action("All", "Replace all", () => this.#replace(true))),
        action("✕", "Close", () => this.close()),
      ),
    );
    find("editor", HTMLElement).before(this.#strip);
    this.#wanted.addEventListener("input", () => this.#search(true));
    this.#strip.addEventListener("keydown", (event) => this.#onKey(event));
    editor.addEventListener("change", () => this.isOpen && this.#search(false));
  }

  get isOpen() {
    return !this.#strip.hidden;
  }

  /** Starts from the caret, and looks for the selected text if there is some. */
  open() {
    const { text, start, end } = this.#field;
    const selected = text.slice(start, end);
    if (selected !== "" && !selected.includes("\n")) this.#wanted.value = selected;
    this.#from = start;
    this.#strip.hidden = false;
    this.#wanted.select();
    this.#search(true);
  }

  /** Goes back to the editor, with the chosen match selected. */
  close() {
    const match = this.#matches[this.#index];
    if (match && !this.#field.hasFocus) this.#field.area.setSelectionRange(match.start, match.end);
    this.#strip.hidden = true;
    this.#editor.showMatches([], 0, false);
    this.#field.area.focus({ preventScroll: true });
  }

  get #index() {
    return Math.max(this.#matches.findIndex(({ start }) => start >= this.#from), 0);
  }

  /** @param {boolean} reveal */
  #search(reveal) {
    const literal = this.#wanted.value.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
    const pattern = this.#wholeName.ariaPressed === "true" ? `(?<!${IN_NAME})${literal}(?!${IN_NAME})` : literal;
    const flags = this.#matchCase.ariaPressed === "true" ? "g" : "gi";
    const found = literal === "" ? [] : [...this.#field.text.matchAll(new RegExp(pattern, flags))];
    this.#matches = found.map((match) => ({ start: match.index, end: match.index + match[0].length }));
    this.#count.textContent = found.length > 0 ? `${this.#index + 1} of ${found.length}` : literal && "none";
    this.#editor.showMatches(this.#matches, this.#index, reveal);
  }

  /** @param {number} by */
  #step(by) {
    this.#from = this.#matches.at((this.#index + by) % this.#matches.length)?.start ?? this.#from;
    this.#search(true);
  }

  /** @param {boolean} all */
  #replace(all) {
    const text = this.#replacement.value;
    const matches = all ? this.#matches : this.#matches.slice(this.#index, this.#index + 1);
    if (matches.length === 0) return;
    const focused = document.activeElement;
    this.#from = matches[0].start + text.length;
    this.#field.apply(matches.map((match) => ({ ...match, text })));
    this.#search(true);
    // After All, the editor keeps the focus, where Undo is at hand.
    if (all) this.#count.textContent = `${matches.length} replaced`;
    else if (focused instanceof HTMLElement) focused.focus();
  }

  /** @param {KeyboardEvent} event */
  #onKey(event) {
    const isEnter = event.key === "Enter" && !event.ctrlKey && !event.metaKey && !event.isComposing;
    if (event.key === "Escape") this.close();
    else if (event.key === "f" && (event.ctrlKey || event.metaKey)) this.#wanted.select();
    else if (isEnter && event.target === this.#wanted) this.#step(event.shiftKey ? -1 : 1);
    else if (isEnter && event.target === this.#replacement) this.#replace(false);
    else return;
    event.preventDefault();
    event.stopPropagation();
  }

  /**
   * @param {string} text
   * @param {string} title
   */
  #toggle(text, title) {
    const button = action(text, title, () => {
      button.ariaPressed = String(button.ariaPressed !== "true");
      this.#search(true);
    });
    button.ariaPressed = "false";
    return button;
  }
}

/**
 * @param {string} id
 * @param {string} label
 */
function input(id, label) {
  return make("input", { id, placeholder: label, ariaLabel: label, spellcheck: false, autocapitalize: "off", autocomplete: "off" });
}

/**
 * @param {string} text
 * @param {string} title
 * @param {() => void} onclick
 */
function action(text, title, onclick) {
  return make("button", { title, ariaLabel: title, onclick }, text);
}
