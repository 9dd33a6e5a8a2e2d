import { byId } from "./dom.js";

/** The two tabs of the panel. They are there only for a whole trip on a map. */
export class Tabs {
  #list = byId("tabs", HTMLElement);
  #tabs = [...this.#list.querySelectorAll("button")];
  #chosen = 0;

  constructor() {
    this.#tabs.forEach((tab, i) => tab.addEventListener("click", () => this.#choose(i)));
    this.#list.addEventListener("keydown", ({ key }) => {
      if (key !== "ArrowLeft" && key !== "ArrowRight") return;
      this.#choose(1 - this.#chosen);
      this.#tabs[this.#chosen].focus();
    });
  }

  /** @param {boolean} hasDirections */
  show(hasDirections) {
    this.#list.hidden = !hasDirections;
    this.#choose(this.#chosen);
  }

  /** @param {number} chosen */
  #choose(chosen) {
    this.#chosen = chosen;
    this.#tabs.forEach((tab, i) => {
      const isOpen = i === (this.#list.hidden ? 0 : chosen);
      tab.ariaSelected = String(isOpen);
      tab.tabIndex = isOpen ? 0 : -1;
      byId(tab.getAttribute("aria-controls") ?? "", HTMLElement).hidden = !isOpen;
    });
  }
}
