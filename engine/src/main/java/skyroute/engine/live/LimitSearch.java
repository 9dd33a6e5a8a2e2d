package skyroute.engine.live;

import static skyroute.engine.live.ArcMoves.TARGET;
import static skyroute.format.Direction.OUT;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import skyroute.engine.customize.SumPotentials;
import skyroute.engine.customize.Trade;
import skyroute.engine.query.Ends;
import skyroute.engine.query.PackedPath;
import skyroute.engine.query.Problem;
import skyroute.engine.query.QueryBudget;
import skyroute.engine.query.Solver;
import skyroute.engine.score.Score;
import skyroute.engine.search.BucketQueue;
import skyroute.format.Graph;

/**
 * Finds the best route by one cost or a weighted score, within limits, on the graph's own arcs. It
 * settles partial routes in order of their {@link LimitPlanes} bound, so it keeps to the thin
 * corridor of routes that could still win. The first to reach the target is the answer. Past the
 * changes, a partial route gets there in one step, by its {@link Completions completion}.
 *
 * <p>In the direction IN it goes against the arcs, and the sources and targets trade places.
 *
 * <p>The vector of a partial route is its score, and then each cost with the least that remains of
 * it.
 */
public final class LimitSearch implements Solver {
  private static final int NONE = -1;

  /** In place of a node's way in: none yet though it has bounds, and more than one. */
  private static final int BOUNDED = -2;

  private static final int SEVERAL = -3;

  // The fields of a partial route: its node, its last move, and the partial route before that.
  private static final int HEAD = 0;
  private static final int BY = 1;
  private static final int PARENT = 2;
  private static final int PARTIAL = 3;

  /** In place of a move: a completion, which may yet turn out to use a changed arc. */
  private static final int COMPLETION = -1;

  /** The buckets of the queue cover an eighth of the first bound. */
  private static final int SPAN_SHIFT = 3;

  private static final int BUCKETS = 1024;

  /** A successor skips the queue if its key is within one part in 4,096 of the least. */
  private static final int LEEWAY_SHIFT = 12;

  private final ArcMoves moves;
  private final int direction;
  private final SumPotentials potentials;
  private final Completions completions;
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

  /** The least score that any route could have. A key is a bound less this. */
  private long floor;

  /** For each node: the one move by which all its partial routes have come so far. */
  private int[] waysIn = new int[0];

  private double[] remaining = new double[0];
  private int nodeCount;
  private int[] partials = new int[0];
  private long[] vectors = new long[0];
  private int partialCount;

  public LimitSearch(
      Graph graph,
      int direction,
      SumPotentials potentials,
      Completions completions,
      QueryBudget budget) {
    this.direction = direction;
    this.completions = completions;
    moves = new ArcMoves(graph, direction, potentials, budget);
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

  /** The costs that a problem trades against each other; none if it does not suit. */
  public static Trade trade(Problem problem) {
    long[] weights = weights(problem);
    if (weights == null || !problem.wantsOneRoute() || !problem.hasLimits()) {
      return Trade.NONE;
    }
    int scored = 0;
    int limited = 0;
    for (int cost = 0; cost < weights.length; cost++) {
      scored |= weights[cost] > 0 ? 1 << cost : 0;
      limited |= problem.isLimited(cost) ? 1 << cost : 0;
    }
    int count = Integer.bitCount(scored | limited);
    return count < 2 ? Trade.NONE : new Trade(scored | limited, count == 2 ? limited & ~scored : 0);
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
  public void start(Problem problem, Ends from, Ends to) {
    score = Objects.requireNonNull(weights(problem));
    planes = new LimitPlanes(problem, score, potentials.sums());
    Arrays.setAll(limits, at -> at == 0 ? Long.MAX_VALUE : problem.limit(at - 1));
    settled.reset(IntStream.range(1, width).filter(at -> problem.isLimited(at - 1)).toArray());
    moves.start(score, direction == OUT ? from : to, direction == OUT ? to : from);
    nodeCount = 0;
    boundHeads(0);
    // The root is the place of the sources, with a vector of zeros.
    partialCount = 1;
    reserve(1);
    partials[HEAD] = NONE;
    partials[PARENT] = 0;
    Arrays.fill(vectors, 0, width, 0);
    Arrays.fill(least, Problem.UNBOUNDED);
    for (int move = 0; move < moves.count; move++) {
      for (int cost = 0; cost < costCount; cost++) {
        least[cost] = Math.min(least[cost], moves.vectors[move * width + 1 + cost]);
      }
    }
    floor = 0;
    floor =
        IntStream.range(0, moves.count)
            .mapToLong(move -> key(moves.head(move), moves.vectors, move * width))
            .min()
            .orElse(0);
    queue.reset(floor >> SPAN_SHIFT, BUCKETS);
    expand(0, 0, moves.count, -1);
  }

  /** Works out the planes' bounds for the heads of the moves from this one on. */
  private void boundHeads(int firstMove) {
    int count = potentials.nodeCount();
    LimitPlanes bounds = Objects.requireNonNull(planes);
    if (count > nodeCount) {
      waysIn = budget.fit(waysIn, count);
      remaining = budget.fit(remaining, (long) count * bounds.count);
      Arrays.fill(waysIn, nodeCount, count, NONE);
      settled.extendTo(count);
      nodeCount = count;
    }
    for (int move = firstMove; move < moves.count; move++) {
      int node = moves.head(move);
      if (node != TARGET && waysIn[node] == NONE) {
        waysIn[node] = BOUNDED;
        bounds.remaining(potentials, node, remaining, node * bounds.count);
      }
    }
  }

  @Override
  public int next(long[] route) {
    while (!queue.isEmpty()) {
      int partial = queue.pop();
      if (head(partial) != TARGET) {
        follow(partial);
      } else if (by(partial) != COMPLETION || isCompletionReal(parent(partial))) {
        queue.reset(0, 1);
        System.arraycopy(vectors, partial * width + 1, route, 0, costCount);
        return partial;
      } else {
        expand(parent(partial), -1);
      }
    }
    return DONE;
  }

  /** Goes on from a partial route for as long as the best successor is about as good. */
  private void follow(int first) {
    long leeway = key(head(first), vectors, first * width) + (floor >> LEEWAY_SHIFT);
    for (int partial = first; partial != NONE && settle(partial); ) {
      if (completions.isPromising(moves.toGo(head(partial), 0)) && complete(partial)) {
        return;
      }
      partial = expand(partial, leeway);
    }
  }

  /** False if the partial route must be expanded after all. */
  private boolean complete(int parent) {
    if (!completions.complete(vertex(parent), spent(parent))) {
      return true;
    }
    reserve(partialCount + 1L);
    int at = partialCount * width;
    vectors[at] = 0;
    for (int cost = 0; cost < costCount; cost++) {
      vectors[at] += score[cost] * costs[cost];
      vectors[at + 1 + cost] = costs[cost];
    }
    long key = key(TARGET, vectors, at);
    // No route of the changed graph is that good.
    if (key < key(head(parent), vectors, parent * width)) {
      completions.retreat(moves.toGo(head(parent), 0));
      return false;
    }
    queue.push(key, addPartial(TARGET, COMPLETION, parent));
    return true;
  }

  /** False also if the checks since it was completed have made that unlikely. */
  private boolean isCompletionReal(int partial) {
    long toGo = moves.toGo(head(partial), 0);
    if (!completions.isPromising(toGo)) {
      return false;
    }
    boolean real = completions.isUntouched(vertex(partial), spent(partial));
    if (!real) {
      completions.retreat(toGo);
    }
    return real;
  }

  /** Takes a partial route's own costs in hand, and returns them. */
  private long[] spent(int partial) {
    for (int cost = 0; cost < costCount; cost++) {
      costs[cost] = vectors[partial * width + 1 + cost] - moves.toGo(head(partial), cost);
    }
    return costs;
  }

  private int addPartial(int head, int by, int parent) {
    partials[partialCount * PARTIAL + HEAD] = head;
    partials[partialCount * PARTIAL + BY] = by;
    partials[partialCount * PARTIAL + PARENT] = parent;
    return partialCount++;
  }

  /** False if it is beaten. Routes that all came by one move were compared where they last met. */
  private boolean settle(int partial) {
    int node = head(partial);
    int wayIn = waysIn[node];
    int move = by(partial);
    boolean alone = wayIn == BOUNDED || wayIn == move;
    waysIn[node] = alone ? move : SEVERAL;
    return wayIn == move || settled.add(node, vectors, partial * width);
  }

  private int expand(int partial, long leeway) {
    int node = head(partial);
    if (moves.open(node)) {
      boundHeads(moves.first(node));
    }
    return expand(partial, moves.first(node), moves.end(node), leeway);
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
      int head = moves.head(move);
      int at = partialCount * width;
      if (head == cameFrom || !addWithinLimits(parent * width, move * width, at)) {
        continue;
      }
      int partial = addPartial(head, move, parent);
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
      long total = vectors[parent + i] + moves.vectors[move + i];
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
    boolean completed = by(handle) == COMPLETION;
    int last = completed ? completions.farEnd() : step(handle);
    if (completed && direction != OUT) {
      completions.addSteps(trace);
    }
    int partial = parent(handle);
    for (; parent(partial) != 0; partial = parent(partial)) {
      trace.add(~step(partial));
    }
    if (direction != OUT) {
      trace.ends(last, step(partial));
      return;
    }
    trace.reverseFrom(0);
    trace.ends(step(partial), last);
    if (completed) {
      completions.addSteps(trace);
    }
  }

  private int head(int partial) {
    return partials[partial * PARTIAL + HEAD];
  }

  private int vertex(int partial) {
    return potentials.vertex(head(partial));
  }

  private int by(int partial) {
    return partials[partial * PARTIAL + BY];
  }

  private int step(int partial) {
    return moves.step(by(partial));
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
