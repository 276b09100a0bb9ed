// An off-screen canvas on which a picture is painted for one view, a few marks at a time.

import { lengthOf, radians } from "./picture.js";

/** @import { Mark } from "./picture.js" */
/** @import { Ink } from "./protocol.js" */
/** @import { View } from "./view.js" */

/** Long paths are slow to stroke, since every crossing in them must be worked out. */
const STROKES_PER_PATH = 32;
const THINNEST = 0.6; // pixels

export class Layer {
  canvas = document.createElement("canvas");
  /** How many marks have been painted. */
  painted = 0;
  #context = contextOf(this.canvas);
  /** @type {Mark | null} The last stroke, and how many steps the pen had come since its dashes began. */
  #last = null;
  #phase = 0;

  /**
   * @param {View} view
   * @param {string} background
   */
  constructor(view, background) {
    this.view = view;
    prepare(this.#context, view, background);
  }

  /**
   * Paints about so many more marks, but none from an index on.
   * @param {Mark[]} marks
   * @param {number} count
   * @param {number} end
   */
  paint(marks, count, end) {
    const context = this.#context;
    for (const enough = Math.min(this.painted + count, end); this.painted < enough; ) {
      const first = marks[this.painted];
      this.#dip(first.ink);
      context.beginPath();
      if (isStroke(first)) {
        this.#paintStrokes(marks, end);
      } else {
        this.#paintShape(first);
        this.painted++;
      }
    }
    // Reading a pixel makes the browser do the work now, so that the caller can time it.
    context.getImageData(0, 0, 1, 1);
  }

  /** @param {Ink} ink */
  #dip({ color, width, on, off, reverse }) {
    const { scale } = this.view;
    const context = this.#context;
    context.strokeStyle = context.fillStyle = color;
    context.lineWidth = Math.max(width * scale, THINNEST);
    context.setLineDash(off > 0 && (on + off) * scale >= 1 ? [on * scale, off * scale] : []);
    context.globalCompositeOperation = reverse ? "difference" : "source-over";
  }

  /**
   * Paints the next strokes that can share a path. A canvas starts its dashes afresh with each path,
   * so it is told how far they have come.
   * @param {Mark[]} marks
   * @param {number} end
   */
  #paintStrokes(marks, end) {
    const first = marks[this.painted];
    const { on, off, reverse } = first.ink;
    const last = this.#last;
    if (!(last && joins(last, first) && last.ink.on === on && last.ink.off === off)) this.#phase = 0;
    this.#context.lineDashOffset = off > 0 ? (this.#phase % (on + off)) * this.view.scale : 0;
    // A chain of reversing strokes is never parted, or its ends would cancel. The server keeps it short.
    const most = reverse ? end : Math.min(end, this.painted + STROKES_PER_PATH);
    let mark = first;
    this.#trace(mark, false);
    while (++this.painted < most && canFollow(mark, marks[this.painted])) {
      const joined = joins(mark, marks[this.painted]);
      mark = marks[this.painted];
      this.#trace(mark, joined);
    }
    this.#last = mark;
    this.#context.stroke();
  }

  /**
   * Adds a line or arc to the path.
   * @param {Mark} mark
   * @param {boolean} joined whether it goes on from the end of the path
   */
  #trace(mark, joined) {
    const { x1, y1, x2, y2, shape, ink } = mark;
    const context = this.#context;
    if (ink.off > 0) this.#phase += lengthOf(mark);
    if (!joined) tracePath(context, this.view, [x1, y1]);
    if (shape?.arc) {
      const [x, y, radiusX, radiusY, start, sweep] = shape.arc;
      const { scale } = this.view;
      const from = radians(start - 90); // A canvas counts from the right, and a turtle from the top.
      context.ellipse(...this.view.toPixels(x, y), radiusX * scale, radiusY * scale, 0, from, from + radians(sweep), sweep < 0);
    } else {
      context.lineTo(...this.view.toPixels(x2, y2));
    }
  }

  /** @param {Mark} mark */
  #paintShape({ x1, y1, shape }) {
    const context = this.#context;
    if (shape?.rings) {
      for (const ring of shape.rings) tracePath(context, this.view, ring);
      context.fill(shape.solid ? "nonzero" : "evenodd");
    } else if (shape?.text) {
      context.save();
      context.translate(...this.view.toPixels(x1, y1));
      context.rotate(radians(shape.turn ?? 0));
      context.font = `${(shape.height ?? 0) * this.view.scale}px monospace`;
      context.fillText(shape.text, 0, 0);
      context.restore();
    }
  }
}

/** @param {Mark} mark */
function isStroke({ shape }) {
  return !shape || Boolean(shape.arc);
}

/** @param {Mark} mark */
function isDot({ x1, y1, x2, y2, shape }) {
  return !shape && x1 === x2 && y1 === y2;
}

/**
 * @param {Mark} before
 * @param {Mark} after
 */
function joins(before, after) {
  return before.x2 === after.x1 && before.y2 === after.y1;
}

/**
 * Reports whether two strokes may be in one path. In one path, reversing strokes would not cancel
 * where they cross, and dashes would start from the same place in their pattern after every gap.
 * @param {Mark} before
 * @param {Mark} after
 */
function canFollow(before, after) {
  const { off, reverse } = after.ink;
  if (before.ink !== after.ink || !isStroke(after)) return false;
  if (reverse && (isDot(before) || isDot(after))) return false;
  return joins(before, after) || (off === 0 && !reverse);
}

/** @param {HTMLCanvasElement} canvas */
export function contextOf(canvas) {
  const context = canvas.getContext("2d", { willReadFrequently: true });
  if (!context) throw new Error("this browser cannot draw on a canvas");
  return context;
}

/**
 * Sizes a canvas for a view, in the screen's own pixels, and fills it.
 * @param {CanvasRenderingContext2D} context
 * @param {View} view
 * @param {string} background
 */
export function prepare(context, view, background) {
  context.canvas.width = Math.ceil(view.width * devicePixelRatio);
  context.canvas.height = Math.ceil(view.height * devicePixelRatio);
  context.fillStyle = background;
  context.fillRect(0, 0, context.canvas.width, context.canvas.height);
  context.scale(devicePixelRatio, devicePixelRatio);
  context.lineCap = context.lineJoin = "round";
}

/**
 * Adds a line through some points to the path.
 * @param {CanvasRenderingContext2D} context
 * @param {View} view
 * @param {number[]} points x and y in turn
 */
export function tracePath(context, view, points) {
  const [left, top] = view.toPixels(points[0], points[1]);
  context.moveTo(left - 0.01, top); // A line of no length would not be painted, but is a dot.
  for (let at = 2; at < points.length; at += 2) context.lineTo(...view.toPixels(points[at], points[at + 1]));
}
