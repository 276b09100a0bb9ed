// The service worker that keeps a copy of the site, for when there is no network.

/** The builder puts the list here. The files' folder is named after their contents, so they never change. */
const FILES = ["{files}"];
/** How long a slow network may hold up the page, in milliseconds. */
const PATIENCE = 3000;

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const HOME = new URL("index.html", location.href).href;
/** One host may have several copies of the site, and other sites' caches too. */
const FAMILY = `workbench ${worker.registration.scope} `;
const CACHE = FAMILY + FILES[0];

async function install() {
  const cache = await caches.open(CACHE);
  await cache.addAll(FILES.map((file) => new Request(file, { cache: "force-cache" })));
  const home = await fetch(HOME, { cache: "no-cache" });
  if (!home.ok) throw new Error(`${HOME} gives ${home.status}`);
  // Some servers redirect index.html to its folder, and a page may not be shown from a redirected response.
  await cache.put(HOME, new Response(home.body, { headers: home.headers }));
  await worker.skipWaiting();
}

async function activate() {
  const outdated = (await caches.keys()).filter((name) => name.startsWith(FAMILY) && name !== CACHE);
  await Promise.all(outdated.map((name) => caches.delete(name)));
  await worker.clients.claim();
}

/**
 * Prefers the server's page, which may name a newer version.
 * @param {Request} request
 */
async function answerForHome(request) {
  const kept = await caches.match(HOME, { cacheName: CACHE });
  if (!kept) return fetch(request);
  const fresh = fetch(request).then((response) => (response.status < 400 ? response : kept), () => kept);
  return Promise.race([fresh, new Promise((resolve) => setTimeout(resolve, PATIENCE, kept))]);
}

worker.addEventListener("install", (event) => event.waitUntil(install()));
worker.addEventListener("activate", (event) => event.waitUntil(activate()));
worker.addEventListener("fetch", (event) => {
  const { request } = event;
  const address = request.url.replace(/[?#].*/, "");
  if (address === HOME || address === worker.registration.scope) {
    event.respondWith(answerForHome(request));
  } else if (FILES.some((file) => new URL(file, HOME).href === address)) {
    event.respondWith(caches.match(address, { cacheName: CACHE, ignoreVary: true }).then((kept) => kept ?? fetch(request)));
  }
});
