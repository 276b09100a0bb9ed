// The page's end of the talk with its tab. When the transport ends, so does the tab's session; the
// socket then starts another, and a new "menu" message says so.

import { dismiss, warn } from "./banner.js";
import { Transport } from "./transport.js";

/** @import { Menu, Messages, Request } from "./protocol.js" */
/**
 * @typedef {object} Listener What a transport reports to.
 * @property {(json: string) => void} heard
 * @property {(reason: string, unsent?: Request[]) => void} ended
 */

/** A session that ends sooner than this, having done nothing, is not started again unasked. */
const SHORT_LIFE = 1000; // milliseconds

export class Socket {
  #messages = new EventTarget();
  /** @type {Transport | null} */
  #transport = null;
  /** @type {Request[] | null} what is to be sent once the tab is ready, or null if it is */
  #waiting = [];
  #maxRequest = Infinity;
  #readyAt = 0;
  #hasRun = false;
  /** Why the last session ended, until the console has been told. */
  #loss = "";

  constructor() {
    // A browser may keep a page that was left, to show it again. Its session must not live on.
    addEventListener("pagehide", () => this.#drop("The page was left."));
    addEventListener("pageshow", () => this.#connect());
    document.addEventListener("visibilitychange", () => document.hidden || this.#connect());
    this.#connect();
  }

  /**
   * @template {keyof Messages} Key
   * @param {Key} key
   * @param {(content: Messages[Key]) => void} handle
   */
  on(key, handle) {
    this.#messages.addEventListener(key, (event) => handle(/** @type {CustomEvent} */ (event).detail));
  }

  /** @param {Request} request */
  send(request) {
    if (new TextEncoder().encode(JSON.stringify(request)).length > this.#maxRequest) {
      warn("length", "The text is too long for this page: the limit is 1 MiB. Run it from the command line.");
      return;
    }
    if ("revision" in request && request.text !== "") dismiss("length");
    this.#hasRun ||= request.type === "run" || request.type === "enter";
    if (this.#waiting) {
      this.#waiting.push(request);
      this.#connect();
    } else {
      this.#transport?.send(request);
    }
  }

  #connect() {
    this.#transport ??= new Transport({
      heard: (json) => this.#heard(JSON.parse(json)),
      ended: (reason, unsent) => this.#ended(reason, unsent),
    });
  }

  /** @param {Partial<Messages>} message */
  #heard(message) {
    if (message.menu) this.#begin(message.menu);
    else this.#deliver(message);
  }

  /** @param {Partial<Messages>} message */
  #deliver(message) {
    for (const [key, detail] of Object.entries(message)) this.#messages.dispatchEvent(new CustomEvent(key, { detail }));
  }

  /** @param {Menu} menu */
  #begin(menu) {
    const waiting = this.#waiting ?? [];
    [this.#waiting, this.#maxRequest, this.#readyAt, this.#hasRun] = [null, menu.maxRequest, performance.now(), false];
    if (this.#transport) this.#transport.timeLimit = menu.timeLimit;
    dismiss("connection");
    if (this.#loss) {
      const text = `${this.#loss} The console has started afresh, with nothing defined. Your program is unchanged.\n`;
      this.#deliver({ output: { kind: "notice", text } });
    }
    this.#loss = "";
    this.#deliver({ menu });
    for (const request of waiting) this.send(request);
  }

  /**
   * @param {string} reason
   * @param {Request[]} unsent
   */
  #ended(reason, unsent = []) {
    const wasWorking = !this.#waiting && (this.#hasRun || performance.now() - this.#readyAt > SHORT_LIFE);
    this.#drop(reason);
    this.#waiting = unsent;
    if (wasWorking) this.#connect();
    else warn("connection", reason, { label: "Try again", act: () => this.#connect() });
  }

  /** @param {string} reason */
  #drop(reason) {
    if (!this.#waiting) this.#loss = reason;
    this.#transport?.close();
    [this.#transport, this.#waiting] = [null, []];
    this.#deliver({ state: { activity: "idle", prompt: "" } });
  }
}
