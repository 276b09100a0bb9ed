// The list of names that could complete the word at the caret, with the help for the chosen one.

import { make } from "./dom.js";
import { helpText } from "./reference.js";

/** @import { Adviser } from "./adviser.js" */
/** @import { Entry } from "./editing-protocol.js" */
/** @import { Field } from "./field.js" */

export class Completion {
  #list = make("ul", { role: "listbox", ariaLabel: "Completions", tabIndex: -1 });
  #help = make("p", {});
  #box = make("div", { className: "completion", hidden: true }, this.#list, this.#help);
  /** @type {Entry[]} */
  #choices = [];
  #chosen = 0;
  /** Where the word starts. */
  #start = 0;
  /** Counts questions and closings, so that only the latest answer is shown. */
  #turn = 0;
  #adviser;
  #field;

  /**
   * @param {Adviser} adviser
   * @param {Field} field
   */
  constructor(adviser, field) {
    this.#adviser = adviser;
    this.#field = field;
    const { area } = field;
    this.#list.id = `${area.id}-completions`;
    area.ariaAutoComplete = "list";
    area.setAttribute("aria-controls", this.#list.id);
    document.body.append(this.#box);
    this.#box.addEventListener("mousedown", (event) => event.preventDefault()); // The field keeps the focus.
    for (const type of ["blur", "pointerdown", "wheel"]) area.addEventListener(type, () => this.#close(), { passive: true });
    area.addEventListener("input", () => !this.#box.hidden && !field.isEditing && this.#narrow());
  }

  /** Adds what all the choices share, and lists them if there are several. */
  start() {
    return this.#ask(true);
  }

  /**
   * Reports whether a key was the list's own.
   * @param {string} key
   */
  takes(key) {
    if (this.#box.hidden) return false;
    const by = { ArrowDown: 1, ArrowUp: -1 }[key];
    if (by) this.#choose((this.#chosen + by + this.#choices.length) % this.#choices.length);
    else if (key === "Enter" || key === "Tab") this.#accept(this.#chosen);
    else if (/^(Escape|Arrow|Home|End|Page)/.test(key)) this.#close();
    return by !== undefined || ["Enter", "Tab", "Escape"].includes(key);
  }

  /** Follows a change to the word. It does not wait for the answer, since the next key may be Enter. */
  #narrow() {
    const word = this.#field.text.slice(this.#start, this.#field.end).toLowerCase();
    this.#choices = this.#choices.filter(({ name }) => name.toLowerCase().startsWith(word));
    if (this.#choices.length > 0) this.#show();
    else this.#close();
    if (/^[^\s()[\]]+$/.test(word)) this.#ask(false);
    else this.#close();
  }

  /** @param {boolean} isFirst */
  async #ask(isFirst) {
    const field = this.#field;
    const { text, end } = field;
    const turn = ++this.#turn;
    const { word = "", choices = [], shared } = await this.#adviser.ask("complete", field);
    if (turn !== this.#turn || field.text !== text || field.end !== end) return;
    this.#start = end - word.length;
    this.#choices = choices;
    if (isFirst && shared) field.apply([{ start: this.#start, end, text: shared }]);
    if (choices.length === 0 || (isFirst && choices.length === 1)) this.#close();
    else this.#show();
  }

  #show() {
    const option = (/** @type {Entry} */ { name }, /** @type {number} */ index) =>
      make("li", { role: "option", id: `${this.#list.id}-${index}`, onclick: () => this.#accept(index) }, name);
    this.#list.replaceChildren(...this.#choices.map(option));
    this.#box.hidden = false;
    const { left, top, bottom } = this.#field.placeOf(this.#start);
    const { style, offsetWidth } = this.#box;
    const fitsBelow = innerHeight - bottom > Math.min(top, 300);
    this.#box.classList.toggle("above", !fitsBelow);
    style.left = `${Math.max(Math.min(left - 9, innerWidth - offsetWidth - 8), 8)}px`;
    style.top = fitsBelow ? `${bottom + 2}px` : "";
    style.bottom = fitsBelow ? "" : `${innerHeight - top + 2}px`;
    this.#choose(0);
  }

  /** @param {number} index */
  #choose(index) {
    this.#chosen = index;
    [...this.#list.children].forEach((option, i) => (option.ariaSelected = String(i === index)));
    const option = this.#list.children[index];
    option.scrollIntoView({ block: "nearest" });
    this.#field.area.setAttribute("aria-activedescendant", option.id);
    this.#help.replaceChildren(...helpText(this.#choices[index].help));
  }

  /** @param {number} index */
  #accept(index) {
    this.#close();
    this.#field.apply([{ start: this.#start, end: this.#field.end, text: this.#choices[index].name }]);
  }

  #close() {
    this.#turn++;
    this.#box.hidden = true;
    this.#field.area.removeAttribute("aria-activedescendant");
  }
}
