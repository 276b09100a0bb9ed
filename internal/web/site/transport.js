// The static site's transport, which takes the place of page/transport.js: the tab is a Web Worker.

import { find } from "./dom.js";

/** @import { Request } from "./protocol.js" */
/** @import { Listener } from "./socket.js" */

export const SHARING_NOTE = "The whole program is in the link. Nothing is stored on a server.";
const TICK = 100; // milliseconds
/** How many ticks Stop and Run wait for the worker to listen, before they end it. */
const GRACE = 6;
const TICKS_BETWEEN_QUESTIONS = 10;

/** @type {Promise<WebAssembly.Module> | null} */
let compiled = null;

/**
 * The worker listens between a program's steps. One step can be very long, such as a product of huge
 * numbers, so a worker that stays deaf is ended, and the socket then starts another.
 */
export class Transport {
  /** Seconds. */
  timeLimit = Infinity;
  /** @type {Worker | undefined} */
  #worker;
  /** @type {{request: Request | null, tick: number, urgent: boolean}[]} what the worker has not said that it heard */
  #unheard = [];
  /** Ticks, unlike the clock, stand still while the browser has the page frozen. */
  #ticks = 0;
  #ticker = 0;
  #hasRun = false;
  #listener;

  /** @param {Listener} listener */
  constructor(listener) {
    this.#listener = listener;
    compiled ??= compile();
    compiled.then((module) => this.#start(module), (error) => {
      compiled = null;
      listener.ended(`The interpreters could not be loaded (${error.message}). Check the network, then reload.`);
    });
  }

  /** @param {Request | null} request or null, only to ask whether the worker is listening */
  send(request) {
    // A worker's first run is patient, or one that is slow to start would be ended time after time.
    const isRun = request?.type === "run";
    this.#unheard.push({ request, tick: this.#ticks, urgent: request?.type === "stop" || (isRun && this.#hasRun) });
    this.#hasRun ||= isRun;
    this.#worker?.postMessage(request && JSON.stringify(request));
  }

  close() {
    clearInterval(this.#ticker);
    if (this.#worker) Object.assign(this.#worker, { onmessage: null, onerror: null }).terminate();
  }

  /** @param {WebAssembly.Module} module */
  #start(module) {
    this.#worker = new Worker(new URL("worker.js", import.meta.url));
    this.#worker.onmessage = ({ data }) => (data === null ? this.#unheard.shift() : this.#listener.heard(data));
    this.#worker.onerror = (event) => {
      event.preventDefault();
      this.#end(`The browser stopped the interpreter (${event.message ?? "it could not be started"}).`);
    };
    this.#worker.postMessage(module);
    this.#ticker = setInterval(() => this.#tick(), TICK);
  }

  #tick() {
    this.#ticks++;
    const [oldest] = this.#unheard;
    const urgent = this.#unheard.filter(({ urgent }) => urgent);
    if (urgent.length > 0 && this.#ticks - urgent[0].tick > GRACE) {
      const latest = this.#unheard.findLast(({ request }) => request?.type === "stop" || request?.type === "run")?.request;
      this.#end("Stopped.", latest?.type === "run" ? [latest] : []);
    } else if (oldest && (this.#ticks - oldest.tick) * TICK > this.timeLimit * 1000) {
      this.#end(`Time limit reached: more than ${this.timeLimit} seconds.`);
    } else if (!oldest && this.#ticks % TICKS_BETWEEN_QUESTIONS === 0) {
      this.send(null);
    }
  }

  /**
   * @param {string} reason
   * @param {Request[]} unsent
   */
  #end(reason, unsent = []) {
    this.close();
    this.#listener.ended(reason, unsent);
  }
}

async function compile() {
  const loading = find("loading", HTMLElement);
  loading.hidden = false;
  try {
    const file = await fetchShowingProgress(new URL("workbench.wasm.gz", import.meta.url));
    // Some servers label the file as compressed, and then the browser has unpacked it already.
    const [first] = new Uint8Array(await file.slice(0, 1).arrayBuffer());
    const code = first === 0 ? file.stream() : file.stream().pipeThrough(new DecompressionStream("gzip"));
    const module = await WebAssembly.compile(await new Response(code).arrayBuffer());
    keepForOffline().catch(() => {}); // Browsers allow that only to https: and localhost, and not in every frame.
    return module;
  } finally {
    loading.hidden = true;
  }
}

async function keepForOffline() {
  await navigator.serviceWorker.register(new URL("../offline.js", import.meta.url));
}

/** @param {URL} address */
async function fetchShowingProgress(address) {
  const response = await fetch(address);
  if (!response.ok || !response.body) throw new Error(`the server answered ${response.status}`);
  const bar = find("progress", HTMLProgressElement);
  const total = Number(response.headers.get("Content-Length"));
  let received = 0;
  const counter = new TransformStream({
    transform(/** @type {Uint8Array} */ chunk, controller) {
      received += chunk.length;
      if (total > 0) bar.value = received / total;
      controller.enqueue(chunk);
    },
  });
  return new Response(response.body.pipeThrough(counter)).blob();
}
