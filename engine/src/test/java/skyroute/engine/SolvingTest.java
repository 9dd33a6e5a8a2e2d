package skyroute.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;
import skyroute.engine.SkyrouteException.Code;

/** Small inputs that break routers. The costs are time and toll. */
@ParameterizedClass
@EnumSource(names = {"LABELS", "PARTITION", "SEARCH"})
class SolvingTest {
  private static final String THREE_ROUTES = "1 2 10 10; 1 2 16 6; 1 2 20 0; 3 4 1 1";

  private final Method method;
  private final List<Index> opened = new ArrayList<>();
  @TempDir Path folder;

  SolvingTest(Method method) {
    this.method = method;
  }

  @AfterEach
  void close() {
    opened.forEach(Index::close);
  }

  private Index index(TestGraph graph, BuildOptions options) {
    opened.add(graph.index(folder.resolve("net.sky"), options));
    return opened.get(opened.size() - 1);
  }

  private Router router(TestGraph graph) {
    return index(graph, BuildOptions.defaults()).newRouter();
  }

  private Router router(String arcs) {
    return router(TestGraph.parse(arcs));
  }

  private Query.Builder trip(int from, int to) {
    return Query.between("" + from, "" + to).method(method).path(true);
  }

  private static List<String> costs(Answer answer) {
    return Oracle.costs(answer, 2).stream().map(Arrays::toString).toList();
  }

  private static TestGraph doublings(int count) {
    return TestGraph.diamonds(
        IntStream.range(0, count)
            .mapToObj(i -> new long[][] {{1L << i, 0}, {0, 1L << i}})
            .toList());
  }

  private static SkyrouteException failure(Code code, Runnable query) {
    SkyrouteException failure = catchThrowableOfType(SkyrouteException.class, query::run);
    assertThat(failure).isNotNull().extracting(SkyrouteException::code).isEqualTo(code);
    return failure;
  }

  @Test
  void findsARouteThatNoWeightedSumFinds() {
    Router router = router(THREE_ROUTES);
    assertThat(costs(router.route(trip(1, 2).limit("toll", 6).build()))).containsExactly("[16, 6]");
    assertThat(costs(router.route(trip(1, 2).limit("toll", 5).build()))).containsExactly("[20, 0]");
  }

  @Test
  void keepsASlowerStartThatFitsTheLimit() {
    Answer answer = router("1 2 1 5; 1 2 3 1; 2 3 1 3").route(trip(1, 3).limit("toll", 6).build());
    assertThat(costs(answer)).containsExactly("[4, 4]");
  }

  @Test
  void twoLimitsMayBeInfeasibleOnlyTogether() {
    Answer answer =
        router(THREE_ROUTES).route(trip(1, 2).limit("time", 15).limit("toll", 9).build());
    assertThat(answer.status()).isEqualTo(Answer.Status.INFEASIBLE);
    assertThat(answer.least()).containsExactly(10, 0);
  }

  @Test
  void tellsParallelEdgesApart() {
    assertThat(router("1 2 1 9; 1 2 9 1; 1 2 9 9").skyline(trip(1, 2).build()).routes())
        .extracting(route -> route.path().edges())
        .containsExactly(new int[] {0}, new int[] {1});
  }

  @Test
  void leavesOutFreeCyclesAndLoops() {
    Router router = router("1 1 0 0; 1 2 1 2; 2 4 0 0; 4 2 0 0; 2 2 0 0; 2 3 3 4; 3 3 0 0");
    Query query = trip(1, 3).build();
    for (Answer answer : List.of(router.route(query), router.skyline(query))) {
      assertThat(costs(answer)).containsExactly("[4, 6]");
      assertThat(answer.routes().get(0).path().vertices()).containsExactly("1", "2", "3");
    }
  }

  @Test
  void equalDiamondsGiveOneRouteAndAlwaysTheSame() {
    TestGraph graph = TestGraph.diamonds(Collections.nCopies(40, new long[][] {{1, 2}, {1, 2}}));
    QueryCaps littleWork = new QueryCaps(1 << 20, 20_000);
    List<int[]> paths = new ArrayList<>();
    for (int threads = 1; threads <= 2; threads++) {
      Index index = index(graph, BuildOptions.defaults().withThreads(threads));
      Answer answer = index.newRouter(littleWork).skyline(trip(1, 121).build());
      assertThat(costs(answer)).containsExactly("[40, 80]");
      paths.add(answer.routes().get(0).path().edges());
    }
    assertThat(paths.get(0)).isEqualTo(paths.get(1));
  }

  @Test
  void anExponentialSkylineIsRefusedAndTheRouterLivesOn() {
    assertThatThrownBy(() -> doublings(40).network()).hasMessageContaining("use a larger unit");
    Index index = index(doublings(31), BuildOptions.defaults().withMaxSize(2_000_000));
    Query all = trip(1, 94).path(false).build();
    for (QueryCaps caps :
        List.of(new QueryCaps(8_000_000, Long.MAX_VALUE), new QueryCaps(1L << 30, 100_000))) {
      Router router = index.newRouter(caps);
      assertThat(failure(Code.RESOURCE_EXHAUSTED, () -> router.skyline(all)))
          .hasMessageContainingAll("passed its cap of", "tighten limits");
      assertThat(costs(router.skyline(trip(1, 4).build()))).containsExactly("[0, 1]", "[1, 0]");
    }
  }

  @Test
  void noSumWraps() {
    Router router = router("1 2 2000000000 0; 2 3 2000000000 0; 1 3 2100000000 0");
    assertThat(costs(router.skyline(trip(1, 3).build()))).containsExactly("[2100000000, 0]");
  }

  @Test
  void aTotalThatNoShortcutHoldsIsFoundBySearch() {
    TestGraph chain = new TestGraph(40, 2);
    IntStream.range(0, 39).forEach(v -> chain.arc(v, v + 1, 4_000_000_000L, 0));
    assertThat(costs(router(chain).skyline(Query.between("1", "40").build())))
        .containsExactly("[156000000000, 0]");
    // Here the least totals fit, and only the other end of the skyline does not.
    IntStream.range(0, 39).forEach(v -> chain.arc(v, v + 1, 0, v == 0 ? 0 : 1));
    assertThat(costs(router(chain).skyline(Query.between("1", "40").build())))
        .hasSize(39)
        .endsWith("[152000000000, 0]");
  }

  @Test
  void decimalsAddExactly() {
    Cost time = new Cost("time", "s", 1);
    Network.Builder network = Network.builder(List.of(time)).numberedVertices(3);
    Path file = folder.resolve("tenths.sky");
    network.arc(0, 1, 0, 1).arc(1, 2, 1, 2);
    try (Index index = TestIndex.of(network.build(), BuildOptions.defaults(), file)) {
      Query query = trip(1, 3).limit("time", new BigDecimal("0.3")).build();
      Route route = index.newRouter().route(query).routes().get(0);
      assertThat(time.value(route.scaledCost(0))).hasToString("0.3");
      assertThat(route.score()).isEqualTo(0.3);
    }
  }

  @Test
  void aTripToItsOwnSourceIsFree() {
    Answer answer = router(THREE_ROUTES).skyline(trip(2, 2).build());
    assertThat(costs(answer)).containsExactly("[0, 0]");
    assertThat(answer.routes().get(0).path().vertices()).containsExactly("2");
  }

  @Test
  void hasFourWaysToFindNoRoute() {
    Router router = router(THREE_ROUTES);
    assertThat(router.route(trip(1, 4).build()).status()).isEqualTo(Answer.Status.UNREACHABLE);
    assertThat(router.route(trip(1, 2).limit("time", 9).build()).status())
        .isEqualTo(Answer.Status.INFEASIBLE);
    assertThat(failure(Code.NOT_FOUND, () -> router.route(trip(1, 99).build())))
        .hasMessageContaining("\"99\"");
    failure(Code.CANCELLED, () -> router.route(trip(1, 2).build(), () -> true));
  }

  @Test
  void aSkylineThatIsCutOffHasNoSummary() {
    Router router = router(doublings(14));
    AtomicInteger polls = new AtomicInteger();
    try (SkylineCursor cursor =
        router.streamSkyline(trip(1, 43).build(), () -> polls.incrementAndGet() > 3)) {
      failure(
          Code.CANCELLED,
          () -> {
            while (cursor.next() != null) {}
          });
      assertThatThrownBy(cursor::summary).hasMessageContaining("not complete");
    }
    assertThat(router.skyline(trip(1, 43).path(false).build()).routes()).hasSize(1 << 14);
  }

  @Test
  void refusesScoresThatMayFallOrNameNoCost() {
    Router router = router(THREE_ROUTES);
    for (String score : List.of("time - toll", "1/time", "(time-5)^2")) {
      failure(Code.INVALID_ARGUMENT, () -> router.route(trip(1, 2).minimize(score).build()));
    }
    Query typo = trip(1, 2).minimize("tiem").build();
    assertThat(failure(Code.INVALID_ARGUMENT, () -> router.route(typo)))
        .hasMessageContainingAll("tiem", "time", "toll");
  }
}
