package skyroute.engine.corridor;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import skyroute.engine.pareto.SumMixture;

/**
 * The planes that bound a search, each with the mixture of fixed sums that bounds it in turn. The
 * first is the strongest. A plane that only tests the limits is made so steep that it is far above
 * any score once they are broken, and below every score until then.
 */
final class PlaneSet {
  private static final int MOST_FOR_SCORE = 8;
  private static final int MOST_FOR_LIMITS = 3;
  private static final double STEEP = 1e200;

  /** Above any score that has planes, and below a test of a limit that is broken. */
  static final double ABOVE_ALL = 1e190;

  final double[][] planes;
  int count;

  private final RouteGoal goal;
  private final FixedBounds fixed;
  private final double[][] sums;
  private final int costCount;
  private final SumMixture mixture;
  private final int[][] termSums;
  private final double[][] termShares;
  private final int[] termCounts;

  /** For each fixed sum: how strong a plane it makes, and its share in that plane. */
  private final double[] strengths;

  private final double[] shares;
  private final double[][] candidates;

  PlaneSet(WeightedIndex index, RouteGoal goal, FixedBounds fixed) {
    this.goal = goal;
    this.fixed = fixed;
    sums = index.sums();
    costCount = index.costCount();
    mixture = new SumMixture(sums, costCount);
    int most = 1 + MOST_FOR_SCORE + MOST_FOR_LIMITS;
    planes = new double[most][costCount + 1];
    termSums = new int[most][sums.length + 1];
    termShares = new double[most][sums.length + 1];
    termCounts = new int[most];
    strengths = new double[sums.length];
    shares = new double[sums.length];
    candidates = new double[sums.length][costCount + 1];
  }

  /** Starts with the strongest plane. */
  void start(double[] first) {
    count = 0;
    add(first);
  }

  private void add(double[] plane) {
    mixture.mix(plane, fixed.least);
    Planes.copy(plane, planes[count]);
    termCounts[count] = 0;
    for (int term = 0; term < mixture.size(); term++) {
      addTerm(mixture.sums[term], mixture.shares[term]);
    }
    count++;
  }

  /** Writes a plane for a fixed sum. */
  interface Source {
    void write(int sum, double[] plane);
  }

  /** For any score, adds the strongest of the planes that a source gives for the fixed sums. */
  void addStrongest(Source source) {
    for (int sum = 0; sum < sums.length; sum++) {
      double[] plane = candidates[sum];
      strengths[sum] = Double.NEGATIVE_INFINITY;
      if (sum >= costCount) {
        source.write(sum, plane);
        strengths[sum] = mixture.mix(plane, fixed.least) + Planes.constant(plane);
      }
    }
    for (int i = 0, sum = takeStrongest(); i < MOST_FOR_SCORE && sum >= 0; sum = takeStrongest()) {
      double[] plane = candidates[sum];
      if (Arrays.stream(planes, 0, count).noneMatch(other -> isNear(plane, other))) {
        add(plane);
        i++;
      }
    }
  }

  private boolean isNear(double[] plane, double[] other) {
    return IntStream.range(0, costCount)
        .allMatch(cost -> Math.abs(plane[cost] - other[cost]) <= 0.01 * plane[cost]);
  }

  /** For a score that is a plane, adds the strongest of those that one fixed sum bounds exactly. */
  void addFixedSums() {
    for (int sum = 0; sum < sums.length; sum++) {
      rate(sum);
    }
    for (int i = 0, sum = takeStrongest();
        i < MOST_FOR_SCORE && sum >= 0;
        i++, sum = takeStrongest()) {
      if (strength(sum, shares[sum]) < bound(0) - Planes.ROUNDING * Math.abs(bound(0))
          || termCounts[0] > 1) {
        addScorePlane(sum, shares[sum]);
      }
    }
  }

  /** Adds tests of the limits by the fixed sums that leave least room. */
  void addLimitTests() {
    for (int sum = 0; sum < sums.length; sum++) {
      double most = Planes.weigh(sums[sum], goal.limits, 0);
      boolean limited = sum >= costCount;
      for (int cost = 0; cost < costCount; cost++) {
        limited &= sums[sum][cost] == 0 || goal.isLimited(cost);
      }
      strengths[sum] = limited ? fixed.least[sum] / (most + 1) : Double.NEGATIVE_INFINITY;
    }
    for (int i = 0, sum = takeStrongest();
        i < MOST_FOR_LIMITS && sum >= 0;
        i++, sum = takeStrongest()) {
      addLimitTest(sum);
    }
  }

  private int takeStrongest() {
    int strongest = 0;
    for (int sum = 1; sum < sums.length; sum++) {
      strongest = strengths[sum] > strengths[strongest] ? sum : strongest;
    }
    boolean any = strengths[strongest] > Double.NEGATIVE_INFINITY;
    strengths[strongest] = Double.NEGATIVE_INFINITY;
    return any ? strongest : -1;
  }

  /**
   * Finds a sum's best share. The weight that it puts on a cost beyond the score's own is a
   * Lagrangian multiplier, so only a limited cost can have any.
   */
  private void rate(int sum) {
    double most = Double.POSITIVE_INFINITY;
    for (int cost = 0; cost < costCount; cost++) {
      if (!goal.isLimited(cost) && sums[sum][cost] > 0) {
        most = Math.min(most, goal.linear[cost] / sums[sum][cost]);
      }
    }
    strengths[sum] = Double.NEGATIVE_INFINITY;
    for (int cost = 0; cost < costCount; cost++) {
      double share = sums[sum][cost] > 0 ? Math.min(most, goal.linear[cost] / sums[sum][cost]) : 0;
      if (share > 0 && strength(sum, share) > strengths[sum]) {
        strengths[sum] = strength(sum, share);
        shares[sum] = share;
      }
    }
  }

  private double strength(int sum, double share) {
    double bound = share * fixed.least[sum];
    for (int cost = 0; cost < costCount; cost++) {
      double left = goal.linear[cost] - share * sums[sum][cost];
      bound +=
          left
              * (double) (left < 0 && goal.isLimited(cost) ? goal.limits[cost] : fixed.ideal[cost]);
    }
    return bound;
  }

  private void addScorePlane(int sum, double share) {
    double[] plane = planes[count];
    termCounts[count] = 0;
    addTerm(sum, share);
    plane[costCount] = 0;
    for (int cost = 0; cost < costCount; cost++) {
      double left = goal.linear[cost] - share * sums[sum][cost];
      plane[cost] = goal.linear[cost];
      if (left < 0 && goal.isLimited(cost)) {
        plane[cost] -= left;
        plane[costCount] += left * (double) goal.limits[cost] * (1 + Planes.ROUNDING);
      } else if (left > Planes.ROUNDING * goal.linear[cost]) {
        addTerm(cost, left / sums[cost][cost]);
      }
    }
    count++;
  }

  private void addLimitTest(int sum) {
    for (int cost = 0; cost < costCount; cost++) {
      planes[count][cost] = STEEP * sums[sum][cost];
    }
    // A thousandth of a unit keeps it far below any score where a limit is met exactly.
    planes[count][costCount] =
        -STEEP * (Planes.weigh(sums[sum], goal.limits, 0) * (1 + Planes.ROUNDING) + 1e-3);
    termCounts[count] = 0;
    addTerm(sum, STEEP);
    count++;
  }

  private void addTerm(int sum, double share) {
    termSums[count][termCounts[count]] = sum;
    termShares[count][termCounts[count]++] = share;
  }

  /** A plane's least value over all routes. */
  double bound(int plane) {
    double bound = Planes.constant(planes[plane]);
    for (int term = 0; term < termCounts[plane]; term++) {
      bound += termShares[plane][term] * fixed.least[termSums[plane][term]];
    }
    return bound;
  }

  /** A bound on a plane, from a row of the fixed sums. */
  double value(int plane, int[] rows, int at) {
    double bound = Planes.constant(planes[plane]);
    for (int term = 0; term < termCounts[plane]; term++) {
      bound += termShares[plane][term] * rows[at + termSums[plane][term]];
    }
    return bound;
  }

  /** The single costs, and the other sums that bound the first so many planes. */
  int[] sumsOf(int planeCount) {
    BitSet used = new BitSet(sums.length);
    used.set(0, costCount);
    for (int plane = 0; plane < planeCount; plane++) {
      for (int term = 0; term < termCounts[plane]; term++) {
        used.set(termSums[plane][term]);
      }
    }
    int[] list = new int[used.cardinality()];
    for (int i = 0, sum = -1; i < list.length; i++) {
      sum = used.nextSetBit(sum + 1);
      list[i] = sum;
    }
    return list;
  }
}
