package skyroute.format;

import java.util.Arrays;
import java.util.Objects;
import org.agrona.collections.IntArrayList;

/**
 * A re-pointable view of one direction of one vertex's label. All fields are u32, and positions
 * count u32s from the start of the record.
 *
 * <pre>
 *   0     number of hubs: the vertex's depth plus one. Hub d is its ancestor at depth d.
 *   1, 2  position of the rows for each {@link Direction}; equal directions share them
 *   3     length of the label's sets
 *   4, 5  u64 position of those sets in their section; zero in a label that is not yet in a file
 *   8     rows, one for each hub:
 *           + 0  number of entries in the low 17 bits; above them the set's first shortcuts
 *           + 1  position in bytes, among the label's sets, of the entries' {@link StoredSet}
 *           + 2  the least value over the entries of each weighted sum, capped at 2^32 - 1
 *         zeros up to a multiple of 8
 * </pre>
 *
 * <p>The first weighted sums are the costs themselves, so they give the set's ideal corner.
 * Directions with an equal set share it. Until a label is in a file, its sets follow its rows.
 *
 * <p>Of the 15 bits of first shortcuts, bit i mod 15 is set if some entry may start with the i-th
 * shortcut of the vertex's list. If none is set, any may.
 */
public final class LabelRecord {
  private static final int HUBS = 0;
  private static final int ROWS_AT = 1;
  static final int SETS_LENGTH = 3;
  static final int SETS_AT = 4;
  private static final int FIRST_ROW = 8;
  private static final int SIZE = 0;
  private static final int ENTRIES_AT = 1;
  private static final int BOUNDS = 2;
  static final int ALIGNMENT = 8;
  private static final int SIZE_BITS = 17;
  private static final int SIZE_MASK = (1 << SIZE_BITS) - 1;

  /** Shortcuts that are this far apart in their list share a bit of {@link #firstShortcuts}. */
  public static final int SHORTCUT_BITS = Integer.SIZE - SIZE_BITS;

  private final IntView record = new IntView();
  private final IntView sets = new IntView();
  private final int costCount;
  private final int stride;
  private int rows;
  private boolean version1;
  private int sizeMask;

  public LabelRecord(int costCount, int boundCount) {
    this.costCount = costCount;
    stride = BOUNDS + boundCount;
  }

  /** Points at a label as {@link #encode} laid it out. */
  public LabelRecord point(IntView whole, int direction) {
    record.point(whole, 0, rowsLength(whole));
    sets.point(whole, record.length(), whole.get(SETS_LENGTH));
    rows = record.get(ROWS_AT + direction);
    version1 = false;
    sizeMask = SIZE_MASK;
    return this;
  }

  /** Points at the label of a labelled vertex. */
  public LabelRecord point(LabelView labels, int vertex, int direction) {
    rows = labels.record(vertex, record).get(ROWS_AT + direction);
    version1 = labels.isVersion1();
    sizeMask = version1 ? ~0 : SIZE_MASK;
    if (!version1) {
      labels.sets(record, sets);
    }
    return this;
  }

  /**
   * Reads the start of a vertex's record and the place where a label would have a hub's row, to
   * bring both into the cache. The second read does not wait for the first.
   */
  public int prefetch(LabelView labels, int vertex, int hub) {
    int last = labels.record(vertex, record).length() - 1;
    return last < 0 ? 0 : record.get(0) + record.get(Math.min(last, FIRST_ROW + hub * stride));
  }

  /** The length of an encoded label without its sets. */
  static int rowsLength(IntView whole) {
    return whole.length() - whole.get(SETS_LENGTH);
  }

  public int hubCount() {
    return record.get(HUBS);
  }

  public int size(int hub) {
    return record.get(rows + hub * stride + SIZE) & sizeMask;
  }

  /** A bit for each shortcut with which an entry of the hub's set may start. */
  public int firstShortcuts(int hub) {
    int bits = (record.get(rows + hub * stride + SIZE) & ~sizeMask) >>> SIZE_BITS;
    return bits == 0 ? (1 << SHORTCUT_BITS) - 1 : bits;
  }

  public long bound(int hub, int sum) {
    return record.unsigned(rows + hub * stride + BOUNDS + sum);
  }

  /** Points a view at a hub's entries. */
  public StoredSet entries(int hub, StoredSet set) {
    int row = rows + hub * stride;
    int position = record.get(row + ENTRIES_AT);
    return version1
        ? Version1Labels.point(set, costCount, record, position, size(hub))
        : set.point(sets, position, size(hub), record, row + BOUNDS);
  }

  /**
   * Lays out a record.
   *
   * @param sets for each direction and hub, the entries' costs
   * @param bounds for each direction, the least weighted sums, hub after hub
   * @param firstShortcuts for each direction and hub, those bits; zero if they are not known
   */
  public static int[] encode(
      long[][][] sets, long[][] bounds, int[][] firstShortcuts, int costCount) {
    long[][] out = sets[Direction.OUT];
    long[][] in = sets[Direction.IN];
    int boundCount = bounds[Direction.OUT].length / out.length;
    int stride = BOUNDS + boundCount;
    int directions = Arrays.deepEquals(out, in) ? 1 : 2;
    int[] record =
        new int[(FIRST_ROW + directions * out.length * stride + ALIGNMENT - 1) & -ALIGNMENT];
    IntArrayList words = new IntArrayList();
    BitWriter bits = new BitWriter(words);
    record[HUBS] = out.length;
    record[ROWS_AT + Direction.OUT] = FIRST_ROW;
    record[ROWS_AT + Direction.IN] = FIRST_ROW + (directions - 1) * out.length * stride;
    for (int direction = 0; direction < directions; direction++) {
      for (int hub = 0; hub < out.length; hub++) {
        int row = record[ROWS_AT + direction] + hub * stride;
        long[] set = sets[direction][hub];
        int shortcuts =
            firstShortcuts[direction][hub]
                | (directions == 1 ? firstShortcuts[Direction.IN][hub] : 0);
        record[row + SIZE] =
            Objects.checkIndex(set.length / costCount, SIZE_MASK + 1) | shortcuts << SIZE_BITS;
        for (int sum = 0; sum < boundCount; sum++) {
          long bound = bounds[direction][hub * boundCount + sum];
          record[row + BOUNDS + sum] = (int) Math.min(bound, 0xFFFF_FFFFL);
        }
        if (direction == Direction.IN && Arrays.equals(set, out[hub])) {
          record[row + ENTRIES_AT] = record[FIRST_ROW + hub * stride + ENTRIES_AT];
        } else if (set.length > costCount) {
          record[row + ENTRIES_AT] = bits.endByte();
          StoredSet.encode(set, costCount, bounds[direction], hub * boundCount, bits);
        }
      }
    }
    bits.endWord();
    record[SETS_LENGTH] = words.size();
    int[] whole = Arrays.copyOf(record, record.length + words.size());
    System.arraycopy(words.toIntArray(), 0, whole, record.length, words.size());
    return whole;
  }
}
