// What the page says about an answer, in plain words.

import { Refusal } from "./api.js";
import { letter } from "./query.js";
import { caption, format, number } from "./units.js";

/**
 * @import {Cost} from "./api.js"
 * @import {Query} from "./query.js"
 * @import {Skyline} from "./skyline.js"
 * @typedef {[title: string, detail: string]} Statement
 */

const AND = new Intl.ListFormat("en-GB");

/**
 * @param {Skyline} skyline
 * @param {Cost[]} costs
 * @param {Query} query
 * @returns {Statement}
 */
export function aboutSkyline({ routes, size, epsilon, micros, brokenLeg }, costs, query) {
  if (size === 0) return aboutUnreachable(query, brokenLeg);
  const found = `Found in ${serverTime(micros)}.`;
  if (costs.length === 1)
    return [
      "One cost, so one best route",
      `Trade-offs need an index of two costs or more. ${found}`,
    ];
  const few = routes.filter((route) => route.distinct).length;
  if (few > 0 && !query.all) {
    const all = `${number(size)} ${epsilon > 0 ? "approximate " : ""}trade-offs`;
    return few === 1
      ? ["One main route", `Its ${all} share most of their roads. ${found}`]
      : [`${few} routes that differ`, `Chosen from ${all}. ${found}`];
  }
  const thinned = routes.length < size ? `Thinned to ${routes.length} of them, well spread. ` : "";
  if (epsilon > 0) {
    const rough = `The exact skyline is too large; these come within ${100 * epsilon}% of all its routes.`;
    return [
      `${number(size)} approximate trade-off${size === 1 ? "" : "s"}`,
      `${rough} ${thinned}${found}`,
    ];
  }
  if (size === 1)
    return ["One route is best in every cost", `This trip has no trade-off. ${found}`];
  const names =
    costs.length === 2
      ? `both ${caption(costs[0])} and ${caption(costs[1])}`
      : `all ${costs.length} costs`;
  return [
    `${number(size)} routes worth taking`,
    `Each is a trade-off: no route is better in ${names}. ${thinned}${found}`,
  ];
}

/**
 * @param {Query} query
 * @param {number} leg
 * @returns {Statement}
 */
function aboutUnreachable({ via, avoid }, leg = 0) {
  const count = via.filter(Boolean).length + 2;
  const [from, to] = [leg, leg + 1].map((at) => letter(at, count).replace(/^\d/, "stop $&"));
  return [
    `No route leads from ${from} to ${to}`,
    avoid.length > 0
      ? "An avoided area may cut them off. Change it, or try another place."
      : "The two places are not connected in this direction. Try another place.",
  ];
}

/**
 * @param {Cost[]} costs
 * @param {Query["limits"]} limits
 * @param {Record<string, number>} least
 * @returns {Statement}
 */
export function aboutInfeasible(costs, limits, least) {
  const missed = costs
    .filter(({ name }) => least[name] > (limits.get(name) ?? Infinity))
    .map(
      (cost) => `the least possible ${caption(cost)} is ${format(cost, least[cost.name], true)}`,
    );
  return [
    "No route is within these limits",
    missed.length > 0
      ? sentence(AND.format(missed))
      : "Each limit can be met, but not all at once. Loosen one.",
  ];
}

/**
 * Why the server refused a score, or nothing if the failure has another cause.
 * @param {unknown} error
 * @returns {Statement | undefined}
 */
export function aboutScore(error) {
  if (!(error instanceof Refusal && error.status === 400 && /^(the )?score /.test(error.message)))
    return;
  const [, position, reason] = /^score ".*", position (\d+): (.*)$/s.exec(error.message) ?? [];
  return [
    "This score cannot be used",
    sentence(reason ? `at character ${position}, ${reason}` : error.message),
  ];
}

/** @param {unknown} error */
export function aboutFailure(error) {
  if (error instanceof Refusal && error.status === 401) {
    return "The server wants a token. Reload the page, and give the token as the password.";
  }
  return sentence(error instanceof Error ? error.message : String(error));
}

/** @param {number} micros */
export function serverTime(micros) {
  if (micros < 999.5) return `${number(micros)} µs`;
  return micros < 1e6
    ? `${number(micros / 1e3, micros < 1e4 ? 1 : 0)} ms`
    : `${number(micros / 1e6, 1)} s`;
}

/** @param {string} text */
function sentence(text) {
  return text.charAt(0).toUpperCase() + text.slice(1) + (/[.?]$/.test(text) ? "" : ".");
}
