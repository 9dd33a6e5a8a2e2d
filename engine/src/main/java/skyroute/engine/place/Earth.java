package skyroute.engine.place;

import skyroute.format.Point;

/** Distances on a sphere of the earth's mean radius. A unit is 1e-7 degrees. */
final class Earth {
  static final long HALF_TURN = 1_800_000_000;

  private static final double RADIUS_METRES = 6_371_008.8;
  private static final double RADIANS_PER_UNIT = Math.PI / HALF_TURN;
  static final double METRES_PER_UNIT = RADIUS_METRES * RADIANS_PER_UNIT;

  private Earth() {}

  /** The length of a unit of longitude at a point, in units of latitude. */
  static double shrink(long point) {
    return StrictMath.cos(Point.latitude(point) * RADIANS_PER_UNIT);
  }

  static long north(long from, long to) {
    return (long) Point.latitude(to) - Point.latitude(from);
  }

  /** The units of longitude from one point to another, the short way round. */
  static long east(long from, long to) {
    return wrap((long) Point.longitude(to) - Point.longitude(from));
  }

  static long wrap(long longitude) {
    if (Math.abs(longitude) <= HALF_TURN) {
      return longitude;
    }
    return longitude - Long.signum(longitude) * (2 * HALF_TURN);
  }

  static boolean crossesAntimeridian(long from, long to) {
    return Math.abs((long) Point.longitude(to) - Point.longitude(from)) > HALF_TURN;
  }

  /** The distance in units of latitude, on a flat map with the given {@link #shrink}. */
  static double flatDistance(long from, long to, double shrink) {
    double x = east(from, to) * shrink;
    double y = north(from, to);
    return Math.sqrt(x * x + y * y);
  }

  static double metres(long from, long to) {
    double y = Math.sin(north(from, to) * RADIANS_PER_UNIT / 2);
    double x = Math.sin(east(from, to) * RADIANS_PER_UNIT / 2);
    double chord = Math.sqrt(y * y + x * x * shrink(from) * shrink(to));
    return 2 * RADIUS_METRES * Math.asin(Math.min(1, chord));
  }

  static long between(long from, long to, double share) {
    return Point.of(
        (int) (Point.latitude(from) + Math.round(share * north(from, to))),
        (int) wrap(Point.longitude(from) + Math.round(share * east(from, to))));
  }
}
