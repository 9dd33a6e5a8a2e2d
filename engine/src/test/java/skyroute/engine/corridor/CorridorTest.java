package skyroute.engine.corridor;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import skyroute.engine.BuildOptions;
import skyroute.engine.Cost;
import skyroute.engine.Oracle;
import skyroute.engine.TestGraph;
import skyroute.engine.index.OpenIndex;
import skyroute.engine.query.Ends;
import skyroute.engine.query.PackedPath;
import skyroute.engine.query.PathUnpacker;
import skyroute.engine.query.Problem;
import skyroute.engine.query.QueryBudget;
import skyroute.engine.query.Solver;
import skyroute.engine.score.Score;
import skyroute.engine.search.ScoreSearch;
import skyroute.engine.search.SearchSpace;

/**
 * Small graphs are settled by the first search, so this test also withholds its patience, which
 * sends every query through corridors and tuning. Ends have several vertices, and some costs are so
 * large that the stored bounds are rounded and capped.
 */
class CorridorTest {
  private static final int SEEDS = Integer.getInteger("skyroute.seeds", 24);

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 8, 16})
  void agreesWithBruteForce(int costCount) {
    for (int seed = 0; seed < SEEDS / (costCount > 5 ? 4 : 2); seed++) {
      Random random = new Random(100L * seed + costCount);
      int side = costCount > 5 ? 4 : costCount > 3 ? 6 : 9;
      TestGraph graph =
          seed % 2 == 0
              ? TestGraph.grid(
                  random,
                  side,
                  costCount,
                  costCount > 1 && seed % 4 == 0 && side < 9,
                  seed % 3 == 0)
              : TestGraph.random(random, side * side, costCount);
      distort(graph, random);
      Path file = folder.resolve("net.sky");
      BuildOptions options =
          BuildOptions.defaults().withThreads(1).withLabels(BuildOptions.Labels.NONE);
      graph.index(file, options.withCells(random.nextInt(3) * 4)).close();
      OpenIndex index = OpenIndex.open(file);
      try {
        assertThat(index.weightedIndex.nextHops()).isNotNull();
        for (long patience : new long[] {0, 200, RouteOptimizer.PATIENCE}) {
          new Trial(graph, index, patience, random).run("seed " + seed + ", patience " + patience);
        }
      } finally {
        index.readers.ownerLeaves();
      }
    }
  }

  /**
   * Costs of a few units make ties and free cycles. A costly one-way crossing passes the stored
   * cap.
   */
  @ParameterizedTest
  @ValueSource(longs = {0, 1L << 31})
  void nextHopsBreakTiesByTheLaterCosts(long crossing) {
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(seed);
      TestGraph graph = TestGraph.grid(random, 10, 3, false, false);
      graph.arcs.removeIf(arc -> crossing > 0 && arc[0] >= 30 && arc[1] < 30);
      for (long[] arc : graph.arcs) {
        arc[2] = random.nextInt(2 + seed % 3) + (arc[0] < 30 && arc[1] >= 30 ? crossing : 0);
        arc[3] = random.nextInt(2);
        arc[4] = random.nextInt(2);
      }
      Path file = folder.resolve("net.sky");
      BuildOptions options =
          BuildOptions.defaults().withThreads(1).withLabels(BuildOptions.Labels.NONE);
      graph.index(file, options.withCells(seed % 3 * 8)).close();
      OpenIndex index = OpenIndex.open(file);
      try {
        for (int trip = 0; trip < 10; trip++) {
          new Trial(graph, index, RouteOptimizer.PATIENCE, random).checkFirstCost("seed " + seed);
        }
      } finally {
        index.readers.ownerLeaves();
      }
    }
  }

  /** Makes one cost huge, with its lowest bits still deciding, and another mostly zero. */
  private static void distort(TestGraph graph, Random random) {
    int huge = random.nextInt(2 * graph.costCount);
    int rare = random.nextInt(2 * graph.costCount);
    for (long[] arc : graph.arcs) {
      if (huge < graph.costCount) {
        arc[2 + huge] = arc[2 + huge] % 8 * 20_000_000 + random.nextInt(3);
      }
      if (rare < graph.costCount && random.nextInt(5) > 0) {
        arc[2 + rare] = 0;
      }
    }
  }

  /** Queries between one pair of ends. */
  private static final class Trial {
    private final TestGraph graph;
    private final OpenIndex index;
    private final Random random;
    private final int costCount;
    private final QueryBudget budget = QueryBudget.unlimited();
    private final PathUnpacker unpacker;
    private final WeightedSolvers solvers;
    private final Ends sources;
    private final Ends targets;
    private final List<long[]> routes = new ArrayList<>();

    Trial(TestGraph graph, OpenIndex index, long patience, Random random) {
      this.graph = graph;
      this.index = index;
      this.random = random;
      costCount = graph.costCount;
      unpacker = new PathUnpacker(index.graph, index.shortcuts, true, budget);
      Solver general = new ScoreSearch(costCount, SearchSpace.plain(index.graph, budget), budget);
      RouteOptimizer optimizer = new RouteOptimizer(index.weightedIndex, patience, budget);
      solvers =
          new WeightedSolvers(index.weightedIndex, optimizer, () -> general, unpacker, budget);
      sources = ends();
      targets = ends();
      for (int s = 0; s < sources.size(); s++) {
        List<List<long[]>> skylines = Oracle.skylines(graph, index.graph.vertex(sources.vertex(s)));
        for (int t = 0; t < targets.size(); t++) {
          for (long[] route : skylines.get(index.graph.vertex(targets.vertex(t)))) {
            routes.add(withEnds(route, s, t));
          }
        }
      }
      routes.sort(Arrays::compare);
    }

    private Ends ends() {
      Ends ends = new Ends(costCount);
      for (int left = 1 + random.nextInt(3); left > 0; left--) {
        int end = ends.add(index.graph.rank(random.nextInt(graph.vertexCount)));
        long[] arc = graph.arcs.get(random.nextInt(graph.arcs.size()));
        IntStream.range(0, costCount).forEach(cost -> ends.setCost(end, cost, arc[2 + cost] / 2));
      }
      return ends;
    }

    private long[] withEnds(long[] route, int s, int t) {
      return IntStream.range(0, costCount)
          .mapToLong(c -> route[c] + sources.cost(s, c) + targets.cost(t, c))
          .toArray();
    }

    void checkFirstCost(String name) {
      Score score = Score.parse(TestGraph.name(0), index.costs);
      Problem problem = new Problem(costCount);
      problem.minimize(score);
      check(problem, score, name + ", the first cost");
    }

    void run(String name) {
      List<Cost> costs = index.costs;
      checkFirstCost(name);
      for (String form :
          List.of(
              "X",
              "X",
              "3*X + 5*Y + Z",
              "X + 0.0000001*Y",
              "2000003*X + 3*Y",
              "X^2 + Y^2 + Z",
              "X * Y * Z",
              "max(X, 2*Y, Z)",
              "X + max(0, Y - 150)^1.5",
              "sqrt(X) + Y",
              "(X + 1) * (Y + 1)")) {
        String text = form;
        for (String variable : List.of("X", "Y", "Z")) {
          text = text.replace(variable, TestGraph.name(random.nextInt(costCount)));
        }
        Score score = Score.parse(text, costs);
        Problem problem = new Problem(costCount);
        problem.minimize(score);
        for (int left = random.nextInt(5); left > 0 && !routes.isEmpty(); left--) {
          int cost = random.nextInt(costCount);
          problem.limit(cost, routes.get(random.nextInt(routes.size()))[cost]);
        }
        check(problem, score, name + ", " + text);
      }
    }

    private void check(Problem problem, Score score, String name) {
      long[] expected =
          routes.stream()
              .filter(problem::allows)
              .min(Comparator.comparingDouble(score::of))
              .orElse(null);
      Solver solver = solvers.solver(problem, false);
      solver.start(problem, sources, targets);
      long[] found = new long[costCount];
      int handle = solver.next(found);
      assertThat(handle == Solver.DONE ? null : found).as(name).isEqualTo(expected);
      if (expected != null) {
        PackedPath path = new PackedPath(budget);
        solver.trace(handle, found, path);
        long[] total = new long[costCount];
        long at = index.graph.vertex(sources.vertex(path.source()));
        for (int edge : unpacker.walk(sources, path, false).edges()) {
          long[] arc = graph.arcs.get(edge);
          assertThat(arc[0]).as(name).isEqualTo(at);
          at = arc[1];
          Arrays.setAll(total, cost -> total[cost] + arc[2 + cost]);
        }
        assertThat(at).as(name).isEqualTo(index.graph.vertex(targets.vertex(path.target())));
        assertThat(withEnds(total, path.source(), path.target())).as(name).isEqualTo(expected);
      }
    }
  }
}
