import { byId, svg } from "./dom.js";
import { distancesAlong, metres, segmentAt } from "./polyline.js";
import { LENGTH, format, number, roundValues } from "./units.js";

/**
 * @import {Cost} from "./api.js"
 * @import {RouteMap} from "./map.js"
 * @import {Shown} from "./skyline.js"
 */

const [TOP, RIGHT, BOTTOM, LEFT] = [6, 4, 17, 52];

/** A level route should look level, so the chart spans at least this many metres. */
const LEAST_SPAN = 30;

const KEY_SHARES = new Map([
  ["ArrowLeft", -0.02],
  ["ArrowRight", 0.02],
  ["Home", -1],
  ["End", 1],
]);

/** As in phone.css. */
const PHONE = matchMedia("(max-width: 660px)");

/** The height profile of the best route. Pointing along it moves a dot on the map. */
export class HeightProfile {
  #section = byId("heights", HTMLElement);
  #chart = byId("profile", SVGSVGElement);
  #cursor = svg("g", { class: "cursor" });
  #map;
  /** The position of the cost that counts the climbing, or -1. */
  #ascent;
  /** @type {Shown | undefined} */
  #route;
  /** @type {number[]} */
  #along = [];
  /** How far along the route the cursor is, from 0 to 1. */
  #share = 0;
  #summary = "";
  /** @type {Record<"x" | "y", (metres: number) => number>} */
  #scales = { x: () => 0, y: () => 0 };

  /**
   * @param {RouteMap} map
   * @param {Cost[]} costs
   */
  constructor(map, costs) {
    this.#map = map;
    this.#ascent = costs.findIndex(({ name, unit }) => name === "ascent" && unit === "m");
    // A phone has no room for it beneath the map.
    const settle = () =>
      PHONE.matches
        ? byId("directions", HTMLElement).prepend(this.#section)
        : byId("stage", HTMLElement).append(this.#section);
    PHONE.addEventListener("change", settle);
    settle();
    const chart = this.#chart;
    /** @param {MouseEvent} event */
    const follow = ({ clientX }) => {
      const { left, width } = chart.getBoundingClientRect();
      this.#point((clientX - left - LEFT) / (width - LEFT - RIGHT));
    };
    chart.addEventListener("pointermove", follow);
    chart.addEventListener("click", follow);
    chart.addEventListener("keydown", (event) => {
      const step = KEY_SHARES.get(event.key);
      if (!step) return;
      event.preventDefault();
      this.#point(this.#share + step);
    });
    for (const type of ["pointerleave", "blur"]) {
      chart.addEventListener(type, () => {
        this.#rest();
        map.light([]);
      });
    }
    new ResizeObserver(() => this.#draw()).observe(chart);
  }

  /** @param {Shown | undefined} route while there is none, the chart is blank but keeps its room */
  show(route) {
    if (route === this.#route) return;
    this.#route = route;
    if (route?.heights.length) this.#section.hidden = false;
    this.#along = distancesAlong(route?.points ?? [], metres);
    this.#summary = route?.heights.length ? this.#climbOf(route) : "";
    this.#draw();
  }

  /** @param {Shown} route */
  #climbOf({ heights, totals }) {
    // Heights are rounded, so their rises would add up to a little more or less than the cost.
    const up =
      totals[this.#ascent] ??
      heights.reduce((sum, height, i) => sum + Math.max(0, height - (heights[i - 1] ?? height)), 0);
    const down = Math.max(0, up + heights[0] - heights[heights.length - 1]);
    return `${number(up)} m up · ${number(down)} m down`;
  }

  get #length() {
    return this.#route?.heights.length ? this.#along[this.#along.length - 1] : 0;
  }

  #draw() {
    const { width, height } = this.#chart.getBoundingClientRect();
    this.#rest();
    if (!this.#route || !this.#length || width === 0) return this.#chart.replaceChildren();
    const { heights } = this.#route;
    const low = heights.reduce((a, b) => Math.min(a, b));
    const high = heights.reduce((a, b) => Math.max(a, b), low + LEAST_SPAN);
    const [floor, base] = [low - 0.12 * (high - low), height - BOTTOM];
    const x = (/** @type {number} */ at) => LEFT + ((width - LEFT - RIGHT) * at) / this.#length;
    const y = (/** @type {number} */ at) => base - ((base - TOP) * (at - floor)) / (high - floor);
    this.#scales = { x, y };
    const line = heights
      .map((h, i) => `${x(this.#along[i]).toFixed(1)} ${y(h).toFixed(1)}`)
      .join("L");
    this.#chart.replaceChildren(
      ...roundValues(LENGTH, floor, high, 4).flatMap((level) => [
        svg("path", { class: "grid", d: `M${LEFT} ${y(level)}H${width - RIGHT}` }),
        svg("text", { x: LEFT - 6, y: y(level) + 4, "text-anchor": "end" }, `${number(level)} m`),
      ]),
      ...roundValues(LENGTH, 1, this.#length, Math.max(2, Math.floor(width / 60)))
        .filter((at) => x(at) < width - 20)
        .map((at) =>
          svg("text", { x: x(at), y: height - 3, "text-anchor": "middle" }, format(LENGTH, at)),
        ),
      svg("path", { class: "ground", d: `M${LEFT} ${base}L${line}V${base}Z` }),
      svg("path", { class: "ridge", d: `M${line}` }),
      this.#cursor,
    );
  }

  /** @param {number} share */
  #point(share) {
    if (!this.#route || !this.#length) return;
    this.#share = Math.min(1, Math.max(0, share));
    const distance = this.#share * this.#length;
    const { points, heights } = this.#route;
    const { segment, share: part } = segmentAt(this.#along, distance);
    /** @param {(point: number) => number} value */
    const between = (value) => value(segment) + part * (value(segment + 1) - value(segment));
    const height = between((i) => heights[i]);
    const [cx, cy] = [this.#scales.x(distance), this.#scales.y(height)];
    this.#cursor.replaceChildren(svg("circle", { cx, cy, r: 5 }));
    const text = `${number(height)} m high after ${format(LENGTH, Math.round(distance))}`;
    byId("climb", HTMLElement).textContent = this.#chart.ariaValueText = text;
    this.#chart.ariaValueNow = number(100 * this.#share);
    this.#map.light([], [between((i) => points[i][0]), between((i) => points[i][1])]);
  }

  #rest() {
    this.#cursor.replaceChildren();
    byId("climb", HTMLElement).textContent = this.#chart.ariaValueText = this.#summary;
    this.#chart.ariaValueNow = number(100 * this.#share);
  }
}
