// The browser's storage, which may be turned off or full. The page works without it.

/** One of the browser's two stores. */
class Store {
  #name;

  /** @param {"localStorage" | "sessionStorage"} name */
  constructor(name) {
    this.#name = name;
  }

  /** @param {string} key */
  get(key) {
    return this.#attempt((storage) => storage.getItem(key)) ?? null;
  }

  /**
   * Reports whether the value was stored.
   * @param {string} key
   * @param {string} value
   */
  set(key, value) {
    return this.#attempt((storage) => (storage.setItem(key, value), true)) ?? false;
  }

  /** @param {string} key */
  remove(key) {
    this.#attempt((storage) => storage.removeItem(key));
  }

  keys() {
    return this.#attempt((storage) => Object.keys(storage)) ?? [];
  }

  /**
   * @template T
   * @param {(storage: Storage) => T} use
   */
  #attempt(use) {
    try {
      return use(window[this.#name]);
    } catch {
      return undefined;
    }
  }
}

/** What all tabs share, and what outlives them. */
export const shared = new Store("localStorage");
/** What this tab keeps across a reload. */
export const own = new Store("sessionStorage");

/**
 * Gives a setting: this tab's own, or else the latest of any tab.
 * @param {string} key
 */
export function recall(key) {
  return own.get(key) ?? shared.get(key);
}

/**
 * @param {string} key
 * @param {string} value
 */
export function remember(key, value) {
  own.set(key, value);
  shared.set(key, value);
}
