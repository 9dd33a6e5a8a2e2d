package skyroute.engine.score;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import skyroute.engine.Cost;
import skyroute.engine.SkyrouteException;

/**
 * A function of a route's costs that never falls as a cost rises. Immutable and thread-safe.
 *
 * <pre>
 * sum     = product {("+" | "-") product}
 * product = signed {("*" | "/") signed}
 * signed  = ("-" | "+") signed | atom ["^" signed]
 * atom    = number | name | function "(" sum {"," sum} ")" | "(" sum ")"
 * </pre>
 *
 * The functions are {@code max}, {@code min}, {@code sqrt}, {@code exp} and {@code log1p}. A name
 * that is not a plain word goes between double quotes or backticks, with that mark doubled inside
 * it. A text that equals a cost's name is that cost and needs no quotes.
 *
 * <p>Evaluation allocates nothing, is weakly monotone under rounding too, and never gives NaN. It
 * gives positive infinity when a value passes the range of a double. Linear parts are summed in
 * integers, so mathematically equal values are equal doubles, unless the weights need more than 17
 * digits between them.
 */
public final class Score {
  /** The most characters in a score. */
  public static final int MAX_LENGTH = 1000;

  /** The deepest nesting of brackets, signs and powers. */
  public static final int MAX_DEPTH = 32;

  /** The largest weight that {@link #weights} returns. */
  public static final long MAX_WEIGHT = 1 << 20;

  /** Leaves room to multiply a tangent by costs and shares without overflow. */
  private static final double LARGEST_IN_PLANE = 1e150;

  private final String text;
  private final Formula formula;
  private final int soleCost;
  private final long @Nullable [] weights;
  private final boolean isLinear;

  private Score(String text, Term term) {
    this.text = text;
    formula = term.formula();
    soleCost = term.soleCost();
    isLinear = term instanceof Linear;
    weights = isLinear ? formula.weightsUpTo(MAX_WEIGHT) : null;
  }

  /**
   * Reads a score over the given costs.
   *
   * @throws SkyrouteException with the position and the reason, if the text is malformed, names an
   *     unknown cost or cannot be shown monotone
   */
  public static Score parse(String text, List<Cost> costs) {
    return new Score(text, new ScoreParser(text, costs).parse());
  }

  /** The score, in the user's units, of non-negative scaled costs in the index's order. */
  public double of(long[] scaled) {
    return formula.value(0, 0, scaled);
  }

  /** The same for an index of one or two costs. With one cost, {@code second} is ignored. */
  public double of(long first, long second) {
    return formula.value(first, second, null);
  }

  /** The one cost on which the score depends and with which it strictly rises, or else -1. */
  public int soleCost() {
    return soleCost;
  }

  /**
   * Non-negative weights on the scaled costs whose sum orders routes exactly as the score does, all
   * zero for a constant. Null if the score is not linear or a weight would pass {@link
   * #MAX_WEIGHT}. The array is the caller's own.
   */
  public long @Nullable [] weights() {
    return weights == null ? null : weights.clone();
  }

  /** The same of any size, for a caller who knows that its sums of them cannot overflow. */
  public long @Nullable [] anyWeights() {
    long[] any = isLinear ? formula.weightsUpTo(Long.MAX_VALUE) : null;
    return any == null ? null : any.clone();
  }

  public boolean dependsOn(int cost) {
    return formula.dependsOn(cost);
  }

  /**
   * Writes a weight for each cost and then a constant, whose sum is never above the score of a
   * vector that is at least {@code lowest}, rounding included. No weight is negative. For a convex
   * score it is the tangent at {@code at}; a product of costs touches it at {@code lowest}.
   *
   * @return false if the plane is too large, or the score there has a root, a logarithm, a minimum,
   *     a cost in an exponent or a power that is not convex
   */
  public boolean tangent(long[] at, long[] lowest, double[] plane) {
    Arrays.fill(plane, 0);
    boolean usable = formula.addTangent(1, at, lowest, plane);
    for (double number : plane) {
      usable &= Math.abs(number) < LARGEST_IN_PLANE;
    }
    return usable;
  }

  /** Whether it is a weighted sum, plus a constant that is not negative. */
  public boolean isWeightedSum() {
    return weights != null && formula.least() >= 0;
  }

  @Override
  public String toString() {
    return text;
  }
}
