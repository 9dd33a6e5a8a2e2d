package skyroute.engine.build;

import java.util.Arrays;
import skyroute.engine.pareto.MinkowskiSums;
import skyroute.engine.query.QueryBudget;

/**
 * Finds, for many entries of a two-cost skyline at once, a sum of two other skylines that dominates
 * each: its witness. A sweep for each entry would take the square of their size. This halves the
 * ranges of the two, and drops a pair of ranges whose ideal corner dominates no entry that is still
 * open, which buckets of x tell in one read. One worker reuses it.
 */
final class WitnessSearch {
  static final long NONE = -1;

  private static final int LEAF_SUMS = 32;

  /** Fewer entries than this, or fewer steps in all, are left to a sweep each. */
  private static final int FEW_ENTRIES = 4;

  private static final int FEW_STEPS = 200;

  private final QueryBudget budget;

  // The open entries in order of x, and the number that each was added under.
  private long[] xs = MinkowskiSums.EMPTY;
  private long[] ys = MinkowskiSums.EMPTY;
  private int[] numbers = {};
  private int open;
  private long[] witnesses = MinkowskiSums.EMPTY;

  // For each bucket: the first open entry in it or after it, and that entry's y.
  private int[] firsts = {};
  private long[] ceilings = MinkowskiSums.EMPTY;
  private long leastX;
  private int shift;
  private int lastBucket;

  /** How often an entry was looked at that had its witness, since the buckets were laid. */
  private int wasted;

  private long[] a = MinkowskiSums.EMPTY;
  private long[] b = MinkowskiSums.EMPTY;
  private int leastSlack;

  WitnessSearch(QueryBudget budget) {
    this.budget = budget;
  }

  /**
   * Whether this is quicker than a sweep for each of some entries, given the values of both sets.
   */
  static boolean pays(int costCount, int entries, int values) {
    return costCount == 2 && entries >= FEW_ENTRIES && (long) entries * values / 2 >= FEW_STEPS;
  }

  /**
   * Searches the concatenation of two skylines for some entries of a set.
   *
   * @param asked the entries' positions in the set, ascending, up to {@code count}
   * @param strictly whether a sum that merely equals an entry is passed over
   */
  void run(
      long[] set,
      int[] asked,
      int count,
      long[] first,
      long[] second,
      int secondEnd,
      boolean strictly) {
    xs = budget.fit(xs, count);
    ys = budget.fit(ys, count);
    numbers = budget.fit(numbers, count);
    witnesses = budget.fit(witnesses, count);
    for (open = 0; open < count; open++) {
      xs[open] = set[asked[open]];
      ys[open] = set[asked[open] + 1];
      numbers[open] = open;
      witnesses[open] = NONE;
    }
    a = first;
    b = second;
    leastSlack = strictly ? 1 : 0;
    layBuckets();
    search(0, first.length, 0, secondEnd);
  }

  /**
   * For the entry asked for at some place: its witness's positions, the first's in the high half.
   */
  long witness(int place) {
    return witnesses[place];
  }

  private void layBuckets() {
    int count = 0;
    for (int i = 0; i < open; i++) {
      if (witnesses[numbers[i]] == NONE) {
        xs[count] = xs[i];
        ys[count] = ys[i];
        numbers[count++] = numbers[i];
      }
    }
    open = count;
    wasted = 0;
    leastX = open == 0 ? 0 : xs[0];
    long span = open == 0 ? 0 : xs[open - 1] - leastX;
    shift = Long.SIZE - Long.numberOfLeadingZeros(span / (4L * open + 1));
    lastBucket = (int) (span >>> shift) + 1;
    firsts = budget.fit(firsts, lastBucket + 1L);
    ceilings = budget.fit(ceilings, lastBucket + 1L);
    int bucket = 0;
    for (int i = 0; i < open; i++) {
      for (int last = bucket(xs[i]); bucket <= last; bucket++) {
        firsts[bucket] = i;
        ceilings[bucket] = ys[i];
      }
    }
    Arrays.fill(ceilings, bucket, lastBucket + 1, -1);
    budget.step(lastBucket);
  }

  private int bucket(long x) {
    return (int) Math.max(0, Math.min((x - leastX) >> shift, lastBucket));
  }

  private void search(int aFrom, int aEnd, int bFrom, int bEnd) {
    if (a[aEnd - 1] + b[bEnd - 1] > ceilings[bucket(a[aFrom] + b[bFrom])]) {
      return;
    }
    int aSize = (aEnd - aFrom) >>> 1;
    int bSize = (bEnd - bFrom) >>> 1;
    if ((long) aSize * bSize <= LEAF_SUMS) {
      searchLeaf(aFrom, aEnd, bFrom, bEnd);
    } else if (aSize > bSize) {
      int middle = aFrom + 2 * (aSize / 2);
      search(aFrom, middle, bFrom, bEnd);
      search(middle, aEnd, bFrom, bEnd);
    } else {
      int middle = bFrom + 2 * (bSize / 2);
      search(aFrom, aEnd, bFrom, middle);
      search(aFrom, aEnd, middle, bEnd);
    }
  }

  private void searchLeaf(int aFrom, int aEnd, int bFrom, int bEnd) {
    for (int i = aFrom; i < aEnd; i += 2) {
      for (int j = bFrom; j < bEnd; j += 2) {
        int bucket = bucket(a[i] + b[j]);
        if (a[i + 1] + b[j + 1] <= ceilings[bucket]) {
          offer(i, j, firsts[bucket]);
        }
      }
    }
    budget.step(((long) (aEnd - aFrom) * (bEnd - bFrom)) >>> 2);
    if (wasted > 2 * open) {
      layBuckets();
    }
  }

  /**
   * Makes a sum the witness of the entries that it dominates, which are among those from one on.
   */
  private void offer(int i, int j, int from) {
    long x = a[i] + b[j];
    long y = a[i + 1] + b[j + 1];
    for (int entry = from; entry < open && ys[entry] >= y; entry++) {
      if (witnesses[numbers[entry]] != NONE) {
        wasted++;
      } else if (((xs[entry] - x) | (ys[entry] - y)) >= leastSlack) {
        witnesses[numbers[entry]] = (long) i << Integer.SIZE | j;
      }
    }
  }
}
