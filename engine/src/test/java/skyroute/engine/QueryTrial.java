package skyroute.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import skyroute.engine.linear.LinearSkyline;

/** Every kind of query between two vertices, with random limits, against the oracle. */
final class QueryTrial {
  private final TestGraph graph;
  private final Router router;
  private final Method method;
  private final int source;
  private final int target;
  private final List<long[]> skyline;
  private final Random random;
  private final int costCount;
  private List<long[]> feasible;

  private QueryTrial(
      TestGraph graph,
      Router router,
      Method method,
      int source,
      int target,
      List<long[]> skyline,
      long seed) {
    this.graph = graph;
    this.router = router;
    this.method = method;
    this.source = source;
    this.target = target;
    this.skyline = skyline;
    random = new Random(seed);
    costCount = graph.costCount;
  }

  /**
   * Tries a few random trips by every method but ibas. The graph is as the router should see it.
   */
  static void check(TestGraph graph, Index index, Router router, Random random, String name) {
    int source = random.nextInt(graph.vertexCount);
    List<List<long[]>> skylines = Oracle.skylines(graph, source);
    for (int trip = 0; trip < 8; trip++) {
      int target = random.nextInt(graph.vertexCount);
      long seed = random.nextLong();
      for (Method method : index.info().methods()) {
        try {
          if (method != Method.IBAS) {
            new QueryTrial(graph, router, method, source, target, skylines.get(target), seed).run();
          }
        } catch (AssertionError | RuntimeException e) {
          throw new AssertionError("%s, %s, %d to %d".formatted(name, method, source, target), e);
        }
      }
    }
  }

  private void run() {
    Query.Builder whole = query();
    checkRoutes(router.skyline(whole.build()), feasible);
    int a = random.nextInt(costCount);
    int b = random.nextInt(costCount);
    String x = TestGraph.name(a);
    String y = TestGraph.name(b);
    checkBest(x, c -> (double) c[a]);
    checkBest(y, c -> (double) c[b]);
    checkBest("2*" + x + " + 3*" + y, c -> 2.0 * (double) c[a] + 3.0 * (double) c[b]);
    checkBest(x + "^2 + " + y + "^2", c -> (double) (c[a] * c[a] + c[b] * c[b]));
    checkBest(x + " * " + y, c -> (double) (c[a] * c[b]));
    checkBest("max(" + x + ", " + y + ")", c -> (double) Math.max(c[a], c[b]));
    checkBest(
        "min(" + x + ", 40) + max(0, " + y + " - 90)",
        c -> (double) (Math.min(c[a], 40) + Math.max(0, c[b] - 90)));
    int[] costs = IntStream.of(a, b, random.nextInt(costCount)).sorted().distinct().toArray();
    checkSubset(costs);
    checkEpsilon(costs, List.of(0.01, 0.1, 0.5).get(random.nextInt(3)));
    checkMaxRoutes(costs);
    checkLinear(costs);
    checkNearBest(
        "2*" + x + " + 3*" + y + " + 1", c -> 2.0 * (double) c[a] + 3.0 * (double) c[b] + 1);
    checkNearBest(x + "^2 + " + y + "^2", c -> (double) (c[a] * c[a] + c[b] * c[b]));
    checkNearBest(x + "^2", c -> (double) (c[a] * c[a]));
    checkNearBest(y + " - 30", c -> (double) c[b] - 30);
  }

  /** Starts a query with limits near those of some skyline routes, and finds what they allow. */
  private Query.Builder query() {
    Query.Builder query =
        Query.between("" + (source + 1), "" + (target + 1)).method(method).path(true);
    feasible = Oracle.limitAtRandom(query, skyline, costCount, random);
    for (Query.Technique technique : Query.Technique.values()) {
      switch (random.nextInt(12)) {
        case 0 -> query.without(technique);
        case 1 -> query.with(technique);
        default -> {}
      }
    }
    return query;
  }

  private void checkBest(String score, ToDoubleFunction<long[]> value) {
    Answer answer = router.route(query().minimize(score).build());
    List<long[]> best =
        feasible.stream().sorted(Comparator.comparingDouble(value)).limit(1).toList();
    checkRoutes(answer, best);
    answer.routes().forEach(r -> assertThat(r.score()).isEqualTo(value.applyAsDouble(best.get(0))));
  }

  private void checkSubset(int[] costs) {
    Answer answer = router.skyline(query().costs(names(costs)).build());
    checkRoutes(answer, Oracle.skylineOver(costs, feasible));
  }

  private void checkNearBest(String score, ToDoubleFunction<long[]> value) {
    Query query = query().minimize(score).epsilon(0.2).build();
    Answer answer = router.route(query);
    List<long[]> found = Oracle.costs(answer, costCount);
    checkRoutes(answer, feasible.isEmpty() ? feasible : List.of(found.get(0)));
    checkLimits(query, found);
    assertThat(answer.epsilon()).isEqualTo(0.2);
    feasible.stream()
        .mapToDouble(value)
        .min()
        .ifPresent(
            best ->
                assertThat(value.applyAsDouble(found.get(0)))
                    .isBetween(best, best + 0.2 * Math.abs(best)));
  }

  /** {@code LinearSkylineTest} checks the selection itself against an exact linear program. */
  private void checkLinear(int[] costs) {
    Answer answer = router.skyline(query().costs(names(costs)).linear(true).build());
    List<long[]> all = Oracle.skylineOver(costs, feasible);
    int[] kept = LinearSkyline.select(Oracle.flat(all), all.size(), costCount, costs, () -> {});
    checkRoutes(answer, IntStream.of(kept).mapToObj(all::get).toList());
  }

  private void checkEpsilon(int[] costs, double epsilon) {
    Query query = query().costs(names(costs)).epsilon(epsilon).build();
    Answer answer = router.skyline(query);
    List<long[]> found = Oracle.costs(answer, costCount);
    checkRoutes(answer, feasible.isEmpty() ? feasible : found);
    assertThat(answer.epsilon()).isEqualTo(epsilon);
    for (long[] exact : feasible) {
      assertThat(found)
          .anyMatch(
              f ->
                  IntStream.of(costs)
                      .allMatch(c -> (double) f[c] <= (double) exact[c] * (1 + epsilon)));
    }
    checkLimits(query, found);
  }

  private static void checkLimits(Query query, List<long[]> found) {
    for (Query.Limit limit : query.limits()) {
      int cost = TestGraph.NAMES.indexOf(limit.cost());
      assertThat(found).allMatch(route -> route[cost] <= limit.value().longValue());
    }
  }

  private void checkMaxRoutes(int[] costs) {
    int most = 1 + random.nextInt(2 * costCount);
    Answer answer = router.skyline(query().costs(names(costs)).maxRoutes(most).build());
    List<long[]> all = Oracle.skylineOver(costs, feasible);
    List<long[]> found = Oracle.costs(answer, costCount);
    checkRoutes(
        answer,
        all.stream().filter(f -> found.stream().anyMatch(r -> Arrays.equals(r, f))).toList());
    assertThat(found).hasSize(Math.min(most, all.size()));
    if (all.size() <= most) {
      assertThat(answer.thinnedFrom()).isZero();
    } else {
      // Only partition may stop before it has the whole skyline.
      assertThat(answer.thinnedFrom())
          .isBetween(method == Method.PARTITION ? most + 1 : all.size(), all.size());
    }
    for (int i = 0; i < Math.min(most, costs.length) && !all.isEmpty(); i++) {
      assertThat(Oracle.least(found)[costs[i]]).isEqualTo(Oracle.least(all)[costs[i]]);
    }
  }

  private void checkRoutes(Answer answer, List<long[]> expected) {
    assertThat(Oracle.costs(answer, costCount)).containsExactlyElementsOf(expected);
    assertThat(answer.method()).isEqualTo(method);
    answer.routes().forEach(route -> Oracle.checkPath(graph, source, target, route));
    if (skyline.isEmpty()) {
      assertThat(answer.status()).isEqualTo(Answer.Status.UNREACHABLE);
    } else if (feasible.isEmpty()) {
      assertThat(answer.status()).isEqualTo(Answer.Status.INFEASIBLE);
      assertThat(answer.least()).isEqualTo(Oracle.least(skyline));
    } else {
      assertThat(answer.status()).isEqualTo(Answer.Status.OK);
    }
  }

  private static List<String> names(int[] costs) {
    return IntStream.of(costs).mapToObj(TestGraph::name).toList();
  }
}
