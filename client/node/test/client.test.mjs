// Tests against the servers that .ci/checks/clients starts, from the folder of their keys.
import assert from "node:assert/strict";
import { once } from "node:events";
import { createRequire } from "node:module";
import { connect, createServer } from "node:net";
import { afterEach, test } from "node:test";
import { Client, status } from "skyroute-client";

const { FIRST, SECOND, SECURE, MAP, SLOWED, TRAFFIC_ID } = process.env;
const TRIP = { source: "1", target: "9", minimize: "time", limits: { toll: 3 }, path: true };
const LARGE = { source: "start", target: "end", path: true };
const MUTUAL = { authorities: "server.pem", certificate: "client.pem", key: "client.key" };

const cleanups = [];
afterEach(() => cleanups.splice(0).forEach((cleanup) => cleanup()));

function client(addresses, options) {
  const made = new Client(addresses, options);
  cleanups.push(() => made.close());
  return made;
}

async function listen(accept) {
  const server = createServer((socket) => {
    cleanups.push(() => socket.destroy());
    accept(socket.on("error", () => {}));
  });
  cleanups.push(() => server.close());
  await once(server.listen(0, "127.0.0.1"), "listening");
  return `127.0.0.1:${server.address().port}`;
}

const silent = () => listen(() => {});
const dead = () => listen((socket) => socket.resetAndDestroy());

/** The address of a relay to SECOND, whose connections break after these many bytes each. */
const relay = (...budgets) =>
  listen((near) => {
    let budget = budgets.shift() ?? Infinity;
    const far = connect(Number(SECOND.split(":")[1]), "127.0.0.1").on("error", () => {});
    near.on("close", () => far.destroy()).pipe(far);
    far.on("data", (data) => {
      near.write(data.subarray(0, Math.min(budget, data.length)));
      if ((budget -= data.length) <= 0) {
        far.destroy();
        near.destroySoon();
      }
    });
  });

const fails = (code, call) => assert.rejects(call, { name: "SkyrouteError", code });
const upTo = (count) => Array.from({ length: count }, (_, i) => i);
const times = (skyline) => skyline.routes.map((route) => route.costs.time);
const ids = (answers) => answers.map((each) => Number(each.id));

async function drain(parts) {
  const all = [];
  for await (const part of parts) all.push(part);
  return all;
}

test("route", async () => {
  const { outcome, route } = await client(FIRST).route({ ...TRIP, method: "METHOD_SEARCH" });
  assert.deepEqual([outcome.status, outcome.method], ["STATUS_OK", "METHOD_SEARCH"]);
  assert.deepEqual(route.costs, { time: 900, toll: 0 });
  assert.deepEqual(route.vertices, ["1", "Zürich", "9"]);
});

test("avoid takes edges and areas, and nothing misspelt", async () => {
  const { route } = await client(FIRST).route(TRIP);
  const around = await client(FIRST).route({ ...TRIP, limits: {}, avoid: { edges: route.edges } });
  assert.ok(!around.route.edges.includes(route.edges[0]));
  const area = '{"type":"Polygon","coordinates":[[[0.004,-1],[0.006,-1],[0.005,1],[0.004,-1]]]}';
  const cut = await client(MAP).route({ source: "1", target: "2", avoid: { areas: [area] } });
  assert.equal(cut.outcome.status, "STATUS_UNREACHABLE");
  for (const avoid of [{ edge: [1] }, { areas: [JSON.parse(area)] }, { ways: [0.5] }, [1]]) {
    await assert.rejects(async () => client(FIRST).route({ ...TRIP, avoid }), TypeError);
  }
});

test("require gives the same class as import", () => {
  assert.equal(createRequire(import.meta.url)("skyroute-client").Client, Client);
});

test("no route is an answer, and a limit of 0 is a limit", async () => {
  const { outcome, route } = await client(FIRST).route({ ...TRIP, limits: { time: 0 } });
  assert.deepEqual([outcome.status, outcome.least.time, route], ["STATUS_INFEASIBLE", 600, null]);
});

test("an error names its cause", () =>
  assert.rejects(client(FIRST).route({ source: "1", target: "Genève" }), {
    code: status.NOT_FOUND,
    message: /^NOT_FOUND: .*Genève/,
  }));

test("a batch keeps order and failures past the server's cap", async () => {
  const queries = upTo(2200).map((i) => (i % 2 ? { source: "1", target: "nowhere" } : TRIP));
  const answers = await client(FIRST, { retries: 0 }).routeBatch(queries);
  assert.deepEqual(ids(answers), upTo(2200));
  assert.deepEqual(
    answers.map((each) => each.answer?.route.costs.time ?? each.failure.code),
    upTo(2200).map((i) => (i % 2 ? status.NOT_FOUND : 900)),
  );
  assert.deepEqual(await client(FIRST).routeBatch([]), []);
});

test("a batch with an oversize query fails", () =>
  fails(
    status.RESOURCE_EXHAUSTED,
    client(FIRST).routeBatch([TRIP, { source: "x".repeat(100_000) }, TRIP]),
  ));

test("a skyline past 4 MiB arrives whole", async () => {
  const skyline = await client(FIRST).skyline(LARGE);
  assert.ok(skyline.routes.flatMap((route) => route.vertices).join("").length > 4 << 20);
  assert.deepEqual(times(skyline), upTo(8192));
  assert.equal(skyline.outcome.status, "STATUS_OK");
});

test("a streamed skyline", async () => {
  const parts = await drain(client(FIRST).streamSkyline(LARGE));
  assert.ok(parts.length > 1);
  assert.deepEqual(parts.flatMap(times), upTo(8192));
});

test("every field of a skyline's request is accepted", async () => {
  const { routes } = await client(FIRST).skyline({
    ...{ index: "net", source: "1", target: "9", linear: true, limits: {}, method: 0, path: false },
    ...{ explain: true, snapRadius: 5, costs: ["time", "toll"], epsilon: undefined, maxRoutes: 1 },
  });
  assert.equal(routes.length, 1);
});

test("labels", async () => {
  const first = client(FIRST);
  const direction = "DIRECTION_TO_HUBS";
  const labels = await Promise.all(
    ["1", "Zürich"].map((vertex) => first.labels({ vertex, direction })),
  );
  assert.equal(labels[0].origins.length, 1);
  assert.equal(labels[0].buildId, (await first.describe()).indexes[0].buildId);
  assert.ok(labels.flatMap((label) => label.sets).some((set) => set.entries.length > 0));
});

test("the deadline of the client or the call", async () => {
  const late = status.DEADLINE_EXCEEDED;
  await fails(late, client(await silent(), { deadlineMs: 50 }).route(TRIP));
  await fails(late, client(await silent()).skyline(LARGE, { deadlineMs: 50 }));
  await fails(late, client(await silent()).routeBatch([TRIP], { deadlineMs: 0 }));
  const { route } = await client(FIRST, { deadlineMs: 0 }).route(TRIP, { deadlineMs: Infinity });
  assert.equal(route.costs.time, 900);
});

test("mutual TLS and tokens", async () => {
  const admitted = client(SECURE, { tls: MUTUAL, token: "secret" });
  assert.equal((await admitted.route(TRIP)).route.costs.time, 900);
  assert.equal((await admitted.routeBatch([TRIP])).length, 1);
  for (const token of [undefined, "wrong"]) {
    await fails(status.UNAUTHENTICATED, client(SECURE, { tls: MUTUAL, token }).describe());
  }
});

test("TLS needs trust both ways", async () => {
  for (const tls of [
    undefined,
    { authorities: "server.pem" },
    { ...MUTUAL, certificate: "stranger.pem", key: "stranger.key" },
    { ...MUTUAL, authorities: "stranger.pem" },
    { ...MUTUAL, authorities: undefined },
  ]) {
    await fails(
      status.UNAVAILABLE,
      client(SECURE, { tls, token: "secret", retries: 0 }).describe(),
    );
  }
});

test("replicas take turns, and the absent are passed over", async () => {
  const replicas = client([FIRST, await dead(), SECOND, await silent()], { deadlineMs: 30_000 });
  const name = async () => (await replicas.describe()).indexes[0].name;
  const seen = new Set();
  for (let i = 0; i < 10_000 && seen.size < 2; i++) seen.add(await name());
  const names = await Promise.all(upTo(10).map(name));
  assert.deepEqual(names.sort(), [...Array(5).fill("net"), ...Array(5).fill("other")]);
});

test("retries go to the next address, and end", async () => {
  assert.equal((await client([await dead(), FIRST]).route(TRIP)).route.costs.time, 900);
  await fails(status.UNAVAILABLE, client(await dead(), { retries: 2 }).route(TRIP));
});

test("a broken skyline starts afresh", async () => {
  assert.deepEqual(times(await client(await relay(500_000)).skyline(LARGE)), upTo(8192));
  await fails(status.UNAVAILABLE, client(await relay(500_000), { retries: 0 }).skyline(LARGE));
});

test("retries outlast a few broken handshakes", async () => {
  const { route } = await client(await relay(0, 0, 0), { retries: 6 }).route(TRIP);
  assert.equal(route.costs.time, 900);
});

test("a broken stream is an error, not a short skyline", async () =>
  fails(status.UNAVAILABLE, drain(client(await relay(500_000)).streamSkyline(LARGE))));

test("a broken batch goes on", async () => {
  // No connection carries the whole batch, so starting afresh would never end it.
  const flaky = client(await relay(...Array(100).fill(100_000)));
  assert.deepEqual(ids(await flaky.routeBatch(Array(2000).fill(TRIP))), upTo(2000));
});

test("leaving a stream frees the server", async () => {
  const first = client(FIRST, { deadlineMs: 30_000 });
  for (let i = 0; i < 8; i++) {
    for await (const part of first.streamSkyline(LARGE)) {
      assert.equal(part.complete, false);
      break;
    }
  }
  assert.equal((await first.skyline({ source: "1", target: "9" })).routes.length, 2);
});

test("a signal cancels its call", async () => {
  const waiting = client(await silent());
  const abort = new AbortController();
  const options = { signal: abort.signal };
  const calls = [waiting.route(TRIP, options), waiting.skyline(LARGE, options)];
  abort.abort();
  await Promise.all(calls.map((call) => fails(status.CANCELLED, call)));
  await fails(status.CANCELLED, waiting.describe(options));
});

test("close fails open and later calls", async () => {
  const closing = client(await silent());
  const calls = [closing.route(TRIP), closing.routeBatch([TRIP])];
  closing.close();
  await Promise.all(calls.map((call) => fails(status.CANCELLED, call)));
  await fails(status.CANCELLED, closing.describe());
});

test("bad arguments", async () => {
  assert.throws(() => new Client([]), /address/);
  assert.throws(() => new Client(FIRST, SECOND), /an object/);
  assert.throws(() => new Client(FIRST, { retries: -1 }), /retries/);
  assert.throws(() => new Client(FIRST, { token: "secret\n" }), /token/);
  assert.throws(() => new Client(FIRST, { deadline: 5 }), /no option "deadline"/);
  assert.throws(() => new Client(FIRST, { tls: { key: "client.key" } }), /both/);
  assert.throws(() => new Client(FIRST, { tls: { authorities: "tokens.txt" } }), /not a PEM/);
  const first = client(FIRST);
  await assert.rejects(first.route({ ...TRIP, limit: { toll: 3 } }), /no field "limit"/);
  await assert.rejects(first.route({ ...TRIP, limits: { toll: null } }), /object of numbers/);
  await assert.rejects(first.route({ ...TRIP, limits: new Map() }), /object of numbers/);
  await assert.rejects(first.route({ ...TRIP, method: "labels" }), /METHOD_LABELS/);
  await assert.rejects(first.skyline({ ...LARGE, maxRoutes: -1 }), /maxRoutes/);
  await assert.rejects(first.skyline({ ...LARGE, costs: "time" }), /an array/);
  await assert.rejects(first.skyline({ ...LARGE, costs: [1] }), /each item a string/);
  await assert.rejects(first.route(TRIP, { deadlineMs: new Date() }), /milliseconds/);
});

test("a route has a leg for each stop", async () => {
  const { route } = await client(FIRST).route({ source: "1", target: "9", via: ["Zürich"] });
  assert.deepEqual(
    route.legs.map((leg) => leg.costs.time),
    [400, 500],
  );
});

test("each leg has its steps", async () => {
  const query = { source: "1", target: "9", via: ["Zürich"], steps: true };
  const { route } = await client(FIRST).route(query);
  assert.deepEqual(
    route.steps.map((step) => `${step.type} ${step.costs.time}`),
    ["depart 400", "arrive 0", "depart 500", "arrive 0"],
  );
});

test("a matrix is arrays, and names the place that failed", async () => {
  const query = { sources: ["1", "x", "Zürich"], targets: ["9", "1"], limits: { toll: 3 } };
  const { costs, outline } = await client([FIRST, SECOND]).matrix(query);
  assert.deepEqual(
    costs.time.map((row) => [...row]),
    [
      [900, 0],
      [NaN, NaN],
      [500, NaN],
    ],
  );
  assert.deepEqual(
    outline.sources.map((place) => place.failure?.code),
    [undefined, status.NOT_FOUND, undefined],
  );
});

test("a matrix's rows are shared among replicas, and redone when one dies", async () => {
  const query = { sources: upTo(300).map((i) => ["1", "Zürich", "9"][i % 3]) };
  const whole = await client(FIRST).matrix(query);
  assert.equal(whole.costs.time.length, 300);
  await assert.rejects(client([FIRST, await relay(100_000)], { retries: 0 }).matrix(query));
  const shared = client([FIRST, await relay(100_000), await dead()], { deadlineMs: 60_000 });
  assert.deepEqual(await shared.matrix(query), whole);
  await fails(status.INVALID_ARGUMENT, shared.matrix({}));
  const parts = await drain(client(FIRST).streamMatrix(query));
  assert.ok(parts.length > 1);
  assert.equal(parts.at(-1).firstRow + parts.at(-1).rowCount, 300);
});

test("answers name their traffic, and never mix it", async () => {
  const slowed = client(SLOWED);
  const { outcome, route } = await slowed.route({ source: "1", target: "9" });
  assert.deepEqual([outcome.trafficId, route.costs.time], [TRAFFIC_ID, 700]);
  assert.equal((await slowed.skyline({ source: "1", target: "9" })).outcome.trafficId, TRAFFIC_ID);
  assert.equal((await slowed.labels({ vertex: "1" })).ignoredTrafficId, TRAFFIC_ID);
  const query = { sources: ["1", "1"], targets: ["9"] };
  const { costs, outline } = await client([FIRST, SLOWED]).matrix(query);
  const time = { "": 600, [TRAFFIC_ID]: 700 }[outline.trafficId];
  assert.deepEqual([costs.time[0][0], costs.time[1][0]], [time, time]);
});

test("nearest lists roads", async () => {
  const [road] = (await client(MAP).nearest({ near: "@0.0001,0.005" })).roads;
  assert.deepEqual([road.source, road.target, road.heading], ["1", "2", 90]);
});
