// Whether a view still shows the program that is in the editor.

import { find } from "./dom.js";

/** @import { Workspace } from "./workspace.js" */

export class Freshness {
  #workspace;
  #notice;
  #asked = "";
  #shown = "";

  /**
   * @param {Workspace} workspace
   * @param {string} panel the id of the view's panel
   */
  constructor(workspace, panel) {
    this.#workspace = workspace;
    this.#notice = find(panel, HTMLElement).querySelector(".stale");
    workspace.addEventListener("change", () => this.#update());
    workspace.addEventListener("session", () => (this.#shown = ""));
  }

  get isFresh() {
    return this.#shown === this.#version();
  }

  /** Gives the program, for a request whose answer the view will show. */
  ask() {
    this.#asked = this.#version();
    return this.#workspace.program;
  }

  /** Notes that the view now shows the answer. */
  answered() {
    this.#shown = this.#asked;
    this.#update();
  }

  #version() {
    const { revision, language, strategy } = this.#workspace.program;
    return `${revision} ${language} ${strategy}`;
  }

  #update() {
    this.#notice?.toggleAttribute("hidden", this.isFresh || this.#shown === "");
  }
}
