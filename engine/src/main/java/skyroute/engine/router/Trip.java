package skyroute.engine.router;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import skyroute.engine.Method;
import skyroute.engine.Query;
import skyroute.engine.Route;
import skyroute.engine.RoutePath;
import skyroute.engine.Snap;
import skyroute.engine.UnreachableLeg;
import skyroute.engine.journey.JourneySolver;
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
  /** Rough sizes of a route in a list, and of each arc of its path. */
  private static final int ROUTE_BYTES = 64;

  private static final int ARC_BYTES = 32;

  private final int costCount;
  private final Itinerary itinerary;
  private Query query = Query.between("", "").build();

  /** The solver of a query with stops; else null. */
  private @Nullable JourneySolver journey;

  private boolean approximate;
  private int lastPathLength;

  Trip(PlaceResolver resolver, int costCount) {
    this.costCount = costCount;
    itinerary = new Itinerary(resolver);
  }

  /** Resolves the places, and returns the solver for routes through them. */
  Solver prepare(Query query, Problem problem, Method method, Solvers solvers) {
    this.query = query;
    itinerary.resolve(query);
    lastPathLength = 0;
    approximate = problem.isApproximate();
    journey = null;
    if (query.via().isEmpty()) {
      return solvers.solver(method, problem, query.linear());
    }
    List<JourneySolver.Stop> stops = new ArrayList<>();
    for (int leg = 1; leg < itinerary.legCount(); leg++) {
      Ends arrivals = itinerary.leg(leg - 1).target().ends;
      stops.add(new JourneySolver.Stop(arrivals, itinerary.leg(leg).source().ends));
    }
    boolean traced = query.path() || query.maxOverlap() < 1;
    journey = solvers.journey().via(stops, solvers.forLegs(method), query.linear(), traced);
    return journey;
  }

  void start(Solver solver, Problem problem) {
    solver.start(problem, itinerary.source().ends, itinerary.target().ends);
  }

  /** A route that the solver gave, with its legs and, if the query asks for it, its path. */
  Route route(Solver solver, int handle, long[] costs, double score, Solvers solvers) {
    if (journey != null) {
      return withLegs(journey, costs, score);
    }
    if (!query.path()) {
      return new FoundRoute(costs, score, null, List.of());
    }
    Walk walk = walk(solver, handle, costs, solvers);
    lastPathLength = walk.arcs().length;
    return new FoundRoute(costs, score, itinerary.leg(0).describe(walk), List.of());
  }

  private Route withLegs(JourneySolver solver, long[] costs, double score) {
    long[][] legCosts = solver.legCosts(costs);
    List<Walk> walks = query.path() ? solver.walks(legCosts) : List.of();
    List<RoutePath> paths = query.path() ? itinerary.describe(walks) : List.of();
    List<Route> legs = new ArrayList<>();
    for (int leg = 0; leg < legCosts.length; leg++) {
      RoutePath path = query.path() ? paths.get(leg) : null;
      legs.add(new FoundRoute(legCosts[leg], Double.NaN, path, List.of()));
    }
    // Each arc is held twice: by its leg and by the whole.
    lastPathLength = 2 * walks.stream().mapToInt(walk -> walk.arcs().length).sum();
    RoutePath whole = query.path() ? itinerary.join(paths) : null;
    return new FoundRoute(costs, score, whole, List.copyOf(legs));
  }

  /** How much of each edge a route drives. */
  EdgeLengths measure(Solver solver, int handle, long[] costs, int lengthCost, Solvers solvers) {
    List<Walk> walks =
        journey == null
            ? List.of(walk(solver, handle, costs, solvers))
            : journey.walks(journey.legCosts(costs));
    return itinerary.measure(walks, lengthCost);
  }

  private Walk walk(Solver solver, int handle, long[] costs, Solvers solvers) {
    return solvers.walk(solver, handle, costs, itinerary.source().ends, approximate);
  }

  /** Roughly what the last route takes in a list, for the cap on memory. */
  long lastRouteBytes() {
    long parts = journey == null ? 1 : 1 + itinerary.legCount();
    return parts * (ROUTE_BYTES + (long) Long.BYTES * costCount)
        + (long) ARC_BYTES * lastPathLength;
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
