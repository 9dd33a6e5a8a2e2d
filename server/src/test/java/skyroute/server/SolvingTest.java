package skyroute.server;

import static io.grpc.Status.Code.DEADLINE_EXCEEDED;
import static io.grpc.Status.Code.FAILED_PRECONDITION;
import static io.grpc.Status.Code.INVALID_ARGUMENT;
import static io.grpc.Status.Code.NOT_FOUND;
import static io.grpc.Status.Code.RESOURCE_EXHAUSTED;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static skyroute.server.Running.failure;

import java.io.IOException;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import skyroute.engine.BuildOptions;
import skyroute.engine.Cost;
import skyroute.engine.Network;
import skyroute.v1.Method;
import skyroute.v1.Outcome;
import skyroute.v1.Route;
import skyroute.v1.RouteRequest;
import skyroute.v1.RouteResponse;
import skyroute.v1.SkylineRequest;

/** Small inputs that break routing software, over gRPC. */
@Timeout(120)
class SolvingTest {
  @Retention(RetentionPolicy.RUNTIME)
  @ParameterizedTest
  @EnumSource(names = {"METHOD_UNSPECIFIED", "METHOD_LABELS", "METHOD_PARTITION", "METHOD_SEARCH"})
  @interface EachMethod {}

  /** For one cost on an acyclic graph, which IBAS takes too. */
  @Retention(RetentionPolicy.RUNTIME)
  @ParameterizedTest
  @EnumSource(names = "UNRECOGNIZED", mode = EnumSource.Mode.EXCLUDE)
  @interface EachMethodAndIbas {}

  @TempDir static Path folder;
  private static Running running;

  @BeforeAll
  static void serve() throws IOException {
    String equalDiamonds =
        IntStream.range(0, 40)
            .map(i -> 3 * i + 1)
            .mapToObj(
                v ->
                    "%d %d 1 1, %d %d 1 1, %d %d 1 1, %d %d 1 1"
                        .formatted(v, v + 1, v, v + 2, v + 1, v + 3, v + 2, v + 3))
            .collect(joining(","));
    Map<String, Network> networks =
        Map.of(
            "three", Graphs.of("1 2 10 10, 1 2 16 6, 1 2 20 0, 3 4 1 1"),
            "prefix", Graphs.of("1 2 1 5, 1 2 3 1, 2 3 1 3"),
            "parallel", Graphs.of("1 2 1 9, 1 2 9 1, 1 2 9 9"),
            "cycle", Graphs.of("1 1 0 0, 1 2 1 2, 2 4 0 0, 4 2 0 0, 2 2 0 0, 2 3 3 4, 3 3 0 0"),
            "diamonds", Graphs.of(equalDiamonds),
            "huge", Graphs.of("1 2 2000000000 0, 2 3 2000000000 0, 1 3 2100000000 0"),
            "tenths",
                Graphs.of(
                    List.of(new Cost("time", "s", 1), Cost.named("toll")), "1 2 1 0, 2 3 2 0"));
    ServerOptions options = Running.options().queryMemory(8_000_000);
    networks.forEach((name, net) -> options.index(name, Graphs.index(net, folder.resolve(name))));
    options.index(
        "doublings",
        Graphs.index(
            Graphs.doublings(31),
            folder.resolve("doublings"),
            BuildOptions.defaults().withMaxSize(2_000_000)));
    running = new Running(options);
  }

  @AfterAll
  static void stop() {
    running.close();
  }

  private static RouteRequest.Builder route(String index, int from, int to, Method method) {
    return Running.route(index, from, to).setMethod(method).setMinimize("time").setPath(true);
  }

  private static SkylineRequest.Builder skyline(String index, int from, int to, Method method) {
    return Running.skyline(index, from, to).setMethod(method).setPath(true);
  }

  private static RouteResponse ask(RouteRequest.Builder query) {
    RouteResponse answer = running.client.route(query.build());
    assertThat(answer.getOutcome().getBuildId()).isNotEmpty();
    assertThat(answer.getOutcome().getMethod()).isNotEqualTo(Method.METHOD_UNSPECIFIED);
    assertThat(query.getMethod()).isIn(Method.METHOD_UNSPECIFIED, answer.getOutcome().getMethod());
    return answer;
  }

  private static List<Route> ask(SkylineRequest.Builder query) {
    return running.client.skyline(query.build()).getRoutesList();
  }

  private static Map<String, Double> costs(double time, double toll) {
    return Map.of("time", time, "toll", toll);
  }

  private static Map<String, Double> best(RouteRequest.Builder query) {
    return ask(query).getRoute().getCostsMap();
  }

  @EachMethod
  void findsARouteThatNoWeightedSumFinds(Method method) {
    assertThat(best(route("three", 1, 2, method).putLimits("toll", 6))).isEqualTo(costs(16, 6));
    assertThat(best(route("three", 1, 2, method).putLimits("toll", 5))).isEqualTo(costs(20, 0));
    assertThat(ask(skyline("three", 1, 2, method).setLinear(true)))
        .extracting(Route::getCostsMap)
        .containsExactly(costs(10, 10), costs(20, 0));
  }

  @EachMethod
  void keepsASlowerPrefixThatFitsTheLimit(Method method) {
    assertThat(best(route("prefix", 1, 3, method).putLimits("toll", 6))).isEqualTo(costs(4, 4));
  }

  @EachMethod
  void twoLimitsMayBeInfeasibleOnlyTogether(Method method) {
    RouteResponse answer =
        ask(route("parallel", 1, 2, method).putLimits("time", 5).putLimits("toll", 5));
    assertThat(answer.getOutcome().getStatus()).isEqualTo(Outcome.Status.STATUS_INFEASIBLE);
    assertThat(answer.getOutcome().getLeastMap()).isEqualTo(costs(1, 1));
    assertThat(answer.hasRoute()).isFalse();
  }

  @EachMethod
  void tellsParallelEdgesApart(Method method) {
    assertThat(ask(skyline("parallel", 1, 2, method)))
        .extracting(Route::getEdgesList)
        .containsExactly(List.of(0), List.of(1));
  }

  @EachMethod
  void leavesOutFreeCyclesAndLoops(Method method) {
    List<Route> skyline = ask(skyline("cycle", 1, 3, method));
    assertThat(skyline).hasSize(1);
    assertThat(List.of(ask(route("cycle", 1, 3, method)).getRoute(), skyline.get(0)))
        .allSatisfy(
            route -> {
              assertThat(route.getCostsMap()).isEqualTo(costs(4, 6));
              assertThat(route.getVerticesList()).containsExactly("1", "2", "3");
            });
  }

  @EachMethodAndIbas
  void equalDiamondsGiveTheSameRouteEveryTime(Method method) {
    Route first = ask(route("diamonds", 1, 121, method)).getRoute();
    assertThat(first.getCostsMap()).isEqualTo(costs(80, 80));
    assertThat(ask(route("diamonds", 1, 121, method)).getRoute()).isEqualTo(first);
  }

  @EachMethod
  void equalDiamondsHaveASkylineOfOne(Method method) {
    assertThat(ask(skyline("diamonds", 1, 121, method))).hasSize(1);
  }

  @EachMethod
  void anExponentialSkylineIsRefused(Method method) {
    assertThatThrownBy(() -> Graphs.doublings(40)).hasMessageContaining("use a larger unit");
    failure(RESOURCE_EXHAUSTED, () -> ask(skyline("doublings", 1, 32, method).setPath(false)));
  }

  @EachMethodAndIbas
  void noSumWraps(Method method) {
    assertThat(best(route("huge", 1, 3, method))).isEqualTo(costs(2_100_000_000, 0));
  }

  @EachMethod
  void decimalsAddExactly(Method method) {
    Route route = ask(route("tenths", 1, 3, method).putLimits("time", 0.3)).getRoute();
    assertThat(route.getCostsMap()).isEqualTo(costs(0.3, 0));
    assertThat(route.getScore()).isEqualTo(0.3);
  }

  @EachMethodAndIbas
  void aTripToItsOwnSourceIsFree(Method method) {
    Route route = ask(route("three", 1, 1, method)).getRoute();
    assertThat(route.getCostsMap()).isEqualTo(costs(0, 0));
    assertThat(route.getVerticesList()).containsExactly("1");
  }

  @EachMethodAndIbas
  void hasFourWaysToFindNoRoute(Method method) {
    assertThat(ask(route("three", 1, 4, method)).getOutcome().getStatus())
        .isEqualTo(Outcome.Status.STATUS_UNREACHABLE);
    assertThat(ask(route("three", 1, 2, method).putLimits("time", 9)).getOutcome().getStatus())
        .isEqualTo(Outcome.Status.STATUS_INFEASIBLE);
    assertThat(failure(NOT_FOUND, () -> ask(route("three", 1, 99, method)))).contains("\"99\"");
    RouteRequest late = route("three", 1, 2, method).build();
    failure(DEADLINE_EXCEEDED, () -> running.client.withDeadline(Duration.ofNanos(1)).route(late));
  }

  @EachMethodAndIbas
  void refusesScoresThatMayFall(Method method) {
    for (String score : List.of("time - toll", "1/time", "(time-5)^2")) {
      failure(INVALID_ARGUMENT, () -> ask(route("three", 1, 2, method).setMinimize(score)));
    }
    assertThat(
            failure(INVALID_ARGUMENT, () -> ask(route("three", 1, 2, method).setMinimize("tiem"))))
        .contains("tiem", "time", "toll");
  }

  @Test
  void refusesMalformedRequests() {
    Method auto = Method.METHOD_UNSPECIFIED;
    assertThat(failure(NOT_FOUND, () -> ask(route("../three", 1, 2, auto)))).contains("\"prefix\"");
    assertThat(failure(INVALID_ARGUMENT, () -> ask(route("", 1, 2, auto)))).contains("no index");
    failure(INVALID_ARGUMENT, () -> ask(route("three", 1, 2, auto).clearTarget()));
    failure(INVALID_ARGUMENT, () -> ask(route("three", 1, 2, auto).setMethodValue(99)));
    failure(INVALID_ARGUMENT, () -> ask(route("three", 1, 2, auto).putLimits("toll", Double.NaN)));
    failure(INVALID_ARGUMENT, () -> ask(route("three", 1, 2, auto).putLimits("fuel", 1)));
    failure(INVALID_ARGUMENT, () -> ask(skyline("three", 1, 2, auto).setEpsilon(-1)));
    failure(FAILED_PRECONDITION, () -> ask(route("cycle", 1, 3, Method.METHOD_IBAS)));
    String deep = "(".repeat(100) + "time" + ")".repeat(100);
    for (String score : List.of(deep, "time+".repeat(1000) + "1")) {
      failure(INVALID_ARGUMENT, () -> ask(route("three", 1, 2, auto).setMinimize(score)));
    }
  }
}
