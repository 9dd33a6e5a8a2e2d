package skyroute.engine.corridor;

import static skyroute.format.Direction.IN;
import static skyroute.format.Direction.OUT;
import static skyroute.format.WeightedLabelView.NO_ROUTE;

import java.util.Arrays;
import java.util.BitSet;
import org.agrona.collections.IntArrayList;
import skyroute.engine.query.QueryBudget;

/**
 * Chooses the hubs for each round of a {@link MeetingSearch}. Each hub slows every step, so a round
 * takes only the most promising. It searches well beyond their bounds, since any route that it
 * finds rules out most of the others. The last round takes the hubs that could still beat it.
 */
final class HubRounds {
  /**
   * While no route is known: how far above the least bound a round's hubs may be, and how far its
   * routes, as shares of the least weighted sum.
   */
  private static final double[] HUB_GAPS = {0.02, 0.1, 0.3, 0.6};

  private static final double[] ROUTE_GAPS = {0.05, 0.3, 0.6, Double.POSITIVE_INFINITY};

  /** The round's hubs, and the bound up to which it must look at their routes. */
  final IntArrayList admitted = new IntArrayList();

  double reach;

  private final Hubs hubs;
  private final FixedBounds fixed;
  private final PlaneSet planes;
  private final RouteGoal goal;
  private final QueryBudget budget;
  private final int[] row;

  /** The hubs whose routes have all been looked at, as far as they could win. */
  private final BitSet finished = new BitSet();

  private int round;

  /** Whether the same holds for the routes that stay in the cells, which every round covers. */
  private boolean cellsFinished;

  private double hubReach;

  HubRounds(Hubs hubs, FixedBounds fixed, PlaneSet planes, RouteGoal goal, QueryBudget budget) {
    this.hubs = hubs;
    this.fixed = fixed;
    this.planes = planes;
    this.goal = goal;
    this.budget = budget;
    row = new int[fixed.sumCount];
  }

  /** Takes whether the best route is likely to be far above the bound, past the first round. */
  void start(boolean wideGap) {
    round = wideGap ? 1 : 0;
    reach = Double.NEGATIVE_INFINITY;
    finished.clear();
    cellsFinished = false;
  }

  /** Call it before each round's search. False once no route is left that could win. */
  boolean next() {
    double cutoff = Math.min(goal.cutoff(), PlaneSet.ABOVE_ALL);
    if (cutoff <= reach) {
      if (cutoff <= hubReach) {
        return false;
      }
      admitted.forEachInt(finished::set);
      cellsFinished = true;
    }
    do {
      boolean last = goal.isFound() || round >= HUB_GAPS.length;
      hubReach = last ? cutoff : bound(HUB_GAPS[round]);
      reach = last ? cutoff : bound(ROUTE_GAPS[round]);
      round++;
      admitted.clear();
      for (int hub = 0; hub < hubs.count; hub++) {
        if (!finished.get(hub) && isInReach(hub)) {
          admitted.addInt(hub);
          budget.countHubJoined();
        }
      }
    } while (admitted.isEmpty() && hubReach < cutoff);
    return !admitted.isEmpty() || !cellsFinished;
  }

  private double bound(double gap) {
    double least = planes.bound(0);
    double sum = least - Planes.constant(planes.planes[0]);
    return gap < Double.POSITIVE_INFINITY ? least + gap * sum : PlaneSet.ABOVE_ALL;
  }

  private boolean isInReach(int hub) {
    int at = hub * row.length;
    double first = planes.value(0, fixed.toHubs[OUT], at) + planes.value(0, fixed.toHubs[IN], at);
    if (first - Planes.constant(planes.planes[0]) > hubReach) {
      return false;
    }
    Arrays.fill(row, NO_ROUTE);
    fixed.relax(row, 0, fixed.toHubs[OUT], at, fixed.toHubs[IN], at);
    boolean within = row[0] != NO_ROUTE;
    for (int cost = 0; cost < goal.limits.length && within; cost++) {
      within = fixed.leastCost(cost, row[cost]) <= goal.limits[cost];
    }
    for (int plane = 0; plane < planes.count && within; plane++) {
      within = planes.value(plane, row, 0) <= hubReach;
    }
    return within;
  }
}
