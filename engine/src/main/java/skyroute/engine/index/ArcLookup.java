package skyroute.engine.index;

import static skyroute.engine.SkyrouteException.Code.FAILED_PRECONDITION;
import static skyroute.engine.SkyrouteException.Code.NOT_FOUND;

import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import skyroute.engine.SkyrouteException;
import skyroute.engine.collection.Buckets;
import skyroute.engine.collection.Lazy;
import skyroute.engine.place.Places;
import skyroute.format.GraphView;

/**
 * Finds the network's arcs, open or closed and with the copies that turns call for, in rising
 * order. Each table is made when it is first needed. It is thread-safe, for readers of the mapping.
 */
public final class ArcLookup {
  private final Places places;
  private final Supplier<Buckets> byEdge;
  private final Supplier<Buckets> byTail;

  /** In rising order. A way's position here is its key in {@link #byWay}. */
  private final Supplier<long[]> ways;

  private final Supplier<Buckets> byWay;
  private final Supplier<NodePairs> byNodes;

  ArcLookup(GraphView graph, Places places, int edgeCount) {
    this.places = places;
    int arcs = graph.slotCount();
    byEdge = new Lazy<>(() -> Buckets.of(edgeCount, arcs, arc -> graph.edge(graph.slot(arc))));
    byTail =
        new Lazy<>(
            () ->
                Buckets.of(
                    places.vertexCount(),
                    arcs,
                    arc -> places.original(graph.vertex(graph.tail(graph.slot(arc))))));
    ways =
        new Lazy<>(
            () -> IntStream.range(0, arcs).mapToLong(places::way).sorted().distinct().toArray());
    byWay = new Lazy<>(() -> Buckets.of(ways.get().length, arcs, arc -> keyOf(places.way(arc))));
    byNodes = new Lazy<>(() -> new NodePairs(graph, places, edgeCount));
  }

  /** Fails with {@code NOT_FOUND} if there are none. */
  public int[] ofEdge(int edge) {
    int edgeCount = byEdge.get().first.length - 1;
    int[] arcs = edge >= 0 && edge < edgeCount ? list(byEdge.get(), edge) : new int[0];
    if (arcs.length == 0) {
      throw new SkyrouteException(
          NOT_FOUND,
          edge >= 0 && edge < edgeCount
              ? "edge %d runs in neither direction, so it is not in this index".formatted(edge)
              : "there is no edge %d; the edges are 0 to %d".formatted(edge, edgeCount - 1));
    }
    return arcs;
  }

  /** Those that leave one of the user's vertices, or a copy of it. */
  public int[] leaving(int vertex) {
    return list(byTail.get(), vertex);
  }

  /** Fails with {@code NOT_FOUND} if there are none. */
  public int[] ofWay(long way) {
    if (!places.hasWays()) {
      throw new SkyrouteException(
          FAILED_PRECONDITION, "this index was not built from a map, so it has no ways");
    }
    int key = keyOf(way);
    if (key < 0) {
      throw new SkyrouteException(NOT_FOUND, "way " + way + " is not in this index");
    }
    return list(byWay.get(), key);
  }

  /** The index must have ways and coordinates. */
  public NodePairs nodePairs() {
    return byNodes.get();
  }

  private int keyOf(long way) {
    return Arrays.binarySearch(ways.get(), way);
  }

  private static int[] list(Buckets buckets, int key) {
    return Arrays.copyOfRange(buckets.items, buckets.start(key), buckets.end(key));
  }
}
