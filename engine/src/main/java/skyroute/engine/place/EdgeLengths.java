package skyroute.engine.place;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import skyroute.format.Graph;

/** How much of each edge a route drives. */
public final class EdgeLengths {
  /** In rising order. */
  private final int[] edges;

  private final double[] lengths;
  private final double total;

  private EdgeLengths(SortedMap<Integer, Double> byEdge) {
    edges = byEdge.keySet().stream().mapToInt(edge -> edge).toArray();
    lengths = byEdge.values().stream().mapToDouble(length -> length).toArray();
    total = shared(this);
  }

  /**
   * Measures by the cost at this position. If it is -1, an edge is as long as its shape, or has the
   * length 1 where there are no coordinates.
   */
  static EdgeLengths of(Course course, PlaceResolver resolver, int lengthCost) {
    TreeMap<Integer, Double> byEdge = new TreeMap<>();
    int[] arcs = course.walk().arcs();
    for (int i = 0; i < arcs.length; i++) {
      byEdge.merge(course.walk().edges()[i], length(arcs[i], resolver, lengthCost), Double::sum);
    }
    for (PartialArc part : new @Nullable PartialArc[] {course.first(), course.last()}) {
      if (part != null) {
        double length = part.share() * length(part.arc(), resolver, lengthCost);
        byEdge.merge(resolver.places.edges.edge(part.arc()), length, Double::sum);
      }
    }
    return new EdgeLengths(byEdge);
  }

  private static double length(int arc, PlaceResolver resolver, int lengthCost) {
    Places places = resolver.places;
    Graph graph = resolver.graph;
    if (lengthCost >= 0) {
      return (double) graph.cost(graph.slot(places.withoutTurn(arc)), lengthCost);
    }
    return places.map == null ? 1 : (double) new ArcShapes(resolver).length(arc);
  }

  /** This route and then another. */
  EdgeLengths plus(EdgeLengths next) {
    TreeMap<Integer, Double> byEdge = new TreeMap<>();
    for (EdgeLengths part : List.of(this, next)) {
      for (int i = 0; i < part.edges.length; i++) {
        byEdge.merge(part.edges[i], part.lengths[i], Double::sum);
      }
    }
    return new EdgeLengths(byEdge);
  }

  public int edgeCount() {
    return edges.length;
  }

  /** The share of this route's length that another drives too, in either direction. */
  public double overlap(EdgeLengths other) {
    return total == 0 ? 0 : shared(other) / total;
  }

  private double shared(EdgeLengths other) {
    double shared = 0;
    for (int i = 0, j = 0; i < edges.length && j < other.edges.length; ) {
      int order = Integer.compare(edges[i], other.edges[j]);
      shared += order == 0 ? Math.min(lengths[i], other.lengths[j]) : 0;
      i += order <= 0 ? 1 : 0;
      j += order >= 0 ? 1 : 0;
    }
    return shared;
  }
}
