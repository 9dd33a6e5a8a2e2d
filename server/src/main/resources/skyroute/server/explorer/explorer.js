import { ask, example } from "./api.js";
import { byId } from "./dom.js";
import { Latest } from "./latest.js";
import { Limit } from "./limit.js";
import { RouteMap } from "./map.js";
import { placeNear, pointOf } from "./places.js";
import { Plot } from "./plot.js";
import { toLine } from "./query.js";
import { ScoreBox } from "./score.js";
import { aboutFailure, aboutInfeasible, aboutScore, aboutSkyline } from "./sentences.js";
import { Sharing } from "./sharing.js";
import { fetchSkyline, markLinear, toShown } from "./skyline.js";
import { showTip } from "./tip.js";
import { hideVerdict, showBest, showNoBest } from "./verdict.js";

/**
 * @import {Index, Settings} from "./api.js"
 * @import {Point} from "./polyline.js"
 * @import {Query} from "./query.js"
 * @import {Statement} from "./sentences.js"
 * @import {Shown} from "./skyline.js"
 */

/**
 * @typedef {object} Scene what the map, the plot and the sliders all show
 * @property {Shown[]} routes
 * @property {Query["limits"]} limits
 * @property {Shown} [best]
 *
 * @typedef {object} Pointing what a person can do to a route
 * @property {(route: Shown | undefined, at?: {clientX: number, clientY: number}) => void} light
 * @property {(route: Shown) => void} pick
 */

/** @type {Shown[]} */
const NO_ROUTES = [];

/**
 * Holds the query on one index, asks the server whenever it changes, and tells the views. The
 * skyline depends on the trip alone, so a limit or a score costs only one query for a route.
 */
export class Explorer {
  #index;
  #onQuery;
  #boxes = { from: byId("from", HTMLInputElement), to: byId("to", HTMLInputElement) };
  #map;
  #plot;
  #limits;
  #score;
  #sharing;
  #skylines = new Latest((error) =>
    this.#showNoSkyline(["This trip cannot be shown", aboutFailure(error)]),
  );
  #bests = new Latest((error) => this.#showRefusal(error));
  /** Clicks take effect in their order, however long each takes to find its road. */
  #placing = Promise.resolve();
  /** @type {Query} */
  #query;
  #routes = NO_ROUTES;
  /** @type {Shown | undefined} */
  #best;

  /**
   * @param {Index} index
   * @param {Settings} settings
   * @param {(query: Query, isNewTrip: boolean) => void} onQuery is told of a person's changes
   */
  constructor(index, settings, onQuery) {
    this.#index = index;
    this.#onQuery = onQuery;
    this.#query = { index: index.name, from: "", to: "", minimize: "", limits: new Map() };
    /** @type {Pointing} */
    const pointing = {
      light: (route, at) => this.#light(route, at),
      pick: (route) => this.#pick(route),
    };
    this.#map =
      index.bounds &&
      new RouteMap(index, index.bounds, settings, {
        ...pointing,
        click: (point) => this.#place(point),
        drop: (end, point) => this.#place(point, end),
        fail: showFailure,
      });
    this.#plot = new Plot(index.costs, pointing);
    this.#limits = index.costs.map(
      (cost, i) => new Limit(cost, i, (most) => this.#limit(cost.name, most)),
    );
    this.#score = new ScoreBox(index.costs, (minimize) => this.#change({ minimize }));
    this.#sharing = new Sharing(index, settings);

    for (const [end, box] of Object.entries(this.#boxes)) {
      box.placeholder = index.bounds ? "id or @lat,lon" : "vertex id";
      box.addEventListener("change", () => this.#change({ [end]: box.value.trim() }, true));
    }
    byId("swap", HTMLElement).addEventListener("click", () =>
      this.#change({ from: this.#query.to, to: this.#query.from }),
    );
    byId("clear", HTMLElement).addEventListener("click", () => this.#change({ limits: new Map() }));
  }

  /**
   * Shows a query from the address bar; one with no place gets the example trip.
   * @param {Query} query
   */
  async open(query) {
    const { name } = this.#index;
    const trip = query.from || query.to ? {} : await example(name);
    this.#query = { ...query, ...trip, index: name };
    this.#askSkyline(true);
    this.#askBest();
    return this.#query;
  }

  /**
   * @param {Partial<Query>} change
   * @param {boolean} frame whether the map should move to a new trip
   */
  #change(change, frame = false) {
    const isNewTrip = "from" in change || "to" in change;
    this.#query = { ...this.#query, ...change };
    this.#onQuery(this.#query, isNewTrip);
    showFailure(undefined);
    if (isNewTrip) this.#askSkyline(frame);
    this.#askBest();
  }

  /**
   * @param {Point} point
   * @param {"from" | "to"} [end] without it, the missing end, or else the start of a new trip
   */
  #place(point, end) {
    this.#placing = this.#placing
      .then(async () => {
        const place = await placeNear(this.#index.name, point);
        const { from, to } = this.#query;
        if (end || !from || !to) this.#change({ [end ?? (from ? "to" : "from")]: place });
        else this.#change({ from: place, to: "", limits: new Map() });
      })
      .catch(showFailure);
  }

  /**
   * @param {string} cost
   * @param {number} most
   */
  #limit(cost, most) {
    const limits = new Map(this.#query.limits).set(cost, most);
    if (most === Infinity) limits.delete(cost);
    this.#change({ limits });
  }

  /**
   * Sets the limits under which a route of the skyline is the best. Nothing beats it in every
   * cost, so a cost that is itself the score needs no limit.
   * @param {Shown} route
   */
  #pick(route) {
    const { costs } = this.#index;
    const limits = new Map(costs.map(({ name }, i) => [name, route.totals[i]]));
    limits.delete(this.#query.minimize || costs[0].name);
    this.#change({ limits });
  }

  /** @type {Pointing["light"]} */
  #light(route, at) {
    this.#map?.light(route);
    this.#plot.light(route);
    showTip(this.#index.costs, route, at);
  }

  /** @param {boolean} frame */
  #askSkyline(frame) {
    const [index, query] = [this.#index, this.#query];
    const { from, to } = query;
    this.#boxes.from.value = from;
    this.#boxes.to.value = to;
    this.#showHint();
    this.#best = undefined;
    this.#bests.cancel();
    this.#skylines.cancel();
    byId("skyline", HTMLElement).ariaBusy = "true";
    this.#skylines.run(async (signal) => {
      const ends = this.#map
        ? await Promise.all([from, to].map((place) => pointOf(index.name, place, signal)))
        : [];
      this.#map?.putPins(ends);
      if (!from || !to) {
        const how = this.#map ? "Click the map, or type a place." : "Type a vertex id.";
        return this.#showNoSkyline([from ? "Where to?" : "Where from?", how]);
      }
      const skyline = await fetchSkyline(index, query, signal);
      const points = [
        ...skyline.routes.flatMap((route) => route.points),
        ...ends.filter((end) => end !== undefined),
      ];
      if (frame) this.#map?.frame(points);
      this.#showSkyline(skyline.routes, aboutSkyline(skyline, index.costs));
      const marked = await markLinear(skyline, index, query, signal);
      this.#showSkyline(marked.routes, aboutSkyline(marked, index.costs));
      byId("skyline", HTMLElement).ariaBusy = "false";
    });
  }

  #askBest() {
    const { costs } = this.#index;
    const query = this.#query;
    this.#draw();
    if (!query.from || !query.to) return hideVerdict();
    this.#bests.run(async (signal) => {
      const answer = await ask({ ...toLine(query), path: true, explain: true }, signal);
      this.#best = answer.status === "ok" ? toShown(costs, answer.routes[0]) : undefined;
      this.#score.markRefused(false);
      if (this.#best) showBest(costs, this.#best, answer);
      else if (answer.least) showNoBest(aboutInfeasible(costs, query.limits, answer.least), answer);
      else hideVerdict();
      this.#draw();
    });
  }

  /** @param {unknown} error of the query for the best route */
  #showRefusal(error) {
    const badScore = aboutScore(error);
    this.#best = undefined;
    this.#score.markRefused(Boolean(badScore));
    showNoBest(badScore ?? ["No best route", aboutFailure(error)]);
    this.#draw();
  }

  /** @param {Statement} statement */
  #showNoSkyline(statement) {
    this.#showSkyline(NO_ROUTES, statement);
    byId("skyline", HTMLElement).ariaBusy = "false";
  }

  /**
   * @param {Shown[]} routes
   * @param {Statement} statement
   */
  #showSkyline(routes, [title, detail]) {
    this.#routes = routes;
    byId("headline", HTMLElement).textContent = title;
    byId("summary", HTMLElement).textContent = detail;
    this.#light(undefined);
    this.#draw();
  }

  #showHint() {
    const { from, to } = this.#query;
    const hint = byId("hint", HTMLElement);
    hint.hidden = !this.#map;
    hint.textContent =
      from && to
        ? "Drag A or B, or click two points for a new trip"
        : `Click the map to put ${from ? "B" : "A"}`;
  }

  #draw() {
    const query = this.#query;
    const scene = { routes: this.#routes, limits: query.limits, best: this.#best };
    // A skyline that could not be found is no reason to withhold limits and scores.
    const idle = !scene.routes.length && !scene.best && !query.limits.size && !query.minimize;
    byId("choice", HTMLElement).hidden = idle || !query.from || !query.to;
    byId("clear", HTMLButtonElement).disabled = query.limits.size === 0;
    for (const limit of this.#limits) limit.show(scene);
    this.#score.show(query.minimize, scene.routes);
    this.#sharing.show(query, scene);
    this.#map?.show(scene);
    this.#plot.show(scene);
  }
}

/**
 * Shows a failure that belongs to no one part of the page, or takes it away.
 * @param {unknown} error
 */
export function showFailure(error) {
  const banner = byId("failure", HTMLElement);
  banner.hidden = !error;
  banner.textContent = error ? aboutFailure(error) : "";
}
