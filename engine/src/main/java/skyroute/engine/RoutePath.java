package skyroute.engine;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where a route goes. It stays valid after its index is closed. */
public interface RoutePath {
  /** The ids of the vertices passed, in order. */
  List<String> vertices();

  /** The edges used, wholly or in part, as 0-based positions in the input. */
  int[] edges();

  /** The OSM way of each edge; empty unless the index was built from a map. */
  long[] ways();

  /** The shape as an encoded polyline; null where there are no coordinates. */
  @Nullable String polyline();

  /** The points of the polyline: the latitude and the longitude of each in turn. */
  default double[] coordinates() {
    return new double[0];
  }

  /**
   * The OSM node of each point of the polyline, or 0 where there is none; empty unless the query
   * asked for annotations. An end in the middle of a road has the next node outside the route.
   */
  default long[] nodes() {
    return new long[0];
  }

  /**
   * What is spent of a cost, scaled, from each point of the polyline to the next; empty unless the
   * query asked for annotations. An edge's cost is spread by length, and turns are left out.
   */
  default long[] segmentCosts(int cost) {
    return new long[0];
  }

  /** The height in metres of each point of the polyline; empty unless the index has heights. */
  default double[] heights() {
    return new double[0];
  }
}
