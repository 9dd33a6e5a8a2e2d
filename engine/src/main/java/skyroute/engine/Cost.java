package skyroute.engine;

import java.math.BigDecimal;

/**
 * A named, non-negative quantity that adds up along a route. The engine holds it as a scaled
 * integer: the value in the user's units times ten to the power {@code decimals}.
 *
 * @param unit such as {@code s} or {@code m}; empty when unknown
 */
public record Cost(String name, String unit, int decimals) {
  /** The most costs in one index. */
  public static final int MAX_COUNT = 16;

  /** The most decimal places of one cost. */
  public static final int MAX_DECIMALS = 9;

  /** The largest scaled value of an edge, a shortcut or a label entry. Whole routes may pass it. */
  public static final long MAX_SCALED = 0xFFFF_FFFFL;

  public Cost {
    if (name.isBlank()) {
      throw SkyrouteException.invalid("a cost needs a name");
    }
    if (decimals < 0 || decimals > MAX_DECIMALS) {
      throw SkyrouteException.invalid(
          "cost %s has %d decimal places; use 0 to %d"
              .formatted(SkyrouteException.quote(name), decimals, MAX_DECIMALS));
    }
  }

  /** A cost in whole numbers of no stated unit. */
  public static Cost named(String name) {
    return new Cost(name, "", 0);
  }

  /** The exact value, in the user's units, of a scaled integer. */
  public BigDecimal value(long scaled) {
    BigDecimal value = BigDecimal.valueOf(scaled, decimals).stripTrailingZeros();
    return value.scale() < 0 ? value.setScale(0) : value;
  }
}
