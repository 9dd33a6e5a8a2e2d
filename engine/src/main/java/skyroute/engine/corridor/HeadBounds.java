package skyroute.engine.corridor;

import static skyroute.format.WeightedLabelView.NO_ROUTE;

import org.agrona.collections.IntArrayList;
import skyroute.engine.query.QueryBudget;

/**
 * Bounds on the rest of the way from each <i>item</i>, which is twice a node plus a direction. They
 * are worked out on demand, in two stages: every head of a shortcut that is read needs the first
 * plane's, but few are ever moved to and need the others'.
 */
final class HeadBounds {
  private static final int NONE = -1;

  /** For each item that {@link #first} has taken, the least of each cost. */
  long[] leastCosts = new long[0];

  /** Each plane's bound, from the positions that {@link #all} gives. */
  double[] onward = new double[0];

  private final Overlay overlay;
  private final FixedBounds fixed;
  private final FixedPotential potential;
  private final PlaneSet planes;
  private final QueryBudget budget;
  private final int costCount;

  /** For each item: the first plane's bound, which is infinite with no route and NaN if unknown. */
  private double[] firstBounds = new double[0];

  private int[] positions = new int[0];
  private int itemCount;
  private int end;
  private int[] firstSums = {};
  private int[] allSums = {};

  HeadBounds(
      WeightedIndex index,
      Overlay overlay,
      Hubs hubs,
      FixedBounds fixed,
      PlaneSet planes,
      QueryBudget budget) {
    this.overlay = overlay;
    this.fixed = fixed;
    this.planes = planes;
    this.budget = budget;
    potential = new FixedPotential(index, overlay, hubs, fixed, budget);
    costCount = index.costCount();
  }

  /** Starts afresh, for the planes as they are now and the routes over these hubs. */
  void start(IntArrayList hubs) {
    firstSums = planes.sumsOf(1);
    allSums = planes.sumsOf(planes.count);
    potential.start(hubs, allSums);
    itemCount = 0;
    end = 0;
  }

  /** Makes room for all of the overlay's nodes, which may replace the arrays. */
  void extend() {
    int items = 2 * overlay.nodeCount();
    if (items > itemCount) {
      firstBounds = budget.fit(firstBounds, items);
      positions = budget.fit(positions, items);
      leastCosts = budget.fit(leastCosts, (long) items * costCount);
      for (; itemCount < items; itemCount++) {
        firstBounds[itemCount] = Double.NaN;
        positions[itemCount] = NONE;
      }
    }
  }

  /** Reads what the heads of some arcs will need, so that the cache misses overlap. */
  void prefetch(int direction, int firstArc, int endArc) {
    long touched = 0;
    for (int arc = firstArc; arc < endArc; arc++) {
      if (Double.isNaN(firstBounds[2 * overlay.farEnds[arc] + direction])) {
        touched += potential.prefetch(direction, overlay.farEnds[arc]);
      }
    }
    budget.keepAlive(touched);
  }

  /** The first plane's bound; infinite if no route goes on. It also fills in the least costs. */
  double first(int item) {
    if (Double.isNaN(firstBounds[item])) {
      int at = potential.of(item & 1, item >> 1, firstSums);
      int[] row = potential.rows[item & 1];
      for (int cost = 0; cost < costCount; cost++) {
        leastCosts[item * costCount + cost] = fixed.leastCost(cost, row[at + cost]);
      }
      firstBounds[item] = row[at] == NO_ROUTE ? Double.POSITIVE_INFINITY : planes.value(0, row, at);
    }
    return firstBounds[item];
  }

  /** The position of the bounds of an item from which a route goes on. It may replace the array. */
  int all(int item) {
    return positions[item] != NONE ? positions[item] : add(item);
  }

  private int add(int item) {
    int at = potential.of(item & 1, item >> 1, allSums);
    onward = budget.fit(onward, (long) end + planes.count);
    positions[item] = end;
    for (int plane = 0; plane < planes.count; plane++) {
      onward[end++] = planes.value(plane, potential.rows[item & 1], at);
    }
    budget.step(planes.count / 2);
    return positions[item];
  }
}
