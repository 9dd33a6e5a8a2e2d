package skyroute.benchmarks;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import skyroute.benchmarks.MapFacts.Point;
import skyroute.engine.Index;
import skyroute.engine.Query;
import skyroute.engine.Route;
import skyroute.engine.RoutePath;
import skyroute.engine.Router;

/**
 * Checks that the fastest car routes of seeded trips can be driven. The arguments are an index with
 * the costs time and distance, the PBF file that it was built from, and optionally the URL of an
 * OSRM server with the same map, to compare lengths with.
 */
public final class DrivenRoutes {
  private static final int TRIPS = 1000;
  private static final Set<String> STREETS =
      Set.of("primary", "secondary", "tertiary", "unclassified", "residential", "living_street");

  /** An end lies up to this many degrees of latitude, 30 m, from a node of a street. */
  private static final double SCATTER = 30 / 111_195.0;

  private record Trip(Point from, Point to, Route route, RoutePath path) {}

  private DrivenRoutes() {}

  public static void main(String[] args) throws IOException {
    MapFacts map = MapFacts.read(Path.of(args[1]));
    CarRouteCheck check = new CarRouteCheck(map);
    try (Index index = Index.open(Path.of(args[0]))) {
      List<Trip> trips = trips(map, index.newRouter());
      report("reverse on the way", trips, trip -> CarRouteCheck.reverses(trip.path));
      report("break a turn restriction", trips, trip -> check.breaksBan(trip.path));
      report(
          "take a road for local traffic between public streets",
          trips,
          trip -> check.passesLocalRoad(trip.path));
      report(
          "of those could have kept to public roads", trips, trip -> check.cutsThrough(trip.path));
      if (args.length > 2) {
        compare(trips, args[2]);
      }
    }
  }

  /**
   * Trips with no route, which join pieces that a clipped map leaves apart, are counted and drawn
   * again.
   */
  private static List<Trip> trips(MapFacts map, Router router) {
    List<Point> nodes =
        map.ways.values().stream()
            .filter(way -> STREETS.contains(way.tags().getOrDefault("highway", "")))
            .flatMap(way -> way.nodes().stream())
            .filter(map.nodes::containsKey)
            .map(id -> map.nodes.get(id).point())
            .toList();
    Random random = new Random(1);
    List<Trip> trips = new ArrayList<>();
    int drawn = 0;
    for (; trips.size() < TRIPS && drawn < 10 * TRIPS; drawn++) {
      Point from = near(nodes, random);
      Point to = near(nodes, random);
      Query query =
          Query.between(from.place(), to.place())
              .minimize("time")
              .path(true)
              .snapRadius(50_000)
              .build();
      router
          .route(query)
          .routes()
          .forEach(route -> trips.add(new Trip(from, to, route, route.path())));
    }
    System.out.printf("%d trips, and %d more with no route%n", trips.size(), drawn - trips.size());
    return trips;
  }

  private static Point near(List<Point> nodes, Random random) {
    Point node = nodes.get(random.nextInt(nodes.size()));
    return new Point(
        node.latitude() + random.nextDouble(-SCATTER, SCATTER),
        node.longitude()
            + random.nextDouble(-SCATTER, SCATTER) / Math.cos(Math.toRadians(node.latitude())));
  }

  private static void report(String fault, List<Trip> trips, Predicate<Trip> hasFault) {
    List<Trip> found = trips.stream().filter(hasFault).toList();
    System.out.printf("  %d %s%n", found.size(), fault);
    found.stream()
        .limit(3)
        .forEach(
            trip ->
                System.out.printf(
                    "    such as --from %s --to %s%n", trip.from.place(), trip.to.place()));
  }

  /** A trip for which OSRM has no route counts as a disagreement. */
  private static void compare(List<Trip> trips, String server) throws IOException {
    double[] ratios = new double[trips.size()];
    for (int i = 0; i < ratios.length; i++) {
      ratios[i] = trips.get(i).route.scaledCost(1) / 10.0 / osrmMetres(trips.get(i), server);
    }
    Arrays.sort(ratios);
    long close = Arrays.stream(ratios).filter(ratio -> Math.abs(ratio - 1) <= 0.05).count();
    int known = (int) Arrays.stream(ratios).filter(ratio -> !Double.isNaN(ratio)).count();
    System.out.printf(
        "  %d within 5%% of OSRM's length; ratio at 1%%, 50%%, 99%%: %.2f, %.2f, %.2f; OSRM has no route for %d%n",
        close,
        ratios[known / 100],
        ratios[known / 2],
        ratios[known * 99 / 100],
        ratios.length - known);
  }

  private static double osrmMetres(Trip trip, String server) throws IOException {
    JsonObject route = OsrmRoutes.fetch(server, trip.from, trip.to, "overview=false");
    return route == null ? Double.NaN : route.get("distance").getAsDouble();
  }
}
