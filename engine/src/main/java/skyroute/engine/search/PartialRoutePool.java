package skyroute.engine.search;

import org.agrona.collections.IntArrayList;
import skyroute.engine.pareto.Vectors;
import skyroute.engine.query.PackedPath;
import skyroute.engine.query.QueryBudget;

/**
 * The partial routes of one search: each has a vector, the partial route that it extends, and the
 * move taken.
 */
public final class PartialRoutePool {
  /** The partial route at the source, whose vector is zero. */
  public static final int ROOT = 0;

  private final int costCount;
  private final QueryBudget budget;
  private long[] vectors = new long[0];
  private int[] parents = new int[0];
  private int count;

  public PartialRoutePool(int costCount, QueryBudget budget) {
    this.costCount = costCount;
    this.budget = budget;
  }

  /** Leaves only the root. */
  public void clear() {
    count = 0;
    add(ROOT, -1, new long[costCount]);
  }

  public int add(int parent, int move, long[] vector) {
    if (2L * count + 2 > parents.length || (count + 1L) * costCount > vectors.length) {
      vectors = budget.fit(vectors, (count + 1L) * costCount);
      parents = budget.fit(parents, 2L * count + 2);
    }
    Vectors.copy(vector, 0, vectors, count * costCount, costCount);
    parents[2 * count] = parent;
    parents[2 * count + 1] = move;
    return count++;
  }

  /**
   * A partial route's vector starts at its number times the number of costs. Adding replaces the
   * array.
   */
  public long[] vectors() {
    return vectors;
  }

  int count() {
    return count;
  }

  /** Appends a partial route's moves, the last one first. */
  public void addMoves(int last, IntArrayList moves) {
    for (int partial = last; partial != ROOT; partial = parents[2 * partial]) {
      moves.addInt(move(partial));
    }
  }

  public int move(int partial) {
    return parents[2 * partial + 1];
  }

  public int node(int partial, Moves moves) {
    return partial == ROOT ? SearchSpace.SOURCE : moves.head(parents[2 * partial + 1]);
  }

  /** Writes the route of a partial route at the target. */
  public void trace(int last, Moves moves, PackedPath trace) {
    trace.clear();
    int partial = parents[2 * last];
    for (; parents[2 * partial] != ROOT; partial = parents[2 * partial]) {
      trace.add(moves.step(parents[2 * partial + 1]));
    }
    trace.reverseFrom(0);
    trace.ends(moves.step(parents[2 * partial + 1]), moves.step(parents[2 * last + 1]));
  }
}
