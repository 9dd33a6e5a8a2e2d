package skyroute.format;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The edges behind the arcs, with their OSM ways and their shapes. It is thread-safe.
 *
 * <pre>
 *   arc-edges        u32 for each arc: twice its edge, plus 1 if it runs against the edge.
 *                    Absent if every arc runs along the edge of its own number, and
 *                    in an index with no coordinates, no ways and no directed-costs.
 *   directed-costs   u32 1. Present if the input gave each direction of an edge its own costs.
 *   edge-ways        i64 for each edge: its way. Absent if all would be 0.
 *   edge-first-bend  u32 for each edge, and one more: where its bends start in edge-bends.
 *                    It and the next are absent if no edge bends.
 *   edge-bends       the {@link Point}s between each edge's ends: at most 10,000 for an edge
 *   edge-bend-nodes  u64 a width in bits, and then in that width, lowest bit first, the OSM node of
 *                    each bend: twice the id, or twice its complement plus 1 if it is negative.
 *                    The id 0 is no node. Absent if all would be 0.
 * </pre>
 */
public final class EdgeView {
  public static final int MAX_BENDS = 10_000;

  private static final String ARCS = "arc-edges";
  private static final String DIRECTED_COSTS = "directed-costs";
  private static final String WAYS = "edge-ways";
  private static final String FIRST_BEND = "edge-first-bend";
  private static final String BENDS = "edge-bends";
  private static final String NODES = "edge-bend-nodes";
  public static final List<String> SECTIONS =
      List.of(ARCS, DIRECTED_COSTS, WAYS, FIRST_BEND, BENDS, NODES);

  private final @Nullable Region arcs;
  private final boolean directedCosts;
  private final @Nullable Region ways;
  private final @Nullable Region firstBend;
  private final @Nullable Region bends;
  private final @Nullable Region nodes;

  public EdgeView(IndexFile file) {
    arcs = file.find(ARCS);
    directedCosts = file.find(DIRECTED_COSTS) != null;
    ways = file.find(WAYS);
    firstBend = file.find(FIRST_BEND);
    bends = file.find(BENDS);
    nodes = file.find(NODES);
  }

  public static int arcEntry(int edge, boolean reversed) {
    return edge << 1 | (reversed ? 1 : 0);
  }

  public static void writeArcs(IndexWriter writer, int[] entries) throws IOException {
    if (IntStream.range(0, entries.length).anyMatch(arc -> entries[arc] != arcEntry(arc, false))) {
      writer.section(ARCS, entries);
    }
  }

  public static void markDirectedCosts(IndexWriter writer) throws IOException {
    writer.section(DIRECTED_COSTS, new int[] {1});
  }

  public static void writeEdges(IndexWriter writer, long[] ways, int[] firstBend, long[] bends)
      throws IOException {
    if (Arrays.stream(ways).anyMatch(way -> way != 0)) {
      writer.section(WAYS, out -> out.putLongs(ways));
    }
    if (bends.length > 0) {
      writer.section(FIRST_BEND, firstBend);
      writer.section(BENDS, out -> out.putLongs(bends));
    }
  }

  public static void writeBendNodes(IndexWriter writer, long[] ids) throws IOException {
    long[] codes = Arrays.stream(ids).map(id -> (id << 1) ^ (id >> (Long.SIZE - 1))).toArray();
    int width = BitWriter.width(Arrays.stream(codes).reduce(0, (all, code) -> all | code));
    if (width == 0) {
      return;
    }
    long[] words = new long[(int) ((long) width * codes.length / Long.SIZE) + 2];
    words[0] = width;
    for (int i = 0; i < codes.length; i++) {
      long bit = Long.SIZE + (long) width * i;
      int shift = (int) (bit % Long.SIZE);
      words[(int) (bit / Long.SIZE)] |= codes[i] << shift;
      if (shift + width > Long.SIZE) {
        words[(int) (bit / Long.SIZE) + 1] = codes[i] >>> (Long.SIZE - shift);
      }
    }
    writer.optionalSection(NODES, out -> out.putLongs(words));
  }

  public int edge(int arc) {
    return arcs == null ? arc : arcs.intAt(arc) >>> 1;
  }

  public boolean isReversed(int arc) {
    return arcs != null && (arcs.intAt(arc) & 1) != 0;
  }

  public boolean hasDirectedCosts() {
    return directedCosts;
  }

  public boolean hasWays() {
    return ways != null;
  }

  public long way(int edge) {
    return present(ways).longAt(edge);
  }

  public boolean hasBends() {
    return firstBend != null;
  }

  public int bendCount(int edge) {
    return firstBend == null
        ? 0
        : Objects.checkIndex(firstBend.intAt(edge + 1L) - firstBend.intAt(edge), MAX_BENDS + 1);
  }

  /** The position of an edge's first bend among all bends. */
  public long firstBend(int edge) {
    return firstBend == null ? 0 : firstBend.unsignedAt(edge);
  }

  public long bend(long position) {
    return present(bends).longAt(position);
  }

  /** The OSM node of a bend, or 0 if it is none or the index does not say. */
  public long bendNode(long position) {
    if (nodes == null) {
      return 0;
    }
    int width = (int) nodes.longAt(0);
    long bit = Long.SIZE + width * position;
    int shift = (int) (bit % Long.SIZE);
    long code = nodes.longAt(bit / Long.SIZE) >>> shift;
    if (shift + width > Long.SIZE) {
      code |= nodes.longAt(bit / Long.SIZE + 1) << (Long.SIZE - shift);
    }
    code &= -1L >>> (Long.SIZE - width);
    return (code >>> 1) ^ -(code & 1);
  }

  private static Region present(@Nullable Region region) {
    if (region == null) {
      throw new IndexOutOfBoundsException("this index was not built from a map");
    }
    return region;
  }
}
