package skyroute.engine.pareto;

import static skyroute.engine.collection.Branchless.maskIfNegative;

import java.util.Arrays;
import skyroute.engine.query.QueryBudget;

/**
 * The merger for two costs. It cuts the range of x into buckets and keeps, for each, a ceiling: the
 * least y seen in the buckets before it. A sum at or above its bucket's ceiling is dominated, which
 * takes one read to tell. The same test on the ideal corner of two ranges drops all their sums.
 */
final class TwoCostMerger extends ParetoMerger {
  private static final int FEW_SUMS = 24;
  private static final int LEAF_SUMS = 48;
  private static final int MOST_BUCKETS = 1 << 14;
  private static final int SURVIVORS_BEFORE_SORT = 1 << 14;

  private long[] ceilings = new long[0];
  private int[] starts = new int[0];
  private long[] survivors = new long[0];
  private long[] sorted = new long[0];
  private int survivorEnd;

  /** The longs that survivors have taken since the last {@link #spread}. */
  private int unspread;

  private int sortAt;
  private int mostEnd;
  private long leastX;
  private int shift;
  private int lastBucket;

  TwoCostMerger(QueryBudget budget) {
    super(2, budget);
  }

  @Override
  boolean merge(int mostEnd) {
    this.mostEnd = mostEnd;
    if (sums() <= FEW_SUMS) {
      mergeFew();
      return end <= mostEnd;
    }
    int best = prepare();
    mergePiece(best);
    spread();
    for (int piece = 0; piece < pieces; piece++) {
      if (piece != best) {
        mergePiece(piece);
      }
    }
    sort();
    return end <= mostEnd;
  }

  private void mergeFew() {
    result = budget.fit(result, 2 * FEW_SUMS);
    budget.step(FEW_SUMS);
    for (int piece = 0; piece < pieces; piece++) {
      long[] a = arrays[2 * piece];
      long[] b = arrays[2 * piece + 1];
      for (int i = ranges[4 * piece]; i < ranges[4 * piece + 1]; i += 2) {
        for (int j = ranges[4 * piece + 2]; j < ranges[4 * piece + 3]; j += 2) {
          end = Staircase.insert(result, end, a[i] + b[j], a[i + 1] + b[j + 1]);
        }
      }
    }
  }

  /** Lays the buckets between the skyline's two ends, and returns the most promising piece. */
  private int prepare() {
    leastX = Long.MAX_VALUE;
    long firstY = 0;
    long leastY = Long.MAX_VALUE;
    long lastX = 0;
    int longest = 0;
    for (int piece = 0; piece < pieces; piece++) {
      long x = firstSum(piece, 0);
      if (x < leastX) {
        leastX = x;
        firstY = firstSum(piece, 1);
      }
      long y = lastSum(piece, 1);
      if (y < leastY) {
        leastY = y;
        lastX = lastSum(piece, 0);
      }
      int at = 4 * piece;
      longest = Math.max(longest, ranges[at + 1] - ranges[at] + ranges[at + 3] - ranges[at + 2]);
    }
    int buckets = Math.min(MOST_BUCKETS, 2 * Integer.highestOneBit(longest));
    shift = Long.SIZE - Long.numberOfLeadingZeros((lastX - leastX) / buckets);
    lastBucket = (int) ((lastX - leastX) >>> shift) + 1;
    ceilings = budget.fit(ceilings, lastBucket + 2L);
    Arrays.fill(ceilings, 0, lastBucket + 2, firstY + 1);
    survivorEnd = 0;
    unspread = 0;
    sortAt = SURVIVORS_BEFORE_SORT;
    budget.step(pieces + (long) lastBucket);
    return lowestCorner((double) (firstY - leastY) + 1, (double) (lastX - leastX) + 1);
  }

  private int lowestCorner(double xWeight, double yWeight) {
    int best = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int piece = 0; piece < pieces; piece++) {
      double corner = xWeight * (double) firstSum(piece, 0) + yWeight * (double) lastSum(piece, 1);
      if (corner < least) {
        least = corner;
        best = piece;
      }
    }
    return best;
  }

  private long firstSum(int piece, int cost) {
    return arrays[2 * piece][ranges[4 * piece] + cost]
        + arrays[2 * piece + 1][ranges[4 * piece + 2] + cost];
  }

  private long lastSum(int piece, int cost) {
    return arrays[2 * piece][ranges[4 * piece + 1] - 2 + cost]
        + arrays[2 * piece + 1][ranges[4 * piece + 3] - 2 + cost];
  }

  private void mergePiece(int piece) {
    int at = 4 * piece;
    long[] a = arrays[2 * piece];
    long[] b = arrays[2 * piece + 1];
    mergeRanges(a, ranges[at], ranges[at + 1], b, ranges[at + 2], ranges[at + 3]);
  }

  private void mergeRanges(long[] a, int aFrom, int aEnd, long[] b, int bFrom, int bEnd) {
    if (a[aEnd - 1] + b[bEnd - 1] >= ceilings[bucket(a[aFrom] + b[bFrom])] || end > mostEnd) {
      return;
    }
    int aSize = (aEnd - aFrom) >>> 1;
    int bSize = (bEnd - bFrom) >>> 1;
    if ((long) aSize * bSize <= LEAF_SUMS) {
      if (aSize <= bSize) {
        mergeLeaf(a, aFrom, aEnd, b, bFrom, bEnd);
      } else {
        mergeLeaf(b, bFrom, bEnd, a, aFrom, aEnd);
      }
    } else if (aSize > bSize) {
      int middle = aFrom + 2 * (aSize / 2);
      mergeRanges(a, aFrom, middle, b, bFrom, bEnd);
      mergeRanges(a, middle, aEnd, b, bFrom, bEnd);
    } else {
      int middle = bFrom + 2 * (bSize / 2);
      mergeRanges(a, aFrom, aEnd, b, bFrom, middle);
      mergeRanges(a, aFrom, aEnd, b, middle, bEnd);
    }
  }

  /**
   * Writes every sum, but moves on only past those under their ceiling: no branch to mispredict.
   */
  private void mergeLeaf(long[] few, int fewFrom, int fewEnd, long[] many, int from, int manyEnd) {
    survivors = budget.fit(survivors, survivorEnd + 2L * LEAF_SUMS + 2);
    long[] out = survivors;
    int kept = survivorEnd;
    for (int i = fewFrom; i < fewEnd; i += 2) {
      long dx = few[i];
      long dy = few[i + 1];
      for (int j = from; j < manyEnd; j += 2) {
        long x = many[j] + dx;
        long y = many[j + 1] + dy;
        out[kept] = x;
        out[kept + 1] = y;
        kept += 2 & maskIfNegative(y - ceilings[bucket(x)]);
      }
    }
    budget.step(((long) (fewEnd - fewFrom) * (manyEnd - from)) >>> 2);
    for (int at = survivorEnd; at < kept; at += 2) {
      int next = bucket(out[at]) + 1;
      ceilings[next] = Math.min(ceilings[next], out[at + 1]);
    }
    unspread += kept - survivorEnd;
    survivorEnd = kept;
    if (unspread > lastBucket >>> 1) {
      spread();
    }
    if (survivorEnd > sortAt) {
      sort();
      System.arraycopy(result, 0, survivors, 0, end);
      survivorEnd = end;
      sortAt = (int) Math.min(Integer.MAX_VALUE, Math.max(sortAt, 2L * end));
    }
  }

  private int bucket(long x) {
    return (int) Math.min((x - leastX) >>> shift, lastBucket);
  }

  /** Carries each ceiling on to the later buckets. Until then they are merely too high. */
  private void spread() {
    long least = ceilings[0];
    for (int bucket = 1; bucket <= lastBucket; bucket++) {
      least = Math.min(least, ceilings[bucket]);
      ceilings[bucket] = least;
    }
    unspread = 0;
  }

  /** Makes the result from the survivors: by bucket first, so that insertions land near the end. */
  private void sort() {
    spread();
    starts = budget.fit(starts, lastBucket + 2L);
    Arrays.fill(starts, 0, lastBucket + 2, 0);
    int kept = 0;
    for (int at = 0; at < survivorEnd; at += 2) {
      long x = survivors[at];
      long y = survivors[at + 1];
      int bucket = bucket(x);
      int under = 2 & maskIfNegative(y - ceilings[bucket]);
      survivors[kept] = x;
      survivors[kept + 1] = y;
      starts[bucket + 1] += under;
      kept += under;
    }
    for (int bucket = 1; bucket <= lastBucket; bucket++) {
      starts[bucket] += starts[bucket - 1];
    }
    sorted = budget.fit(sorted, kept);
    for (int at = 0; at < kept; at += 2) {
      int bucket = bucket(survivors[at]);
      sorted[starts[bucket]] = survivors[at];
      sorted[starts[bucket] + 1] = survivors[at + 1];
      starts[bucket] += 2;
    }
    result = budget.fit(result, kept);
    end = 0;
    for (int at = 0; at < kept; at += 2) {
      end = Staircase.insert(result, end, sorted[at], sorted[at + 1]);
      budget.step(1);
    }
  }
}
