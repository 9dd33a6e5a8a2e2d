package skyroute.engine.search;

import skyroute.engine.query.Effort;
import skyroute.engine.query.Trace;

/** The labels of one search: each has a vector, the label that it extends, and the move taken. */
public final class Trail {
  /** The label at the source, whose vector is zero. */
  public static final int ROOT = 0;

  private final int width;
  private final Effort effort;
  private long[] vectors = new long[0];
  private int[] links = new int[0];
  private int count;

  public Trail(int width, Effort effort) {
    this.width = width;
    this.effort = effort;
  }

  /** Leaves only the root. */
  public void clear() {
    count = 0;
    add(ROOT, -1, new long[width]);
  }

  public int add(int parent, int move, long[] vector) {
    if (2L * count + 2 > links.length || (count + 1L) * width > vectors.length) {
      vectors = effort.fit(vectors, (count + 1L) * width);
      links = effort.fit(links, 2L * count + 2);
    }
    System.arraycopy(vector, 0, vectors, count * width, width);
    links[2 * count] = parent;
    links[2 * count + 1] = move;
    return count++;
  }

  /** A label's vector starts at its number times the number of costs. Adding replaces the array. */
  public long[] vectors() {
    return vectors;
  }

  int count() {
    return count;
  }

  public int node(int label, Moves moves) {
    return label == ROOT ? SearchSpace.SOURCE : moves.head(links[2 * label + 1]);
  }

  /** Writes the route of a label at the target. */
  public void trace(int last, Moves moves, Trace trace) {
    trace.clear();
    int label = links[2 * last];
    for (; links[2 * label] != ROOT; label = links[2 * label]) {
      trace.add(moves.step(links[2 * label + 1]));
    }
    trace.reverseFrom(0);
    trace.ends(moves.step(links[2 * label + 1]), moves.step(links[2 * last + 1]));
  }
}
