// Coordinates as people paste them, and as a query spells them.

/** @import {Point} from "./polyline.js" */

const NUMBER = String.raw`\d+(?:\.\d+)?`;

/** Degrees, perhaps with minutes and seconds, and then perhaps a side such as N. */
const ANGLE = String.raw`([-+]?${NUMBER})(?:\s*°(?:\s*(${NUMBER})\s*')?(?:\s*(${NUMBER})\s*")?)?(?:\s*([NSEW]))?`;
const PAIR = new RegExp(String.raw`^(?:geo:|[@([])?\s*${ANGLE}[\s,;]+${ANGLE}\s*[)\]]?$`, "i");

/**
 * Reads "41.15, -8.61", "41.15° N 8.61° W" and the like. Latitude is first unless the sides say not.
 * @param {string} text
 * @returns {Point | undefined} nothing if the text is no pair of angles
 */
export function parseCoordinates(text) {
  const plain = text.replace(/[−–]/g, "-").replace(/[′’]/g, "'").replace(/[″”]/g, '"').trim();
  const parts = PAIR.exec(plain);
  if (!parts) return;
  const [first, second] = [parts.slice(1, 5), parts.slice(5)].map(toDegrees);
  const sides = ((parts[4] ?? "") + (parts[8] ?? "")).toUpperCase();
  if (/^[EW][NS]$/.test(sides)) return [second, first];
  return /^([NS][EW])?$/.test(sides) ? [first, second] : undefined;
}

/** @param {string[]} parts of one angle */
function toDegrees([degrees, minutes = "0", seconds = "0", side = ""]) {
  const size = Math.abs(Number(degrees)) + Number(minutes) / 60 + Number(seconds) / 3600;
  return degrees.startsWith("-") || /[SW]/i.test(side) ? -size : size;
}

/** @param {Point} point */
export function toPlace(point) {
  return `@${rounded(point).join()}`;
}

/**
 * To a tenth of a metre, which keeps an address short.
 * @param {Point} point
 * @returns {Point}
 */
export function rounded([latitude, longitude]) {
  return [Number(latitude.toFixed(6)), Number(longitude.toFixed(6))];
}
