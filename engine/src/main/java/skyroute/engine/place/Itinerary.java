package skyroute.engine.place;

import static skyroute.format.RoadView.FROM_MAIN;
import static skyroute.format.RoadView.TO_MAIN;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import skyroute.engine.Query;
import skyroute.engine.RoutePath;
import skyroute.engine.query.Walk;

/**
 * The places of a query in order, as a pair of endpoints for each leg. A query with no stops has
 * one leg. It is refilled for each query.
 *
 * <p>A leg starts afresh from the very point where the one before it ended. So a route may turn
 * round at a stop, unless the stop's heading leaves one direction for both legs.
 */
public final class Itinerary {
  private record Leg(Endpoint from, Endpoint to, EndpointPair pair) {}

  private final PlaceResolver resolver;
  private final LegDescriber describer;
  private final List<Leg> legs = new ArrayList<>();
  private int legCount;

  public Itinerary(PlaceResolver resolver) {
    this.resolver = resolver;
    describer = new LegDescriber(resolver);
  }

  public void resolve(Query query) {
    legCount = query.via().size() + 1;
    int costCount = resolver.graph.costCount();
    while (legs.size() < legCount) {
      Endpoint from = new Endpoint(costCount, true);
      legs.add(new Leg(from, new Endpoint(costCount, false), new EndpointPair(resolver)));
    }
    double radius = query.snapRadius();
    resolver.resolve(query.from(), radius, legs.get(0).from);
    for (int leg = 0; leg + 1 < legCount; leg++) {
      resolver.resolve(query.via().get(leg), radius, legs.get(leg).to);
      resolver.copy(legs.get(leg).to, legs.get(leg + 1).from);
    }
    Leg last = legs.get(legCount - 1);
    resolver.resolve(query.to(), radius, last.to);
    if (legCount == 1) {
      last.pair.set(last.from, last.to, radius);
    } else {
      leavePockets(radius);
      legs.subList(0, legCount).forEach(leg -> leg.pair.join(leg.from, leg.to));
    }
  }

  /**
   * Moves each place that a leg on its own would move out of a pocket. A stop moves for both of its
   * legs, which may strand the place at the other end of one, so this repeats until none moves.
   */
  private void leavePockets(double radius) {
    BitSet moved = new BitSet();
    for (int before = -1; moved.cardinality() > before; ) {
      before = moved.cardinality();
      for (int i = 0; i < legCount; i++) {
        Leg leg = legs.get(i);
        leg.pair.set(leg.from, leg.to, radius);
        boolean movesFrom = !Objects.equals(leg.pair.source().snapped, leg.from.snapped);
        boolean movesTo = !Objects.equals(leg.pair.target().snapped, leg.to.snapped);
        if (movesFrom) {
          move(i, radius, moved);
        }
        if (movesTo) {
          move(i + 1, radius, moved);
        }
      }
    }
  }

  private void move(int place, double radius, BitSet moved) {
    moved.set(place);
    if (place == 0) {
      resolver.move(legs.get(0).from, radius, TO_MAIN);
    } else if (place == legCount) {
      resolver.move(legs.get(place - 1).to, radius, FROM_MAIN);
    } else {
      resolver.move(legs.get(place - 1).to, radius, FROM_MAIN | TO_MAIN);
      resolver.copy(legs.get(place - 1).to, legs.get(place).from);
    }
  }

  public int legCount() {
    return legCount;
  }

  public EndpointPair leg(int leg) {
    return legs.get(leg).pair;
  }

  public Endpoint source() {
    return leg(0).source();
  }

  public Endpoint target() {
    return leg(legCount - 1).target();
  }

  /** See {@link skyroute.engine.Answer#streetNames}. */
  public List<String> streetNames() {
    boolean isSnapped = target().snapped != null;
    for (int leg = 0; leg < legCount; leg++) {
      isSnapped |= leg(leg).source().snapped != null;
    }
    if (!isSnapped) {
      return List.of();
    }
    return IntStream.rangeClosed(0, legCount)
        .mapToObj(place -> resolver.streetName(place < legCount ? leg(place).source() : target()))
        .toList();
  }

  /** What the query asks to know of a leg, given its walk. */
  public Description describe(int leg, Walk walk, Query query) {
    return describer.describe(leg(leg).course(walk), leg(leg), query);
  }

  /** The whole of which these are the legs. */
  public Description join(List<Description> parts) {
    RoutePath path = null;
    if (parts.get(0).path() != null) {
      List<DescribedPath> paths = parts.stream().map(part -> (DescribedPath) part.path()).toList();
      path = JoinedPaths.join(paths, leg -> leg(leg).source().vertex >= 0);
    }
    return new Description(
        path,
        parts.stream().flatMap(part -> part.steps().stream()).toList(),
        parts.stream().mapToLong(Description::length).sum());
  }

  /** See {@link EdgeLengths#of}. */
  public EdgeLengths measure(List<Walk> walks, int lengthCost) {
    return IntStream.range(0, legCount)
        .mapToObj(i -> leg(i).measure(walks.get(i), lengthCost))
        .reduce(EdgeLengths::plus)
        .orElseThrow();
  }
}
