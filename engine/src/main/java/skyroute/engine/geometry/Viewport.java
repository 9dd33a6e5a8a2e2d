package skyroute.engine.geometry;

import skyroute.engine.IndexInfo.Bounds;
import skyroute.engine.SkyrouteException;
import skyroute.format.Point;

/** The part of the earth that a map shows, between two {@link Point}s. */
record Viewport(long southWest, long northEast) {
  /** The finest grid has up to 2^11 cells across the view, about one for each pixel. */
  private static final int FINEST_BITS = 11;

  static Viewport of(Bounds view) {
    if (!(view.south() <= view.north() && view.west() <= view.east())) {
      throw SkyrouteException.invalid("a view runs from south to north and from west to east");
    }
    return new Viewport(clamp(view.south(), view.west()), clamp(view.north(), view.east()));
  }

  private static long clamp(double latitude, double longitude) {
    return Point.ofDegrees(
        Math.max(-90, Math.min(90, latitude)), Math.max(-180, Math.min(180, longitude)));
  }

  /** The cell of a point in a grid whose cells are 2^{@code bits} units wide. */
  static long cell(long point, int bits) {
    return Point.of(Point.latitude(point) >> bits, Point.longitude(point) >> bits);
  }

  /** The bits of the finest grid that is worth drawing. */
  int finestBits() {
    long span = Earth.span(southWest, northEast);
    return Math.max(0, Long.SIZE - Long.numberOfLeadingZeros(span) - FINEST_BITS);
  }

  /** Whether it meets the box with these opposite corners. */
  boolean meets(long a, long b) {
    return (sidesBeyond(a) & sidesBeyond(b)) == 0;
  }

  /** A bit for each side of the view beyond which a point lies. */
  int sidesBeyond(long point) {
    return (Point.latitude(point) < Point.latitude(southWest) ? 1 : 0)
        | (Point.latitude(point) > Point.latitude(northEast) ? 2 : 0)
        | (Point.longitude(point) < Point.longitude(southWest) ? 4 : 0)
        | (Point.longitude(point) > Point.longitude(northEast) ? 8 : 0);
  }
}
