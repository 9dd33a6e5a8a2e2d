import { byId } from "./dom.js";
import { Pin } from "./pin.js";
import { drawRoads } from "./roads.js";
import { isWithin, tint } from "./skyline.js";

/**
 * @import {Bounds, Index, Settings} from "./api.js"
 * @import {Point} from "./polyline.js"
 * @import {Shown} from "./skyline.js"
 * @import {Scene, Pointing} from "./explorer.js"
 */

/**
 * @typedef {object} Placing
 * @property {(point: Point) => void} click
 * @property {(end: "from" | "to", point: Point) => void} drop
 * @property {(error: unknown) => void} fail
 */

const REACH_PIXELS = 7;

/** The map: roads, the skyline's routes, and the trip's two ends. */
export class RouteMap {
  #element = byId("map", HTMLElement);
  #map;
  #costs;
  #pins;
  #best;
  #lit;
  /** @type {Shown[]} */
  #routes = [];
  /** @type {L.Polyline[]} */
  #lines = [];

  /**
   * @param {Index} index
   * @param {Bounds} bounds
   * @param {Settings} settings
   * @param {Pointing & Placing} on
   */
  constructor(index, { south, west, north, east }, settings, on) {
    this.#costs = index.costs;
    const whole = L.latLngBounds([south, west], [north, east]);
    const map = (this.#map = L.map(this.#element, {
      // Leaflet would read a credit as HTML.
      attributionControl: false,
      doubleClickZoom: false,
      maxZoom: 19,
      zoomSnap: 0.1,
    }));
    map.fitBounds(whole).setMinZoom(Math.max(0, map.getZoom() - 3));
    L.control.scale({ imperial: false, position: "bottomright" }).addTo(map);
    if (settings.tiles) L.tileLayer(settings.tiles, { maxZoom: 19 }).addTo(map);
    this.#element.classList.toggle("tiled", Boolean(settings.tiles));
    byId("credit", HTMLElement).textContent = [index.attribution, settings.credit]
      .filter(Boolean)
      .join(" · ");
    drawRoads(map, index.name, on.fail);
    this.#best = this.#casedLine("best", 410);
    this.#lit = this.#casedLine("lit", 420);
    this.#pins = [
      new Pin(map, "A", (where) => on.drop("from", toPoint(where))),
      new Pin(map, "B", (where) => on.drop("to", toPoint(where))),
    ];
    this.#listen(on);
  }

  /** @param {Pointing & Placing} on */
  #listen(on) {
    this.#map.on({
      mousemove: ({ layerPoint, originalEvent: event }) => {
        const free = event.buttons === 0 && event.target === this.#element;
        const route = free ? this.#routeAt(layerPoint) : undefined;
        this.#element.classList.toggle("on-route", Boolean(route));
        on.light(route, event);
      },
      mouseout: () => on.light(undefined),
      click: ({ layerPoint, latlng }) => {
        const route = this.#routeAt(layerPoint);
        if (route) on.pick(route);
        else on.click(toPoint(latlng));
      },
      keydown: ({ originalEvent: event }) => {
        if (event.key === "Enter" && event.target === this.#element)
          on.click(toPoint(this.#map.getCenter()));
      },
    });
  }

  /**
   * @param {string} name
   * @param {number} height
   * @returns {(route: Shown | undefined) => void} puts the line on a route, or takes it away
   */
  #casedLine(name, height) {
    this.#map.createPane(name).style.zIndex = String(height);
    const strokes = ["casing", `${name}-line`].map((className) =>
      L.polyline([], { pane: name, className, interactive: false }).addTo(this.#map),
    );
    return (route) => strokes.forEach((stroke) => stroke.setLatLngs(route?.points ?? []));
  }

  /** @param {L.Point} point */
  #routeAt(point) {
    let [nearest, least] = [-1, REACH_PIXELS];
    this.#lines.forEach((line, i) => {
      const distance = line.closestLayerPoint(point)?.distanceTo(point) ?? Infinity;
      if (distance < least) [nearest, least] = [i, distance];
    });
    return nearest < 0 ? undefined : this.#routes[nearest];
  }

  /** @param {Scene} scene */
  show({ routes, limits, best }) {
    if (routes !== this.#routes) {
      this.#routes = routes;
      for (const line of this.#lines) line.remove();
      this.#lines = routes.map(({ points }) =>
        L.polyline(points, { className: "route", interactive: false }).addTo(this.#map),
      );
    }
    this.#lines.forEach((line, i) => {
      const path = /** @type {SVGElement} */ (line.getElement());
      const excluded = !isWithin(routes[i], this.#costs, limits);
      tint(path, i, routes.length);
      path.classList.toggle("excluded", excluded);
      if (!excluded) line.bringToFront();
    });
    this.#best(best);
  }

  /** @param {Shown | undefined} route */
  light(route) {
    this.#lit(route);
  }

  /** @param {(Point | undefined)[]} ends */
  putPins(ends) {
    this.#pins.forEach((pin, i) => pin.put(ends[i]));
  }

  /** @param {Point[]} points */
  frame(points) {
    if (points.length === 0) return;
    const margin = Math.min(64, this.#map.getSize().x / 12);
    this.#map.fitBounds(L.latLngBounds(points), {
      // The hint and the buttons lie along the top.
      paddingTopLeft: [margin, 68],
      paddingBottomRight: [margin, margin],
      maxZoom: 17,
      animate: false,
    });
  }
}

/**
 * @param {L.LatLng} where
 * @returns {Point}
 */
function toPoint(where) {
  const { lat, lng } = where.wrap();
  return [lat, lng];
}
