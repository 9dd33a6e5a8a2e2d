package skyroute.format;

import java.io.IOException;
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

  /** One cost's lists in one direction, as a build collects them: rank by rank. */
  public static final class Table {
    private final ScratchInts first;
    private final ScratchInts arcs;

    public Table(ScratchMemory memory) {
      first = new ScratchInts(memory, 1);
      arcs = new ScratchInts(memory, 0);
    }

    public void addArc(int ancestor, long cost) {
      arcs.add(ancestor);
      arcs.add((int) cost);
    }

    public void endList() {
      first.add(Math.toIntExact(arcs.size() / 2));
    }

    private boolean isSame(Table other) {
      return first.isSame(other.first) && arcs.isSame(other.arcs);
    }
  }

  /** The size of the tables, given for each cost and direction. */
  public static long bytes(List<Table> tables) {
    long ints = 0;
    for (int i = 0; i < tables.size(); i++) {
      ints += repeats(tables, i) ? 0 : tables.get(i).first.size() + tables.get(i).arcs.size();
    }
    return ints * Integer.BYTES;
  }

  public static void write(IndexWriter writer, List<Table> tables) throws IOException {
    long[] positions = new long[tables.size()];
    writer.section(
        LISTS,
        out -> {
          for (int i = 0; i < positions.length; i++) {
            if (repeats(tables, i)) {
              positions[i] = positions[i - 1];
            } else {
              positions[i] = out.position() / Integer.BYTES;
              tables.get(i).first.write(out);
              tables.get(i).arcs.write(out);
            }
          }
        });
    writer.section(TABLES, out -> out.putLongs(positions));
  }

  private static boolean repeats(List<Table> tables, int i) {
    return i > 0 && tables.get(i).isSame(tables.get(i - 1));
  }
}
