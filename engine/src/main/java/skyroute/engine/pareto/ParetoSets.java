package skyroute.engine.pareto;

import skyroute.engine.query.QueryBudget;

/**
 * For each node of a search, the vectors settled there, compared by some of their costs. A search
 * in lexicographic order leaves out its first cost, in which nothing later can win.
 */
public final class ParetoSets {
  private static final long[] NONE = {};
  private static final int ARRAY_HEADER_BYTES = 16;

  private final QueryBudget budget;
  private long[][] points = new long[0][];
  private int[] ends = new int[0];
  private int nodes;
  private int[] costs = {};
  private int firstCost;
  private int secondCost;

  /** Zero if no costs are compared, which makes all vectors equal; else all ones. */
  private long mask;

  private long[] scratch = NONE;

  public ParetoSets(QueryBudget budget) {
    this.budget = budget;
  }

  /** Forgets everything. With no costs to compare, any settled vector dominates all others. */
  public void reset(int[] costs) {
    this.costs = costs;
    firstCost = costs.length > 0 ? costs[0] : 0;
    secondCost = costs.length > 1 ? costs[1] : firstCost;
    mask = costs.length > 0 ? -1 : 0;
    scratch = budget.fit(scratch, costs.length);
    nodes = 0;
  }

  /** Whether a vector settled at the node dominates the one at a position of the array. */
  public boolean dominates(int node, long[] vectors, int at) {
    if (node >= nodes) {
      return false;
    }
    if (costs.length > 2) {
      return listDominates(points[node], ends[node], project(vectors, at));
    }
    return Staircase.dominates(
        points[node], ends[node], vectors[at + firstCost] & mask, vectors[at + secondCost] & mask);
  }

  /** Settles a vector that is not dominated. */
  public void add(int node, long[] vectors, int at) {
    if (node >= nodes) {
      extendTo(node + 1);
    }
    long[] set = budget.fit(points[node], ends[node] + (long) Math.max(2, costs.length));
    points[node] = set;
    ends[node] =
        costs.length > 2
            ? listAdd(set, ends[node], project(vectors, at))
            : Staircase.insert(
                set, ends[node], vectors[at + firstCost] & mask, vectors[at + secondCost] & mask);
  }

  private void extendTo(int count) {
    points = budget.fit(points, count);
    ends = budget.fit(ends, count);
    for (; nodes < count; nodes++) {
      ends[nodes] = 0;
      if (points[nodes] == null) {
        budget.keep(ARRAY_HEADER_BYTES);
        points[nodes] = NONE;
      }
    }
  }

  private long[] project(long[] vectors, int at) {
    for (int i = 0; i < costs.length; i++) {
      scratch[i] = vectors[at + costs[i]];
    }
    return scratch;
  }

  /** Scans the newest first: they are the likeliest to dominate what comes next. */
  private boolean listDominates(long[] set, int end, long[] vector) {
    int costCount = costs.length;
    budget.step(end >>> 4);
    for (int at = end - costCount; at >= 0; at -= costCount) {
      if (Vectors.dominates(set, at, vector, 0, costCount)) {
        return true;
      }
    }
    return false;
  }

  private int listAdd(long[] set, int end, long[] vector) {
    int costCount = costs.length;
    int kept = 0;
    for (int at = 0; at < end; at += costCount) {
      if (!Vectors.dominates(vector, 0, set, at, costCount)) {
        if (kept < at) {
          System.arraycopy(set, at, set, kept, costCount);
        }
        kept += costCount;
      }
    }
    System.arraycopy(vector, 0, set, kept, costCount);
    return kept + costCount;
  }
}
