import { drawing } from "./api.js";
import { Labels } from "./labels.js";
import { Latest } from "./latest.js";
import { decode } from "./polyline.js";
import { Sheet } from "./sheet.js";

/**
 * @import {Drawing} from "./api.js"
 * @import {Point} from "./polyline.js"
 *
 * @typedef {object} View a drawing, in pixels from the corner of its box
 * @property {number} zoom
 * @property {L.Bounds} box in the world's pixels at that zoom
 * @property {L.Point[][][]} ranks
 * @property {Drawing["streets"]} streets
 * @property {{kind: string, name: string, lines: L.Point[][]}[]} features
 */

/**
 * From motorways to paths: a colour of the theme, the width at zoom level 14, and the zoom level
 * from which they have their names.
 */
const RANKS = [
  { colour: "motorway", width: 3.9, named: 0 },
  { colour: "main-road", width: 3.6, named: 9.5 },
  { colour: "main-road", width: 3.2, named: 11 },
  { colour: "street", width: 2.8, named: 12 },
  { colour: "street", width: 1.9, named: 13.5 },
  { colour: "street", width: 0.8, named: 15.5 },
];

/** A road narrower than this many pixels is one line, with no edges. */
const LEAST_CASED = 1.5;

/** The share of the view that is drawn beyond each side, so that a short pan finds roads. */
const MARGIN = 0.2;

/** The map beneath the routes: the index's own water, parks, roads and names, for each view. */
export class BaseMap {
  #map;
  #ground;
  #labels;
  /** @type {View | undefined} */
  #view;

  /**
   * @param {L.Map} map
   * @param {string} index
   * @param {() => void} onDrawn is told when the labels are due
   * @param {(error: unknown) => void} onFailure
   */
  constructor(map, index, onDrawn, onFailure) {
    this.#map = map;
    this.#ground = new Sheet(map, "roads", 300);
    this.#labels = new Labels(new Sheet(map, "labels", 450));
    const latest = new Latest(onFailure);
    const draw = () => {
      if (this.#view) this.#drawGround(this.#view);
      onDrawn();
    };
    const refresh = () =>
      latest.run(async (signal) => {
        this.#view = await this.#fetch(index, signal);
        draw();
      });
    map.on("moveend", refresh);
    matchMedia("(prefers-color-scheme: dark)").addEventListener("change", draw);
    refresh();
  }

  /**
   * Writes the names that fit in the window.
   * @param {DOMRect[]} taken parts of the window to leave free
   * @param {Point[][]} routes lines to leave free
   */
  label(taken, routes) {
    const view = this.#view;
    if (view?.zoom !== this.#map.getZoom()) return;
    const frame = this.#map.getContainer().getBoundingClientRect();
    const corner = this.#map.getPixelBounds().getTopLeft().subtract(view.box.getTopLeft());
    /** @param {DOMRect} box */
    const inView = ({ x, y, width, height }) =>
      new DOMRect(x - frame.x + corner.x, y - frame.y + corner.y, width, height);
    const lines = routes.map((points) => this.#project(points, view));
    this.#labels.draw(view, inView(frame), taken.map(inView), lines);
  }

  /**
   * @param {string} index
   * @param {AbortSignal} signal
   * @returns {Promise<View>}
   */
  async #fetch(index, signal) {
    const zoom = this.#map.getZoom();
    const margin = this.#map.getSize().multiplyBy(MARGIN).round();
    const seen = this.#map.getPixelBounds();
    const box = L.bounds(seen.getTopLeft().subtract(margin), seen.getBottomRight().add(margin));
    const { lat: north, lng: west } = this.#map.unproject(box.getTopLeft());
    const { lat: south, lng: east } = this.#map.unproject(box.getBottomRight());
    const named = RANKS.filter((rank) => zoom >= rank.named).length;
    const found = await drawing(index, { south, west, north, east }, named, signal);
    /** @param {string[]} lines */
    const project = (lines) => lines.map((line) => this.#project(decode(line), { zoom, box }));
    return {
      zoom,
      box,
      ranks: found.ranks.map(project),
      streets: found.streets,
      features: found.features.map((feature) => ({ ...feature, lines: project(feature.lines) })),
    };
  }

  /**
   * @param {Point[]} points
   * @param {{zoom: number, box: L.Bounds}} view
   */
  #project(points, { zoom, box }) {
    const corner = box.getTopLeft();
    return points.map((point) => this.#map.project(point, zoom).subtract(corner));
  }

  /** @param {View} view */
  #drawGround({ zoom, box, ranks, features }) {
    const pen = this.#ground.begin(box, zoom);
    const scale = Math.min(5, Math.max(0.35, (zoom < 14 ? 1.35 : 1.45) ** (zoom - 14)));
    /** @type {(path: Path2D, colour: string, width: number) => void} */
    const stroke = (path, colour, width) => {
      pen.strokeStyle = this.#ground.colour(colour);
      pen.lineWidth = width;
      pen.stroke(path);
    };
    for (const area of ["park", "water"]) {
      pen.fillStyle = this.#ground.colour(area);
      for (const { kind, lines } of features) {
        if (kind === area) pen.fill(toPath(lines), "evenodd");
      }
    }
    const rivers = features.filter(({ kind }) => kind === "river");
    stroke(toPath(rivers.flatMap(({ lines }) => lines)), "water", 1 + 2 * scale);

    const roads = ranks
      .map((lines, rank) => ({ ...RANKS[rank], path: toPath(lines) }))
      .map((road) => ({ ...road, width: road.width * scale }))
      .reverse();
    // All the edges go first, so that roads run into each other at junctions.
    for (const { path, colour, width } of roads) {
      stroke(
        path,
        `${colour}-edge`,
        width < LEAST_CASED ? Math.max(0.5, width * 0.8) : width + 1.4,
      );
    }
    for (const { path, colour, width } of roads) {
      if (width >= LEAST_CASED) stroke(path, colour, width);
    }
  }
}

/** @param {L.Point[][]} lines */
function toPath(lines) {
  const path = new Path2D();
  for (const line of lines) {
    line.forEach(({ x, y }, i) => (i === 0 ? path.moveTo(x, y) : path.lineTo(x, y)));
  }
  return path;
}
