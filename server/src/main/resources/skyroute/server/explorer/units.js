// Costs as people say them: 12 min, 3.4 km.

/** @import {Cost} from "./api.js" */

const SECONDS = new Map([
  ["h", 3600],
  ["min", 60],
  ["s", 1],
]);
const METRES = new Map([
  ["km", 1000],
  ["m", 1],
]);
const CLOCK_STEPS = [1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 900, 1800, 3600];

/** Metres of height are never said in kilometres. */
const HEIGHTS = ["ascent", "descent"];

/** The profiles' costs that count the metres of one kind of road, which their names do not say. */
const ROAD_KINDS = new Map([
  ["toll", "toll road"],
  ["unpaved", "unpaved road"],
  ["traffic", "busy road"],
  ["destination", "access road"],
]);

/** @type {Cost} */
export const LENGTH = { name: "length", unit: "m", decimals: 0 };

/**
 * What a cost's figures are of.
 * @param {Cost} cost
 */
export function caption({ name, unit }) {
  return (unit === "m" && ROAD_KINDS.get(name)) || name;
}

/**
 * Every figure of a route: its first cost, its length unless a cost gives that, and its other costs.
 * @param {Cost[]} costs
 * @param {{totals: number[], length?: number}} route
 * @returns {[Cost, number][]}
 */
export function figures(costs, { totals, length }) {
  /** @type {[Cost, number][]} */
  const all = costs.map((cost, i) => [cost, totals[i]]);
  const hasLength = costs.some(
    ({ name, unit }) => /^(distance|length)$/i.test(name) && METRES.has(unit),
  );
  return length === undefined || hasLength ? all : all.toSpliced(1, 0, [LENGTH, length]);
}

/**
 * A total, rounded for reading unless `exact`.
 * @param {Cost} cost
 * @param {number} value
 */
export function format({ name, unit, decimals }, value, exact = false) {
  const seconds = SECONDS.get(unit);
  if (seconds) return value === 0 ? `0 ${unit}` : duration(value * seconds, exact);
  if (unit === "m" && value >= 1000 && !HEIGHTS.includes(name))
    return `${number(value / 1000, exact ? 12 : value < 1e4 ? 2 : 1)} km`;
  if (unit === "m" && value >= 100 && !exact) return `${number(value, 0)} m`;
  // Two places are most likely money, which keeps its zeros.
  const digits = number(
    value,
    exact || value < 1 ? 9 : Math.min(decimals, 3),
    decimals === 2 ? 2 : 0,
  );
  return unit ? `${digits} ${unit}` : digits;
}

/**
 * @param {number} seconds
 * @param {boolean} exact
 */
function duration(seconds, exact) {
  const grain = exact || seconds < 60 ? 1e-9 : seconds < 3600 ? 1 : 60;
  const whole = tidy(Math.round(seconds / grain) * grain);
  const parts = { h: Math.floor(whole / 3600), min: Math.floor(whole / 60) % 60, s: whole % 60 };
  return Object.entries(parts)
    .filter(([, amount]) => amount > 0)
    .map(([unit, amount]) => `${number(amount, 9)} ${unit}`)
    .join(" ");
}

/**
 * @param {number} value
 * @param {number} most the most decimal places
 */
export function number(value, most = 0, least = 0) {
  return value.toLocaleString("en-US", {
    maximumFractionDigits: most,
    minimumFractionDigits: least,
  });
}

/**
 * Reads what {@link format} writes. A bare number is in the cost's own unit.
 * @param {Cost} cost
 * @param {string} text
 * @returns {number} NaN if the text is no amount of this cost
 */
export function parse({ unit }, text) {
  const sizes = [SECONDS, METRES].find((family) => family.has(unit));
  const plain = text.trim().replace(/(?<=\d),(?=\d{3}(?!\d))/g, "");
  const term = sizes ? /(\d+\.?\d*|\.\d+)\s*([a-z]*)\s*/gy : /(\d+\.?\d*|\.\d+)\s*(.*)/gy;
  let [total, read] = [0, 0];
  for (const [whole, amount, name] of plain.matchAll(term)) {
    const own = name === unit || (!name && read === 0);
    total += Number(amount) * (own ? 1 : (sizes?.get(name) ?? NaN) / (sizes?.get(unit) ?? NaN));
    read += whole.length;
  }
  return read > 0 && read === plain.length && total < Infinity ? tidy(total) : NaN;
}

/**
 * The round values from `low` to `high`, in at most about `count` steps.
 * @param {Cost} cost
 * @param {number} low
 * @param {number} high
 * @param {number} count
 */
export function roundValues({ unit, decimals }, low, high, count) {
  const least = Math.max((high - low) / count, 10 ** -decimals);
  let step = roundUp(least);
  if (unit === "s" && least > 1) {
    step = CLOCK_STEPS.find((seconds) => seconds >= least) ?? 3600 * roundUp(least / 3600);
  } else if (unit === "min" && least > 10) {
    step = least <= 30 ? 30 : 60 * roundUp(Math.max(1, least / 60));
  }
  const first = Math.ceil(tidy(low / step));
  const length = Math.min(count + 1, Math.floor(tidy(high / step)) - first + 1);
  return Array.from({ length }, (_, i) => tidy((first + i) * step));
}

/**
 * The least of 1, 2 or 5 times a power of ten that is not below a positive value.
 * @param {number} value
 */
export function roundUp(value) {
  const power = 10 ** Math.floor(Math.log10(value));
  return tidy(power * ([1, 2, 5].find((digit) => digit >= tidy(value / power)) ?? 10));
}

/**
 * Drops the noise of binary arithmetic; the server reads 15 digits exactly.
 * @param {number} value
 */
function tidy(value) {
  return Number(value.toPrecision(15));
}
