package skyroute.tools.demo;

import java.util.List;
import java.util.stream.DoubleStream;

/** A place in the town, in metres east and north of its centre. */
record TownPoint(double x, double y) {
  /** The town lies in the open Atlantic, so that nobody takes it for a real one. */
  private static final double LATITUDE = 45;

  private static final double LONGITUDE = -30;
  private static final double METRES_PER_DEGREE = 111_195;

  static TownPoint polar(double radius, double angle) {
    return new TownPoint(radius * StrictMath.cos(angle), radius * StrictMath.sin(angle));
  }

  /** The latitude and longitude of each point in turn. */
  static double[] degrees(List<TownPoint> points) {
    return points.stream()
        .flatMapToDouble(point -> DoubleStream.of(point.latitude(), point.longitude()))
        .toArray();
  }

  TownPoint plus(TownPoint other) {
    return new TownPoint(x + other.x, y + other.y);
  }

  double distance(TownPoint other) {
    return Math.sqrt((x - other.x) * (x - other.x) + (y - other.y) * (y - other.y));
  }

  /** In radians, anticlockwise from east. */
  double angleTo(TownPoint other) {
    return StrictMath.atan2(other.y - y, other.x - x);
  }

  double latitude() {
    return LATITUDE + y / METRES_PER_DEGREE;
  }

  double longitude() {
    return LONGITUDE + x / (METRES_PER_DEGREE * StrictMath.cos(Math.toRadians(LATITUDE)));
  }
}
