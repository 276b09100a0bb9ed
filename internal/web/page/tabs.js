// The row of tabs over the views.

import { find } from "./dom.js";

export class Tabs {
  #list = find("tabs", HTMLElement);
  #tabs = [...this.#list.querySelectorAll("button")];
  #onSelect;
  /** The id of the panel that is showing. */
  selected = "";

  /** @param {() => void} onSelect */
  constructor(onSelect) {
    for (const tab of this.#tabs) tab.addEventListener("click", () => this.select(viewOf(tab)));
    this.#list.addEventListener("keydown", (event) => {
      const tabs = this.#tabs.filter((tab) => !tab.hidden);
      const at = tabs.findIndex((tab) => tab === document.activeElement);
      const to = { ArrowLeft: at - 1, ArrowRight: (at + 1) % tabs.length, Home: 0, End: -1 }[event.key];
      if (to === undefined) return;
      event.preventDefault();
      tabs.at(to)?.focus();
      tabs.at(to)?.click();
    });
    this.show(viewOf(this.#tabs[0]));
    this.#onSelect = onSelect;
  }

  /** @param {string} view */
  select(view) {
    this.show(view);
    this.#onSelect();
  }

  /** @param {string} view which is ignored if there is none of that name */
  show(view) {
    if (!this.#tabs.some((tab) => viewOf(tab) === view && !tab.hidden)) return;
    this.selected = view;
    for (const tab of this.#tabs) {
      const selected = viewOf(tab) === view;
      tab.ariaSelected = String(selected);
      tab.tabIndex = selected ? 0 : -1;
      find(viewOf(tab), HTMLElement).hidden = !selected;
    }
  }
}

/** @param {HTMLElement} tab */
function viewOf(tab) {
  return tab.getAttribute("aria-controls") ?? "";
}
