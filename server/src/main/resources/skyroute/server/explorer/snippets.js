// The query for the best route, as code to paste elsewhere. No snippet holds a secret: a token
// comes from the environment or a file.

import { toLine, toTrip } from "./query.js";
import { javaString, json, pythonString, shellWord } from "./quoting.js";

/**
 * @import {Query} from "./query.js"
 *
 * @typedef {object} Server
 * @property {string} address of gRPC, as HOST:PORT
 * @property {string} url of the HTTP query
 * @property {boolean} tls
 * @property {boolean} certificate whether a client must show one
 * @property {boolean} token whether a client must send one
 */

/** @type {Record<string, (query: Query, server: Server) => string>} */
export const SNIPPETS = { Command: command, curl, Python: python, Node: node, Java: java };

/**
 * @param {Query} query
 * @param {Server} server
 */
function command(query, server) {
  const { index, from, via, to, areas, minimize, limits } = fieldsOf(query);
  /** @type {(name: string, value: string) => string} */
  const option = (name, value) =>
    `--${name}${value.startsWith("-") ? "=" : " "}${shellWord(value)}`;
  return lines(" \\\n  ", [
    `skyroute route ${option("server", server.address)} ${option("index-name", index)}`,
    server.certificate ? "--tls --tls-cert client.pem --tls-key client.key" : server.tls && "--tls",
    server.token && "--token-file token.txt",
    `${option("from", from)} ${option("to", to)}`,
    ...via.map((stop) => option("via", stop)),
    ...areas.map((area) => `--avoid-area <(echo ${shellWord(area)})`),
    minimize && option("minimize", minimize),
    ...Array.from(limits, ([cost, most]) => option("limit", `${cost}=${most}`)),
  ]);
}

/**
 * @param {Query} query
 * @param {Server} server
 */
function curl(query, server) {
  return lines(" \\\n  ", [
    `curl -sS ${shellWord(server.url)}`,
    server.certificate && "--cert client.pem --key client.key",
    server.token && '-H "authorization: Bearer $SKYROUTE_TOKEN"',
    `-d ${shellWord(json(toLine(query)))}`,
  ]);
}

/**
 * @param {Query} query
 * @param {Server} server
 */
function python(query, server) {
  const { index, from, via, to, areas, minimize, limits } = fieldsOf(query);
  const identity = server.certificate ? 'certificate="client.pem", key="client.key"' : "";
  const client = lines(", ", [
    pythonString(server.address),
    server.tls && `tls=Tls(${identity})`,
    server.token && 'token=os.environ["SKYROUTE_TOKEN"]',
  ]);
  const pairs = Array.from(limits, ([cost, most]) => `${pythonString(cost)}: ${most}`);
  return lines("\n", [
    server.token && "import os",
    `from skyroute import Client, RouteRequest${server.tls ? ", Tls" : ""}\n`,
    "query = RouteRequest(",
    `    index=${pythonString(index)},`,
    `    source=${pythonString(from)},`,
    `    target=${pythonString(to)},`,
    via.length > 0 && `    via=[${via.map(pythonString).join(", ")}],`,
    areas.length > 0 && `    avoid={"areas": [${areas.map(pythonString).join(", ")}]},`,
    minimize && `    minimize=${pythonString(minimize)},`,
    limits.size > 0 && `    limits={${pairs.join(", ")}},`,
    ")",
    `with Client(${client}) as client:`,
    "    print(client.route(query))",
  ]);
}

/**
 * @param {Query} query
 * @param {Server} server
 */
function node(query, server) {
  const { index, from, via, to, areas, minimize, limits } = fieldsOf(query);
  const identity = server.certificate ? ' certificate: "client.pem", key: "client.key" ' : "";
  const options = lines(", ", [
    server.tls && `tls: {${identity}}`,
    server.token && "token: process.env.SKYROUTE_TOKEN",
  ]);
  const pairs = Array.from(limits, ([cost, most]) => `${json(cost)}: ${most}`);
  return lines("\n", [
    'import { Client } from "skyroute-client";\n',
    `const client = new Client(${json(server.address)}${options && `, { ${options} }`});`,
    "const answer = await client.route({",
    `  index: ${json(index)},`,
    `  source: ${json(from)},`,
    `  target: ${json(to)},`,
    via.length > 0 && `  via: ${json(via)},`,
    areas.length > 0 && `  avoid: { areas: ${json(areas)} },`,
    minimize && `  minimize: ${json(minimize)},`,
    limits.size > 0 && `  limits: { ${pairs.join(", ")} },`,
    "});",
    "console.dir(answer, { depth: null });",
    "client.close();",
  ]);
}

/**
 * @param {Query} query
 * @param {Server} server
 */
function java(query, server) {
  const { index, from, via, to, areas, minimize, limits } = fieldsOf(query);
  const client = lines("\n    ", [
    `SkyrouteClient.to(${javaString(server.address)})`,
    server.tls && ".tls()",
    server.certificate && '.identity(Path.of("client.pem"), Path.of("client.key"))',
    server.token && '.token(System.getenv("SKYROUTE_TOKEN"))',
    ".build()",
  ]);
  const request = lines("\n      ", [
    "RouteRequest.newBuilder()",
    `.setIndex(${javaString(index)})`,
    `.setSource(${javaString(from)})`,
    `.setTarget(${javaString(to)})`,
    ...via.map((stop) => `.addVia(${javaString(stop)})`),
    areas.length > 0 &&
      `.setAvoid(Avoid.newBuilder()${areas.map((area) => `.addAreas(${javaString(area)})`).join("")})`,
    minimize && `.setMinimize(${javaString(minimize)})`,
    // A whole number past 31 bits is no literal of Java's without its suffix.
    ...Array.from(
      limits,
      ([cost, most]) => `.putLimits(${javaString(cost)}, ${most}${most >= 2 ** 31 ? "d" : ""})`,
    ),
    ".build()",
  ]);
  return lines("\n", [
    server.certificate && "import java.nio.file.Path;",
    "import skyroute.client.SkyrouteClient;",
    areas.length > 0 && "import skyroute.v1.Avoid;",
    "import skyroute.v1.RouteRequest;\n",
    `try (SkyrouteClient client = ${client}) {`,
    `  RouteRequest query = ${request};`,
    "  System.out.println(client.route(query));",
    "}",
  ]);
}

/**
 * The query, with only the stops that are chosen, and each area as GeoJSON text.
 * @param {Query} query
 */
function fieldsOf(query) {
  const { via = [], avoid } = toTrip(query);
  return { ...query, via, areas: (avoid?.areas ?? []).map(json) };
}

/**
 * @param {string} separator
 * @param {(string | false)[]} parts of which the false and the empty are left out
 */
function lines(separator, parts) {
  return parts.filter(Boolean).join(separator);
}
