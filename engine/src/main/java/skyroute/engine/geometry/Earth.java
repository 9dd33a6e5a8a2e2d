package skyroute.engine.geometry;

import skyroute.engine.SkyrouteException;
import skyroute.format.Point;

/** Distances on a sphere of the earth's mean radius. A unit is 1e-7 degrees. */
public final class Earth {
  public static final long HALF_TURN = 1_800_000_000;

  private static final double RADIUS_METRES = 6_371_008.8;
  private static final double RADIANS_PER_UNIT = Math.PI / HALF_TURN;
  public static final double METRES_PER_UNIT = RADIUS_METRES * RADIANS_PER_UNIT;

  private Earth() {}

  /** The {@link Point} at a latitude and a longitude that a user gave. */
  public static long point(double latitude, double longitude) {
    if (!(Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180)) {
      throw SkyrouteException.invalid(
          "%s,%s is not a latitude from -90 to 90 and a longitude from -180 to 180"
              .formatted(latitude, longitude));
    }
    return Point.ofDegrees(latitude, longitude);
  }

  /** The length of a unit of longitude at a point, in units of latitude. */
  public static double shrink(long point) {
    return StrictMath.cos(Point.latitude(point) * RADIANS_PER_UNIT);
  }

  public static long north(long from, long to) {
    return (long) Point.latitude(to) - Point.latitude(from);
  }

  /** The units of longitude from one point to another, the short way round. */
  public static long east(long from, long to) {
    return wrap((long) Point.longitude(to) - Point.longitude(from));
  }

  /** The longer side of a box, in units. */
  public static long span(long southWest, long northEast) {
    return Math.max(
        north(southWest, northEast),
        (long) Point.longitude(northEast) - Point.longitude(southWest));
  }

  private static long wrap(long longitude) {
    if (Math.abs(longitude) <= HALF_TURN) {
      return longitude;
    }
    return longitude - Long.signum(longitude) * (2 * HALF_TURN);
  }

  public static boolean crossesAntimeridian(long from, long to) {
    return Math.abs((long) Point.longitude(to) - Point.longitude(from)) > HALF_TURN;
  }

  /** The distance in units of latitude, on a flat map with the given {@link #shrink}. */
  public static double flatDistance(long from, long to, double shrink) {
    double x = east(from, to) * shrink;
    double y = north(from, to);
    return Math.sqrt(x * x + y * y);
  }

  public static double metres(long from, long to) {
    double y = Math.sin(north(from, to) * RADIANS_PER_UNIT / 2);
    double x = Math.sin(east(from, to) * RADIANS_PER_UNIT / 2);
    double chord = Math.sqrt(y * y + x * x * shrink(from) * shrink(to));
    return 2 * RADIUS_METRES * Math.asin(Math.min(1, chord));
  }

  /** The direction from one point to a near one, in degrees clockwise from north; NaN if none. */
  public static double bearing(long from, long to) {
    double x = east(from, to) * shrink(from);
    double y = (double) north(from, to);
    return x == 0 && y == 0 ? Double.NaN : Math.toDegrees(StrictMath.atan2(x, y));
  }

  /** The turn from one bearing to another: -180 to 180 degrees, clockwise. */
  public static double turn(double from, double to) {
    return Math.IEEEremainder(to - from, 360);
  }

  public static long between(long from, long to, double share) {
    return Point.of(
        (int) (Point.latitude(from) + Math.round(share * north(from, to))),
        (int) wrap(Point.longitude(from) + Math.round(share * east(from, to))));
  }
}
