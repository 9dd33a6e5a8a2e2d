import { byId, html, svg } from "./dom.js";
import { drawScatter } from "./scatter.js";
import { span } from "./skyline.js";

/**
 * @import {Cost} from "./api.js"
 * @import {Scene, Pointing} from "./explorer.js"
 * @import {Shown} from "./skyline.js"
 */

const REACH_PIXELS = 24;

const KEY_STEPS = new Map([
  ["ArrowLeft", -1],
  ["ArrowUp", -1],
  ["ArrowRight", 1],
  ["ArrowDown", 1],
  ["Home", -Infinity],
  ["End", Infinity],
]);

/** The plot of the skyline: its choice of axes, and what the pointer and the keys do in it. */
export class Plot {
  #element = byId("plot", SVGSVGElement);
  #menus = [byId("x-axis", HTMLSelectElement), byId("y-axis", HTMLSelectElement)];
  #ring = svg("circle", { class: "lit-dot", r: 8, visibility: "hidden" });
  #costs;
  #axesChosen = false;
  /** @type {Scene} */
  #scene = { routes: [], limits: new Map() };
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
    for (const menu of this.#menus) {
      menu.append(...costs.map(({ name }) => html("option", {}, name)));
      menu.addEventListener("change", () => {
        this.#axesChosen = true;
        this.#draw();
      });
    }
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
    const { routes } = (this.#scene = scene);
    const drawn = routes.length > 0 && this.#costs.length > 1;
    byId("figure", HTMLElement).hidden = !drawn;
    byId("axes", HTMLElement).hidden = !drawn || this.#costs.length === 2;
    byId("linear-key", HTMLElement).hidden = !routes.some((route) => route.linear);
    if (drawn && !this.#axesChosen) {
      // A cost in which all the routes agree makes a dull axis.
      /** @param {number} cost */
      const flat = (cost) => Number(new Set(span(routes, cost)).size === 1);
      const order = this.#costs.map((_, cost) => cost).sort((a, b) => flat(a) - flat(b));
      this.#menus.forEach((menu, i) => (menu.selectedIndex = order[i]));
    }
    this.#draw();
  }

  /** @param {Shown | undefined} route */
  light(route) {
    this.#lit = route;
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
    const [across, up] = this.#menus.map((menu) => menu.selectedIndex);
    const { parts, spot } = drawScatter(this.#scene, this.#costs, [across, up], size);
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
      const current = (this.#lit ?? this.#scene.best)?.totals.join();
      const next = routes.findIndex(({ totals }) => totals.join() === current) + step;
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
      const distance = Math.hypot(clientX - event.clientX, clientY - event.clientY);
      if (distance < least) [nearest, least] = [i, distance];
    });
    return nearest < 0 ? undefined : this.#scene.routes[nearest];
  }
}
