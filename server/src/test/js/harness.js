// Real servers on free loopback ports, and a headless Chromium to look at them.

import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { chromium } from "playwright-core";

export const ROOT = fileURLToPath(new URL("../../../..", import.meta.url));
const SKYROUTE = join(ROOT, "skyroute");
const PATIENCE_MS = 30_000;

/** These JVMs are short-lived, so they do better without the optimizing compiler. */
export const ENV = { ...process.env, JAVA_OPTS: "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC" };

export function skyroute(...words) {
  return execFileSync(SKYROUTE, words, { env: ENV, encoding: "utf8", stdio: "pipe" });
}

/** Runs `serve` or `demo`, and returns once it has printed its two addresses. */
export async function serve(...words) {
  const child = spawn(SKYROUTE, [...words, "--port", "0", "--http-port", "0"], { env: ENV });
  const closed = once(child, "close");
  const addresses = await new Promise((resolve, reject) => {
    let log = "";
    for (const stream of [child.stdout, child.stderr]) {
      stream.on("data", (chunk) => {
        log += chunk;
        const [, url, address] = /(https?:\S+\/)\n[^]*gRPC\D+([\d.]+:\d+)\D/.exec(log) ?? [];
        if (url) resolve({ url, address });
      });
    }
    closed.then(() => reject(new Error(`the server ended:\n${log}`)), reject);
  });
  return { ...addresses, stop: () => (child.kill(), closed) };
}

export function launch() {
  const onPath = process.env.PATH.split(delimiter).map((folder) => join(folder, "chromium"));
  const executablePath = process.env.CHROMIUM ?? onPath.find(existsSync);
  assert.ok(executablePath, "put chromium on the PATH, or name it in CHROMIUM");
  const quiet = ["quic", "background-networking", "component-update", "sync"];
  return chromium.launch({
    executablePath,
    args: ["--disable-gpu", "--no-first-run", ...quiet.map((what) => `--disable-${what}`)],
  });
}

/**
 * Opens a page for one test. The test fails if the page throws, breaks its security policy, opens
 * a dialog, or asks anything of a server other than its own and `options.allow`.
 */
export async function open(test, browser, url, { allow, ...options } = {}) {
  const context = await browser.newContext({ viewport: { width: 1280, height: 800 }, ...options });
  const page = await context.newPage();
  page.setDefaultTimeout(PATIENCE_MS);
  const faults = [];
  page.on("pageerror", (error) => faults.push(error.stack));
  page.on("dialog", (dialog) => (faults.push(`dialog: ${dialog.message()}`), dialog.dismiss()));
  page.on("request", (request) => {
    const { origin } = new URL(request.url());
    if (origin !== new URL(url).origin && origin !== allow) faults.push(`asked ${request.url()}`);
  });
  await page.exposeFunction("reportFault", (fault) => faults.push(fault));
  await page.addInitScript(() =>
    addEventListener("securitypolicyviolation", (event) =>
      window.reportFault(`${event.violatedDirective} blocked ${event.blockedURI}`),
    ),
  );
  test.after(async () => {
    await context.close();
    assert.deepEqual(faults, []);
  });
  await page.goto(url);
  await settled(page);
  return page;
}

/** Waits until the skyline of the current trip is whole. */
export function settled(page) {
  return page.locator('#skyline[aria-busy="false"]').waitFor();
}

/** Retries assertions that are bound to hold; the bound only stops a hang. */
export async function eventually(check) {
  for (const started = Date.now(); ; await sleep(20)) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() - started > PATIENCE_MS) throw error;
    }
  }
}

/** Waits until an element is shown and its text matches. */
export function says(page, selector, pattern) {
  const shown = page.locator(selector).filter({ visible: true });
  return eventually(async () => assert.match(await shown.innerText(), pattern));
}

/** Waits until the best route has these totals. */
export function bestIs(page, ...totals) {
  return eventually(async () =>
    assert.deepEqual(await page.locator("#totals dd").allInnerTexts(), totals),
  );
}

/** The fields of the address bar. */
export function address(page) {
  return Object.fromEntries(new URLSearchParams(new URL(page.url()).hash.slice(1)));
}

/** Types into a box, and presses Enter. */
export async function enter(box, text) {
  await box.fill(text);
  await box.press("Enter");
}

export async function middleOf(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return [x + width / 2, y + height / 2];
}

/** Where the middle of a line of the map is, in the window. */
export function bendOf(line) {
  return line.evaluate((path) => {
    const point = path.getPointAtLength(path.getTotalLength() / 2);
    const { x, y } = point.matrixTransform(path.getScreenCTM());
    return [x, y];
  });
}

export async function drag(page, from, to) {
  await page.mouse.move(...from);
  await page.mouse.down();
  await page.mouse.move(...to, { steps: 3 });
  await page.mouse.up();
}
