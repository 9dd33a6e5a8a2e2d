package skyroute.format;

import java.util.Arrays;

/**
 * A re-pointable view of one direction of one vertex's label. All fields are u32, and positions
 * count u32s from the start of the record.
 *
 * <pre>
 *   0     number of hubs: the vertex's depth plus one. Hub d is its ancestor at depth d.
 *   1, 2  position of the rows for each {@link Direction}; equal directions share them
 *   8     rows, one for each hub:
 *           + 0  number of entries
 *           + 1  position of the entries
 *           + 2  the least value over the entries of each weighted sum, capped at 2^32 - 1
 *         entries in lexicographic order, a u32 for each cost; equal directions share them
 *         zeros up to a multiple of 8
 * </pre>
 *
 * <p>The first weighted sums are the costs themselves, so they give the set's ideal corner.
 */
public final class LabelRecord {
  private static final int HUBS = 0;
  private static final int ROWS_AT = 1;
  private static final int FIRST_ROW = 8;
  private static final int SIZE = 0;
  private static final int ENTRIES_AT = 1;
  private static final int BOUNDS = 2;
  static final int ALIGNMENT = 8;

  private final IntView record = new IntView();
  private final int costCount;
  private final int stride;
  private int rows;

  public LabelRecord(int costCount, int boundCount) {
    this.costCount = costCount;
    stride = BOUNDS + boundCount;
  }

  public LabelRecord point(IntView whole, int direction) {
    record.point(whole, 0, whole.length());
    rows = record.get(ROWS_AT + direction);
    return this;
  }

  public int hubCount() {
    return record.get(HUBS);
  }

  public int size(int hub) {
    return record.get(rows + hub * stride + SIZE);
  }

  public long bound(int hub, int sum) {
    return record.unsigned(rows + hub * stride + BOUNDS + sum);
  }

  /** Points a view at the costs of a hub's entries. */
  public IntView entries(int hub, IntView view) {
    return view.point(record, record.get(rows + hub * stride + ENTRIES_AT), size(hub) * costCount);
  }

  /**
   * Lays out a record.
   *
   * @param sets for each direction and hub, the entries' costs
   * @param bounds for each direction, the least weighted sums, hub after hub
   */
  public static int[] encode(long[][][] sets, long[][] bounds, int costCount) {
    long[][] out = sets[Direction.OUT];
    long[][] in = sets[Direction.IN];
    int boundCount = bounds[Direction.OUT].length / out.length;
    int stride = BOUNDS + boundCount;
    int directions = Arrays.deepEquals(out, in) ? 1 : 2;
    int at = FIRST_ROW + directions * out.length * stride;
    long length = at;
    for (int hub = 0; hub < out.length; hub++) {
      length += out[hub].length + (Arrays.equals(out[hub], in[hub]) ? 0L : in[hub].length);
    }
    int[] record = new int[Math.toIntExact((length + ALIGNMENT - 1) & -ALIGNMENT)];
    record[HUBS] = out.length;
    record[ROWS_AT + Direction.OUT] = FIRST_ROW;
    record[ROWS_AT + Direction.IN] = FIRST_ROW + (directions - 1) * out.length * stride;
    for (int direction = 0; direction < directions; direction++) {
      for (int hub = 0; hub < out.length; hub++) {
        int row = record[ROWS_AT + direction] + hub * stride;
        long[] set = sets[direction][hub];
        record[row + SIZE] = set.length / costCount;
        for (int sum = 0; sum < boundCount; sum++) {
          long bound = bounds[direction][hub * boundCount + sum];
          record[row + BOUNDS + sum] = (int) Math.min(bound, 0xFFFF_FFFFL);
        }
        if (direction == Direction.IN && Arrays.equals(set, out[hub])) {
          record[row + ENTRIES_AT] = record[FIRST_ROW + hub * stride + ENTRIES_AT];
        } else {
          record[row + ENTRIES_AT] = at;
          for (long cost : set) {
            record[at++] = (int) cost;
          }
        }
      }
    }
    return record;
  }
}
