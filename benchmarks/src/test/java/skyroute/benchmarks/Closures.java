package skyroute.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import skyroute.engine.Answer;
import skyroute.engine.Avoid;
import skyroute.engine.Index;
import skyroute.engine.IndexUpdate;
import skyroute.engine.Method;
import skyroute.engine.Progress;
import skyroute.engine.Query;
import skyroute.engine.Route;
import skyroute.engine.RoutePath;
import skyroute.engine.Router;
import skyroute.wire.json.QueryLine;

/**
 * Times limit queries under traffic and avoid. It takes an index with coordinates, and queries that
 * minimize its first cost within a limit on its second. With a third argument, it instead writes an
 * updated index there, and compares answers with that one's.
 */
public final class Closures {
  private static final int ROUNDS = 2;
  private static final int QUICK_ROUNDS = 61;
  private static final double SQUARE_DEGREES = 2000 / 111_195.0;

  /** A query's places, where its limit lies in the second cost's span, and its built route. */
  private record Case(String from, String to, double share, RoutePath path) {
    Query.Builder query() {
      return Query.between(from, to);
    }
  }

  private final Index index;
  private final Router built;
  private final String limited;
  private final List<Case> cases = new ArrayList<>();

  /** How many of the routes use each edge. */
  private final Map<Integer, Integer> loads = new HashMap<>();

  private Closures(Index index, List<String> lines) {
    this.index = index;
    built = index.newRouter();
    limited = index.info().costs().get(1).name();
    for (String line : lines) {
      Query query = QueryLine.parse(line.getBytes(UTF_8)).request(Map.of()).query();
      BigDecimal limit = query.limits().get(0).value();
      long[] span = span(built, Query.between(query.from(), query.to()));
      long scaled = limit.movePointRight(index.info().costs().get(1).decimals()).longValue();
      Query traced =
          Query.between(query.from(), query.to()).limit(limited, limit).path(true).build();
      RoutePath path = built.route(traced).routes().get(0).path();
      double share = (double) (scaled - span[0]) / (double) Math.max(1, span[1] - span[0]);
      cases.add(new Case(query.from(), query.to(), share, path));
      IntStream.of(path.edges()).forEach(edge -> loads.merge(edge, 1, Integer::sum));
    }
  }

  public static void main(String[] args) throws IOException {
    try (Index index = Index.open(Path.of(args[0]))) {
      Closures closures = new Closures(index, Files.readAllLines(Path.of(args[1])));
      if (args.length > 2) {
        closures.compareWithUpdate(Path.of(args[2]));
      } else {
        closures.measure();
      }
    }
  }

  private void measure() {
    Function<Case, Avoid> nothing = each -> Avoid.NOTHING;
    int unused =
        IntStream.iterate(0, edge -> edge + 1)
            .filter(e -> !loads.containsKey(e))
            .findFirst()
            .orElseThrow();
    Router aside = under(update -> update.edge(unused).setClosed(true));
    List<Query> plain = queries(built, nothing, false);
    List<Query> traced = queries(built, nothing, true);
    timeInTurns(List.of(built, built, aside), List.of(plain, traced, plain));
    timeTraffic("1,000 edges slower or closed", this::changeAThousand);
    timeTraffic("5% of edges slower", this::slowOneInTwenty);
    time("the route's busiest edge avoided", built, queries(built, this::bridge, false), ROUNDS);
    time("a 2 km square avoided", built, queries(built, Closures::square, false), ROUNDS);
  }

  /** The differences are small, so the kinds take turns, and each reports its median pass. */
  private static void timeInTurns(List<Router> routers, List<List<Query>> queries) {
    double[][] micros = new double[routers.size()][QUICK_ROUNDS];
    for (int round = 0; round < QUICK_ROUNDS; round++) {
      for (int kind = 0; kind < routers.size(); kind++) {
        long started = System.nanoTime();
        queries.get(kind).forEach(routers.get(kind)::route);
        micros[kind][round] = (System.nanoTime() - started) / 1e3 / queries.get(kind).size();
      }
    }
    Arrays.stream(micros).forEach(Arrays::sort);
    System.out.printf(
        "no change: %.1f us, or %.1f with the path; a change on no route: %.1f us%n",
        Arrays.stream(micros).map(passes -> passes[QUICK_ROUNDS / 2]).toArray());
  }

  private Router under(Consumer<IndexUpdate> changes) {
    IndexUpdate update = IndexUpdate.forTraffic(index);
    changes.accept(update);
    return built.under(update.toTraffic("benchmark"));
  }

  private void changeAThousand(IndexUpdate update) {
    Random random = new Random(1);
    for (int edge : randomEdges(1000, random)) {
      if (random.nextBoolean()) {
        update.edge(edge).setClosed(true);
      } else {
        update.edge(edge).multiply(limited, BigDecimal.valueOf(random.nextInt(101, 501), 2));
      }
    }
  }

  private void slowOneInTwenty(IndexUpdate update) {
    Random random = new Random(2);
    for (int edge : randomEdges(index.info().edges() / 20, random)) {
      update.edge(edge).multiply(limited, BigDecimal.valueOf(random.nextInt(101, 201), 2));
    }
  }

  private int[] randomEdges(int count, Random random) {
    return random.ints(0, index.info().edges()).distinct().limit(count).toArray();
  }

  /** The edge of a route that most of the routes share. That is a bridge, where it has one. */
  private Avoid bridge(Case each) {
    return new Avoid(
        IntStream.of(each.path.edges()).boxed().max(Comparator.comparing(loads::get)).stream()
            .toList(),
        List.of(),
        List.of());
  }

  /** It is centred on the route's middle point. */
  private static Avoid square(Case each) {
    double[] points = each.path.coordinates();
    double y = points[points.length / 4 * 2];
    double x = points[points.length / 4 * 2 + 1];
    double dy = SQUARE_DEGREES / 2;
    double dx = dy / Math.cos(Math.toRadians(y));
    double[] start = {x - dx, y - dy};
    double[][] ring = {start, {x + dx, y - dy}, {x + dx, y + dy}, {x - dx, y + dy}, start};
    return Avoid.ofAreas(new Avoid.Area(ring));
  }

  /**
   * The limits keep their place in the span, which the changes move. Else many would be too low.
   */
  private List<Query> queries(Router router, Function<Case, Avoid> avoid, boolean path) {
    return cases.stream()
        .map(each -> limited(router, each, avoid.apply(each)).path(path).build())
        .toList();
  }

  private Query.Builder limited(Router router, Case each, Avoid avoid) {
    long[] span = span(router, each.query().avoid(avoid));
    long limit = span[0] + Math.round(each.share * (double) (span[1] - span[0]));
    return each.query().avoid(avoid).limit(limited, index.info().costs().get(1).value(limit));
  }

  /** The least and the most of the second cost on the skyline; zeros if there is no route. */
  private long[] span(Router router, Query.Builder trip) {
    List<Route> first = router.route(trip.build()).routes();
    List<Route> second = router.route(trip.minimize(limited).build()).routes();
    return first.isEmpty()
        ? new long[2]
        : new long[] {second.get(0).scaledCost(1), first.get(0).scaledCost(1)};
  }

  private void timeTraffic(String name, Consumer<IndexUpdate> changes) {
    Router router = under(changes);
    List<Query> queries = queries(router, each -> Avoid.NOTHING, false);
    time(name, router, queries, ROUNDS);
    Query rerouted =
        queries.stream()
            .filter(query -> !costs(router.route(query)).equals(costs(built.route(query))))
            .findFirst()
            .orElseThrow();
    double[] made = new double[2 * ROUNDS + 1];
    double[] answered = new double[made.length];
    for (int i = 0; i < made.length; i++) {
      long started = System.nanoTime();
      Router fresh = under(changes);
      made[i] = (System.nanoTime() - started) / 1e6;
      fresh.route(rerouted);
      answered[i] = (System.nanoTime() - started) / 1e6;
    }
    Arrays.sort(made);
    Arrays.sort(answered);
    System.out.printf(
        "  the traffic is made in %.1f ms, and its first new route is found at %.0f ms (medians)%n",
        made[ROUNDS], answered[ROUNDS]);
  }

  /** Reports the last of some passes. */
  private static void time(String name, Router router, List<Query> queries, int passes) {
    double[] micros = new double[queries.size()];
    int routed = 0;
    for (int pass = 0; pass < passes; pass++) {
      routed = 0;
      for (int i = 0; i < micros.length; i++) {
        long started = System.nanoTime();
        routed += router.route(queries.get(i)).routes().size();
        micros[i] = (System.nanoTime() - started) / 1e3;
      }
    }
    Arrays.sort(micros);
    System.out.printf(
        "%s: mean %.1f us, p50 %.1f, p99 %.0f, slowest %.0f; %d of %d have a route%n",
        name,
        DoubleStream.of(micros).average().orElseThrow(),
        micros[micros.length / 2],
        micros[micros.length * 99 / 100],
        micros[micros.length - 1],
        routed,
        micros.length);
  }

  /** Both traffics at once, with the bridges of the first twenty routes avoided. */
  private void compareWithUpdate(Path file) throws IOException {
    IndexUpdate update = IndexUpdate.of(index);
    changeAThousand(update);
    slowOneInTwenty(update);
    Router live = built.under(update.toTraffic("benchmark"));
    int[] bridges =
        cases.stream()
            .limit(20)
            .flatMap(each -> bridge(each).edges().stream())
            .mapToInt(e -> e)
            .toArray();
    IntStream.of(bridges).forEach(edge -> update.edge(edge).setClosed(true));
    Avoid avoid = Avoid.ofEdges(bridges);
    update.write(file, Runtime.getRuntime().availableProcessors(), Progress.SILENT);
    try (Index updated = Index.open(file)) {
      Router expected = updated.newRouter();
      for (Method method : index.info().methods()) {
        int count = method == Method.SEARCH ? cases.size() / 50 : cases.size();
        for (int i = 0; i < count; i++) {
          Query.Builder query = limited(expected, cases.get(i), Avoid.NOTHING);
          require(
              expected.route(query.build()), live.route(query.method(method).avoid(avoid).build()));
        }
        for (int i = 0; i < count / 20; i++) {
          Query.Builder query = cases.get(i).query();
          require(
              expected.skyline(query.build()),
              live.skyline(query.method(method).avoid(avoid).build()));
        }
        System.out.printf(
            "%s: %d limit queries and %d skylines equal the updated index's%n",
            method, count, count / 20);
      }
    }
  }

  private void require(Answer expected, Answer found) {
    if (expected.status() != found.status() || !costs(expected).equals(costs(found))) {
      throw new IllegalStateException("expected " + costs(expected) + " but found " + costs(found));
    }
  }

  private List<Long> costs(Answer answer) {
    int costCount = index.info().costs().size();
    return answer.routes().stream()
        .flatMap(route -> IntStream.range(0, costCount).mapToObj(route::scaledCost))
        .toList();
  }
}
