// Programs as files: Open, Save, dropping a file on the page, and the file of "workbench serve FILE".

import { dismiss, inform, warn } from "./banner.js";
import { toBase64 } from "./base64.js";
import { button, download, find } from "./dom.js";
import { own } from "./store.js";

/** @import { Menu, OpenedFile } from "./protocol.js" */
/** @import { Socket } from "./socket.js" */
/** @import { Workspace } from "./workspace.js" */

/** The version of the served file that this tab has opened or saved. */
const SERVED = "workbench served";

export class Files {
  #chooser = find("chooser", HTMLInputElement);
  /** The program that is being written to the served file. */
  #saving = { id: "", name: "", text: "" };
  #socket;
  #workspace;
  #menu;

  /**
   * @param {Socket} socket
   * @param {Workspace} workspace
   * @param {Menu} menu
   */
  constructor(socket, workspace, menu) {
    this.#socket = socket;
    this.#workspace = workspace;
    this.#menu = menu;
    const keys = new Map([["o", button("open", () => this.#chooser.click())], ["s", button("save", () => this.#save())]]);
    document.addEventListener("keydown", (event) => {
      if (!keys.has(event.key) || !(event.ctrlKey || event.metaKey) || event.altKey) return;
      event.preventDefault();
      keys.get(event.key)?.click();
    });
    this.#chooser.addEventListener("change", () => {
      this.#read([...(this.#chooser.files ?? [])]);
      this.#chooser.value = "";
    });
    for (const type of /** @type {const} */ (["dragover", "dragleave", "drop"])) addEventListener(type, (event) => this.#onDrag(event));
    socket.on("opened", (file) => this.#open(file));
    socket.on("saved", ({ version, problem }) => (problem ? this.#saveElsewhere(problem) : this.#saved(version)));
  }

  /** Opens the served file, unless this tab has had that version of it already. */
  openServed() {
    const { file, strategy } = this.#menu;
    if (!file || file.version === own.get(SERVED)) return;
    own.set(SERVED, file.version);
    this.#open(file, strategy);
  }

  /** @param {DragEvent} event */
  #onDrag(event) {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    document.body.classList.toggle("dropping", event.type === "dragover");
    if (event.type === "drop") this.#read([...event.dataTransfer.files]);
  }

  /**
   * Hands files to the tab, which knows their encodings and languages.
   * @param {File[]} files
   */
  async #read(files) {
    dismiss("file");
    for (const file of files) {
      const fits = file.size < 0.7 * this.#menu.maxRequest; // Base 64 takes a third more.
      const bytes = fits && (await file.arrayBuffer().catch(() => null));
      if (bytes) this.#socket.send({ type: "open", name: file.name, contents: toBase64(bytes) });
      else warn("file", fits ? `${file.name} cannot be read.` : `${file.name} is too large for this page: the limit is 700 KB.`);
    }
  }

  /**
   * @param {OpenedFile} file
   * @param {string} [strategy]
   */
  #open({ name, text, language, version, notice, problem }, strategy) {
    const workspace = this.#workspace;
    if (problem) {
      warn("file", problem);
      return;
    }
    if (notice) inform("file", notice);
    const same = workspace.shelf.list().find((draft) => draft.text === text && draft.name.startsWith(stemOf(name)));
    if (same) workspace.open({ ...same, strategy: strategy ?? same.strategy });
    else workspace.openNew({ name: language ? stemOf(name) : name, text, language: language || undefined, strategy });
    workspace.keep(version ? { version } : {});
  }

  #save() {
    const { id, name, text, version } = this.#workspace.draft;
    const extensions = this.#workspace.language.extensions ?? [".txt"];
    this.#saving = { id, text, name: extensions.some((extension) => name.endsWith(extension)) ? name : name + extensions[0] };
    if (version && version === own.get(SERVED) && this.#menu.file) this.#socket.send({ type: "save", version, text });
    else download(this.#saving.name, text);
  }

  /** @param {string} version */
  #saved(version) {
    own.set(SERVED, version);
    if (this.#workspace.draft.id === this.#saving.id) this.#workspace.keep({ version });
    const message = inform("file", `Saved to ${this.#menu.file?.name}.`);
    setTimeout(() => message.remove(), 3000);
  }

  /** @param {string} problem */
  #saveElsewhere(problem) {
    const { name, text } = this.#saving;
    warn("file", `Not saved: ${problem}.`, { label: "Download a copy", act: () => download(name, text) });
  }
}

/** @param {string} name */
function stemOf(name) {
  return name.replace(/(?<=.)\.[^.]*$/, "");
}
