package skyroute.engine.place;

import skyroute.engine.geometry.Earth;

/**
 * A coordinate that a user gave.
 *
 * @param heading degrees clockwise from north, or NaN for any
 * @param range by how many degrees a road may differ from the heading
 * @param radius how many metres it may lie from a road, or NaN to leave that to the query
 */
record Position(long point, double heading, double range, double radius) {
  static final double DEFAULT_RANGE = 45;

  double radiusOr(double ofQuery) {
    return Double.isNaN(radius) ? ofQuery : radius;
  }

  boolean hasHeading() {
    return !Double.isNaN(heading);
  }

  /**
   * Whether a route may leave or arrive along the line from one point to another, or against it.
   */
  boolean allows(long from, long to, boolean backward) {
    double bearing = hasHeading() ? Earth.bearing(from, to) + (backward ? 180 : 0) : 0;
    return !hasHeading() || Math.abs(Earth.turn(heading, bearing)) <= range;
  }
}
