// The page in a browser, against real servers.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { after, before, test } from "node:test";
import {
  address,
  bendOf,
  bestIs,
  drag,
  enter,
  eventually,
  launch,
  middleOf,
  open,
  says,
  serve,
} from "./harness.js";
import {
  QUOTED_VERTEX,
  TAG_COST,
  TAG_VERTEX,
  TAG_PLACE,
  TAG_STREET,
  ladder,
  map,
  names,
  streets,
  write,
} from "./networks.js";

const TRIP = "#index=map&from=west&to=east";
const FAST = ["10 min", "8.79 km", "4.50 EUR"];
const MIDDLE = ["16 min", "7.59 km", "3.00 EUR"];
const FREE = ["20 min", "8.79 km", "0.00 EUR"];

let browser, server, mapFile;

before(async () => {
  mapFile = map();
  server = await serve("serve", mapFile, names(), ladder(), streets());
  browser = await launch();
});
after(() => Promise.all([browser?.close(), server?.stop()]));

const visit = (t, hash, options) => open(t, browser, server.url + hash, options);

test("the plot marks the linear skyline, and hovering links it to the map", async (t) => {
  const page = await visit(t, TRIP);
  await bestIs(page, ...FAST);
  const linear = await page.locator(".dot.linear").evaluateAll((dots) => dots.map(({ id }) => id));
  assert.deepEqual(linear, ["route-0", "route-2"]);

  const lines = page.locator(".route");
  await page.mouse.move(...(await middleOf(page.locator("#route-2"))));
  await says(page, "#tip", /20 min/);
  assert.equal(await page.getAttribute(".lit-line", "d"), await lines.nth(2).getAttribute("d"));

  const bend = await bendOf(lines.nth(1));
  await page.mouse.move(...bend);
  await says(page, "#tip", /16 min/);
  const [ring, dot] = await Promise.all(
    [".lit-dot", "#route-1"].map((s) => middleOf(page.locator(s))),
  );
  assert.ok(Math.hypot(ring[0] - dot[0], ring[1] - dot[1]) < 1);
  await page.mouse.click(...bend);
  await bestIs(page, ...MIDDLE);
});

test("dragging a pin makes a new trip, which Back undoes", async (t) => {
  const page = await visit(t, TRIP);
  const north = await bendOf(page.locator(".route").first());
  await drag(page, await middleOf(page.locator("#map .pin.end")), north);
  await says(page, "#totals", /\b(4 min 5\d s|5 min)/);
  assert.match(address(page).to, /^@47\.0[12]/);
  await page.goBack();
  await bestIs(page, ...FAST);
});

test("limits and scores pick the route, and the address brings it back", async (t) => {
  const page = await visit(t, TRIP);
  await page.fill("#score", "toll");
  await bestIs(page, ...FREE);
  await enter(page.getByLabel("Exact limit on time"), "17 min");
  await bestIs(page, ...MIDDLE);
  assert.equal(await page.locator(".dot.excluded").count(), 1);
  const query = { index: "map", from: "west", to: "east", minimize: "toll", "limit.time": "1020" };
  await eventually(() => assert.deepEqual(address(page), query));
  await page.reload();
  await bestIs(page, ...MIDDLE);
  const box = page.getByLabel("Exact limit on time");
  await enter(box, "11 h 22 min 33.4 s");
  await eventually(async () => assert.match(await box.inputValue(), /^≤ 11 h/));
  assert.ok(await box.evaluate((input) => input.scrollWidth <= input.clientWidth), "clipped");
  await page.click("#clear");
  await bestIs(page, ...FREE);
});

test("each way to have no route gets a sentence", async (t) => {
  const page = await visit(t, `${TRIP}&limit.time=60`);
  await says(page, "#best", /No route is within these limits[^]*least possible time is 10 min\./);
  await page.goto(`${server.url}${TRIP}&limit.time=600&limit.toll=0`);
  await says(page, "#verdict", /^Each limit can be met, but not all at once/);
  await page.click("#clear");
  await page.fill("#score", "time - toll");
  await says(page, "#best", /This score cannot be used/);
  await page.fill("#score", "time + tol");
  await says(page, "#verdict", /^At character 8, .*"tol"/);
  await page.fill("#score", "");
  await bestIs(page, ...FAST);
  await enter(page.locator("#to"), "island");
  await says(page, "#headline", /^No route leads from A to B$/);
  await enter(page.locator("#to"), "nowhere");
  await says(page, "#summary", /"nowhere"/);
});

test("a large skyline is thinned, but a limit still finds any of its routes", async (t) => {
  const page = await visit(t, "#index=ladder&from=1&to=11&limit.toll=700");
  await says(page, "#headline", /^1,024 routes/);
  await says(page, "#summary", new RegExp(`Thinned to ${await page.locator(".dot").count()} `));
  assert.ok((await page.locator(".dot").count()) <= 120);
  await bestIs(page, "323", "700");
});

test("with no coordinates there are id boxes and a plot, and names stay text", async (t) => {
  const page = await visit(t, "#index=names");
  assert.equal(await page.locator("#map").count(), 0);
  assert.equal(await page.inputValue("#from"), TAG_VERTEX);
  assert.equal(await page.inputValue("#to"), QUOTED_VERTEX);
  await bestIs(page, "3.4 km", "9", "1");
  await page.getByRole("button", { name: TAG_COST, exact: true }).click();
  await bestIs(page, "7.78 km", "2", "5");
  await page.getByRole("button", { name: "length", exact: true }).click();
  await bestIs(page, "3.4 km", "9", "1");
  await enter(page.getByLabel(`Exact limit on ${TAG_COST}`), "5");
  await bestIs(page, "7.78 km", "2", "5");
  const texts = (selector) => page.locator(selector).allTextContents();
  assert.deepEqual(await texts("#vertices li"), [TAG_VERTEX, "<i>via</i>", QUOTED_VERTEX]);
  assert.deepEqual(await texts("#totals dt"), ["length", TAG_COST, "risk"]);
  assert.deepEqual(await texts("#plot .title"), [`↑ ${TAG_COST}`, "length →"]);
  const shades = () =>
    page
      .locator(".dot")
      .evaluateAll((dots) => dots.map((dot) => dot.style.getPropertyValue("--along")));
  await says(page, "#ramp", /^risk\s*1\s*5$/);
  assert.deepEqual(await shades(), ["0%", "100%"]);
  await page.selectOption("#y-axis", "risk");
  assert.deepEqual(await texts("#plot .title"), ["↑ risk", "length →"]);
  assert.deepEqual(await texts("#ramp b"), [TAG_COST]);
  assert.deepEqual(await shades(), ["100%", "0%"]);
  await page.mouse.move(...(await middleOf(page.locator("#route-0"))));
  assert.deepEqual(await texts("#tip span"), ["length", TAG_COST, "risk"]);
  await enter(page.locator("#to"), "<img src=y>");
  await says(page, "#summary", /<img src=y>/);
  assert.equal(await page.locator("body script, img:not(h1 img)").count(), 0);
});

test("a map's names stay text, and the card tells a route's length from its toll road", async (t) => {
  const page = await visit(t, "#index=streets&from=1&to=3");
  await bestIs(page, "1 min 49 s", "2.28 km", "1.52 km");
  const texts = (selector) => page.locator(selector).allTextContents();
  assert.deepEqual(await texts("#totals dt"), ["time", "length", "toll road"]);
  await eventually(async () => {
    assert.deepEqual((await texts(".leaflet-labels-pane p")).slice(0, 2), [TAG_PLACE, TAG_STREET]);
    assert.equal(await page.inputValue("#from"), TAG_STREET);
  });
  await page.fill("#to", "alert");
  await eventually(async () =>
    assert.deepEqual(await texts("#matches bdi"), [TAG_PLACE, TAG_STREET]),
  );
  assert.equal((await texts("#steps bdi"))[0], TAG_STREET);
  assert.equal(await page.locator("body script, img:not(h1 img)").count(), 0);
});

test("buttons download the routes and copy the query", async (t) => {
  const permissions = ["clipboard-read", "clipboard-write"];
  const page = await visit(t, `${TRIP}&limit.toll=3`, { permissions });
  await bestIs(page, ...MIDDLE);
  const [download] = await Promise.all([page.waitForEvent("download"), page.click("#download")]);
  const { features } = JSON.parse(readFileSync(await download.path(), "utf8"));
  assert.equal(features.length, 3);
  assert.deepEqual(features[0].properties, {
    costs: { time: 960, toll: 3 },
    best: true,
    linear: false,
    within_limits: true,
  });
  assert.deepEqual(features[0].geometry.coordinates.flat(), [8, 47, 8.05, 47.001, 8.1, 47]);

  for (const name of ["Command", "curl", "Python", "Node", "Java"]) {
    await page.getByRole("button", { name }).click();
    await eventually(async () => {
      const copied = await page.evaluate(() => navigator.clipboard.readText());
      assert.equal(copied, await page.textContent("#snippet"));
      assert.match(copied, /127\.0\.0\.1:\d+/);
      assert.match(copied, /west[^]*east[^]*toll\W+3/);
    });
  }
});

test("the keyboard alone moves limits, picks routes and makes trips", async (t) => {
  const page = await visit(t, TRIP);
  await bestIs(page, ...FAST);
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  const tabTo = (selector) =>
    eventually(async () => {
      await press("Tab");
      assert.equal(await page.locator(`${selector}:focus`).count(), 1);
    });
  await tabTo("#plot");
  await press("ArrowRight", "Enter");
  await bestIs(page, ...MIDDLE);
  await tabTo("#limit-1");
  await press("ArrowLeft");
  await bestIs(page, ...FREE);
  await tabTo("#map");
  await press("Enter");
  await says(page, "#headline", /Where to/);
  await tabTo("#map .pin");
  const from = await page.inputValue("#from");
  await press("ArrowLeft");
  await eventually(async () => assert.notEqual(await page.inputValue("#from"), from));
});

test("it fits a phone, and follows the colour scheme", async (t) => {
  const phone = { viewport: { width: 360, height: 740 }, colorScheme: "dark" };
  for (const hash of [TRIP, "#index=names"]) {
    const page = await visit(t, hash, phone);
    await page.getByRole("button", { name: "Java" }).click();
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360);
    assert.ok((await page.locator("#plot").boundingBox()).width > 300);
    const red = () =>
      page.evaluate(() => Number(/\d+/.exec(getComputedStyle(document.body).backgroundColor)));
    assert.ok((await red()) < 50);
    await page.emulateMedia({ colorScheme: "light" });
    assert.ok((await red()) > 200);
  }
});

test("it works behind a token, with a base map, and says when the server has gone", async (t) => {
  const allow = new URL(server.url).origin;
  const guarded = await serve(
    ...["serve", mapFile, "--token-file", write("tokens.txt", [["secret"]])],
    ...["--tile-url", `${allow}/{z}/{x}/{y}.png`, "--tile-credit", "<b>Tiles</b>"],
  );
  t.after(guarded.stop);
  const httpCredentials = { username: "", password: "secret" };
  const page = await open(t, browser, guarded.url + TRIP, { allow, httpCredentials });
  await bestIs(page, ...FAST);
  await says(page, "#credit", /^<b>Tiles<\/b>$/);
  const tile = await page.locator(".leaflet-tile").first().getAttribute("src");
  assert.match(tile.replace(allow, ""), /^\/\d+\/\d+\/\d+\.png$/);
  await page.getByRole("button", { name: "curl" }).click();
  await says(page, "#snippet", /Bearer \$SKYROUTE_TOKEN/);
  await guarded.stop();
  await page.fill("#score", "toll");
  await says(page, "#verdict", /^The server did not answer/);
});
