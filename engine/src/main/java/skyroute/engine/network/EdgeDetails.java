package skyroute.engine.network;

import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import skyroute.engine.Cost;
import skyroute.engine.collection.Buckets;
import skyroute.engine.geometry.Line;
import skyroute.format.EdgeDetailView;
import skyroute.format.IndexWriter;

/** Measures the edges of a map, and writes the sections of {@link EdgeDetailView}. */
final class EdgeDetails {
  private final SplitNetwork network;

  /** The vertex at each end of each edge; -1 for an edge with no arcs. */
  private final int[] vertices;

  private final BitSet startsArc = new BitSet();
  private final int[] bearings;
  private final int[] lengths;

  EdgeDetails(SplitNetwork network) {
    this.network = network;
    lengths = new int[network.ways.length];
    vertices = new int[2 * lengths.length];
    bearings = new int[vertices.length];
    Arrays.fill(vertices, -1);
    for (int arc = 0; arc < network.originalArcs; arc++) {
      int end = EdgeDetailView.end(network.edge(arc), network.isReversed(arc));
      startsArc.set(end);
      vertices[end] = network.original(network.tail(arc));
      vertices[EdgeDetailView.opposite(end)] = network.original(network.head(arc));
    }
    IntStream.range(0, lengths.length).filter(e -> vertices[2 * e] >= 0).forEach(this::measure);
  }

  private void measure(int edge) {
    int bends = network.firstBend[edge + 1] - network.firstBend[edge];
    long[] points = new long[bends + 2];
    points[0] = network.points[vertices[2 * edge]];
    System.arraycopy(network.bends, network.firstBend[edge], points, 1, bends);
    points[bends + 1] = network.points[vertices[2 * edge + 1]];
    lengths[edge] = (int) Line.length(points);
    bearings[2 * edge] = Line.bearing(points, false);
    bearings[2 * edge + 1] = Line.bearing(points, true);
  }

  void write(IndexWriter writer) throws IOException {
    for (int cost = 0; cost < network.costs().size(); cost++) {
      if (adoptAsLength(cost)) {
        EdgeDetailView.writeLengthCost(writer, cost);
        break;
      }
    }
    int[] headings = new int[bearings.length];
    Arrays.setAll(headings, end -> EdgeDetailView.heading(bearings[end], startsArc.get(end)));
    EdgeDetailView.writeEdges(writer, lengths, headings, network.streets.byEnd());
    int[] byBearing =
        Buckets.of(EdgeDetailView.NO_BEARING + 1, bearings.length, end -> bearings[end]).items;
    Buckets junctions =
        Buckets.of(network.originalVertices, byBearing.length, at -> vertices[byBearing[at]]);
    Arrays.setAll(junctions.items, at -> byBearing[junctions.items[at]]);
    EdgeDetailView.writeJunctions(writer, junctions.first, junctions.items);
  }

  /**
   * If a cost is every arc's length, but for rounding, takes it for the length. A route's length is
   * then known without its path.
   */
  private boolean adoptAsLength(int position) {
    Cost cost = network.costs().get(position);
    if (!cost.unit().equals("m") || cost.decimals() != 1) {
      return false;
    }
    int[] adopted = lengths.clone();
    for (int arc = 0; arc < network.arcCount(); arc++) {
      int edge = network.edge(arc);
      if (Math.abs(network.cost(arc, position) - lengths[edge]) > 1) {
        return false;
      }
      adopted[edge] = (int) network.cost(arc, position);
    }
    if (IntStream.range(0, network.arcCount())
        .anyMatch(arc -> network.cost(arc, position) != adopted[network.edge(arc)])) {
      return false;
    }
    System.arraycopy(adopted, 0, lengths, 0, lengths.length);
    return true;
  }
}
