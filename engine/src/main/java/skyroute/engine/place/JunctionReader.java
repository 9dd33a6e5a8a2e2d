package skyroute.engine.place;

import static skyroute.format.EdgeDetailView.NO_BEARING;
import static skyroute.format.EdgeDetailView.edge;
import static skyroute.format.EdgeDetailView.opposite;

import java.util.ArrayList;
import java.util.List;
import org.agrona.collections.IntArrayList;
import skyroute.engine.geometry.Line;
import skyroute.engine.guidance.Arm;
import skyroute.engine.guidance.Junction;
import skyroute.format.EdgeDetailView;
import skyroute.format.Graph;

/** Finds the roads that meet at the vertices of a route. It belongs to one thread. */
final class JunctionReader {
  private final PlaceResolver resolver;
  private final Places places;
  private final ArcShapes shapes;

  // The junction in hand.
  private final List<Arm> arms = new ArrayList<>();
  private final IntArrayList openEdges = new IntArrayList();
  private int inEnd;
  private int outEnd;
  private int in;
  private int out;

  JunctionReader(PlaceResolver resolver) {
    this.resolver = resolver;
    places = resolver.places;
    shapes = new ArcShapes(resolver);
  }

  /**
   * The junction where a route passes from one edge to another, by these ends of the two.
   *
   * @param vertex of the network, so that it knows which turns are banned
   * @param heading the last known direction of travel, which an edge of no length keeps; or -1
   */
  Junction read(long point, int vertex, int inEnd, int outEnd, int heading) {
    this.inEnd = inEnd;
    this.outEnd = outEnd;
    in = -1;
    out = -1;
    arms.clear();
    findOpenEdges(vertex);
    if (places.details == null) {
      addFromGraph(places.original(vertex));
    } else {
      addStored(places.details, places.original(vertex));
    }
    if (in < 0) {
      int before = heading >= 0 ? heading : out >= 0 ? arms.get(out).bearing() : 0;
      in = insert(unmeasured(inEnd, Junction.reverse(before), false));
    }
    if (out < 0) {
      out = insert(unmeasured(outEnd, Junction.reverse(arms.get(in).bearing()), true));
    }
    return new Junction(point, arms.toArray(new Arm[0]), in, out);
  }

  private Arm unmeasured(int end, int bearing, boolean isOut) {
    return new Arm(bearing, places.streets().from(end), 0, isOut, !isOut, isOut);
  }

  private void findOpenEdges(int vertex) {
    Graph graph = resolver.graph;
    openEdges.clear();
    int rank = graph.rank(vertex);
    for (int slot = graph.firstOut(rank), last = graph.firstOut(rank + 1); slot < last; slot++) {
      if (!graph.isClosed(slot)) {
        openEdges.addInt(graph.edge(slot));
      }
    }
  }

  private void addStored(EdgeDetailView details, int vertex) {
    for (int at = details.firstEnd(vertex), last = details.firstEnd(vertex + 1); at < last; at++) {
      int end = details.endAt(at);
      add(
          end,
          details.bearing(end),
          details.length(edge(end)),
          details.startsArc(end),
          details.startsArc(opposite(end)));
    }
  }

  /** Every arc leaves the original vertex, but it may arrive at any copy. */
  private void addFromGraph(int vertex) {
    Graph graph = resolver.graph;
    int rank = graph.rank(vertex);
    for (int slot = graph.firstOut(rank); slot < graph.firstOut(rank + 1); slot++) {
      addArc(graph.arc(slot), true);
    }
    addArrivals(rank);
    for (int copy = places.firstCopy(vertex), last = places.firstCopy(vertex + 1);
        copy < last;
        copy++) {
      addArrivals(graph.rank(copy));
    }
  }

  private void addArrivals(int rank) {
    Graph graph = resolver.graph;
    for (int at = graph.firstIn(rank); at < graph.firstIn(rank + 1); at++) {
      addArc(graph.arc(graph.inSlot(at)), false);
    }
  }

  private void addArc(int arc, boolean leaves) {
    long[] shape = shapes.points(arc);
    int end = leaves ? shapes.end(arc) : opposite(shapes.end(arc));
    add(end, Line.bearing(shape, !leaves), Line.length(shape), leaves, !leaves);
  }

  /** Edges that lie on one line, as the two rows of a table for a two-way road do, are one arm. */
  private void add(int end, int bearing, long length, boolean leadsOut, boolean leadsIn) {
    if (bearing == NO_BEARING) {
      return;
    }
    boolean canEnter = end == outEnd || (leadsOut && openEdges.containsInt(edge(end)));
    Arm arm = new Arm(bearing, places.streets().from(end), length, leadsOut, leadsIn, canEnter);
    int at = 0;
    while (at < arms.size()
        && (arms.get(at).bearing() != bearing || arms.get(at).length() != length)) {
      at++;
    }
    if (at < arms.size()) {
      arms.set(at, arms.get(at).with(arm));
    } else {
      at = insert(arm);
    }
    in = end == inEnd ? at : in;
    out = end == outEnd ? at : out;
  }

  /** Adds an arm in the order of bearings, and returns its position. */
  private int insert(Arm arm) {
    int at = arms.size();
    while (at > 0 && arms.get(at - 1).bearing() > arm.bearing()) {
      at--;
    }
    arms.add(at, arm);
    in += in >= at ? 1 : 0;
    out += out >= at ? 1 : 0;
    return at;
  }
}
