package skyroute.format;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/**
 * Signposts for the routes that are best by the first cost. It has a row wherever the {@link
 * WeightedLabelView weighted labels} do: for a labelled vertex and one of its ancestors. Of the
 * routes between the two that pass nothing higher, the row describes the lexicographically least.
 *
 * <pre>
 *   next-hops.out  for each row: u32 first cost; u32 rank at the far end of the vertex's shortcut
 *   next-hops.in   the same for the routes from the ancestors; absent if it would be equal
 * </pre>
 *
 * <p>A cost is capped at {@link #MOST}. It is immutable and thread-safe.
 */
public final class NextHopView {
  public static final int MOST = Integer.MAX_VALUE - 1;
  public static final int NO_ROUTE = Integer.MAX_VALUE;

  /** The integers of a row. */
  public static final int STRIDE = 2;

  private static final List<String> ROWS = List.of("next-hops.out", "next-hops.in");
  public static final Set<String> SECTIONS = Set.copyOf(ROWS);

  private final Region[] rows;

  public NextHopView(IndexFile file) {
    Region out = file.section(ROWS.get(Direction.OUT));
    rows = new Region[] {out, Objects.requireNonNullElse(file.find(ROWS.get(Direction.IN)), out)};
  }

  public static boolean isIn(IndexFile file) {
    return file.find(ROWS.get(Direction.OUT)) != null;
  }

  public IntView rows(int direction, long firstRow, int count, IntView view) {
    return view.point(rows[direction], firstRow * STRIDE, count * STRIDE);
  }

  public int cost(int direction, long row) {
    return rows[direction].intAt(row * STRIDE);
  }

  public int nextHop(int direction, long row) {
    return rows[direction].intAt(row * STRIDE + 1);
  }

  public static void write(IndexWriter writer, int direction, IndexWriter.Content content)
      throws IOException {
    writer.section(ROWS.get(direction), content);
  }
}
