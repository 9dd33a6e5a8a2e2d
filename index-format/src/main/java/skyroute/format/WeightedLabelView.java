package skyroute.format;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntUnaryOperator;

/**
 * The weighted labels: for a vertex near the top of the tree and each of its ancestors, a lower
 * bound on each of a few fixed weighted sums, over the routes between the two that pass nothing
 * higher. The core is labelled whole, and so are all the ancestors of a labelled vertex.
 *
 * <pre>
 *   weighted.sums   f64 total of each cost over all arcs. Then for each sum: f64 typical value, and
 *                   an f64 weight for each cost. The first sums weigh one cost each, in order.
 *   weighted.table  for each rank: u32 first row of its label plus 1, or 0 if it has none;
 *                   u32 lowest rank of its subtree
 *   weighted.out    rows of a u32 for each sum. A label has a row for each depth, from 0 to its own.
 *   weighted.in     the same for the routes from the ancestors; absent if it would be equal
 * </pre>
 *
 * <p>A bound is rounded down, and capped at {@link #MOST}. It is immutable and thread-safe.
 */
public final class WeightedLabelView {
  public static final int MOST = (1 << 29) - 1;

  /** The bound where there is no route. It is above twice {@link #MOST}, and can be doubled. */
  public static final int NO_ROUTE = (1 << 30) - 1;

  private static final int MAX_SUMS = 256;
  private static final String SUMS = "weighted.sums";
  private static final String TABLE = "weighted.table";
  private static final List<String> ROWS = List.of("weighted.out", "weighted.in");
  public static final Set<String> SECTIONS = Set.of(SUMS, TABLE, ROWS.get(0), ROWS.get(1));

  private final int costCount;
  private final int sumCount;
  private final Region sums;
  private final Region table;
  private final Region[] rows;

  public WeightedLabelView(IndexFile file, int costCount) {
    this.costCount = costCount;
    sums = file.verified(SUMS);
    long count = (sums.length() / Double.BYTES - costCount) / (costCount + 1);
    if (count < costCount || count > MAX_SUMS) {
      throw FormatException.damaged(file.path(), "section " + SUMS + " has the wrong length");
    }
    sumCount = (int) count;
    table = file.section(TABLE);
    Region out = file.section(ROWS.get(Direction.OUT));
    rows = new Region[] {out, Objects.requireNonNullElse(file.find(ROWS.get(Direction.IN)), out)};
  }

  public static boolean isIn(IndexFile file) {
    return file.find(TABLE) != null;
  }

  public int sumCount() {
    return sumCount;
  }

  public double total(int cost) {
    return Double.longBitsToDouble(sums.longAt(cost));
  }

  public double typical(int sum) {
    return Double.longBitsToDouble(sums.longAt(costCount + sum * (costCount + 1L)));
  }

  public double weight(int sum, int cost) {
    return Double.longBitsToDouble(sums.longAt(costCount + sum * (costCount + 1L) + 1 + cost));
  }

  /** The first row of a vertex's label, or -1 if it has none. */
  public long firstRow(int vertex) {
    return table.unsignedAt(2L * vertex) - 1;
  }

  /** A vertex is an ancestor of exactly the ranks from this one up to its own. */
  public int lowestDescendant(int vertex) {
    return table.intAt(2L * vertex + 1);
  }

  public IntView rows(int direction, long firstRow, int count, IntView view) {
    return view.point(rows[direction], firstRow * sumCount, count * sumCount);
  }

  public int bound(int direction, long row, int sum) {
    return rows[direction].intAt(row * sumCount + sum);
  }

  /** Reads both ends of a row, to bring it into the cache. */
  public int prefetch(int direction, long row) {
    return rows[direction].intAt(row * sumCount) + rows[direction].intAt((row + 1) * sumCount - 1);
  }

  /** The bytes that the sections need besides the rows. */
  public static long fixedBytes(int vertexCount, int costCount) {
    return 2L * Integer.BYTES * vertexCount + Double.BYTES * (MAX_SUMS / 4L) * (costCount + 1);
  }

  public static void writeSums(
      IndexWriter writer, double[] totals, double[] typical, double[][] weights)
      throws IOException {
    writer.section(
        SUMS,
        out -> {
          out.putLongs(bits(totals));
          for (int sum = 0; sum < weights.length; sum++) {
            out.putLongs(bits(typical[sum]));
            out.putLongs(bits(weights[sum]));
          }
        });
  }

  private static long[] bits(double... values) {
    return Arrays.stream(values).mapToLong(Double::doubleToLongBits).toArray();
  }

  /** Takes the first row of each rank, or -1. */
  public static void writeTable(IndexWriter writer, int[] firstRows, IntUnaryOperator lowest)
      throws IOException {
    writer.section(
        TABLE,
        2 * firstRows.length,
        i -> i % 2 == 0 ? firstRows[i / 2] + 1 : lowest.applyAsInt(i / 2));
  }

  public static void writeRows(IndexWriter writer, int direction, IndexWriter.Content content)
      throws IOException {
    writer.section(ROWS.get(direction), content);
  }
}
