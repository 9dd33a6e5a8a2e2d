package skyroute.server.explorer;

import java.time.Duration;
import java.util.Map;
import java.util.Random;
import java.util.WeakHashMap;
import skyroute.engine.Answer;
import skyroute.engine.Cancellation;
import skyroute.engine.Index;
import skyroute.engine.Query;
import skyroute.engine.QueryCaps;
import skyroute.engine.Router;
import skyroute.engine.SkylineCursor;
import skyroute.engine.SkyrouteException;

/** Chooses, once for each build, a trip that has trade-offs to show and is quick to answer. */
final class Examples {
  private static final int TRIES = 200;
  private static final int ENOUGH_ROUTES = 24;
  private static final QueryCaps CAPS = new QueryCaps(32 << 20, 2_000_000);
  private static final Duration PATIENCE = Duration.ofSeconds(1);

  private final Map<Index, Trip> chosen = new WeakHashMap<>();

  synchronized Trip of(Index index) {
    return chosen.computeIfAbsent(index, Examples::choose);
  }

  private static Trip choose(Index index) {
    int vertices = index.info().vertices();
    if (vertices == 0) {
      return new Trip("", "");
    }
    Router router = index.newRouter(CAPS);
    long started = System.nanoTime();
    Cancellation late = () -> System.nanoTime() - started > PATIENCE.toNanos();
    Random random = new Random(1);
    int enough = index.info().costs().size() == 1 ? 1 : ENOUGH_ROUTES;
    Trip best = new Trip(index.vertexId(0), index.vertexId(vertices - 1));
    // First to last suits a graph that flows one way, but on a map those lie at its edges.
    int most = index.info().bounds() == null ? routes(router, best, late) : 0;
    for (int i = 1; i < TRIES && most < enough && !late.isCancelled(); i++) {
      Trip trip =
          new Trip(
              index.vertexId(random.nextInt(vertices)), index.vertexId(random.nextInt(vertices)));
      int routes = trip.from().equals(trip.to()) ? 0 : routes(router, trip, late);
      if (routes > most) {
        best = trip;
        most = routes;
      }
    }
    return best;
  }

  /** The size of a trip's skyline. One that is too costly to find counts as a single route. */
  private static int routes(Router router, Trip trip, Cancellation late) {
    Query query = Query.between(trip.from(), trip.to()).build();
    boolean reachable = false;
    try {
      reachable = router.route(query, late).status() == Answer.Status.OK;
      return reachable ? count(router.streamSkyline(query, late)) : 0;
    } catch (SkyrouteException e) {
      if (e.code() != SkyrouteException.Code.RESOURCE_EXHAUSTED && !late.isCancelled()) {
        throw e;
      }
      return reachable ? 1 : 0;
    }
  }

  private static int count(SkylineCursor skyline) {
    try (skyline) {
      int routes = 0;
      while (skyline.next() != null) {
        routes++;
      }
      return routes;
    }
  }
}
