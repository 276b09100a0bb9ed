// The page's copy of the turtle's drawing. Coordinates are turtle steps, with y upwards.

/** @import { DrawingUpdate, Ink, Place, Pose, Shape } from "./protocol.js" */
/**
 * @typedef {object} Mark A straight line, unless it has a shape.
 * @property {number} x1
 * @property {number} y1
 * @property {number} x2
 * @property {number} y2
 * @property {Ink} ink
 * @property {Place | null} place
 * @property {Shape | undefined} shape
 */

export const FRESH_PAPER = "#ffffff";
const NUMBERS_PER_MARK = 6;
const PIECES_OF_ARC = 72;
/** The width of a label's characters, as a share of their height. */
const LABEL_ADVANCE = 0.6;

export class Picture {
  /** @type {Mark[]} bottom first */
  marks = [];
  background = FRESH_PAPER;
  /** @type {number[] | null} the least x and y, then the greatest */
  bounds = null;
  /** @type {Pose[]} */
  turtles = [{ x: 0, y: 0, heading: 0, shown: true }];

  /** @param {DrawingUpdate} update */
  update({ keep, marks, inks, places, shapes, background, bounds, turtle, others = [] }) {
    Object.assign(this, { background, bounds, turtles: [turtle, ...others] });
    this.marks.length = keep;
    if (!marks || !inks || !places) return;
    for (let at = 0; at < marks.length; at += NUMBERS_PER_MARK) {
      const [x1, y1, x2, y2, ink, place] = marks.slice(at, at + NUMBERS_PER_MARK);
      this.marks.push({ x1, y1, x2, y2, ink: inks[ink], place: places[place], shape: shapes[at / NUMBERS_PER_MARK] });
    }
  }

  /**
   * Gives the index of the mark nearest to a point, the topmost of equals, or -1 if none is in reach.
   * @param {number} x
   * @param {number} y
   * @param {number} reach
   */
  markAt(x, y, reach) {
    let nearest = -1;
    this.marks.forEach((mark, index) => {
      const distance = distanceTo(mark, x, y, reach);
      if (distance <= reach) [nearest, reach] = [index, distance];
    });
    return nearest;
  }
}

/**
 * Gives the line that stands for a mark when it is picked or pointed out, as x and y in turn.
 * @param {Mark} mark
 * @returns {number[]}
 */
export function spineOf({ x1, y1, x2, y2, shape }) {
  if (shape?.text) {
    const height = shape.height ?? 0;
    const turn = radians(shape.turn ?? 0);
    const [across, up] = [Math.cos(turn), -Math.sin(turn)];
    const [x, y] = [x1 - (up * height) / 3, y1 + (across * height) / 3];
    const length = shape.text.length * LABEL_ADVANCE * height;
    return [x, y, x + across * length, y + up * length];
  }
  return shape?.arc ? pointsAlong(shape.arc) : (shape?.rings?.[0] ?? [x1, y1, x2, y2]);
}

/**
 * Gives the length of a line or arc.
 * @param {Mark} mark
 */
export function lengthOf(mark) {
  const spine = spineOf(mark);
  let length = 0;
  for (let at = 2; at < spine.length; at += 2) length += Math.hypot(spine[at] - spine[at - 2], spine[at + 1] - spine[at - 1]);
  return length;
}

/** @param {number[]} arc */
function pointsAlong([x, y, radiusX, radiusY, start, sweep]) {
  const points = [];
  for (let piece = 0; piece <= PIECES_OF_ARC; piece++) {
    const heading = radians(start + (sweep * piece) / PIECES_OF_ARC);
    points.push(x + radiusX * Math.sin(heading), y + radiusY * Math.cos(heading));
  }
  return points;
}

/** @param {number} degrees */
export function radians(degrees) {
  return (degrees * Math.PI) / 180;
}

/**
 * The inside of an area counts as just in reach, so that a line near the point wins over it.
 * @param {Mark} mark
 * @param {number} x
 * @param {number} y
 * @param {number} reach
 */
function distanceTo(mark, x, y, reach) {
  if (mark.shape?.rings) return windingOf(mark.shape.rings, x, y) % (mark.shape.solid ? Infinity : 2) !== 0 ? reach : Infinity;
  const spine = spineOf(mark);
  let least = Infinity;
  for (let at = 0; at + 3 < spine.length; at += 2) {
    const [dx, dy] = [spine[at + 2] - spine[at], spine[at + 3] - spine[at + 1]];
    const [px, py] = [x - spine[at], y - spine[at + 1]];
    const along = Math.min(Math.max((px * dx + py * dy) / (dx * dx + dy * dy) || 0, 0), 1);
    least = Math.min(least, Math.hypot(px - along * dx, py - along * dy));
  }
  return Math.max(least - (mark.shape?.height ?? mark.ink.width) / 2, 0);
}

/**
 * Counts how often some rings go round a point, with one way counting against the other.
 * @param {number[][]} rings
 * @param {number} x
 * @param {number} y
 */
function windingOf(rings, x, y) {
  let winding = 0;
  for (const ring of rings) {
    for (let at = 0, last = ring.length - 2; at < ring.length; last = at, at += 2) {
      const share = (y - ring[at + 1]) / (ring[last + 1] - ring[at + 1]);
      const spansY = ring[at + 1] > y !== ring[last + 1] > y;
      if (spansY && x < ring[at] + share * (ring[last] - ring[at])) winding += ring[at + 1] > y ? 1 : -1;
    }
  }
  return winding;
}
