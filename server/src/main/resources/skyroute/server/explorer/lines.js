import { isWithin, tinter } from "./skyline.js";

/**
 * @import {Cost} from "./api.js"
 * @import {Scene} from "./explorer.js"
 * @import {Point} from "./polyline.js"
 * @import {Shown} from "./skyline.js"
 */

/** The routes on the map, in layers: the skyline's, the best, and whatever is pointed at. */
export class RouteLines {
  #map;
  #costs;
  #casings;
  #bestLine;
  #litLine;
  /** @type {Shown[]} */
  #drawn = [];
  /** @type {L.Polyline[]} */
  #lines = [];
  /** @type {Shown | undefined} */
  #best;

  /**
   * @param {L.Map} map
   * @param {Cost[]} costs
   */
  constructor(map, costs) {
    this.#map = map;
    this.#costs = costs;
    this.#casings = L.polyline([], { className: "route-casing", interactive: false }).addTo(map);
    this.#bestLine = this.#casedLine("best", 410);
    this.#litLine = this.#casedLine("lit", 420);
  }

  /** @param {Scene} scene */
  show(scene) {
    const { drawn, limits, best } = scene;
    if (drawn !== this.#drawn) {
      this.#drawn = drawn;
      for (const line of this.#lines) line.remove();
      this.#casings.setLatLngs(drawn.map(({ points }) => points));
      this.#lines = drawn.map(({ points }) =>
        L.polyline(points, { className: "route", interactive: false }).addTo(this.#map),
      );
    }
    const tint = tinter(scene);
    this.#lines.forEach((line, i) => {
      const path = /** @type {SVGElement} */ (line.getElement());
      const excluded = !isWithin(drawn[i], this.#costs, limits);
      tint(path, drawn[i]);
      path.classList.toggle("excluded", excluded);
      if (!excluded) line.bringToFront();
    });
    this.#best = best;
    for (const stroke of this.#bestLine) stroke.setLatLngs(best?.points ?? []);
  }

  /** @param {Point[]} points of a route or a part of one; none puts the light out */
  light(points) {
    for (const stroke of this.#litLine) stroke.setLatLngs(points);
  }

  /**
   * The route near a point of the map's layer, and its own nearest point. The best route lies on
   * top, so it wins where routes run together.
   * @param {L.Point} point
   * @param {number} reach in pixels
   */
  routeAt(point, reach) {
    const routes = [this.#best, ...this.#drawn];
    let nearest;
    for (const [i, line] of [this.#bestLine[0], ...this.#lines].entries()) {
      const [route, at] = [routes[i], line.closestLayerPoint(point)];
      if (route && at && at.distanceTo(point) < reach) {
        nearest = { route, at, isBest: i === 0 };
        reach = at.distanceTo(point) - 1;
      }
    }
    return nearest;
  }

  /**
   * Which leg of the best route passes nearest to a point of the map's layer.
   * @param {L.Point} point
   */
  legAt(point) {
    const distances = (this.#best?.legs ?? []).map((leg) => {
      const line = leg.map((corner) => this.#map.latLngToLayerPoint(corner));
      return line.reduce(
        (least, end, i) =>
          Math.min(least, L.LineUtil.pointToSegmentDistance(point, line[i - 1] ?? end, end)),
        Infinity,
      );
    });
    return Math.max(0, distances.indexOf(Math.min(...distances)));
  }

  /**
   * @param {string} name
   * @param {number} height
   */
  #casedLine(name, height) {
    this.#map.createPane(name).style.zIndex = String(height);
    return ["casing", `${name}-line`].map((className) =>
      L.polyline([], { pane: name, className, interactive: false }).addTo(this.#map),
    );
  }
}
