package skyroute.engine.corridor;

import skyroute.engine.query.QueryBudget;

/**
 * A filter for dominance checks in a large set of vectors. A vector's signature packs a few leading
 * bits of each of its numbers into the fields of one long, so one subtraction compares them all. A
 * vector can dominate another only if no field of its signature is greater.
 */
final class Signatures {
  private static final int MOST_FIELDS = 8;

  /** Fewer fields gain nothing from being wider than this. */
  private static final int WIDEST_FIELD = 16;

  private final QueryBudget budget;

  /** For each field: the number that it counts from, and how many low bits it drops. */
  private final long[] bases = new long[MOST_FIELDS];

  private final int[] shifts = new int[MOST_FIELDS];
  private long[] signatures = new long[0];
  private int fields;
  private int bits;

  /** The top bit of each field. It is spare, and a subtraction borrows it if the field is less. */
  private long guards;

  Signatures(QueryBudget budget) {
    this.budget = budget;
  }

  /**
   * Signs a set afresh, with fields that span its present range.
   *
   * @param rows a row of {@code stride} numbers for each vector, which starts at {@code offset} in
   *     its row and has {@code width} numbers
   */
  void cover(long[] rows, int count, int stride, int offset, int width) {
    fields = Math.min(MOST_FIELDS, width);
    bits = Math.min(WIDEST_FIELD, Long.SIZE / fields);
    guards = 0;
    for (int field = 0; field < fields; field++) {
      long least = Long.MAX_VALUE;
      long most = 0;
      for (int at = offset + field; at < count * stride; at += stride) {
        least = Math.min(least, rows[at]);
        most = Math.max(most, rows[at]);
      }
      bases[field] = least;
      shifts[field] = Math.max(0, Long.SIZE - Long.numberOfLeadingZeros(most - least) - (bits - 1));
      guards = guards << bits | 1L << (bits - 1);
    }
    for (int position = 0; position < count; position++) {
      set(position, of(rows, position * stride + offset));
    }
  }

  /** A number outside the range gets the nearest field, which keeps the order. */
  long of(long[] numbers, int at) {
    long signature = 0;
    for (int field = 0; field < fields; field++) {
      long value = Math.max(0, numbers[at + field] - bases[field]) >>> shifts[field];
      signature = signature << bits | Math.min(value, (1L << (bits - 1)) - 1);
    }
    return signature;
  }

  void set(int position, long signature) {
    signatures = budget.fit(signatures, position + 1L);
    signatures[position] = signature;
  }

  /** The last position before {@code end} whose vector may dominate a signature's, or -1. */
  int lastBelow(long signature, int end) {
    long guarded = signature | guards;
    int position = end - 1;
    while (position >= 0 && ((guarded - signatures[position]) & guards) != guards) {
      position--;
    }
    return position;
  }
}
