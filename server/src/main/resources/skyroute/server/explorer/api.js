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
 *
 * @typedef {object} Answer
 * @property {"ok" | "infeasible" | "unreachable"} status
 * @property {Route[]} routes
 * @property {Record<string, number>} [least]
 * @property {{latitude: number, longitude: number}} [from]
 * @property {number} [thinned_from]
 * @property {{time_us: number}} [explain]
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
 * @param {AbortSignal} signal
 * @returns {Promise<string[][]>} the polylines of each rank of road
 */
export async function roads(index, view, signal) {
  const parameters = new URLSearchParams({ index });
  for (const [side, degrees] of Object.entries(view)) parameters.set(side, degrees.toFixed(6));
  return (await call(`explorer/roads?${parameters}`, { signal })).ranks;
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
  if (!response.ok) throw new Refusal(response.status, body.error ?? `HTTP ${response.status}`);
  return body;
}
