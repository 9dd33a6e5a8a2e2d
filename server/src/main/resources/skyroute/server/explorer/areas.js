import { byId, removeButton } from "./dom.js";
import { Pin, toPoint } from "./pin.js";

/** @import {Point} from "./polyline.js" */

/** A click this near to the first or the last corner finishes an area. */
const CLOSING_PIXELS = 14;
const LEAST_CORNERS = 3;

/** The areas to avoid: drawn corner by corner, then reshaped or removed. */
export class Areas {
  #button = byId("avoid", HTMLButtonElement);
  #map;
  #on;
  #outline;
  #dots = L.layerGroup();
  /** @type {Point[] | undefined} The corners so far, while an area is being drawn. */
  #draft;
  /** @type {Point[][]} */
  #areas = [];
  /** @type {{shape: L.Polygon, remover: L.Marker, corners: Pin[]}[]} Reused, so focus stays. */
  #layers = [];

  /**
   * @param {L.Map} map
   * @param {{avoid: (areas: Point[][]) => void, draw: () => void}} on
   */
  constructor(map, on) {
    this.#map = map;
    this.#on = on;
    this.#outline = L.polygon([], { className: "area draft", interactive: false }).addTo(map);
    this.#dots.addTo(map);
    this.#button.addEventListener("click", () => {
      if (this.#draft) return this.#finish();
      this.#setDraft([]);
      map.getContainer().focus();
    });
    addEventListener("keydown", ({ key, target }) => {
      if (!this.#draft || target instanceof HTMLInputElement) return;
      if (key === "Escape") this.#setDraft(undefined);
      else if (key === "Backspace") this.#setDraft(this.#draft.slice(0, -1));
    });
    map.on("mousemove", ({ latlng }) => {
      if (this.#draft) this.#outline.setLatLngs([...this.#draft, latlng]);
    });
  }

  /** What to do next, while an area is being drawn; else nothing. */
  get hint() {
    if (!this.#draft) return undefined;
    return this.#draft.length < LEAST_CORNERS
      ? "Mark the corners of the area"
      : "Mark more corners, or the first to finish";
  }

  /**
   * @param {L.LatLng} where
   * @returns {boolean} whether an area is being drawn, and so took the click
   */
  click(where) {
    const draft = this.#draft;
    if (!draft) return false;
    const pixel = this.#map.project(where);
    const closes = [...draft.slice(0, 1), ...draft.slice(-1)].some(
      (corner) => this.#map.project(corner).distanceTo(pixel) < CLOSING_PIXELS,
    );
    if (!closes) this.#setDraft([...draft, toPoint(where)]);
    else if (draft.length >= LEAST_CORNERS) this.#finish();
    return true;
  }

  /** @param {Point[][]} areas */
  show(areas) {
    this.#areas = areas;
    while (this.#layers.length < areas.length) this.#addLayer(this.#layers.length);
    this.#layers.forEach(({ shape, remover, corners }, area) => {
      const points = areas[area] ?? [];
      while (corners.length < points.length) corners.push(this.#cornerPin(area, corners.length));
      corners.forEach((pin, i) => pin.put(points[i]));
      shape.setLatLngs(points);
      if (points.length === 0) remover.remove();
      else remover.setLatLng(points.reduce((a, b) => (b[0] > a[0] ? b : a))).addTo(this.#map);
    });
  }

  #finish() {
    const draft = this.#draft ?? [];
    this.#setDraft(undefined);
    if (draft.length >= LEAST_CORNERS) this.#on.avoid([...this.#areas, draft]);
  }

  /** @param {Point[] | undefined} draft */
  #setDraft(draft) {
    this.#draft = draft;
    this.#outline.setLatLngs(draft ?? []);
    this.#dots.clearLayers();
    for (const corner of draft ?? []) {
      this.#dots.addLayer(
        L.circleMarker(corner, { radius: 5, className: "draft-corner", interactive: false }),
      );
    }
    this.#button.classList.toggle("drawing", Boolean(draft));
    byId("avoid-label", HTMLElement).textContent = !draft
      ? "Avoid an area"
      : draft.length < LEAST_CORNERS
        ? "Cancel"
        : "Finish the area";
    this.#on.draw();
  }

  /** @param {number} area */
  #addLayer(area) {
    const button = removeButton(`Remove area ${area + 1}`, () => {
      this.#button.focus();
      this.#on.avoid(this.#areas.toSpliced(area, 1));
    });
    button.addEventListener("click", (event) => event.stopPropagation());
    const icon = L.divIcon({
      html: button,
      className: "area-remover",
      iconSize: [28, 28],
      iconAnchor: [14, 44],
    });
    this.#layers.push({
      shape: L.polygon([], { className: "area", interactive: false }).addTo(this.#map),
      remover: L.marker([0, 0], { icon, keyboard: false, zIndexOffset: 900 }),
      corners: [],
    });
  }

  /**
   * @param {number} area
   * @param {number} corner
   */
  #cornerPin(area, corner) {
    /** @param {Point} point */
    const moved = (point) => this.#areas[area].with(corner, point);
    return new Pin(
      this.#map,
      { className: "corner", name: `corner ${corner + 1} of area ${area + 1}` },
      {
        drag: (point) => this.#layers[area].shape.setLatLngs(moved(point)),
        drop: (point) => this.#on.avoid(this.#areas.with(area, moved(point))),
      },
    );
  }
}
