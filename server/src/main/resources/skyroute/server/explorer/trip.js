import { search } from "./api.js";
import { byId, html, removeButton } from "./dom.js";
import { PlaceBox } from "./place-box.js";
import { placeNear, pointOf, streetAt } from "./places.js";
import { metres } from "./polyline.js";
import { LENGTH, format } from "./units.js";

/**
 * @import {Finder} from "./place-box.js"
 * @import {Point} from "./polyline.js"
 *
 * @typedef {object} Editing what a person can do to the trip's places
 * @property {(places: string[], frame?: boolean) => void} change
 * @property {(error: unknown) => void} fail
 */

/** The boxes of the trip's places, and the buttons that add, remove and reverse them. */
export class TripForm {
  #index;
  #on;
  #finder;
  #from;
  #to;
  /** @type {{row: HTMLElement, box: PlaceBox}[]} */
  #stops = [];
  /** @type {string[]} */
  #places = ["", ""];
  /** @type {Map<string, string>} What to call a place in its box. */
  #names = new Map();

  /**
   * @param {string} index
   * @param {(() => Point) | undefined} centre of the map, if there is one
   * @param {Editing} on
   */
  constructor(index, centre, on) {
    this.#index = index;
    this.#on = on;
    this.#finder = centre && this.#finderNear(centre);
    this.#from = this.#row("A", { id: "from", "aria-label": "From" }, 0);
    this.#to = this.#row("B", { id: "to", "aria-label": "To" }, -1);
    byId("places", HTMLElement).append(this.#from.row, this.#to.row);
    byId("swap", HTMLElement).addEventListener("click", () => on.change(this.#places.toReversed()));
    byId("add-stop", HTMLElement).addEventListener("click", () => {
      if (!this.#places.slice(1, -1).includes("")) on.change(this.#places.toSpliced(-1, 0, ""));
      // On a phone, a tap on the map is the likelier next step, and a keyboard would cover it.
      if (!matchMedia("(pointer: coarse)").matches)
        this.#stops[this.#places.indexOf("", 1) - 1].box.input.focus();
    });
  }

  /** @param {string[]} places */
  show(places) {
    this.#places = places;
    for (const { row } of this.#stops.splice(places.length - 2)) row.remove();
    while (this.#stops.length < places.length - 2) this.#addStop(this.#stops.length + 1);
    [this.#from, ...this.#stops, this.#to].forEach(({ box }, i) =>
      box.show(places[i], this.#names.get(places[i])),
    );
  }

  /**
   * Calls a place by the name of its street from now on.
   * @param {string} place
   * @param {Point} point where it lies
   */
  async name(place, point) {
    if (this.#names.has(place)) return;
    // A place serves as well without a name, and the trip's own query reports what is wrong.
    const name = await streetAt(this.#index, point).catch(() => undefined);
    if (name) this.#names.set(place, name);
    this.show(this.#places);
  }

  /** @param {number} number */
  #addStop(number) {
    const stop = this.#row(String(number), { "aria-label": `Stop ${number}` }, number);
    stop.row.append(
      removeButton(`Remove stop ${number}`, () => {
        this.#on.change(this.#places.toSpliced(number, 1));
        byId("add-stop", HTMLElement).focus();
      }),
    );
    this.#stops.push(stop);
    this.#to.row.before(stop.row);
    stop.row.scrollIntoView({ block: "nearest" });
  }

  /**
   * @param {string} letter
   * @param {Record<string, string>} attributes of the box
   * @param {number} position among the places; -1 is the last
   */
  #row(letter, attributes, position) {
    const box = new PlaceBox(attributes, this.#finder, (place) => {
      // A stop may have been removed while its text was being looked up.
      if (position < this.#places.length - 1)
        this.#on.change(this.#places.with(position, place), true);
    });
    const kind = position === 0 ? "pin" : position < 0 ? "pin end" : "pin stop";
    const pin = html("span", { class: kind, "aria-hidden": "true" }, letter);
    return { row: html("li", {}, pin, box.input), box };
  }

  /**
   * @param {() => Point} centre
   * @returns {Finder}
   */
  #finderNear(centre) {
    return {
      fail: this.#on.fail,
      isPlace: async (text) => Boolean(await pointOf(this.#index, text)),
      offers: async (text, signal) =>
        (await search(this.#index, text, centre(), signal)).map((match) => {
          /** @type {Point} */
          const point = [match.latitude, match.longitude];
          const away = format(LENGTH, Number(metres(centre(), point).toPrecision(2)));
          const detail = [match.kind !== "street" && match.kind, match.locality, away];
          return {
            name: match.name,
            detail: detail.filter(Boolean).join(" · "),
            place: async () => {
              const place = await placeNear(this.#index, point);
              this.#names.set(place, match.name);
              return place;
            },
          };
        }),
    };
  }
}
