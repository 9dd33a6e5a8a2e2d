package skyroute.engine.ibas;

import java.util.Arrays;
import skyroute.engine.SkyrouteException;
import skyroute.engine.query.Ends;
import skyroute.engine.query.MinHeap;
import skyroute.engine.query.PackedPath;
import skyroute.engine.query.Problem;
import skyroute.engine.query.QueryBudget;
import skyroute.engine.query.Solver;
import skyroute.format.ArrivalView;
import skyroute.format.GraphView;
import skyroute.format.IndexFile;

/**
 * Finds the best route by one cost with A*, pruned by {@link ArrivalBounds}. Without the vertex
 * filter it is plain A* with the same estimate.
 *
 * <p>Partial routes carry every cost and compare by the minimized one and then lexicographically,
 * which is the rule for ties. A route's handle is its last partial route.
 */
public final class IbasSearch implements Solver {
  private static final int VERTEX = 0;
  private static final int PARENT = 1;

  /** The slot of the arc taken; for a first or a last partial route, the position of that end. */
  private static final int STEP = 2;

  private static final int ROW = 3;

  private static final int NONE = -1;
  private static final int EXCLUDED = -2;

  private final GraphView graph;
  private final ArrivalBounds bounds;
  private final QueryBudget budget;
  private final MinHeap queue;
  private final int costCount;
  private final long[] vector;

  /** An extra vertex that stands for the target's place. */
  private final int goal;

  /** Each vertex's best partial route, or NONE, or EXCLUDED. */
  private final int[] best;

  private int[] met = new int[0];
  private int metCount;
  private int[] rows = new int[0];
  private long[] vectors = new long[0];
  private int partialCount;

  private Problem problem;
  private Ends sources = Ends.NONE;
  private Ends targets = Ends.NONE;
  private int cost;
  private boolean answered;

  public IbasSearch(IndexFile file, GraphView graph, QueryBudget budget) {
    this.graph = graph;
    this.budget = budget;
    costCount = graph.costCount();
    goal = graph.vertexCount();
    bounds = new ArrivalBounds(graph, new ArrivalView(file, goal));
    queue = new MinHeap(budget, this::comparePartials);
    vector = new long[costCount];
    budget.keep(Integer.BYTES * (goal + 1L));
    best = new int[goal + 1];
    Arrays.fill(best, NONE);
    problem = new Problem(costCount);
  }

  @Override
  public void start(Problem problem, Ends sources, Ends targets) {
    if (!problem.wantsOneRoute() || problem.score() != null) {
      throw refusal("finds the best route by one cost, not a skyline or a score of several costs");
    }
    for (int other = 0; other < costCount; other++) {
      if (other != problem.compared()[0] && problem.isLimited(other)) {
        throw refusal("takes a limit only on the cost that it minimizes");
      }
    }
    this.problem = problem;
    this.sources = sources;
    this.targets = targets;
    answered = false;
  }

  private static SkyrouteException refusal(String reason) {
    return new SkyrouteException(
        SkyrouteException.Code.FAILED_PRECONDITION,
        "the method ibas " + reason + "; use the method auto");
  }

  @Override
  public int next(long[] costs) {
    int minimized = problem.compared()[0];
    int partial = answered ? NONE : search(minimized, problem.limit(minimized));
    answered = true;
    if (partial == NONE) {
      return DONE;
    }
    System.arraycopy(vectors, partial * costCount, costs, 0, costCount);
    return partial;
  }

  @Override
  public boolean least(long[] costs) {
    // With no limit, the search that failed has already shown that there is no route.
    boolean reachable = problem.hasLimits();
    for (int each = 0; reachable && each < costCount; each++) {
      int partial = search(each, Problem.UNBOUNDED);
      reachable = partial != NONE;
      costs[each] = reachable ? vectors[partial * costCount + each] : 0;
    }
    return reachable;
  }

  @Override
  public void trace(int handle, long[] costs, PackedPath trace) {
    trace.clear();
    int partial = rows[handle * ROW + PARENT];
    for (; rows[partial * ROW + PARENT] != NONE; partial = rows[partial * ROW + PARENT]) {
      trace.add(~rows[partial * ROW + STEP]);
    }
    trace.reverseFrom(0);
    trace.ends(rows[partial * ROW + STEP], rows[handle * ROW + STEP]);
  }

  /** The last partial route of the best route by a cost within a limit on it, or NONE. */
  private int search(int cost, long limit) {
    this.cost = cost;
    while (metCount > 0) {
      best[met[--metCount]] = NONE;
    }
    partialCount = 0;
    queue.clear();
    bounds.start(sources, targets, cost, limit);
    for (int end = 0; end < sources.size(); end++) {
      for (int each = 0; each < costCount; each++) {
        vector[each] = sources.cost(end, each);
      }
      reach(sources.vertex(end), NONE, end);
    }
    while (!queue.isEmpty() && queue.leastKey() <= limit) {
      int partial = queue.pop();
      int vertex = rows[partial * ROW + VERTEX];
      if (vertex == goal) {
        return partial;
      }
      if (best[vertex] == partial) {
        expand(partial, vertex);
      }
    }
    return NONE;
  }

  private void expand(int partial, int vertex) {
    for (int end = 0; end < targets.size(); end++) {
      if (targets.vertex(end) == vertex) {
        for (int each = 0; each < costCount; each++) {
          vector[each] = vectors[partial * costCount + each] + targets.cost(end, each);
        }
        reach(goal, partial, end);
      }
    }
    int first = graph.firstOut(vertex);
    int end = graph.firstOut(vertex + 1);
    for (int slot = first; slot < end; slot++) {
      for (int each = 0; each < costCount; each++) {
        vector[each] = vectors[partial * costCount + each] + graph.cost(slot, each);
      }
      reach(graph.head(slot), partial, slot);
    }
    budget.countLabels(1);
    budget.step(end - first + 4L);
  }

  /** Gives a vertex a partial route with the costs in {@link #vector}, unless that is of no use. */
  private void reach(int vertex, int parent, int step) {
    boolean pruning = problem.usesVertexFilter() && vertex != goal;
    int rival = best[vertex];
    if (rival == EXCLUDED || (rival != NONE && !beats(rival))) {
      return;
    }
    if (rival == NONE && pruning && bounds.excludes(vertex)) {
      budget.countVertexFiltered();
      setBest(vertex, EXCLUDED);
    } else if (!pruning || !bounds.excludes(vertex, vector[cost])) {
      vectors = budget.fit(vectors, (partialCount + 1L) * costCount);
      rows = budget.fit(rows, (partialCount + 1L) * ROW);
      int partial = partialCount++;
      System.arraycopy(vector, 0, vectors, partial * costCount, costCount);
      rows[partial * ROW + VERTEX] = vertex;
      rows[partial * ROW + PARENT] = parent;
      rows[partial * ROW + STEP] = step;
      setBest(vertex, partial);
      queue.push(vector[cost] + (vertex == goal ? 0 : bounds.estimate(vertex)), partial);
    }
  }

  private void setBest(int vertex, int partial) {
    if (best[vertex] == NONE) {
      met = budget.fit(met, metCount + 1L);
      met[metCount++] = vertex;
    }
    best[vertex] = partial;
  }

  private boolean beats(int partial) {
    int at = partial * costCount;
    return vector[cost] != vectors[at + cost]
        ? vector[cost] < vectors[at + cost]
        : Arrays.compare(vector, 0, costCount, vectors, at, at + costCount) < 0;
  }

  /**
   * Orders partial routes of equal estimated totals by their other costs, and then the newest
   * first.
   */
  private int comparePartials(int a, int b) {
    for (int each = 0; each < costCount; each++) {
      int order = Long.compare(vectors[a * costCount + each], vectors[b * costCount + each]);
      if (each != cost && order != 0) {
        return order;
      }
    }
    return Integer.compare(b, a);
  }
}
