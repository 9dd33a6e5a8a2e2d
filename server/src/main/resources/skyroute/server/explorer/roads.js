// Draws the index's own roads, fetched afresh for each view.

import { roads } from "./api.js";
import { Latest } from "./latest.js";
import { decode } from "./polyline.js";

/** From motorways to paths: a colour of the theme, and the width at zoom level 14. */
const RANKS = [
  { colour: "--road-major", width: 3.2 },
  { colour: "--road-major", width: 2.4 },
  { colour: "--road-middle", width: 2 },
  { colour: "--road-middle", width: 1.5 },
  { colour: "--road-minor", width: 1.15 },
  { colour: "--road-minor", width: 0.9 },
];

/** The share of the view that is drawn beyond each side, so that a short pan finds roads. */
const MARGIN = 0.2;

/**
 * @param {L.Map} map
 * @param {string} index
 * @param {(error: unknown) => void} onFailure
 */
export function drawRoads(map, index, onFailure) {
  const pane = map.createPane("roads");
  pane.style.zIndex = "300";
  const renderer = L.canvas({ pane: "roads", padding: MARGIN });
  const lines = RANKS.map(() => L.polyline([], { renderer, interactive: false }));
  for (const line of lines.toReversed()) line.addTo(map);

  function restyle() {
    const theme = getComputedStyle(pane);
    const scale = Math.min(3, Math.max(0.7, 1.3 ** (map.getZoom() - 14)));
    RANKS.forEach(({ colour, width }, rank) => {
      lines[rank].setStyle({ color: theme.getPropertyValue(colour), weight: width * scale });
    });
  }

  const latest = new Latest(onFailure);
  function refresh() {
    latest.run(async (signal) => {
      const box = map.getBounds().pad(MARGIN);
      const view = {
        south: box.getSouth(),
        west: box.getWest(),
        north: box.getNorth(),
        east: box.getEast(),
      };
      const ranks = await roads(index, view, signal);
      lines.forEach((line, rank) => line.setLatLngs((ranks[rank] ?? []).map(decode)));
    });
  }

  map.on({ moveend: refresh, zoomend: restyle });
  matchMedia("(prefers-color-scheme: dark)").addEventListener("change", restyle);
  restyle();
  refresh();
}
