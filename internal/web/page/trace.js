// The Trace view: the calls of a run, as indented text or as a tree.

import { button, find } from "./dom.js";
import { Figure } from "./figure.js";
import { Freshness } from "./freshness.js";

/** @import { Socket } from "./socket.js" */
/** @import { Workspace } from "./workspace.js" */

export class Trace {
  #text = find("trace-text", HTMLElement);
  #tree = find("trace-tree", HTMLElement);
  #figure = new Figure(this.#tree);
  #asText = button("as-text", () => this.#choose(false));
  #asTree = button("as-tree", () => this.#choose(true));
  #socket;

  /**
   * @param {Socket} socket
   * @param {Workspace} workspace
   */
  constructor(socket, workspace) {
    this.#socket = socket;
    this.freshness = new Freshness(workspace, "trace");
    button("start-trace", () => this.start());
    socket.on("trace", ({ text, tree, note }) => {
      this.freshness.answered();
      this.#text.textContent = text;
      this.#figure.reset();
      this.#figure.show(tree, (svg) => svg.querySelector("text"));
      find("trace-note", HTMLElement).textContent = note;
    });
  }

  start() {
    this.#socket.send({ type: "trace", ...this.freshness.ask() });
  }

  /** @param {boolean} tree */
  #choose(tree) {
    this.#text.hidden = tree;
    this.#tree.hidden = !tree;
    this.#asText.ariaPressed = String(!tree);
    this.#asTree.ariaPressed = String(tree);
  }
}
