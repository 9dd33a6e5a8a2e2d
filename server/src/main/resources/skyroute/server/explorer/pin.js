import { html } from "./dom.js";

/** @import {Point} from "./polyline.js" */

const KEY_STEPS = new Map([
  ["ArrowLeft", L.point(-24, 0)],
  ["ArrowRight", L.point(24, 0)],
  ["ArrowUp", L.point(0, -24)],
  ["ArrowDown", L.point(0, 24)],
]);

/** Arrow keys move a pin freely, and it drops on a road once they have rested this long. */
const KEY_REST_MS = 400;

/** One end of the trip on the map, which the pointer or the arrow keys can move. */
export class Pin {
  #map;
  #marker;
  #held = false;
  #rest = 0;

  /**
   * @param {L.Map} map
   * @param {"A" | "B"} letter
   * @param {(where: L.LatLng) => void} onDrop
   */
  constructor(map, letter, onDrop) {
    this.#map = map;
    const marker = (this.#marker = L.marker([0, 0], {
      icon: L.divIcon({
        html: html("span", {}, letter),
        className: letter === "A" ? "pin" : "pin end",
        iconSize: [30, 30],
      }),
      title: `Move ${letter}: drag it, or use the arrow keys`,
      draggable: true,
      autoPan: true,
    }));
    const drop = () => {
      this.#held = false;
      onDrop(marker.getLatLng());
    };
    marker.on({ dragstart: () => (this.#held = true), dragend: drop });
    marker.on("keydown", ({ originalEvent: event }) => {
      const step = KEY_STEPS.get(event.key);
      if (!step) return;
      L.DomEvent.stop(event);
      this.#held = true;
      marker.setLatLng(map.unproject(map.project(marker.getLatLng()).add(step)));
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
