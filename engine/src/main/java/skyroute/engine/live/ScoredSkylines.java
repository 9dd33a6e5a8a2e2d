package skyroute.engine.live;

import java.util.Arrays;
import skyroute.engine.query.QueryBudget;

/**
 * For each node, the partial routes that a {@link LimitSearch} has settled there. One beats another
 * if it uses no more of any limit, and wins by its score or else by the rule for ties.
 *
 * <p>A partial route is its score and then its costs, so the lexicographic order is that of the
 * rule. Each node keeps its own in that order, in a block of one array. A full block moves to one
 * of twice the size.
 */
final class ScoredSkylines {
  private static final int START = 0;
  private static final int SIZE = 1;
  private static final int BLOCK = 2;

  private final int width;
  private final QueryBudget budget;

  /** The positions of the limited costs in a partial route. */
  private int[] limited = {};

  private int[] blocks = new int[0];
  private int nodeCount;
  private long[] routes = new long[0];
  private int end;

  ScoredSkylines(int width, QueryBudget budget) {
    this.width = width;
    this.budget = budget;
  }

  void reset(int[] limited) {
    this.limited = limited;
    nodeCount = 0;
    end = 0;
  }

  void extendTo(int count) {
    blocks = budget.fit(blocks, (long) count * BLOCK);
    Arrays.fill(blocks, nodeCount * BLOCK, count * BLOCK, 0);
    nodeCount = count;
  }

  /** Adds a partial route unless one that is there beats or equals it, and says whether it did. */
  boolean add(int node, long[] route, int at) {
    int start = blocks[node * BLOCK + START];
    int size = blocks[node * BLOCK + SIZE];
    int place = countAhead(start, size, route, at);
    // Under one limit the routes all but form a staircase, so the last one ahead uses the least of
    // it.
    int last = limited.length == 1 ? Math.max(0, place - 1) : 0;
    for (int other = place - 1; other >= last; other--) {
      if (usesNoMore(routes, start + other * width, route, at)) {
        budget.step(place - other);
        return false;
      }
    }
    budget.step(place - last);
    int hole = start + place * width;
    if (place < size && usesNoMore(route, at, routes, hole)) {
      // It takes the place of the next one, which was settled too early.
      System.arraycopy(route, at, routes, hole, width);
      return true;
    }
    if ((size & (size - 1)) == 0) {
      routes = budget.fit(routes, end + Math.max(1, 2L * size) * width);
      System.arraycopy(routes, start, routes, end, size * width);
      start = end;
      end += Math.max(1, 2 * size) * width;
      blocks[node * BLOCK + START] = start;
    }
    hole = start + place * width;
    if (place < size) {
      System.arraycopy(routes, hole, routes, hole + width, (size - place) * width);
    }
    System.arraycopy(route, at, routes, hole, width);
    blocks[node * BLOCK + SIZE]++;
    return true;
  }

  /** How many of a block's routes come before one, or equal it. */
  private int countAhead(int start, int size, long[] route, int at) {
    long score = route[at];
    int low = 0;
    for (int count = size; count > 0; ) {
      int half = count >>> 1;
      int before = (int) ((routes[start + (low + half) * width] - score) >> 63);
      low += (count - half) & before;
      count = half;
    }
    for (int other = start + low * width;
        low < size
            && routes[other] == score
            && Arrays.compare(routes, other, other + width, route, at, at + width) <= 0;
        other += width) {
      low++;
    }
    return low;
  }

  private boolean usesNoMore(long[] a, int aAt, long[] b, int bAt) {
    long signs = 0;
    for (int position : limited) {
      signs |= b[bAt + position] - a[aAt + position];
    }
    return signs >= 0;
  }
}
