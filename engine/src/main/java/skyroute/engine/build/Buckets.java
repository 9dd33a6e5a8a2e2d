package skyroute.engine.build;

import java.util.function.IntUnaryOperator;

/**
 * Lists of integers in two flat arrays: list k runs from {@code first[k]} to {@code first[k+1]}.
 */
final class Buckets {
  final int[] first;
  final int[] items;

  Buckets(int[] first, int[] items) {
    this.first = first;
    this.items = items;
  }

  /** Sorts the numbers below {@code count} into lists by their keys, each list ascending. */
  static Buckets of(int keyCount, int count, IntUnaryOperator key) {
    int[] first = new int[keyCount + 1];
    for (int item = 0; item < count; item++) {
      first[key.applyAsInt(item)]++;
    }
    for (int k = 1; k <= keyCount; k++) {
      first[k] += first[k - 1];
    }
    int[] items = new int[count];
    for (int item = count - 1; item >= 0; item--) {
      items[--first[key.applyAsInt(item)]] = item;
    }
    return new Buckets(first, items);
  }

  /** For a permutation, the position of each item. */
  static int[] inverse(int[] permutation) {
    int[] positions = new int[permutation.length];
    for (int i = 0; i < permutation.length; i++) {
      positions[permutation[i]] = i;
    }
    return positions;
  }
}
