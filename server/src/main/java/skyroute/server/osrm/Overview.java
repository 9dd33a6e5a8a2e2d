package skyroute.server.osrm;

import java.util.BitSet;
import java.util.List;

/** The line of a whole route. Arrays hold the latitude and the longitude of each point in turn. */
final class Overview {
  /**
   * A simplified line strays by at most this share of the route's extent: a few pixels on a screen.
   */
  private static final double TOLERANCE = 1.0 / 300;

  /** But it need never be nearer than about a metre. */
  private static final double LEAST_TOLERANCE_DEGREES = 1e-5;

  private final double[] points;

  /** The length of a degree of longitude, in degrees of latitude. */
  private final double shrink;

  /** The points at which a leg starts or ends, and then those that {@link #simplified} keeps. */
  private final BitSet kept = new BitSet();

  /** Joins the lines of legs. Each has two points or more, and starts where the one before ends. */
  Overview(List<double[]> legs) {
    points =
        legs.size() == 1
            ? legs.get(0)
            : new double[2 + legs.stream().mapToInt(leg -> leg.length - 2).sum()];
    int at = 0;
    kept.set(0);
    for (double[] leg : legs) {
      System.arraycopy(leg, 0, points, at, leg.length);
      at += leg.length - 2;
      kept.set(at / 2);
    }
    shrink = Math.cos(Math.toRadians(points[0]));
  }

  double[] full() {
    return points;
  }

  /** Thins each leg by the method of Douglas and Peucker. */
  double[] simplified() {
    double tolerance =
        Math.max(LEAST_TOLERANCE_DEGREES, TOLERANCE * Math.max(span(0), shrink * span(1)));
    // Each stretch between kept points is split at its farthest point, until that is near enough.
    for (int from = 0; 2 * from + 2 < points.length; ) {
      int to = kept.nextSetBit(from + 1);
      int farthest = farthest(from, to, tolerance);
      if (farthest >= 0) {
        kept.set(farthest);
      } else {
        from = to;
      }
    }
    double[] line = new double[2 * kept.cardinality()];
    for (int at = 0, point = 0; at < line.length; at += 2, point = kept.nextSetBit(point + 1)) {
      System.arraycopy(points, 2 * point, line, at, 2);
    }
    return line;
  }

  /** The extent in latitude for axis 0, and in longitude for 1. */
  private double span(int axis) {
    double least = points[axis];
    double most = least;
    for (int i = axis; i < points.length; i += 2) {
      least = Math.min(least, points[i]);
      most = Math.max(most, points[i]);
    }
    return most - least;
  }

  /**
   * The point between two that lies farthest from their segment, or -1 if all are within the
   * tolerance.
   */
  private int farthest(int from, int to, double tolerance) {
    double dy = points[2 * to] - points[2 * from];
    double dx = shrink * (points[2 * to + 1] - points[2 * from + 1]);
    double length = dx * dx + dy * dy;
    double most = tolerance * tolerance;
    int farthest = -1;
    for (int point = from + 1; point < to; point++) {
      double y = points[2 * point] - points[2 * from];
      double x = shrink * (points[2 * point + 1] - points[2 * from + 1]);
      double along = x * dx + y * dy;
      double share = along <= 0 ? 0 : along >= length ? 1 : along / length;
      x -= share * dx;
      y -= share * dy;
      if (x * x + y * y > most) {
        most = x * x + y * y;
        farthest = point;
      }
    }
    return farthest;
  }
}
