package skyroute.engine.router;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import skyroute.engine.Method;
import skyroute.engine.Query;
import skyroute.engine.Route;
import skyroute.engine.Snap;
import skyroute.engine.UnreachableLeg;
import skyroute.engine.index.OpenIndex;
import skyroute.engine.journey.JourneySolver;
import skyroute.engine.live.Changes;
import skyroute.engine.place.Description;
import skyroute.engine.place.EdgeLengths;
import skyroute.engine.place.Itinerary;
import skyroute.engine.place.PlaceResolver;
import skyroute.engine.query.Ends;
import skyroute.engine.query.Problem;
import skyroute.engine.query.Solver;
import skyroute.engine.query.Walk;

/**
 * The places of a route or skyline query, and the way from a solver's routes back to the user's
 * terms. Only this class knows whether the query has stops. It is refilled for each query.
 */
final class Trip {
  /** Rough sizes of a route in a list, and of each arc of its path and of its steps. */
  private static final int ROUTE_BYTES = 64;

  private static final int ARC_BYTES = 32;
  private static final int STEP_BYTES_AN_ARC = 256;

  private final int costCount;
  private final Itinerary itinerary;
  private final boolean isMap;

  /** The position of the cost that is a map's length, or -1. */
  private final int lengthCost;

  private Query query = Query.between("", "").build();

  /** The solver of a query with stops; else null. */
  private @Nullable JourneySolver journey;

  private boolean approximate;

  /** Whether routes must be unpacked: for a path, for steps, or for a length that no cost gives. */
  private boolean needsWalks;

  private int lastPathLength;

  Trip(PlaceResolver resolver, OpenIndex index) {
    costCount = index.costs.size();
    isMap = index.places.isMap();
    lengthCost = index.places.lengthCost(index.costs);
    itinerary = new Itinerary(resolver);
  }

  /** Resolves the places, and returns the solver for routes through them. */
  Solver prepare(Query query, Problem problem, Method method, Changes changes, Solvers solvers) {
    this.query = query;
    itinerary.resolve(query);
    lastPathLength = 0;
    approximate = problem.isApproximate();
    needsWalks =
        query.path() || query.steps() || (isMap && (lengthCost < 0 || changes.raises(lengthCost)));
    journey = null;
    if (query.via().isEmpty()) {
      return solvers.solver(method, problem, query.linear());
    }
    List<JourneySolver.Stop> stops = new ArrayList<>();
    for (int leg = 1; leg < itinerary.legCount(); leg++) {
      Ends arrivals = itinerary.leg(leg - 1).target().ends;
      stops.add(new JourneySolver.Stop(arrivals, itinerary.leg(leg).source().ends));
    }
    boolean traced = needsWalks || query.maxOverlap() < 1;
    journey = solvers.journey().via(stops, solvers.forLegs(method), query.linear(), traced);
    return journey;
  }

  void start(Solver solver, Problem problem) {
    solver.start(problem, itinerary.source().ends, itinerary.target().ends);
  }

  /** A route that the solver gave, with its legs and what else the query asks for. */
  Route route(Solver solver, int handle, long[] costs, double score, Solvers solvers) {
    if (journey != null) {
      return withLegs(journey, costs, score);
    }
    if (!needsWalks) {
      return new FoundRoute(costs, score, withoutWalk(costs), List.of());
    }
    Walk walk = walk(solver, handle, costs, solvers);
    lastPathLength = walk.arcs().length;
    return new FoundRoute(costs, score, itinerary.describe(0, walk, query), List.of());
  }

  private Route withLegs(JourneySolver solver, long[] costs, double score) {
    long[][] legCosts = solver.legCosts(costs);
    List<Walk> walks = needsWalks ? solver.walks(legCosts) : List.of();
    List<Description> parts = new ArrayList<>();
    List<Route> legs = new ArrayList<>();
    for (int leg = 0; leg < legCosts.length; leg++) {
      parts.add(
          needsWalks ? itinerary.describe(leg, walks.get(leg), query) : withoutWalk(legCosts[leg]));
      legs.add(new FoundRoute(legCosts[leg], Double.NaN, parts.get(leg), List.of()));
    }
    // Each arc is held twice: by its leg and by the whole.
    lastPathLength = 2 * walks.stream().mapToInt(walk -> walk.arcs().length).sum();
    Description whole = needsWalks ? itinerary.join(parts) : withoutWalk(costs);
    return new FoundRoute(costs, score, whole, List.copyOf(legs));
  }

  private Description withoutWalk(long[] costs) {
    return isMap ? Description.ofLength(costs[lengthCost]) : Description.NOTHING;
  }

  /** How much of each edge a route drives. */
  EdgeLengths measure(Solver solver, int handle, long[] costs, int measuredBy, Solvers solvers) {
    List<Walk> walks =
        journey == null
            ? List.of(walk(solver, handle, costs, solvers))
            : journey.walks(journey.legCosts(costs));
    return itinerary.measure(walks, measuredBy);
  }

  private Walk walk(Solver solver, int handle, long[] costs, Solvers solvers) {
    return solvers.walk(solver, handle, costs, itinerary.source().ends, approximate);
  }

  /** Roughly what the last route takes in a list, for the cap on memory. */
  long lastRouteBytes() {
    long parts = journey == null ? 1 : 1 + itinerary.legCount();
    int arcBytes = (query.path() ? ARC_BYTES : 0) + (query.steps() ? STEP_BYTES_AN_ARC : 0);
    return parts * (ROUTE_BYTES + (long) Long.BYTES * costCount) + (long) arcBytes * lastPathLength;
  }

  @Nullable Snap from() {
    return itinerary.source().snap();
  }

  @Nullable Snap to() {
    return itinerary.target().snap();
  }

  List<@Nullable Snap> via() {
    return journey == null
        ? List.of()
        : IntStream.range(1, itinerary.legCount())
            .<@Nullable Snap>mapToObj(leg -> itinerary.leg(leg).source().snap())
            .toList();
  }

  List<String> streetNames() {
    return itinerary.streetNames();
  }

  /** After the solver has found no route at all: the leg that is to blame, if there are stops. */
  @Nullable UnreachableLeg unreachableLeg() {
    if (journey == null) {
      return null;
    }
    int leg = journey.unreachableLeg();
    List<String> via = query.via();
    return new UnreachableLeg(
        leg,
        leg == 0 ? query.from() : via.get(leg - 1),
        leg == via.size() ? query.to() : via.get(leg));
  }
}
