package skyroute.engine;

import java.util.List;

/**
 * Something on a drawn map that is no road. No route depends on it.
 *
 * @param name empty if it has none
 * @param polylines encoded at precision 6: one of a single point for a place, one line for a river,
 *     and rings for an area, which covers what lies inside an odd number of them
 */
public record MapFeature(Kind kind, String name, List<String> polylines) {
  /**
   * Places from the greatest down, and then lines and areas. Indexes store the position of each.
   */
  public enum Kind {
    CITY,
    TOWN,
    SUBURB,
    VILLAGE,
    HAMLET,
    PEAK,
    RIVER,
    WATER,
    PARK;

    /** Whether it is a single point. */
    public boolean isPlace() {
      return compareTo(RIVER) < 0;
    }
  }
}
