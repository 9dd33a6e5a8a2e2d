package skyroute.tools.input;

import java.math.BigDecimal;
import java.util.Arrays;
import skyroute.engine.Cost;

/** The sizes of a column's numbers, and the decimal places with which a cost can hold them. */
final class NumberRange {
  /** Rounding leaves room for later updates to make an edge this many times the largest. */
  private static final int HEADROOM = 100;

  /** Rounding that nobody asked for leaves this many digits of the median value, if they fit. */
  private static final int LEAST_DIGITS = 3;

  private BigDecimal least = BigDecimal.ZERO;
  private BigDecimal largest = BigDecimal.ZERO;

  // The rest describe only the positive numbers.
  private int decimals;
  private double sum;

  /** How many need 0, 1, 2... decimal places to keep {@link #LEAST_DIGITS}. */
  private final long[] needing = new long[Cost.MAX_DECIMALS + 1];

  void add(BigDecimal value) {
    least = least.min(value);
    largest = largest.max(value);
    if (value.signum() > 0) {
      int exact = value.scale() <= 0 ? 0 : Math.max(0, value.stripTrailingZeros().scale());
      int needed = Math.max(0, value.scale() - value.precision() + LEAST_DIGITS);
      decimals = Math.max(decimals, exact);
      sum += value.doubleValue();
      needing[Math.min(needed, needing.length - 1)]++;
    }
  }

  /** The range of these numbers and some others together. */
  NumberRange and(NumberRange other) {
    NumberRange both = new NumberRange();
    both.least = least.min(other.least);
    both.largest = largest.max(other.largest);
    both.decimals = Math.max(decimals, other.decimals);
    both.sum = sum + other.sum;
    Arrays.setAll(both.needing, i -> needing[i] + other.needing[i]);
    return both;
  }

  boolean hasNegative() {
    return least.signum() < 0;
  }

  boolean isWithin(int magnitude) {
    return largest.max(least.negate()).compareTo(BigDecimal.valueOf(magnitude)) <= 0;
  }

  boolean isFlag() {
    return decimals == 0 && isWithin(1);
  }

  /** The decimal places that hold every number exactly. */
  int exactDecimals() {
    return decimals;
  }

  /** The most decimal places with which the largest number fits an edge; -1 if none. */
  int mostDecimals() {
    int most = Cost.MAX_DECIMALS;
    while (most >= 0 && largest.compareTo(BigDecimal.valueOf(Cost.MAX_SCALED, most)) > 0) {
      most--;
    }
    return most;
  }

  /** The fewest decimal places that leave half of the numbers their leading digits. */
  int leastDecimals() {
    long half = count() / 2;
    int places = needing.length - 1;
    for (long finer = needing[places]; places > 0 && finer <= half; ) {
      finer += needing[--places];
    }
    return Math.min(places, decimals);
  }

  /** The most decimal places with which all the numbers together fit, and so any route does. */
  int decimalsForTotals() {
    double total = Math.max(sum, HEADROOM * largest.doubleValue());
    int places = Math.min(decimals, Cost.MAX_DECIMALS);
    // Rounding adds less than 1 to each number.
    while (places > 0 && total * Math.pow(10, places) + (double) count() > Cost.MAX_SCALED) {
      places--;
    }
    return places;
  }

  private long count() {
    return Arrays.stream(needing).sum();
  }
}
