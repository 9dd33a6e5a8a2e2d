package skyroute.engine.corridor;

import static skyroute.format.Direction.IN;
import static skyroute.format.Direction.OUT;
import static skyroute.format.WeightedLabelView.MOST;
import static skyroute.format.WeightedLabelView.NO_ROUTE;

import java.util.Arrays;
import skyroute.engine.collection.MinPlus;
import skyroute.engine.query.Ends;
import skyroute.engine.query.QueryBudget;
import skyroute.format.IntView;

/**
 * Lower bounds on every fixed sum for one pair of ends: over all their routes, and between each end
 * and each hub. A row holds one bound for each sum, in the form that the labels have.
 */
final class FixedBounds {
  /** The bound on each sum over all routes; infinite if there is none. */
  final double[] least;

  /** The same for each cost, in its own scaled units. */
  final long[] ideal;

  /** For each direction, the rows between the end and each node of its cell, and each hub. */
  final int[][] toNodes = {new int[0], new int[0]};

  final int[][] toHubs = {new int[0], new int[0]};

  /** The row of each arc out of the cells' nodes. */
  int[] arcRows = new int[0];

  final int sumCount;

  private final WeightedIndex index;
  private final Overlay overlay;
  private final Hubs hubs;
  private final QueryBudget budget;
  private final int costCount;

  /** Each fixed sum as a plane. */
  private final double[][] sums;

  private final PackedWeights weights;
  private final long[] vector;
  private final int[] whole;
  private final IntView view = new IntView();
  private int[] chainRows = new int[0];
  private int[] labelRows = new int[0];
  private int[] offsets = new int[0];

  FixedBounds(WeightedIndex index, Overlay overlay, Hubs hubs, QueryBudget budget) {
    this.index = index;
    this.overlay = overlay;
    this.hubs = hubs;
    this.budget = budget;
    costCount = index.costCount();
    sums = index.sums();
    sumCount = sums.length;
    least = new double[sumCount];
    whole = new int[sumCount];
    ideal = new long[costCount];
    weights = new PackedWeights(sumCount, costCount);
    weights.set(sums, sumCount);
    vector = new long[weights.stride];
  }

  void compute() {
    for (int direction = OUT; direction <= IN; direction++) {
      crossCell(direction);
      toHubs[direction] = budget.fit(toHubs[direction], (long) hubs.count * sumCount);
      for (int chain = 0; chain < hubs.chainCount(); chain++) {
        reachHubs(direction, chain);
      }
    }
    Arrays.fill(whole, NO_ROUTE);
    for (int i = 0; i < overlay.cells[OUT].size(); i++) {
      int at = overlay.cells[OUT].getInt(i) * sumCount;
      relax(whole, 0, toNodes[OUT], at, toNodes[IN], at);
    }
    for (int at = 0; at < hubs.count * sumCount; at += sumCount) {
      relax(whole, 0, toHubs[OUT], at, toHubs[IN], at);
    }
    for (int sum = 0; sum < sumCount; sum++) {
      least[sum] = whole[sum] == NO_ROUTE ? Double.POSITIVE_INFINITY : whole[sum];
    }
    for (int cost = 0; cost < costCount; cost++) {
      ideal[cost] = leastCost(cost, whole[cost]);
    }
  }

  /** The least that a cost can be, given the bound on the sum that weighs it alone. */
  long leastCost(int cost, int bound) {
    return sums[cost][cost] == 1
        ? bound
        : (long) (bound / sums[cost][cost] * (1 - Planes.ROUNDING));
  }

  /**
   * Lowers a row to the sum of two others. A row is {@code NO_ROUTE} in all its sums or in none.
   */
  void relax(int[] row, int at, int[] first, int firstAt, int[] second, int secondAt) {
    if (first[firstAt] != NO_ROUTE && second[secondAt] != NO_ROUTE) {
      for (int sum = 0; sum < sumCount; sum++) {
        int through = Math.min(MOST, first[firstAt + sum] + second[secondAt + sum]);
        row[at + sum] = Math.min(row[at + sum], through);
      }
    }
  }

  private void crossCell(int direction) {
    int length = overlay.cellNodeCount * sumCount;
    toNodes[direction] = budget.fit(toNodes[direction], length);
    int[] rows = toNodes[direction];
    Arrays.fill(rows, 0, length, NO_ROUTE);
    Ends ends = overlay.ends[direction];
    for (int end = 0; end < ends.size(); end++) {
      for (int cost = 0; cost < costCount; cost++) {
        vector[cost] = ends.cost(end, cost);
      }
      lowerToVector(rows, overlay.node(ends.vertex(end)) * sumCount);
    }
    for (int i = 0; i < overlay.cells[direction].size(); i++) {
      int node = overlay.cells[direction].getInt(i);
      for (int arc = overlay.firstArcs[direction][node];
          arc < overlay.endArcs[direction][node];
          arc++) {
        weighArc(arc);
        relax(
            rows, overlay.farEnds[arc] * sumCount, rows, node * sumCount, arcRows, arc * sumCount);
      }
    }
  }

  private void weighArc(int arc) {
    arcRows = budget.fit(arcRows, (arc + 1L) * sumCount);
    Arrays.fill(arcRows, arc * sumCount, (arc + 1) * sumCount, NO_ROUTE);
    index.shortcuts().entries(overlay.shortcuts[arc], view);
    budget.step(view.length());
    for (int at = 0; at < view.length(); at += costCount) {
      for (int cost = 0; cost < costCount; cost++) {
        vector[cost] = view.unsigned(at + cost);
      }
      lowerToVector(arcRows, arc * sumCount);
    }
  }

  private void lowerToVector(int[] rows, int at) {
    weights.lower(vector, rows, at, MOST);
  }

  private void reachHubs(int direction, int chain) {
    int end = chain + 1 < hubs.chainCount() ? hubs.firstHub(chain + 1) : hubs.count;
    int length = (end - hubs.firstHub(chain)) * sumCount;
    chainRows = budget.fit(chainRows, length);
    labelRows = budget.fit(labelRows, length);
    offsets = budget.fit(offsets, length);
    Arrays.fill(chainRows, 0, length, NO_ROUTE);
    for (int gate = 0; gate < overlay.gates[direction].size(); gate++) {
      int node = overlay.gates[direction].getInt(gate);
      System.arraycopy(toNodes[direction], node * sumCount, offsets, 0, sumCount);
      hubs.rows(direction, chain, gate, view).copyTo(labelRows, view.length());
      MinPlus.relax(chainRows, labelRows, offsets, sumCount, view.length());
    }
    System.arraycopy(chainRows, 0, toHubs[direction], hubs.firstHub(chain) * sumCount, length);
  }
}
