// The keys and buttons that edit code, in the editor and at the console.

import { Adviser } from "./adviser.js";
import { Completion } from "./completion.js";
import { find, make } from "./dom.js";
import { Field } from "./field.js";
import { Finder } from "./finder.js";
import { helpText, Reference } from "./reference.js";

/** @import { EditAction } from "./editing-protocol.js" */
/** @import { Socket } from "./socket.js" */
/** @import { Workspace } from "./workspace.js" */

/**
 * @typedef {object} Command
 * @property {string} label
 * @property {string} key F1, or a key that goes with Ctrl
 * @property {() => void} run
 */

const HINT_DELAY = 150; // milliseconds
const LEAVING = "Tab indents and completes. To leave the editor, press Esc and then Tab.";

/**
 * @param {Socket} socket
 * @param {Workspace} workspace
 */
export function setUpEditing(socket, workspace) {
  const adviser = new Adviser(socket, workspace);
  const reference = new Reference(adviser);

  const code = new Field(find("code", HTMLTextAreaElement), false);
  const finder = new Finder(workspace.editor, code);
  const editor = new Assistant(adviser, reference, code, [{ label: "Find and replace", key: "f", run: () => finder.open() }]);
  code.area.ariaDescription = LEAVING;
  code.area.addEventListener("keydown", (event) => {
    if (event.key !== "Escape" || !finder.isOpen) return;
    event.stopPropagation();
    finder.close();
  });
  const openReference = make("button", { id: "open-reference", onclick: () => reference.open(code, false) }, "Reference");
  const tools = make("div", { id: "editor-foot" }, editor.hint, ...menuOf(editor.commands, code), openReference);
  find("editor", HTMLElement).after(tools);

  const entry = new Field(find("entry", HTMLTextAreaElement), true);
  const prompt = new Assistant(adviser, reference, entry, []);
  find("clear", HTMLElement).before(prompt.hint);
  socket.on("state", ({ activity, prompt: text }) => {
    entry.before = "";
    prompt.isOn = activity !== "reading" || text !== ""; // A program's input is not code.
  });
  socket.on("unfinished", (text) => {
    entry.before = text;
    if (!/^\s/.test(entry.area.value)) adviser.edit("reindent", entry, { start: text.length, end: text.length });
  });
}

/** An assistant helps with one field. */
class Assistant {
  isOn = true;
  /** Shows the help for the name at the caret, in one line. */
  hint = make("button", { className: "hint", tabIndex: -1, title: "Show all of this help (F1)" });
  /** @type {Command[]} */
  commands;
  /** Whether Tab moves the focus on, as it does for a person who is only passing through. */
  #tabLeaves = false;
  #hintTimer = 0;
  #adviser;
  #field;
  #completion;

  /**
   * @param {Adviser} adviser
   * @param {Reference} reference
   * @param {Field} field
   * @param {Command[]} more
   */
  constructor(adviser, reference, field, more) {
    this.#adviser = adviser;
    this.#field = field;
    this.#completion = new Completion(adviser, field);
    const edit = (/** @type {EditAction} */ action) => () => adviser.edit(action, field);
    const reindent = () => adviser.edit("reindent", field, field.start < field.end ? field : { start: 0, end: field.text.length });
    this.commands = [
      ...more,
      { label: "Re-indent the selection, or all", key: "i", run: reindent },
      { label: "Indent lines", key: "]", run: edit("indent") },
      { label: "Outdent lines", key: "[", run: edit("outdent") },
      { label: "Comment or uncomment lines", key: "/", run: edit("comment") },
      { label: "Complete the name", key: " ", run: () => this.#completion.start() },
      { label: "Help for the name", key: "F1", run: () => reference.open(field, true) },
    ];
    this.hint.addEventListener("click", () => reference.open(field, true));

    const { area } = field;
    area.addEventListener("keydown", (event) => this.#onKey(event), { capture: true });
    area.addEventListener("input", (event) => event instanceof InputEvent && this.#onInput(event));
    document.addEventListener("selectionchange", () => field.hasFocus && this.#hintSoon());
    document.addEventListener("keydown", (event) => event.target !== area && (this.#tabLeaves = event.key === "Tab"));
    document.addEventListener("pointerdown", () => (this.#tabLeaves = false));
  }

  /** @param {KeyboardEvent} event */
  #onKey(event) {
    const { key, altKey, shiftKey, isComposing } = event;
    if (!this.isOn || isComposing || altKey || key === "Shift") return;
    const withControl = event.ctrlKey || event.metaKey;
    const command = this.commands.find((command) => command.key === key && withControl !== (key === "F1"));
    const tabLeaves = this.#tabLeaves;
    this.#tabLeaves = key === "Escape" || (key === "Tab" && tabLeaves);
    if (!withControl && this.#completion.takes(key)) this.#tabLeaves = false;
    else if (command) command.run();
    else if (key !== "Tab" || withControl || tabLeaves || !this.#tab(shiftKey)) return;
    event.preventDefault();
    event.stopImmediatePropagation();
  }

  /**
   * Completes after a word, and elsewhere in the editor indents. It reports whether it did either.
   * @param {boolean} backwards
   */
  #tab(backwards) {
    const field = this.#field;
    if (!backwards && field.start === field.end && /[^\s()[\]{}]$/.test(field.lineSoFar)) this.#completion.start();
    else if (field.isConsole) return false;
    else if (backwards || field.start < field.end || field.lineSoFar.trim() === "") this.#adviser.edit(backwards ? "outdent" : "indent", field);
    else field.apply([{ start: field.end, end: field.end, text: "  " }]);
    return true;
  }

  /** @param {InputEvent} event */
  #onInput({ inputType, data }) {
    const field = this.#field;
    this.#hintSoon();
    if (!this.isOn || field.isEditing) return;
    if (inputType === "insertLineBreak") this.#adviser.edit("settle", field);
    else if (inputType === "insertText" && data?.length === 1 && /^\s*\S+$/.test(field.lineSoFar)) this.#adviser.edit("align", field);
  }

  #hintSoon() {
    clearTimeout(this.#hintTimer);
    this.#hintTimer = setTimeout(async () => {
      const { help = "" } = this.isOn ? await this.#adviser.ask("help", this.#field) : {};
      this.hint.replaceChildren(...helpText(help));
    }, HINT_DELAY);
  }
}

/**
 * Makes a button, and the menu that it opens.
 * @param {Command[]} commands
 * @param {Field} field
 */
function menuOf(commands, field) {
  const menu = make("div", { id: "edit-menu", popover: "auto" });
  const opener = make("button", { id: "open-edit-menu", popoverTargetElement: menu }, "Edit");
  for (const { label, key, run } of commands) {
    const onclick = () => {
      menu.hidePopover();
      field.area.focus({ preventScroll: true });
      run();
    };
    const keys = key === "F1" ? key : `Ctrl ${key === " " ? "Space" : key.toUpperCase()}`;
    menu.append(make("button", { onclick }, label, make("kbd", {}, keys)));
  }
  menu.append(make("p", {}, LEAVING));
  menu.addEventListener("beforetoggle", () => {
    const { top, right } = opener.getBoundingClientRect();
    menu.style.right = `${Math.min(innerWidth - right, innerWidth - 298)}px`;
    menu.style.maxHeight = `${top - 12}px`;
    menu.style.bottom = `${innerHeight - top + 6}px`;
  });
  for (const part of [opener, menu]) {
    part.addEventListener("keydown", (event) => menu.matches(":popover-open") && event.stopPropagation());
  }
  return [opener, menu];
}
