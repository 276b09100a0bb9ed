// The transport of "workbench serve": a WebSocket. The static site has another file in this one's place.

/** @import { Request } from "./protocol.js" */
/** @import { Listener } from "./socket.js" */

export const SHARING_NOTE =
  "This link works only on this computer, while this server runs. For other people, put the part from # onwards after the address of a workbench site.";
const GONE = "The server has gone. Your programs are kept: run workbench serve again and open the address that it prints.";

export class Transport {
  /** The server keeps to it by itself. */
  timeLimit = Infinity;
  #socket = new WebSocket(new URL("socket", import.meta.url).href.replace(/^http/, "ws"));

  /** @param {Listener} listener */
  constructor(listener) {
    let reason = GONE;
    this.#socket.onopen = () => (reason = "The connection to the server was broken.");
    this.#socket.onmessage = (event) => listener.heard(event.data);
    this.#socket.onclose = (event) => listener.ended(event.reason || reason);
  }

  /** @param {Request} request */
  send(request) {
    this.#socket.send(JSON.stringify(request));
  }

  close() {
    Object.assign(this.#socket, { onmessage: null, onclose: null }).close();
  }
}
