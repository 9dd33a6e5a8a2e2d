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
