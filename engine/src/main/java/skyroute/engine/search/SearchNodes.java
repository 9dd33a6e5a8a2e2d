package skyroute.engine.search;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import skyroute.engine.query.Ends;
import skyroute.engine.query.Problem;
import skyroute.engine.query.QueryBudget;
import skyroute.format.Graph;

/**
 * The vertices that one search has met, numbered densely, with their lower bounds. Two extra nodes
 * stand for the source's place and the target's.
 */
final class SearchNodes {
  static final int SOURCE = 0;
  static final int TARGET = 1;

  /** The node of a vertex from which no target can be reached. */
  static final int DEAD_END = -1;

  private static final int UNSEEN = 0;

  Ends sources = Ends.NONE;
  Ends targets = Ends.NONE;

  private final int costCount;
  private final Potentials toTargets;
  private final @Nullable Potentials fromSources;
  private final QueryBudget budget;
  private final int[] nodeOf;
  private final long[] least;
  private int[] seen = new int[0];
  private int seenCount;
  private int[] vertices = new int[0];
  private long[] remaining = new long[0];
  private int count;

  SearchNodes(
      Graph graph, Potentials toTargets, @Nullable Potentials fromSources, QueryBudget budget) {
    costCount = graph.costCount();
    this.toTargets = toTargets;
    this.fromSources = fromSources;
    this.budget = budget;
    budget.keep((long) Integer.BYTES * graph.vertexCount());
    nodeOf = new int[graph.vertexCount()];
    least = new long[costCount];
  }

  /** Starts afresh; with {@code twoSided}, {@link #through} counts the way from the source too. */
  void start(Ends sources, Ends targets, boolean twoSided) {
    this.sources = sources;
    this.targets = targets;
    while (seenCount > 0) {
      nodeOf[seen[--seenCount]] = UNSEEN;
    }
    count = TARGET + 1;
    vertices = budget.fit(vertices, count);
    remaining = budget.fit(remaining, (long) count * costCount);
    Arrays.fill(remaining, 0, count * costCount, 0);
    toTargets.start(targets);
    if (twoSided && fromSources != null) {
      fromSources.start(sources);
    }
    for (int cost = 0; cost < costCount; cost++) {
      least[cost] = Problem.UNBOUNDED;
      for (int end = 0; end < sources.size(); end++) {
        long total = sources.cost(end, cost) + toTargets.of(sources.vertex(end), cost);
        least[cost] = Math.min(least[cost], total);
      }
    }
  }

  boolean knowsWayFromSource() {
    return fromSources != null;
  }

  /** Each cost's own minimum over all routes. Do not change the array. */
  long[] least() {
    return least;
  }

  int of(int vertex) {
    if (nodeOf[vertex] == UNSEEN) {
      seen = budget.fit(seen, seenCount + 1L);
      seen[seenCount++] = vertex;
      nodeOf[vertex] = toTargets.of(vertex, 0) == Problem.UNBOUNDED ? DEAD_END : add(vertex);
    }
    return nodeOf[vertex];
  }

  private int add(int vertex) {
    vertices = budget.fit(vertices, count + 1L);
    remaining = budget.fit(remaining, (count + 1L) * costCount);
    vertices[count] = vertex;
    for (int cost = 0; cost < costCount; cost++) {
      remaining[count * costCount + cost] = toTargets.of(vertex, cost);
    }
    return count++;
  }

  int count() {
    return count;
  }

  int vertex(int node) {
    return vertices[node];
  }

  /** The least that a cost grows between a node and the target; 0 at the two extra nodes. */
  long remaining(int node, int cost) {
    return remaining[node * costCount + cost];
  }

  /** Fills the ideal corner of all routes through a vertex's node. It needs a two-sided start. */
  void through(int node, long[] corner) {
    for (int cost = 0; cost < costCount; cost++) {
      long before = fromSources == null ? 0 : fromSources.of(vertices[node], cost);
      corner[cost] = before + remaining(node, cost);
    }
  }
}
