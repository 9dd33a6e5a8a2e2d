package skyroute.engine.customize;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import skyroute.format.Graph;

/**
 * The weighted sums of one metric. The first are the costs themselves, in their order. The others
 * mix the costs that a query trades against each other. It is immutable.
 */
public final class Sums {
  /** For two costs: how much more the second counts than the first, in each mixture. */
  private static final double[] PAIR_SHARES = {0.2, 0.6, 1 / 0.6, 5};

  /**
   * The same for a cost that is only limited. Most of its span lies where the skyline is flat, so
   * most limits on it have small multipliers.
   */
  private static final double[] LIMIT_SHARES = {0.1, 0.3, 0.8, 2.5};

  /** For more costs: how much more one counts than each of the others. */
  private static final double LEADING_SHARE = 4;

  /** The least weight of a mixture, which is what keeps the others close to their shares. */
  private static final double LEAST_WEIGHT = 2;

  private static final long MOST_WEIGHT = 1 << 20;

  private final long[][] weights;

  /** Takes each cost's total over the graph, which stands for its scale. */
  Sums(Trade trade, double[] totals) {
    List<long[]> sums = new ArrayList<>();
    for (int cost = 0; cost < totals.length; cost++) {
      sums.add(new long[totals.length]);
      sums.get(cost)[cost] = 1;
    }
    int[] costs =
        IntStream.range(0, totals.length).filter(c -> (trade.mixed() >> c & 1) != 0).toArray();
    if (costs.length == 2) {
      int second = trade.unscored() == 1 << costs[0] ? costs[0] : costs[1];
      for (double share : trade.unscored() == 0 ? PAIR_SHARES : LIMIT_SHARES) {
        sums.add(mixture(costs, second, share, totals));
      }
    } else if (costs.length > 2) {
      sums.add(mixture(costs, costs[0], 1, totals));
      for (int cost : costs) {
        sums.add(mixture(costs, cost, LEADING_SHARE, totals));
      }
    }
    weights = sums.toArray(long[][]::new);
  }

  private static long[] mixture(int[] costs, int leader, double share, double[] totals) {
    double[] exact = new double[totals.length];
    for (int cost : costs) {
      exact[cost] = (cost == leader ? share : 1) / Math.max(1, totals[cost]);
    }
    double least = Arrays.stream(exact).filter(weight -> weight > 0).min().orElseThrow();
    return Arrays.stream(exact)
        .mapToLong(weight -> Math.min(MOST_WEIGHT, Math.round(LEAST_WEIGHT * weight / least)))
        .toArray();
  }

  public int count() {
    return weights.length;
  }

  public long weight(int sum, int cost) {
    return weights[sum][cost];
  }

  /** One sum of some costs. */
  long of(int sum, long[] costs) {
    long total = 0;
    for (int cost = 0; cost < costs.length; cost++) {
      total += weights[sum][cost] * costs[cost];
    }
    return total;
  }

  static double[] totals(Graph graph) {
    double[] totals = new double[graph.costCount()];
    for (int slot = 0; slot < graph.slotCount(); slot++) {
      for (int cost = 0; cost < totals.length; cost++) {
        totals[cost] += (double) graph.cost(slot, cost);
      }
    }
    return totals;
  }
}
