package skyroute.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Answers under traffic and avoid, against the oracle and against an index updated alike. */
class TrafficTest {
  private static final int SEEDS = Integer.getInteger("skyroute.seeds", 24) / 2;
  private static final BuildOptions DEFAULTS = BuildOptions.defaults().withThreads(1);

  /** Labels, weighted labels, a core, and the graph alone. */
  private static final List<BuildOptions> DEPTHS =
      List.of(
          DEFAULTS,
          DEFAULTS.withLabels(BuildOptions.Labels.NONE),
          DEFAULTS.withCells(4),
          DEFAULTS.withMaxSize(1));

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 5})
  void everyMethodAgreesWithTheOracle(int costCount) {
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(77L * seed + costCount);
      TestGraph graph =
          seed % 3 == 0
              ? TestGraph.grid(random, costCount < 3 ? 10 : 5, costCount, false, seed % 2 == 0)
              : TestGraph.random(random, 2 + random.nextInt(costCount < 5 ? 60 : 25), costCount);
      try (Index index = graph.index(folder.resolve("graph.sky"), DEPTHS.get(seed % 4))) {
        IndexUpdate update = IndexUpdate.forTraffic(index);
        for (int edge : someEdges(index, random)) {
          long[] arc = graph.arcs.get(edge);
          int cost = random.nextInt(costCount);
          arc[2 + cost] += random.nextInt(2 + (int) Math.min(1000, arc[2 + cost]));
          update.edge(edge).set(TestGraph.name(cost), BigDecimal.valueOf(arc[2 + cost]));
          if (random.nextInt(4) == 0) {
            update.edge(edge).setClosed(true);
            arc[1] = arc[0]; // No route takes a loop.
          }
        }
        Router router = index.newRouter().under(update.toTraffic("jam"));
        QueryTrial.check(graph, index, router, random, "seed " + seed);
      }
    }
  }

  /** With one or two changes on its route, a search ends in completions, from either end. */
  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void detoursAgreeWithTheOracle(int costCount) {
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(31L * seed + costCount);
      TestGraph graph =
          seed % 2 == 0
              ? TestGraph.grid(random, costCount == 2 ? 10 : 6, costCount, false, seed % 4 == 0)
              : TestGraph.random(random, 60, costCount);
      try (Index index = graph.index(folder.resolve("graph.sky"), DEFAULTS)) {
        for (int trip = 0; trip < 12; trip++) {
          checkDetour(graph, index.newRouter(), random);
        }
      }
    }
  }

  private static void checkDetour(TestGraph graph, Router router, Random random) {
    int source = random.nextInt(graph.vertexCount);
    int target = random.nextInt(graph.vertexCount);
    Query.Builder query = Query.between("" + (source + 1), "" + (target + 1)).path(true);
    List<Route> built = router.skyline(query.build()).routes();
    if (built.isEmpty() || source == target) {
      return;
    }
    Route spoilt = built.get(random.nextInt(built.size()));
    int[] edges = spoilt.path().edges();
    int[] avoided =
        random.ints(1 + random.nextInt(2), 0, edges.length).map(i -> edges[i]).toArray();
    TestGraph changed = new TestGraph(graph.vertexCount, graph.costCount);
    graph.arcs.forEach(arc -> changed.arcs.add(arc.clone()));
    IntStream.of(avoided).mapToObj(changed.arcs::get).forEach(arc -> arc[1] = arc[0]);
    long limit = spoilt.scaledCost(1) + random.nextInt(1 + (int) spoilt.scaledCost(1) / 8);

    Answer answer =
        router.route(query.limit(TestGraph.name(1), limit).avoid(Avoid.ofEdges(avoided)).build());
    assertThat(Oracle.costs(answer, graph.costCount))
        .containsExactlyElementsOf(
            Oracle.skylines(changed, source).get(target).stream()
                .filter(costs -> costs[1] <= limit)
                .min(Arrays::compare)
                .stream()
                .toList());
    answer.routes().forEach(route -> Oracle.checkPath(changed, source, target, route));
  }

  /** Few, so that many answers are untouched, or many. */
  private static int[] someEdges(Index index, Random random) {
    int edges = index.info().edges();
    return random.ints(1 + edges / (random.nextBoolean() ? 30 : 4), 0, edges).toArray();
  }

  @Test
  void mapsWithTurnCostsAnswerAsIfUpdated() throws IOException {
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(seed);
      List<Cost> costs = List.of(Cost.named("time"), Cost.named("toll"));
      TurnMap map = new TurnMap(random, costs, seed % 5 > 0, seed % 3 == 0);
      Path file = folder.resolve("map.sky");
      IndexBuilder.build(map.network(), DEPTHS.get(seed % 4), file, Progress.SILENT);
      compareWithUpdate(file, () -> map.place(random).text(), random, "seed " + seed);
    }
  }

  @ParameterizedTest
  @EnumSource
  void frozenFilesAnswerAsIfUpdated(FrozenSample sample) throws IOException {
    Random random = new Random(sample.name().hashCode());
    Path file = sample.unpack(sample.since, folder);
    compareWithUpdate(
        file,
        () -> sample.id.apply(random.nextInt(FrozenSample.SIDE * FrozenSample.SIDE)),
        random,
        sample.name());
  }

  private void compareWithUpdate(Path file, Supplier<String> places, Random random, String name)
      throws IOException {
    try (Index index = Index.open(file)) {
      IndexUpdate update = IndexUpdate.of(index);
      List<Cost> costs = index.info().costs();
      for (int edge : random.nextInt(4) == 0 ? new int[0] : someEdges(index, random)) {
        String cost = costs.get(random.nextInt(costs.size())).name();
        update.edge(edge).multiply(cost, BigDecimal.valueOf(random.nextInt(10, 30), 1));
        update.edge(edge).setClosed(random.nextInt(5) == 0);
      }
      Router router = index.newRouter().under(update.toTraffic("jam"));
      int[] avoided = random.nextInt(4) == 0 ? new int[0] : someEdges(index, random);
      IntStream.of(avoided).forEach(edge -> update.edge(edge).setClosed(true));
      update.write(folder.resolve("updated.sky"), 1, Progress.SILENT);
      try (Index updated = Index.open(folder.resolve("updated.sky"))) {
        Comparison comparison =
            new Comparison(router, Avoid.ofEdges(avoided), updated.newRouter(), costs, name);
        for (Method method : index.info().methods()) {
          comparison.run(method, Stream.generate(places).limit(9).toList());
        }
      }
    }
  }

  private record Comparison(
      Router live, Avoid avoid, Router updated, List<Cost> costs, String name) {
    void run(Method method, List<String> places) {
      String first = costs.get(0).name();
      String last = costs.get(costs.size() - 1).name();
      for (int i = 0; i + 2 < places.size(); i++) {
        String from = places.get(i);
        String to = places.get(i + 1);
        String stop = places.get(i + 2);
        long limit = middleLimit(from, to);
        for (UnaryOperator<Query.Builder> ask :
            List.<UnaryOperator<Query.Builder>>of(
                query -> query.minimize(last).path(true),
                query -> query.limit(last, limit),
                query -> query.minimize(first + " + 2*" + last),
                query -> query.via(stop).limit(last, 2 * limit).path(true))) {
          same(method, () -> ask.apply(Query.between(from, to)), (r, q) -> text(r.route(q)));
        }
        if (method != Method.IBAS) {
          same(method, () -> Query.between(from, to).path(true), (r, q) -> text(r.skyline(q)));
          same(method, () -> Query.between(from, to).linear(true), (r, q) -> text(r.skyline(q)));
          same(method, () -> Query.between(from, to).via(stop), (r, q) -> text(r.skyline(q)));
        }
        if (from.startsWith("@")) {
          same(method, () -> Query.near(from).count(3), (r, q) -> r.nearest(q).toString());
        }
      }
      long limit = middleLimit(places.get(0), places.get(1));
      for (String score : List.of(last, first + " + 2*" + last)) {
        Supplier<Query.Builder> matrix = () -> Query.matrix(places, places).minimize(score);
        same(method, matrix, (r, q) -> text(r.matrix(q)));
        same(method, () -> matrix.get().limit(first, 2 * limit), (r, q) -> text(r.matrix(q)));
      }
    }

    private long middleLimit(String from, String to) {
      List<Route> routes = updated.skyline(Query.between(from, to).build()).routes();
      return routes.isEmpty() ? 0 : routes.get(routes.size() / 2).scaledCost(costs.size() - 1);
    }

    private interface Call {
      String text(Router router, Query query);
    }

    private void same(Method method, Supplier<Query.Builder> query, Call call) {
      assertThat(call.text(live, query.get().method(method).avoid(avoid).build()))
          .as("%s, %s", name, method)
          .isEqualTo(call.text(updated, query.get().build()));
    }

    private String text(Answer answer) {
      List<Object> parts = new ArrayList<>();
      parts.addAll(Arrays.asList(answer.status(), answer.from(), answer.to(), answer.via()));
      parts.add(Arrays.toString(answer.least()));
      for (Route route : answer.routes()) {
        parts.add(Arrays.toString(Oracle.costs(route, costs.size())));
        if (route.path() != null) {
          assertThat(route.path().edges()).as(name).matches(edges -> !usesAvoided(edges));
        }
      }
      return parts.toString();
    }

    private boolean usesAvoided(int[] edges) {
      return IntStream.of(edges).anyMatch(avoid.edges()::contains);
    }

    private String text(Matrix matrix) {
      StringBuilder text = new StringBuilder(matrix.sources().toString());
      for (int row = 0; row < matrix.endRow(); row++) {
        for (int cell = 0; cell < matrix.targets().size() * costs.size(); cell++) {
          text.append(matrix.scaledCost(row, cell / costs.size(), cell % costs.size())).append(' ');
        }
      }
      return text.toString();
    }
  }

  /** Long routes with large skylines, and with huge costs, which no customized hierarchy holds. */
  @ParameterizedTest
  @ValueSource(longs = {1, 1_000_000})
  void gridsAnswerAsIfUpdated(long factor) throws IOException {
    Random random = new Random(factor);
    TestGraph graph = TestGraph.grid(random, 12, 2, false, false);
    graph.arcs.forEach(arc -> arc[2] *= factor);
    Path file = folder.resolve("grid.sky");
    graph.index(file, DEFAULTS).close();
    for (int round = 0; round < SEEDS / 6; round++) {
      compareWithUpdate(file, () -> "" + random.nextInt(1, 145), random, "round " + round);
    }
  }

  private Index twoWays() {
    return TestGraph.parse("1 2 10 0; 1 2 4 3; 2 3 1 1").index(folder.resolve("two.sky"), DEFAULTS);
  }

  private static Traffic slow(Index index, int edge, long time) {
    IndexUpdate update = IndexUpdate.forTraffic(index);
    update.edge(edge).set("time", BigDecimal.valueOf(time));
    return update.toTraffic("at " + time);
  }

  @Test
  void whatWouldFallIsHeldAndCounted() throws IOException {
    Path file = folder.resolve("closed.sky");
    try (Index index = twoWays()) {
      IndexUpdate update = IndexUpdate.of(index);
      update.edge(1).setClosed(true);
      update.write(file, 1, Progress.SILENT);
    }
    try (Index index = Index.open(file)) {
      IndexUpdate update = IndexUpdate.forTraffic(index);
      update.edge(0).set("time", BigDecimal.ONE);
      update.edge(0).set("toll", BigDecimal.TEN);
      update.edge(1).setClosed(false);
      update.edge(2).multiply("time", BigDecimal.ONE);
      Traffic traffic = update.toTraffic("jam");
      assertThat(List.of(traffic.edgeCount(), traffic.heldCount())).containsExactly(1, 2);
      Answer answer = index.newRouter().under(traffic).skyline(Query.between("1", "3").build());
      assertThat(Oracle.costs(answer, 2)).containsExactly(new long[] {11, 11});
    }
  }

  @Test
  void eachAnswerKeepsAndNamesOneTraffic() {
    try (Index index = twoWays();
        Index other = Index.open(folder.resolve("two.sky"))) {
      Router router = index.newRouter();
      Router early = router.under(slow(index, 1, 6));
      Router late = early.under(slow(index, 1, 8));
      Query trip = Query.between("1", "3").build();
      Function<Answer, String> told = a -> a.routes().get(0).scaledCost(0) + " " + a.traffic();
      assertThat(Stream.of(early, router, late, late.under(null)).map(r -> r.route(trip)).map(told))
          .containsExactly("7 at 6", "5 null", "9 at 8", "5 null");

      Query cells = Query.matrix(List.of("1"), List.of("3")).build();
      Matrix block = late.matrixBlock(early.planMatrix(cells, () -> false), 0, () -> false);
      assertThat(block.scaledCost(0, 0, 0) + " " + block.traffic()).isEqualTo("7 at 6");

      try (SkylineCursor cursor = early.streamSkyline(trip, Cancellation.NEVER)) {
        assertThatThrownBy(() -> late.route(trip)).hasMessageContaining("in use");
        assertThat(cursor.next().scaledCost(0)).isEqualTo(7);
      }
      assertThatThrownBy(() -> router.under(slow(other, 1, 6)))
          .hasMessageContaining("another open index");
    }
  }
}
