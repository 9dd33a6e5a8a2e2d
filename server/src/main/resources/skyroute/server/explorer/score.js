import { byId, html } from "./dom.js";
import { span } from "./skyline.js";
import { roundUp } from "./units.js";

/**
 * @import {Cost} from "./api.js"
 * @import {Shown} from "./skyline.js"
 */

/** Half a formula is seldom valid, so it is not sent until the keys rest. */
const TYPING_MS = 250;
const MOST_COSTS_OFFERED = 3;

/** The box for the score, and a few scores to try. */
export class ScoreBox {
  #box = byId("score", HTMLInputElement);
  #offers = byId("scores", HTMLElement);
  #costs;
  #onChange;
  #shown = "";
  /** @type {Shown[] | undefined} */
  #routes;

  /**
   * @param {Cost[]} costs
   * @param {(score: string) => void} onChange
   */
  constructor(costs, onChange) {
    this.#costs = costs;
    this.#onChange = onChange;
    this.#box.placeholder = costs[0].name;
    let typing = 0;
    this.#box.addEventListener("input", () => {
      clearTimeout(typing);
      typing = setTimeout(() => onChange((this.#shown = this.#box.value.trim())), TYPING_MS);
    });
  }

  /**
   * @param {string} score
   * @param {Shown[]} routes
   */
  show(score, routes) {
    if (score !== this.#shown) this.#box.value = this.#shown = score;
    if (routes !== this.#routes) {
      this.#routes = routes;
      const names = this.#costs.slice(0, MOST_COSTS_OFFERED).map(({ name }) => name);
      this.#offers.replaceChildren(
        ...[...names, ...balanced(this.#costs, routes)].map((offer) => {
          const button = html("button", {}, offer);
          button.addEventListener("click", () => this.#onChange(offer));
          return button;
        }),
      );
    }
    for (const button of this.#offers.children) {
      button.setAttribute(
        "aria-pressed",
        String(button.textContent === (score || this.#costs[0].name)),
      );
    }
  }

  /** @param {boolean} refused */
  markRefused(refused) {
    this.#box.setAttribute("aria-invalid", String(refused));
  }
}

/**
 * A sum that gives about equal say to the first two costs that vary, if there are two.
 * @param {Cost[]} costs
 * @param {Shown[]} routes
 */
function balanced(costs, routes) {
  const [a, b] = costs
    .map(({ name }, i) => {
      const [low, high] = span(routes, i);
      return {
        name: /^[A-Za-z_]\w*$/.test(name) ? name : `"${name.replaceAll('"', '""')}"`,
        spread: high - low,
      };
    })
    .filter(({ spread }) => spread > 0);
  if (!b) return [];
  const [wide, narrow] = a.spread >= b.spread ? [a, b] : [b, a];
  const weight = roundUp(wide.spread / narrow.spread / 1.5);
  return [`${wide.name} + ${weight === 1 ? "" : `${weight}*`}${narrow.name}`];
}
