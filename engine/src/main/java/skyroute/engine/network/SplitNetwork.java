package skyroute.engine.network;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import skyroute.engine.Cost;
import skyroute.engine.Network;
import skyroute.engine.ids.IdList;
import skyroute.engine.turn.StateGraph;
import skyroute.engine.turn.VertexSplitter;
import skyroute.format.FeatureView;
import skyroute.format.Point;

/**
 * A finished network. The user's vertices and arcs, the originals, keep their numbers, and the
 * copies that {@link VertexSplitter} made follow them. It is immutable.
 */
final class SplitNetwork implements Network {
  final int originalVertices;
  final int originalArcs;

  final StateGraph graph;
  final IdList.Table ids;

  /** The point of each original vertex; empty if none has one. */
  final long[] points;

  /** By edge; empty unless the edges were described as roads. */
  final long[] ways;

  final int[] classes;
  final int[] firstBend;
  final long[] bends;
  final long[] bendNodes;
  final StreetList.Table streets;
  final BitSet avoidedEdges;

  /** Those of the original vertices and then those of the bends; empty if there are none. */
  final int[] heights;

  final List<FeatureView.Row> features;
  final String attribution;
  final boolean directedCosts;

  private final List<Cost> costs;
  private final int[] edges;
  private final long[] roadKeys;
  private final BitSet reversed;

  SplitNetwork(NetworkCollector collector) {
    costs = collector.costs;
    originalVertices = collector.ids.size();
    originalArcs = collector.tails.size();
    graph = split(collector);
    edges = collector.edges.toIntArray();
    reversed = (BitSet) collector.reversed.clone();
    ids = collector.ids.snapshot();
    points = new long[collector.points.isEmpty() ? 0 : originalVertices];
    Arrays.setAll(points, collector::point);
    roadKeys = new long[points.length == 0 ? 0 : originalArcs];
    Arrays.setAll(roadKeys, collector::roadKey);
    ways = collector.ways.toLongArray();
    classes = collector.classes.toIntArray();
    firstBend = collector.firstBend.toIntArray();
    bends = collector.bends.toLongArray();
    bendNodes = collector.bendNodes.toLongArray();
    streets = collector.streets.snapshot();
    avoidedEdges = (BitSet) collector.avoidedEdges.clone();
    heights = heights(collector);
    features = collector.features.snapshot();
    attribution = collector.attribution;
    directedCosts = collector.directedCosts;
  }

  private static StateGraph split(NetworkCollector input) {
    int costCount = input.costs.size();
    StateGraph graph = new StateGraph(input.ids.size(), costCount);
    for (int arc = 0; arc < input.tails.size(); arc++) {
      int first = arc * costCount;
      graph.addArc(
          input.tails.getInt(arc),
          input.heads.getInt(arc),
          arc,
          cost -> input.arcCosts.getInt(first + cost));
    }
    Junctions prices = input.turnCosts == null ? null : new Junctions(input, input.turnCosts);
    return VertexSplitter.split(graph, input.terminals, input.endsOnly, input.forbidden, prices);
  }

  private static int[] heights(NetworkCollector input) {
    int vertices = input.ids.size();
    int[] heights = new int[input.heights.isEmpty() ? 0 : vertices + input.bends.size()];
    for (int arc = 0; heights.length > 0 && arc < input.tails.size(); arc++) {
      int edge = input.edges.getInt(arc);
      int[] along = input.heights.get(edge);
      boolean reversed = input.reversed.get(arc);
      heights[(reversed ? input.heads : input.tails).getInt(arc)] = along[0];
      heights[(reversed ? input.tails : input.heads).getInt(arc)] = along[along.length - 1];
      System.arraycopy(
          along, 1, heights, vertices + input.firstBend.getInt(edge), along.length - 2);
    }
    return heights;
  }

  @Override
  public List<Cost> costs() {
    return costs;
  }

  @Override
  public int vertexCount() {
    return graph.vertices.size();
  }

  @Override
  public int arcCount() {
    return graph.arcs.size();
  }

  @Override
  public int tail(int arc) {
    return graph.tails.getInt(arc);
  }

  @Override
  public int head(int arc) {
    return graph.heads.getInt(arc);
  }

  @Override
  public int edge(int arc) {
    return edges[originalArc(arc)];
  }

  @Override
  public long cost(int arc, int cost) {
    return graph.cost(arc, cost);
  }

  @Override
  public int @Nullable [] coordinates() {
    if (points.length == 0 || !IntStream.range(0, arcCount()).allMatch(this::isPlaced)) {
      return null;
    }
    // A vertex that has no arc and no point joins another, so as not to stretch the map.
    long anywhere = Arrays.stream(points).filter(p -> p != Point.NONE).findFirst().orElseThrow();
    int[] coordinates = new int[2 * vertexCount()];
    for (int vertex = 0; vertex < vertexCount(); vertex++) {
      long point = point(vertex) == Point.NONE ? anywhere : point(vertex);
      coordinates[2 * vertex] = Point.latitude(point);
      coordinates[2 * vertex + 1] = Point.longitude(point);
    }
    return coordinates;
  }

  int original(int vertex) {
    return graph.vertices.getInt(vertex);
  }

  int originalArc(int arc) {
    return graph.arcs.getInt(arc);
  }

  /** Whether the arc runs against its edge's bends and way. */
  boolean isReversed(int arc) {
    return reversed.get(originalArc(arc));
  }

  /** See {@link NetworkCollector#roadKey}. */
  long roadKey(int arc) {
    return roadKeys[originalArc(arc)];
  }

  long point(int vertex) {
    return points[original(vertex)];
  }

  boolean isPlaced(int arc) {
    return point(tail(arc)) != Point.NONE && point(head(arc)) != Point.NONE;
  }
}
