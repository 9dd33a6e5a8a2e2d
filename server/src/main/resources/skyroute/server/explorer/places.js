// Turns points of the map into places, and back. A trip from a place to itself tells where it is.

import { ask } from "./api.js";
import { decode } from "./polyline.js";

/** @import {Point} from "./polyline.js" */

/** A click on a map of a whole country may fall far from any road. */
const REACH_METRES = 200_000;

/**
 * The place on a road that is nearest to a point, so that the query needs no wide snap radius.
 * @param {string} index
 * @param {Point} point
 */
export async function placeNear(index, point) {
  const place = toPlace(point);
  const { from } = await ask({ index, from: place, to: place, snap_radius: REACH_METRES });
  return from ? toPlace([from.latitude, from.longitude]) : place;
}

/**
 * @param {string} index
 * @param {string} place
 * @param {AbortSignal} signal
 * @returns {Promise<Point | undefined>} nothing for a bad place, which the trip's own query reports
 */
export async function pointOf(index, place, signal) {
  if (!place) return;
  try {
    const { routes } = await ask({ index, from: place, to: place, path: true }, signal);
    return decode(routes.at(0)?.polyline ?? "").at(0);
  } catch {
    signal.throwIfAborted();
    return;
  }
}

/** @param {Point} point */
function toPlace(point) {
  return `@${point.map((degrees) => Number(degrees.toFixed(6))).join()}`;
}
