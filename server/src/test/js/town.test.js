// The page on the demo town, which has streets with names, water and hills.

import assert from "node:assert/strict";
import { after, before, test } from "node:test";
import {
  address,
  bendOf,
  drag,
  eventually,
  launch,
  middleOf,
  open,
  says,
  serve,
  settled,
} from "./harness.js";

let browser, demo;

before(async () => {
  demo = await serve("demo");
  browser = await launch();
});
after(() => Promise.all([browser?.close(), demo?.stop()]));

const bestLine = (page) => page.getAttribute(".best-line", "d");
const labels = (page) => page.locator(".leaflet-labels-pane p").allTextContents();
const hasValue = (box, pattern) =>
  eventually(async () => assert.match(await box.inputValue(), pattern));

/** How many pixels of the ground have a colour of the theme. */
function pixels(page, colour) {
  return page.locator(".leaflet-roads-pane canvas").evaluate((canvas, name) => {
    const hex = getComputedStyle(canvas).getPropertyValue(name).slice(1);
    const rgba = Uint8Array.from([...hex.match(/../g), "ff"], (byte) => parseInt(byte, 16));
    const [wanted] = new Uint32Array(rgba.buffer);
    const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
    return new Uint32Array(data.buffer).filter((pixel) => pixel === wanted).length;
  }, colour);
}

test("it opens on a named map with a few routes, and two clicks make a trip", async (t) => {
  const page = await open(t, browser, demo.url);
  await says(page, "#headline", /^[34] routes that differ$/);
  await eventually(async () => {
    for (const colour of ["--water", "--park", "--motorway"])
      assert.ok((await pixels(page, colour)) > 500, colour);
    const names = (await labels(page)).join("\n");
    for (const name of [/^Twintoll$/m, /^Old Town$/m, /^River Amble$/m, / Avenue$/m])
      assert.match(names, name);
  });
  const [lines, dots] = [page.locator(".route"), page.locator(".dot")];
  assert.equal(await lines.count(), await page.locator(".callout").count());
  await page.locator(".callout").last().click();
  await eventually(async () =>
    assert.equal(await page.locator(".callout").last().getAttribute("aria-pressed"), "true"),
  );
  await page.click("#show-all");
  await says(page, "#headline", /^\d\d routes worth taking$/);
  assert.equal(await lines.count(), await dots.count());
  await eventually(() => assert.equal(address(page).show, "all"));

  const [a, b] = await Promise.all((await page.locator("#map .pin").all()).map(middleOf));
  // A click on a route would pick it, and none passes north of the pins.
  await page.mouse.click(a[0], a[1] - 50);
  await says(page, "#headline", /Where to/);
  await page.mouse.click(b[0], b[1] - 50);
  await says(page, "#headline", /routes worth taking/);
  await says(page, "#timing", /^server time [\d.]+ (µs|ms|s)$/);
  await eventually(() => assert.match(`${address(page).from} ${address(page).to}`, /^@.* @/));

  const fastest = await bestLine(page);
  assert.doesNotMatch(await page.innerText("#totals"), /\b0\.00 EUR/);
  await page.getByLabel("Limit on toll", { exact: true }).click({ position: { x: 1, y: 14 } });
  await says(page, "#totals", /\b0\.00 EUR/);
  assert.notEqual(await bestLine(page), fastest);
});

test("a stop is dragged out of the route, and an area is drawn across it", async (t) => {
  const page = await open(t, browser, demo.url);
  await says(page, "#totals", /EUR/);
  const direct = await bestLine(page);
  const [x, y] = await bendOf(page.locator(".best-line"));
  await drag(page, [x, y], [x, y + 70]);
  await eventually(() => assert.match(address(page).via, /^@44\./));
  await eventually(async () => assert.match(await page.textContent("#steps"), /Arrive at stop 1/));
  const { via } = address(page);
  await drag(page, await middleOf(page.locator("#map .pin.stop")), [x + 60, y + 70]);
  await eventually(() => assert.notEqual(address(page).via, via));
  await page.getByRole("button", { name: "Remove stop 1" }).click();
  await eventually(async () => assert.equal(await bestLine(page), direct));

  await page.click("#avoid");
  const corners = [
    [x - 25, y + 20],
    [x + 25, y + 20],
    [x, y - 25],
  ];
  for (const corner of [...corners, corners[0]]) await page.mouse.click(...corner);
  await eventually(async () => assert.notEqual(await bestLine(page), direct));
  assert.equal(address(page).avoid.split(",").length, 6);
  // With its tip pulled back, the area no longer reaches the road.
  await drag(page, corners[2], [x, y + 45]);
  await eventually(async () => assert.equal(await bestLine(page), direct));
  await page.getByRole("button", { name: "Remove area 1" }).click();
  await eventually(() => assert.equal(address(page).avoid, undefined));
});

test("the keyboard finds a street, pastes a point, and follows the directions and the hills", async (t) => {
  const page = await open(t, browser, demo.url, {
    permissions: ["clipboard-read", "clipboard-write"],
  });
  const [from, to] = [page.locator("#from"), page.locator("#to")];
  await to.fill("fount circ");
  await says(page, "#matches", /^Fountain Circus\nTwintoll · /);
  await to.press("ArrowDown");
  await to.press("Enter");
  await eventually(() => assert.match(address(page).to, /^@4(5\.000|4\.999)/));
  await hasValue(to, /^Fountain Circus$/);
  await page.evaluate(() => navigator.clipboard.writeText("45.009, -30.025"));
  await from.focus();
  await from.press("ControlOrMeta+v");
  await eventually(() => assert.equal(address(page).from, "@45.009,-30.025"));
  await hasValue(from, /^[A-Z][a-z]+ [A-Z][a-z]+$/);
  await settled(page);

  // The trip runs down from Beacon Hill.
  await says(page, "#climb", /^\d\d? m up · (\d\d|1\d\d) m down$/);
  await page.locator("#profile").press("Home");
  await says(page, "#climb", /^1\d\d m high after 0 m$/);
  const [dot, pin] = await Promise.all(
    ["#map .cursor", "#map .pin >> nth=0"].map((s) => middleOf(page.locator(s))),
  );
  assert.ok(Math.hypot(dot[0] - pin[0], dot[1] - pin[1]) < 3);

  await page.locator("#routes-tab").press("ArrowRight");
  await says(page, "#steps", /^Head \w+ on [^]*Turn (left|right) onto [^]*Arrive at B\s*$/);
  await page.keyboard.press("Tab");
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("Enter");
  const street = await page.locator("#steps bdi").nth(1).textContent();
  await says(page, ".leaflet-control-scale", /^50 m$/);
  await eventually(async () => assert.ok((await labels(page)).includes(street), street));
});

test("on a phone the map and the plot share the screen, and a finger adds a stop", async (t) => {
  const phone = { viewport: { width: 375, height: 667 }, hasTouch: true, isMobile: true };
  const page = await open(t, browser, demo.url, phone);
  await says(page, "#totals", /EUR/);
  const [map, plot] = await Promise.all(
    ["#map", "#plot"].map((s) => page.locator(s).boundingBox()),
  );
  assert.ok(map.y >= 0 && map.height > 200 && plot.height >= 150 && plot.y + plot.height <= 667);
  await page.touchscreen.tap(...(await middleOf(page.locator(".dot:not(.minor)").last())));
  await eventually(() => assert.ok(address(page)["limit.toll"]));
  await page.tap("#add-stop");
  await says(page, "#hint", /^Tap the map to put stop 1$/);
  await page.tap("#map");
  await eventually(() => assert.match(address(page).via, /^@/));
  await page.locator("#limit-1").scrollIntoViewIfNeeded();
  assert.ok((await page.locator("#map").boundingBox()).y > 0);
});
