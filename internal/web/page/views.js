// The pane of views: which one is showing, and when each is brought up to date.

import { Compare } from "./compare.js";
import { find } from "./dom.js";
import { Drawing } from "./drawing.js";
import { Reduce } from "./reduce.js";
import { Stepper } from "./stepper.js";
import { Tabs } from "./tabs.js";
import { Trace } from "./trace.js";

/** @import { Freshness } from "./freshness.js" */
/** @import { Link } from "./link.js" */
/** @import { Socket } from "./socket.js" */
/** @import { Workspace } from "./workspace.js" */
/** @typedef {{freshness: Freshness, start: () => void, strategies?: string}} Report A view that runs the program for itself. */

export class Views {
  #tabs = new Tabs(() => this.#selected());
  /** @type {Map<string, Report>} */
  #reports;
  /** Whether the next strokes are to bring the drawing forward. */
  #awaitingStrokes = false;
  /** Whether the view that is showing is to be brought up to date when the run that was asked for ends. */
  #awaitingRun = false;
  #hasRunBegun = false;
  #socket;
  #workspace;
  #drawing;
  #step;

  /**
   * @param {Socket} socket
   * @param {Workspace} workspace
   */
  constructor(socket, workspace) {
    this.#socket = socket;
    this.#workspace = workspace;
    this.#drawing = new Drawing(socket, workspace.editor);
    this.#step = new Stepper(socket, workspace);
    const compare = new Compare(socket, workspace, (strategy) => this.run(strategy));
    this.#reports = new Map(Object.entries({ step: this.#step, reduce: new Reduce(socket, workspace), compare, trace: new Trace(socket, workspace) }));
    workspace.addEventListener("open", () => {
      find("reduce-tab", HTMLElement).hidden = !workspace.language.reduces;
      if (!workspace.language.reduces && this.#tabs.selected === "reduce") this.#tabs.show("drawing");
    });
    socket.on("output", ({ kind }) => (this.#hasRunBegun ||= kind === "restart"));
    socket.on("drawing", ({ marks }) => {
      if (!marks || !this.#awaitingStrokes || !this.#hasRunBegun) return;
      this.#awaitingStrokes = false;
      this.#tabs.select("drawing");
    });
    socket.on("state", ({ activity }) => {
      if (activity !== "idle" || !this.#awaitingRun || !this.#hasRunBegun) return;
      this.#awaitingRun = false;
      this.#refresh();
    });
  }

  /** @param {string} [strategy] for this run, in place of the menu's */
  run(strategy = this.#workspace.program.strategy) {
    this.#step.pause();
    this.#drawing.fit();
    [this.#awaitingStrokes, this.#awaitingRun, this.#hasRunBegun] = [true, false, false];
    this.#socket.send({ type: "run", ...this.#workspace.program, strategy });
  }

  /** Says what a link needs, to show what is showing now. */
  describe() {
    const view = this.#tabs.selected;
    return { view, strategies: this.#reports.get(view)?.strategies?.replaceAll(" ", "") };
  }

  /** @param {Link} link whose program is open */
  follow({ view = "drawing", strategies, run }) {
    const report = this.#reports.get(view);
    if (strategies && report?.strategies !== undefined) report.strategies = strategies;
    this.#tabs.show(view);
    if (run !== "1") return;
    this.run();
    [this.#awaitingStrokes, this.#awaitingRun] = [false, true];
  }

  /** Choosing a view brings it up to date, unless that would stop a program that is running. */
  #selected() {
    this.#step.pause();
    this.#workspace.editor.mark("current", null);
    this.#step.point();
    if (document.body.dataset.activity === "idle") this.#refresh();
    // In a narrow window the view is below the program. scrollIntoView would scroll a page around this one too.
    scrollBy(0, Math.max(find("view-pane", HTMLElement).getBoundingClientRect().bottom - innerHeight, 0));
  }

  #refresh() {
    const report = this.#reports.get(this.#tabs.selected);
    if (report && !report.freshness.isFresh) report.start();
  }
}
