// Messages across the top of the page. There is at most one for each topic.

import { find, link, make } from "./dom.js";

/** @typedef {"connection" | "length" | "storage" | "program" | "file" | "link"} Topic */
/** @typedef {{label: string, act: () => void}} Offer */

/**
 * @param {Topic} topic
 * @param {string} text
 * @param {Offer} [offer]
 */
export function inform(topic, text, offer) {
  const close = make("button", { className: "quiet", ariaLabel: "Dismiss", onclick: () => dismiss(topic) }, "×");
  const accept = offer && link(offer.label, () => {
    dismiss(topic);
    offer.act();
  });
  const message = make("p", { id: `${topic}-message` }, make("span", {}, text, " ", accept ?? ""), close);
  dismiss(topic);
  find("banner", HTMLElement).append(message);
  return message;
}

/**
 * @param {Topic} topic
 * @param {string} text
 * @param {Offer} [offer]
 */
export function warn(topic, text, offer) {
  if (!document.getElementById(`${topic}-message`)?.textContent?.startsWith(text)) inform(topic, text, offer).className = "warning";
}

/** @param {Topic} topic */
export function dismiss(topic) {
  document.getElementById(`${topic}-message`)?.remove();
}
