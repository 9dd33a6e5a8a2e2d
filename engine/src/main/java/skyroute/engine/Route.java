package skyroute.engine;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One route of an answer. It stays valid after its index is closed. */
public interface Route {
  /** The total of the index's cost at this position, scaled; see {@link Cost#value}. */
  long scaledCost(int cost);

  /** The score, or NaN for a route of a skyline. */
  double score();

  /** The path, or null unless the query asked for it. */
  @Nullable RoutePath path();

  /**
   * The metres travelled, to a tenth, whichever costs the index has. It is NaN unless the index is
   * of a map, or has coordinates and the query asked for steps.
   */
  default double length() {
    return Double.NaN;
  }

  /**
   * Its directions; empty unless the query asked for them. With stops, they are those of each leg
   * in turn. Their costs and their lengths add up to the route's.
   */
  default List<Step> steps() {
    return List.of();
  }

  /** The parts between its stops, with no scores; empty unless the query had stops. */
  default List<Route> legs() {
    return List.of();
  }
}
