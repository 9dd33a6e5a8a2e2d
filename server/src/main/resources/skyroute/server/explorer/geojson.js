import { isWithin } from "./skyline.js";

/**
 * @import {Index} from "./api.js"
 * @import {Scene} from "./explorer.js"
 */

/**
 * A feature for each route of the plot, the best one included even if thinning left it out.
 * @param {Index} index
 * @param {Scene} scene
 */
export function toGeoJson({ costs, attribution }, { routes, limits, best }) {
  const bestTotals = best?.totals.join();
  const others = routes.filter(({ totals }) => totals.join() !== bestTotals);
  const linear = routes.some((route) => route.linear && route.totals.join() === bestTotals);
  const features = (best ? [{ ...best, linear }, ...others] : others).map((route) => {
    const line = route.points.map(([latitude, longitude]) => [longitude, latitude]);
    return {
      type: "Feature",
      properties: {
        costs: Object.fromEntries(costs.map(({ name }, i) => [name, route.totals[i]])),
        best: route.totals.join() === bestTotals,
        linear: route.linear,
        within_limits: isWithin(route, costs, limits),
      },
      // A LineString has at least two positions.
      geometry: { type: "LineString", coordinates: line.length === 1 ? [line[0], line[0]] : line },
    };
  });
  return { type: "FeatureCollection", ...(attribution && { attribution }), features };
}
