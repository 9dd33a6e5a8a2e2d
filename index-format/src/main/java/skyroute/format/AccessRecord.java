package skyroute.format;

import java.util.Arrays;
import org.agrona.collections.IntArrayList;

/**
 * A re-pointable cursor over one direction of an unlabelled vertex's access sets: its skylines with
 * the labelled vertices around its cell. All fields are u32.
 *
 * <pre>
 *   0  length of the OUT list. With bit 31 set the IN list fills the rest; else it equals OUT.
 *   1  the lists, each a run of: labelled vertex, number of entries, the entries' costs
 * </pre>
 */
public final class AccessRecord {
  private static final int IN_DIFFERS = 1 << 31;

  private final IntView list = new IntView();
  private final IntView entries = new IntView();
  private final int costCount;
  private int at;
  private int vertex;

  public AccessRecord(int costCount) {
    this.costCount = costCount;
  }

  /** Moves to just before the first set. */
  public void point(IntView whole, int direction) {
    int outLength = whole.get(0) & ~IN_DIFFERS;
    if (direction == Direction.IN && (whole.get(0) & IN_DIFFERS) != 0) {
      list.point(whole, 1 + outLength, whole.length() - 1 - outLength);
    } else {
      list.point(whole, 1, outLength);
    }
    at = 0;
  }

  /** Moves to the next set; false after the last. */
  public boolean next() {
    if (at == list.length()) {
      return false;
    }
    vertex = list.get(at);
    entries.point(list, at + 2, list.get(at + 1) * costCount);
    at += 2 + entries.length();
    return true;
  }

  public int vertex() {
    return vertex;
  }

  public IntView entries() {
    return entries;
  }

  /** Appends a record, given for each direction the set of each of the labelled vertices. */
  public static void encode(int[] vertices, long[][][] sets, int costCount, IntArrayList out) {
    int start = out.size();
    out.addInt(0);
    encodeList(vertices, sets[Direction.OUT], costCount, out);
    boolean differs = !Arrays.deepEquals(sets[Direction.OUT], sets[Direction.IN]);
    out.setInt(start, (out.size() - start - 1) | (differs ? IN_DIFFERS : 0));
    if (differs) {
      encodeList(vertices, sets[Direction.IN], costCount, out);
    }
  }

  private static void encodeList(int[] vertices, long[][] sets, int costCount, IntArrayList out) {
    for (int i = 0; i < vertices.length; i++) {
      if (sets[i].length > 0) {
        out.addInt(vertices[i]);
        out.addInt(sets[i].length / costCount);
        for (long cost : sets[i]) {
          out.addInt((int) cost);
        }
      }
    }
  }
}
