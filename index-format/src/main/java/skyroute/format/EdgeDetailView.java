package skyroute.format;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What directions need to know of a map's edges, and of the junctions where they meet. End {@code 2
 * * e} is the start of edge {@code e}, and {@code 2 * e + 1} is its finish. It is thread-safe.
 *
 * <pre>
 *   edge-details    for each edge:
 *                     0  u32 its length, in tenths of a metre
 *                     4  u16 for each end. Bits 0-8: the bearing in which the edge leaves that end,
 *                        in degrees, or 511 if it is unknown. Bit 9: an arc starts there.
 *                     8  u32 for each end: the street of {@link StreetView}, going from that end
 *   junction-first  u32 for each vertex without copies, and one more: where its ends start
 *   junction-ends   u32 for each end of an edge that has arcs, by vertex and then by bearing
 *   length-cost     u32 the position of a cost that is the length on every arc, in the same unit.
 *                   Absent if there is none.
 * </pre>
 */
public final class EdgeDetailView {
  public static final int NO_BEARING = 511;
  public static final int UNITS_PER_METRE = 10;
  public static final String LENGTH_COST = "length-cost";

  private static final String DETAILS = "edge-details";
  private static final String FIRST = "junction-first";
  private static final String ENDS = "junction-ends";
  public static final List<String> SECTIONS = List.of(DETAILS, FIRST, ENDS, LENGTH_COST);

  private static final int ROW_INTS = 4;
  private static final int STARTS_ARC = 1 << 9;

  private final Region details;
  private final Region first;
  private final Region ends;
  private final @Nullable Region lengthCost;

  private EdgeDetailView(IndexFile file) {
    details = file.section(DETAILS);
    first = file.section(FIRST);
    ends = file.section(ENDS);
    lengthCost = file.find(LENGTH_COST);
  }

  public static @Nullable EdgeDetailView find(IndexFile file) {
    return file.find(DETAILS) == null ? null : new EdgeDetailView(file);
  }

  /** The end from which an arc of an edge starts. */
  public static int end(int edge, boolean reversed) {
    return edge << 1 | (reversed ? 1 : 0);
  }

  public static int edge(int end) {
    return end >>> 1;
  }

  public static int opposite(int end) {
    return end ^ 1;
  }

  /** The u16 of one end. */
  public static int heading(int bearing, boolean startsArc) {
    return bearing | (startsArc ? STARTS_ARC : 0);
  }

  /** Takes a length for each edge, and a {@link #heading} and a street for each end. */
  public static void writeEdges(IndexWriter writer, int[] lengths, int[] headings, int[] streets)
      throws IOException {
    writer.optionalSection(
        DETAILS,
        out -> {
          for (int edge = 0; edge < lengths.length; edge++) {
            out.putInt(lengths[edge]);
            out.putInt(headings[2 * edge] | headings[2 * edge + 1] << Short.SIZE);
            out.putInt(streets[2 * edge]);
            out.putInt(streets[2 * edge + 1]);
          }
        });
  }

  public static void writeJunctions(IndexWriter writer, int[] first, int[] ends)
      throws IOException {
    writer.optionalSection(FIRST, out -> out.putInts(first));
    writer.optionalSection(ENDS, out -> out.putInts(ends));
  }

  public static void writeLengthCost(IndexWriter writer, int cost) throws IOException {
    writer.optionalSection(LENGTH_COST, out -> out.putInt(cost));
  }

  public long length(int edge) {
    return details.unsignedAt((long) ROW_INTS * edge);
  }

  public int bearing(int end) {
    return headingOf(end) & NO_BEARING;
  }

  /** Whether the edge may be travelled from this end, unless a turn or a closure forbids it. */
  public boolean startsArc(int end) {
    return (headingOf(end) & STARTS_ARC) != 0;
  }

  private int headingOf(int end) {
    return details.intAt((long) ROW_INTS * edge(end) + 1) >>> (Short.SIZE * (end & 1));
  }

  public int street(int end) {
    return details.intAt((long) ROW_INTS * edge(end) + 2 + (end & 1));
  }

  /** The ends at a vertex are at the positions from this one up to the next vertex's first. */
  public int firstEnd(int vertex) {
    return first.intAt(vertex);
  }

  public int endAt(int position) {
    return ends.intAt(position);
  }

  /** The position of the cost that is the length, or -1. */
  public int lengthCost() {
    return lengthCost == null ? -1 : lengthCost.intAt(0);
  }
}
