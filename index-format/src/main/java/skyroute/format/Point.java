package skyroute.format;

/**
 * A place on the earth, packed in a {@code long}.
 *
 * <pre>
 *   0  i32 latitude, in 1e-7 degrees; -2^31 where the place is unknown
 *   4  i32 longitude, in 1e-7 degrees; 0 where the place is unknown
 * </pre>
 */
public final class Point {
  public static final double UNITS_PER_DEGREE = 1e7;
  public static final long NONE = of(Integer.MIN_VALUE, 0);

  private Point() {}

  public static long of(int latitude, int longitude) {
    return (long) longitude << 32 | Integer.toUnsignedLong(latitude);
  }

  public static long ofDegrees(double latitude, double longitude) {
    return of(
        (int) Math.round(latitude * UNITS_PER_DEGREE),
        (int) Math.round(longitude * UNITS_PER_DEGREE));
  }

  public static int latitude(long point) {
    return (int) point;
  }

  public static int longitude(long point) {
    return (int) (point >> 32);
  }

  public static double degrees(int units) {
    return units / UNITS_PER_DEGREE;
  }
}
