package skyroute.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What must hold of the steps, the length and the annotations of any route, on random maps. */
class StepsTest {
  private static final int SEEDS = Integer.getInteger("skyroute.seeds", 16);
  private static final int SIDE = 5;
  private static final double METRES_PER_DEGREE = 111_195.08;
  private static final List<Cost> COSTS = List.of(Cost.named("time"), Cost.named("toll"));

  @TempDir Path folder;

  /** The latitude and longitude of each node of the map in hand, in 1e-7 degrees. */
  private final Map<Long, List<Long>> nodes = new HashMap<>();

  private Index index(Network network) throws IOException {
    Path file = Files.createTempFile(folder, "steps", ".sky");
    return TestIndex.of(network, BuildOptions.defaults().withThreads(1), file);
  }

  /** A crooked grid at 0,0 with bends, loops, parallel and one-way roads, and one of no length. */
  private Network network(Random random, boolean isMap, boolean withTurns) {
    Network.Builder network = Network.builder(COSTS).numberedVertices(SIDE * SIDE);
    double[][] places = new double[SIDE * SIDE][];
    for (int v = 0; v < places.length; v++) {
      places[v] =
          v == 1 ? places[0] : near(random, 3e-4 * Math.floorDiv(v, SIDE), 3e-4 * (v % SIDE));
      network.coordinate(v, places[v][0], places[v][1]);
      nodes.put(v + 1L, point(places[v], 0));
    }
    for (int v = 0, edge = 0; v < places.length; v++) {
      for (int other : new int[] {v % SIDE + 1 < SIDE ? v + 1 : v, v + SIDE, v + SIDE}) {
        if (other >= places.length || random.nextInt(5) == 0) {
          continue;
        }
        long[] costs = {random.nextInt(100), random.nextInt(100)};
        network.arc(v, other, edge, costs);
        if (random.nextInt(5) > 0) {
          network.reverseArc(other, v, edge, costs);
        }
        if (isMap) {
          describe(network, edge, places[v], random);
        }
        edge++;
      }
    }
    return (withTurns ? network.turnCosts(turn -> new long[] {turn.toEdge() % 7, 1}) : network)
        .build();
  }

  private void describe(Network.Builder network, int edge, double[] start, Random random) {
    long[] ids = LongStream.range(0, random.nextInt(4)).map(i -> 1000 + 10L * edge + i).toArray();
    double[] bends = new double[2 * ids.length];
    for (int i = 0; i < ids.length; i++) {
      System.arraycopy(near(random, start[0], start[1]), 0, bends, 2 * i, 2);
      nodes.put(ids[i], point(bends, i));
    }
    Street street =
        Street.of(pick(random, "", "A", "B"), pick(random, Street.RoadClass.values()))
            .withForm(random.nextBoolean() ? Street.Form.ROAD : pick(random, Street.Form.values()))
            .withMode(random.nextInt(12) == 0 ? Street.Mode.FERRY : Street.Mode.DRIVING);
    network.road(edge, edge + 1, 4, bends).bendNodes(edge, ids).street(edge, street);
  }

  @SafeVarargs
  private static <T> T pick(Random random, T... values) {
    return values[random.nextInt(values.length)];
  }

  private static double[] near(Random random, double latitude, double longitude) {
    return new double[] {
      latitude + random.nextDouble(-1e-4, 1e-4), longitude + random.nextDouble(-1e-4, 1e-4)
    };
  }

  private static List<Long> point(double[] coordinates, int index) {
    return List.of(
        Math.round(1e7 * coordinates[2 * index]), Math.round(1e7 * coordinates[2 * index + 1]));
  }

  private static String place(Random random) {
    String point = "@%.6f,%.6f";
    return switch (random.nextInt(4)) {
      case 0 -> Integer.toString(1 + random.nextInt(SIDE * SIDE));
      case 1 -> coordinate(point + "," + random.nextInt(360), random);
      default -> coordinate(point, random);
    };
  }

  private static String coordinate(String format, Random random) {
    return String.format(Locale.ROOT, format, random.nextDouble(12e-4), random.nextDouble(12e-4));
  }

  @Test
  void stepsShareOutTheirRouteExactly() throws IOException {
    int steps = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(seed);
      boolean isMap = seed % 4 != 0;
      boolean withTurns = seed % 3 != 0;
      try (Index index = index(network(random, isMap, withTurns))) {
        IndexUpdate jam = IndexUpdate.forTraffic(index);
        IntStream.range(0, 10).forEach(edge -> jam.edge(3 * edge).multiply("time", BigDecimal.TEN));
        Router router = index.newRouter().under(seed % 2 == 0 ? null : jam.toTraffic("jam"));
        for (int trip = 0; trip < 12; trip++) {
          Query.Builder query = Query.between(place(random), place(random));
          IntStream.range(0, trip % 3).forEach(stop -> query.via(place(random)));
          query.epsilon(trip % 4 == 0 ? 0.2 : 0).maxRoutes(trip % 4 == 0 ? 0 : 4);
          List<Route> bare = router.skyline(query.build()).routes();
          List<Route> routes = router.skyline(query.steps(true).annotations(true).build()).routes();
          for (int i = 0; i < routes.size(); i++) {
            Route route = routes.get(i);
            assertThat(bare.get(i).steps()).isEmpty();
            assertThat(Double.valueOf(bare.get(i).length()))
                .isEqualTo(Double.valueOf(isMap ? route.length() : Double.NaN));
            checkTotals(route, withTurns);
            (route.legs().isEmpty() ? List.of(route) : route.legs())
                .forEach(leg -> checkLeg(leg, withTurns));
            steps += route.steps().size();
          }
        }
      }
    }
    assertThat(steps).isGreaterThan(100 * SEEDS);
  }

  private static void checkTotals(Route route, boolean withTurns) {
    double[] line = route.path().coordinates();
    for (int c = 0; c < COSTS.size(); c++) {
      int cost = c;
      assertThat(route.steps().stream().mapToLong(step -> step.scaledCost(cost)).sum())
          .isEqualTo(route.scaledCost(cost));
      long[] segments = route.path().segmentCosts(cost);
      assertThat(segments).hasSize(line.length / 2 - 1);
      assertThat(LongStream.of(segments).sum())
          .isBetween(withTurns ? 0 : route.scaledCost(cost), route.scaledCost(cost));
    }
    assertThat(route.path().nodes()).hasSize(line.length / 2);
    assertThat(route.steps().stream().mapToDouble(Step::length).sum())
        .isCloseTo(route.length(), within(1e-6));
    assertThat(route.length())
        .isCloseTo(metres(line), within(0.15 * (1 + route.path().edges().length)));
  }

  private static double metres(double[] line) {
    return IntStream.range(1, line.length / 2)
        .mapToDouble(
            i -> Math.hypot(line[2 * i] - line[2 * i - 2], line[2 * i + 1] - line[2 * i - 1]))
        .map(degrees -> degrees * METRES_PER_DEGREE)
        .sum();
  }

  private void checkLeg(Route leg, boolean withTurns) {
    checkTotals(leg, withTurns);
    List<Step> steps = leg.steps();
    assertThat(steps.get(0).type()).isEqualTo(Step.Type.DEPART);
    assertThat(steps.get(steps.size() - 1).type()).isEqualTo(Step.Type.ARRIVE);
    assertThat(steps.subList(1, steps.size() - 1))
        .allMatch(step -> step.modifier() != null)
        .noneMatch(step -> step.type() == Step.Type.DEPART || step.type() == Step.Type.ARRIVE);
    double[] line = leg.path().coordinates();
    int at = 0;
    for (Step step : steps) {
      double[] own = step.coordinates();
      assertThat(new double[] {step.latitude(), step.longitude()}).containsExactly(own[0], own[1]);
      if (at + 2 < line.length) {
        assertThat(own).isEqualTo(Arrays.copyOfRange(line, at, at + own.length));
        at += own.length - 2;
      }
      step.intersections().forEach(StepsTest::checkIntersection);
      assertThat(step.intersections().get(0).latitude()).isEqualTo(step.latitude());
    }
    assertThat(at + 2).isEqualTo(line.length);
    long[] ids = leg.path().nodes();
    for (int i = 1; i + 1 < ids.length; i++) {
      assertThat(point(line, i)).isEqualTo(nodes.get(ids[i]));
    }
    assertThat(nodes).containsKeys(ids[0], ids[ids.length - 1]);
  }

  private static void checkIntersection(Step.Intersection junction) {
    List<Integer> bearings = new ArrayList<>();
    IntStream.range(0, junction.roadCount()).map(junction::bearing).forEach(bearings::add);
    assertThat(bearings).isSorted().allMatch(bearing -> bearing >= 0 && bearing < 360);
    assertThat(junction.in()).isLessThan(bearings.size());
    assertThat(junction.out() < 0 || junction.canEnter(junction.out())).isTrue();
  }

  @Test
  void theLengthStaysWhenTheCostOfDistanceIsChanged() throws IOException {
    Network.Builder network = Network.builder(List.of(new Cost("distance", "m", 1)));
    network.numberedVertices(2).coordinate(0, 0, 0).coordinate(1, 0, 0.001);
    Query query = Query.between("1", "2").build();
    try (Index index = index(network.road(0, 7, 4).arc(0, 1, 0, 1112).build())) {
      IndexUpdate update = IndexUpdate.of(index);
      update.edge(0).multiply("distance", BigDecimal.TEN);
      update.write(folder.resolve("updated.sky"), 1, Progress.SILENT);
      try (Index updated = Index.open(folder.resolve("updated.sky"))) {
        Router jammed = index.newRouter().under(update.toTraffic("far"));
        assertThat(List.of(index.newRouter(), updated.newRouter(), jammed))
            .map(router -> router.route(query).routes().get(0))
            .map(route -> route.scaledCost(0) + " " + route.length())
            .containsExactly("1112 111.2", "11120 111.2", "11120 111.2");
      }
    }
  }

  @Test
  void withoutCoordinatesARouteDepartsAndArrives() throws IOException {
    for (int placed = 0; placed < 3; placed++) {
      Network.Builder network = Network.builder(COSTS).numberedVertices(3);
      IntStream.range(0, placed).forEach(v -> network.coordinate(2 * v, 0, 0.001 * v));
      try (Index index = index(network.arc(0, 1, 0, 1, 2).arc(1, 2, 1, 10, 20).build())) {
        Query query = Query.between("1", "3").steps(true).annotations(true).build();
        Route route = index.newRouter().route(query).routes().get(0);
        assertThat(route.steps())
            .map(step -> step.type() + " " + step.scaledCost(0) + " " + step.scaledCost(1))
            .containsExactly("depart 11 22", "arrive 0 0");
        assertThat(route.path().nodes()).hasSize(placed);
      }
    }
  }
}
