package skyroute.server;

import java.util.List;
import java.util.SplittableRandom;
import skyroute.engine.Cancellation;
import skyroute.engine.Cost;
import skyroute.engine.Route;
import skyroute.engine.SkylineCursor;
import skyroute.engine.SkyrouteException;
import skyroute.v1.RouteRequest;
import skyroute.v1.SkylineRequest;
import skyroute.v1.SkylineResponse;

/** Touches an index's pages and asks it random queries of each kind, so that the JIT compiles. */
final class WarmUp {
  private static final long TOTAL_NANOS = 3_000_000_000L;
  private static final long QUERY_NANOS = 100_000_000L;
  private static final int MAX_ROUNDS = 10_000;
  private static final int ROUNDS_PER_SKYLINE = 50;

  private WarmUp() {}

  static void run(Registry registry) {
    List<ServedIndex> indexes = registry.current();
    for (ServedIndex served : indexes) {
      try (Lease lease = registry.lease(served.name)) {
        lease.served.index.preload();
        query(lease, TOTAL_NANOS / indexes.size());
      }
    }
  }

  private static void query(Lease lease, long nanos) {
    SplittableRandom random = new SplittableRandom(1);
    int vertices = lease.served.info.vertices();
    long started = System.nanoTime();
    for (int i = 0; vertices > 0 && i < MAX_ROUNDS && System.nanoTime() - started < nanos; i++) {
      RouteRequest.Builder trip =
          RouteRequest.newBuilder()
              .setSource(lease.served.index.vertexId(random.nextInt(vertices)))
              .setTarget(lease.served.index.vertexId(random.nextInt(vertices)));
      long roundStarted = System.nanoTime();
      try {
        ask(lease, trip, i, () -> System.nanoTime() - roundStarted > QUERY_NANOS);
      } catch (SkyrouteException slowOrRefused) {
        // It has run the same code.
      }
    }
  }

  private static void ask(Lease lease, RouteRequest.Builder trip, int round, Cancellation slow) {
    List<Cost> costs = lease.served.info.costs();
    String last = costs.get(costs.size() - 1).name();
    List<Route> best = route(lease, trip.build(), slow);
    int position = costs.size() - 1;
    double unlimited =
        best.isEmpty() ? 0 : Messages.value(costs.get(position), best.get(0).scaledCost(position));
    route(lease, trip.putLimits(last, unlimited * 0.97).setPath(round % 4 == 0).build(), slow);
    if (round % ROUNDS_PER_SKYLINE == 0) {
      SkylineRequest request =
          SkylineRequest.newBuilder()
              .setSource(trip.getSource())
              .setTarget(trip.getTarget())
              .build();
      try (SkylineCursor cursor =
          lease.router().streamSkyline(Messages.question(request).query(), slow)) {
        for (var route = cursor.next(); route != null; route = cursor.next()) {
          lease.served.encoder.addRoute(new Encoded(), SkylineResponse.ROUTES_FIELD_NUMBER, route);
        }
      }
    }
    String score = costs.get(0).name() + "^2 + " + last + "^2";
    route(lease, trip.clearLimits().setMinimize(score).build(), slow);
  }

  private static List<Route> route(Lease lease, RouteRequest request, Cancellation slow) {
    Found found = lease.route(Messages.question(request).query(), slow);
    found.response();
    return found.answer().routes();
  }
}
