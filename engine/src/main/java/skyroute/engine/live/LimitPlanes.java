package skyroute.engine.live;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import skyroute.engine.customize.SumPotentials;
import skyroute.engine.customize.Sums;
import skyroute.engine.query.Problem;

/**
 * Lagrangian bounds on a weighted score, for the routes within a problem's limits.
 *
 * <p>The score is any multiple of a mixed sum, plus what that leaves of each cost's weight. Where
 * it leaves something, the cost is at least its own minimum. Where it takes too much, the cost is
 * at most its limit. Each such split is one <i>plane</i>, and a partial route's bound is the
 * greatest.
 */
final class LimitPlanes {
  /** A share that covers the rounding of doubles. */
  private static final double ROUNDING = 1e-12;

  final int count;

  private final int costCount;
  private final int[] limited;

  // For each plane: its mixed sum, the multiple of that, and what that leaves of each cost.
  private final int[] mixedSums;
  private final double[] multiples;
  private final double[] leftOver;

  /**
   * For each plane: what it takes too much of each limited cost, and of all the limits together.
   */
  private final double[] multipliers;

  private final double[] allowances;

  private record Split(int sum, double multiple) {}

  LimitPlanes(Problem problem, long[] score, Sums sums) {
    costCount = score.length;
    limited = IntStream.range(0, costCount).filter(problem::isLimited).toArray();
    List<Split> splits = new ArrayList<>(List.of(new Split(0, 0)));
    for (int sum = costCount; sum < sums.count(); sum++) {
      for (int cost = 0; cost < costCount; cost++) {
        if (score[cost] > 0
            && sums.weight(sum, cost) > 0
            && mayUseUp(problem, score, sums, sum, cost)) {
          splits.add(new Split(sum, (double) score[cost] / (double) sums.weight(sum, cost)));
        }
      }
    }
    count = splits.size();
    mixedSums = splits.stream().mapToInt(Split::sum).toArray();
    multiples = splits.stream().mapToDouble(Split::multiple).toArray();
    leftOver = new double[count * costCount];
    multipliers = new double[count * limited.length];
    allowances = new double[count];
    for (int plane = 0, at = 0; plane < count; plane++) {
      for (int cost = 0; cost < costCount; cost++) {
        double rest =
            (double) score[cost] - multiples[plane] * (double) sums.weight(mixedSums[plane], cost);
        leftOver[plane * costCount + cost] = Math.max(0, rest);
        if (problem.isLimited(cost)) {
          multipliers[at] = Math.max(0, -rest);
          allowances[plane] += multipliers[at++] * (double) problem.limit(cost) * (1 + ROUNDING);
        }
      }
    }
  }

  /** Whether the multiple that uses up one cost's weight takes too much only of limited costs. */
  private static boolean mayUseUp(Problem problem, long[] score, Sums sums, int sum, int used) {
    for (int cost = 0; cost < score.length; cost++) {
      double taken = (double) score[used] * (double) sums.weight(sum, cost);
      if (!problem.isLimited(cost)
          && taken > (double) score[cost] * (double) sums.weight(sum, used)) {
        return false;
      }
    }
    return true;
  }

  /** Writes each plane's least value from a node to the target, less its allowance. */
  void remaining(SumPotentials potentials, int node, double[] values, int at) {
    for (int plane = 0; plane < count; plane++) {
      double value = multiples[plane] * (double) potentials.least(node, mixedSums[plane]);
      for (int cost = 0; cost < costCount; cost++) {
        value += leftOver[plane * costCount + cost] * (double) potentials.least(node, cost);
      }
      for (int i = 0; i < limited.length; i++) {
        // A partial route's costs come with these minima, which the plane has counted already.
        value -=
            multipliers[plane * limited.length + i] * (double) potentials.least(node, limited[i]);
      }
      values[at + plane] = value * (1 - ROUNDING) - allowances[plane];
    }
  }

  /**
   * The least that the score can still grow within the limits, after some costs. Each of those
   * includes the least that remains of it.
   *
   * @param remaining what {@link #remaining} wrote for the node
   */
  long rest(long[] costs, int costsAt, double[] remaining, int at) {
    double most = 0;
    if (limited.length == 1) {
      double used = (double) costs[costsAt + limited[0]];
      for (int plane = 0; plane < count; plane++) {
        most = Math.max(most, remaining[at + plane] + multipliers[plane] * used);
      }
    } else {
      for (int plane = 0, next = 0; plane < count; plane++) {
        double value = remaining[at + plane];
        for (int cost : limited) {
          value += multipliers[next++] * (double) costs[costsAt + cost];
        }
        most = Math.max(most, value);
      }
    }
    return (long) Math.ceil(most);
  }
}
