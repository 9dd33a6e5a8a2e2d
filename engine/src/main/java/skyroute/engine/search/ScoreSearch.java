package skyroute.engine.search;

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
 * is then enough, and the search takes polynomial time.
 */
public final class ScoreSearch extends TrailSearch {
  private final MinQueue queue;
  private final Incumbent incumbent;
  private final long[] origin;

  public ScoreSearch(int width, SearchSpace space, Effort effort) {
    super(width, space, effort);
    order = Vectors.allCosts(width);
    queue = new MinQueue(effort, this::compareLabels);
    incumbent = space.incumbent();
    origin = new long[width];
  }

  @Override
  public void start(Problem problem) {
    this.problem = problem;
    boolean linear =
        Objects.requireNonNull(problem.score()).weights() != null && !problem.hasLimits();
    space.start(problem, null, false);
    settled.reset(linear ? new int[0] : order);
    trail.clear();
    queue.clear();
    queue.push(0, Trail.ROOT);
  }

  @Override
  public int next(long[] costs) {
    while (!queue.isEmpty()) {
      int label = queue.pop();
      int node = trail.node(label, moves);
      System.arraycopy(trail.vectors(), label * width, origin, 0, width);
      if (node == SearchSpace.TARGET) {
        System.arraycopy(origin, 0, costs, 0, width);
        queue.clear();
        return label;
      }
      effort.step(4);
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
    int move = space.firstMove(node);
    for (int group = space.firstGroup(node); group < space.endGroup(node); group++) {
      int end = moves.groupEnd(group);
      Vectors.add(origin, 0, moves.groupCorners(), group * width, vector);
      effort.step(1);
      if (end == move + 1 || !incumbent.rulesOut(problem, vector)) {
        for (; move < end; move++) {
          offer(label, move);
        }
      }
      move = end;
    }
  }

  private void offer(int parent, int move) {
    effort.step(1);
    Vectors.add(origin, 0, moves.rises(), move * width, vector);
    double bound = problem.objective(vector);
    if (bound <= incumbent.objective() && problem.allows(vector)) {
      if (moves.head(move) == SearchSpace.TARGET) {
        incumbent.offer(problem, vector);
      }
      queue.push(MinQueue.key(bound), trail.add(parent, move, vector));
    }
  }

  private int compareLabels(int a, int b) {
    int byCosts = Vectors.compare(trail.vectors(), a * width, trail.vectors(), b * width, order);
    return byCosts != 0 ? byCosts : Integer.compare(b, a);
  }
}
