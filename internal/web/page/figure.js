// A picture from the tab, in a box where it can be scrolled, dragged, zoomed and fitted.

import { make, parseSVG } from "./dom.js";

const ZOOM_STEP = 1.3;
const LARGEST = 3;
/** A figure shrinks by itself to fit, but not so far that it cannot be read. */
const READABLE = 0.7;

export class Figure {
  #box = make("div", { className: "viewport", tabIndex: 0 });
  #controls;
  /** @type {Element | null} */
  #svg = null;
  /** @type {Element | null} the part to keep in view */
  #subject = null;
  #size = { width: 1, height: 1 };
  /** @type {number | "readable" | "whole"} */
  #zoom = "readable";

  /** @param {HTMLElement} container */
  constructor(container) {
    /** @type {Record<string, () => void>} */
    const actions = { "-": () => this.#zoomBy(1 / ZOOM_STEP), 0: () => this.#fit(), "+": () => this.#zoomBy(ZOOM_STEP) };
    actions["="] = actions["+"];
    this.#controls = make(
      "span",
      { className: "joined", hidden: true },
      make("button", { ariaLabel: "Zoom out", title: "Zoom out (−)", onclick: actions["-"] }, "−"),
      make("button", { className: "fit", title: "Show all of it (0)", onclick: actions[0] }, "Fit"),
      make("button", { ariaLabel: "Zoom in", title: "Zoom in (+)", onclick: actions["+"] }, "+"),
    );
    container.append(this.#box, this.#controls);
    this.#box.addEventListener("keydown", (event) => {
      if (!event.ctrlKey && !event.metaKey) actions[event.key]?.();
    });
    this.#box.addEventListener("wheel", (event) => this.#onWheel(event), { passive: false });
    this.#box.addEventListener("pointermove", (event) => {
      if (event.pointerType === "mouse" && event.buttons === 1) this.#box.scrollBy(-event.movementX, -event.movementY);
    });
    new ResizeObserver(() => this.#layOut()).observe(container);
  }

  /** Forgets how the last picture was zoomed and scrolled. */
  reset() {
    this.#zoom = "readable";
    this.#box.scrollTo(0, 0);
  }

  /**
   * @param {string} svg
   * @param {(svg: Element) => Element | null | undefined} findSubject
   */
  show(svg, findSubject) {
    const { scrollLeft, scrollTop } = this.#box;
    this.#svg = parseSVG(svg);
    this.#subject = findSubject(this.#svg) ?? null;
    this.#size = { width: Number(this.#svg.getAttribute("width")), height: Number(this.#svg.getAttribute("height")) };
    this.#box.replaceChildren(this.#svg);
    this.#controls.hidden = false;
    this.#resize();
    this.#box.scrollTo(scrollLeft, scrollTop);
    this.#layOut();
  }

  /** @param {string} text to show in place of a picture */
  say(text) {
    this.#svg = this.#subject = null;
    this.#box.replaceChildren(make("p", { className: "empty" }, text));
    this.#controls.hidden = true;
  }

  get #scale() {
    if (typeof this.#zoom === "number") return this.#zoom;
    return this.#zoom === "whole" ? this.#wholeScale : Math.max(Math.min(this.#box.clientWidth / this.#size.width, 1), READABLE);
  }

  get #wholeScale() {
    return Math.min(this.#box.offsetWidth / this.#size.width, this.#box.offsetHeight / this.#size.height, 1);
  }

  #resize() {
    const scale = this.#scale;
    for (const [side, length] of Object.entries(this.#size)) this.#svg?.setAttribute(side, String(Math.floor(length * scale)));
  }

  /** Brings the subject to the middle, if it is not well in view. */
  #layOut() {
    this.#resize();
    if (!this.#subject) return;
    const [subject, view] = [this.#subject.getBoundingClientRect(), this.#box.getBoundingClientRect()];
    if (subject.left < view.left || subject.right > view.right) {
      this.#box.scrollLeft += (subject.left + subject.right - view.left - view.right) / 2;
    }
    if (subject.top < view.top || subject.bottom > view.bottom - view.height / 5) {
      this.#box.scrollTop += subject.top - view.top - view.height / 3;
    }
  }

  #fit() {
    this.#zoom = "whole";
    this.#resize();
  }

  /**
   * Zooms so that one point of the picture stays where it is: the middle of the box, unless it says.
   * @param {number} factor
   * @param {{x: number, y: number}} [point] in the window
   */
  #zoomBy(factor, point) {
    if (!this.#svg) return;
    const [view, before] = [this.#box.getBoundingClientRect(), this.#svg.getBoundingClientRect()];
    const { x, y } = point ?? { x: view.left + view.width / 2, y: this.#box.scrollTop === 0 ? before.top : view.top + view.height / 2 };
    this.#zoom = Math.min(Math.max(this.#scale * factor, Math.min(this.#wholeScale, READABLE)), LARGEST);
    this.#resize();
    const after = this.#svg.getBoundingClientRect();
    const grown = after.width / before.width;
    this.#box.scrollBy(after.left + (x - before.left) * grown - x, after.top + (y - before.top) * grown - y);
  }

  /** @param {WheelEvent} event which has ctrlKey set by a pinch, too */
  #onWheel(event) {
    if (!event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    this.#zoomBy(ZOOM_STEP ** Math.min(Math.max(-event.deltaY / 50, -1), 1), { x: event.clientX, y: event.clientY });
  }
}
