package skyroute.engine.search;

import skyroute.engine.front.LexSort;
import skyroute.engine.front.Vectors;
import skyroute.engine.query.Effort;

/**
 * The moves of a {@link SearchSpace}, in flat arrays. A group is a run of moves to one head, with
 * the ideal corner of their rises: a contour point.
 */
public final class Moves {
  private final int width;
  private final LexSort sorter;
  private final Effort effort;
  private final long[] corner;
  private long[] rises = new long[0];
  private int[] heads = new int[0];
  private int[] steps = new int[0];
  private int count;
  private int[] groupEnds = new int[0];
  private long[] groupCorners = new long[0];
  private int groupCount;
  private int ungrouped;

  Moves(int width, LexSort sorter, Effort effort) {
    this.width = width;
    this.sorter = sorter;
    this.effort = effort;
    corner = new long[width];
  }

  /** A move's rise starts at its number times the number of costs. */
  public long[] rises() {
    return rises;
  }

  public int head(int move) {
    return heads[move];
  }

  /** A step of a trace; for a move from the source or to the target, the position of that end. */
  int step(int move) {
    return steps[move];
  }

  int count() {
    return count;
  }

  int groupCount() {
    return groupCount;
  }

  int groupEnd(int group) {
    return groupEnds[group];
  }

  long[] groupCorners() {
    return groupCorners;
  }

  void clear() {
    count = 0;
    groupCount = 0;
    ungrouped = 0;
  }

  void add(int head, int step, long[] rise) {
    reserve(count + 1L);
    System.arraycopy(rise, 0, rises, count * width, width);
    heads[count] = head;
    steps[count++] = step;
  }

  private void reserve(long moves) {
    if (moves > steps.length) {
      heads = effort.fit(heads, moves);
      rises = effort.fit(rises, (long) heads.length * width);
      steps = effort.fit(steps, moves);
    }
  }

  /** Makes a group of the moves added since the last one, if there are any. */
  void endGroup() {
    if (count > ungrouped) {
      groupEnds = effort.fit(groupEnds, groupCount + 1L);
      groupCorners = effort.fit(groupCorners, (groupCount + 1L) * width);
      Vectors.corner(rises, ungrouped * width, count * width, corner);
      System.arraycopy(corner, 0, groupCorners, groupCount * width, width);
      groupEnds[groupCount++] = count;
      ungrouped = count;
    }
  }

  /** Sorts the moves from {@code first} on by their rises, which undoes their groups. */
  void sort(int first, int firstGroup, int[] order) {
    groupCount = firstGroup;
    int size = count - first;
    sorter.sort(rises, first * width, size, order);
    reserve((long) count + size);
    for (int place = 0; place < size; place++) {
      int move = first + sorter.get(place);
      System.arraycopy(rises, move * width, rises, (count + place) * width, width);
      heads[count + place] = heads[move];
      steps[count + place] = steps[move];
    }
    System.arraycopy(rises, count * width, rises, first * width, size * width);
    System.arraycopy(heads, count, heads, first, size);
    System.arraycopy(steps, count, steps, first, size);
  }
}
