package skyroute.engine.build;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import skyroute.engine.pareto.SumMixture;
import skyroute.engine.pareto.Vectors;

/**
 * Chooses the fixed sums of the weighted labels for one network. It starts with the single costs.
 * Of many seeded random weights, it then keeps adding the one that most improves the bounds on the
 * others, on a sample of shortcuts. So costs that nearly agree get few sums, and opposed ones many.
 */
final class SumSelection {
  private static final int CANDIDATES = 600;

  /** Candidates weigh a cost up to e to this power times more, or less, than its rate suggests. */
  private static final double LOG_RANGE = 1.5;

  /**
   * This share of the candidates weighs every cost. The others weigh two or three, as few limits
   * bind at once.
   */
  private static final double SHARE_WITH_ALL = 0.5;

  /** At least this share weighs the first cost, which is what a query minimizes by default. */
  private static final double SHARE_WITH_FIRST = 0.7;

  /** A candidate's gap counts as at least this share of its spread. */
  private static final double LEAST_GAP = 1e-3;

  private final List<long[]> sample;
  private final int costCount;

  /** For each cost, summed over the sample: its minimum, and how much the entries differ in it. */
  private final double[] minima;

  private final double[] spreads;

  /** For each pair of costs, their {@link #rate}. */
  private final double[][] rates;

  /** Takes skylines that are not empty. */
  SumSelection(List<long[]> sample, int costCount) {
    this.sample = sample;
    this.costCount = costCount;
    minima = new double[costCount];
    spreads = new double[costCount];
    Arrays.fill(spreads, 1);
    rates = new double[costCount][costCount];
    for (int cost = 0; cost < costCount; cost++) {
      for (long[] set : sample) {
        long least = set[best(set, cost, cost) + cost];
        long most = least;
        for (int at = cost; at < set.length; at += costCount) {
          most = Math.max(most, set[at]);
        }
        minima[cost] += (double) least;
        spreads[cost] += (double) (most - least);
      }
      for (int other = 0; other <= cost; other++) {
        rates[cost][other] = rate(cost, other);
        rates[other][cost] = 1 / rates[cost][other];
      }
    }
  }

  /**
   * How much of one cost it takes to save a unit of another, between the entries that are best in
   * each. Spreads would misjudge a rare cost such as toll, which varies on few shortcuts.
   */
  private double rate(int paid, int saved) {
    double payment = 1;
    double saving = 1;
    for (long[] set : sample) {
      int before = best(set, paid, saved);
      int after = best(set, saved, paid);
      payment += (double) (set[after + paid] - set[before + paid]);
      saving += (double) (set[before + saved] - set[after + saved]);
    }
    return payment / saving;
  }

  /** The position of the entry that is least in one cost, and then in another. */
  private int best(long[] set, int cost, int tieBreaker) {
    int[] order = {cost, tieBreaker};
    int best = 0;
    for (int at = costCount; at < set.length; at += costCount) {
      best = Vectors.compare(set, at, set, best, order) < 0 ? at : best;
    }
    return best;
  }

  /** The weights of {@code count} sums, at least one for each cost. */
  double[][] choose(int count) {
    List<double[]> chosen = new ArrayList<>();
    for (int cost = 0; cost < costCount; cost++) {
      chosen.add(new double[costCount]);
      chosen.get(cost)[cost] = 1;
    }
    Random random = new Random(costCount);
    // A small graph gets few, since weighing them takes the square of their number.
    double[][] candidates =
        new double[count > costCount ? Math.min(CANDIDATES, count + sample.size() / 4) : 0][];
    Arrays.setAll(candidates, i -> candidate(random));
    double[] values = Arrays.stream(candidates).mapToDouble(this::typical).toArray();
    double[] chosenValues = new double[count];
    Arrays.setAll(chosenValues, sum -> sum < costCount ? typical(chosen.get(sum)) : 0);
    while (chosen.size() < count) {
      int best = mostHelpful(candidates, values, chosen, chosenValues);
      chosenValues[chosen.size()] = values[best];
      chosen.add(candidates[best].clone());
    }
    return chosen.toArray(double[][]::new);
  }

  /**
   * The candidate that would raise the bounds on all candidates most. Each bound is reached at some
   * cost vector that the chosen sums fail to rule out. A new sum raises it by about the amount by
   * which it does rule that vector out, times the share that it can have in the mixture.
   */
  private int mostHelpful(
      double[][] candidates, double[] values, List<double[]> chosen, double[] chosenValues) {
    SumMixture mixture = new SumMixture(chosen.toArray(double[][]::new), costCount);
    double[] gains = new double[candidates.length];
    double[] loophole = new double[costCount];
    for (int target = 0; target < candidates.length; target++) {
      double[] weights = candidates[target];
      double gap = values[target] - mixture.mix(weights, chosenValues);
      Arrays.setAll(loophole, cost -> mixture.tightCost(cost));
      for (int i = 0; i < candidates.length && gap > 0; i++) {
        double share = Double.POSITIVE_INFINITY;
        double excess = values[i];
        for (int cost = 0; cost < costCount; cost++) {
          excess -= candidates[i][cost] * loophole[cost];
          if (weights[cost] < share * candidates[i][cost]) {
            share = weights[cost] / candidates[i][cost];
          }
        }
        gains[i] += gap * Math.max(0, Math.min(gap, share * excess));
      }
    }
    return IntStream.range(0, gains.length)
        .reduce((a, b) -> gains[b] > gains[a] ? b : a)
        .orElseThrow();
  }

  /** Weights on two or more costs, at about the rates at which routes trade them. */
  private double[] candidate(Random random) {
    double[] weights = new double[costCount];
    int count =
        random.nextDouble() < SHARE_WITH_ALL
            ? costCount
            : Math.min(costCount, 2 + random.nextInt(2));
    int first = random.nextDouble() < SHARE_WITH_FIRST ? 0 : random.nextInt(costCount);
    for (int cost = first; count > 0; cost = random.nextInt(costCount)) {
      if (weights[cost] == 0) {
        weights[cost] =
            rates[first][cost] * StrictMath.exp(LOG_RANGE * (2 * random.nextDouble() - 1));
        count--;
      }
    }
    double size = size(weights);
    Arrays.setAll(weights, cost -> weights[cost] / size);
    return weights;
  }

  /**
   * What makes the gains of different weights comparable. Their spread alone would neglect a small
   * weight beside a large one, as on a loose limit. The gap that the single costs leave would alone
   * favour costs that nearly agree. So it is the geometric mean of the two.
   */
  private double size(double[] weights) {
    double spread = 0;
    double gap = typical(weights);
    for (int cost = 0; cost < costCount; cost++) {
      spread += weights[cost] * spreads[cost];
      gap -= weights[cost] * minima[cost];
    }
    return Math.sqrt(spread * Math.max(gap, LEAST_GAP * spread));
  }

  /** The sum over the sample of each shortcut's least weighted sum. */
  double typical(double[] weights) {
    return sample.stream().mapToDouble(set -> least(set, weights)).sum();
  }

  /** The least weighted sum of a skyline; infinite if it is empty. */
  static double least(long[] set, double[] weights) {
    double least = Double.POSITIVE_INFINITY;
    for (int at = 0; at < set.length; at += weights.length) {
      double sum = 0;
      for (int cost = 0; cost < weights.length; cost++) {
        sum += weights[cost] * (double) set[at + cost];
      }
      least = sum < least ? sum : least;
    }
    return least;
  }
}
