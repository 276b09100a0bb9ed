// Keeps the canvas up to date without ever holding the page up, however many marks there are.
//
// Marks are painted on a layer for a few milliseconds a frame. When the view changes, a new layer is
// started behind the scenes, and the old one is shown moved and scaled until the new one catches up.

import { contextOf, Layer, prepare, tracePath } from "./layer.js";
import { FRESH_PAPER, radians, spineOf } from "./picture.js";
import { View } from "./view.js";

/** @import { Picture } from "./picture.js" */
/** @import { Pose } from "./protocol.js" */

const FRAME_BUDGET = 12; // milliseconds
const MARKS_PER_BATCH = 256;
const TURTLE_OUTLINE = [[0, -13], [8, 7], [0, 3], [-8, 7]];

export class Painter {
  view = new View(0, 0);
  /** The index of the mark to point out, or -1. */
  selected = -1;
  /** How many marks to show. It is finite during a replay. */
  limit = Infinity;
  /** @type {Layer | null} The layer that is being shown. */
  #front = null;
  /** @type {Layer | null} The layer that is being painted, which may be the same. */
  #back = null;
  #scheduled = false;
  #context;
  #picture;

  /**
   * @param {HTMLCanvasElement} canvas
   * @param {Picture} picture
   */
  constructor(canvas, picture) {
    this.#context = contextOf(canvas);
    this.#picture = picture;
  }

  /**
   * Notes that only the first marks are as they were painted.
   * @param {number} count
   */
  keep(count) {
    if (count === 0 || (this.#back?.painted ?? 0) > count) this.#back = null;
    if (this.selected >= count) this.selected = -1;
  }

  /** Asks for the canvas to be brought up to date. */
  refresh() {
    if (this.#scheduled) return;
    this.#scheduled = true;
    requestAnimationFrame(() => {
      this.#scheduled = false;
      if (this.view.width > 0 && this.view.height > 0) this.#frame();
    });
  }

  #frame() {
    const { marks, background } = this.#picture;
    const end = Math.min(marks.length, this.limit);
    const back = this.#back?.view === this.view ? this.#back : new Layer(this.view, background);
    this.#back = back;
    for (const start = performance.now(); back.painted < end && performance.now() - start < FRAME_BUDGET; ) {
      back.paint(marks, MARKS_PER_BATCH, end);
    }
    if (!this.#front || back.painted >= Math.min(this.#front.painted, end)) this.#front = back;
    this.#compose(this.#front);
    this.#context.canvas.ariaBusy = String(back.painted < end);
    if (back.painted < end) this.refresh();
  }

  /** @param {Layer} layer */
  #compose(layer) {
    const { marks, background, turtles } = this.#picture;
    const context = this.#context;
    const zoom = this.view.scale / layer.view.scale / devicePixelRatio;
    const [left, top] = this.view.toPixels(...layer.view.toSteps(0, 0));
    // Until the turtle leaves a trace, the page's own colour shows, which may be dark.
    const untouched = marks.length === 0 && background === FRESH_PAPER;
    prepare(context, this.view, untouched ? "transparent" : background);
    if (!untouched) context.drawImage(layer.canvas, left, top, layer.canvas.width * zoom, layer.canvas.height * zoom);
    if (this.selected >= 0) this.#pointOut(spineOf(marks[this.selected]));
    const replayed = this.limit < marks.length && marks[this.limit - 1];
    if (replayed) {
      const { x1, y1, x2, y2 } = replayed;
      this.#drawTurtle({ x: x2, y: y2, heading: (Math.atan2(x2 - x1, y2 - y1) * 180) / Math.PI, shown: true });
    } else {
      for (const turtle of turtles) if (turtle.shown) this.#drawTurtle(turtle);
    }
  }

  /** @param {number[]} spine */
  #pointOut(spine) {
    const context = this.#context;
    context.beginPath();
    tracePath(context, this.view, spine);
    context.strokeStyle = "#ffb400a0";
    context.lineWidth = 10;
    context.stroke();
  }

  /** @param {Pose} pose */
  #drawTurtle({ x, y, heading }) {
    const context = this.#context;
    context.save();
    context.translate(...this.view.toPixels(x, y));
    context.rotate(radians(heading));
    context.beginPath();
    for (const [left, top] of TURTLE_OUTLINE) context.lineTo(left, top);
    context.closePath();
    Object.assign(context, { fillStyle: "#17785a", strokeStyle: "#ffffff", lineWidth: 3 });
    context.stroke();
    context.fill();
    context.restore();
  }
}
