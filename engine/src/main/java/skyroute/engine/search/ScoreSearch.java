package skyroute.engine.search;

import java.util.Arrays;
import java.util.Objects;
import skyroute.engine.front.Vectors;
import skyroute.engine.query.Effort;
import skyroute.engine.query.Incumbent;
import skyroute.engine.query.MinQueue;
import skyroute.engine.query.Problem;

/**
 * Finds the best route by a score of several costs, settling labels in order of their score's lower
 * bound. The first to reach the target is the answer.
 *
 * <p>With a linear score and no limits, the best route's every prefix is best too. One label a node
 * is then enough, and the search takes polynomial time. For other scores that gives merely a good
 * route. A search that turns out long fetches that one as its incumbent, and hands over to a {@link
 * LexSearch} behind a {@link LoadFilter}.
 */
public final class ScoreSearch extends TrailSearch {
  /** A search that ends within this many labels queued would not repay a filter. */
  private static final int SHORT_SEARCH = 500;

  private static final int TOO_LONG = -2;
  private static final int[] NO_COSTS = {};

  private final MinQueue queue;
  private final Incumbent incumbent;
  private final LoadFilter filter;
  private final LexSearch sweep;
  private final long[] origin;
  private boolean answered;
  private boolean oneLabel;

  /** With one label a node, the key of the best that has been queued at each. */
  private long[] bestKeys = new long[0];

  private int nodeCount;

  public ScoreSearch(int width, SearchSpace space, Effort effort) {
    super(width, space, new Trail(width, effort), effort);
    order = Vectors.allCosts(width);
    queue = new MinQueue(effort, this::compareLabels);
    incumbent = space.incumbent();
    filter = new LoadFilter(width, space, effort);
    sweep = new LexSearch(width, space, trail, effort);
    origin = new long[width];
  }

  @Override
  public void start(Problem problem) {
    this.problem = problem;
    space.start(problem, null, false);
    answered = false;
  }

  @Override
  public int next(long[] costs) {
    int label = answered ? DONE : solve();
    answered = true;
    if (label != DONE) {
      System.arraycopy(trail.vectors(), label * width, costs, 0, width);
    }
    return label;
  }

  private int solve() {
    if (Objects.requireNonNull(problem.score()).weights() != null && !problem.hasLimits()) {
      return search(true, Integer.MAX_VALUE);
    }
    int label = search(false, space.isFiltering() ? SHORT_SEARCH : Integer.MAX_VALUE);
    if (label != TOO_LONG) {
      return label;
    }
    search(true, Integer.MAX_VALUE);
    if (!incumbent.isFound()) {
      return search(false, Integer.MAX_VALUE);
    }
    filter.prepare(problem);
    return sweep.bestBehind(filter, problem);
  }

  private int search(boolean oneLabelANode, int mostLabels) {
    oneLabel = oneLabelANode;
    settled.reset(oneLabel ? NO_COSTS : order);
    nodeCount = 0;
    trail.clear();
    queue.clear();
    queue.push(0, Trail.ROOT);
    while (!queue.isEmpty()) {
      int label = queue.pop();
      int node = trail.node(label, moves);
      if (node == SearchSpace.TARGET) {
        return label;
      }
      if (trail.count() > mostLabels) {
        return TOO_LONG;
      }
      effort.step(4);
      System.arraycopy(trail.vectors(), label * width, origin, 0, width);
      if (!settled.covers(node, origin, 0)) {
        settled.add(node, origin, 0);
        expand(label, node);
      }
    }
    return DONE;
  }

  /** A group whose contour point is ruled out is passed over whole. */
  private void expand(int label, int node) {
    effort.countLabels(1);
    space.open(node);
    if (oneLabel) {
      bestKeys = effort.fit(bestKeys, space.nodeCount());
      Arrays.fill(bestKeys, nodeCount, space.nodeCount(), Long.MAX_VALUE);
      nodeCount = space.nodeCount();
    }
    int move = space.firstMove(node);
    effort.step(space.endMove(node) - move);
    for (int group = space.firstGroup(node); group < space.endGroup(node); group++) {
      int end = moves.groupEnd(group);
      int head = moves.head(move);
      if (allowsGroup(group, head, end - move)) {
        for (; move < end; move++) {
          offer(label, move, head);
        }
      }
      move = end;
    }
  }

  private boolean allowsGroup(int group, int head, int size) {
    Vectors.add(origin, 0, moves.groupCorners(), group * width, vector);
    return size == 1 || keyAt(head) != Long.MAX_VALUE;
  }

  private void offer(int parent, int move, int head) {
    Vectors.add(origin, 0, moves.rises(), move * width, vector);
    long key = keyAt(head);
    if (key != Long.MAX_VALUE) {
      if (oneLabel) {
        bestKeys[head] = key;
      }
      if (head == SearchSpace.TARGET) {
        incumbent.offer(problem, vector);
      }
      queue.push(key, trail.add(parent, move, vector));
    }
  }

  /** The key of the vector in hand at a node, or the greatest long if it is not worth queueing. */
  private long keyAt(int node) {
    if (!problem.allows(vector) || (oneLabel && settled.covers(node, vector, 0))) {
      return Long.MAX_VALUE;
    }
    double bound = problem.objective(vector);
    long key = MinQueue.key(bound);
    return bound > incumbent.objective() || (oneLabel && key > bestKeys[node])
        ? Long.MAX_VALUE
        : key;
  }

  private int compareLabels(int a, int b) {
    int byCosts = Vectors.compare(trail.vectors(), a * width, trail.vectors(), b * width, order);
    return byCosts != 0 ? byCosts : Integer.compare(b, a);
  }
}
