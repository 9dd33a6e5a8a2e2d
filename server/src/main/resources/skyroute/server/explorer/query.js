// The query that the page shows: as an address, and as a line of a query file.

/** @import {Point} from "./polyline.js" */

/**
 * @typedef {object} Query
 * @property {string} index
 * @property {string} from empty until it is chosen
 * @property {string[]} via the stops, each empty until it is chosen
 * @property {string} to empty until it is chosen
 * @property {Point[][]} avoid the corners of each area
 * @property {string} minimize empty for the first cost
 * @property {ReadonlyMap<string, number>} limits by cost name, which may be any text
 * @property {boolean} all whether the map shows the whole skyline, or a few routes that differ
 */

const LIMIT = "limit.";

/**
 * Reads the part of an address from its "#". A limit that is no number, or negative, is left out,
 * and so is an area that is not three points or more.
 * @param {string} hash
 * @returns {Query}
 */
export function fromAddress(hash) {
  // A plus sign in a score that was typed into the address bar is meant as one.
  const fields = new URLSearchParams(hash.slice(1).replaceAll("+", "%2B"));
  const limits = new Map();
  for (const [name, text] of fields) {
    const most = Number(text);
    if (name.startsWith(LIMIT) && text.trim() && most >= 0 && most < Infinity) {
      limits.set(name.slice(LIMIT.length), most);
    }
  }
  /** @param {string} name */
  const field = (name) => fields.get(name) ?? "";
  return {
    index: field("index"),
    from: field("from"),
    via: fields.getAll("via"),
    to: field("to"),
    avoid: fields
      .getAll("avoid")
      .map(toCorners)
      .filter((corners) => corners.length >= 3 && corners.flat().every(Number.isFinite)),
    minimize: field("minimize"),
    limits,
    all: field("show") === "all",
  };
}

/**
 * @param {string} text latitudes and longitudes in turn
 * @returns {Point[]}
 */
function toCorners(text) {
  const degrees = text.split(",").map(parseFloat);
  return degrees.flatMap((latitude, i) => (i % 2 ? [] : [[latitude, degrees[i + 1]]]));
}

/** @param {Query} query */
export function toAddress({ index, from, via, to, avoid, minimize, limits, all }) {
  const fields = [
    ["index", index],
    ["from", from],
    ...via.map((stop) => ["via", stop]),
    ["to", to],
    ...avoid.map((corners) => ["avoid", corners.join()]),
    ["minimize", minimize],
    ...Array.from(limits, ([cost, most]) => [LIMIT + cost, String(most)]),
    ["show", all ? "all" : ""],
  ].filter(([, value]) => value);
  return `#${fields.map((field) => field.map(encode).join("=")).join("&")}`;
}

/**
 * Coordinates stay readable.
 * @param {string} text
 */
function encode(text) {
  return encodeURIComponent(text).replaceAll("%40", "@").replaceAll("%2C", ",");
}

/**
 * The trip's places in order.
 * @param {Query} query
 */
export function placesOf({ from, via, to }) {
  return [from, ...via, to];
}

/**
 * What a place is called on its pin: A, B or the number of a stop.
 * @param {number} position
 * @param {number} count of the trip's places
 */
export function letter(position, count) {
  return position === 0 ? "A" : position === count - 1 ? "B" : String(position);
}

/**
 * The part of a line that the skyline depends on.
 * @param {Query} query
 */
export function toTrip({ index, from, via, to, avoid }) {
  const stops = via.filter(Boolean);
  const areas = avoid.map((corners) => ({
    type: "Polygon",
    coordinates: [[...corners, corners[0]].map(([latitude, longitude]) => [longitude, latitude])],
  }));
  return {
    index,
    from,
    ...(stops.length > 0 && { via: stops }),
    to,
    ...(areas.length > 0 && { avoid: { areas } }),
  };
}

/**
 * The line that asks for the best route.
 * @param {Query} query
 */
export function toLine(query) {
  const { minimize, limits } = query;
  return {
    ...toTrip(query),
    ...(minimize && { minimize }),
    ...(limits.size > 0 && { limits: Object.fromEntries(limits) }),
  };
}
