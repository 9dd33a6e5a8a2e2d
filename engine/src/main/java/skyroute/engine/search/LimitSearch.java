package skyroute.engine.search;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import skyroute.engine.customize.SumPotentials;
import skyroute.engine.query.Ends;
import skyroute.engine.query.PackedPath;
import skyroute.engine.query.Problem;
import skyroute.engine.query.QueryBudget;
import skyroute.engine.query.Solver;
import skyroute.engine.score.Score;
import skyroute.format.Graph;

/**
 * Finds the best route by one cost or a weighted score, within limits, on the graph's own arcs. It
 * settles partial routes in order of their {@link LimitPlanes} bound, so it keeps to the thin
 * corridor of routes that could still win. The first to reach the target is the answer.
 *
 * <p>The vector of a partial route is its score, and then each cost with the least that remains of
 * it. The vector of a move is what it adds to that.
 */
public final class LimitSearch implements Solver {
  private static final int TARGET = 0;
  private static final int NONE = -1;

  // The fields of a node. Its end is NONE until it has bounds, and its first until it has moves.
  private static final int FIRST_MOVE = 0;
  private static final int END_MOVE = 1;

  /** The one move by which all its partial routes have come so far, or {@link #SEVERAL}. */
  private static final int WAY_IN = 2;

  private static final int NODE = 3;
  private static final int SEVERAL = -2;

  // The fields of a move. A step is a slot, or the position of an end.
  private static final int HEAD = 0;
  private static final int STEP = 1;
  private static final int MOVE = 2;

  // A partial route has a head too, and then its last move and the partial route before that.
  private static final int BY = 1;
  private static final int PARENT = 2;
  private static final int PARTIAL = 3;

  /** The buckets of the queue cover an eighth of the first bound. */
  private static final int SPAN_SHIFT = 3;

  private static final int BUCKETS = 1024;

  /** A successor skips the queue if its key is within one part in 4,096 of the least. */
  private static final int LEEWAY_SHIFT = 12;

  private final Graph graph;
  private final SumPotentials potentials;
  private final QueryBudget budget;
  private final int costCount;
  private final int width;
  private final BucketQueue queue;
  private final ScoredSkylines settled;
  private final long[] costs;
  private final long[] least;

  /** The most that each place of a vector may hold. */
  private final long[] limits;

  private long[] score = {};
  private @Nullable LimitPlanes planes;
  private Ends targets = Ends.NONE;

  /** The least score that any route could have. A key is a bound less this. */
  private long floor;

  private int[] nodes = new int[0];
  private double[] remaining = new double[0];
  private int nodeCount;
  private int[] moves = new int[0];
  private long[] moveVectors = new long[0];
  private int moveCount;
  private int[] partials = new int[0];
  private long[] vectors = new long[0];
  private int partialCount;

  public LimitSearch(Graph graph, SumPotentials potentials, QueryBudget budget) {
    this.graph = graph;
    this.potentials = potentials;
    this.budget = budget;
    costCount = graph.costCount();
    width = 1 + costCount;
    queue = new BucketQueue(budget, this::compareTies);
    settled = new ScoredSkylines(width, budget);
    costs = new long[costCount];
    least = new long[costCount];
    limits = new long[width];
  }

  /** A bit for each cost that the problem trades against another; 0 if it does not suit. */
  public static int tradedCosts(Problem problem) {
    long[] weights = weights(problem);
    if (weights == null || !problem.wantsOneRoute() || !problem.hasLimits()) {
      return 0;
    }
    int traded = 0;
    for (int cost = 0; cost < weights.length; cost++) {
      traded |= weights[cost] > 0 || problem.isLimited(cost) ? 1 << cost : 0;
    }
    return Integer.bitCount(traded) > 1 ? traded : 0;
  }

  private static long @Nullable [] weights(Problem problem) {
    Score score = problem.score();
    if (score != null) {
      return score.weights();
    }
    long[] weights = new long[problem.costCount()];
    weights[problem.compared()[0]] = 1;
    return weights;
  }

  @Override
  public void start(Problem problem, Ends sources, Ends targets) {
    this.targets = targets;
    score = Objects.requireNonNull(weights(problem));
    planes = new LimitPlanes(problem, score, potentials.sums());
    Arrays.setAll(limits, at -> at == 0 ? Long.MAX_VALUE : problem.limit(at - 1));
    settled.reset(IntStream.range(1, width).filter(at -> problem.isLimited(at - 1)).toArray());
    potentials.start(targets);
    nodeCount = 0;
    moveCount = 0;
    // The root is the place of the sources, with a vector of zeros.
    partialCount = 1;
    reserve(1);
    partials[HEAD] = NONE;
    partials[PARENT] = 0;
    Arrays.fill(vectors, 0, width, 0);
    Arrays.fill(least, Problem.UNBOUNDED);
    for (int end = 0; end < sources.size(); end++) {
      int head = node(sources.vertex(end));
      for (int cost = 0; cost < costCount; cost++) {
        costs[cost] = sources.cost(end, cost);
        least[cost] = Math.min(least[cost], costs[cost] + toGo(head, cost));
      }
      addMove(TARGET, head, end);
    }
    floor = 0;
    floor =
        IntStream.range(0, moveCount)
            .mapToLong(move -> key(moves[move * MOVE + HEAD], moveVectors, move * width))
            .min()
            .orElse(0);
    queue.reset(floor >> SPAN_SHIFT, BUCKETS);
    expand(0, 0, moveCount, -1);
  }

  private long toGo(int node, int cost) {
    return node == TARGET ? 0 : potentials.least(node, cost);
  }

  private int node(int vertex) {
    int node = potentials.node(vertex);
    int count = potentials.nodeCount();
    LimitPlanes bounds = Objects.requireNonNull(planes);
    if (count > nodeCount) {
      nodes = budget.fit(nodes, (long) count * NODE);
      remaining = budget.fit(remaining, (long) count * bounds.count);
      Arrays.fill(nodes, nodeCount * NODE, count * NODE, NONE);
      settled.extendTo(count);
      nodeCount = count;
    }
    if (nodes[node * NODE + END_MOVE] == NONE) {
      nodes[node * NODE + END_MOVE] = 0;
      bounds.remaining(potentials, node, remaining, node * bounds.count);
    }
    return node;
  }

  @Override
  public int next(long[] route) {
    while (!queue.isEmpty()) {
      int partial = queue.pop();
      if (head(partial) == TARGET) {
        queue.reset(0, 1);
        System.arraycopy(vectors, partial * width + 1, route, 0, costCount);
        return partial;
      }
      long leeway = key(head(partial), vectors, partial * width) + (floor >> LEEWAY_SHIFT);
      while (partial != NONE && settle(partial)) {
        int node = head(partial);
        if (nodes[node * NODE + FIRST_MOVE] == NONE) {
          open(node);
        }
        partial =
            expand(partial, nodes[node * NODE + FIRST_MOVE], nodes[node * NODE + END_MOVE], leeway);
      }
    }
    return DONE;
  }

  /** False if it is beaten. Routes that all came by one move were compared where they last met. */
  private boolean settle(int partial) {
    int node = head(partial);
    int wayIn = nodes[node * NODE + WAY_IN];
    int move = partials[partial * PARTIAL + BY];
    boolean alone = wayIn == NONE || wayIn == move;
    nodes[node * NODE + WAY_IN] = alone ? move : SEVERAL;
    return wayIn == move || settled.add(node, vectors, partial * width);
  }

  /**
   * Queues the successors that are within the limits. The best is returned instead, if its key is
   * within the leeway. That may settle it before one that beats it, which only wastes a little
   * work.
   */
  private int expand(int parent, int firstMove, int endMove, long leeway) {
    budget.countLabels(1);
    budget.step(4L + endMove - firstMove);
    reserve((long) partialCount + endMove - firstMove);
    int cameFrom = head(parent(parent));
    int best = NONE;
    long bestKey = leeway;
    for (int move = firstMove; move < endMove; move++) {
      int head = moves[move * MOVE + HEAD];
      int at = partialCount * width;
      if (head == cameFrom || !addWithinLimits(parent * width, move * width, at)) {
        continue;
      }
      int partial = partialCount++;
      partials[partial * PARTIAL + HEAD] = head;
      partials[partial * PARTIAL + BY] = move;
      partials[partial * PARTIAL + PARENT] = parent;
      long key = key(head, vectors, at);
      if (key > bestKey
          || head == TARGET
          || (key == bestKey && best != NONE && compareTies(best, partial) < 0)) {
        queue.push(key, partial);
        continue;
      }
      if (best != NONE) {
        queue.push(bestKey, best);
      }
      best = partial;
      bestKey = key;
    }
    return best;
  }

  private long key(int node, long[] array, int at) {
    LimitPlanes bounds = Objects.requireNonNull(planes);
    long rest = node == TARGET ? 0 : bounds.rest(array, at + 1, remaining, node * bounds.count);
    return Math.max(0, array[at] + rest - floor);
  }

  private boolean addWithinLimits(int parent, int move, int at) {
    long signs = 0;
    for (int i = 0; i < width; i++) {
      long total = vectors[parent + i] + moveVectors[move + i];
      vectors[at + i] = total;
      signs |= limits[i] - total;
    }
    return signs >= 0;
  }

  private void reserve(long count) {
    if (count * PARTIAL > partials.length || count * width > vectors.length) {
      partials = budget.fit(partials, count * PARTIAL);
      vectors = budget.fit(vectors, count * width);
    }
  }

  private void open(int node) {
    int vertex = potentials.vertex(node);
    int first = moveCount;
    for (int end = 0; end < targets.size(); end++) {
      if (targets.vertex(end) == vertex) {
        for (int cost = 0; cost < costCount; cost++) {
          costs[cost] = targets.cost(end, cost);
        }
        addMove(node, TARGET, end);
      }
    }
    for (int slot = graph.firstOut(vertex), end = graph.firstOut(vertex + 1); slot < end; slot++) {
      if (!graph.isClosed(slot)) {
        for (int cost = 0; cost < costCount; cost++) {
          costs[cost] = graph.cost(slot, cost);
        }
        addMove(node, node(graph.head(slot)), slot);
      }
    }
    nodes[node * NODE + FIRST_MOVE] = first;
    nodes[node * NODE + END_MOVE] = moveCount;
  }

  /** Adds a move with the costs in hand, unless it leads to a dead end. */
  private void addMove(int tail, int head, int step) {
    if (toGo(head, 0) == Problem.UNBOUNDED) {
      return;
    }
    moves = budget.fit(moves, (moveCount + 1L) * MOVE);
    moveVectors = budget.fit(moveVectors, (moveCount + 1L) * width);
    moves[moveCount * MOVE + HEAD] = head;
    moves[moveCount * MOVE + STEP] = step;
    int at = moveCount++ * width;
    moveVectors[at] = 0;
    for (int cost = 0; cost < costCount; cost++) {
      moveVectors[at] += score[cost] * costs[cost];
      moveVectors[at + 1 + cost] = costs[cost] + toGo(head, cost) - toGo(tail, cost);
    }
  }

  /** Of partial routes with equal bounds, the one that could win the tie; then the newest. */
  private int compareTies(int a, int b) {
    int order =
        Arrays.compare(
            vectors, a * width + 1, (a + 1) * width, vectors, b * width + 1, (b + 1) * width);
    return order != 0 ? order : Integer.compare(b, a);
  }

  @Override
  public void trace(int handle, long[] route, PackedPath trace) {
    trace.clear();
    int partial = parent(handle);
    for (; parent(partial) != 0; partial = parent(partial)) {
      trace.add(~step(partial));
    }
    trace.reverseFrom(0);
    trace.ends(step(partial), step(handle));
  }

  private int head(int partial) {
    return partials[partial * PARTIAL + HEAD];
  }

  private int step(int partial) {
    return moves[partials[partial * PARTIAL + BY] * MOVE + STEP];
  }

  private int parent(int partial) {
    return partials[partial * PARTIAL + PARENT];
  }

  @Override
  public boolean least(long[] minima) {
    System.arraycopy(least, 0, minima, 0, costCount);
    return least[0] < Problem.UNBOUNDED;
  }
}
