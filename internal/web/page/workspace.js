// The program in hand: its text in the editor, its name, its language and its strategy.

import { dismiss, inform } from "./banner.js";
import { find, make } from "./dom.js";
import { Keeper } from "./keeper.js";
import { adoptOldDrafts } from "./migration.js";
import { newID, Shelf } from "./shelf.js";
import { recall, remember } from "./store.js";
import { StrategyMenu } from "./strategy.js";

/** @import { Editor } from "./editor.js" */
/** @import { Dialect, Language, Menu, Program } from "./protocol.js" */
/** @import { Draft } from "./shelf.js" */
/** @import { Socket } from "./socket.js" */

/**
 * It sends "open" when another program is opened, "change" when anything about how the program runs
 * changes, and "session" when the tab's session has been replaced.
 */
export class Workspace extends EventTarget {
  shelf = new Shelf();
  #keeper = new Keeper(this.shelf);
  #languages = find("language", HTMLSelectElement);
  #dialects = find("dialect", HTMLSelectElement);
  #name = find("name", HTMLInputElement);
  #strategy = new StrategyMenu(() => this.#strategyChosen());
  /** @type {Draft} */
  #draft;
  #socket;
  #menu;

  /**
   * @param {Socket} socket
   * @param {Editor} editor
   * @param {Menu} menu
   */
  constructor(socket, editor, menu) {
    super();
    this.editor = editor;
    this.#socket = socket;
    this.#menu = menu;
    adoptOldDrafts(this.shelf, menu.languages);
    this.#draft = this.#keeper.resume() ?? this.#begin(this.#latestIn(this.#usualLanguage()));
    this.#languages.append(...menu.languages.map(({ name, summary }) => make("option", { title: summary }, name)));
    this.#languages.addEventListener("change", () => this.openLatestIn(this.#languages.value));
    this.#dialects.addEventListener("change", () => this.#amend({ language: this.#dialects.value }));
    this.#name.addEventListener("change", () => this.#renamed());
    this.#name.addEventListener("keydown", (event) => event.key === "Enter" && this.#name.blur());
    editor.addEventListener("change", () => this.#textChanged());
    socket.on("tokens", (tokens) => editor.colour(tokens));
    socket.on("menu", () => this.#sessionReplaced());
    addEventListener("storage", () => this.#offerNewer());
  }

  /** @returns {Readonly<Draft>} */
  get draft() {
    return this.#draft;
  }

  /** @returns {Language} */
  get language() {
    return this.languageNamed(this.#draft.language) ?? this.languageNamed(this.#menu.first) ?? this.#menu.languages[0];
  }

  /** @returns {Program} */
  get program() {
    const { text, revision } = this.editor;
    return { language: this.#dialects.value || this.language.name, strategy: this.#strategy.strategy, text, revision };
  }

  /** Whether the text is the one that a newcomer is given. */
  get isWelcome() {
    return this.#draft.text !== "" && this.#draft.text === this.language.welcome;
  }

  /** @param {string} name of a language or of one of its dialects */
  languageNamed(name) {
    return this.#menu.languages.find((language) => [language, ...(language.dialects ?? [])].some((it) => answersTo(it, name)));
  }

  /** Shows the program that the page starts with. */
  start() {
    this.#show();
    this.#offerNewer();
  }

  /**
   * Turns to another program. The one in hand is on the shelf already, if anyone has changed it.
   * @param {Draft} draft
   */
  open(draft) {
    dismiss("program");
    this.#draft = this.#begin(draft);
    this.#show();
  }

  /**
   * Opens a text as a new program, which is shelved when it is first changed.
   * @param {{name: string, text: string} & Partial<Draft>} start
   */
  openNew(start) {
    this.open(this.#newDraft(start.language ?? this.program.language, start));
  }

  /** @param {string} language */
  openLatestIn(language) {
    this.open(this.#latestIn(language));
  }

  /**
   * Shelves the program in hand, changed or not.
   * @param {Partial<Draft>} changes
   */
  keep(changes = {}) {
    this.#keeper.keep(Object.assign(this.#draft, changes));
    if (document.activeElement !== this.#name || "name" in changes) this.#name.value = this.#draft.name;
  }

  #usualLanguage() {
    const [last, first] = [this.languageNamed(recall("language") ?? ""), this.languageNamed(this.#menu.first)];
    return last && last !== first ? last.name : this.#menu.first;
  }

  /** @param {Draft} draft */
  #begin(draft) {
    this.#keeper.begin(draft);
    return { ...draft };
  }

  /**
   * @param {string} language
   * @param {{name: string, text: string} & Partial<Draft>} start
   * @returns {Draft}
   */
  #newDraft(language, start) {
    const usual = recall(`strategy ${this.languageNamed(language)?.name}`) ?? (language === this.#menu.first ? this.#menu.strategy : "");
    const draft = { ...start, id: newID(), language, strategy: start.strategy ?? usual, changed: Date.now() };
    return { ...draft, name: this.shelf.freeName(draft) };
  }

  /** @param {string} name of a language */
  #latestIn(name) {
    const language = this.languageNamed(name);
    const first = language?.welcome ? { name: "welcome", text: language.welcome } : language?.examples?.[0];
    const latest = this.shelf.list().find((draft) => this.languageNamed(draft.language) === language);
    return latest ?? this.#newDraft(name, { name: first?.name ?? "untitled", text: first?.text ?? "" });
  }

  #show() {
    remember("language", this.language.name);
    this.#languages.value = this.language.name;
    this.#showDialects();
    this.#name.value = this.#draft.name;
    this.#strategy.show(this.language.axes ?? [], this.#draft.strategy);
    this.editor.open(this.#draft.text);
    this.#choose();
    this.dispatchEvent(new Event("open"));
  }

  #showDialects() {
    const dialects = [this.language, ...(this.language.dialects ?? [])];
    const options = dialects.map((it) =>
      make("option", { value: it.name, title: it.summary, selected: answersTo(it, this.#draft.language) }, it === this.language ? "plain" : it.name),
    );
    this.#dialects.replaceChildren(...options);
    find("dialect-field", HTMLElement).hidden = dialects.length === 1;
  }

  #textChanged() {
    if (this.editor.text !== this.#draft.text) this.keep({ text: this.editor.text });
    this.#socket.send({ type: "tokens", ...this.program });
    this.dispatchEvent(new Event("change"));
  }

  #renamed() {
    this.keep({ name: this.#name.value.trim() || this.#draft.name });
  }

  #strategyChosen() {
    remember(`strategy ${this.language.name}`, this.#strategy.words);
    this.#amend({ strategy: this.#strategy.strategy });
  }

  /** @param {Partial<Draft>} changes to how the program runs */
  #amend(changes) {
    this.#keeper.amend(Object.assign(this.#draft, changes));
    this.#choose();
  }

  /** Has the console follow the menus. */
  #choose() {
    this.#socket.send({ type: "choose", ...this.program, text: "" });
    this.dispatchEvent(new Event("change"));
  }

  #sessionReplaced() {
    this.dispatchEvent(new Event("session"));
    this.#socket.send({ type: "tokens", ...this.program });
    this.#choose();
  }

  #offerNewer() {
    if (!this.#keeper.newerThan(this.#draft)) return;
    const { id, name } = this.#draft;
    const act = () => this.open(this.shelf.get(id) ?? this.#draft);
    inform("program", `Another tab has changed “${name}”. Typing here makes a copy.`, { label: "Show the newer text", act });
  }
}

/**
 * @param {Language | Dialect} language
 * @param {string} name or an alias, in any case
 */
function answersTo(language, name) {
  return [language.name, ...(language.aliases ?? [])].includes(name.toLowerCase());
}
