// The Node load of .ci/checks/replicas, which describes it: load.mjs ADDRESS.
import assert from "node:assert/strict";
import { setTimeout } from "node:timers/promises";
import { Client } from "skyroute-client";

const TRIP = { source: "1", target: "9", minimize: "time", limits: { toll: 3 } };
const client = new Client(process.argv[2]);
const times = (routes) => routes.map((route) => route.costs.time);

async function describe() {
  console.log("at", (await client.describe()).indexes[0].name);
  await setTimeout(50);
}

async function route() {
  assert.equal((await client.route(TRIP)).route.costs.time, 900);
}

async function batch() {
  const answers = await client.routeBatch(Array(20).fill(TRIP));
  assert.deepEqual(times(answers.map((each) => each.answer.route)), Array(20).fill(900));
}

async function skyline() {
  assert.deepEqual(times((await client.skyline({ source: "1", target: "9" })).routes), [600, 900]);
}

let calls = 0;
async function repeat(call) {
  for (; !process.stdin.readableEnded; calls++) {
    await call().catch((error) => console.log("lost:", error.message));
  }
}

process.stdin.resume();
await Promise.all([describe, route, batch, skyline].map(repeat));
client.close();
console.log(`made ${calls} calls`);
