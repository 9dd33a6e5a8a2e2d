package skyroute.engine.corridor;

import java.util.Arrays;
import skyroute.engine.pareto.Vectors;
import skyroute.engine.query.QueryBudget;
import skyroute.engine.search.PartialRoutePool;

/** The partial routes that a search has expanded at each node, for its dominance checks. */
final class SettledRoutes {
  /** A row is the partial route's number, its {@link RouteGoal#key}, and then its guarded costs. */
  private static final int PARTIAL = 0;

  private static final int KEY = 1;
  private static final int COSTS = 2;
  private static final long[] NONE = {};

  /** A node with this many routes gets signatures, and new ones each time that it doubles. */
  private static final int WORTH_SIGNING = 32;

  private final int costCount;
  private final RouteGoal goal;
  private final PartialRoutePool pool;
  private final QueryBudget budget;
  private final int[] guarded;
  private final long[] row;
  private long[][] rows = new long[0][];
  private int[] counts = new int[0];
  private Signatures[] signatures = new Signatures[0];
  private int guardedCount;
  private int stride;
  private int nodeCount;

  SettledRoutes(int costCount, RouteGoal goal, PartialRoutePool pool, QueryBudget budget) {
    this.costCount = costCount;
    this.goal = goal;
    this.pool = pool;
    this.budget = budget;
    guarded = new int[costCount];
    row = new long[COSTS + costCount + 1];
  }

  void reset() {
    guardedCount = 0;
    for (int cost = 0; cost < costCount; cost++) {
      if (goal.guards(cost)) {
        guarded[guardedCount++] = cost;
      }
    }
    // Costs are compared in pairs, so a row is padded with zeros to one or more whole pairs.
    stride = COSTS + 2 * Math.max(1, (guardedCount + 1) / 2);
    Arrays.fill(row, 0);
    nodeCount = 0;
  }

  int count(int node) {
    return node < nodeCount ? counts[node] : 0;
  }

  /** One of the partial routes settled at a node. */
  int get(int node, int position) {
    return (int) rows[node][position * stride + PARTIAL];
  }

  /** Settles a partial route, unless one at its node is ahead of it whatever follows. */
  boolean add(int node, int partial) {
    if (node >= nodeCount) {
      rows = budget.fit(rows, node + 1L);
      counts = budget.fit(counts, node + 1L);
      Arrays.fill(counts, nodeCount, node + 1, 0);
      nodeCount = node + 1;
    }
    if (isBehind(node, pool.vectors(), partial * costCount)) {
      return false;
    }
    row[PARTIAL] = partial;
    int count = ++counts[node];
    rows[node] = budget.fit(rows[node] == null ? NONE : rows[node], (long) count * stride);
    Vectors.copy(row, 0, rows[node], (count - 1) * stride, stride);
    if (count >= WORTH_SIGNING) {
      sign(node, count);
    }
    return true;
  }

  private void sign(int node, int count) {
    if (signatures.length < rows.length) {
      signatures = Arrays.copyOf(signatures, rows.length);
    }
    if (signatures[node] == null) {
      signatures[node] = new Signatures(budget);
    }
    if (Integer.bitCount(count) == 1) {
      signatures[node].cover(rows[node], count, stride, KEY, 1 + guardedCount);
    } else {
      signatures[node].set(count - 1, signatures[node].of(row, KEY));
    }
  }

  /** Whether a partial route at a node is ahead of a vector. It leaves the vector's row in hand. */
  boolean isBehind(int node, long[] vectors, int from) {
    row[KEY] = goal.key(vectors, from);
    for (int i = 0; i < guardedCount; i++) {
      row[COSTS + i] = vectors[from + guarded[i]];
    }
    // The newest are the likeliest to be ahead of what comes next.
    int position = count(node);
    if (position < WORTH_SIGNING) {
      while (--position >= 0) {
        if (isAhead(rows[node], position * stride, vectors, from)) {
          return true;
        }
      }
      return false;
    }
    budget.step(4 + position / 32);
    long signature = signatures[node].of(row, KEY);
    while ((position = signatures[node].lastBelow(signature, position)) >= 0) {
      if (isAhead(rows[node], position * stride, vectors, from)) {
        return true;
      }
      budget.step(1);
    }
    return false;
  }

  /** Whether a settled row is ahead of the one in hand, which stands for a vector. */
  private boolean isAhead(long[] set, int at, long[] vectors, int from) {
    long signs =
        (row[KEY] - set[at + KEY])
            | (row[COSTS] - set[at + COSTS])
            | (row[COSTS + 1] - set[at + COSTS + 1]);
    for (int i = COSTS + 2; i < stride; i += 2) {
      signs |= (row[i] - set[at + i]) | (row[i + 1] - set[at + i + 1]);
    }
    return signs >= 0
        && (set[at + KEY] < row[KEY]
            || goal.breakTie(pool.vectors(), (int) set[at + PARTIAL] * costCount, vectors, from)
                <= 0);
  }
}
