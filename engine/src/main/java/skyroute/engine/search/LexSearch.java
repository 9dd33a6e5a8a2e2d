package skyroute.engine.search;

import skyroute.engine.front.Frontiers;
import skyroute.engine.front.Vectors;
import skyroute.engine.query.Effort;
import skyroute.engine.query.Incumbent;
import skyroute.engine.query.MinQueue;
import skyroute.engine.query.Problem;

/**
 * Finds a skyline, or the best route by one cost, by settling labels in lexicographic order. A
 * route is final the moment that it reaches the target.
 *
 * <p>A settled label does not queue all its successors. It keeps a cursor in its node's sorted
 * moves and queues one at a time, so a move is tested late, when more labels can cover it.
 */
public final class LexSearch extends TrailSearch {
  private final Frontiers routes;
  private final MinQueue queue;
  private int[] cursors = new int[0];
  private long firstLimit;
  private boolean bounded;

  public LexSearch(int width, SearchSpace space, Effort effort) {
    super(width, space, effort);
    routes = new Frontiers(effort);
    queue = new MinQueue(effort, this::compareSuccessors);
  }

  @Override
  public void start(Problem problem) {
    this.problem = problem;
    order = problem.order();
    bounded = problem.hasLimits();
    space.start(problem, order, problem.wantsOneRoute() && !bounded);
    Incumbent incumbent = space.incumbent();
    firstLimit = incumbent.isFound() ? incumbent.cost(order[0]) : problem.limit(order[0]);
    settled.reset(laterComparedOrLimited());
    routes.reset(laterCompared());
    trail.clear();
    queue.clear();
    expand(Trail.ROOT, SearchSpace.SOURCE);
  }

  @Override
  public int next(long[] costs) {
    while (!queue.isEmpty()) {
      int parent = queue.pop();
      int move = cursors[parent];
      int head = moves.head(move);
      Vectors.add(trail.vectors(), parent * width, moves.rises(), move * width, vector);
      if (isCovered(head)) {
        advance(parent, move + 1);
        continue;
      }
      int label = trail.add(parent, move, vector);
      if (head == SearchSpace.TARGET) {
        routes.add(0, vector, 0);
        System.arraycopy(vector, 0, costs, 0, width);
        if (problem.wantsOneRoute()) {
          queue.clear();
        } else {
          advance(parent, move + 1);
        }
        return label;
      }
      settled.add(head, vector, 0);
      expand(label, head);
      advance(parent, move + 1);
    }
    return DONE;
  }

  private void expand(int label, int node) {
    effort.countLabels(1);
    space.open(node);
    cursors = effort.fit(cursors, label + 1L);
    advance(label, space.firstMove(node));
  }

  /** Queues the label's first successor from this move on that is not yet covered. */
  private void advance(int label, int from) {
    long[] vectors = trail.vectors();
    if (routes.covers(0, vectors, label * width)) {
      return;
    }
    long[] rises = moves.rises();
    int end = space.endMove(trail.node(label, moves));
    int move = from;
    for (; move < end; move++) {
      Vectors.add(vectors, label * width, rises, move * width, vector);
      if (vector[order[0]] > firstLimit) {
        break;
      }
      if ((!bounded || problem.allows(vector)) && !isCovered(moves.head(move))) {
        cursors[label] = move;
        queue.push(vector[order[0]], label);
        break;
      }
    }
    effort.step(move - from + 4L);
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
