package skyroute.engine.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import skyroute.engine.Answer;
import skyroute.engine.BuildOptions;
import skyroute.engine.Index;
import skyroute.engine.Method;
import skyroute.engine.Oracle;
import skyroute.engine.Query;
import skyroute.engine.QueryCaps;
import skyroute.engine.Router;
import skyroute.engine.TestGraph;

/** Linear skylines by every method, against their definition. */
class LinearQueryTest {
  private static final BuildOptions DEFAULTS = BuildOptions.defaults().withThreads(1);
  private static final List<Method> METHODS = List.of(Method.AUTO, Method.PARTITION, Method.SEARCH);

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4})
  void randomGraphs(int costCount) {
    for (int seed = 0; seed < 30; seed++) {
      Random random = new Random(100L * seed + costCount);
      check(
          TestGraph.random(random, 2 + random.nextInt(costCount < 4 ? 50 : 16), costCount),
          random,
          seed);
    }
  }

  @Test
  void gridsWithLongHulls() {
    for (int seed = 0; seed < 6; seed++) {
      Random random = new Random(seed);
      check(TestGraph.grid(random, seed % 3 == 0 ? 6 : 12, 2, seed % 3 == 0, false), random, seed);
    }
  }

  @Test
  void theOtherCostsBreakTies() {
    for (int seed = 0; seed < 10; seed++) {
      Random random = new Random(seed);
      TestGraph graph = TestGraph.grid(random, 6, 3, false, false);
      graph.arcs.forEach(arc -> Arrays.setAll(arc, i -> i < 2 ? arc[i] : arc[i] % 3));
      check(graph, random, seed);
    }
  }

  @Test
  void aLimitCanPutARouteOnTheHull() {
    TestGraph graph = TestGraph.parse("1 2 10 10; 1 2 16 6; 1 2 20 0");
    try (Index index = graph.index(folder.resolve("three.sky"), DEFAULTS)) {
      for (Method method : METHODS) {
        Query.Builder query = Query.between("1", "2").linear(true).method(method);
        assertThat(Oracle.costs(index.newRouter().skyline(query.build()), 2))
            .containsExactly(new long[] {10, 10}, new long[] {20, 0});
        assertThat(Oracle.costs(index.newRouter().skyline(query.limit("time", 19).build()), 2))
            .containsExactly(new long[] {10, 10}, new long[] {16, 6});
      }
    }
  }

  @Test
  void hullsSaveWorkAndObeyTheCaps() {
    TestGraph graph = TestGraph.grid(new Random(1), 30, 2, false, false);
    try (Index index = graph.index(folder.resolve("grid.sky"), DEFAULTS.withMaxSize(1))) {
      Query.Builder query = Query.between("1", "900").method(Method.SEARCH).explain(true);
      long whole = index.newRouter().skyline(query.build()).explanation().labelsExpanded();
      Query linear = query.linear(true).build();
      assertThat(index.newRouter().skyline(linear).explanation().labelsExpanded())
          .isLessThan(whole / 2);
      assertThatThrownBy(() -> index.newRouter(new QueryCaps(200_000, 1 << 30)).skyline(linear))
          .hasMessageContaining("bytes of memory");
      assertThatThrownBy(() -> index.newRouter(new QueryCaps(1 << 30, 20_000)).skyline(linear))
          .hasMessageContaining("20000 steps");
    }
  }

  private void check(TestGraph graph, Random random, int seed) {
    BuildOptions options = seed % 2 == 0 ? DEFAULTS : DEFAULTS.withCells(4);
    try (Index index = graph.index(folder.resolve("linear.sky"), options)) {
      Router router = index.newRouter();
      int source = random.nextInt(graph.vertexCount);
      List<List<long[]>> skylines = Oracle.skylines(graph, source);
      for (int trip = 0; trip < 9; trip++) {
        int target = random.nextInt(graph.vertexCount);
        List<long[]> routes = skylines.get(target);
        int[] costs =
            trip % 2 == 0 && (graph.costCount < 3 || routes.size() < 12)
                ? Fronts.all(graph.costCount)
                : random.ints(2, 0, graph.costCount).sorted().distinct().toArray();
        Query.Builder query =
            Query.between("" + (source + 1), "" + (target + 1))
                .linear(true)
                .path(true)
                .costs(IntStream.of(costs).mapToObj(TestGraph::name).toList());
        if (trip % 3 == 0 && !routes.isEmpty()) {
          int cost = random.nextInt(graph.costCount);
          long limit = routes.get(random.nextInt(routes.size()))[cost];
          query.limit(TestGraph.name(cost), limit);
          routes = routes.stream().filter(route -> route[cost] <= limit).toList();
        }
        List<long[]> expected = linearSkyline(routes, costs);
        for (Method method : METHODS) {
          Answer answer = router.skyline(query.method(method).build());
          assertThat(Oracle.costs(answer, graph.costCount))
              .as("seed %d, trip %d, %s", seed, trip, method)
              .containsExactlyElementsOf(expected);
          assertThat(answer.status())
              .isEqualTo(routes.isEmpty() ? Answer.Status.UNREACHABLE : Answer.Status.OK);
          answer.routes().forEach(route -> Oracle.checkPath(graph, source, target, route));
        }
      }
    }
  }

  private static List<long[]> linearSkyline(List<long[]> routes, int[] costs) {
    List<long[]> front = Oracle.skyline(routes.stream().map(r -> project(r, costs)).toList());
    return front.stream()
        .filter(point -> Fronts.supported(front, point))
        .map(
            point ->
                routes.stream()
                    .filter(route -> Arrays.equals(project(route, costs), point))
                    .min((Comparator<long[]>) Arrays::compare)
                    .orElseThrow())
        .toList();
  }

  private static long[] project(long[] route, int[] costs) {
    return IntStream.of(costs).mapToLong(cost -> route[cost]).toArray();
  }
}
