// The card that gives the best route, or says why there is none.

import { byId, html } from "./dom.js";
import { serverTime } from "./sentences.js";
import { caption, figures, format, number } from "./units.js";

/**
 * @import {Answer, Cost} from "./api.js"
 * @import {Statement} from "./sentences.js"
 * @import {Shown} from "./skyline.js"
 */

const MOST_VERTICES = 300;

/**
 * @param {Cost[]} costs
 * @param {Shown} route
 * @param {Answer} answer that gave the route
 */
export function showBest(costs, route, answer) {
  const totals = figures(costs, route).map(([cost, value]) =>
    total(caption(cost), format(cost, value), format(cost, value, true)),
  );
  const { score = 0 } = answer.routes[0];
  if (!route.totals.includes(score)) {
    const digits =
      Math.abs(score) < 1e12 ? number(score, Math.abs(score) < 100 ? 4 : 1) : score.toPrecision(4);
    totals.push(total("score", digits, String(score)));
  }
  fill(["Best route", ""], totals, answer);
  if (route.points.length === 0) listVertices(route.vertices);
}

/**
 * @param {Statement} statement
 * @param {Answer} [answer]
 */
export function showNoBest(statement, answer) {
  fill(statement, [], answer);
}

export function hideVerdict() {
  byId("best", HTMLElement).hidden = byId("path", HTMLElement).hidden = true;
}

/**
 * @param {Statement} statement
 * @param {HTMLElement[]} totals
 * @param {Answer | undefined} answer
 */
function fill([title, detail], totals, answer) {
  const card = byId("best", HTMLElement);
  card.hidden = false;
  card.classList.toggle("problem", totals.length === 0);
  byId("path", HTMLElement).hidden = true;
  byId("best-title", HTMLElement).textContent = title;
  byId("verdict", HTMLElement).textContent = detail;
  byId("totals", HTMLElement).replaceChildren(...totals);
  byId("timing", HTMLElement).textContent = answer?.explain
    ? `server time ${serverTime(answer.explain.time_us)}`
    : "";
}

/**
 * @param {string} name
 * @param {string} rounded
 * @param {string} exact
 */
function total(name, rounded, exact) {
  return html("div", {}, html("dt", {}, name), html("dd", { title: exact }, rounded));
}

/** @param {string[]} vertices */
function listVertices(vertices) {
  const skipped = vertices.length - MOST_VERTICES;
  const listed =
    skipped > 1
      ? vertices.toSpliced(MOST_VERTICES / 2, skipped, `(${number(skipped)} more)`)
      : vertices;
  byId("vertices", HTMLElement).replaceChildren(...listed.map((id) => html("li", {}, id)));
  byId("path", HTMLElement).hidden = false;
}
