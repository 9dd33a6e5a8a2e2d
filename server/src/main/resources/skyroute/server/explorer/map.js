import { Areas } from "./areas.js";
import { BaseMap } from "./basemap.js";
import { Callouts } from "./callouts.js";
import { byId } from "./dom.js";
import { RouteLines } from "./lines.js";
import { Pin, toPoint } from "./pin.js";
import { letter } from "./query.js";

/**
 * @import {Bounds, Index, Settings} from "./api.js"
 * @import {Point} from "./polyline.js"
 * @import {Scene, Pointing} from "./explorer.js"
 */

/**
 * @typedef {object} Placing what a person can do to the trip on the map
 * @property {(point: Point) => void} click
 * @property {(position: number, point: Point) => void} move of a place; -1 is the last
 * @property {(leg: number, point: Point) => void} insert
 * @property {(position: number) => void} remove
 * @property {(areas: Point[][]) => void} avoid
 * @property {(error: unknown) => void} fail
 */

const REACH_PIXELS = { mouse: 7, finger: 14 };

/** What floats on the map, and so should have no label beneath it. */
const FLOATING = "#map :is(.pin, .area-remover, .leaflet-control), #avoid, #hint, #credit";

/** The map, with its layers and what the pointer and the keys do on it. */
export class RouteMap {
  #element = byId("map", HTMLElement);
  #map;
  #on;
  #base;
  #lines;
  #callouts;
  #areas;
  #ends;
  /** @type {Pin[]} */
  #stops = [];
  #cursor = L.circleMarker([0, 0], { pane: "lit", radius: 6, className: "cursor" });
  /** @type {string[]} */
  #places = ["", ""];
  /** @type {Point[][]} */
  #routePoints = [];
  #arranging = 0;
  /** @type {Point[]} What the view was fitted to, until a person moves it. */
  #framed = [];

  /**
   * @param {Index} index
   * @param {Bounds} bounds
   * @param {Settings} settings
   * @param {Pointing & Placing} on
   */
  constructor(index, { south, west, north, east }, settings, on) {
    this.#on = on;
    const whole = L.latLngBounds([south, west], [north, east]);
    const map = (this.#map = L.map(this.#element, {
      // Leaflet would read a credit as HTML.
      attributionControl: false,
      doubleClickZoom: false,
      maxZoom: 19,
      zoomSnap: 0.1,
      trackResize: false,
    }));
    map.fitBounds(whole).setMinZoom(Math.max(0, map.getZoom() - 3));
    L.control.scale({ imperial: false, position: "bottomleft" }).addTo(map);
    if (settings.tiles) L.tileLayer(settings.tiles, { maxZoom: 19 }).addTo(map);
    this.#element.classList.toggle("tiled", Boolean(settings.tiles));
    const credit = byId("credit", HTMLElement);
    credit.textContent = [index.attribution, settings.credit].filter(Boolean).join(" · ");
    credit.title = credit.textContent;
    this.#base = new BaseMap(map, index.name, () => this.#arrangeSoon(), on.fail);
    this.#areas = new Areas(map, { avoid: on.avoid, draw: () => this.#showHint() });
    this.#lines = new RouteLines(map, index.costs);
    this.#callouts = new Callouts(map, index.costs, on);
    this.#ends = [
      new Pin(map, { className: "pin", name: "A", letter: "A" }, { drop: (at) => on.move(0, at) }),
      new Pin(
        map,
        { className: "pin end", name: "B", letter: "B" },
        { drop: (at) => on.move(-1, at) },
      ),
    ];
    this.#listenToClicks();
    this.#listenToHovering();
    map.on("movestart", () => (this.#framed = []));
    // The height profile comes and goes beneath the map, with no change to the window.
    new ResizeObserver(() => {
      const framed = this.#framed;
      map.invalidateSize({ pan: false });
      this.frame(framed);
    }).observe(this.#element);
  }

  get centre() {
    return toPoint(this.#map.getCenter());
  }

  /**
   * @param {string[]} places
   * @param {Point[][]} areas
   */
  showTrip(places, areas) {
    this.#places = places;
    this.#areas.show(areas);
    this.#showHint();
  }

  /** @param {(Point | undefined)[]} points of the trip's places, or nothing for one not found */
  putPins(points) {
    const stops = points.slice(1, -1);
    while (this.#stops.length < stops.length) this.#addStopPin(this.#stops.length + 1);
    this.#ends[0].put(points[0]);
    this.#stops.forEach((pin, i) => pin.put(stops[i]));
    this.#ends[1].put(points.at(-1));
  }

  /** @param {Scene} scene */
  show(scene) {
    this.#lines.show(scene);
    this.#callouts.show(scene);
    this.#routePoints = [...scene.drawn.map(({ points }) => points), scene.best?.points ?? []];
    this.#arrangeSoon();
  }

  /**
   * Picks out a route or a part of one, or nothing.
   * @param {Point[]} points
   * @param {Point} [spot] gets a dot
   */
  light(points, spot) {
    this.#lines.light(points);
    if (spot) this.#cursor.setLatLng(spot).addTo(this.#map);
    else this.#cursor.remove();
  }

  /** @param {Point[]} points */
  frame(points) {
    if (points.length === 0) return;
    const margin = Math.min(64, this.#map.getSize().x / 12, this.#map.getSize().y / 9);
    this.#map.fitBounds(L.latLngBounds(points), {
      // The hint and the buttons lie along the top.
      paddingTopLeft: [margin, margin + 20],
      paddingBottomRight: [margin, margin],
      maxZoom: 17,
      animate: false,
    });
    this.#framed = points;
  }

  #listenToClicks() {
    let reach = REACH_PIXELS.mouse;
    this.#element.addEventListener("pointerdown", ({ pointerType }) => {
      reach = pointerType === "mouse" ? REACH_PIXELS.mouse : REACH_PIXELS.finger;
    });
    this.#map.on({
      click: ({ layerPoint, latlng }) => {
        if (this.#areas.click(latlng)) return;
        const hit = this.#places.includes("") ? undefined : this.#lines.routeAt(layerPoint, reach);
        if (!hit) this.#on.click(toPoint(latlng));
        else if (!hit.isBest) this.#on.pick(hit.route);
      },
      keydown: ({ originalEvent: { key, target } }) => {
        if (key !== "Enter" || target !== this.#element) return;
        if (!this.#areas.click(this.#map.getCenter())) this.#on.click(this.centre);
      },
    });
  }

  /** A handle follows the mouse along the best route. Dragged away, it becomes a stop. */
  #listenToHovering() {
    const handle = L.marker([0, 0], {
      icon: L.divIcon({ className: "handle", iconSize: [16, 16] }),
      title: "Drag to add a stop",
      draggable: true,
      keyboard: false,
    }).addTo(this.#map);
    let leg = 0;
    handle.on({
      dragstart: () => {
        leg = this.#lines.legAt(this.#map.latLngToLayerPoint(handle.getLatLng()));
        this.#on.light(undefined);
      },
      dragend: () => {
        this.#element.classList.remove("on-best");
        this.#on.insert(leg, toPoint(handle.getLatLng()));
      },
    });
    this.#element.addEventListener("pointermove", (event) => {
      if (event.pointerType !== "mouse" || event.buttons !== 0) return;
      const target = /** @type {Element} */ (event.target);
      const isOnMap = target === this.#element || target === handle.getElement();
      const hit =
        isOnMap && !this.#areas.hint && !this.#places.includes("")
          ? this.#lines.routeAt(this.#map.mouseEventToLayerPoint(event), REACH_PIXELS.mouse)
          : undefined;
      this.#element.classList.toggle("on-route", Boolean(hit));
      this.#element.classList.toggle("on-best", Boolean(hit?.isBest));
      if (hit?.isBest) handle.setLatLng(this.#map.layerPointToLatLng(hit.at));
      if (!target.closest(".callout")) this.#on.light(hit?.isBest ? undefined : hit?.route, event);
    });
    this.#element.addEventListener("pointerleave", () => this.#on.light(undefined));
  }

  /** @param {number} number */
  #addStopPin(number) {
    this.#stops.push(
      new Pin(
        this.#map,
        { className: "pin stop", name: `stop ${number}`, letter: String(number) },
        { drop: (point) => this.#on.move(number, point), remove: () => this.#on.remove(number) },
      ),
    );
  }

  #showHint() {
    const missing = this.#places.indexOf("");
    const verb = matchMedia("(pointer: coarse)").matches ? "Tap" : "Click";
    const name = letter(missing, this.#places.length).replace(/^\d/, "stop $&");
    const task = this.#areas.hint ?? (missing >= 0 && `${verb} the map to put ${name}`);
    const hint = byId("hint", HTMLElement);
    hint.textContent = task || `Drag the pins, or ${verb.toLowerCase()} two points for a new trip`;
    hint.classList.toggle("task", Boolean(task));
  }

  /** Callouts keep clear of what floats on the map, and names keep clear of those and the routes. */
  #arrangeSoon() {
    cancelAnimationFrame(this.#arranging);
    this.#arranging = requestAnimationFrame(() => {
      const taken = Array.from(document.querySelectorAll(FLOATING), (floating) =>
        floating.getBoundingClientRect(),
      );
      this.#callouts.arrange(taken);
      this.#base.label(taken, this.#routePoints);
    });
  }
}
