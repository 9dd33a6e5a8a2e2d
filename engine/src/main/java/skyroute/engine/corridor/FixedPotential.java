package skyroute.engine.corridor;

import static skyroute.format.Direction.IN;
import static skyroute.format.Direction.OUT;
import static skyroute.format.WeightedLabelView.MOST;
import static skyroute.format.WeightedLabelView.NO_ROUTE;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.agrona.collections.IntArrayList;
import skyroute.engine.query.QueryBudget;
import skyroute.format.Direction;
import skyroute.format.IntView;

/**
 * For each node and direction, a row of bounds on the rest of the way, to the far end. It covers
 * the routes that stay in the cells, and those over the hubs that have been admitted.
 */
final class FixedPotential {
  /** The rows, at the positions that {@link #of} gives. Asking for one may replace the array. */
  int[] rows = new int[0];

  private final WeightedIndex index;
  private final Overlay overlay;
  private final Hubs hubs;
  private final FixedBounds fixed;
  private final QueryBudget budget;
  private final int sumCount;
  private final IntArrayList admitted = new IntArrayList();
  private final IntView view = new IntView();
  private final int[] zeros;

  /** For each node and direction in turn, its row's position or -1. */
  private int[] positions = new int[0];

  private int positionCount;
  private int end;

  FixedPotential(
      WeightedIndex index, Overlay overlay, Hubs hubs, FixedBounds fixed, QueryBudget budget) {
    this.index = index;
    this.overlay = overlay;
    this.hubs = hubs;
    this.fixed = fixed;
    this.budget = budget;
    sumCount = fixed.sumCount;
    zeros = new int[sumCount];
  }

  /** Starts afresh, with the hubs that pass a test. */
  void admit(IntPredicate test) {
    admitted.clear();
    for (int hub = 0; hub < hubs.count; hub++) {
      if (test.test(hub)) {
        admitted.addInt(hub);
        budget.countHubJoined();
      }
    }
    positionCount = 0;
    end = 0;
    sweepCell(OUT);
    sweepCell(IN);
  }

  /** From the top of the cell down, each node's row follows from those of its upper neighbours. */
  private void sweepCell(int direction) {
    int[] fromFarEnd = fixed.toNodes[Direction.opposite(direction)];
    for (int i = overlay.cells[direction].size() - 1; i >= 0; i--) {
      int node = overlay.cells[direction].getInt(i);
      int at = of(direction, node);
      fixed.relax(rows, at, zeros, 0, fromFarEnd, node * sumCount);
      for (int arc = overlay.firstArcs[direction][node];
          arc < overlay.endArcs[direction][node];
          arc++) {
        int onward = of(direction, overlay.farEnds[arc]);
        fixed.relax(rows, at, fixed.arcRows, arc * sumCount, rows, onward);
      }
    }
  }

  /** Reads the label rows that the heads of some arcs will need, so that the misses overlap. */
  void prefetch(int direction, int firstArc, int endArc) {
    long touched = 0;
    for (int arc = firstArc; arc < endArc; arc++) {
      int node = overlay.farEnds[arc];
      int item = 2 * node + direction;
      if ((item >= positionCount || positions[item] < 0) && overlay.isLabelled(node)) {
        for (int i = 0; i < admitted.size(); i++) {
          int hub = admitted.getInt(i);
          if (hubs.isAbove(hub, overlay.vertex(node))) {
            touched +=
                index.labels().prefetch(direction, overlay.firstRows[node] + hubs.depths[hub]);
          }
        }
      }
    }
    budget.keepAlive(touched);
  }

  /** The position of a node's row. */
  int of(int direction, int node) {
    int item = 2 * node + direction;
    if (item >= positionCount) {
      positions = budget.fit(positions, 2L * overlay.nodeCount());
      Arrays.fill(positions, positionCount, 2 * overlay.nodeCount(), -1);
      positionCount = 2 * overlay.nodeCount();
    }
    if (positions[item] < 0) {
      positions[item] = add(direction, node);
    }
    return positions[item];
  }

  private int add(int direction, int node) {
    int at = end;
    end += sumCount;
    rows = budget.fit(rows, end);
    int[] row = rows;
    for (int sum = 0; sum < sumCount; sum++) {
      row[at + sum] = NO_ROUTE;
    }
    int[] beyond = fixed.toHubs[Direction.opposite(direction)];
    for (int i = 0; i < admitted.size() && overlay.isLabelled(node); i++) {
      int hub = admitted.getInt(i);
      if (hubs.isAbove(hub, overlay.vertex(node))) {
        index.labels().rows(direction, overlay.firstRows[node] + hubs.depths[hub], 1, view);
        if (view.get(0) != NO_ROUTE) {
          for (int sum = 0, from = hub * sumCount; sum < sumCount; sum++) {
            row[at + sum] =
                Math.min(row[at + sum], Math.min(MOST, view.get(sum) + beyond[from + sum]));
          }
        }
      }
    }
    budget.step(admitted.size());
    return at;
  }
}
