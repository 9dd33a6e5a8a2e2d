package skyroute.engine.build;

import static skyroute.engine.pareto.WeightedSums.PAIR_SUMS;

import java.util.Arrays;
import skyroute.engine.pareto.MinkowskiSums;
import skyroute.engine.pareto.ParetoMerger;
import skyroute.engine.pareto.Vectors;
import skyroute.engine.pareto.WeightedSums;
import skyroute.engine.query.QueryBudget;

/**
 * Merges many concatenations of which few matter, without reading the others. It first merges the
 * best piece for each weighted sum. A route that this skyline does not dominate lies under one of
 * the gaps between its entries, so a piece whose least sums pass those of every gap is left out.
 * With other than two costs it merges every piece. One worker reuses it.
 */
final class SelectiveMerge {
  /** Concatenations that are not empty, numbered from 0. */
  interface Pieces {
    /**
     * Writes each weighted sum's least value. It must be exact for the costs, and else may be less.
     */
    void bound(int piece, long[] bounds);

    /** Reads a piece and adds it to the merger. */
    void queue(int piece);
  }

  /** Up to this many pieces are merged sooner than chosen among. */
  private static final int FEW_PIECES = 5;

  /** The gaps are tested in this many stretches, each by its greatest sums. */
  private static final int STRETCHES = 24;

  private final ParetoMerger merger;
  private final WeightedSums weights;
  private final QueryBudget budget;
  private final long[] piece = new long[PAIR_SUMS];
  private final int[] best = new int[PAIR_SUMS];
  private final long[] gap = new long[2];
  private final long[] greatest = new long[PAIR_SUMS];
  private final long[] stretches = new long[STRETCHES * PAIR_SUMS];
  private final boolean twoCosts;
  private int stretchEnd;
  private long[] bounds = MinkowskiSums.EMPTY;
  private long[] firstSkyline = MinkowskiSums.EMPTY;

  SelectiveMerge(ParetoMerger merger, int costCount, WeightedSums weights, QueryBudget budget) {
    this.merger = merger;
    this.weights = weights;
    this.budget = budget;
    twoCosts = costCount == 2;
  }

  /** As {@link ParetoMerger#finish(int)}, with these pieces besides what the merger holds. */
  boolean finish(Pieces pieces, int count, int most) {
    if (!twoCosts || count <= FEW_PIECES) {
      for (int i = 0; i < count; i++) {
        pieces.queue(i);
      }
      return merger.finish(most);
    }

    findBest(pieces, count);
    for (int sum = 0; sum < PAIR_SUMS; sum++) {
      if (!isBest(best[sum], sum)) {
        pieces.queue(best[sum]);
      }
    }
    if (!merger.finish(most)) {
      return false;
    }

    measureGaps(merger.result(), merger.end());
    boolean more = false;
    for (int i = 0; i < count; i++) {
      if (mayFillGap(i * PAIR_SUMS) && !isBest(i, PAIR_SUMS)) {
        pieces.queue(i);
        more = true;
      }
    }
    if (!more) {
      return true;
    }
    firstSkyline = budget.fit(firstSkyline, merger.end());
    System.arraycopy(merger.result(), 0, firstSkyline, 0, merger.end());
    merger.add(firstSkyline, 0, merger.end());
    return merger.finish(most);
  }

  private void findBest(Pieces pieces, int count) {
    bounds = budget.fit(bounds, (long) count * PAIR_SUMS);
    Arrays.fill(best, 0);
    for (int i = 0; i < count; i++) {
      pieces.bound(i, piece);
      for (int sum = 0; sum < PAIR_SUMS; sum++) {
        bounds[i * PAIR_SUMS + sum] = piece[sum];
        if (piece[sum] < bounds[best[sum] * PAIR_SUMS + sum]) {
          best[sum] = i;
        }
      }
    }
    budget.step(count);
  }

  /** Whether a piece is the best for one of the first few sums. */
  private boolean isBest(int number, int sums) {
    for (int sum = 0; sum < sums; sum++) {
      if (best[sum] == number) {
        return true;
      }
    }
    return false;
  }

  /** The skyline has the least of each cost, so no route lies beyond its ends. */
  private void measureGaps(long[] skyline, int end) {
    int stride = 2 * (1 + end / (2 * STRETCHES));
    Arrays.fill(greatest, -1);
    stretchEnd = 0;
    for (int from = 2; from < end; from += stride, stretchEnd += PAIR_SUMS) {
      Arrays.fill(stretches, stretchEnd, stretchEnd + PAIR_SUMS, -1);
      for (int at = from; at < Math.min(end, from + stride); at += 2) {
        gap[0] = skyline[at] - 1;
        gap[1] = skyline[at - 1] - 1;
        for (int sum = 0; sum < PAIR_SUMS; sum++) {
          long value = weights.apply(sum, gap, 0);
          stretches[stretchEnd + sum] = Math.max(stretches[stretchEnd + sum], value);
        }
      }
      for (int sum = 0; sum < PAIR_SUMS; sum++) {
        greatest[sum] = Math.max(greatest[sum], stretches[stretchEnd + sum]);
      }
    }
  }

  private boolean mayFillGap(int boundsAt) {
    if (Vectors.dominates(bounds, boundsAt, greatest, 0, PAIR_SUMS)) {
      for (int at = 0; at < stretchEnd; at += PAIR_SUMS) {
        if (Vectors.dominates(bounds, boundsAt, stretches, at, PAIR_SUMS)) {
          return true;
        }
      }
    }
    return false;
  }
}
