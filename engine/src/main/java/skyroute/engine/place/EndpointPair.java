package skyroute.engine.place;

import java.util.stream.IntStream;
import org.agrona.collections.IntArrayList;
import org.agrona.collections.IntHashSet;
import skyroute.engine.query.Walk;
import skyroute.format.Graph;

/**
 * A source and a target, corrected for what depends on both: the move out of a pocket, and the
 * route within one road. It leaves the ends of the endpoints that it is given as they are.
 */
public final class EndpointPair {
  /** A pocket is searched up to this many vertices. A place in a larger one is not moved. */
  private static final int LARGEST_POCKET = 20_000;

  private final PlaceResolver resolver;
  private Endpoint source;
  private Endpoint target;

  public EndpointPair(PlaceResolver resolver) {
    this.resolver = resolver;
    source = new Endpoint(resolver.graph.costCount(), true);
    target = new Endpoint(resolver.graph.costCount(), false);
  }

  public void set(Endpoint from, Endpoint to, double radius) {
    join(from, to);
    Endpoint movedFrom = resolver.connected(from, radius);
    Endpoint movedTo = resolver.connected(to, radius);
    boolean stuck = !movedFrom.equals(from);
    if ((stuck || !movedTo.equals(to)) && !meetInPocket(stuck ? from : to, stuck ? to : from)) {
      join(movedFrom, movedTo);
    }
  }

  /** Takes the two as they are, with no move out of a pocket. */
  void join(Endpoint from, Endpoint to) {
    source = from;
    target = to;
    SnappedPoint start = from.vertex < 0 ? from.snapped : null;
    SnappedPoint finish = to.vertex < 0 ? to.snapped : null;
    if (start != null && finish != null && start.road() == finish.road()) {
      source = copyOf(from);
      target = copyOf(to);
      resolver.addDirectRoutes(source, start, target, finish);
    }
  }

  public Endpoint source() {
    return source;
  }

  public Endpoint target() {
    return target;
  }

  /** See {@link EdgeLengths#of}. */
  public EdgeLengths measure(Walk walk, int lengthCost) {
    return EdgeLengths.of(course(walk), resolver, lengthCost);
  }

  /** A route with the partial arcs at its ends. */
  Course course(Walk walk) {
    return new Course(source.partialArc(walk.source()), walk, target.partialArc(walk.target()))
        .withoutOvershoots(resolver);
  }

  private Endpoint copyOf(Endpoint place) {
    Endpoint copy = new Endpoint(resolver.graph.costCount(), place.isSource);
    resolver.copy(place, copy);
    return copy;
  }

  /** Whether a route joins a place that is cut off to the other, as within a car park. */
  private boolean meetInPocket(Endpoint cutOff, Endpoint other) {
    if (cutOff.pocket == null) {
      cutOff.pocket = pocket(cutOff);
    }
    boolean meet = cutOff.pocket.size() > LARGEST_POCKET;
    for (int end = 0; end < other.ends.size(); end++) {
      meet |= cutOff.pocket.contains(other.ends.vertex(end));
    }
    boolean direct = source.ends.size() > (cutOff.isSource ? cutOff : other).ends.size();
    return meet || direct;
  }

  /** The ranks that a source reaches, or that reach a target. */
  private IntHashSet pocket(Endpoint place) {
    Graph graph = resolver.graph;
    IntHashSet seen = new IntHashSet();
    IntArrayList stack = new IntArrayList();
    IntStream.range(0, place.ends.size()).map(place.ends::vertex).forEach(stack::pushInt);
    while (!stack.isEmpty() && seen.size() <= LARGEST_POCKET) {
      int rank = stack.popInt();
      if (!seen.add(rank)) {
        continue;
      }
      if (place.isSource) {
        IntStream.range(graph.firstOut(rank), graph.firstOut(rank + 1))
            .filter(slot -> !graph.isClosed(slot))
            .map(graph::head)
            .forEach(stack::pushInt);
      } else {
        IntStream.range(graph.firstIn(rank), graph.firstIn(rank + 1))
            .map(graph::inSlot)
            .filter(slot -> !graph.isClosed(slot))
            .map(graph::tail)
            .forEach(stack::pushInt);
      }
    }
    return seen;
  }
}
