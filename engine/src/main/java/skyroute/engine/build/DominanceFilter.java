package skyroute.engine.build;

import java.util.Arrays;
import skyroute.engine.pareto.MinkowskiSums;
import skyroute.engine.pareto.Vectors;
import skyroute.engine.pareto.WeightedSums;
import skyroute.engine.query.QueryBudget;

/**
 * A skyline from which the entries that other routes dominate are removed. One worker reuses it.
 */
final class DominanceFilter {
  private final int costCount;
  private final WeightedSums weights;
  private final int sums;
  private final QueryBudget budget;

  /** The greatest value of each weighted sum: a witness above one of them dominates nothing. */
  private final long[] greatest;

  private long[] entries = MinkowskiSums.EMPTY;
  private long[] weighted = MinkowskiSums.EMPTY;
  private int count;

  private final WitnessSearch witnesses;

  /** The positions of the entries that the bounds of a concatenation leave in doubt. */
  private int[] suspects = {};

  DominanceFilter(int costCount, WeightedSums weights, QueryBudget budget) {
    this.costCount = costCount;
    this.weights = weights;
    this.budget = budget;
    sums = weights.count();
    greatest = new long[sums];
    witnesses = new WitnessSearch(budget);
  }

  void load(long[] set, int end) {
    count = end / costCount;
    entries = budget.fit(entries, end);
    weighted = budget.fit(weighted, (long) count * sums);
    System.arraycopy(set, 0, entries, 0, end);
    Arrays.fill(greatest, 0);
    for (int entry = 0; entry < count; entry++) {
      for (int sum = 0; sum < sums; sum++) {
        weighted[entry * sums + sum] = weights.apply(sum, set, entry * costCount);
        greatest[sum] = Math.max(greatest[sum], weighted[entry * sums + sum]);
      }
    }
  }

  boolean isEmpty() {
    return count == 0;
  }

  /** Whether routes with these least weighted sums might dominate an entry. */
  boolean mayBeDominatedBy(long[] bounds) {
    if (!Vectors.dominates(bounds, 0, greatest, 0, sums)) {
      return false;
    }
    for (int entry = 0; entry < count; entry++) {
      if (Vectors.dominates(bounds, 0, weighted, entry * sums, sums)) {
        return true;
      }
    }
    return false;
  }

  /** Removes the entries that the concatenation of two skylines, with these bounds, dominates. */
  void removeDominated(long[] bounds, long[] a, long[] b, int bEnd, boolean strictly) {
    suspects = budget.fit(suspects, count);
    int suspectCount = 0;
    for (int entry = 0; entry < count; entry++) {
      suspects[suspectCount] = entry * costCount;
      suspectCount += Vectors.dominates(bounds, 0, weighted, entry * sums, sums) ? 1 : 0;
    }
    boolean together = WitnessSearch.pays(costCount, suspectCount, a.length + bEnd);
    if (together) {
      witnesses.run(entries, suspects, suspectCount, a, b, bEnd, strictly);
    }

    // The entries between two that go move down as one run.
    int kept = 0;
    int from = 0;
    for (int i = 0; i < suspectCount; i++) {
      if (together
          ? witnesses.witness(i) != WitnessSearch.NONE
          : isDominated(suspects[i], a, b, bEnd, strictly)) {
        kept = move(from, suspects[i] / costCount, kept);
        from = suspects[i] / costCount + 1;
      }
    }
    count = move(from, count, kept);
  }

  private boolean isDominated(int at, long[] a, long[] b, int bEnd, boolean strictly) {
    budget.step(
        costCount == 2
            ? (a.length + bEnd) / 2
            : (long) a.length * bEnd / (4L * costCount * costCount));
    return MinkowskiSums.sumDominates(a, a.length, b, bEnd, entries, at, costCount, strictly);
  }

  /** Moves a run of entries down, and returns its new end. */
  private int move(int from, int end, int to) {
    if (to < from && from < end) {
      System.arraycopy(
          entries, from * costCount, entries, to * costCount, (end - from) * costCount);
      System.arraycopy(weighted, from * sums, weighted, to * sums, (end - from) * sums);
    }
    return to + end - from;
  }

  long[] survivors() {
    return count == 0 ? MinkowskiSums.EMPTY : Arrays.copyOf(entries, count * costCount);
  }
}
