/** More device pixels than this cost a phone much and show little. */
const MOST_DENSITY = 2;

/** A canvas that lies on the map, and so pans and zooms with it until it is drawn again. */
export class Sheet {
  canvas = document.createElement("canvas");
  #map;
  #overlay;

  /**
   * @param {L.Map} map
   * @param {string} pane
   * @param {number} height
   */
  constructor(map, pane, height) {
    this.#map = map;
    map.createPane(pane).style.zIndex = String(height);
    // This overlay only sizes and moves its element, so the element need not be SVG.
    const element = /** @type {SVGElement} */ (/** @type {unknown} */ (this.canvas));
    this.#overlay = L.svgOverlay(element, map.getBounds(), { pane }).addTo(map);
  }

  /**
   * Clears the canvas and lays it over a part of the world.
   * @param {L.Bounds} box in the world's pixels at `zoom`; the result draws from its top left corner
   * @param {number} zoom
   */
  begin(box, zoom) {
    const density = Math.min(MOST_DENSITY, devicePixelRatio);
    const [corner, size] = [box.getTopLeft(), box.getSize()];
    this.canvas.width = size.x * density;
    this.canvas.height = size.y * density;
    this.#overlay.setBounds(
      L.latLngBounds(
        this.#map.unproject(corner, zoom),
        this.#map.unproject(corner.add(size), zoom),
      ),
    );
    const pen = /** @type {CanvasRenderingContext2D} */ (this.canvas.getContext("2d"));
    pen.scale(density, density);
    pen.lineCap = pen.lineJoin = "round";
    return pen;
  }

  /** @param {string} name of a colour of the theme */
  colour(name) {
    return getComputedStyle(this.canvas).getPropertyValue(`--${name}`);
  }
}
