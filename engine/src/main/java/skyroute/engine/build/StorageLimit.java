package skyroute.engine.build;

import java.util.List;
import java.util.StringJoiner;
import skyroute.engine.Cost;
import skyroute.engine.SkyrouteException;
import skyroute.format.Graph;

/** The limit on what the file can hold exactly. */
final class StorageLimit {
  /**
   * Up to this many arcs a search is quick, so no decimal is given up for the sake of shortcuts.
   */
  private static final int FEW_ARCS = 10_000;

  private static final String ROUND = "build with --decimals ";

  private StorageLimit() {}

  static boolean fits(long[] set) {
    long bits = 0;
    for (long value : set) {
      bits |= value;
    }
    return bits <= Cost.MAX_SCALED;
  }

  static void require(long total) {
    if (total > Cost.MAX_SCALED) {
      throw new TotalOverflow();
    }
  }

  /**
   * The warning of a build that goes on without shortcuts. It is refused instead if it must have
   * them, or if its graph is large and rounding would give it them.
   */
  static String warnOrRefuse(
      TotalOverflow overflow, Graph graph, List<Cost> costs, boolean needsShortcuts) {
    String remedy = remedy(graph, costs);
    if (needsShortcuts || (remedy.startsWith(ROUND) && graph.slotCount() > FEW_ARCS)) {
      throw new SkyrouteException(
          SkyrouteException.Code.INVALID_ARGUMENT, overflow.getMessage() + "; " + remedy, overflow);
    }
    return "Warning: %s, so queries search. They are exact, but slower; for speed, %s."
        .formatted(overflow.getMessage(), remedy);
  }

  /** No best route repeats an arc, so all fit once the sum of all arcs does. */
  private static String remedy(Graph graph, List<Cost> costs) {
    StringJoiner rounded = new StringJoiner(",", ROUND, "").setEmptyValue("");
    StringJoiner whole = new StringJoiner(", ", "give ", " in a larger unit").setEmptyValue("");
    for (int position = 0; position < costs.size(); position++) {
      long sum = 0;
      for (int slot = 0; slot < graph.slotCount(); slot++) {
        sum += graph.cost(slot, position);
      }
      Cost cost = costs.get(position);
      int decimals = cost.decimals();
      // Rounding adds less than 1 to each arc.
      for (; decimals > 0 && sum > Cost.MAX_SCALED; decimals--) {
        sum = sum / 10 + graph.slotCount();
      }
      if (decimals < cost.decimals()) {
        String choice = cost.name() + "=" + decimals;
        rounded.add(cost.name().matches("\\w+") ? choice : SkyrouteException.quote(choice));
      }
      if (sum > Cost.MAX_SCALED) {
        whole.add(SkyrouteException.quote(cost.name()));
      }
    }
    return rounded + (rounded.length() > 0 && whole.length() > 0 ? " and " : "") + whole;
  }
}
