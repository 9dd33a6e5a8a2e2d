package skyroute.engine.ibas;

import java.io.IOException;
import java.util.Set;
import skyroute.format.Graph;
import skyroute.format.IndexFile;
import skyroute.format.IndexWriter;
import skyroute.format.Region;

/**
 * The arrivals of an acyclic graph, in an optional section. It is immutable and thread-safe.
 *
 * <pre>
 *   ibas.arrivals  for each cost, for each rank: u64 earliest, u64 reverse, u64 latest
 * </pre>
 */
public final class ArrivalView {
  private static final String SECTION = "ibas.arrivals";
  public static final Set<String> SECTIONS = Set.of(SECTION);

  private static final int EARLIEST = 0;
  private static final int REVERSE = 1;
  private static final int LATEST = 2;
  private static final int STRIDE = 3;

  private final Region arrivals;
  private final long vertexCount;

  ArrivalView(IndexFile file, int vertexCount) {
    arrivals = file.section(SECTION);
    this.vertexCount = vertexCount;
  }

  public static boolean isIn(IndexFile file) {
    return file.find(SECTION) != null;
  }

  public static long bytes(Graph graph) {
    return (long) Long.BYTES * STRIDE * graph.vertexCount() * graph.costCount();
  }

  /** Computes and writes the arrivals of a graph that has no cycle. */
  public static void write(IndexWriter writer, Graph graph, Topology topology) throws IOException {
    writer.optionalSection(
        SECTION,
        out -> {
          for (int cost = 0; cost < graph.costCount(); cost++) {
            long[] earliest = topology.totals(cost, Topology.Sweep.EARLIEST);
            long[] reverse = topology.totals(cost, Topology.Sweep.REVERSE);
            long[] latest = topology.totals(cost, Topology.Sweep.LATEST);
            for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
              out.putLong(earliest[vertex]);
              out.putLong(reverse[vertex]);
              out.putLong(latest[vertex]);
            }
          }
        });
  }

  long earliest(int cost, int vertex) {
    return get(cost, vertex, EARLIEST);
  }

  long reverse(int cost, int vertex) {
    return get(cost, vertex, REVERSE);
  }

  long latest(int cost, int vertex) {
    return get(cost, vertex, LATEST);
  }

  private long get(int cost, int vertex, int field) {
    return arrivals.longAt((cost * vertexCount + vertex) * STRIDE + field);
  }
}
