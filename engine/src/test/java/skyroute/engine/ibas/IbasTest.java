package skyroute.engine.ibas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static skyroute.engine.SkyrouteException.Code.FAILED_PRECONDITION;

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
import skyroute.engine.Cost;
import skyroute.engine.Index;
import skyroute.engine.Method;
import skyroute.engine.Network;
import skyroute.engine.Oracle;
import skyroute.engine.Query;
import skyroute.engine.Router;
import skyroute.engine.SkyrouteException;
import skyroute.engine.TestGraph;
import skyroute.engine.TestIndex;

class IbasTest {
  private static final BuildOptions OPTIONS = BuildOptions.defaults().withThreads(1);

  @TempDir Path folder;

  private Index index(TestGraph graph) {
    return graph.index(folder.resolve("acyclic.sky"), OPTIONS);
  }

  private static Query.Builder between(int source, int target) {
    return Query.between("" + (source + 1), "" + (target + 1)).method(Method.IBAS);
  }

  /** Turns every arc towards its higher end. */
  private static TestGraph acyclic(TestGraph graph) {
    graph.arcs.removeIf(arc -> arc[0] == arc[1]);
    graph.arcs.forEach(arc -> Arrays.sort(arc, 0, 2));
    return graph;
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void agreesWithBruteForceWithAndWithoutPruning(int costCount) {
    for (int seed = 0; seed < 40; seed++) {
      Random random = new Random(100L * seed + costCount);
      TestGraph graph = acyclic(TestGraph.random(random, 2 + random.nextInt(50), costCount));
      try (Index index = index(graph)) {
        Router router = index.newRouter();
        int source = random.nextInt(1 + graph.vertexCount / 3);
        List<List<long[]>> skylines = Oracle.skylines(graph, source);
        for (int target = 0; target < graph.vertexCount; target++) {
          try {
            check(graph, router, source, target, skylines.get(target), random);
          } catch (AssertionError e) {
            throw new AssertionError("seed %d, target %d".formatted(seed, target), e);
          }
        }
      }
    }
  }

  private static void check(
      TestGraph graph, Router router, int source, int target, List<long[]> routes, Random random) {
    int cost = random.nextInt(graph.costCount);
    Query.Builder query = between(source, target).minimize(TestGraph.name(cost)).path(true);
    long[] best = routes.stream().min(Comparator.comparingLong(route -> route[cost])).orElse(null);
    long limit = Long.MAX_VALUE;
    if (random.nextBoolean()) {
      limit = Math.max(0, (best == null ? 50 : best[cost]) - random.nextInt(2));
      query.limit(TestGraph.name(cost), limit);
    }
    for (Query each :
        List.of(query.build(), query.without(Query.Technique.VERTEX_FILTER).build())) {
      Answer answer = router.route(each);
      assertThat(answer.method()).isEqualTo(Method.IBAS);
      if (best == null) {
        assertThat(answer.status()).isEqualTo(Answer.Status.UNREACHABLE);
      } else if (best[cost] > limit) {
        assertThat(answer.status()).isEqualTo(Answer.Status.INFEASIBLE);
        assertThat(answer.least()).isEqualTo(Oracle.least(routes));
      } else {
        assertThat(Oracle.costs(answer, graph.costCount)).containsExactly(best);
        Oracle.checkPath(graph, source, target, answer.routes().get(0));
      }
    }
  }

  @Test
  void pointsInTheMiddleOfRoadsGiveWhatSearchGives() {
    Random random = new Random(1);
    TestGraph grid = acyclic(TestGraph.grid(random, 8, 2, false, false));
    Network.Builder network =
        Network.builder(List.of(Cost.named("time"), Cost.named("toll"))).numberedVertices(64);
    IntStream.range(0, 64).forEach(v -> network.coordinate(v, (v >> 3) * 0.001, (v & 7) * 0.001));
    for (int edge = 0; edge < grid.arcs.size(); edge++) {
      long[] arc = grid.arcs.get(edge);
      network.arc((int) arc[0], (int) arc[1], edge, arc[2], arc[3]);
    }
    IntStream.of(10, 28, 45).forEach(network::terminal);
    try (Index index = TestIndex.of(network.build(), OPTIONS, folder.resolve("map.sky"))) {
      Router router = index.newRouter();
      int found = 0;
      for (int trip = 0; trip < 300; trip++) {
        int[] at = random.ints(4, 100, 700).toArray();
        Query.Builder query =
            Query.between(
                    "@0.00%d,0.00%d".formatted(at[0], at[1]),
                    "@0.00%d,0.00%d".formatted(at[2], at[3]))
                .minimize(TestGraph.name(trip % 2))
                .path(true);
        List<long[]> expected = Oracle.costs(router.route(query.method(Method.SEARCH).build()), 2);
        assertThat(Oracle.costs(router.route(query.method(Method.IBAS).build()), 2))
            .containsExactlyElementsOf(expected);
        found += expected.size();
      }
      assertThat(found).isGreaterThan(40);
    }
  }

  @Test
  void pruningSavesWork() {
    try (Index index = index(acyclic(TestGraph.grid(new Random(1), 20, 1, false, true)))) {
      Query.Builder query = between(21, 190).explain(true);
      Answer pruned = index.newRouter().route(query.build());
      Answer plain = index.newRouter().route(query.without(Query.Technique.VERTEX_FILTER).build());
      assertThat(pruned.explanation().verticesFiltered()).isPositive();
      assertThat(plain.explanation().verticesFiltered()).isZero();
      assertThat(pruned.explanation().labelsExpanded())
          .isLessThan(plain.explanation().labelsExpanded());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"1 2 1; 2 3 1; 3 4 1; 4 3 1; 4 5 1; 5 6 1", "1 3 1; 3 3 0; 3 2 1"})
  void aCycleIsRefusedWithAVertexOnIt(String arcs) {
    try (Index index = index(TestGraph.parse(arcs))) {
      assertThat(index.info().methods()).doesNotContain(Method.IBAS);
      assertThatThrownBy(() -> index.newRouter().route(between(0, 1).build()))
          .isInstanceOfSatisfying(
              SkyrouteException.class, e -> assertThat(e.code()).isEqualTo(FAILED_PRECONDITION))
          .hasMessageMatching(".*no cycle, but vertex \"[34]\" is on one.*");
    }
  }

  @Test
  void queriesOfSeveralCostsAreRefused() {
    try (Index index = index(TestGraph.parse("1 2 1 9; 1 2 9 1"))) {
      Router router = index.newRouter();
      assertThatThrownBy(() -> router.skyline(between(0, 1).build()))
          .hasMessageContaining("not a skyline");
      assertThatThrownBy(() -> router.route(between(0, 1).minimize("time + toll").build()))
          .hasMessageContaining("a score of several costs");
      assertThatThrownBy(() -> router.route(between(0, 1).limit("toll", 5).build()))
          .hasMessageContaining("only on the cost that it minimizes");
      assertThat(router.route(between(0, 1).minimize("2*toll").build()).routes().get(0).score())
          .isEqualTo(2);
    }
  }

  @Test
  void aSmallBudgetLeavesTheArrivalsOutAndSaysSo() {
    TestGraph graph = TestGraph.parse("1 2 1");
    try (Index index = graph.index(folder.resolve("small.sky"), OPTIONS.withMaxSize(1))) {
      assertThatThrownBy(() -> index.newRouter().route(between(0, 1).build()))
          .hasMessageContaining("no room for the method ibas");
    }
  }
}
