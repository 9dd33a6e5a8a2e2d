import { byId, html } from "./dom.js";
import { span } from "./skyline.js";
import { caption } from "./units.js";

/**
 * @import {Cost} from "./api.js"
 * @import {Shown} from "./skyline.js"
 * @typedef {{across: number, up: number, colour?: number}} Axes positions among the costs
 */

/** The menus that say which costs the plot shows. With two costs there is nothing to choose. */
export class AxisMenus {
  #menus = ["x-axis", "y-axis", "colour-axis"].map((id) => byId(id, HTMLSelectElement));
  #costs;
  #isChosen = false;
  /** The cost of each menu, and then the costs that are not shown. */
  #order;

  /**
   * @param {Cost[]} costs
   * @param {() => void} onChange
   */
  constructor(costs, onChange) {
    this.#costs = costs;
    this.#order = costs.map((_, cost) => cost);
    this.#menus.forEach((menu, i) => {
      menu.append(...costs.map((cost) => html("option", {}, caption(cost))));
      menu.addEventListener("change", () => {
        // The menu that had this cost takes the one that is given up.
        const other = this.#order.indexOf(menu.selectedIndex);
        this.#order = this.#order.with(other, this.#order[i]).with(i, menu.selectedIndex);
        this.#isChosen = true;
        onChange();
      });
    });
  }

  /**
   * @param {Shown[]} routes
   * @returns {Axes}
   */
  choose(routes) {
    if (!this.#isChosen) {
      // A cost in which all the routes agree makes a dull axis.
      /** @param {number} cost */
      const flat = (cost) => Number(new Set(span(routes, cost)).size === 1);
      this.#order = this.#costs.map((_, cost) => cost).sort((a, b) => flat(a) - flat(b));
    }
    byId("axes", HTMLElement).hidden = routes.length === 0 || this.#costs.length < 3;
    this.#menus.forEach((menu, i) => (menu.selectedIndex = this.#order[i]));
    const [across, up, colour] = this.#order;
    return { across, up, colour };
  }
}
