// The reference: the help for every built-in name of the language, by subject, with a search.

import { make } from "./dom.js";

/** @import { Adviser } from "./adviser.js" */
/** @import { Chapter, Entry } from "./editing-protocol.js" */
/** @import { Field } from "./field.js" */

/**
 * Sets out a name's help, whose first line shows how the name is used.
 * @param {string} help
 */
export function helpText(help) {
  const [usage, ...rest] = help.split("\n");
  return usage ? [make("code", {}, usage), " ", make("span", {}, rest.join("\n"))] : [];
}

export class Reference {
  #title = make("h2", { id: "reference-title" });
  #search = make("input", { type: "search", placeholder: "Search", ariaLabel: "Search the reference", spellcheck: false });
  #subjects = make("select", { ariaLabel: "Subject" });
  #entries = make("div", { id: "reference-entries", tabIndex: 0 });
  #dialog = make("dialog", { id: "reference" });
  /** @type {Chapter[]} */
  #chapters = [];
  /** @type {Entry | null} The name that was asked about, which need not be a built-in. */
  #asked = null;
  #adviser;

  /** @param {Adviser} adviser */
  constructor(adviser) {
    this.#adviser = adviser;
    const dialog = this.#dialog;
    const close = make("button", { className: "quiet", ariaLabel: "Close", onclick: () => dialog.close() }, "✕");
    const field = (/** @type {HTMLElement} */ control) => make("label", { className: "field" }, control);
    dialog.setAttribute("aria-labelledby", this.#title.id);
    dialog.append(
      make("div", { className: "bar" }, this.#title, close),
      make("div", { className: "strip" }, field(this.#search), field(this.#subjects)),
      this.#entries,
    );
    document.body.append(dialog);
    dialog.addEventListener("click", (event) => event.target === dialog && dialog.close());
    dialog.addEventListener("keydown", (event) => {
      if (event.key !== "Escape") return;
      event.stopPropagation(); // Here it does not stop the program.
      dialog.close();
    });
    for (const control of [this.#search, this.#subjects]) {
      control.addEventListener("input", () => {
        this.#asked = null;
        if (control === this.#search) this.#subjects.value = "";
        else this.#search.value = "";
        this.#show();
      });
    }
  }

  /**
   * Opens the reference for a field's language.
   * @param {Field} field
   * @param {boolean} atCaret whether to start with the name at the caret
   */
  async open(field, atCaret) {
    const { word, help } = atCaret ? await this.#adviser.ask("help", field) : {};
    const { language, chapters = [] } = await this.#adviser.ask("reference", field);
    this.#chapters = chapters;
    this.#asked = word && help ? { name: word, help } : null;
    this.#title.textContent = `Reference: ${language}`;
    this.#search.value = word ?? "";
    const options = chapters.map(({ title }) => make("option", {}, title));
    this.#subjects.replaceChildren(make("option", { value: "" }, "All subjects"), ...options);
    if (!this.#dialog.open) this.#dialog.showModal();
    this.#search.select();
    this.#show();
  }

  #show() {
    const subject = this.#subjects.value;
    const query = this.#search.value.trim().toLowerCase();
    const chapters = query ? this.#found(query) : this.#chapters.filter(({ title }) => !subject || title === subject);
    const parts = chapters
      .filter(({ entries }) => entries.length > 0)
      .flatMap(({ title, entries }) => [make("h3", {}, title), ...entries.map(({ help }) => make("p", {}, ...helpText(help)))]);
    this.#entries.replaceChildren(...(parts.length > 0 ? parts : [make("p", {}, "Nothing matches.")]));
    this.#entries.scrollTop = 0;
  }

  /**
   * Gives the entries that match, with those whose names do first.
   * @param {string} query
   * @returns {Chapter[]}
   */
  #found(query) {
    const all = this.#chapters.flatMap(({ entries }) => entries).filter(({ help }) => help !== this.#asked?.help);
    const named = all.filter(({ name }) => name.includes(query)).sort((a, b) => a.name.length - b.name.length);
    const mentions = (/** @type {Entry} */ { name, help }) =>
      !name.includes(query) && query.split(/\s+/).every((word) => help.toLowerCase().includes(word));
    return [
      { title: "Names", entries: this.#asked ? [this.#asked, ...named] : named },
      { title: "Mentions", entries: all.filter(mentions) },
    ];
  }
}
