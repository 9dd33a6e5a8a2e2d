package skyroute.engine.query;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import skyroute.engine.SkyrouteException;
import skyroute.engine.score.Score;

/**
 * A query in a solver's terms: the best route by a score, or the skyline over some costs, within
 * limits. It is refilled for each query.
 */
public final class Problem {
  /** The limit of a cost that has none, and the distance to a vertex that cannot be reached. */
  public static final long UNBOUNDED = 1L << 61;

  private final int costCount;
  private final long[] limits;
  private final int[][] single;
  private @Nullable Score score;
  private int[] compared;
  private double epsilon;
  private double tolerance;
  private int mostRoutes;
  private boolean papersSearch;
  private boolean contours = true;
  private boolean vertexFilter = true;

  public Problem(int costCount) {
    this.costCount = costCount;
    limits = new long[costCount];
    single = new int[costCount][];
    Arrays.setAll(single, cost -> new int[] {cost});
    compared = single[0];
    clearLimits();
  }

  public void clearLimits() {
    Arrays.fill(limits, UNBOUNDED);
  }

  /** Adds a limit; the tighter one holds. */
  public void limit(int cost, long scaled) {
    limits[cost] = Math.min(limits[cost], scaled);
  }

  /** Asks for the best route by a score. */
  public void minimize(Score score) {
    minimize(score, 0);
  }

  /** The same, but content with a route whose score is within a share of the best. */
  public void minimize(Score score, double share) {
    minimize(Math.max(0, score.soleCost()));
    this.score = score.soleCost() < 0 ? score : null;
    // A solver may see only a cost or a sum that orders routes as the score does. A share of
    // that is no share of a score such as time^2 or time - 60.
    tolerance =
        share > 0 && (score.isWeightedSum() || (this.score != null && score.weights() == null))
            ? share
            : 0;
  }

  /** Asks for the best route by one cost, which is the skyline over that cost. */
  public void minimize(int cost) {
    skyline(single[cost], 0);
  }

  /** Asks for the skyline over some costs, given in ascending order. */
  public void skyline(int[] costs, double epsilon) {
    compared = costs;
    tolerance = 0;
    mostRoutes = 0;
    score = null;
    this.epsilon = costs.length > 1 ? epsilon : 0;
  }

  /** For a skyline: says that only so many routes will be kept, so a solver need not find all. */
  public void keepAtMost(int routes) {
    mostRoutes = routes;
  }

  /** 0 if all routes are wanted. */
  public int mostRoutes() {
    return mostRoutes;
  }

  /** Whether the query named a technique, which only the partition paper's own search has. */
  public boolean wantsPapersSearch() {
    return papersSearch;
  }

  public void techniques(boolean named, boolean contours, boolean vertexFilter) {
    papersSearch = named;
    this.contours = contours;
    this.vertexFilter = vertexFilter;
  }

  public int costCount() {
    return costCount;
  }

  public long limit(int cost) {
    return limits[cost];
  }

  public boolean isLimited(int cost) {
    return limits[cost] < UNBOUNDED;
  }

  public boolean hasLimits() {
    for (long limit : limits) {
      if (limit < UNBOUNDED) {
        return true;
      }
    }
    return false;
  }

  public boolean allows(long[] costs) {
    for (int cost = 0; cost < limits.length; cost++) {
      if (costs[cost] > limits[cost]) {
        return false;
      }
    }
    return true;
  }

  /** The score, if it depends on several costs; else routes are ranked by {@link #compared}. */
  public @Nullable Score score() {
    return score;
  }

  /** The costs by which routes are compared, ascending. Do not change the array. */
  public int[] compared() {
    return compared;
  }

  /** Whether the answer is one route. */
  public boolean wantsOneRoute() {
    return compared.length == 1;
  }

  /** For a problem that wants one route: a value that orders routes as their scores do. */
  public double objective(long[] costs) {
    return score == null ? (double) costs[compared[0]] : score.of(costs);
  }

  /** The order in which costs break ties: the compared ones, then the others. */
  public int[] order() {
    int[] order = Arrays.copyOf(compared, costCount);
    for (int cost = 0, next = compared.length; cost < costCount; cost++) {
      if (Arrays.binarySearch(compared, cost) < 0) {
        order[next++] = cost;
      }
    }
    return order;
  }

  /** For the best route: by what share its score may be above the least. A solver may ignore it. */
  public double tolerance() {
    return tolerance;
  }

  /** For a skyline: the share of each cost within which every route must be matched. */
  public double epsilon() {
    return epsilon;
  }

  /**
   * Whether a route of the answer need not be a best one, and so may have been found with cycles.
   */
  public boolean isApproximate() {
    return epsilon > 0 || tolerance > 0;
  }

  /** The score of the best route. It fails if that has overflowed, as then all routes tie. */
  public static double finite(double score) {
    if (Double.isInfinite(score)) {
      throw SkyrouteException.invalid(
          "the score is too large for a double on every route; scale its costs down, as in"
              + " exp(time / 1000)");
    }
    return score;
  }

  public boolean usesContours() {
    return contours;
  }

  public boolean usesVertexFilter() {
    return vertexFilter;
  }
}
