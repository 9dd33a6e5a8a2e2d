import { ask, example } from "./api.js";
import { AxisMenus } from "./axes.js";
import { Directions } from "./directions.js";
import { byId } from "./dom.js";
import { HeightProfile } from "./heights.js";
import { Latest } from "./latest.js";
import { Limit } from "./limit.js";
import { RouteMap } from "./map.js";
import { placeNear, pointOf } from "./places.js";
import { Plot } from "./plot.js";
import { fromAddress, placesOf, toLine } from "./query.js";
import { ScoreBox } from "./score.js";
import { aboutFailure, aboutInfeasible, aboutScore, aboutSkyline } from "./sentences.js";
import { Sharing } from "./sharing.js";
import { fetchSkyline, markDistinct, markLinear, toShown } from "./skyline.js";
import { Tabs } from "./tabs.js";
import { showTip } from "./tip.js";
import { TripForm } from "./trip.js";
import { number } from "./units.js";
import { hideVerdict, showBest, showNoBest } from "./verdict.js";

/**
 * @import {Index, Settings} from "./api.js"
 * @import {Axes} from "./axes.js"
 * @import {Placing} from "./map.js"
 * @import {Point} from "./polyline.js"
 * @import {Query} from "./query.js"
 * @import {Statement} from "./sentences.js"
 * @import {Shown, Skyline} from "./skyline.js"
 */

/**
 * @typedef {object} Scene what the map, the plot and the sliders all show
 * @property {Shown[]} routes
 * @property {Shown[]} drawn those of them that are on the map
 * @property {Axes} axes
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
  #trip;
  #map;
  #directions;
  #heights;
  #tabs = new Tabs();
  #axes;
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
  /** @type {Skyline | undefined} */
  #skyline;
  #drawn = NO_ROUTES;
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
    this.#query = { ...fromAddress(""), index: index.name };
    /** @type {Pointing} */
    const pointing = {
      light: (route, at) => this.#light(route, at),
      pick: (route) => this.#pick(route),
    };
    const map = (this.#map =
      index.bounds &&
      new RouteMap(index, index.bounds, settings, { ...pointing, ...this.#mapActions() }));
    this.#directions = map && new Directions(map);
    this.#heights = map && new HeightProfile(map, index.costs);
    this.#trip = new TripForm(index.name, map && (() => map.centre), {
      change: (places, frame) => this.#changePlaces(places, frame),
      fail: showFailure,
    });
    this.#axes = new AxisMenus(index.costs, () => this.#draw());
    this.#plot = new Plot(index.costs, pointing);
    this.#limits = index.costs.map(
      (cost, i) => new Limit(cost, i, (most) => this.#limit(cost.name, most)),
    );
    this.#score = new ScoreBox(index.costs, (minimize) => this.#change({ minimize }));
    this.#sharing = new Sharing(index, settings);

    byId("show-all", HTMLElement).addEventListener("click", () => {
      this.#query = { ...this.#query, all: !this.#query.all };
      onQuery(this.#query, false);
      if (this.#skyline) this.#showSkyline(this.#skyline);
    });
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
    const isNewTrip = "from" in change || "avoid" in change;
    this.#query = { ...this.#query, ...change };
    this.#onQuery(this.#query, isNewTrip);
    showFailure(undefined);
    if (isNewTrip) this.#askSkyline(frame);
    this.#askBest();
  }

  /**
   * @param {string[]} places
   * @param {boolean} [frame]
   */
  #changePlaces([from, ...via], frame) {
    this.#change({ from, via: via.slice(0, -1), to: via[via.length - 1] }, frame);
  }

  /** @returns {Placing} */
  #mapActions() {
    /** @type {(point: Point, use: (place: string, places: string[]) => void) => void} */
    const place = (point, use) => {
      this.#placing = this.#placing
        .then(async () => use(await placeNear(this.#index.name, point), placesOf(this.#query)))
        .catch(showFailure);
    };
    return {
      // A click gives the first place that is missing, or else starts a new trip.
      click: (point) =>
        place(point, (from, places) =>
          places.includes("")
            ? this.#changePlaces(places.with(places.indexOf(""), from))
            : this.#change({ from, via: [], to: "", limits: new Map() }),
        ),
      move: (position, point) =>
        place(point, (moved, places) => this.#changePlaces(places.with(position, moved))),
      insert: (leg, point) =>
        place(point, (stop, places) =>
          this.#changePlaces(places.toSpliced(Math.min(leg + 1, places.length - 1), 0, stop)),
        ),
      remove: (position) => this.#changePlaces(placesOf(this.#query).toSpliced(position, 1)),
      avoid: (avoid) => this.#change({ avoid }),
      fail: showFailure,
    };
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
    this.#map?.light([]);
    this.#change({ limits });
  }

  /** @type {Pointing["light"]} */
  #light(route, at) {
    this.#map?.light(route?.points ?? []);
    this.#plot.light(route);
    showTip(this.#index.costs, route, at);
  }

  /** @param {boolean} frame */
  #askSkyline(frame) {
    const [index, query] = [this.#index, this.#query];
    const places = placesOf(query);
    this.#trip.show(places);
    this.#map?.showTrip(places, query.avoid);
    this.#bests.cancel();
    this.#skylines.cancel();
    byId("skyline", HTMLElement).ariaBusy = "true";
    this.#skylines.run(async (signal) => {
      const pins = await this.#putPins(places, signal);
      if (!query.from || !query.to) {
        if (frame) this.#map?.frame(pins);
        const how = this.#map ? "Choose a point of the map, or type a name." : "Type a vertex id.";
        return this.#showNoSkyline([query.from ? "Where to?" : "Where from?", how]);
      }
      const whole = await fetchSkyline(index, query, signal);
      const skyline = await markDistinct(whole, index, query, signal);
      if (frame) this.#map?.frame([...skyline.routes.flatMap(({ points }) => points), ...pins]);
      this.#showSkyline(skyline);
      this.#showSkyline(await markLinear(skyline, index, query, signal));
      byId("skyline", HTMLElement).ariaBusy = "false";
    });
  }

  /**
   * @param {string[]} places
   * @param {AbortSignal} signal
   * @returns {Promise<Point[]>} where those that were found lie
   */
  async #putPins(places, signal) {
    if (!this.#map) return [];
    const points = await Promise.all(places.map((at) => pointOf(this.#index.name, at, signal)));
    this.#map.putPins(points);
    points.forEach((point, i) => point && this.#trip.name(places[i], point));
    return points.filter((point) => point !== undefined);
  }

  #askBest() {
    const { costs } = this.#index;
    const query = this.#query;
    const isWhole = Boolean(query.from && query.to);
    if (!isWhole) this.#best = undefined;
    this.#draw();
    if (!isWhole) return hideVerdict();
    this.#bests.run(async (signal) => {
      const answer = await ask(
        { ...toLine(query), path: true, steps: Boolean(this.#map), explain: true },
        signal,
      );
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
    this.#skyline = undefined;
    this.#drawn = NO_ROUTES;
    byId("show-all", HTMLElement).hidden = true;
    this.#announce(statement);
    byId("skyline", HTMLElement).ariaBusy = "false";
  }

  /** @param {Skyline} skyline */
  #showSkyline(skyline) {
    const { all } = this.#query;
    const few = skyline.routes.filter((route) => route.distinct);
    this.#skyline = skyline;
    this.#drawn = all || few.length === 0 ? skyline.routes : few;
    const toggle = byId("show-all", HTMLElement);
    toggle.hidden = few.length === 0;
    toggle.textContent = all ? "Show a few" : `Show all ${number(skyline.size)}`;
    this.#announce(aboutSkyline(skyline, this.#index.costs, this.#query));
  }

  /** @param {Statement} statement about the skyline */
  #announce([title, detail]) {
    byId("headline", HTMLElement).textContent = title;
    byId("summary", HTMLElement).textContent = detail;
    this.#light(undefined);
    this.#draw();
  }

  #draw() {
    const [query, best] = [this.#query, this.#best];
    const routes = this.#skyline?.routes ?? NO_ROUTES;
    const axes = this.#axes.choose(routes);
    const scene = { routes, drawn: this.#drawn, axes, limits: query.limits, best };
    // A skyline that could not be found is no reason to withhold limits and scores.
    const idle = !scene.routes.length && !scene.best && !query.limits.size && !query.minimize;
    byId("choice", HTMLElement).hidden = idle || !query.from || !query.to;
    byId("clear", HTMLButtonElement).disabled = query.limits.size === 0;
    for (const limit of this.#limits) limit.show(scene);
    this.#score.show(query.minimize, scene.routes);
    this.#sharing.show(query, scene);
    this.#tabs.show(Boolean(this.#map && query.from && query.to));
    this.#directions?.show(best);
    this.#heights?.show(best);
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
