// The Reduce view: evaluation as substitution, a step to a line, with a column for each strategy.

import { button, find, link, make } from "./dom.js";
import { Freshness } from "./freshness.js";
import { strategiesIn } from "./strategy.js";

/** @import { Reduction, ReductionColumn, ReductionLine } from "./protocol.js" */
/** @import { Socket } from "./socket.js" */
/** @import { Workspace } from "./workspace.js" */

/** The width of a character of the reductions, and the margins beside them, in pixels. */
const [CHARACTER, MARGINS] = [8.2, 48];
/** How many colours views.css has for operands that are shared. */
const TINTS = 4;

export class Reduce {
  #strategies = find("reduce-strategies", HTMLInputElement);
  #brief = find("brief", HTMLInputElement);
  #panel = find("reduction", HTMLElement);
  #socket;
  #editor;

  /**
   * @param {Socket} socket
   * @param {Workspace} workspace
   */
  constructor(socket, workspace) {
    this.#socket = socket;
    this.#editor = workspace.editor;
    this.freshness = new Freshness(workspace, "reduce");
    find("reduce-form", HTMLFormElement).addEventListener("submit", (event) => {
      event.preventDefault();
      this.start();
    });
    this.#brief.addEventListener("change", () => this.start());
    button("handout", () => socket.send({ type: "handout", ...this.#options(), ...workspace.program }));
    socket.on("reduction", (reduction) => this.#show(reduction));
  }

  /** What is in the field. */
  get strategies() {
    return this.#strategies.value;
  }

  set strategies(text) {
    this.#strategies.value = text;
  }

  start() {
    this.#socket.send({ type: "reduce", ...this.#options(), ...this.freshness.ask() });
  }

  #options() {
    const width = Math.floor((this.#panel.clientWidth - MARGINS) / CHARACTER);
    return { strategies: strategiesIn(this.strategies), brief: this.#brief.checked, width };
  }

  /** @param {Reduction} reduction */
  #show({ columns, problem }) {
    this.freshness.answered();
    const count = Math.max(0, ...(columns ?? []).map(({ reductions }) => reductions?.length ?? 0));
    if (!columns || (count === 0 && !columns.some(({ note, failure }) => note || failure))) {
      this.#panel.replaceChildren(make("p", { className: "empty" }, problem || "The program has no expression to reduce, only definitions."));
      return;
    }
    const row = (/** @type {(column: ReductionColumn) => Node[]} */ cell) => make("tr", {}, ...columns.map((column) => make("td", {}, ...cell(column))));
    const rows = Array.from({ length: count }, (_, index) =>
      row(({ reductions }) => {
        const { lines, length } = reductions?.[index] ?? {};
        return [...(lines ?? []).map(describeLine), make("p", { className: "note" }, length ?? "")];
      }),
    );
    const headings = make("tr", {}, ...columns.map(({ strategy }) => make("th", { scope: "col" }, strategy)));
    const body = make("tbody", {}, ...rows, row((column) => this.#describeEnding(column)));
    this.#panel.replaceChildren(make("table", {}, make("thead", { hidden: columns.length === 1 }, headings), body));
  }

  /** @param {ReductionColumn} column */
  #describeEnding({ note, failure }) {
    if (!failure) return note ? [make("p", { className: "verdict" }, note)] : [];
    const { text, place } = failure;
    const where = this.#editor.holds(place) ? link(`Show line ${place.line}`, () => this.#editor.goTo("error", place)) : "";
    return [make("p", { className: "failure" }, text, where)];
  }
}

/** @param {ReductionLine} line */
function describeLine({ kind, pieces }) {
  const spans = (pieces ?? []).map(({ text, next, shared }) => {
    const piece = make(next ? "mark" : "span", {}, text);
    if (shared) piece.className = `shared tint-${shared % TINTS}`;
    return piece;
  });
  return make("div", { className: `line ${kind}` }, ...spans);
}
