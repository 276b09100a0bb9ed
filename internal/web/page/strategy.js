// The Strategy menu: a word for each of the language's axes, and exceptions for single sites.

import { find, make, menu } from "./dom.js";

/** @import { Axis } from "./protocol.js" */

export class StrategyMenu {
  #menu = menu("strategy");
  #axes = find("strategy-axes", HTMLElement);
  #exceptions = find("exceptions", HTMLInputElement);

  /** @param {() => void} onChoice */
  constructor(onChoice) {
    this.#menu.addEventListener("change", () => {
      this.#summarise();
      onChoice();
    });
  }

  /** The chosen words, joined by "+". */
  get words() {
    return this.#chosen().map((input) => input.value).join("+");
  }

  /** The words and then the exceptions. */
  get strategy() {
    return [this.words, ...this.#excepted()].filter(Boolean).join("+");
  }

  /**
   * @param {Axis[]} axes
   * @param {string} strategy
   */
  show(axes, strategy) {
    const words = strategy.split("+");
    this.#exceptions.value = words.filter(isException).join(" ");
    this.#menu.hidden = axes.length === 0;
    this.#axes.replaceChildren(...axes.map((axis) => axisChoice(axis, words)));
    this.#summarise();
  }

  #chosen() {
    return [...this.#axes.querySelectorAll("input")].filter((input) => input.checked);
  }

  #excepted() {
    return this.#exceptions.value.split(/[\s+,]+/).filter(Boolean);
  }

  #summarise() {
    const chosen = this.#chosen();
    const unusual = chosen.filter((input) => !input.defaultChecked).map((input) => input.value);
    const words = unusual.join("+") || (chosen[0]?.value ?? "");
    const { length } = this.#excepted();
    find("strategy-summary", HTMLElement).textContent = length > 0 ? `${words}, ${length} exception${length === 1 ? "" : "s"}` : words;
  }
}

/** @param {string} word */
export function isException(word) {
  return word.includes("=");
}

/**
 * @param {Axis} axis
 * @param {string[]} chosen
 */
function axisChoice({ name, words }, chosen) {
  const current = words.find((word) => chosen.includes(word)) ?? words[0];
  const radios = words.map((value, index) =>
    make("label", {}, make("input", { type: "radio", name, value, defaultChecked: index === 0, checked: value === current }), value),
  );
  return make("fieldset", {}, make("legend", {}, name), ...radios);
}

/** @param {string} list with commas */
export function strategiesIn(list) {
  return list.split(",").map((text) => text.trim()).filter(Boolean);
}
