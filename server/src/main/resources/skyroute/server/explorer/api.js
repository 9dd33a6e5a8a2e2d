// The server's JSON. Addresses are relative, so the page also works under a proxy's prefix.

/**
 * @typedef {{name: string, unit: string, decimals: number}} Cost
 * @typedef {{south: number, west: number, north: number, east: number}} Bounds
 *
 * @typedef {object} Index
 * @property {string} name
 * @property {Cost[]} costs
 * @property {number} vertices
 * @property {Bounds} [bounds]
 * @property {string} attribution
 *
 * @typedef {object} Settings
 * @property {number} port the gRPC port
 * @property {boolean} tls
 * @property {boolean} certificate whether a client must show one
 * @property {boolean} token whether a client must send one
 * @property {string} [tiles]
 * @property {string} [credit]
 *
 * @typedef {object} Route
 * @property {Record<string, number>} costs
 * @property {number} [score]
 * @property {string[]} [vertices]
 * @property {string} [polyline]
 * @property {number} [length] in metres
 * @property {number[]} [heights]
 * @property {Route[]} [legs]
 * @property {Step[]} [steps]
 *
 * @typedef {object} Step
 * @property {string} type
 * @property {string} [modifier]
 * @property {string} name
 * @property {string} [ref]
 * @property {string} [destinations]
 * @property {string} [exits] the numbers of a motorway's exit
 * @property {number} [exit] of a roundabout
 * @property {string} [rotary_name]
 * @property {string} [mode]
 * @property {number} bearing_after
 * @property {number} length
 * @property {string} polyline
 *
 * @typedef {object} Answer
 * @property {"ok" | "infeasible" | "unreachable"} status
 * @property {Route[]} routes
 * @property {Record<string, number>} [least]
 * @property {{latitude: number, longitude: number}} [from]
 * @property {number} [thinned_from]
 * @property {{leg: number}} [unreachable_leg]
 * @property {{name?: string, metres: number}[]} [roads]
 * @property {{time_us: number}} [explain]
 *
 * @typedef {object} Drawing what a view of the map holds
 * @property {string[][]} ranks the polylines of each rank of road
 * @property {{rank: number, line: number, name: string, ref: string}[]} streets of those polylines
 * @property {{kind: string, name: string, lines: string[]}[]} features the most important first
 *
 * @typedef {object} Match a street or a place that a search found
 * @property {string} name
 * @property {string} kind
 * @property {string} locality the nearest place, if any is near
 * @property {number} latitude
 * @property {number} longitude
 */

/** A request that failed, with its HTTP status: 0 if no whole answer came. */
export class Refusal extends Error {
  /**
   * @param {number} status
   * @param {string} message
   */
  constructor(status, message) {
    super(message);
    this.status = status;
  }
}

/** @returns {Promise<Index[]>} */
export async function indexes() {
  return (await call("v1/describe")).indexes;
}

/** @returns {Promise<Settings>} */
export function settings() {
  return call("explorer/settings");
}

/**
 * @param {string} index
 * @returns {Promise<{from: string, to: string}>}
 */
export function example(index) {
  return call(`explorer/example?${new URLSearchParams({ index })}`);
}

/**
 * @param {string} index
 * @param {Bounds} view
 * @param {number} named how many ranks of road should come with their names
 * @param {AbortSignal} signal
 * @returns {Promise<Drawing>}
 */
export function drawing(index, view, named, signal) {
  const parameters = new URLSearchParams({ index, named: String(named) });
  for (const [side, degrees] of Object.entries(view)) parameters.set(side, degrees.toFixed(6));
  return call(`explorer/roads?${parameters}`, { signal });
}

/**
 * @param {string} index
 * @param {string} text
 * @param {number[]} near a latitude and a longitude; of equally good matches, the nearest come first
 * @param {AbortSignal} [signal]
 * @returns {Promise<Match[]>}
 */
export async function search(index, text, near, signal) {
  const [latitude, longitude] = near.map((degrees) => degrees.toFixed(6));
  const parameters = new URLSearchParams({ index, text, latitude, longitude });
  return (await call(`explorer/search?${parameters}`, { signal })).matches;
}

/**
 * @param {object} line a line of a query file
 * @param {AbortSignal} [signal]
 * @returns {Promise<Answer>}
 */
export function ask(line, signal) {
  return call("v1/query", { method: "POST", body: JSON.stringify(line), signal });
}

/**
 * The absolute form of a relative address, less any password in the page's own.
 * @param {string} path
 */
export function address(path) {
  return new URL(path, location.origin + location.pathname).href;
}

/**
 * @param {string} path
 * @param {RequestInit} [request]
 */
async function call(path, request) {
  let response, body;
  try {
    response = await fetch(address(path), request);
    body = await response.json();
  } catch {
    request?.signal?.throwIfAborted();
    throw new Refusal(0, "the server did not answer; check that it is still running");
  }
  // A long answer that fails late has already gone out with status 200.
  if (!response.ok || body.status === "error")
    throw new Refusal(response.status, body.error ?? `HTTP ${response.status}`);
  return body;
}
