package skyroute.engine.search;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import skyroute.engine.front.Frontiers;
import skyroute.engine.front.Vectors;
import skyroute.engine.query.Effort;
import skyroute.engine.query.Incumbent;
import skyroute.engine.query.MinQueue;
import skyroute.engine.query.Problem;

/**
 * Finds a skyline, or the best route by one cost, by settling labels in lexicographic order. That
 * takes the first cost out of every comparison, and makes a route final when it reaches the target.
 *
 * <p>A settled label does not queue all its successors. It keeps a cursor in its node's sorted
 * moves and queues one at a time, so a move is tested late, when more labels can cover it.
 */
public final class LexSearch extends TrailSearch {
  private final Frontiers routes;
  private final Ceilings ceilings;
  private final MinQueue queue;
  private final Incumbent incumbent;
  private int[] cursors = new int[0];
  private int xCost;
  private final long[] limits;
  private @Nullable LoadFilter filter;

  /** With exactly two costs left to compare, these are they, and {@link #ceilings} are kept. */
  private int yCost;

  private int zCost;
  private boolean tabled;

  public LexSearch(int width, SearchSpace space, Effort effort) {
    this(width, space, new Trail(width, effort), effort);
  }

  LexSearch(int width, SearchSpace space, Trail trail, Effort effort) {
    super(width, space, trail, effort);
    routes = new Frontiers(effort);
    ceilings = new Ceilings(effort);
    queue = new MinQueue(effort, this::compareSuccessors);
    incumbent = space.incumbent();
    limits = new long[width];
  }

  @Override
  public void start(Problem problem) {
    order = problem.order();
    space.start(problem, order, problem.wantsOneRoute() && !problem.hasLimits());
    this.problem = problem;
    filter = null;
    Arrays.setAll(limits, problem::limit);
    if (incumbent.isFound()) {
      limits[order[0]] = incumbent.cost(order[0]);
    }
    begin(laterComparedOrLimited(), laterCompared());
  }

  /**
   * Finds the best route by a score in a space that a filter has been prepared for. It goes through
   * the skyline's routes that the incumbent does not rule out.
   *
   * @return the route's last label
   */
  int bestBehind(LoadFilter prepared, Problem scored) {
    problem = scored;
    filter = prepared;
    order = Vectors.allCosts(width);
    prepared.narrow(order);
    Arrays.setAll(limits, cost -> Math.min(scored.limit(cost), prepared.most(cost)));
    int[] later = Arrays.copyOfRange(order, 1, width);
    begin(later, later);
    long[] costs = new long[width];
    int best = DONE;
    double least = Double.POSITIVE_INFINITY;
    // Routes come in the order that breaks ties, so only a lower score displaces an earlier one.
    for (int label = nextRoute(costs); label != DONE; label = nextRoute(costs)) {
      incumbent.offer(scored, costs);
      if (best == DONE || scored.objective(costs) < least) {
        least = scored.objective(costs);
        best = label;
      }
    }
    return best;
  }

  /** Takes the costs by which labels are compared at a node, and routes at the target. */
  private void begin(int[] later, int[] laterAtTarget) {
    xCost = order[0];
    settled.reset(later);
    routes.reset(laterAtTarget);
    tabled = later.length == 2 && space.hasShortcuts();
    if (tabled) {
      long[] spans = space.spans();
      Arrays.setAll(
          spans, c -> Math.max(0, Math.min(spans[c] + spans[c] / 8, limits[c] - space.least(c))));
      int narrow = spans[later[0]] < spans[later[1]] ? 0 : 1;
      zCost = later[narrow];
      yCost = later[1 - narrow];
      ceilings.reset(space.least(zCost), spans[zCost]);
    }
    trail.clear();
    queue.clear();
    expand(Trail.ROOT, SearchSpace.SOURCE);
  }

  @Override
  public int next(long[] costs) {
    int label = nextRoute(costs);
    if (problem.wantsOneRoute()) {
      queue.clear();
    }
    return label;
  }

  private int nextRoute(long[] costs) {
    while (!queue.isEmpty()) {
      int parent = queue.pop();
      int move = cursors[parent];
      int head = moves.head(move);
      Vectors.add(trail.vectors(), parent * width, moves.rises(), move * width, vector);
      boolean covered =
          (tabled && ceilings.covers(head, vector[yCost], vector[zCost])) || isCovered(head);
      int label = covered ? DONE : settle(parent, move, head);
      advance(parent, move + 1);
      if (label != DONE && head == SearchSpace.TARGET) {
        System.arraycopy(trail.vectors(), label * width, costs, 0, width);
        return label;
      }
    }
    return DONE;
  }

  private int settle(int parent, int move, int node) {
    int label = trail.add(parent, move, vector);
    if (tabled) {
      ceilings.add(node, vector[yCost], vector[zCost]);
    }
    if (node == SearchSpace.TARGET) {
      routes.add(0, vector, 0);
    } else {
      settled.add(node, vector, 0);
      expand(label, node);
    }
    return label;
  }

  private void expand(int label, int node) {
    effort.countLabels(1);
    space.open(node);
    if (tabled) {
      ceilings.extendTo(space.nodeCount());
    }
    cursors = effort.fit(cursors, label + 1L);
    advance(label, space.firstMove(node));
  }

  /** Queues the label's first successor from this move on that is not yet ruled out. */
  private void advance(int label, int from) {
    long[] vectors = trail.vectors();
    int at = label * width;
    if (label != Trail.ROOT && isOvertaken(vectors, at)) {
      return;
    }
    int end = space.endMove(trail.node(label, moves));
    int move = from;
    for (; (move = skipCovered(at, move, end)) < end; move++) {
      Vectors.add(vectors, at, moves.rises(), move * width, vector);
      if (vector[xCost] > limits[xCost]) {
        break;
      }
      if (isAllowed(moves.head(move)) && (tabled || !isCovered(moves.head(move)))) {
        cursors[label] = move;
        queue.push(vector[xCost], label);
        break;
      }
    }
    effort.step(move - from + 4L);
  }

  private boolean isAllowed(int head) {
    return filter == null
        ? problem.allows(vector)
        : filter.allows(head, vector) && !incumbent.rulesOut(problem, vector);
  }

  /** Whether a route already covers a settled label, and so all its successors. */
  private boolean isOvertaken(long[] vectors, int at) {
    return tabled
        ? ceilings.covers(SearchSpace.TARGET, vectors[at + yCost], vectors[at + zCost])
        : routes.covers(0, vectors, at);
  }

  /**
   * The hottest loop of a three-cost query: it passes over moves by the ceilings and the limits.
   */
  private int skipCovered(int at, int from, int end) {
    if (!tabled) {
      return from;
    }
    long[] rises = moves.rises();
    long y = trail.vectors()[at + yCost];
    long z = trail.vectors()[at + zCost];
    long yLimit = limits[yCost];
    long zLimit = limits[zCost];
    for (int move = from; move < end; move++) {
      long nextY = y + rises[move * width + yCost];
      long nextZ = z + rises[move * width + zCost];
      boolean overLimit = ((yLimit - nextY) | (zLimit - nextZ)) < 0;
      if (!overLimit && !ceilings.covers(moves.head(move), nextY, nextZ)) {
        return move;
      }
    }
    return end;
  }

  private boolean isCovered(int head) {
    return settled.covers(head, vector, 0) || routes.covers(0, vector, 0);
  }

  /** Of equal successors the newest goes first, so that a plateau is crossed and not flooded. */
  private int compareSuccessors(int a, int b) {
    long[] vectors = trail.vectors();
    long[] rises = moves.rises();
    for (int cost : order) {
      long first = vectors[a * width + cost] + rises[cursors[a] * width + cost];
      long second = vectors[b * width + cost] + rises[cursors[b] * width + cost];
      if (first != second) {
        return Long.compare(first, second);
      }
    }
    return Integer.compare(b, a);
  }
}
