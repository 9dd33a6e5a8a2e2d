package skyroute.engine.customize;

import skyroute.format.Direction;

/**
 * One sum of a link in both directions, packed in a long: upwards in the low half and downwards in
 * the high. Two of them are added and compared half by half, in a few instructions with no branch.
 */
final class TwoWay {
  /** A half that stands for no route. The sum of any two halves leaves the top bit free. */
  static final long NO_ROUTE = (1 << 30) - 1;

  /** A route's half stays below this, so that two in a row are still less than no route. */
  static final long LIMIT = 1 << 29;

  private static final long ONES = 1L << Integer.SIZE | 1;
  private static final long TOP_BITS = ONES << (Integer.SIZE - 1);
  static final long NONE = NO_ROUTE * ONES;

  private TwoWay() {}

  /** A value in one direction, and no route in the other. One that is too large stays so. */
  static long of(long value, int direction) {
    long pair = NO_ROUTE << Integer.SIZE | Math.min(value, LIMIT);
    return direction == Direction.OUT ? pair : reverse(pair);
  }

  static int shift(int direction) {
    return direction == Direction.OUT ? 0 : Integer.SIZE;
  }

  static long half(long pair, int shift) {
    return (int) (pair >>> shift);
  }

  static long reverse(long pair) {
    return Long.rotateLeft(pair, Integer.SIZE);
  }

  static long min(long a, long b) {
    long excess = (a | TOP_BITS) - b;
    long notLess = excess & TOP_BITS;
    return a - (excess & (notLess - (notLess >>> (Integer.SIZE - 1))));
  }

  /** Not zero if the two agree in a half that is not zero in {@code where}. */
  static long agree(long a, long b, long where) {
    return ~nonZero(a ^ b) & nonZero(where);
  }

  /** Whether a half of some pair in a range is a route that has reached the limit. */
  static boolean overflow(long[] pairs, int from, int end) {
    long bits = 0;
    for (int at = from; at < end; at++) {
      bits |= nonZero(pairs[at] & (LIMIT * ONES)) & nonZero(pairs[at] ^ NONE);
    }
    return bits != 0;
  }

  /** The top bit of each half that is not zero. */
  private static long nonZero(long pair) {
    return ((pair | TOP_BITS) - ONES) & TOP_BITS;
  }
}
