package skyroute.benchmarks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import skyroute.engine.Index;
import skyroute.engine.IndexInfo.Bounds;
import skyroute.engine.Query;
import skyroute.engine.Route;
import skyroute.engine.RoutePath;
import skyroute.engine.Router;

/** Times snapping, paths and drawing a view, on each two-cost index that it is given. */
public final class PlacesBenchmark {
  private static final int POINTS = 10_000;
  private static final int PATHS = 500;
  private static final int SEGMENTS = 40_000;

  /** Points lie up to this many degrees, about 200 m, from a random junction on each axis. */
  private static final double SCATTER = 0.002;

  /** Takes every result, so that the compiler cannot drop the work. */
  private static long checksum;

  private PlacesBenchmark() {}

  public static void main(String[] args) {
    for (String name : args) {
      try (Index index = Index.open(Path.of(name))) {
        System.out.println(name);
        snap(index);
        limits(index);
        paths(index);
        draw(index);
      }
    }
    System.out.println("checksum " + checksum);
  }

  /** The API does not snap alone, so this time is of two snaps and the shortest possible trip. */
  private static void snap(Index index) {
    Router router = index.newRouter();
    Random random = new Random(1);
    List<Query> queries =
        places(index, router, POINTS, random).stream()
            .map(place -> Query.between(place, place).build())
            .toList();
    System.out.printf(
        "  a query from a coordinate to itself: %.1f us%n",
        micros(queries.size(), i -> router.route(queries.get(i)).routes().size()));
  }

  /**
   * The least first cost between coordinates, with the second limited to the middle of its span.
   */
  private static void limits(Index index) {
    Router router = index.newRouter();
    Random random = new Random(3);
    RandomTrips trips = new RandomTrips(index, 3);
    List<String> places = places(index, router, 2 * PATHS, random);
    List<Query> queries = new ArrayList<>();
    for (int i = 1; i < places.size(); i += 2) {
      String from = places.get(i - 1);
      String to = places.get(i);
      for (Route best : router.route(Query.between(from, to).build()).routes()) {
        queries.add(
            trips
                .limited(new RandomTrips.Trip(from, to, best.scaledCost(0), best.scaledCost(1)))
                .build());
      }
    }
    System.out.printf(
        "  a limit query between coordinates, %d of them: %.1f us%n",
        queries.size(), micros(queries.size(), i -> router.route(queries.get(i)).routes().size()));
  }

  /** Places near random junctions. A route from one to itself tells where it lies. */
  private static List<String> places(Index index, Router router, int count, Random random) {
    return IntStream.range(0, count)
        .mapToObj(i -> index.vertexId(random.nextInt(index.info().vertices())))
        .map(id -> path(router, Query.between(id, id).path(true).build()))
        .map(stay -> near(stay.polyline(), random))
        .toList();
  }

  /** A place near the first point of a polyline of precision 6. */
  static String near(String polyline, Random random) {
    double[] degrees = new double[2];
    int at = 0;
    for (int axis = 0; axis < 2; axis++) {
      // A character is 63 more than five bits of the number and a sixth that says more follow.
      int zigzag = 0;
      boolean more = true;
      for (int shift = 0; more; shift += 5) {
        int bits = polyline.charAt(at++) - 63;
        zigzag |= (bits % 32) << shift;
        more = bits >= 32;
      }
      int millionths = zigzag % 2 == 0 ? zigzag / 2 : -(zigzag + 1) / 2;
      degrees[axis] = millionths / 1e6 + random.nextDouble(-SCATTER, SCATTER);
    }
    return String.format(Locale.ROOT, "@%.7f,%.7f", degrees[0], degrees[1]);
  }

  private static void paths(Index index) {
    Router router = index.newRouter();
    List<RandomTrips.Trip> trips = new RandomTrips(index, 2).among(PATHS).toList();
    List<Query> bare = trips.stream().map(trip -> trip.query().build()).toList();
    List<Query> whole = trips.stream().map(trip -> trip.query().path(true).build()).toList();
    System.out.printf(
        "  a route of %.0f edges: %.1f us, %.1f us with its path, %.1f us with its polyline too%n",
        whole.stream().mapToInt(query -> path(router, query).edges().length).average().orElse(0),
        micros(trips.size(), i -> router.route(bare.get(i)).routes().size()),
        micros(trips.size(), i -> path(router, whole.get(i)).vertices().size()),
        micros(trips.size(), i -> path(router, whole.get(i)).polyline().length()));
  }

  private static RoutePath path(Router router, Query query) {
    return router.route(query).routes().get(0).path();
  }

  private static void draw(Index index) {
    Bounds map = index.info().bounds();
    for (int zoom = 1; zoom <= 64; zoom *= 4) {
      double y = (map.north() + map.south()) / 2;
      double x = (map.east() + map.west()) / 2;
      double height = (map.north() - y) / zoom;
      double width = (map.east() - x) / zoom;
      Bounds view = new Bounds(y - height, x - width, y + height, x + width);
      double micros = micros(3, i -> index.roads(view, SEGMENTS).size());
      System.out.printf("  draw 1/%d of the map's width: %.1f ms%n", zoom, micros / 1000);
    }
  }

  /** The mean time of a call in the median of nine rounds; the first rounds warm up. */
  private static double micros(int calls, IntUnaryOperator work) {
    long[] rounds = new long[9];
    for (int round = 0; round < rounds.length; round++) {
      long start = System.nanoTime();
      checksum += IntStream.range(0, calls).map(work).sum();
      rounds[round] = System.nanoTime() - start;
    }
    Arrays.sort(rounds);
    return rounds[rounds.length / 2] / 1e3 / calls;
  }
}
