import { rounded } from "./coordinates.js";
import { html } from "./dom.js";

/**
 * @import {Point} from "./polyline.js"
 *
 * @typedef {object} Moving
 * @property {(point: Point) => void} drop
 * @property {(point: Point) => void} [drag]
 * @property {() => void} [remove]
 */

const KEY_STEPS = new Map([
  ["ArrowLeft", L.point(-24, 0)],
  ["ArrowRight", L.point(24, 0)],
  ["ArrowUp", L.point(0, -24)],
  ["ArrowDown", L.point(0, 24)],
]);

/** Arrow keys move a pin freely, and it drops once they have rested this long. */
const KEY_REST_MS = 400;

/** A point of the map that the pointer or the arrow keys can move: a place, or an area's corner. */
export class Pin {
  #map;
  #marker;
  #held = false;
  #rest = 0;

  /**
   * @param {L.Map} map
   * @param {{className: string, name: string, letter?: string}} look
   * @param {Moving} on
   */
  constructor(map, { className, name, letter = "" }, on) {
    this.#map = map;
    const marker = (this.#marker = L.marker([0, 0], {
      icon: L.divIcon({ html: html("span", {}, letter), className, iconSize: [28, 28] }),
      title: `Move ${name}: drag it, or use the arrow keys`,
      draggable: true,
      autoPan: true,
      zIndexOffset: 1000,
    }));
    const drag = () => {
      this.#held = true;
      on.drag?.(toPoint(marker.getLatLng()));
    };
    const drop = () => {
      this.#held = false;
      on.drop(toPoint(marker.getLatLng()));
    };
    // With a listener of its own, a click on a pin is none on the map.
    marker.on({ dragstart: drag, drag, dragend: drop, click: () => marker.getElement()?.focus() });
    marker.on("keydown", ({ originalEvent: event }) => {
      if (on.remove && ["Delete", "Backspace"].includes(event.key)) {
        clearTimeout(this.#rest);
        this.#held = false;
        map.getContainer().focus();
        on.remove();
      }
      const step = KEY_STEPS.get(event.key);
      if (!step) return;
      L.DomEvent.stop(event);
      marker.setLatLng(map.unproject(map.project(marker.getLatLng()).add(step)));
      drag();
      map.panInside(marker.getLatLng(), { padding: [30, 30] });
      clearTimeout(this.#rest);
      this.#rest = setTimeout(drop, KEY_REST_MS);
    });
  }

  /** @param {Point | undefined} point nothing takes the pin off the map */
  put(point) {
    if (this.#held) return;
    if (point) this.#marker.setLatLng(point).addTo(this.#map);
    else this.#marker.remove();
  }
}

/**
 * @param {L.LatLng} where
 * @returns {Point}
 */
export function toPoint(where) {
  const { lat, lng } = where.wrap();
  return rounded([lat, lng]);
}
