package skyroute.server.osrm;

import java.util.List;
import java.util.Locale;
import skyroute.engine.Cost;
import skyroute.engine.SkyrouteException;

/**
 * Which of an index's costs are OSRM's duration and distance, by their positions.
 *
 * @param distance {@link #NONE} if the index has no such cost
 */
record Measures(List<Cost> costs, int duration, int distance) {
  static final int NONE = -1;

  /** Fails if no cost is a duration. */
  static Measures of(List<Cost> costs) {
    int duration = find(costs, "s", List.of("time", "duration", "travel_time"));
    if (duration == NONE) {
      throw missing("a duration needs a cost named time, in seconds");
    }
    return new Measures(costs, duration, find(costs, "m", List.of("distance", "length")));
  }

  static SkyrouteException missing(String need) {
    return new SkyrouteException(
        SkyrouteException.Code.FAILED_PRECONDITION,
        need + ", and this index has none; build it with one, as by --costs time,distance");
  }

  private static int find(List<Cost> costs, String unit, List<String> names) {
    for (int i = 0; i < costs.size(); i++) {
      Cost cost = costs.get(i);
      if (names.contains(cost.name().toLowerCase(Locale.ROOT))
          && (cost.unit().isEmpty() || cost.unit().equals(unit))) {
        return i;
      }
    }
    return NONE;
  }

  /** The position of the cost with exactly this name, or {@link #NONE}. */
  static int named(List<Cost> costs, String name) {
    return costs.stream().map(Cost::name).toList().indexOf(name);
  }

  int decimals(int cost) {
    return costs.get(cost).decimals();
  }

  /** A scaled total in the user's units. */
  double value(long scaled, int cost) {
    return scaled / Math.pow(10, decimals(cost));
  }
}
