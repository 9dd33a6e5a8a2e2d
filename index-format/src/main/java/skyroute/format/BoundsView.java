package skyroute.format;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/**
 * One scalar hierarchy for each cost, from which exact lower bounds are derived. For each cost and
 * {@link Direction}, a vertex has a list of arcs with its ancestors. A dense vertex's list is a
 * complete hop label, which is not followed any further.
 *
 * <pre>
 *   bounds.tables  for each cost and direction: u64 position in bounds.lists, counted in u32s
 *   bounds.lists   at each such position: u32 first arc of each rank, and the end;
 *                  then for each arc: u32 ancestor, u32 cost
 * </pre>
 *
 * <p>Equal directions share one position. It is immutable and thread-safe.
 */
public final class BoundsView {
  private static final String TABLES = "bounds.tables";
  private static final String LISTS = "bounds.lists";
  public static final Set<String> SECTIONS = Set.of(TABLES, LISTS);

  private final Region lists;
  private final long table;
  private final long arcs;

  public BoundsView(IndexFile file, int vertexCount, int cost, int direction) {
    lists = file.section(LISTS);
    table = file.section(TABLES).longAt(2L * cost + direction);
    arcs = table + vertexCount + 1;
  }

  public static boolean isIn(IndexFile file) {
    return file.find(TABLES) != null;
  }

  /** A vertex's arcs run from here up to the first arc of the next rank. */
  public int first(int vertex) {
    return lists.intAt(table + vertex);
  }

  public int ancestor(int arc) {
    return lists.intAt(arcs + 2L * arc);
  }

  public long cost(int arc) {
    return lists.unsignedAt(arcs + 2L * arc + 1);
  }

  /** The size of the tables, each laid out as in the file, given for each cost and direction. */
  public static long bytes(List<int[]> tables) {
    long ints = 0;
    for (int i = 0; i < tables.size(); i++) {
      ints += repeats(tables, i) ? 0 : tables.get(i).length;
    }
    return ints * Integer.BYTES;
  }

  public static void write(IndexWriter writer, List<int[]> tables) throws IOException {
    long[] positions = new long[tables.size()];
    writer.section(
        LISTS,
        out -> {
          for (int i = 0; i < positions.length; i++) {
            if (repeats(tables, i)) {
              positions[i] = positions[i - 1];
            } else {
              positions[i] = out.position() / Integer.BYTES;
              out.putInts(tables.get(i));
            }
          }
        });
    writer.section(TABLES, out -> out.putLongs(positions));
  }

  private static boolean repeats(List<int[]> tables, int i) {
    return i > 0 && Arrays.equals(tables.get(i), tables.get(i - 1));
  }
}
