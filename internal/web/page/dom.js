// Finding and making elements. Text only ever goes into the page as text.

/**
 * @template {Element} T
 * @param {string} id
 * @param {new () => T} type
 * @returns {T}
 */
export function find(id, type) {
  const element = document.getElementById(id);
  if (!(element instanceof type)) throw new Error(`#${id} is not a ${type.name}`);
  return element;
}

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Partial<HTMLElementTagNameMap[NoInfer<Tag>]>} properties
 * @param {(Node | string)[]} children
 * @returns {HTMLElementTagNameMap[Tag]}
 */
export function make(tag, properties, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

/**
 * Finds a button and gives it its action.
 * @param {string} id
 * @param {() => void} action
 */
export function button(id, action) {
  const element = find(id, HTMLButtonElement);
  element.addEventListener("click", action);
  return element;
}

/**
 * Makes a button that looks like a link.
 * @param {string} text
 * @param {() => void} action
 */
export function link(text, action) {
  return make("button", { className: "link", type: "button", onclick: action }, text);
}

/**
 * Finds a menu, and has it close on Escape, and when the focus or a click goes elsewhere.
 * @param {string} id
 */
export function menu(id) {
  const details = find(id, HTMLDetailsElement);
  for (const type of ["pointerdown", "focusin"]) {
    document.addEventListener(type, (event) => {
      if (!event.composedPath().includes(details)) details.open = false;
    });
  }
  details.addEventListener("keydown", (event) => {
    if (event.key !== "Escape" || !details.open) return;
    event.stopPropagation();
    details.open = false;
    details.querySelector("summary")?.focus();
  });
  return details;
}

/**
 * Reads a picture that the tab has drawn.
 * @param {string} svg
 */
export function parseSVG(svg) {
  return new DOMParser().parseFromString(svg, "image/svg+xml").documentElement;
}

/**
 * Hands a file to the browser's downloads.
 * @param {string} name
 * @param {BlobPart} contents
 */
export function download(name, contents) {
  const href = URL.createObjectURL(new Blob([contents], { type: "application/octet-stream" }));
  make("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
