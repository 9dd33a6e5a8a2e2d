package skyroute.engine.ibas;

import java.util.Arrays;
import skyroute.engine.SkyrouteException;
import skyroute.engine.place.Ends;
import skyroute.engine.query.Effort;
import skyroute.engine.query.MinQueue;
import skyroute.engine.query.Problem;
import skyroute.engine.query.Solver;
import skyroute.engine.query.Trace;
import skyroute.format.GraphView;
import skyroute.format.IndexFile;

/**
 * Finds the best route by one cost with A*, pruned by a {@link Corridor}. Without the vertex filter
 * it is plain A* with the same estimate.
 *
 * <p>Labels carry every cost and compare by the minimized one and then lexicographically, which is
 * the rule for ties. A route's ticket is its last label.
 */
public final class IbasSearch implements Solver {
  private static final int VERTEX = 0;
  private static final int PARENT = 1;

  /** The slot of the arc taken; for a first or a last label, the position of that end. */
  private static final int STEP = 2;

  private static final int LINK = 3;

  private static final int NONE = -1;
  private static final int EXCLUDED = -2;

  private final GraphView graph;
  private final Corridor corridor;
  private final Effort effort;
  private final MinQueue queue;
  private final int width;
  private final long[] vector;

  /** An extra vertex that stands for the target's place. */
  private final int goal;

  /** Each vertex's best label, or NONE, or EXCLUDED. */
  private final int[] best;

  private int[] met = new int[0];
  private int metCount;
  private int[] links = new int[0];
  private long[] vectors = new long[0];
  private int labelCount;

  private Problem problem;
  private int cost;
  private boolean answered;

  public IbasSearch(IndexFile file, GraphView graph, Effort effort) {
    this.graph = graph;
    this.effort = effort;
    width = graph.costCount();
    goal = graph.vertexCount();
    corridor = new Corridor(graph, new ArrivalView(file, goal));
    queue = new MinQueue(effort, this::compareLabels);
    vector = new long[width];
    effort.keep(Integer.BYTES * (goal + 1L));
    best = new int[goal + 1];
    Arrays.fill(best, NONE);
    problem = Problem.empty(width);
  }

  @Override
  public void start(Problem problem) {
    if (!problem.wantsOneRoute() || problem.score() != null) {
      throw refusal("finds the best route by one cost, not a skyline or a score of several costs");
    }
    for (int other = 0; other < width; other++) {
      if (other != problem.compared()[0] && problem.isLimited(other)) {
        throw refusal("takes a limit only on the cost that it minimizes");
      }
    }
    this.problem = problem;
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
    int label = answered ? NONE : search(minimized, problem.limit(minimized));
    answered = true;
    if (label == NONE) {
      return DONE;
    }
    System.arraycopy(vectors, label * width, costs, 0, width);
    return label;
  }

  @Override
  public boolean least(long[] costs) {
    // With no limit, the search that failed has already shown that there is no route.
    boolean reachable = problem.hasLimits();
    for (int each = 0; reachable && each < width; each++) {
      int label = search(each, Problem.UNBOUNDED);
      reachable = label != NONE;
      costs[each] = reachable ? vectors[label * width + each] : 0;
    }
    return reachable;
  }

  @Override
  public void trace(int ticket, long[] costs, Trace trace) {
    trace.clear();
    int label = links[ticket * LINK + PARENT];
    for (; links[label * LINK + PARENT] != NONE; label = links[label * LINK + PARENT]) {
      trace.add(~links[label * LINK + STEP]);
    }
    trace.reverseFrom(0);
    trace.ends(links[label * LINK + STEP], links[ticket * LINK + STEP]);
  }

  /** The last label of the best route by a cost within a limit on it, or NONE. */
  private int search(int cost, long limit) {
    this.cost = cost;
    while (metCount > 0) {
      best[met[--metCount]] = NONE;
    }
    labelCount = 0;
    queue.clear();
    Ends sources = problem.sources();
    corridor.start(sources, problem.targets(), cost, limit);
    for (int end = 0; end < sources.size(); end++) {
      for (int each = 0; each < width; each++) {
        vector[each] = sources.cost(end, each);
      }
      reach(sources.vertex(end), NONE, end);
    }
    while (!queue.isEmpty() && queue.leastKey() <= limit) {
      int label = queue.pop();
      int vertex = links[label * LINK + VERTEX];
      if (vertex == goal) {
        return label;
      }
      if (best[vertex] == label) {
        expand(label, vertex);
      }
    }
    return NONE;
  }

  private void expand(int label, int vertex) {
    Ends targets = problem.targets();
    for (int end = 0; end < targets.size(); end++) {
      if (targets.vertex(end) == vertex) {
        for (int each = 0; each < width; each++) {
          vector[each] = vectors[label * width + each] + targets.cost(end, each);
        }
        reach(goal, label, end);
      }
    }
    int first = graph.firstOut(vertex);
    int end = graph.firstOut(vertex + 1);
    for (int slot = first; slot < end; slot++) {
      for (int each = 0; each < width; each++) {
        vector[each] = vectors[label * width + each] + graph.cost(slot, each);
      }
      reach(graph.head(slot), label, slot);
    }
    effort.countLabels(1);
    effort.step(end - first + 4L);
  }

  /** Gives a vertex a label with the costs in {@link #vector}, unless that is of no use. */
  private void reach(int vertex, int parent, int step) {
    boolean pruning = problem.usesVertexFilter() && vertex != goal;
    int rival = best[vertex];
    if (rival == EXCLUDED || (rival != NONE && !beats(rival))) {
      return;
    }
    if (rival == NONE && pruning && corridor.excludes(vertex)) {
      effort.countVertexFiltered();
      setBest(vertex, EXCLUDED);
    } else if (!pruning || !corridor.excludes(vertex, vector[cost])) {
      vectors = effort.fit(vectors, (labelCount + 1L) * width);
      links = effort.fit(links, (labelCount + 1L) * LINK);
      int label = labelCount++;
      System.arraycopy(vector, 0, vectors, label * width, width);
      links[label * LINK + VERTEX] = vertex;
      links[label * LINK + PARENT] = parent;
      links[label * LINK + STEP] = step;
      setBest(vertex, label);
      queue.push(vector[cost] + (vertex == goal ? 0 : corridor.estimate(vertex)), label);
    }
  }

  private void setBest(int vertex, int label) {
    if (best[vertex] == NONE) {
      met = effort.fit(met, metCount + 1L);
      met[metCount++] = vertex;
    }
    best[vertex] = label;
  }

  private boolean beats(int label) {
    int at = label * width;
    return vector[cost] != vectors[at + cost]
        ? vector[cost] < vectors[at + cost]
        : Arrays.compare(vector, 0, width, vectors, at, at + width) < 0;
  }

  /** Orders labels of equal estimated totals by their other costs, and then the newest first. */
  private int compareLabels(int a, int b) {
    for (int each = 0; each < width; each++) {
      int order = Long.compare(vectors[a * width + each], vectors[b * width + each]);
      if (each != cost && order != 0) {
        return order;
      }
    }
    return Integer.compare(b, a);
  }
}
