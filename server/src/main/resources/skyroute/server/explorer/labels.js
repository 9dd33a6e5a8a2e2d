// Puts names on the map, the most important first, each where it covers nothing else. A name is
// written in one straight piece: letter by letter along a curve would break joined scripts.

import { html } from "./dom.js";
import { FREE, LABEL, Occupancy, ROUTE } from "./occupancy.js";
import { distancesAlong, segmentAt } from "./polyline.js";

/**
 * @import {View} from "./basemap.js"
 * @import {Sheet} from "./sheet.js"
 *
 * @typedef {object} Style
 * @property {string} font weight and slant
 * @property {number} size
 * @property {string} colour of the theme
 * @property {number} room the pixels that it keeps free around it
 * @property {[number, number]} [zooms] between which it is shown
 *
 * @typedef {{x: number, y: number, angle: number}} Spot
 * @typedef {Spot & {text: string, style: Style}} Label
 */

/** @type {Record<string, Style>} */
const STYLES = {
  city: { font: "700", size: 16, colour: "place-name", room: 16, zooms: [0, 15.5] },
  town: { font: "650", size: 14, colour: "place-name", room: 16, zooms: [7, 16] },
  suburb: { font: "600", size: 12.5, colour: "district-name", room: 18, zooms: [11, 17] },
  village: { font: "600", size: 12, colour: "district-name", room: 18, zooms: [9.5, 17] },
  hamlet: { font: "500", size: 11.5, colour: "district-name", room: 20, zooms: [12.5, 20] },
  peak: { font: "italic 500", size: 11, colour: "peak-name", room: 70, zooms: [12.8, 20] },
  water: { font: "italic 500", size: 11.5, colour: "water-name", room: 8 },
  river: { font: "italic 500", size: 11.5, colour: "water-name", room: 8 },
  park: { font: "500", size: 11, colour: "park-name", room: 8 },
  ref: { font: "650", size: 10, colour: "ref-name", room: 30 },
  street: { font: "450", size: 11, colour: "street-name", room: 9 },
  // Seen from afar, side streets are so many that only one here and there should have its name.
  sideStreet: { font: "400", size: 10.5, colour: "side-street-name", room: 44 },
};

/** The least distance between two labels of one text, in pixels. */
const REPEAT = 340;

/** How far a line may stray from the straight text on it, and how far apart the tries are. */
const STRAY = 4.5;
const STRIDE = 18;

/** Where a route runs on a street, its name stands this far to one side. */
const ASIDE = 14;

const MOST_LETTERS = 48;

/** By rank, the zoom level from which a road shows its number. */
const REF_ZOOMS = [0, 12];
const [FIRST_SIDE_RANK, LAST_SPARSE_ZOOM] = [4, 14.7];

/** The names on the map. */
export class Labels {
  #sheet;
  /** @type {{view: View, labels: Label[]} | undefined} */
  #last;

  /** @param {Sheet} sheet */
  constructor(sheet) {
    this.#sheet = sheet;
  }

  /**
   * Everything is in the view's pixels.
   * @param {View} view
   * @param {DOMRect} window
   * @param {DOMRect[]} taken
   * @param {L.Point[][]} routes
   */
  draw(view, window, taken, routes) {
    const pen = this.#sheet.begin(view.box, view.zoom);
    const layout = new Layout(pen, getComputedStyle(this.#sheet.canvas).fontFamily, window);
    for (const { x, y, width, height } of taken) {
      layout.space.take({ x: x + width / 2, y: y + height / 2, angle: 0, width, height }, LABEL);
    }
    for (const route of routes) layout.space.takeRoute(route);

    for (const { kind, name, lines } of view.features) {
      const zooms = STYLES[kind].zooms;
      if (!name || !zooms || view.zoom < zooms[0] || view.zoom >= zooms[1]) continue;
      if (kind === "peak") layout.from(`▲ ${name}`, STYLES.peak, lines[0][0]);
      else layout.near(name, STYLES[kind], lines[0][0]);
    }
    // Names that still fit stay where they were, so that a pan does not shuffle them.
    if (this.#last?.view.zoom === view.zoom) {
      const shift = this.#last.view.box.getTopLeft().subtract(view.box.getTopLeft());
      for (const { text, style, x, y, angle } of this.#last.labels) {
        layout.put(
          text,
          style,
          [{ x: x + shift.x, y: y + shift.y, angle }],
          style === STYLES.ref ? ROUTE : FREE,
        );
      }
    }
    for (const { kind, name, lines } of view.features) {
      if (!name || STYLES[kind].zooms) continue;
      if (kind === "river") layout.along(name, STYLES.river, lines[0]);
      else layout.within(name, STYLES[kind], lines[0]);
    }
    for (const { rank, line, name, ref } of view.streets) {
      const points = view.ranks[rank][line];
      const isSparse = rank >= FIRST_SIDE_RANK && view.zoom <= LAST_SPARSE_ZOOM;
      if (ref && view.zoom >= REF_ZOOMS[rank]) layout.on(ref.split(";")[0], STYLES.ref, points);
      if (name) layout.along(name, isSparse ? STYLES.sideStreet : STYLES.street, points);
    }

    this.#last = { view, labels: layout.labels };
    for (const label of layout.labels)
      this.#write(pen, label, layout.measure(label.text, label.style));
    // What a canvas holds is what a screen reader is told of it.
    this.#sheet.canvas.replaceChildren(...layout.labels.map(({ text }) => html("p", {}, text)));
  }

  /**
   * @param {CanvasRenderingContext2D} pen with the label's font
   * @param {Label} label
   * @param {number} width
   */
  #write(pen, { text, style, x, y, angle }, width) {
    pen.save();
    pen.translate(x, y);
    pen.rotate(angle);
    pen.textAlign = "center";
    pen.textBaseline = "middle";
    if (style === STYLES.ref) {
      pen.fillStyle = this.#sheet.colour("ref-plate");
      pen.beginPath();
      pen.roundRect(-width / 2 - 4, -8, width + 8, 15, 4);
      pen.fill();
    } else {
      pen.strokeStyle = this.#sheet.colour("halo");
      pen.lineWidth = 3;
      pen.strokeText(text, 0, 0);
    }
    pen.fillStyle = this.#sheet.colour(style.colour);
    pen.fillText(text, 0, 0);
    pen.restore();
  }
}

/** Finds room for labels, one after another. */
class Layout {
  space;
  /** @type {Label[]} */
  labels = [];
  #pen;
  #family;
  /** @type {Style | undefined} */
  #style;

  /**
   * @param {CanvasRenderingContext2D} pen
   * @param {string} family
   * @param {DOMRect} window
   */
  constructor(pen, family, window) {
    this.#pen = pen;
    this.#family = family;
    this.space = new Occupancy(window);
  }

  /**
   * Gives the pen a style's font, and returns the width of a text in it.
   * @param {string} text
   * @param {Style} style
   */
  measure(text, style) {
    if (style !== this.#style) this.#pen.font = `${style.font} ${style.size}px ${this.#family}`;
    this.#style = style;
    return this.#pen.measureText(text).width;
  }

  /**
   * Takes the first of some spots that has room, and returns whether one had.
   * @param {string} text
   * @param {Style} style
   * @param {Spot[]} spots
   * @param {number} most what the label may cover
   */
  put(text, style, spots, most) {
    if (spots.length === 0 || text.length > MOST_LETTERS) return false;
    const [width, height] = [this.measure(text, style) + 6, style.size];
    const twins = this.labels.filter((label) => label.text === text);
    const spot = spots.find(
      ({ x, y, angle }) =>
        twins.every((twin) => Math.hypot(twin.x - x, twin.y - y) > REPEAT) &&
        this.space.allows({ x, y, angle, width, height }, most),
    );
    if (!spot) return false;
    this.labels.push({ ...spot, text, style });
    this.space.take({ ...spot, width: width + 2 * style.room, height: height + style.room }, LABEL);
    return true;
  }

  /**
   * A place's name matters more than a few pixels of a route, if there is no room beside it.
   * @param {string} text
   * @param {Style} style
   * @param {L.Point} point
   */
  near(text, style, { x, y }) {
    const aside = this.measure(text, style) / 2 + ASIDE;
    const spots = [0, aside, -aside].flatMap((across) =>
      [0, -1, 1, -2, 2].map((step) => ({ x: x + across, y: y + step * style.size, angle: 0 })),
    );
    if (!this.put(text, style, spots, FREE)) this.put(text, style, spots, ROUTE);
  }

  /**
   * With its first sign on a point.
   * @param {string} text
   * @param {Style} style
   * @param {L.Point} point
   */
  from(text, style, { x, y }) {
    this.put(
      text,
      style,
      [{ x: x + (this.measure(text, style) - style.size) / 2, y, angle: 0 }],
      FREE,
    );
  }

  /**
   * In the middle of an area that is about as wide as the text, if the middle is inside it.
   * @param {string} text
   * @param {Style} style
   * @param {L.Point[]} ring
   */
  within(text, style, ring) {
    const box = L.bounds(ring);
    const { x, y } = box.getCenter();
    const crossings = ring.filter((a, i) => {
      const b = ring[(i + 1) % ring.length];
      return a.y > y !== b.y > y && x < a.x + ((y - a.y) * (b.x - a.x)) / (b.y - a.y);
    });
    if (crossings.length % 2 === 1 && box.getSize().x > 0.5 * this.measure(text, style))
      this.put(text, style, [{ x, y, angle: 0 }], FREE);
  }

  /**
   * Upright on a line, as a road's number is. It may stand on a route, and tell which road that is.
   * @param {string} text
   * @param {Style} style
   * @param {L.Point[]} line
   */
  on(text, style, line) {
    const spots = stretches(line, 2 * STRIDE).map((spot) => ({ ...spot, angle: 0 }));
    while (this.put(text, style, spots, ROUTE));
  }

  /**
   * On the straight stretches of a line, or else beside them.
   * @param {string} text
   * @param {Style} style
   * @param {L.Point[]} line
   */
  along(text, style, line) {
    // Most streets are far too short, which shows without measuring the text.
    const { x, y } = L.bounds(line).getSize();
    if (x + y < 0.3 * style.size * text.length) return;
    const spots = stretches(line, 0.85 * this.measure(text, style));
    const beside = spots
      .filter((spot) => this.space.at(spot) === ROUTE)
      .flatMap(({ x, y, angle }) =>
        [-ASIDE, ASIDE].map((by) => ({
          x: x - by * Math.sin(angle),
          y: y + by * Math.cos(angle),
          angle,
        })),
      );
    while (this.put(text, style, [...spots, ...beside], FREE));
  }
}

/**
 * The stretches of a line that are nearly straight for some length, from its middle outwards.
 * @param {L.Point[]} line
 * @param {number} length
 * @returns {Spot[]} their middles, each with an angle at which text is not upside down
 */
function stretches(line, length) {
  const along = distancesAlong(line, (a, b) => a.distanceTo(b));
  const total = along[along.length - 1];
  /** @param {number} distance */
  const pointAt = (distance) => {
    const { segment, share } = segmentAt(along, distance);
    return line[segment].add(line[segment + 1].subtract(line[segment]).multiplyBy(share));
  };
  const spots = [];
  const tries = Math.min(200, 2 * Math.floor((total - length) / 2 / STRIDE));
  for (let i = 0; i <= tries; i++) {
    const start = (total - length) / 2 + Math.ceil(i / 2) * (i % 2 ? STRIDE : -STRIDE);
    const [a, ...inner] = [0, 0.25, 0.5, 0.75, 1].map((share) => pointAt(start + share * length));
    const b = inner[3];
    if (
      a.distanceTo(b) > 0.85 * length &&
      inner.every((point) => L.LineUtil.pointToSegmentDistance(point, a, b) < STRAY)
    ) {
      const angle = Math.atan((b.y - a.y) / (b.x - a.x));
      spots.push({
        x: (a.x + b.x + 2 * inner[1].x) / 4,
        y: (a.y + b.y + 2 * inner[1].y) / 4,
        angle,
      });
    }
  }
  return spots;
}
