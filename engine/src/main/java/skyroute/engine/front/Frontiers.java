package skyroute.engine.front;

import skyroute.engine.query.Effort;

/**
 * For each node of a search, the vectors settled there, compared by some of their costs. A search
 * in lexicographic order leaves out its first cost, in which nothing later can win.
 */
public final class Frontiers {
  private static final long[] NONE = {};
  private static final int ARRAY_HEADER_BYTES = 16;

  private final Effort effort;
  private long[][] points = new long[0][];
  private int[] ends = new int[0];
  private int nodes;
  private int[] costs = {};
  private int firstCost;
  private int secondCost;
  private long mask;
  private long[] scratch = NONE;

  public Frontiers(Effort effort) {
    this.effort = effort;
  }

  /** Forgets everything. With no costs to compare, any settled vector covers all others. */
  public void reset(int[] costs) {
    this.costs = costs;
    firstCost = costs.length > 0 ? costs[0] : 0;
    secondCost = costs.length > 1 ? costs[1] : firstCost;
    mask = costs.length > 0 ? -1 : 0;
    scratch = effort.fit(scratch, costs.length);
    nodes = 0;
  }

  /** Whether a vector settled at the node covers the one at a position of the array. */
  public boolean covers(int node, long[] vectors, int at) {
    if (node >= nodes) {
      return false;
    }
    if (costs.length > 2) {
      return listCovers(points[node], ends[node], project(vectors, at));
    }
    return Staircase.covers(
        points[node], ends[node], vectors[at + firstCost] & mask, vectors[at + secondCost] & mask);
  }

  /** Settles a vector that is not covered. */
  public void add(int node, long[] vectors, int at) {
    if (node >= nodes) {
      extendTo(node + 1);
    }
    long[] set = effort.fit(points[node], ends[node] + (long) Math.max(2, costs.length));
    points[node] = set;
    ends[node] =
        costs.length > 2
            ? listAdd(set, ends[node], project(vectors, at))
            : Staircase.insert(
                set, ends[node], vectors[at + firstCost] & mask, vectors[at + secondCost] & mask);
  }

  private void extendTo(int count) {
    points = effort.fit(points, count);
    ends = effort.fit(ends, count);
    for (; nodes < count; nodes++) {
      ends[nodes] = 0;
      if (points[nodes] == null) {
        effort.keep(ARRAY_HEADER_BYTES);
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

  /** Scans the newest first: they are the likeliest to cover what comes next. */
  private boolean listCovers(long[] set, int end, long[] vector) {
    int width = costs.length;
    effort.step(end >>> 4);
    for (int at = end - width; at >= 0; at -= width) {
      if (Vectors.covers(set, at, vector, 0, width)) {
        return true;
      }
    }
    return false;
  }

  private int listAdd(long[] set, int end, long[] vector) {
    int width = costs.length;
    int kept = 0;
    for (int at = 0; at < end; at += width) {
      if (!Vectors.covers(vector, 0, set, at, width)) {
        if (kept < at) {
          System.arraycopy(set, at, set, kept, width);
        }
        kept += width;
      }
    }
    System.arraycopy(vector, 0, set, kept, width);
    return kept + width;
  }
}
