package skyroute.benchmarks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.LongPredicate;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import skyroute.benchmarks.RandomTrips.Trip;
import skyroute.engine.Cancellation;
import skyroute.engine.Index;
import skyroute.engine.Method;
import skyroute.engine.Query;
import skyroute.engine.QueryCaps;
import skyroute.engine.Route;
import skyroute.engine.Router;
import skyroute.engine.SkylineCursor;
import skyroute.engine.SkyrouteException;

/**
 * Times limit queries and skylines on a two-cost index: for trips of any length, and for the
 * classes Q1 (a 32nd to a 16th of the diameter) to Q5 (over half of it). Then it checks trips of
 * each class against the method {@code search}. The arguments are the index and the seconds for
 * each class's check. After them, {@code any} leaves out Q1 to Q5, and {@code limits} the skylines.
 */
public final class TripLengths {
  private static final int CLASSES = 5;
  private static final int TRIPS = 1000;
  private static final int PAIRS = 100_000;
  private static final long SECOND = 1_000_000_000;

  /** Slow indexes get fewer pairs to choose from: as many as take this long. */
  private static final long POOL_NANOS = 8 * SECOND;

  /** Slow queries get fewer trips: as many as take this long, but at least a few. */
  private static final long PASS_NANOS = 3 * SECOND / 2;

  private static final int FEW_TRIPS = 4;

  private final Router router;
  private final RandomTrips trips;
  private final boolean skylines;

  private TripLengths(Index index, boolean skylines) {
    this.skylines = skylines;
    router = index.newRouter(new QueryCaps(Runtime.getRuntime().maxMemory() / 3, Long.MAX_VALUE));
    trips = new RandomTrips(index, 1);
  }

  public static void main(String[] arguments) {
    try (Index index = Index.open(Path.of(arguments[0]))) {
      index.preload();
      List<String> words = List.of(arguments).subList(2, arguments.length);
      new TripLengths(index, !words.contains("limits"))
          .run(Long.parseLong(arguments[1]) * SECOND, words.contains("any") ? 0 : CLASSES);
    }
  }

  private void run(long checkNanos, int classCount) {
    long start = System.nanoTime();
    List<Trip> pool =
        trips.among(PAIRS).takeWhile(trip -> System.nanoTime() - start < POOL_NANOS).toList();
    long diameter = pool.stream().mapToLong(Trip::length).max().orElseThrow();
    System.out.println("| Trips | Limit, us | Skyline, us | Routes | Equal to search |");
    System.out.println("| --- | --- | --- | --- | --- |");
    List<List<Trip>> classes = new ArrayList<>(List.of(sample(pool, length -> true)));
    for (int q = 1; q <= classCount; q++) {
      long least = diameter >> (CLASSES + 1 - q);
      classes.add(sample(pool, length -> length >= least && length < 2 * least));
    }
    List<String> rows = classes.stream().map(this::times).toList();
    for (int q = 0; q <= classCount; q++) {
      String name = q == 0 ? "Any" : "Q" + q;
      System.out.println("| " + name + rows.get(q) + check(classes.get(q), checkNanos) + " |");
    }
  }

  private static List<Trip> sample(List<Trip> pool, LongPredicate length) {
    return pool.stream().filter(trip -> length.test(trip.length())).limit(TRIPS).toList();
  }

  private String times(List<Trip> sample) {
    Pass limit =
        time(sample.stream().map(trips::limited), query -> router.route(query).routes().size());
    if (!skylines) {
      return " | " + limit + " | | | ";
    }
    Pass skyline =
        time(sample.stream().map(Trip::query), query -> router.skyline(query).routes().size());
    return String.format(Locale.ROOT, " | %s | %s | %,.0f | ", limit, skyline, skyline.routes);
  }

  /** Means over a number of trips. */
  private record Pass(int trips, double micros, double routes) {
    @Override
    public String toString() {
      return String.format(Locale.ROOT, "%,.1f%s", micros, trips < TRIPS ? " (" + trips + ")" : "");
    }
  }

  /**
   * Warms up on the queries for a while, and then times whole passes over those that it reached.
   * Queries so slow that only a few were reached need no second pass.
   */
  private static Pass time(Stream<Query.Builder> asked, ToIntFunction<Query> routes) {
    List<Query> queries = asked.map(Query.Builder::build).toList();
    int answered = 0;
    long total = 0;
    long start = System.nanoTime();
    while (answered < FEW_TRIPS || System.nanoTime() - start < PASS_NANOS) {
      total += routes.applyAsInt(queries.get(answered++ % queries.size()));
    }
    queries = queries.subList(0, Math.min(answered, queries.size()));
    if (answered > FEW_TRIPS) {
      total = 0;
      start = System.nanoTime();
      for (answered = 0; System.nanoTime() - start < SECOND / 2; answered += queries.size()) {
        total += queries.stream().mapToInt(routes).sum();
      }
    }
    double micros = (System.nanoTime() - start) / 1e3 / answered;
    return new Pass(queries.size(), micros, (double) total / answered);
  }

  /** Compares limit queries for half the time and skylines for the rest, and counts both. */
  private String check(List<Trip> sample, long nanos) {
    int limits = agreeing(sample.stream().map(trips::limited), false, nanos / 2);
    return limits + " + " + agreeing(sample.stream().map(Trip::query), true, nanos / 2);
  }

  private int agreeing(Stream<Query.Builder> asked, boolean skyline, long nanos) {
    List<Query.Builder> queries = asked.toList();
    long start = System.nanoTime();
    Cancellation timeUp = () -> System.nanoTime() - start > nanos;
    int agreeing = 0;
    try {
      for (Query.Builder query : queries) {
        List<List<Long>> indexed = costs(query.build(), skyline, timeUp);
        if (!indexed.equals(costs(query.method(Method.SEARCH).build(), skyline, timeUp))) {
          throw new AssertionError("search disagrees from " + query.build().from());
        }
        agreeing++;
      }
    } catch (SkyrouteException e) {
      if (e.code() != SkyrouteException.Code.CANCELLED) {
        throw e;
      }
    }
    return agreeing;
  }

  private List<List<Long>> costs(Query query, boolean skyline, Cancellation timeUp) {
    List<Route> routes = new ArrayList<>();
    if (skyline) {
      try (SkylineCursor cursor = router.streamSkyline(query, timeUp)) {
        Stream.generate(cursor::next).takeWhile(route -> route != null).forEach(routes::add);
      }
    } else {
      routes.addAll(router.route(query, timeUp).routes());
    }
    return routes.stream().map(r -> List.of(r.scaledCost(0), r.scaledCost(1))).toList();
  }
}
