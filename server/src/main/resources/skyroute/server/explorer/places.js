// Turns points of the map into places, and back. A trip from a place to itself tells where it is.

import { ask } from "./api.js";
import { toPlace } from "./coordinates.js";
import { decode } from "./polyline.js";

/** @import {Point} from "./polyline.js" */

/** A click on a map of a whole country may fall far from any road. */
const REACH_METRES = 200_000;

/** A place on a nameless road is called after a street that is this near. */
const NAMING_METRES = 1000;
const NAMING_ROADS = 40;
const ON_STREET_METRES = 15;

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
 * @param {AbortSignal} [signal]
 * @returns {Promise<Point | undefined>} nothing for a bad place, which the trip's own query reports
 */
export async function pointOf(index, place, signal) {
  if (!place) return;
  try {
    const { routes } = await ask({ index, from: place, to: place, path: true }, signal);
    return decode(routes.at(0)?.polyline ?? "").at(0);
  } catch {
    signal?.throwIfAborted();
    return;
  }
}

/**
 * @param {string} index
 * @param {Point} point on a road
 * @returns {Promise<string | undefined>} the name of its street, if it has one
 */
export async function streetAt(index, point) {
  const { roads = [] } = await ask({ index, near: toPlace(point), count: NAMING_ROADS });
  const road = roads.find(({ name, metres }) => name && metres <= NAMING_METRES);
  return road && road.metres > ON_STREET_METRES ? `Near ${road.name}` : road?.name;
}
