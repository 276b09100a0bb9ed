// The Web Worker that runs the page's tab. Its first message is the compiled module, and each later
// one a request, or null to ask whether it is listening. It answers each at once with null.

importScripts("wasm_exec.js");

/** @type {string[]} */
const requests = [];
/** @type {((request: string) => void)[]} */
const receivers = [];

function deliver() {
  if (requests.length > 0 && receivers.length > 0) receivers.shift()?.(requests.shift() ?? "");
}

/** What worker_js.go talks to. */
const port = {
  /** @param {(request: string) => void} receiver is called once, with the next request */
  receive(receiver) {
    receivers.push(receiver);
    queueMicrotask(deliver);
  },
  /** @param {string} json */
  send(json) {
    postMessage(json);
  },
};

/** @param {WebAssembly.Module} module */
async function run(module) {
  /** @type {{importObject: WebAssembly.Imports, run: (instance: WebAssembly.Instance) => Promise<void>}} */
  const go = new (Reflect.get(self, "Go"))();
  await go.run(await WebAssembly.instantiate(module, go.importObject));
  throw new Error("the interpreters have exited");
}

Object.assign(self, { port });
onmessage = ({ data }) => {
  if (data instanceof WebAssembly.Module) {
    run(data).catch(reportError);
    return;
  }
  postMessage(null);
  if (data !== null) requests.push(data);
  deliver();
};
