package skyroute.engine.geometry;

import static skyroute.format.EdgeDetailView.NO_BEARING;

import skyroute.format.EdgeDetailView;
import skyroute.format.Point;

/** Measures an edge, given its points from one end to the other. */
public final class Line {
  /** A road's direction is taken over this many metres, since the first few are noisy. */
  private static final double BEARING_METRES = 15;

  private Line() {}

  /** In the unit of {@link EdgeDetailView}; 0 if an end has no place. */
  public static long length(long[] points) {
    double metres = 0;
    for (int i = 1; i < points.length && isPlaced(points); i++) {
      metres += Earth.metres(points[i - 1], points[i]);
    }
    return Math.min(Integer.MAX_VALUE, Math.round(metres * EdgeDetailView.UNITS_PER_METRE));
  }

  /** The direction in which it leaves its first point, or its last; else {@code NO_BEARING}. */
  public static int bearing(long[] points, boolean fromLast) {
    if (!isPlaced(points)) {
      return NO_BEARING;
    }
    long origin = points[fromLast ? points.length - 1 : 0];
    double shrink = Earth.shrink(origin);
    double left = BEARING_METRES / Earth.METRES_PER_UNIT;
    long reached = origin;
    for (int i = 1; i < points.length && left > 0; i++) {
      long next = points[fromLast ? points.length - 1 - i : i];
      double step = Earth.flatDistance(reached, next, shrink);
      reached = step > left ? Earth.between(reached, next, left / step) : next;
      left -= step;
    }
    double bearing = Earth.bearing(origin, reached);
    return Double.isNaN(bearing) ? NO_BEARING : Math.floorMod(Math.round(bearing), 360);
  }

  private static boolean isPlaced(long[] points) {
    return points[0] != Point.NONE && points[points.length - 1] != Point.NONE;
  }
}
