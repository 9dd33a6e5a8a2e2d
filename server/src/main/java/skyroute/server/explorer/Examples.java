package skyroute.server.explorer;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.WeakHashMap;
import skyroute.engine.Cancellation;
import skyroute.engine.Index;
import skyroute.engine.Query;
import skyroute.engine.QueryCaps;
import skyroute.engine.Route;
import skyroute.engine.Router;
import skyroute.engine.SkylineCursor;
import skyroute.engine.SkyrouteException;

/**
 * Chooses, once for each build, a trip that has trade-offs to show, on a map by different roads,
 * and is quick to answer. It tries random trips, and halves one whose skyline is too costly.
 */
final class Examples {
  private static final int TRIES = 200;
  private static final int ENOUGH_ROUTES = 24;
  private static final int ENOUGH_DISTINCT = 3;
  private static final double MAX_OVERLAP = 0.6;
  private static final int MOST_ROUTES = 500;
  private static final int TOO_COSTLY = -1;
  private static final QueryCaps CAPS = new QueryCaps(32 << 20, 500_000);

  private final Map<Index, Example> chosen = new WeakHashMap<>();
  private final Duration patience;

  /** After {@code patience}, the best trip so far is chosen. */
  Examples(Duration patience) {
    this.patience = patience;
  }

  synchronized Example of(Index index) {
    return chosen.computeIfAbsent(index, this::choose);
  }

  private Example choose(Index index) {
    int vertices = index.info().vertices();
    if (vertices == 0) {
      return new Example("", "");
    }
    Router router = index.newRouter(CAPS);
    long started = System.nanoTime();
    Cancellation late = () -> System.nanoTime() - started > patience.toNanos();
    Random random = new Random(1);
    boolean isMap = index.info().bounds() != null;
    int enough =
        index.info().costs().size() == 1 ? 1 : ENOUGH_ROUTES * (isMap ? ENOUGH_DISTINCT : 1);
    Example best = new Example(index.vertexId(0), index.vertexId(vertices - 1));
    int most = 0;
    // First to last suits a graph that flows one way, but on a map those lie at its edges.
    Example trip = isMap ? anyTrip(index, random) : best;
    for (int i = 0; i < TRIES && most < enough && !late.isCancelled(); i++) {
      List<String> path = path(router, trip, late);
      int routes = path.size() < 2 ? 0 : routes(router, between(trip), late);
      // A trip that is too costly is still better than one with no route.
      int worth = routes == TOO_COSTLY ? 1 : Math.min(routes, ENOUGH_ROUTES);
      if (isMap && worth > 1 && worth * ENOUGH_DISTINCT > most) {
        Query.Builder distinct = between(trip).maxOverlap(MAX_OVERLAP).maxRoutes(ENOUGH_DISTINCT);
        worth *= Math.max(1, routes(router, distinct, late));
      }
      if (worth > most) {
        best = trip;
        most = worth;
      }
      trip =
          routes == TOO_COSTLY && path.size() > 2
              ? new Example(trip.from(), path.get(path.size() / 2))
              : anyTrip(index, random);
    }
    return best;
  }

  private static Example anyTrip(Index index, Random random) {
    int vertices = index.info().vertices();
    return new Example(
        index.vertexId(random.nextInt(vertices)), index.vertexId(random.nextInt(vertices)));
  }

  private static Query.Builder between(Example trip) {
    return Query.between(trip.from(), trip.to());
  }

  /** The vertices of a trip's best route; none if no route is found. */
  private static List<String> path(Router router, Example trip, Cancellation late) {
    try {
      Query query = between(trip).path(true).build();
      List<Route> best = router.route(query, late).routes();
      return best.isEmpty() ? List.of() : requireNonNull(best.get(0).path()).vertices();
    } catch (SkyrouteException e) {
      rethrowUnlessCostly(e, late);
      return List.of();
    }
  }

  /** The size of a skyline, or {@link #TOO_COSTLY}. */
  private static int routes(Router router, Query.Builder query, Cancellation late) {
    try (SkylineCursor skyline = router.streamSkyline(query.build(), late)) {
      int routes = 0;
      while (skyline.next() != null) {
        if (++routes > MOST_ROUTES) {
          return TOO_COSTLY;
        }
      }
      return routes;
    } catch (SkyrouteException e) {
      rethrowUnlessCostly(e, late);
      return TOO_COSTLY;
    }
  }

  private static void rethrowUnlessCostly(SkyrouteException e, Cancellation late) {
    if (e.code() != SkyrouteException.Code.RESOURCE_EXHAUSTED && !late.isCancelled()) {
      throw e;
    }
  }
}
