package skyroute.engine.score;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import skyroute.engine.Cost;

/** An exact constant plus an exact non-negative multiple of each scaled cost. */
final class Linear implements Term {
  private final Fraction[] slopes;
  private final Fraction intercept;

  private Linear(Fraction[] slopes, Fraction intercept) {
    this.slopes = slopes;
    this.intercept = intercept;
  }

  static Linear ofConstant(Fraction value, int costCount) {
    Fraction[] slopes = new Fraction[costCount];
    Arrays.fill(slopes, Fraction.ZERO);
    return new Linear(slopes, value);
  }

  /** One cost in the user's units. */
  static Linear ofCost(int cost, List<Cost> costs) {
    Linear term = ofConstant(Fraction.ZERO, costs.size());
    term.slopes[cost] = Fraction.of(BigDecimal.valueOf(1, costs.get(cost).decimals()));
    return term;
  }

  Linear plus(Linear other) {
    Fraction[] sums = new Fraction[slopes.length];
    Arrays.setAll(sums, cost -> slopes[cost].plus(other.slopes[cost]));
    return new Linear(sums, intercept.plus(other.intercept));
  }

  @Override
  public Term scaled(Fraction factor, Fraction offset) {
    Fraction[] products = new Fraction[slopes.length];
    Arrays.setAll(products, cost -> slopes[cost].times(factor));
    return new Linear(products, intercept.times(factor).plus(offset));
  }

  @Override
  public @Nullable Fraction constant() {
    return costsUsed() == 0 ? intercept : null;
  }

  @Override
  public int soleCost() {
    int used = costsUsed();
    return Integer.bitCount(used) == 1 ? Integer.numberOfTrailingZeros(used) : -1;
  }

  private int costsUsed() {
    int used = 0;
    for (int cost = 0; cost < slopes.length; cost++) {
      used |= slopes[cost].signum() << cost;
    }
    return used;
  }

  /** Writes the slopes as whole multiples of their greatest common divisor. */
  @Override
  public Formula formula() {
    BigInteger top = BigInteger.ZERO;
    BigInteger bottom = BigInteger.ONE;
    for (Fraction slope : slopes) {
      top = Fraction.gcd(top, slope.numerator());
      if (!slope.isWhole()) {
        BigInteger common = Fraction.gcd(bottom, slope.denominator());
        bottom = bottom.divide(common).multiply(slope.denominator());
      }
    }
    long[] weights = new long[slopes.length];
    for (int cost = 0; cost < slopes.length; cost++) {
      Fraction slope = slopes[cost];
      if (slope.signum() != 0) {
        BigInteger weight =
            Fraction.quotient(slope.numerator(), top)
                .multiply(Fraction.quotient(bottom, slope.denominator()));
        if (weight.bitLength() > Formula.WEIGHT_BITS) {
          return roundedSum();
        }
        weights[cost] = weight.longValue();
      }
    }
    Fraction unit = top.signum() == 0 ? Fraction.ONE : new Fraction(top, bottom);
    return Formula.weighted(weights).scaled(unit, intercept);
  }

  /** For slopes too far apart to share a divisor: adds the costs one by one, in doubles. */
  private Formula roundedSum() {
    Formula sum = ofConstant(intercept, slopes.length).formula();
    for (int cost = 0; cost < slopes.length; cost++) {
      if (slopes[cost].signum() != 0) {
        Linear part = ofConstant(Fraction.ZERO, slopes.length);
        part.slopes[cost] = slopes[cost];
        sum = Formula.of(Formula.Step.ADD, sum, part.formula());
      }
    }
    return sum;
  }
}
