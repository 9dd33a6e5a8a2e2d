package skyroute.engine.corridor;

import java.util.Arrays;
import org.agrona.collections.IntArrayList;
import org.jspecify.annotations.Nullable;
import skyroute.engine.pareto.Vectors;
import skyroute.engine.query.PackedPath;
import skyroute.engine.query.Problem;
import skyroute.engine.score.Score;

/**
 * What one optimization looks for, and the best route that it has found. It is refilled for each.
 */
final class RouteGoal {
  /** Below this, whole sums that differ give scores that differ, so both order routes alike. */
  private static final double EXACT_IN_A_DOUBLE = 0x1p48;

  final long[] limits;

  /** The costs of the best route, and its steps with the positions of its ends before and after. */
  final long[] best;

  final IntArrayList steps = new IntArrayList();

  /** A score that is a plane; else {@link #curved} is set. */
  final double[] linear;

  @Nullable Score curved;

  /** The costs that decide, one after another, between equal scores. */
  int[] tieOrder = {};

  /** Whether any route within the limits will do for now. */
  boolean wantsAny;

  /** If set, it gets every skyline route that ties for the best score, and maybe others. */
  @Nullable RouteStore ties;

  private final WeightedIndex index;
  private final int costCount;

  /** Whole weights that order routes exactly, if {@link #isWhole}. */
  private final long[] weights;

  private final boolean[] matters;
  private boolean isWhole;
  private double tolerance;
  private boolean found;
  private double cutoff;
  private double bestValue;

  RouteGoal(WeightedIndex index) {
    this.index = index;
    costCount = index.costCount();
    limits = new long[costCount];
    best = new long[costCount];
    weights = new long[costCount];
    linear = new double[costCount + 1];
    matters = new boolean[costCount];
  }

  /**
   * Starts afresh, under a problem's limits. One of the methods that set a score must follow.
   *
   * @param tolerance by what share the answer's score may be above the best
   */
  void reset(Problem problem, int[] tieOrder, double tolerance) {
    for (int cost = 0; cost < costCount; cost++) {
      limits[cost] = problem.limit(cost);
    }
    this.tieOrder = tieOrder;
    this.tolerance = tolerance;
    Arrays.fill(linear, 0);
    Arrays.fill(matters, false);
    curved = null;
    isWhole = false;
    wantsAny = false;
    ties = null;
    found = false;
    cutoff = Double.POSITIVE_INFINITY;
  }

  void minimize(int cost) {
    Arrays.fill(weights, 0);
    weights[cost] = 1;
    minimize(weights);
  }

  /**
   * Minimizes a sum with whole weights. A cost such as toll is the same on countless routes, so the
   * plane also has a weight on the cost that breaks ties, too small to make up one unit on any
   * route.
   */
  void minimize(long[] whole) {
    isWhole = true;
    int used = 0;
    for (int cost = 0; cost < costCount; cost++) {
      weights[cost] = whole[cost];
      linear[cost] = (double) whole[cost];
      used += whole[cost] > 0 ? 1 : 0;
    }
    int tieBreaker = tieOrder[used == 1 && whole[tieOrder[0]] > 0 && costCount > 1 ? 1 : 0];
    linear[tieBreaker] += 1 / (2 * greatestCost(tieBreaker) + 2);
  }

  void minimize(Score score) {
    long[] whole = score.anyWeights();
    if (whole != null && (score.weights() != null || greatestSum(whole) < EXACT_IN_A_DOUBLE)) {
      minimize(whole);
      return;
    }
    curved = score;
    for (int cost = 0; cost < costCount; cost++) {
      matters[cost] = score.dependsOn(cost);
    }
  }

  private double greatestSum(long[] whole) {
    double sum = 0;
    for (int cost = 0; cost < costCount; cost++) {
      sum += (double) whole[cost] * greatestCost(cost);
    }
    return sum;
  }

  /** A best route takes each arc once, and parts of two more at its ends. */
  private double greatestCost(int cost) {
    return 3 * index.labels().total(cost);
  }

  /** Asks for every skyline route, by the compared costs, that is best by some weights. */
  void collect(double[] anyWeights, int[] compared, RouteStore store) {
    System.arraycopy(anyWeights, 0, linear, 0, costCount);
    ties = store;
    for (int cost : compared) {
      matters[cost] = true;
    }
  }

  /** Whether the best route is the lexicographically least, in the index's order of costs. */
  boolean isLexicographic() {
    boolean same = isWhole && ties == null && weights[0] > 0 && tieOrder.length == costCount;
    for (int cost = 1; cost < costCount && same; cost++) {
      same = weights[cost] == 0 && tieOrder[cost] == cost;
    }
    return same;
  }

  boolean isLimited(int cost) {
    return limits[cost] < Problem.UNBOUNDED;
  }

  /** Whether a partial route must be no greater in this cost to make another needless. */
  boolean guards(int cost) {
    return isLimited(cost) || (matters[cost] && !wantsAny);
  }

  /**
   * Of two partial routes at one node, the one with the lower key is ahead whatever follows, as
   * long as it is no greater in the guarded costs. {@link #breakTie} decides between equal keys.
   */
  long key(long[] vectors, int at) {
    if (wantsAny) {
      return 0;
    }
    return isWhole ? wholeSum(vectors, at) : vectors[at + tieOrder[0]];
  }

  private long wholeSum(long[] vectors, int at) {
    long sum = 0;
    for (int cost = 0; cost < costCount; cost++) {
      sum += weights[cost] * vectors[at + cost];
    }
    return sum;
  }

  int breakTie(long[] a, int aAt, long[] b, int bAt) {
    return wantsAny ? 0 : Vectors.compare(a, aAt, b, bAt, tieOrder);
  }

  boolean isFound() {
    return found;
  }

  /** Routes whose plane is above this can be passed over. */
  double cutoff() {
    if (wantsAny) {
      return found ? Double.NEGATIVE_INFINITY : 0;
    }
    return cutoff;
  }

  /** Takes a route if it is the best yet. The caller must then put its steps in {@link #steps}. */
  boolean offer(long[] route) {
    if (!Vectors.dominates(route, 0, limits, 0, costCount) || (found && !beatsBest(route))) {
      return false;
    }
    System.arraycopy(route, 0, best, 0, costCount);
    steps.clear();
    found = true;
    double value = value(route);
    bestValue = value;
    // Half a unit covers the weight that breaks ties.
    double tolerated =
        (isWhole ? (double) wholeSum(route, 0) : value) / (1 + tolerance) + (isWhole ? 0.5 : 0);
    cutoff = Math.min(value, tolerated) + Planes.ROUNDING * Math.abs(value);
    return true;
  }

  /** For a curved score: whether no route that costs at least this could win, even by a tie. */
  boolean rulesOut(long[] corner, double score) {
    return found && score >= bestValue && Vectors.compare(corner, 0, best, 0, tieOrder) >= 0;
  }

  /** Whether two partial routes can tie in the score and differ in the compared costs. */
  boolean hasPlateaus() {
    return !isWhole && !wantsAny;
  }

  private boolean beatsBest(long[] route) {
    int order =
        isWhole
            ? Long.compare(wholeSum(route, 0), wholeSum(best, 0))
            : Double.compare(value(route), bestValue);
    return (order != 0 ? order : Vectors.compare(route, 0, best, 0, tieOrder)) < 0;
  }

  /** Reads a range of steps in the form of {@link #steps}. */
  static void trace(IntArrayList steps, int from, int to, PackedPath path) {
    path.clear();
    path.ends(steps.getInt(from), steps.getInt(to - 1));
    for (int at = from + 1; at < to - 1; at++) {
      path.add(steps.getInt(at));
    }
  }

  static void reverse(IntArrayList steps) {
    for (int i = 0, j = steps.size() - 1; i < j; i++, j--) {
      steps.setInt(i, steps.setInt(j, steps.getInt(i)));
    }
  }

  double value(long[] route) {
    return curved != null ? curved.of(route) : Planes.weigh(linear, route, 0);
  }
}
