package skyroute.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import skyroute.engine.geometry.Polyline;
import skyroute.engine.linear.LinearSkyline;
import skyroute.format.Point;

/** Journeys by every method and depth, against every sum of the oracle's skylines of the legs. */
class JourneyTest {
  private static final int SEEDS = Integer.getInteger("skyroute.seeds", 24) / 2;
  private static final BuildOptions DEFAULTS = BuildOptions.defaults().withThreads(1);

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4})
  void randomGraphs(int costCount) {
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(77L * seed + costCount);
      TestGraph graph = graph(random, seed, costCount);
      BuildOptions options = seed % 2 == 0 ? DEFAULTS : DEFAULTS.withCells(2 + random.nextInt(6));
      try (Index index = graph.index(folder.resolve("graph.sky"), options)) {
        Router router = index.newRouter();
        for (int trip = 0; trip < 3; trip++) {
          int[] places =
              random
                  .ints(3 + random.nextInt(costCount < 3 ? 4 : 2), 0, graph.vertexCount)
                  .toArray();
          List<List<long[]>> legs =
              IntStream.range(1, places.length)
                  .mapToObj(i -> Oracle.skylines(graph, places[i - 1]).get(places[i]))
                  .toList();
          List<String> ids = IntStream.of(places).mapToObj(v -> "" + (v + 1)).toList();
          new Trial(router, ids, legs, costCount, random, route -> checkPath(graph, places, route))
              .run(index, "seed " + seed);
        }
      }
    }
  }

  /** Grids have a route for every leg; those with costs of 0 to 2 are full of ties. */
  private static TestGraph graph(Random random, int seed, int costCount) {
    if (seed % 3 == 0) {
      return TestGraph.random(random, 2 + random.nextInt(30), costCount);
    }
    TestGraph grid =
        TestGraph.grid(
            random, costCount < 3 ? 6 : 4, costCount, costCount > 1 && seed % 4 == 1, false);
    if (seed % 3 == 2) {
      grid.arcs.forEach(arc -> Arrays.setAll(arc, i -> i < 2 ? arc[i] : arc[i] % 3));
    }
    return grid;
  }

  private static void checkPath(TestGraph graph, int[] places, Route route) {
    List<String> vertices = new ArrayList<>(List.of("" + (places[0] + 1)));
    for (int leg = 0; leg + 1 < places.length; leg++) {
      Oracle.checkPath(graph, places[leg], places[leg + 1], route.legs().get(leg));
      route.legs().get(leg).path().vertices().stream().skip(1).forEach(vertices::add);
    }
    assertThat(route.path().vertices()).isEqualTo(vertices);
  }

  @Test
  void mapsWithTurnCostsAndHeadings() {
    int checked = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(seed);
      TurnMap map =
          new TurnMap(
              random, List.of(Cost.named("time"), Cost.named("toll")), seed % 4 > 0, seed % 3 == 0);
      try (Index index = TestIndex.of(map.network(), DEFAULTS, folder.resolve("map.sky"))) {
        for (int trip = 0; trip < 3; trip++) {
          List<TurnMap.Place> places =
              Stream.generate(() -> map.place(random)).limit(3 + random.nextInt(3)).toList();
          List<List<long[]>> legs =
              IntStream.range(1, places.size())
                  .mapToObj(i -> map.skyline(places.get(i - 1), places.get(i)))
                  .toList();
          List<String> texts = places.stream().map(TurnMap.Place::text).toList();
          new Trial(
                  index.newRouter(), texts, legs, 2, random, route -> checkPath(map, places, route))
              .run(index, "seed " + seed);
          checked += legs.stream().noneMatch(List::isEmpty) ? 1 : 0;
        }
      }
    }
    assertThat(checked).isGreaterThan(SEEDS);
  }

  private static void checkPath(TurnMap map, List<TurnMap.Place> places, Route route) {
    for (int i = 0; i + 1 < places.size(); i++) {
      Route leg = route.legs().get(i);
      assertThat(map.costsOf(places.get(i), places.get(i + 1), leg.path()))
          .contains(Oracle.costs(leg, 2));
    }
  }

  @Test
  void theWholeTollGoesToTheLegWhereItSavesMost() {
    TestGraph graph = TestGraph.parse("1 2 10 0; 1 2 8 3; 2 3 50 0; 2 3 20 5");
    try (Index index = graph.index(folder.resolve("toll.sky"), DEFAULTS)) {
      Query query = Query.between("1", "3").via("2").limit("toll", 6).build();
      Route route = index.newRouter().route(query).routes().get(0);
      assertThat(route.legs().stream().map(leg -> Oracle.costs(leg, 2)))
          .containsExactly(new long[] {10, 0}, new long[] {20, 5});
    }
  }

  @Test
  void aTieIsWonByACostThatIsNeitherScoredNorLimited() {
    TestGraph graph = TestGraph.parse("1 2 10 9 1; 1 2 10 2 2; 2 3 5 0 9; 2 3 7 0 1");
    try (Index index = graph.index(folder.resolve("tie.sky"), DEFAULTS)) {
      Query query = Query.between("1", "3").via("2").limit("c", 5).build();
      assertThat(Oracle.costs(index.newRouter().route(query), 3))
          .containsExactly(new long[] {17, 2, 3});
    }
  }

  @Test
  void overlapIsMeasuredOverTheWholeJourney() {
    TestGraph graph = TestGraph.parse("1 2 1 9; 1 2 2 1; 2 3 1 7; 2 3 4 1");
    try (Index index = graph.index(folder.resolve("overlap.sky"), DEFAULTS)) {
      Query query = Query.between("1", "3").via("2").maxOverlap(0.4).build();
      assertThat(Oracle.costs(index.newRouter().skyline(query), 2))
          .containsExactly(new long[] {2, 16}, new long[] {6, 2});
    }
  }

  @Test
  void aStopInAPocketMovesForBothOfItsLegs() {
    // A two-way street from 1 to 3, and beside it a one-way spur from 2 that leads nowhere.
    Network.Builder map = Network.builder(List.of(Cost.named("time"))).numberedVertices(4);
    map.coordinate(0, 0, 0).coordinate(1, 0, 0.001).coordinate(2, 0, 0.002);
    map.coordinate(3, 0.0002, 0.002);
    map.arc(0, 1, 0, 100).reverseArc(1, 0, 0, 100).arc(1, 2, 1, 100).reverseArc(2, 1, 1, 100);
    try (Index index =
        TestIndex.of(map.arc(1, 3, 2, 100).build(), DEFAULTS, folder.resolve("pocket.sky"))) {
      Query.Builder query = Query.between("1", "1").via("@0.0001,0.0015").path(true);
      Answer answer = index.newRouter().route(query.build());
      assertThat(answer.via()).extracting(Snap::latitude).containsExactly(0.0);
      Route route = answer.routes().get(0);
      assertThat(route.legs()).extracting(leg -> leg.scaledCost(0)).containsExactly(150L, 150L);
      assertThat(route.path().vertices()).containsExactly("1", "2", "2", "1");
      long[] points =
          LongStream.of(0, 10, 15, 10, 0).map(x -> Point.of(0, (int) x * 1000)).toArray();
      assertThat(route.path().polyline()).isEqualTo(Polyline.encode(points));
    }
  }

  @Test
  void theNumberOfStopsIsLimited() {
    Query.Builder query = Query.between("1", "2");
    IntStream.range(0, Query.MAX_STOPS).forEach(i -> query.via("1"));
    assertThatThrownBy(() -> query.via("1")).hasMessageContaining("500 stops");
  }

  /** Every kind of query along some places, with random limits. */
  private static final class Trial {
    private final Router router;
    private final List<String> places;
    private final List<List<long[]>> legs;
    private final int costCount;
    private final Random random;
    private final Consumer<Route> pathCheck;
    private List<long[]> skyline;
    private List<long[]> feasible = List.of();
    private Method method = Method.AUTO;

    Trial(
        Router router,
        List<String> places,
        List<List<long[]>> legs,
        int costCount,
        Random random,
        Consumer<Route> pathCheck) {
      this.router = router;
      this.places = places;
      this.legs = legs;
      this.costCount = costCount;
      this.random = random;
      this.pathCheck = pathCheck;
      skyline = List.of(new long[costCount]);
      for (List<long[]> leg : legs) {
        skyline = Oracle.skyline(Oracle.sums(skyline, leg));
      }
    }

    void run(Index index, String name) {
      for (Method each : index.info().methods()) {
        method = each;
        try {
          if (method != Method.IBAS || costCount == 1) {
            checkAll();
          }
        } catch (AssertionError | RuntimeException e) {
          throw new AssertionError(name + ", " + method + ", " + places, e);
        }
      }
    }

    private void checkAll() {
      int a = random.nextInt(costCount);
      int b = random.nextInt(costCount);
      String x = TestGraph.name(a);
      String y = TestGraph.name(b);
      checkBest(x, c -> (double) c[a]);
      checkBest(y, c -> (double) c[b]);
      checkBest("2*" + x + " + 3*" + y, c -> (double) (2 * c[a] + 3 * c[b]));
      checkBest(x + "^2 + " + y + "^2", c -> (double) (c[a] * c[a] + c[b] * c[b]));
      checkBest("max(" + x + ", " + y + ")", c -> (double) Math.max(c[a], c[b]));
      checkBest("0*" + x, c -> 0);
      int[] costs = IntStream.of(a, b, random.nextInt(costCount)).sorted().distinct().toArray();
      List<String> names = IntStream.of(costs).mapToObj(TestGraph::name).toList();
      check(router.skyline(query().build()), feasible);
      check(router.skyline(query().costs(names).build()), Oracle.skylineOver(costs, feasible));
      checkLinear(router.skyline(query().costs(names).linear(true).build()), costs);
      checkCover(router.skyline(query().costs(names).epsilon(0.2).build()), costs);
    }

    private Query.Builder query() {
      Query.Builder query = Query.between(places.get(0), places.get(places.size() - 1));
      places.subList(1, places.size() - 1).forEach(query::via);
      feasible = Oracle.limitAtRandom(query, skyline, costCount, random);
      // A small radius keeps a coordinate where it is, even in a pocket.
      return query.method(method).path(true).snapRadius(1);
    }

    private void checkBest(String score, ToDoubleFunction<long[]> value) {
      Answer answer = router.route(query().minimize(score).build());
      check(answer, feasible.stream().sorted(Comparator.comparingDouble(value)).limit(1).toList());
    }

    private void checkLinear(Answer answer, int[] costs) {
      List<long[]> all = Oracle.skylineOver(costs, feasible);
      int[] onHull = LinearSkyline.select(Oracle.flat(all), all.size(), costCount, costs, () -> {});
      check(answer, IntStream.of(onHull).mapToObj(all::get).toList());
    }

    private void checkCover(Answer answer, int[] costs) {
      List<long[]> found = Oracle.costs(answer, costCount);
      check(answer, found);
      for (long[] exact : feasible) {
        assertThat(found)
            .anyMatch(f -> IntStream.of(costs).allMatch(c -> 5 * f[c] <= 6 * exact[c]));
      }
      if (feasible.size() < skyline.size()) {
        assertThat(found).allMatch(f -> feasible.stream().anyMatch(r -> Arrays.equals(r, f)));
      }
    }

    private void check(Answer answer, List<long[]> expected) {
      assertThat(Oracle.costs(answer, costCount)).containsExactlyElementsOf(expected);
      for (Route route : answer.routes().stream().limit(12).toList()) {
        assertThat(route.legs().stream().map(l -> Oracle.costs(l, costCount)).reduce(Oracle::plus))
            .contains(Oracle.costs(route, costCount));
        assertThat(route.path().edges())
            .isEqualTo(
                route.legs().stream().flatMapToInt(l -> IntStream.of(l.path().edges())).toArray());
        pathCheck.accept(route);
      }
      int broken = legs.indexOf(List.of());
      if (broken >= 0) {
        assertThat(answer.status()).isEqualTo(Answer.Status.UNREACHABLE);
        assertThat(answer.unreachableLeg())
            .isEqualTo(new UnreachableLeg(broken, places.get(broken), places.get(broken + 1)));
      } else if (feasible.isEmpty()) {
        assertThat(answer.status()).isEqualTo(Answer.Status.INFEASIBLE);
        assertThat(answer.least()).isEqualTo(Oracle.least(skyline));
      } else {
        assertThat(answer.status()).isEqualTo(Answer.Status.OK);
      }
    }
  }
}
