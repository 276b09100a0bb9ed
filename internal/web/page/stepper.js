// The Step view. The tab records a run, and then shows whichever step the page asks for.

import { button, find, parseSVG } from "./dom.js";
import { Figure } from "./figure.js";
import { Freshness } from "./freshness.js";

/** @import { Move, Recording, Step } from "./protocol.js" */
/** @import { Socket } from "./socket.js" */
/** @import { Workspace } from "./workspace.js" */

/** The page's content security policy allows no style attribute, so this one becomes a class. */
const REVERSING_STYLE = 'style="mix-blend-mode:difference"';

export class Stepper {
  #slider = find("slider", HTMLInputElement);
  #environment = new Figure(find("environment", HTMLElement));
  #back = button("back", () => this.#go({ from: this.#at - 1 }));
  #play = button("play", () => (this.#playing ? this.pause() : this.#startPlaying()));
  #toLine = button("to-line", () => this.#go({ from: this.#at, by: "line", line: this.#line }));
  #onwards = [
    button("forward", () => this.#go({ from: this.#at + 1 })),
    button("over", () => this.#go({ from: this.#at, by: "over" })),
    button("out", () => this.#go({ from: this.#at, by: "out" })),
  ];
  /** @type {Recording | null} */
  #recording = null;
  /** @type {Step | null} */
  #step = null;
  /** @type {Move | null} Only one move is asked for at a time, so a dragged slider builds up no queue. */
  #asked = null;
  /** @type {Move | null} */
  #next = null;
  #playing = false;
  #timer = 0;
  #line = 1;
  #socket;
  #editor;

  /**
   * @param {Socket} socket
   * @param {Workspace} workspace
   */
  constructor(socket, workspace) {
    this.#socket = socket;
    this.#editor = workspace.editor;
    this.freshness = new Freshness(workspace, "step");
    this.#unload();
    button("record", () => this.start());
    this.#slider.addEventListener("input", () => this.#go({ from: this.#at }));
    for (const type of ["selectionchange", "focusout"]) document.addEventListener(type, () => this.#followCaret());
    workspace.addEventListener("change", () => this.pause());
    workspace.addEventListener("session", () => this.#unload());
    socket.on("recording", (recording) => this.#load(recording));
    socket.on("step", (step) => this.#arrive(step));
  }

  start() {
    this.pause();
    this.#socket.send({ type: "record", ...this.freshness.ask() });
  }

  pause() {
    clearTimeout(this.#timer);
    this.#playing = false;
    this.#play.textContent = "Play";
  }

  /** Marks the step in the editor. */
  point() {
    if (!find("step", HTMLElement).hidden) this.#editor.mark("current", this.#step?.place);
  }

  get #at() {
    return this.#slider.valueAsNumber;
  }

  /** The number of the step that says how the run ended. */
  get #end() {
    return (this.#recording?.steps ?? 0) + 1;
  }

  #followCaret() {
    this.#line = this.#editor.caretLine;
    this.#toLine.textContent = `To line ${this.#line}`;
  }

  /** @param {Recording} recording */
  #load(recording) {
    this.freshness.answered();
    this.#recording = recording;
    this.#environment.reset();
    this.#slider.max = String(this.#end);
    this.#go({ from: 1 });
  }

  #unload() {
    this.pause();
    this.#recording = this.#step = this.#asked = this.#next = null;
    this.#environment.say("Go through the program a step at a time, with its environment drawn here.");
    find("sentence", HTMLElement).textContent = find("step-count", HTMLElement).textContent = "";
    showDrawing("");
    showOutput("");
    this.#enableControls();
  }

  #startPlaying() {
    this.#playing = true;
    this.#play.textContent = "Pause";
    this.#ask({ from: this.#at === this.#end ? 1 : this.#at + 1 });
  }

  /** @param {Move} move that the user makes, which ends the playing */
  #go(move) {
    this.pause();
    this.#ask(move);
  }

  /** @param {Move} move */
  #ask(move) {
    this.#slider.valueAsNumber = move.from;
    this.#enableControls();
    if (this.#asked) {
      this.#next = move;
      return;
    }
    this.#asked = move;
    this.#socket.send({ type: "step", move });
  }

  /** @param {Step} step */
  #arrive(step) {
    const [asked, next] = [this.#asked, this.#next];
    this.#asked = this.#next = null;
    if (step.number > 0) this.#show(step);
    else if (asked?.by === "line") find("sentence", HTMLElement).textContent = `From here on, the run does not come to line ${asked.line}.`;
    if (next) {
      this.#ask(next);
    } else if (this.#playing && this.#at < this.#end) {
      this.#timer = setTimeout(() => this.#ask({ from: this.#at + 1 }), Number(find("pace", HTMLSelectElement).value));
    } else {
      this.pause();
    }
  }

  /** @param {Step} step */
  #show(step) {
    if (!this.#recording) return;
    const { steps, cutOff } = this.#recording;
    const count = step.number > steps ? (cutOff ? "cut off" : "end") : `${step.number} of ${steps}${cutOff ? "+" : ""}`;
    find("step-count", HTMLElement).textContent = this.#slider.ariaValueText = count;
    find("sentence", HTMLElement).textContent = step.sentence;
    this.#slider.valueAsNumber = step.number;
    if (step.drawing !== this.#step?.drawing) showDrawing(step.drawing);
    showOutput(step.output);
    if (step.diagram === "") this.#environment.say("There is no environment to draw.");
    else if (step.diagram !== this.#step?.diagram) this.#environment.show(step.diagram, currentFrame);
    this.#step = step;
    this.#enableControls();
    this.point();
  }

  #enableControls() {
    const idle = this.#recording === null;
    this.#slider.disabled = this.#play.disabled = this.#toLine.disabled = idle;
    this.#back.disabled = idle || this.#at === 1;
    for (const control of this.#onwards) control.disabled = idle || this.#at === this.#end;
    if (document.activeElement?.matches("#step :disabled")) this.#slider.focus();
  }
}

/** @param {Element} diagram */
function currentFrame(diagram) {
  return [...diagram.querySelectorAll("text.fill-blue")].find((text) => text.textContent === "current");
}

/** @param {string} svg */
function showDrawing(svg) {
  const box = find("step-drawing", HTMLElement);
  box.hidden = svg === "";
  if (svg !== "") box.replaceChildren(parseSVG(svg.replaceAll(REVERSING_STYLE, 'class="reversing"')));
}

/** @param {string} text */
function showOutput(text) {
  const box = find("step-output", HTMLElement);
  box.hidden = text === "";
  box.textContent = text;
  box.scrollTop = box.scrollHeight;
}
