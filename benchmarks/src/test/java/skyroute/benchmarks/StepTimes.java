package skyroute.benchmarks;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import skyroute.benchmarks.RandomTrips.Trip;
import skyroute.engine.Index;
import skyroute.engine.Query;
import skyroute.engine.Router;

/** What steps add to the fastest route between random junctions. The argument is an index. */
public final class StepTimes {
  private static final int PASSES = 8;

  private StepTimes() {}

  public static void main(String[] args) {
    Map<String, UnaryOperator<Query.Builder>> kinds = new LinkedHashMap<>();
    kinds.put("costs", query -> query);
    kinds.put("a path", query -> query.path(true));
    kinds.put("a path and steps", query -> query.path(true).steps(true));
    try (Index index = Index.open(Path.of(args[0]))) {
      List<Trip> trips = new RandomTrips(index, 1).among(2000).toList();
      Router router = index.newRouter();
      kinds.forEach(
          (name, kind) ->
              time(name, router, trips.stream().map(t -> kind.apply(t.query()).build()).toList()));
    }
  }

  /** Reports the last of several passes. */
  private static void time(String name, Router router, List<Query> queries) {
    long[] nanos = new long[queries.size()];
    for (int pass = 0; pass < PASSES; pass++) {
      for (int i = 0; i < nanos.length; i++) {
        long start = System.nanoTime();
        router.route(queries.get(i));
        nanos[i] = System.nanoTime() - start;
      }
    }
    Arrays.sort(nanos);
    System.out.printf(
        Locale.ROOT,
        "  with %s: mean %.0f µs, 99%% %.0f µs%n",
        name,
        Arrays.stream(nanos).average().orElseThrow() / 1000,
        nanos[nanos.length * 99 / 100] / 1000.0);
  }
}
