/**
 * @typedef {object} Strip a turned rectangle
 * @property {number} x of its middle
 * @property {number} y
 * @property {number} angle clockwise, in radians
 * @property {number} width
 * @property {number} height
 */

const CELL = 4;

/** What lies in a cell. Each keeps away more than the one before. */
export const [FREE, ROUTE, LABEL] = [0, 1, 2];

/** Which parts of the window are taken, on a coarse grid. All beyond the window is. */
export class Occupancy {
  #window;
  #columns;
  #cells;

  /** @param {DOMRect} window */
  constructor(window) {
    this.#window = window;
    this.#columns = Math.ceil(window.width / CELL);
    this.#cells = new Uint8Array(this.#columns * Math.ceil(window.height / CELL));
  }

  /**
   * What lies at a point.
   * @param {{x: number, y: number}} point
   */
  at({ x, y }) {
    return this.#cells[this.#cell(x, y)] ?? LABEL;
  }

  /**
   * @param {Strip} strip
   * @param {number} most what it may cover
   */
  allows(strip, most) {
    return this.#everyCell(strip, (cell) => cell >= 0 && this.#cells[cell] <= most);
  }

  /**
   * @param {Strip} strip
   * @param {number} what
   */
  take(strip, what) {
    this.#everyCell(strip, (cell) => {
      if (cell >= 0) this.#cells[cell] = Math.max(what, this.#cells[cell]);
      return true;
    });
  }

  /** @param {L.Point[]} line */
  takeRoute(line) {
    const { left, top, right, bottom } = this.#window;
    const window = L.bounds([left, top], [right, bottom]);
    for (let i = 1; i < line.length; i++) {
      const seen = L.LineUtil.clipSegment(line[i - 1], line[i], window);
      if (!seen) continue;
      const [a, b] = seen;
      const angle = Math.atan2(b.y - a.y, b.x - a.x);
      const [x, y] = [(a.x + b.x) / 2, (a.y + b.y) / 2];
      this.take({ x, y, angle, width: a.distanceTo(b), height: 3 }, ROUTE);
    }
  }

  /**
   * @param {Strip} strip
   * @param {(cell: number) => boolean} test is given -1 for a point beyond the window
   */
  #everyCell({ x, y, angle, width, height }, test) {
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    const [columns, rows] = [width, height].map((side) => Math.ceil((1.4 * side) / CELL) || 1);
    for (let i = 0; i <= columns; i++) {
      for (let j = 0; j <= rows; j++) {
        const [along, across] = [width * (i / columns - 0.5), height * (j / rows - 0.5)];
        if (!test(this.#cell(x + along * cos - across * sin, y + along * sin + across * cos)))
          return false;
      }
    }
    return true;
  }

  /**
   * @param {number} x
   * @param {number} y
   */
  #cell(x, y) {
    const { left, top, right, bottom } = this.#window;
    if (x < left || x >= right || y < top || y >= bottom) return -1;
    return Math.floor((y - top) / CELL) * this.#columns + Math.floor((x - left) / CELL);
  }
}
