// Draws routes as dots over two of their costs.

import { svg } from "./dom.js";
import { isSame, isWithin, span, tinter } from "./skyline.js";
import { caption, format, roundValues } from "./units.js";

/**
 * @import {Cost} from "./api.js"
 * @import {Scene} from "./explorer.js"
 * @import {Shown} from "./skyline.js"
 */

const [TOP, RIGHT, BOTTOM] = [24, 6, 36];

/** About the width of a digit of a tick's label. */
const LETTER = 6.4;

/** Places one cost's totals between two pixels. */
class Axis {
  /**
   * @param {Cost} cost
   * @param {[number, number]} totals the least and the greatest
   * @param {number} start
   * @param {number} end
   */
  constructor(cost, [least, most], start, end) {
    const margin = 0.06 * (most - least) || Math.max(0.05 * most, 10 ** -cost.decimals);
    this.cost = cost;
    this.low = least - margin;
    this.high = most + margin;
    this.start = start;
    this.end = end;
  }

  /** @param {number} total */
  pixel(total) {
    const share = Math.min(1, Math.max(0, (total - this.low) / (this.high - this.low)));
    return this.start + share * (this.end - this.start);
  }

  /**
   * As many round values as fit.
   * @param {(label: string) => number} room the pixels that a label needs along the axis
   */
  ticks(room) {
    for (let count = 8; ; count--) {
      const ticks = roundValues(this.cost, Math.max(0, this.low), this.high, count).map(
        (value) => ({
          at: this.pixel(value),
          label: format(this.cost, value, true),
        }),
      );
      const gap = ticks.length > 1 ? Math.abs(ticks[1].at - ticks[0].at) : Infinity;
      if (count === 2 || ticks.every(({ label }) => room(label) <= gap)) return ticks;
    }
  }
}

/**
 * @param {Scene} scene with at least one route
 * @param {Cost[]} costs
 * @param {{width: number, height: number}} size
 * @returns {{parts: SVGElement[], spot: (route: Shown) => {cx: number, cy: number}}}
 */
export function drawScatter(scene, costs, { width, height }) {
  const { routes, drawn, limits, best } = scene;
  const { across, up } = scene.axes;
  // An approximate skyline may stop short of the best route.
  const all = best ? [...routes, best] : routes;
  const y = new Axis(costs[up], span(all, up), height - BOTTOM, TOP);
  const yTicks = y.ticks(() => 28);
  const left = Math.min(
    width / 3,
    10 + LETTER * Math.max(2, ...yTicks.map(({ label }) => label.length)),
  );
  const x = new Axis(costs[across], span(all, across), left, width - RIGHT);
  /** @param {Shown} route */
  const spot = ({ totals }) => ({ cx: x.pixel(totals[across]), cy: y.pixel(totals[up]) });

  const backdrop = svg(
    "g",
    { "aria-hidden": "true" },
    ...grid(x, y, yTicks),
    ...beyondLimits(x, y, limits),
  );
  if (costs.length === 2) {
    const corners = routes.filter((route) => route.linear).map(spot);
    backdrop.append(
      svg("polyline", {
        class: "hull",
        points: corners.map(({ cx, cy }) => `${cx},${cy}`).join(" "),
      }),
    );
  }
  const r = drawn.length > 40 && width < 600 ? 3 : drawn === routes ? 4 : 5.5;
  const tint = tinter(scene);
  const dots = routes.map((route, i) => {
    const dot = svg("circle", {
      ...spot(route),
      r: drawn.includes(route) ? r : 2.5,
      id: `route-${i}`,
      class: "dot",
      role: "option",
      "aria-label": costs
        .map((cost, c) => `${cost.name} ${format(cost, route.totals[c])}`)
        .join(", "),
      "aria-selected": String(isSame(route, best)),
    });
    dot.classList.toggle("linear", route.linear);
    dot.classList.toggle("excluded", !isWithin(route, costs, limits));
    dot.classList.toggle("minor", !drawn.includes(route));
    tint(dot, route);
    return dot;
  });
  // Where dots crowd, those on the map and then those of the linear skyline stay in sight.
  const layer = (/** @type {Element} */ dot) =>
    (dot.matches(".minor") ? 0 : 2) + (dot.matches(".linear") ? 1 : 0);
  const stacked = dots.toSorted((a, b) => layer(a) - layer(b));
  const marks = best
    ? [
        svg("circle", { ...spot(best), r: 12, class: "best-halo" }),
        svg("circle", { ...spot(best), r: 7, class: "best-dot" }),
      ]
    : [];
  return { parts: [backdrop, ...stacked, ...marks], spot };
}

/**
 * @param {Axis} x
 * @param {Axis} y
 * @param {{at: number, label: string}[]} yTicks
 */
function grid(x, y, yTicks) {
  const parts = [];
  for (const { at, label } of x.ticks((text) => LETTER * text.length + 10)) {
    const middle = Math.min(at, x.end + RIGHT - (LETTER * label.length) / 2);
    parts.push(svg("line", { class: "grid", x1: at, x2: at, y1: y.start, y2: y.end }));
    parts.push(svg("text", { x: middle, y: y.start + 15, "text-anchor": "middle" }, label));
  }
  for (const { at, label } of yTicks) {
    parts.push(svg("line", { class: "grid", x1: x.start, x2: x.end, y1: at, y2: at }));
    parts.push(svg("text", { x: x.start - 6, y: at + 4, "text-anchor": "end" }, label));
  }
  parts.push(svg("text", { class: "title", x: 1, y: 13 }, `↑ ${caption(y.cost)}`));
  parts.push(
    svg(
      "text",
      { class: "title", x: x.end, y: y.start + 32, "text-anchor": "end" },
      `${caption(x.cost)} →`,
    ),
  );
  return parts;
}

/**
 * Shades what the limits rule out.
 * @param {Axis} x
 * @param {Axis} y
 * @param {Scene["limits"]} limits
 */
function beyondLimits(x, y, limits) {
  const right = x.pixel(limits.get(x.cost.name) ?? Infinity);
  const top = y.pixel(limits.get(y.cost.name) ?? Infinity);
  const outline = `M${x.start} ${y.end}H${x.end}V${y.start}H${right}V${top}H${x.start}Z`;
  /** @type {SVGElement[]} */
  const parts = [svg("path", { class: "beyond", d: outline })];
  if (right < x.end)
    parts.push(svg("line", { class: "limit", x1: right, x2: right, y1: y.start, y2: top }));
  if (top > y.end)
    parts.push(svg("line", { class: "limit", x1: x.start, x2: right, y1: top, y2: top }));
  return parts;
}
