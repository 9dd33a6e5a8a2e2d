package skyroute.engine.update;

import static skyroute.engine.SkyrouteException.Code.FAILED_PRECONDITION;
import static skyroute.engine.SkyrouteException.Code.NOT_FOUND;
import static skyroute.engine.SkyrouteException.quote;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import skyroute.engine.SkyrouteException;
import skyroute.engine.index.OpenIndex;
import skyroute.engine.place.Places;
import skyroute.format.GraphView;

/**
 * Finds the arcs that a change applies to. A selection is an array of the network's arcs in rising
 * order, with the copies that turns call for. {@link skyroute.engine.IndexUpdate} documents the
 * operations. Each public one enters the index as a reader; the others assume that.
 */
public final class ArcSelector {
  private final OpenIndex index;
  private final Places places;
  private final GraphView graph;

  public ArcSelector(OpenIndex index) {
    this.index = index;
    places = index.places;
    graph = index.graph;
  }

  public int[] edge(int edge) {
    return index.read(() -> index.arcs.ofEdge(edge));
  }

  public int[] between(String from, String to) {
    return select(
        () -> {
          int[] leaving = index.arcs.leaving(places.vertex(from));
          int head = places.vertex(to);
          return filter(leaving, arc -> userVertex(graph.head(graph.slot(arc))) == head);
        },
        () -> "no edge runs from " + quote(from) + " to " + quote(to));
  }

  public boolean hasWays() {
    return index.read(places::hasWays);
  }

  public boolean hasDirectedCosts() {
    return index.read(places::hasDirectedCosts);
  }

  public int[] way(long way) {
    return index.read(() -> index.arcs.ofWay(way));
  }

  public int[] inBoth(int[] selected, int[] others) {
    return select(
        () -> filter(selected, arc -> Arrays.binarySearch(others, arc) >= 0),
        () -> "these do not name the same edge");
  }

  public int[] direction(int[] selected, boolean forward) {
    if (!hasDirectedCosts()) {
      throw new SkyrouteException(
          FAILED_PRECONDITION,
          "this index was not built from a map, so a direction must be named by from and to");
    }
    return select(
        () -> alongWay(selected, forward),
        () -> "it is one-way, and does not run " + (forward ? "forward" : "backward"));
  }

  public int[] bothDirections(int[] selected) {
    IntStream edges = Arrays.stream(edges(selected));
    return edges.flatMap(edge -> Arrays.stream(edge(edge))).sorted().toArray();
  }

  public int[] edges(int[] selected) {
    int[] edges = new int[selected.length];
    index.run(() -> Arrays.setAll(edges, at -> edgeOf(selected[at])));
    Arrays.sort(edges);
    int distinct = 0;
    for (int edge : edges) {
      if (distinct == 0 || edges[distinct - 1] != edge) {
        edges[distinct++] = edge;
      }
    }
    return Arrays.copyOf(edges, distinct);
  }

  int[] alongWay(int[] selected, boolean forward) {
    return filter(selected, arc -> places.runsAlongWay(arc) == forward);
  }

  private int[] select(Supplier<int[]> finder, Supplier<String> none) {
    int[] found = index.read(finder);
    if (found.length == 0) {
      throw new SkyrouteException(NOT_FOUND, none.get());
    }
    return found;
  }

  private int userVertex(int rank) {
    return places.original(graph.vertex(rank));
  }

  int edgeOf(int arc) {
    return graph.edge(graph.slot(arc));
  }

  private static int[] filter(int[] found, IntPredicate keep) {
    int[] kept = new int[found.length];
    int count = 0;
    for (int arc : found) {
      if (keep.test(arc)) {
        kept[count++] = arc;
      }
    }
    return Arrays.copyOf(kept, count);
  }
}
