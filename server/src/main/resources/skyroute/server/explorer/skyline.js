// Fetches as much of a trip's skyline as is worth drawing.

import { Refusal, ask } from "./api.js";
import { decode } from "./polyline.js";

/**
 * @import {Answer, Cost, Index, Route} from "./api.js"
 * @import {Point} from "./polyline.js"
 * @import {Query} from "./query.js"
 */

/**
 * @typedef {object} Shown a route, ready to draw
 * @property {number[]} totals in the order of the index's costs
 * @property {Point[]} points none where there are no coordinates
 * @property {string[]} vertices
 * @property {boolean} linear whether it is known to be on the linear skyline
 *
 * @typedef {object} Skyline
 * @property {Shown[]} routes in the order of their totals; none if the trip has no route
 * @property {number} size how many routes there were before thinning
 * @property {number} epsilon 0 if it is exact
 * @property {number} micros the server's time
 */

const MOST_ROUTES = 60;

/** Each try that is too slow or too large for the server gives way to a rougher one. */
const EPSILONS = [0, 0.02, 0.1];
const LAST_EPSILON = 0.5;
const TRY_MS = 3000;

/**
 * @param {Index} index
 * @param {Query} query whose limits and score play no part
 * @param {AbortSignal} signal
 * @returns {Promise<Skyline>}
 */
export async function fetchSkyline(index, { from, to }, signal) {
  const line = {
    index: index.name,
    from,
    to,
    skyline: "all",
    max_routes: MOST_ROUTES,
    path: true,
    explain: true,
  };
  for (const epsilon of EPSILONS) {
    const answer = await askBriefly({ ...line, epsilon }, signal);
    if (answer) return toSkyline(index.costs, answer, epsilon);
  }
  return toSkyline(
    index.costs,
    await ask({ ...line, epsilon: LAST_EPSILON }, signal),
    LAST_EPSILON,
  );
}

/**
 * Marks the routes of the linear skyline, if the server finds it soon. With two costs, those that
 * thinning left out are put back, so that the hull has all its corners.
 * @param {Skyline} skyline
 * @param {Index} index
 * @param {Query} query
 * @param {AbortSignal} signal
 * @returns {Promise<Skyline>}
 */
export async function markLinear(skyline, index, { from, to }, signal) {
  if (skyline.epsilon > 0 || skyline.routes.length === 0) return skyline;
  const path = index.costs.length === 2 && skyline.size > skyline.routes.length;
  const line = { index: index.name, from, to, skyline: "linear", path };
  const answer = await askBriefly({ ...line, max_routes: path ? MOST_ROUTES : 0 }, signal);
  const routes = new Map(skyline.routes.map((route) => [route.totals.join(), route]));
  for (const route of answer?.routes ?? []) {
    const found = toShown(index.costs, route);
    const known = routes.get(found.totals.join());
    if (known || path) routes.set(found.totals.join(), { ...(known ?? found), linear: true });
  }
  return { ...skyline, routes: [...routes.values()].sort((a, b) => a.totals[0] - b.totals[0]) };
}

/**
 * @param {object} line
 * @param {AbortSignal} signal
 * @returns {Promise<Answer | undefined>} nothing if the query is too slow or too large
 */
async function askBriefly(line, signal) {
  const late = AbortSignal.timeout(TRY_MS);
  try {
    return await ask(line, AbortSignal.any([signal, late]));
  } catch (error) {
    signal.throwIfAborted();
    if (late.aborted || (error instanceof Refusal && [422, 504].includes(error.status))) return;
    throw error;
  }
}

/**
 * @param {Cost[]} costs
 * @param {Answer} answer
 * @param {number} epsilon
 * @returns {Skyline}
 */
function toSkyline(costs, answer, epsilon) {
  return {
    routes: answer.routes.map((route) => toShown(costs, route)),
    size: answer.thinned_from ?? answer.routes.length,
    epsilon,
    micros: answer.explain?.time_us ?? 0,
  };
}

/**
 * @param {Cost[]} costs
 * @param {Route} route
 * @returns {Shown}
 */
export function toShown(costs, route) {
  if (!costs.every(({ name }) => Object.hasOwn(route.costs, name))) {
    throw new Error("the index now has other costs; reload the page");
  }
  return {
    totals: costs.map(({ name }) => route.costs[name]),
    points: decode(route.polyline ?? ""),
    vertices: route.vertices ?? [],
    linear: false,
  };
}

/**
 * @param {Shown} route
 * @param {Cost[]} costs
 * @param {Query["limits"]} limits
 */
export function isWithin({ totals }, costs, limits) {
  return costs.every(({ name }, i) => totals[i] <= (limits.get(name) ?? Infinity));
}

/**
 * The least and the greatest total of one cost.
 * @param {Shown[]} routes
 * @param {number} cost
 * @returns {[number, number]}
 */
export function span(routes, cost) {
  const totals = routes.map((route) => route.totals[cost]);
  return [Math.min(...totals), Math.max(...totals)];
}

/**
 * Gives a route's line or dot the colour of its place along the skyline.
 * @param {SVGElement} element
 * @param {number} position
 * @param {number} count
 */
export function tint(element, position, count) {
  element.style.setProperty("--along", `${(100 * position) / Math.max(1, count - 1)}%`);
}
