package skyroute.engine.label;

import static skyroute.engine.pareto.WeightedSums.PAIR_SUMS;

import java.util.Arrays;
import skyroute.engine.pareto.Vectors;
import skyroute.engine.pareto.WeightedSums;
import skyroute.engine.query.Problem;
import skyroute.engine.query.QueryBudget;

/**
 * What a two-cost join is looking for. In the plane of the two costs, the routes that could still
 * improve the answer lie below and left of some corner points: one for a limit query, one for each
 * gap of a skyline. This class keeps the six weighted sums of each corner.
 *
 * <p>For a set of routes we know the least value of each sum: six lines, with the whole set above
 * them. That region is the set's polygon. The set can hold a route under a corner only if each of
 * its six least values is at most the corner's, which is the test that skips most sets unread.
 */
abstract class JoinGoal {
  /** More than any route between labelled vertices costs, yet safe to weigh. */
  static final long ENDLESS = 1L << 44;

  /** Ends the probes: the first joins, each of the one pair of sets that is best for a sum. */
  static final int NO_PROBE = -1;

  final WeightedSums weights;
  final QueryBudget budget;
  Problem problem = new Problem(2);
  long xLimit;
  long yLimit;

  /** Whether the answer has improved since the corners were laid. */
  boolean stale;

  private long[] corners = new long[0];
  private int cornerEnd;

  JoinGoal(JoinContext context) {
    weights = context.labelIndex().weights();
    budget = context.budget();
  }

  /** The other of the two costs. */
  static int other(int cost) {
    return 1 - cost;
  }

  void start(Problem problem) {
    this.problem = problem;
    xLimit = Math.min(ENDLESS, problem.limit(0));
    yLimit = Math.min(ENDLESS, problem.limit(1));
  }

  /** Takes the polygon of all routes over the hubs, and returns the sum that matters most. */
  abstract int aim(long[] least);

  /** The sum for the next probe, after this many; or {@link #NO_PROBE}. */
  abstract int nextProbe(int probes);

  /** Joins two skylines that are not empty. */
  abstract void join(int hub, long[] a, int aFrom, int aEnd, long[] b, int bFrom, int bEnd);

  /** Calls {@link #addCorner} for each corner under which a better route could lie. */
  abstract void layCorners();

  final void addCorner(long x, long y) {
    corners = budget.fit(corners, (long) cornerEnd + PAIR_SUMS);
    corners[cornerEnd] = Math.min(x, xLimit);
    corners[cornerEnd + 1] = Math.min(y, yLimit);
    for (int sum = 2; sum < PAIR_SUMS; sum++) {
      corners[cornerEnd + sum] = weights.apply(sum, corners, cornerEnd);
    }
    cornerEnd += PAIR_SUMS;
  }

  /**
   * Writes the most that each weighted sum can be on a route within a polygon that improves the
   * answer.
   *
   * @return false if there can be no such route
   */
  final boolean cap(long[] polygons, int at, long[] caps) {
    if (stale) {
      cornerEnd = 0;
      layCorners();
      stale = false;
    }
    Arrays.fill(caps, -1);
    for (int corner = 0; corner < cornerEnd; corner += PAIR_SUMS) {
      if (Vectors.dominates(polygons, at, corners, corner, PAIR_SUMS)) {
        for (int sum = 0; sum < PAIR_SUMS; sum++) {
          caps[sum] = Math.max(caps[sum], corners[corner + sum]);
        }
      }
    }
    budget.step(cornerEnd / PAIR_SUMS);
    return caps[0] >= 0;
  }

  /** The sum whose side bounds the polygon where the given cost has this value. */
  final int sideAt(long[] polygon, int cost, double value) {
    int side = other(cost);
    double highest = (double) polygon[side];
    for (int sum = 2; sum < PAIR_SUMS; sum++) {
      double other = otherCost(polygon, sum, cost, value);
      if (other > highest) {
        highest = other;
        side = sum;
      }
    }
    return side;
  }

  /** The other cost's value on the line of one side, where the given cost has this value. */
  final double otherCost(long[] polygon, int sum, int cost, double value) {
    return ((double) polygon[sum] - (double) weights.weight(sum, cost) * value)
        / (double) weights.weight(sum, other(cost));
  }
}
