package skyroute.engine.pareto;

import java.util.Arrays;
import skyroute.engine.collection.Simplex;

/**
 * Bounds any weighted sum by a few fixed ones. If {@code w >= a1*w1 + a2*w2 + ...} in every cost
 * and no share {@code a} is negative, then the least sum by w is at least {@code a1} times the
 * least by w1, plus {@code a2} times the least by w2, and so on. This finds the shares that make
 * that largest.
 */
public final class SumMixture {
  /** A remainder below this share of a weight is rounding, and not worth a term. */
  private static final double NEGLIGIBLE = 1e-13;

  private static final double TIE_BREAKING = 1e-5;

  private final double[][] fixed;
  private final Simplex simplex = new Simplex();
  private final int[] usable;
  private final double[] mostShares;
  private final double[] allShares;
  private final double[] used;
  private final double[] priceUnits;

  /** The terms of the last mixture: which fixed sums, and their shares. */
  public final int[] sums;

  public final double[] shares;
  private int size;

  /** Takes the weights of each fixed sum. The first ones must weigh one cost each, in order. */
  public SumMixture(double[][] fixed, int costCount) {
    this.fixed = fixed;
    usable = new int[fixed.length];
    mostShares = new double[fixed.length];
    allShares = new double[fixed.length];
    used = new double[costCount];
    priceUnits = new double[used.length];
    sums = new int[fixed.length];
    shares = new double[fixed.length];
  }

  public int size() {
    return size;
  }

  /** Mixes for some weights, given the least value of each fixed sum, and returns the bound. */
  public double mix(double[] weights, double[] least) {
    Arrays.fill(allShares, 0);
    if (!isOneCost(weights, least)) {
      solve(weights, least);
    }
    fitUnder(weights);
    double bound = 0;
    size = 0;
    for (int sum = 0; sum < fixed.length; sum++) {
      if (allShares[sum] > 0) {
        sums[size] = sum;
        shares[size++] = allShares[sum];
        bound += allShares[sum] * least[sum];
      }
    }
    return bound;
  }

  /**
   * After a mixture: one cost of a vector that obeys every fixed bound, and whose sum is the bound.
   * Weights that are nearly all on one cost need no linear program, and leave the earlier vector.
   */
  public double tightCost(int cost) {
    return simplex.price(cost) * priceUnits[cost];
  }

  /** Whether the other costs only break one cost's ties, so that no mixed sum would help. */
  private boolean isOneCost(double[] weights, double[] least) {
    double total = 0;
    double greatest = 0;
    for (int cost = 0; cost < used.length; cost++) {
      double part = weights[cost] * least[cost] / fixed[cost][cost];
      total += part;
      greatest = Math.max(greatest, part);
    }
    return total - greatest < TIE_BREAKING * total;
  }

  /** Each variable is a share over the most that it could be alone, so all lie between 0 and 1. */
  private void solve(double[] weights, double[] least) {
    int count = 0;
    double mostGain = 0;
    for (int sum = 0; sum < fixed.length; sum++) {
      double most = Double.POSITIVE_INFINITY;
      for (int cost = 0; cost < used.length; cost++) {
        if (weights[cost] < most * fixed[sum][cost]) {
          most = weights[cost] / fixed[sum][cost];
        }
      }
      if (most * least[sum] > 0) {
        usable[count] = sum;
        mostShares[count++] = most;
        mostGain = Math.max(mostGain, most * least[sum]);
      }
    }
    simplex.reset(used.length, count);
    for (int i = 0; i < count; i++) {
      simplex.setGain(i, mostShares[i] * least[usable[i]] / mostGain);
    }
    for (int cost = 0; cost < used.length; cost++) {
      simplex.setLimit(cost, 1);
      priceUnits[cost] = weights[cost] > 0 ? mostGain / weights[cost] : 0;
      for (int i = 0; i < count && weights[cost] > 0; i++) {
        simplex.setCoefficient(cost, i, mostShares[i] * fixed[usable[i]][cost] / weights[cost]);
      }
    }
    simplex.maximize();
    for (int i = 0; i < count; i++) {
      allShares[usable[i]] = mostShares[i] * simplex.value(i);
    }
  }

  /**
   * Makes the shares valid whatever the simplex did, and gives what is left to the single costs.
   */
  private void fitUnder(double[] weights) {
    double factor = 1;
    for (int cost = 0; cost < used.length; cost++) {
      used[cost] = 0;
      for (int sum = 0; sum < fixed.length; sum++) {
        used[cost] += allShares[sum] * fixed[sum][cost];
      }
      if (used[cost] * factor > weights[cost]) {
        factor = weights[cost] / used[cost];
      }
    }
    for (int sum = 0; sum < fixed.length; sum++) {
      allShares[sum] *= factor;
    }
    for (int cost = 0; cost < used.length; cost++) {
      double left = weights[cost] - factor * used[cost];
      if (left > NEGLIGIBLE * weights[cost]) {
        allShares[cost] += left / fixed[cost][cost];
      }
    }
  }
}
