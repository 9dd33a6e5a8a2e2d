package skyroute.engine.place;

import java.util.Objects;
import skyroute.engine.geometry.Line;
import skyroute.format.EdgeDetailView;
import skyroute.format.EdgeView;
import skyroute.format.Graph;

/**
 * The line, the length and the OSM nodes of any arc of the network. An arc's points are numbered
 * from 0 at its tail.
 */
record ArcShapes(Places places, Graph graph) {
  ArcShapes(PlaceResolver resolver) {
    this(resolver.places, resolver.graph);
  }

  /** The end of its edge from which it runs, as in {@link EdgeDetailView}. */
  int end(int arc) {
    return EdgeDetailView.end(places.edges.edge(arc), places.edges.isReversed(arc));
  }

  int segments(int arc) {
    return places.edges.bendCount(places.edges.edge(arc)) + 1;
  }

  /** In the unit of {@link EdgeDetailView}; 0 where there are no coordinates. */
  long length(int arc) {
    if (places.details != null) {
      return places.details.length(places.edges.edge(arc));
    }
    return places.map == null ? 0 : Line.length(points(arc));
  }

  long[] points(int arc) {
    long[] points = new long[segments(arc) + 1];
    for (int i = 0; i < points.length; i++) {
      points[i] =
          i == 0 || i == points.length - 1
              ? Objects.requireNonNull(places.map).roads().point(vertex(arc, i == 0))
              : places.edges.bend(bend(arc, i));
    }
    return points;
  }

  /** The OSM node of a point, or 0 if it has none. */
  long node(int arc, int point) {
    return point == 0 || point == segments(arc)
        ? places.ids.number(vertex(arc, point == 0))
        : places.edges.bendNode(bend(arc, point));
  }

  /** The first node that is met in going from a point towards the head, or the tail. */
  long nextNode(int arc, int point, boolean towardsHead) {
    int at = point;
    while (node(arc, at) == 0 && at > 0 && at < segments(arc)) {
      at += towardsHead ? 1 : -1;
    }
    return node(arc, at);
  }

  private int vertex(int arc, boolean tail) {
    int slot = graph.slot(arc);
    return places.original(graph.vertex(tail ? graph.tail(slot) : graph.head(slot)));
  }

  private long bend(int arc, int point) {
    EdgeView edges = places.edges;
    int edge = edges.edge(arc);
    return edges.firstBend(edge)
        + (edges.isReversed(arc) ? edges.bendCount(edge) - point : point - 1);
  }
}
