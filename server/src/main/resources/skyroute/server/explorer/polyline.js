/** @typedef {[latitude: number, longitude: number]} Point */

/**
 * Decodes a polyline of precision 6.
 * @param {string} text
 * @returns {Point[]}
 */
export function decode(text) {
  let at = 0;
  const step = () => {
    let zigzag = 0;
    for (let shift = 0, chunk = 32; chunk >= 32; shift += 5) {
      chunk = text.charCodeAt(at++) - 63;
      zigzag |= (chunk & 31) << shift;
    }
    return (zigzag >>> 1) ^ -(zigzag & 1);
  };
  /** @type {Point[]} */
  const points = [];
  for (let latitude = 0, longitude = 0; at < text.length;) {
    latitude += step();
    longitude += step();
    points.push([latitude / 1e6, longitude / 1e6]);
  }
  return points;
}

const METRES_PER_DEGREE = 111_195;

/**
 * The distance between two points that are not far apart.
 * @param {Point} a
 * @param {Point} b
 */
export function metres(a, b) {
  const east = ((b[1] - a[1] + 540) % 360) - 180;
  const shrink = Math.cos((Math.PI * (a[0] + b[0])) / 360);
  return METRES_PER_DEGREE * Math.hypot(b[0] - a[0], east * shrink);
}

/**
 * How far along a line each of its points lies.
 * @template T
 * @param {T[]} points
 * @param {(a: T, b: T) => number} distance
 */
export function distancesAlong(points, distance) {
  let total = 0;
  return points.map((point, i) => (total += i === 0 ? 0 : distance(points[i - 1], point)));
}

/**
 * Where a distance along a line falls: on which segment, and at what share of it.
 * @param {number[]} along as {@link distancesAlong} gives, for two points or more
 * @param {number} distance
 */
export function segmentAt(along, distance) {
  let [segment, last] = [0, along.length - 2];
  while (segment < last) {
    const middle = (segment + last + 1) >> 1;
    if (along[middle] <= distance) segment = middle;
    else last = middle - 1;
  }
  const share = (distance - along[segment]) / (along[segment + 1] - along[segment] || 1);
  return { segment, share };
}
