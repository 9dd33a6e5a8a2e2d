// Fetches as much of a trip's skyline as is worth drawing.

import { Refusal, ask } from "./api.js";
import { decode, metres } from "./polyline.js";
import { toTrip } from "./query.js";

/**
 * @import {Answer, Cost, Index, Route, Step} from "./api.js"
 * @import {Scene} from "./explorer.js"
 * @import {Point} from "./polyline.js"
 * @import {Query} from "./query.js"
 */

/**
 * @typedef {object} Shown a route, ready to draw
 * @property {number[]} totals in the order of the index's costs
 * @property {Point[]} points none where there are no coordinates
 * @property {Point[][]} legs the points from each place to the next
 * @property {string[]} vertices
 * @property {number} [length] in metres
 * @property {number[]} heights of the points, if the index has them
 * @property {Step[]} steps only the best route has them
 * @property {boolean} distinct whether it is one of the few that really differ
 * @property {boolean} linear whether it is known to be on the linear skyline
 *
 * @typedef {object} Skyline
 * @property {Shown[]} routes in the order of their totals; none if the trip has no route
 * @property {number} size how many routes there were before thinning
 * @property {number} epsilon 0 if it is exact
 * @property {number} micros the server's time
 * @property {number} [brokenLeg] with stops and no route, the first leg that has none
 */

const MOST_ROUTES = 60;

/** The few routes are spread among this many that differ, so that they span the trade-off. */
const FEW_ROUTES = 4;
const DISTINCT_ROUTES = 16;

/** The share of a route that may lie on another; the second is for trips with little choice. */
const OVERLAPS = [0.6, 0.85];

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
export async function fetchSkyline(index, query, signal) {
  const line = {
    ...toTrip(query),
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
 * Marks a few routes that really differ, if the server finds them soon, and puts back any of them
 * that thinning left out.
 * @param {Skyline} skyline
 * @param {Index} index
 * @param {Query} query
 * @param {AbortSignal} signal
 * @returns {Promise<Skyline>}
 */
export async function markDistinct(skyline, index, query, signal) {
  if (!index.bounds || skyline.routes.length <= FEW_ROUTES) return skyline;
  const { epsilon } = skyline;
  const line = {
    ...toTrip(query),
    skyline: "all",
    epsilon,
    max_routes: DISTINCT_ROUTES,
    path: true,
  };
  /** @type {Route[]} */
  let found = [];
  for (const share of OVERLAPS) {
    const answer = await askBriefly({ ...line, max_overlap: share }, signal);
    found = answer?.routes ?? found;
    if (!answer || found.length >= FEW_ROUTES - 1) break;
  }
  const step = Math.max(1, (found.length - 1) / (FEW_ROUTES - 1));
  const few = Array.from({ length: FEW_ROUTES }, (_, i) => found[Math.round(i * step)])
    .filter(Boolean)
    .map((route) => toShown(index.costs, route));
  // The server works from the first cost's best, and so tends to stop just short of the second's.
  const last = skyline.routes[skyline.routes.length - 1];
  const others = few.slice(0, -1);
  if (others.length > 0 && others.every((other) => overlap(last, other) <= OVERLAPS[0]))
    few[others.length] = last;
  return mark(skyline, few, { distinct: true });
}

/**
 * The share of a route's length that lies on another.
 * @param {Shown} route
 * @param {Shown} other
 */
function overlap({ points }, other) {
  const passed = new Set(other.points.map(String));
  let [shared, whole] = [0, 0];
  for (let i = 1; i < points.length; i++) {
    const length = metres(points[i - 1], points[i]);
    whole += length;
    if (passed.has(String(points[i - 1])) && passed.has(String(points[i]))) shared += length;
  }
  return shared / whole;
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
export async function markLinear(skyline, index, query, signal) {
  if (skyline.epsilon > 0 || skyline.routes.length === 0) return skyline;
  const path = index.costs.length === 2 && skyline.size > skyline.routes.length;
  const line = { ...toTrip(query), skyline: "linear", path };
  const answer = await askBriefly({ ...line, max_routes: path ? MOST_ROUTES : 0 }, signal);
  const linear = (answer?.routes ?? []).map((route) => toShown(index.costs, route));
  return mark(skyline, linear, { linear: true });
}

/**
 * @param {Skyline} skyline
 * @param {Shown[]} marked of which any that the skyline lacks is added, if it has its path
 * @param {Partial<Shown>} flag
 * @returns {Skyline}
 */
function mark(skyline, marked, flag) {
  const routes = new Map(skyline.routes.map((route) => [route.totals.join(), route]));
  for (const found of marked) {
    const route = routes.get(found.totals.join()) ?? found;
    if (route !== found || found.vertices.length > 0 || found.points.length > 0)
      routes.set(found.totals.join(), { ...route, ...flag });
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
    brokenLeg: answer.unreachable_leg?.leg,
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
    legs: (route.legs ?? [route]).map((leg) => decode(leg.polyline ?? "")),
    vertices: route.vertices ?? [],
    length: route.length,
    heights: route.heights ?? [],
    steps: route.steps ?? [],
    distinct: false,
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
 * Whether two routes have the same totals, which makes them one route of the skyline.
 * @param {Shown} route
 * @param {Shown | undefined} other
 */
export function isSame(route, other) {
  return route.totals.join() === other?.totals.join();
}

/**
 * Makes the function that colours a route's line or dot: by the scene's third cost, or if it has
 * none by the route's place along the skyline.
 * @param {Scene} scene
 * @returns {(element: SVGElement | HTMLElement, route: Shown) => void}
 */
export function tinter({ routes, axes: { colour } }) {
  const [low, high] = colour === undefined ? [0, routes.length - 1] : span(routes, colour);
  return (element, route) => {
    const value = colour === undefined ? routes.indexOf(route) : route.totals[colour];
    element.style.setProperty("--along", `${(100 * (value - low)) / (high - low || 1)}%`);
  };
}
