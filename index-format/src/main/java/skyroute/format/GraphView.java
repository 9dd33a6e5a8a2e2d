package skyroute.format;

import java.io.IOException;
import java.util.Set;

/**
 * The graph. Vertices are numbered by rank, and arcs by slot: open arcs in order of their tails,
 * then closed arcs. The last vertex of the network's numbering is an extra one with no arcs.
 *
 * <pre>
 *   graph.ranks     u32 rank of each vertex of the network
 *   graph.vertices  u32 vertex of the network at each rank
 *   graph.slots     u32 slot of each arc of the network
 *   graph.out       u32 first slot of each rank, and the number of open arcs
 *   graph.arcs      for each slot: u32 tail, head, arc of the network, edge, and each cost
 *   graph.in-first  u32 first position in graph.in of each rank, and the end
 *   graph.in        u32 slots of open arcs, in order of their heads
 * </pre>
 *
 * <p>It is immutable and thread-safe.
 */
public final class GraphView implements Graph {
  private static final String RANKS = "graph.ranks";
  private static final String VERTICES = "graph.vertices";
  private static final String SLOTS = "graph.slots";
  private static final String OUT = "graph.out";
  private static final String ARCS = "graph.arcs";
  private static final String IN_FIRST = "graph.in-first";
  private static final String IN = "graph.in";
  public static final Set<String> SECTIONS =
      Set.of(RANKS, VERTICES, SLOTS, OUT, ARCS, IN_FIRST, IN);

  private static final int TAIL = 0;
  private static final int HEAD = 1;
  private static final int ARC = 2;
  private static final int EDGE = 3;
  private static final int COSTS = 4;

  private final int costCount;
  private final long stride;
  private final Region ranks;
  private final Region vertices;
  private final Region slots;
  private final Region out;
  private final Region arcs;
  private final Region inFirst;
  private final Region in;

  public GraphView(IndexFile file, int costCount) {
    this.costCount = costCount;
    stride = (long) COSTS + costCount;
    ranks = file.section(RANKS);
    vertices = file.section(VERTICES);
    slots = file.section(SLOTS);
    out = file.section(OUT);
    arcs = file.section(ARCS);
    inFirst = file.section(IN_FIRST);
    in = file.section(IN);
  }

  public static void write(IndexWriter writer, Graph graph) throws IOException {
    int n = graph.vertexCount();
    writer.section(RANKS, n, graph::rank);
    writer.section(VERTICES, n, graph::vertex);
    writer.section(SLOTS, graph.slotCount(), graph::slot);
    writer.section(OUT, n + 1, graph::firstOut);
    writer.section(
        ARCS,
        section -> {
          for (int slot = 0; slot < graph.slotCount(); slot++) {
            section.putInt(graph.tail(slot));
            section.putInt(graph.head(slot));
            section.putInt(graph.arc(slot));
            section.putInt(graph.edge(slot));
            for (int cost = 0; cost < graph.costCount(); cost++) {
              section.putInt((int) graph.cost(slot, cost));
            }
          }
        });
    writer.section(IN_FIRST, n + 1, graph::firstIn);
    writer.section(IN, graph.firstIn(n), graph::inSlot);
  }

  @Override
  public int costCount() {
    return costCount;
  }

  @Override
  public int vertexCount() {
    return (int) (ranks.length() / Integer.BYTES);
  }

  @Override
  public int slotCount() {
    return (int) (slots.length() / Integer.BYTES);
  }

  @Override
  public int rank(int networkVertex) {
    return ranks.intAt(networkVertex);
  }

  @Override
  public int vertex(int rank) {
    return vertices.intAt(rank);
  }

  @Override
  public int slot(int networkArc) {
    return slots.intAt(networkArc);
  }

  @Override
  public int firstOut(int rank) {
    return out.intAt(rank);
  }

  @Override
  public int firstIn(int rank) {
    return inFirst.intAt(rank);
  }

  @Override
  public int inSlot(int position) {
    return in.intAt(position);
  }

  @Override
  public int tail(int slot) {
    return arcs.intAt(slot * stride + TAIL);
  }

  @Override
  public int head(int slot) {
    return arcs.intAt(slot * stride + HEAD);
  }

  @Override
  public int arc(int slot) {
    return arcs.intAt(slot * stride + ARC);
  }

  @Override
  public int edge(int slot) {
    return arcs.intAt(slot * stride + EDGE);
  }

  @Override
  public long cost(int slot, int cost) {
    return arcs.unsignedAt(slot * stride + COSTS + cost);
  }
}
