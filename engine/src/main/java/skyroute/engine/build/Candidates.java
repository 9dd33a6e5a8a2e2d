package skyroute.engine.build;

import java.util.Arrays;
import skyroute.engine.front.Skylines;
import skyroute.engine.front.Vectors;
import skyroute.engine.front.Weights;
import skyroute.engine.query.Effort;

/** A skyline from which the entries that other routes cover are struck. One worker reuses it. */
final class Candidates {
  private final int width;
  private final Weights weights;
  private final int sums;
  private final Effort effort;

  /** The greatest value of each weighted sum: a witness above one of them covers nothing. */
  private final long[] greatest;

  private long[] entries = Skylines.EMPTY;
  private long[] weighted = Skylines.EMPTY;
  private int count;

  Candidates(int width, Weights weights, Effort effort) {
    this.width = width;
    this.weights = weights;
    this.effort = effort;
    sums = weights.count();
    greatest = new long[sums];
  }

  void load(long[] set, int end) {
    count = end / width;
    entries = effort.fit(entries, end);
    weighted = effort.fit(weighted, (long) count * sums);
    System.arraycopy(set, 0, entries, 0, end);
    Arrays.fill(greatest, 0);
    for (int entry = 0; entry < count; entry++) {
      for (int sum = 0; sum < sums; sum++) {
        weighted[entry * sums + sum] = weights.apply(sum, set, entry * width);
        greatest[sum] = Math.max(greatest[sum], weighted[entry * sums + sum]);
      }
    }
  }

  boolean isEmpty() {
    return count == 0;
  }

  /** Whether routes with these least weighted sums might cover an entry. */
  boolean isThreatenedBy(long[] bounds) {
    if (!Vectors.covers(bounds, 0, greatest, 0, sums)) {
      return false;
    }
    for (int entry = 0; entry < count; entry++) {
      if (Vectors.covers(bounds, 0, weighted, entry * sums, sums)) {
        return true;
      }
    }
    return false;
  }

  /** Strikes the entries that the concatenation of two skylines, with these bounds, covers. */
  void strike(long[] bounds, long[] a, long[] b, int bEnd, boolean strictly) {
    int kept = 0;
    for (int entry = 0; entry < count; entry++) {
      boolean covered = false;
      if (Vectors.covers(bounds, 0, weighted, entry * sums, sums)) {
        covered = Skylines.sumCovers(a, a.length, b, bEnd, entries, entry * width, width, strictly);
        effort.step(
            width == 2 ? (a.length + bEnd) / 2 : (long) a.length * bEnd / (4L * width * width));
      }
      if (!covered) {
        if (kept < entry) {
          System.arraycopy(entries, entry * width, entries, kept * width, width);
          System.arraycopy(weighted, entry * sums, weighted, kept * sums, sums);
        }
        kept++;
      }
    }
    count = kept;
  }

  long[] survivors() {
    return count == 0 ? Skylines.EMPTY : Arrays.copyOf(entries, count * width);
  }
}
