// The Compare view: one program under several strategies, and why they differ.

import { find, link, make } from "./dom.js";
import { Freshness } from "./freshness.js";
import { strategiesIn } from "./strategy.js";

/** @import { Comparison, Place, Reason, Row } from "./protocol.js" */
/** @import { Socket } from "./socket.js" */
/** @import { Workspace } from "./workspace.js" */

export class Compare {
  #strategies = find("strategies", HTMLInputElement);
  #socket;
  #editor;
  #runUnder;

  /**
   * @param {Socket} socket
   * @param {Workspace} workspace
   * @param {(strategy: string) => void} runUnder
   */
  constructor(socket, workspace, runUnder) {
    this.#runUnder = runUnder;
    this.#socket = socket;
    this.#editor = workspace.editor;
    this.freshness = new Freshness(workspace, "compare");
    let language = "";
    workspace.addEventListener("open", () => {
      if (workspace.language.name !== language) this.strategies = workspace.language.compared?.join(", ") ?? "";
      language = workspace.language.name;
    });
    find("compare-form", HTMLFormElement).addEventListener("submit", (event) => {
      event.preventDefault();
      this.start();
    });
    socket.on("comparison", (comparison) => this.#show(comparison));
  }

  /** What is in the field. */
  get strategies() {
    return this.#strategies.value;
  }

  set strategies(text) {
    this.#strategies.value = text;
  }

  start() {
    this.#socket.send({ type: "compare", strategies: strategiesIn(this.strategies), ...this.freshness.ask() });
  }

  /** @param {Comparison} comparison */
  #show({ strategies, agree, verdict, reasons, rows, operands, notes }) {
    this.freshness.answered();
    const summary = make("div", { className: agree ? "verdict agreed" : "verdict" }, make("b", {}, verdict));
    summary.append(...(reasons ?? []).map((reason) => this.#describe(reason)));
    const panel = find("comparison", HTMLElement);
    panel.replaceChildren(summary, this.#table(["", ...strategies], rows));
    if (operands) panel.append(this.#table(["times evaluated", ...strategies], operands));
    panel.append(...(notes ?? []).map((note) => make("p", { className: "note" }, note)));
    this.#editor.mark("current", reasons?.[0].findings?.[0].place);
  }

  /** @param {Reason} reason */
  #describe({ findings, evidence, strategy }) {
    const sentences = (findings ?? []).map(({ text, place }) => make("p", {}, text, " ", place ? this.#linkTo(place, `Show line ${place.line}`) : ""));
    // An exception names a position, which is good only for the text that was compared.
    const { revision } = this.#editor;
    const run = () => (revision === this.#editor.revision ? this.#runUnder(strategy) : this.start());
    const proof = evidence && make("p", { className: "evidence" }, evidence, " ", strategy ? link("Run it this way", run) : "");
    return make("div", { className: "reason" }, ...sentences, proof);
  }

  /**
   * @param {string[]} names of the columns
   * @param {Row[]} rows
   */
  #table(names, rows) {
    const headings = names.map((name) => make("th", { scope: "col" }, name));
    const body = rows.map(({ label: { text, place }, cells }) =>
      make(
        "tr",
        {},
        make("th", { scope: "row" }, place ? this.#linkTo(place, text) : text),
        ...cells.map((cell) => make("td", {}, make("div", {}, cell))),
      ),
    );
    return make("table", {}, make("thead", {}, make("tr", {}, ...headings)), make("tbody", {}, ...body));
  }

  /**
   * @param {Place} place
   * @param {string} text
   */
  #linkTo(place, text) {
    return link(text, () => this.#editor.goTo("current", place));
  }
}
