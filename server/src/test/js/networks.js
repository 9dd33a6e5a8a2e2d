// Small indexes whose answers can be worked out by eye.

import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { skyroute } from "./harness.js";

export const TAG_COST = "<img src=x onerror=alert(1)>";
export const TAG_VERTEX = "<script>alert(2)</script>";
export const TAG_STREET = "<img src=x onerror=alert(3)>";
export const TAG_PLACE = "<script>alert(4)</script>";
export const QUOTED_VERTEX = `-<b>O'Hare "Süd" $HOME \\`;

/** A scratch folder that goes when the tests end. */
export const FOLDER = mkdtempSync(join(tmpdir(), "skyroute-explorer-"));
process.on("exit", () => rmSync(FOLDER, { recursive: true }));

export function write(name, rows) {
  const cell = (value) => (/"/.test(value) ? `"${value.replaceAll('"', '""')}"` : value);
  writeFileSync(join(FOLDER, name), rows.map((row) => `${row.map(cell)}\n`).join(""));
  return join(FOLDER, name);
}

function build(name, edges, ...options) {
  const file = join(FOLDER, `${name}.sky`);
  skyroute("build", "--out", file, write(`${name}.csv`, edges), ...options);
  return file;
}

/**
 * Three ways from west to east: 10 min for 4.50 by the north, 16 min for 3.00 by the middle, which
 * is not on the linear skyline, and 20 min for nothing by the south. No road leads to the island.
 */
export function map() {
  const nodes = write("nodes.csv", [
    ["id", "lat", "lon"],
    ["west", 47, 8],
    ["north", 47.02, 8.05],
    ["middle", 47.001, 8.05],
    ["south", 46.98, 8.05],
    ["east", 47, 8.1],
    ["island", 46.97, 8.1],
    ["pier", 46.97, 8.09],
  ]);
  const edges = [
    ["from", "to", "time (s)", "toll (EUR)"],
    ["west", "north", 300, 2.25],
    ["north", "east", 300, 2.25],
    ["west", "middle", 480, 1.5],
    ["middle", "east", 480, 1.5],
    ["west", "south", 600, 0],
    ["south", "east", 600, 0],
    ["island", "pier", 60, 0],
  ];
  return build("map", edges, "--nodes", nodes, "--undirected");
}

/** A map of one toll road and one free road in a row, and a town, whose names look like markup. */
export function streets() {
  const tag = (key, value) => `<tag k="${key}" v="${value.replaceAll("<", "&lt;")}"/>`;
  const [source, file] = ["osm", "sky"].map((ending) => join(FOLDER, `streets.${ending}`));
  writeFileSync(
    source,
    `<osm version="0.6">
      <node id="1" lat="47" lon="8"/><node id="2" lat="47" lon="8.02"/><node id="3" lat="47" lon="8.03"/>
      <node id="4" lat="47.003" lon="8.015">${tag("place", "town")}${tag("name", TAG_PLACE)}</node>
      <way id="1"><nd ref="1"/><nd ref="2"/>
        ${tag("highway", "primary")}${tag("toll", "yes")}${tag("name", TAG_STREET)}</way>
      <way id="2"><nd ref="2"/><nd ref="3"/>${tag("highway", "primary")}</way>
    </osm>`,
  );
  skyroute("build", "--out", file, source, "--costs", "time,toll");
  return file;
}

/** Three costs and no coordinates, with names that look like markup or code. */
export function names() {
  return build("names", [
    ["from", "to", "length (m)", TAG_COST, "risk"],
    [TAG_VERTEX, QUOTED_VERTEX, 3400, 9, 1],
    [TAG_VERTEX, "<i>via</i>", 4000, 1, 2],
    ["<i>via</i>", QUOTED_VERTEX, 3777, 1, 3],
  ]);
}

/** Ten choices of a fast or a free road lie between 1 and 11, so the skyline has 1,024 routes. */
export function ladder() {
  const stages = Array.from({ length: 10 }, (_, i) => [
    [i + 1, i + 2, 2 ** i, 0],
    [i + 1, i + 2, 0, 2 ** i],
  ]);
  return build("ladder", [["from", "to", "time", "toll"], ...stages.flat()]);
}
