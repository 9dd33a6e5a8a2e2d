import { byId, html } from "./dom.js";
import { span } from "./skyline.js";
import { caption, format, parse, roundValues } from "./units.js";

/**
 * @import {Cost} from "./api.js"
 * @import {Scene} from "./explorer.js"
 */

const MOST_STOPS = 120;
const RULER = /** @type {CanvasRenderingContext2D} */ (html("canvas", {}).getContext("2d"));

/** One cost's limit: a slider over the skyline's totals, and a box that takes any amount. */
export class Limit {
  #cost;
  #position;
  #slider;
  #box;
  /** The slider's values, rising. The last is no limit. */
  #stops = [Infinity];
  #shown = NaN;
  /** @type {Scene["routes"] | undefined} */
  #routes;
  /** The pixels of the widest amount that the slider or a route puts in the box. */
  #widest = 0;

  /**
   * @param {Cost} cost
   * @param {number} position
   * @param {(most: number) => void} onChange is given Infinity for no limit
   */
  constructor(cost, position, onChange) {
    this.#cost = cost;
    this.#position = position;
    const id = `limit-${position}`;
    const slider = (this.#slider = html("input", {
      id,
      type: "range",
      "aria-label": `Limit on ${cost.name}`,
    }));
    const box = (this.#box = html("input", {
      type: "text",
      placeholder: "no limit",
      autocomplete: "off",
      "aria-label": `Exact limit on ${cost.name}`,
    }));
    byId("limits", HTMLElement).append(
      html("label", { for: id, title: cost.name }, caption(cost)),
      slider,
      box,
    );

    slider.addEventListener("input", () => onChange(this.#stops[slider.valueAsNumber]));
    box.addEventListener("input", () => this.#complain(""));
    box.addEventListener("change", () => {
      const text = box.value.replace("≤", "").trim();
      const most = text ? parse(cost, text) : Infinity;
      if (Number.isNaN(most)) {
        this.#complain(`Give an amount such as ${format(cost, this.#stops.at(-2) ?? 1)}.`);
        box.reportValidity();
      } else {
        this.#shown = NaN;
        onChange(most);
      }
    });
  }

  /** @param {Scene} scene */
  show({ routes, limits }) {
    const most = limits.get(this.#cost.name) ?? Infinity;
    if (routes !== this.#routes) this.#spanRoutes(routes);
    const text = most < Infinity ? format(this.#cost, most, true) : "";
    this.#box.style.setProperty(
      "--text-width",
      `${Math.max(this.#widest, this.#widthOf([most]))}px`,
    );
    this.#slider.max = String(this.#stops.length - 1);
    this.#slider.valueAsNumber = Math.max(
      0,
      this.#stops.findLastIndex((stop) => stop <= most),
    );
    this.#slider.setAttribute("aria-valuetext", text ? `at most ${text}` : "no limit");
    // An answer that arrives must not wipe what is being typed.
    if (most !== this.#shown) {
      this.#shown = most;
      this.#box.value = text && `≤ ${text}`;
      this.#complain("");
    }
  }

  /** @param {Scene["routes"]} routes */
  #spanRoutes(routes) {
    this.#routes = routes;
    const [low, high] = span(routes, this.#position);
    const stops = routes.length
      ? [low, ...roundValues(this.#cost, low, high, MOST_STOPS), high]
      : [];
    this.#stops = [...new Set(stops), Infinity];
    // The box is made wide enough once, so that the slider keeps its size while it is dragged.
    const amounts = [...stops, ...routes.map(({ totals }) => totals[this.#position])];
    this.#widest = this.#widthOf(amounts);
  }

  /** @param {number[]} limits */
  #widthOf(limits) {
    const { fontSize, fontFamily } = getComputedStyle(this.#box);
    RULER.font = `${fontSize} ${fontFamily}`;
    const texts = limits.map((most) =>
      most < Infinity ? `≤ ${format(this.#cost, most, true)}` : "",
    );
    return Math.max(0, ...texts.map((text) => RULER.measureText(text).width));
  }

  /** @param {string} message empty if the box is in order */
  #complain(message) {
    this.#box.setCustomValidity(message);
    this.#box.setAttribute("aria-invalid", String(Boolean(message)));
  }
}
