import { byId, html, svg } from "./dom.js";
import { drawScatter } from "./scatter.js";
import { isSame, span } from "./skyline.js";
import { caption, format } from "./units.js";

/**
 * @import {Cost} from "./api.js"
 * @import {Scene, Pointing} from "./explorer.js"
 * @import {Shown} from "./skyline.js"
 */

const REACH_PIXELS = 24;

/** A small dot must be this much nearer to the pointer than a large one, to be the one meant. */
const MINOR_PIXELS = 4;

const KEY_STEPS = new Map([
  ["ArrowLeft", -1],
  ["ArrowUp", -1],
  ["ArrowRight", 1],
  ["ArrowDown", 1],
  ["Home", -Infinity],
  ["End", Infinity],
]);

/** The plot of the skyline: its key, and what the pointer and the keys do in it. */
export class Plot {
  #element = byId("plot", SVGSVGElement);
  #ring = svg("circle", { class: "lit-dot", r: 8, visibility: "hidden" });
  #costs;
  /** @type {Scene} */
  #scene = { routes: [], drawn: [], limits: new Map(), axes: { across: 0, up: 0 } };
  /** @type {Shown | undefined} */
  #lit;
  /** @type {(route: Shown) => {cx: number, cy: number}} */
  #spot = () => ({ cx: 0, cy: 0 });

  /**
   * @param {Cost[]} costs
   * @param {Pointing} on
   */
  constructor(costs, on) {
    this.#costs = costs;
    const plot = this.#element;
    plot.addEventListener("pointermove", (event) => {
      const route = this.#routeAt(event);
      plot.classList.toggle("on-route", Boolean(route));
      on.light(route, route && this.#onScreen(route));
    });
    plot.addEventListener("click", (event) => {
      const route = this.#routeAt(event);
      if (route) on.pick(route);
    });
    plot.addEventListener("pointerleave", () => on.light(undefined));
    plot.addEventListener("blur", () => on.light(undefined));
    plot.addEventListener("keydown", (event) => this.#press(event, on));
    new ResizeObserver(() => this.#draw()).observe(byId("plot-frame", HTMLElement));
  }

  /** @param {Scene} scene */
  show(scene) {
    const { routes, axes } = (this.#scene = scene);
    byId("figure", HTMLElement).hidden = routes.length === 0 || this.#costs.length === 1;
    byId("linear-key", HTMLElement).hidden = !routes.some((route) => route.linear);
    const ramp = byId("ramp", HTMLElement);
    ramp.hidden = axes.colour === undefined;
    if (axes.colour !== undefined && routes.length > 0) {
      const cost = this.#costs[axes.colour];
      const [low, high] = span(routes, axes.colour).map((total) => format(cost, total));
      ramp.replaceChildren(html("b", {}, caption(cost)), low, html("i", {}), high);
    }
    this.#draw();
  }

  /** @param {Shown | undefined} route */
  light(route) {
    // The best route comes from a query of its own, so it is not the skyline's object.
    route = this.#lit = this.#scene.routes.find((dot) => isSame(dot, route));
    this.#ring.setAttribute("visibility", route ? "visible" : "hidden");
    if (route) {
      const { cx, cy } = this.#spot(route);
      this.#ring.cx.baseVal.value = cx;
      this.#ring.cy.baseVal.value = cy;
      this.#element.setAttribute(
        "aria-activedescendant",
        `route-${this.#scene.routes.indexOf(route)}`,
      );
    } else {
      this.#element.removeAttribute("aria-activedescendant");
    }
  }

  #draw() {
    const size = this.#element.getBoundingClientRect();
    if (size.width === 0) return this.#element.replaceChildren();
    const { parts, spot } = drawScatter(this.#scene, this.#costs, size);
    this.#spot = spot;
    this.#element.replaceChildren(...parts, this.#ring);
    this.light(this.#lit);
  }

  /**
   * @param {KeyboardEvent} event
   * @param {Pointing} on
   */
  #press(event, on) {
    const step = KEY_STEPS.get(event.key);
    if (step) {
      const routes = this.#scene.routes.toSorted((a, b) => this.#spot(a).cx - this.#spot(b).cx);
      const current = this.#lit ?? this.#scene.best;
      const next = routes.findIndex((route) => isSame(route, current)) + step;
      const route = routes[Math.max(0, Math.min(routes.length - 1, next))];
      on.light(route, this.#onScreen(route));
    } else if (this.#lit && ["Enter", " "].includes(event.key)) {
      on.pick(this.#lit);
    } else if (event.key === "Escape") {
      on.light(undefined);
    } else {
      return;
    }
    event.preventDefault();
  }

  /** @param {Shown} route */
  #onScreen(route) {
    const { left, top } = this.#element.getBoundingClientRect();
    const { cx, cy } = this.#spot(route);
    return { clientX: left + cx, clientY: top + cy };
  }

  /** @param {MouseEvent} event */
  #routeAt(event) {
    let [nearest, least] = [-1, REACH_PIXELS];
    this.#scene.routes.forEach((route, i) => {
      const { clientX, clientY } = this.#onScreen(route);
      const distance =
        Math.hypot(clientX - event.clientX, clientY - event.clientY) +
        (this.#scene.drawn.includes(route) ? 0 : MINOR_PIXELS);
      if (distance < least) [nearest, least] = [i, distance];
    });
    return nearest < 0 ? undefined : this.#scene.routes[nearest];
  }
}
