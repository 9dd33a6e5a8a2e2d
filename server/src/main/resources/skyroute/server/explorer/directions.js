import { byId, html, svg } from "./dom.js";
import { toInstructions } from "./instructions.js";
import { decode } from "./polyline.js";
import { LENGTH, format } from "./units.js";

/**
 * @import {Step} from "./api.js"
 * @import {Instruction} from "./instructions.js"
 * @import {RouteMap} from "./map.js"
 * @import {Shown} from "./skyline.js"
 */

/** How far each modifier's arrow turns, in degrees clockwise. */
const ANGLES = new Map([
  ["slight right", 45],
  ["right", 90],
  ["sharp right", 135],
  ["slight left", -45],
  ["left", -90],
  ["sharp left", -135],
]);

/** The list of the best route's steps. Pointing at one lights it on the map, and a click goes there. */
export class Directions {
  #list = byId("steps", HTMLElement);
  #map;
  /** @type {Shown | undefined} */
  #route;

  /** @param {RouteMap} map */
  constructor(map) {
    this.#map = map;
    this.#list.addEventListener("keydown", (event) => {
      const buttons = [...this.#list.querySelectorAll("button")];
      const step = { ArrowUp: -1, ArrowDown: 1 }[event.key];
      if (!step) return;
      event.preventDefault();
      buttons[buttons.findIndex((button) => button === event.target) + step]?.focus();
    });
  }

  /** @param {Shown | undefined} route */
  show(route) {
    if (route === this.#route) return;
    this.#route = route;
    this.#list.replaceChildren(...toInstructions(route?.steps ?? []).map((one) => this.#row(one)));
  }

  /** @param {Instruction} instruction */
  #row({ action, street, towards, steps }) {
    const points = steps.flatMap(({ polyline }) => decode(polyline));
    const length = steps.reduce((sum, step) => sum + step.length, 0);
    const words = html("span", {}, `${action} `, html("bdi", {}, street));
    if (towards)
      words.append(html("span", { class: "note" }, "towards ", html("bdi", {}, towards)));
    const button = html(
      "button",
      {},
      svg("svg", { viewBox: "0 0 16 16", "aria-hidden": "true" }, ...icon(steps[0])),
      words,
      html(
        "span",
        { class: "note" },
        length > 0 ? format(LENGTH, Number(length.toPrecision(2))) : "",
      ),
    );
    for (const type of ["pointerenter", "focus", "click"])
      button.addEventListener(type, () => this.#map.light(points, points[0]));
    for (const type of ["pointerleave", "blur"])
      button.addEventListener(type, () => this.#map.light([]));
    button.addEventListener("click", () => this.#map.frame(points.slice(0, 1)));
    return html("li", {}, button);
  }
}

/** @param {Step} step */
function icon({ type, modifier = "" }) {
  if (type === "depart") return [svg("circle", { cx: 8, cy: 8, r: 4 })];
  if (type === "arrive") return [svg("path", { d: "M4 14.5V2h8.5l-2 3 2 3H4" })];
  if (type === "roundabout" || type === "rotary")
    return [
      svg("circle", { cx: 7, cy: 8, r: 3.2 }),
      svg("path", { d: "M7 15v-3.8M9.3 5.7 13.5 1.5m-3.5 0h3.5V5" }),
    ];
  if (modifier === "uturn")
    return [svg("path", { d: "M12 14.5V6a3.5 3.5 0 0 0-7 0v6M2 9l3 3 3-3" })];
  const angle = ANGLES.get(modifier) ?? 0;
  // The stem stands to one side, which leaves the arrow room to turn.
  const [x, y] = [
    8 - 3.5 * Math.sin((angle * Math.PI) / 180),
    Math.abs(angle) > 90 ? 3.5 : Math.abs(angle) === 90 ? 6.5 : 9,
  ];
  return [
    svg("path", { d: `M${x} 14.5V${y}` }),
    svg("path", { d: "M0 0v-8m-3 3 3-3 3 3", transform: `translate(${x} ${y}) rotate(${angle})` }),
  ];
}
