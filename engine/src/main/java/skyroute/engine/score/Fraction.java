package skyroute.engine.score;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;

/** An exact constant in lowest terms, with a positive denominator. */
record Fraction(BigInteger numerator, BigInteger denominator) {
  static final Fraction ZERO = new Fraction(BigInteger.ZERO, BigInteger.ONE);
  static final Fraction ONE = new Fraction(BigInteger.ONE, BigInteger.ONE);

  /** Constants other than zero lie between ten to the minus and to the plus this power. */
  static final int MAX_EXPONENT = 100;

  private static final int DOUBLE_BITS = 53;

  /** Longer terms are rounded, so that no text makes the arithmetic slow. */
  private static final int MAX_BITS = 512;

  /** Converts a decimal, or refuses it if it is outside the range of constants. */
  static Fraction of(BigDecimal value) {
    if (value.signum() == 0) {
      return ZERO;
    }
    long exponent = (long) value.precision() - value.scale() - 1;
    if (Math.abs(exponent) > MAX_EXPONENT) {
      throw outOfRange();
    }
    if (value.scale() == 0) {
      return new Fraction(value.unscaledValue(), BigInteger.ONE);
    }
    BigInteger power = BigInteger.TEN.pow(Math.abs(value.scale()));
    return value.scale() < 0
        ? new Fraction(value.unscaledValue().multiply(power), BigInteger.ONE)
        : reduced(value.unscaledValue(), power);
  }

  static Fraction of(double value) {
    if (!Double.isFinite(value)) {
      throw outOfRange();
    }
    return of(BigDecimal.valueOf(value));
  }

  static ScoreException outOfRange() {
    return new ScoreException(
        "a constant is out of range; use 0 or a size from 1e-%d to 1e%d"
            .formatted(MAX_EXPONENT, MAX_EXPONENT));
  }

  static BigInteger gcd(BigInteger a, BigInteger b) {
    if (a.bitLength() >= Long.SIZE - 1 || b.bitLength() >= Long.SIZE - 1) {
      return a.gcd(b);
    }
    long x = Math.abs(a.longValue());
    long y = Math.abs(b.longValue());
    while (y != 0) {
      long rest = x % y;
      x = y;
      y = rest;
    }
    return BigInteger.valueOf(x);
  }

  /** Division is slow even by 1, which is the usual divisor. */
  static BigInteger quotient(BigInteger dividend, BigInteger divisor) {
    return divisor.equals(BigInteger.ONE) ? dividend : dividend.divide(divisor);
  }

  private static Fraction reduced(BigInteger numerator, BigInteger denominator) {
    BigInteger common = gcd(numerator, denominator);
    return new Fraction(quotient(numerator, common), quotient(denominator, common));
  }

  /** Range-checks a result, and rounds it if its terms have grown long. */
  private static Fraction bounded(BigInteger numerator, BigInteger denominator) {
    Fraction exact = reduced(numerator, denominator);
    if (exact.bits() <= DOUBLE_BITS) {
      return exact;
    }
    Fraction rounded = of(exact.decimal());
    return exact.bits() <= MAX_BITS ? exact : rounded;
  }

  Fraction plus(Fraction other) {
    if (signum() == 0 || other.signum() == 0) {
      return signum() == 0 ? other : this;
    }
    return bounded(
        numerator.multiply(other.denominator).add(other.numerator.multiply(denominator)),
        denominator.multiply(other.denominator));
  }

  Fraction times(Fraction other) {
    if (signum() == 0 || other.signum() == 0) {
      return ZERO;
    }
    if (equals(ONE) || other.equals(ONE)) {
      return equals(ONE) ? other : this;
    }
    return bounded(numerator.multiply(other.numerator), denominator.multiply(other.denominator));
  }

  Fraction negated() {
    return new Fraction(numerator.negate(), denominator);
  }

  Fraction inverse() {
    if (signum() == 0) {
      throw new ScoreException("this divides by zero");
    }
    return new Fraction(signum() < 0 ? denominator.negate() : denominator, numerator.abs());
  }

  /** Exact for a small whole exponent, else as close as a double. */
  Fraction power(Fraction exponent) {
    if (exponent.signum() < 0) {
      return inverse().power(exponent.negated());
    }
    if (exponent.isWhole() && exponent.doubleValue() * bits() <= MAX_BITS) {
      int times = exponent.numerator.intValue();
      return bounded(numerator.pow(times), denominator.pow(times));
    }
    double value = Math.pow(doubleValue(), exponent.doubleValue());
    if (Double.isNaN(value)) {
      throw new ScoreException("a negative number has no fractional power");
    }
    if (value == 0 && signum() != 0) {
      throw outOfRange();
    }
    return of(value);
  }

  int signum() {
    return numerator.signum();
  }

  boolean isWhole() {
    return denominator.equals(BigInteger.ONE);
  }

  /** Whether both terms are exact as doubles. */
  boolean isShort() {
    return bits() <= DOUBLE_BITS;
  }

  double doubleValue() {
    return isShort()
        ? numerator.doubleValue() / denominator.doubleValue()
        : decimal().doubleValue();
  }

  private BigDecimal decimal() {
    return new BigDecimal(numerator).divide(new BigDecimal(denominator), MathContext.DECIMAL128);
  }

  private int bits() {
    return Math.max(numerator.bitLength(), denominator.bitLength());
  }
}
