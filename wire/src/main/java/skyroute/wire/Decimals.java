package skyroute.wire;

import static skyroute.engine.SkyrouteException.quote;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import skyroute.engine.SkyrouteException;

/**
 * Moves decimals between text, doubles and {@link BigDecimal}. Every decimal of up to 15 digits has
 * its own nearest double, so those make the round trip exactly.
 */
public final class Decimals {
  private static final MathContext NEAREST = new MathContext(15, RoundingMode.HALF_EVEN);
  private static final MathContext BELOW = new MathContext(15, RoundingMode.FLOOR);
  private static final int MAX_LENGTH = 100;
  private static final double MAX_EXACT_INTEGER = 0x1p53;

  /** No total comes near 10 to this power, nor, unless it is zero, near its inverse. */
  private static final int MAX_POWER = 30;

  private Decimals() {}

  /** Reads a limit. An extreme exponent is clamped, since arithmetic on it would take minutes. */
  public static BigDecimal limit(String cost, String text) {
    BigDecimal value;
    try {
      if (text.length() > MAX_LENGTH) {
        throw new NumberFormatException();
      }
      value = new BigDecimal(text);
    } catch (NumberFormatException e) {
      throw notANumber(cost, quote(text));
    }
    long power = (long) value.precision() - value.scale();
    if (Math.abs(power) <= MAX_POWER) {
      return value;
    }
    return BigDecimal.valueOf(value.signum(), power > 0 ? -MAX_POWER : MAX_POWER);
  }

  /** The limit that a double stands for. Infinity is no limit. */
  public static BigDecimal limit(String cost, double value) {
    if (Double.isNaN(value)) {
      throw notANumber(cost, "NaN");
    }
    return of(Math.max(-1e30, Math.min(1e30, value)));
  }

  /** A double that admits the same totals as a limit does. */
  public static double toDouble(BigDecimal limit) {
    return limit.round(BELOW).doubleValue();
  }

  /** The decimal that a finite double stands for. */
  public static BigDecimal of(double value) {
    if (value == Math.rint(value) && Math.abs(value) <= MAX_EXACT_INTEGER) {
      return BigDecimal.valueOf((long) value);
    }
    BigDecimal printed = BigDecimal.valueOf(value);
    // Before JDK 19 the printed form may have more digits than it needs.
    BigDecimal rounded = printed.round(NEAREST);
    return (rounded.doubleValue() == value ? rounded : printed).stripTrailingZeros();
  }

  /** A JSON number. A score that has overflowed becomes one that readers take for infinity. */
  public static String text(double value) {
    if (Double.isInfinite(value)) {
      return value > 0 ? "1e999" : "-1e999";
    }
    BigDecimal decimal = of(value);
    return Math.abs(decimal.scale()) > 20 ? decimal.toString() : decimal.toPlainString();
  }

  /** A scaled integer as a JSON number, with no zeros at its end. */
  public static String text(long scaled, int decimals) {
    return BigDecimal.valueOf(scaled, decimals).stripTrailingZeros().toPlainString();
  }

  /** Appends a scaled total that is not negative, as {@code Cost.value} would print it. */
  public static void append(StringBuilder text, long scaled, int decimals) {
    long digits = scaled;
    int places = decimals;
    for (; places > 0 && digits % 10 == 0; places--) {
      digits /= 10;
    }
    int start = text.length();
    text.append(digits);
    if (places > 0) {
      while (text.length() - start <= places) {
        text.insert(start, '0');
      }
      text.insert(text.length() - places, '.');
    }
  }

  private static SkyrouteException notANumber(String cost, String found) {
    return SkyrouteException.invalid(
        "the limit on " + quote(cost) + " is " + found + "; give a number, such as 900 or 0.5");
  }
}
