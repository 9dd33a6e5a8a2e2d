import { html } from "./dom.js";
import { distancesAlong, metres, segmentAt } from "./polyline.js";
import { isSame, isWithin, tinter } from "./skyline.js";
import { caption, format } from "./units.js";

/**
 * @import {Cost} from "./api.js"
 * @import {Scene, Pointing} from "./explorer.js"
 * @import {Point} from "./polyline.js"
 * @import {Shown} from "./skyline.js"
 */

const MOST_CALLOUTS = 4;
const SAMPLES = 150;
const SPOTS_TRIED = 40;
const GAP = 6;

/** A spot must have this share of the most room that its route has, to be clearly that route's. */
const LEAST_ROOM = 0.3;

/** Each corner of a callout that may point at its route, and how far across and down it is. */
const CORNERS = Object.entries({ sw: [0, 1], se: [1, 1], nw: [0, 0], ne: [1, 0] });

/** While the map shows few routes, each has a button with its costs where it runs alone. */
export class Callouts {
  #map;
  #costs;
  #on;
  /** @type {Shown[]} */
  #drawn = [];
  /** @type {{route: Shown, button: HTMLElement, marker: L.Marker, spots: Point[]}[]} */
  #callouts = [];
  /** @type {Point[][]} Points along each route. */
  #samples = [];

  /**
   * @param {L.Map} map
   * @param {Cost[]} costs
   * @param {Pointing} on
   */
  constructor(map, costs, on) {
    this.#map = map;
    this.#costs = costs;
    this.#on = on;
  }

  /** @param {Scene} scene */
  show(scene) {
    const { drawn, axes, limits, best } = scene;
    if (drawn !== this.#drawn) {
      this.#drawn = drawn;
      for (const { marker } of this.#callouts) marker.remove();
      const fits = drawn.length > 1 && drawn.length <= MOST_CALLOUTS;
      const samples = (this.#samples = fits ? drawn.map(({ points }) => sample(points)) : []);
      this.#callouts = samples.map((own, i) =>
        this.#add(drawn[i], loneliest(own, samples.toSpliced(i, 1).flat())),
      );
    }
    const tint = tinter(scene);
    for (const { route, button } of this.#callouts) {
      const [first, ...others] = [axes.across, axes.up, axes.colour]
        .filter((cost) => cost !== undefined)
        .map(
          (cost) =>
            `${caption(this.#costs[cost])} ${format(this.#costs[cost], route.totals[cost])}`,
        );
      // A duration needs no name.
      const title = html("b", {}, first.replace(/^time (?=[\d,.]+ (h|min|s)\b)/, ""));
      button.replaceChildren(title, ...others.map((text) => html("span", {}, text)));
      button.ariaPressed = String(isSame(route, best));
      button.classList.toggle("excluded", !isWithin(route, this.#costs, limits));
      tint(button, route);
    }
  }

  /**
   * Moves each callout to the free spot in view where it covers least of the routes, or hides it.
   * @param {DOMRect[]} taken what must not be covered, to which the callouts are added
   */
  arrange(taken) {
    const view = this.#map.getContainer().getBoundingClientRect();
    /** @param {Point} point */
    const inWindow = (point) => this.#map.latLngToContainerPoint(point).add([view.x, view.y]);
    const dots = this.#samples
      .flat()
      .map(inWindow)
      .map(({ x, y }) => new DOMRect(x - 2, y - 2, 4, 4));
    for (const { button, marker, spots } of this.#callouts) {
      const { width, height } = button.getBoundingClientRect();
      const [chosen] = spots
        .flatMap((point) =>
          CORNERS.map(([corner, [across, down]]) => {
            const shift = L.point(
              GAP - across * (width + 2 * GAP),
              GAP - down * (height + 2 * GAP),
            );
            const { x, y } = inWindow(point).add(shift);
            return { point, corner, shift, box: new DOMRect(x, y, width, height) };
          }),
        )
        .filter(({ box }) => contains(view, box) && !taken.some((other) => overlap(other, box)))
        .map((spot) => ({ ...spot, covers: dots.filter((dot) => overlap(dot, spot.box)).length }))
        .sort((a, b) => a.covers - b.covers);
      button.style.visibility = chosen ? "" : "hidden";
      if (!chosen) continue;
      marker.setLatLng(chosen.point);
      button.style.translate = `${chosen.shift.x}px ${chosen.shift.y}px`;
      button.dataset.corner = chosen.corner;
      taken.push(chosen.box);
    }
  }

  /**
   * @param {Shown} route
   * @param {Point[]} spots
   */
  #add(route, spots) {
    const button = html("button", { class: "callout" });
    button.addEventListener("click", (event) => {
      event.stopPropagation();
      this.#on.pick(route);
    });
    button.addEventListener("pointerenter", () => this.#on.light(route));
    button.addEventListener("pointerleave", () => this.#on.light(undefined));
    const icon = L.divIcon({ html: button, className: "", iconSize: [0, 0] });
    const marker = L.marker(route.points[0], { icon, keyboard: false }).addTo(this.#map);
    return { route, button, marker, spots };
  }
}

/**
 * Points at even distances along a line.
 * @param {Point[]} points
 * @returns {Point[]}
 */
function sample(points) {
  if (points.length < 2) return points;
  const along = distancesAlong(points, metres);
  return Array.from({ length: SAMPLES }, (_, i) => {
    const { segment, share } = segmentAt(along, (along[along.length - 1] * (i + 0.5)) / SAMPLES);
    const [a, b] = points.slice(segment, segment + 2);
    return [a[0] + share * (b[0] - a[0]), a[1] + share * (b[1] - a[1])];
  });
}

/**
 * The points of a route that lie farthest from the others, the farthest first.
 * @param {Point[]} own
 * @param {Point[]} others
 */
function loneliest(own, others) {
  return own
    .map((point) => ({ point, room: Math.min(...others.map((other) => metres(point, other))) }))
    .sort((a, b) => b.room - a.room)
    .filter(({ room }, i, [best]) => i < SPOTS_TRIED && room >= LEAST_ROOM * best.room)
    .map(({ point }) => point);
}

/**
 * @param {DOMRect} a
 * @param {DOMRect} b
 */
function contains(a, b) {
  return a.left <= b.left && b.right <= a.right && a.top <= b.top && b.bottom <= a.bottom;
}

/**
 * @param {DOMRect} a
 * @param {DOMRect} b
 */
function overlap(a, b) {
  return a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
}
