// The Drawing view: its buttons, and what the pointer and the keys do to the canvas.

import { fromBase64 } from "./base64.js";
import { button, download, find, link, make } from "./dom.js";
import { Painter } from "./painter.js";
import { Picture } from "./picture.js";
import { View } from "./view.js";

/** @import { Editor } from "./editor.js" */
/** @import { DrawingUpdate, State } from "./protocol.js" */
/** @import { Socket } from "./socket.js" */

const ZOOM_STEP = 1.4;
const PAN_STEP = 40; // pixels
/** How near a click must be to a stroke, and how far the pointer may slip during it, in pixels. */
const REACH = 6;
/** A drawing that outgrows the canvas gets this much room, so that it is not refitted every frame. */
const ROOM_TO_GROW = 1.4;
const HINT = "Drag to pan, scroll to zoom, and click a stroke to see the line that drew it.";

export class Drawing {
  #canvas = find("canvas", HTMLCanvasElement);
  #picture = new Picture();
  #painter = new Painter(this.#canvas, this.#picture);
  #replayButton = button("replay", () => (this.#painter.limit < Infinity ? this.#endReplay() : this.#replay()));
  /** Whether the view follows the drawing. It does until the user zooms or pans. */
  #following = true;
  #running = false;
  #replayFrame = 0;
  #saveButtons;
  #editor;

  /**
   * @param {Socket} socket
   * @param {Editor} editor
   */
  constructor(socket, editor) {
    this.#editor = editor;
    this.#saveButtons = [
      button("save-svg", () => socket.send({ type: "download", format: "svg" })),
      button("save-png", () => socket.send({ type: "download", format: "png" })),
    ];
    button("zoom-in", () => this.#look(this.#painter.view.zoomed(ZOOM_STEP)));
    button("zoom-out", () => this.#look(this.#painter.view.zoomed(1 / ZOOM_STEP)));
    button("fit", () => this.fit());
    socket.on("drawing", (update) => this.#update(update));
    socket.on("state", (state) => this.#setState(state));
    socket.on("download", ({ name, contents }) => download(name, fromBase64(contents)));
    this.#canvas.addEventListener("keydown", (event) => this.#onKey(event));
    this.#canvas.addEventListener("wheel", (event) => this.#onWheel(event), { passive: false });
    this.#canvas.addEventListener("pointerdown", (event) => this.#onPress(event));
    new ResizeObserver(() => this.#resize()).observe(this.#canvas);
    this.#select(-1);
  }

  /** Fits the view to the drawing, and follows it from now on. */
  fit() {
    this.#look(this.#painter.view.fitted(this.#picture.bounds));
    this.#following = true;
  }

  /** @param {View} view */
  #look(view) {
    this.#painter.view = view;
    this.#following = false;
    this.#painter.refresh();
  }

  #resize() {
    const { clientWidth, clientHeight } = this.#canvas;
    if (clientWidth === 0) return; // Another view is showing.
    const { x, y, scale } = this.#painter.view;
    this.#painter.view = new View(clientWidth, clientHeight, x, y, scale);
    if (this.#following) this.fit();
    this.#painter.refresh();
  }

  /** @param {DrawingUpdate} update */
  #update(update) {
    const painter = this.#painter;
    this.#endReplay();
    this.#picture.update(update);
    if (painter.selected >= update.keep) this.#select(-1);
    painter.keep(update.keep);
    const { bounds, marks } = this.#picture;
    if (this.#following && !(bounds && painter.view.shows(bounds))) painter.view = painter.view.fitted(bounds, ROOM_TO_GROW);
    const count = `${marks.length.toLocaleString("en")} stroke${marks.length === 1 ? "" : "s"}`;
    find("stroke-count", HTMLElement).textContent = marks.length > 0 ? count : "";
    find("nothing-drawn", HTMLElement).hidden = marks.length > 0;
    painter.refresh();
  }

  /** @param {State} state */
  #setState({ activity }) {
    if (this.#running && activity === "idle" && this.#following) this.fit();
    this.#running = activity !== "idle";
    for (const control of [this.#replayButton, ...this.#saveButtons]) {
      // A download is itself a job, and must not take the focus from its own button.
      control.disabled = this.#picture.marks.length === 0 || (this.#running && control !== document.activeElement);
    }
  }

  #replay() {
    const total = this.#picture.marks.length;
    const duration = Math.min(Math.max(total * 40, 1000), 6000);
    const start = performance.now();
    const frame = () => {
      this.#painter.limit = Math.floor((total * (performance.now() - start)) / duration);
      this.#painter.refresh();
      if (this.#painter.limit < total) this.#replayFrame = requestAnimationFrame(frame);
      else this.#endReplay();
    };
    this.#select(-1);
    this.#painter.keep(0);
    this.#replayButton.textContent = "Skip";
    frame();
  }

  #endReplay() {
    cancelAnimationFrame(this.#replayFrame);
    this.#replayButton.textContent = "Replay";
    this.#painter.limit = Infinity;
    this.#painter.refresh();
  }

  /**
   * Points out a mark and the source that drew it.
   * @param {number} index or -1 for none
   */
  #select(index) {
    const place = this.#picture.marks[index]?.place;
    const footer = find("stroke-source", HTMLElement);
    this.#painter.selected = index;
    this.#painter.refresh();
    this.#editor.mark("current", place);
    if (!place) {
      footer.replaceChildren(index < 0 ? HINT : "Code that the program built drew this.");
      return;
    }
    const { line, revision, excerpt } = place;
    const goTo = link(`Line ${line}`, () => this.#editor.goTo("current", place));
    const elsewhere = revision === 0 ? "At the console" : `Line ${line}, before it was edited`;
    footer.replaceChildren(this.#editor.holds(place) ? goTo : elsewhere, make("code", {}, excerpt));
  }

  /** @param {KeyboardEvent} event */
  #onKey(event) {
    const { view, selected } = this.#painter;
    const last = this.#picture.marks.length - 1;
    const action = {
      ArrowLeft: () => this.#look(view.dragged(PAN_STEP, 0)),
      ArrowRight: () => this.#look(view.dragged(-PAN_STEP, 0)),
      ArrowUp: () => this.#look(view.dragged(0, PAN_STEP)),
      ArrowDown: () => this.#look(view.dragged(0, -PAN_STEP)),
      "+": () => this.#look(view.zoomed(ZOOM_STEP)),
      "=": () => this.#look(view.zoomed(ZOOM_STEP)),
      "-": () => this.#look(view.zoomed(1 / ZOOM_STEP)),
      0: () => this.fit(),
      n: () => this.#select(Math.min(selected + 1, last)),
      p: () => this.#select(selected > 0 ? selected - 1 : last),
    }[event.key];
    if (!action || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    action();
  }

  /** @param {WheelEvent} event */
  #onWheel(event) {
    event.preventDefault();
    const notches = Math.min(Math.max(-event.deltaY / (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 150 : 4), -1), 1);
    this.#look(this.#painter.view.zoomed(ZOOM_STEP ** notches, event.offsetX, event.offsetY));
  }

  /**
   * Follows a press until it ends, as a drag or as a click.
   * @param {PointerEvent} press
   */
  #onPress(press) {
    const { view } = this.#painter;
    const [x, y] = view.toSteps(press.offsetX, press.offsetY);
    let dragging = false;
    this.#canvas.setPointerCapture(press.pointerId);
    this.#canvas.onpointermove = (move) => {
      const [right, down] = [move.clientX - press.clientX, move.clientY - press.clientY];
      dragging ||= Math.hypot(right, down) > REACH;
      if (dragging) this.#look(view.dragged(right, down));
    };
    this.#canvas.onpointerup = this.#canvas.onpointercancel = () => {
      this.#canvas.onpointermove = this.#canvas.onpointerup = this.#canvas.onpointercancel = null;
      if (!dragging) this.#select(this.#picture.markAt(x, y, REACH / view.scale));
    };
  }
}
