// Clients that were written for OSRM, unchanged, on Milan or else on the demo town.

import assert from "node:assert/strict";
import { once } from "node:events";
import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, before, test } from "node:test";
import textInstructions from "osrm-text-instructions";
import { ROOT, launch, serve, skyroute } from "../harness.js";

const MILAN = join(ROOT, "../shared/data/osm/milan.osm.pbf");
const ROUTES = 1000;
const PLACES = 150;
const FILES = [
  "leaflet/dist/leaflet.css",
  "leaflet/dist/leaflet.js",
  "leaflet/dist/images/marker-icon.png",
  "leaflet/dist/images/marker-shadow.png",
  "leaflet-routing-machine/dist/leaflet-routing-machine.css",
  "leaflet-routing-machine/dist/leaflet-routing-machine.js",
  "leaflet-routing-machine/dist/leaflet.routing.icons.png",
];
const PAGE = `<!doctype html><meta charset="utf-8">
  <link rel="stylesheet" href="/${FILES[0]}"><link rel="stylesheet" href="/${FILES[4]}">
  <script src="/${FILES[1]}"></script><script src="/${FILES[5]}"></script>
  <div id="map" style="height: 95vh"></div>`;

const folder = mkdtempSync(join(tmpdir(), "skyroute-osrm-"));
let site, siteUrl, server, bounds;

/** The page has an origin of its own, as a real site's has, so it depends on --cors. */
async function serveSite() {
  site = createServer(({ url }, response) => {
    if (url === "/") return response.setHeader("content-type", "text/html").end(PAGE);
    if (!FILES.includes(url.slice(1))) return response.writeHead(404).end();
    if (url.endsWith(".css")) response.setHeader("content-type", "text/css");
    response.end(readFileSync(join(ROOT, "server/node_modules", url)));
  });
  await once(site.listen(0, "127.0.0.1"), "listening");
  siteUrl = `http://127.0.0.1:${site.address().port}`;
}

before(async () => {
  const index = join(folder, "map.sky");
  if (existsSync(MILAN)) {
    const quick = ["--costs", "time", "--labels", "none", "--no-turn-costs"];
    skyroute("build", "--out", index, ...quick, MILAN);
  } else {
    console.log(`${MILAN} is absent, so the demo town stands in`);
    skyroute("demo", "--out", index);
  }
  await serveSite();
  server = await serve("serve", index, "--cors", siteUrl);
  [{ bounds }] = (await ask("v1/describe")).indexes;
});

after(async () => {
  site?.close();
  await server?.stop();
  rmSync(folder, { recursive: true });
});

async function ask(path) {
  return (await fetch(server.url + path)).json();
}

/** The latitude and longitude so far up and across the map, each from 0 to 1. */
function point(up, across) {
  const { south, west, north, east } = bounds;
  return [south + up * (north - south), west + across * (east - west)];
}

test("Leaflet Routing Machine draws a route with directions", async (context) => {
  const browser = await launch();
  context.after(() => browser.close());
  const page = await browser.newPage();
  const faults = [];
  page.on("pageerror", (error) => faults.push(error.stack));
  const isOutside = ({ origin }) => origin !== siteUrl && origin !== new URL(server.url).origin;
  await page.route(isOutside, (route) => (faults.push(route.request().url()), route.abort()));
  await page.goto(siteUrl);

  const drawn = await page.evaluate(
    ([serviceUrl, waypoints]) => {
      const { L } = window;
      const map = L.map("map").fitBounds(waypoints);
      const router = L.Routing.osrmv1({ serviceUrl });
      return new Promise((resolve, reject) =>
        L.Routing.control({ waypoints, router, showAlternatives: true })
          .on("routesfound", ({ routes: [{ summary, instructions, coordinates }] }) =>
            resolve({ summary, instructions, points: coordinates.length }),
          )
          .on("routingerror", ({ error }) => reject(new Error(JSON.stringify(error))))
          .addTo(map),
      );
    },
    [`${server.url}route/v1`, [point(0.35, 0.35), point(0.65, 0.6)]],
  );

  const rows = await page.locator(".leaflet-routing-alt").first().locator("tr").allInnerTexts();
  assert.equal(rows.length, drawn.instructions.length);
  assert.match(rows[0], /Head (north|south|east|west)/);
  assert.match(rows.at(-1), /You have arrived at your destination/);
  assert.ok(
    rows.some((row) => /(left|right) onto \p{L}/u.test(row)),
    rows.join("\n"),
  );
  assert.ok(drawn.summary.totalDistance > 1000 && drawn.summary.totalTime > 60);
  assert.ok(drawn.points > rows.length);
  const line = await page.locator('path[stroke="red"]').last().boundingBox();
  assert.ok(line.width > 100 && line.height > 100, "the line is drawn across the map");
  assert.deepEqual(faults, []);
});

test(`osrm-text-instructions words every step of ${ROUTES} routes`, async (context) => {
  const wording = textInstructions("v5");
  // It logs a type of step that it does not know, and words it as a turn.
  const complaints = context.mock.method(console, "log");
  let seed = 1;
  const random = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
  const places = [];
  while (places.length < PLACES) {
    const place = point(random(), random()).reverse();
    const { code } = await ask(`nearest/v1/car/${place}?radiuses=200`);
    assert.match(code, /^(Ok|NoSegment)$/);
    if (code === "Ok") places.push(place);
  }
  const pick = () => places[Math.floor(random() * PLACES)];
  const types = new Map();
  for (let route = 0; route < ROUTES; route++) {
    const url = `route/v1/car/${pick()};${pick()}?steps=true`;
    const answer = await ask(url);
    assert.equal(answer.code, "Ok", url);
    for (const step of answer.routes[0].legs[0].steps) {
      const { type, modifier, exit } = step.maneuver;
      const words = wording.compile("en", step, { legIndex: 0, legCount: 1 });
      const where = `"${words}" in ${url}`;
      assert.match(words, /^\p{Lu}/u, where);
      assert.doesNotMatch(words, /[{}]|undefined|null|NaN| $/, where);
      if (type === "turn" && step.name) assert.ok(words.includes(step.name), where);
      if (type === "turn" && modifier !== "uturn") assert.ok(words.includes(modifier), where);
      if (type === "roundabout" && exit <= 10) assert.ok(words.includes(`take the ${exit}`), where);
      types.set(type, (types.get(type) ?? 0) + 1);
    }
  }
  assert.equal(complaints.mock.callCount(), 0);
  assert.equal(types.get("arrive"), ROUTES);
  for (const type of ["turn", "end of road", "roundabout", "merge"])
    assert.ok(types.has(type), type);
  context.diagnostic(JSON.stringify(Object.fromEntries(types)));
});
