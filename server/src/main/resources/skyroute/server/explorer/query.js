// The query that the page shows: as an address, and as a line of a query file.

/**
 * @typedef {object} Query
 * @property {string} index
 * @property {string} from empty until it is chosen
 * @property {string} to empty until it is chosen
 * @property {string} minimize empty for the first cost
 * @property {ReadonlyMap<string, number>} limits by cost name, which may be any text
 */

const LIMIT = "limit.";

/**
 * Reads the part of an address from its "#". A limit that is no number, or negative, is left out.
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
    to: field("to"),
    minimize: field("minimize"),
    limits,
  };
}

/** @param {Query} query */
export function toAddress({ index, from, to, minimize, limits }) {
  const fields = Object.entries({ index, from, to, minimize }).filter(([, value]) => value);
  for (const [cost, most] of limits) fields.push([LIMIT + cost, String(most)]);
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
 * The line that asks for the best route.
 * @param {Query} query
 */
export function toLine({ index, from, to, minimize, limits }) {
  return {
    index,
    from,
    to,
    ...(minimize && { minimize }),
    ...(limits.size > 0 && { limits: Object.fromEntries(limits) }),
  };
}
