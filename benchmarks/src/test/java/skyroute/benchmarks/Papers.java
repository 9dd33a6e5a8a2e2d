package skyroute.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static skyroute.engine.Query.Technique.CONTOURS;
import static skyroute.engine.Query.Technique.VERTEX_FILTER;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import skyroute.benchmarks.MethodComparison.Variant;
import skyroute.benchmarks.MethodComparison.VertexPair;
import skyroute.engine.BuildOptions;
import skyroute.engine.Method;
import skyroute.engine.Query;
import skyroute.tools.console.ExitStatus;

/**
 * The experiments of the papers on the partition index, linear skylines and IBAS. Costs and trips
 * are seeded. It prints Markdown tables, and fails if two methods disagree.
 *
 * <p>The arguments are the data folder and then any experiments by name. The folder holds
 * other/cal.cedge, other/soc-Slashdot0902.txt.gz and other/10000EWD.txt.
 */
public final class Papers {
  private static final List<String> EXPERIMENTS =
      List.of("california2", "california3", "slashdot2", "slashdot3", "grid", "ibas");

  private static final long SEED = 1;
  private static final long ROUND_NANOS = 1_000_000_000;

  /** The number of cells in the paper on the partition index. */
  private static final int CELLS = 50;

  private static final int SLASHDOT_VERTICES = 20_000;
  private static final int GRID_SIDE = 250;
  private static final int CALIFORNIA_TRIPS = 500;
  private static final int SLASHDOT_TRIPS = 50;
  private static final int IBAS_TRIPS = 10_000;

  private final PrintWriter out;
  private final long roundNanos;

  Papers(PrintWriter out, long roundNanos) {
    this.out = out;
    this.roundNanos = roundNanos;
  }

  public static void main(String[] arguments) throws IOException {
    List<String> chosen =
        arguments.length > 1 ? List.of(arguments).subList(1, arguments.length) : EXPERIMENTS;
    if (arguments.length == 0 || !EXPERIMENTS.containsAll(chosen)) {
      System.err.println("give the data folder, then any of " + String.join(", ", EXPERIMENTS));
      System.exit(ExitStatus.BAD_INPUT);
    }
    PrintWriter out = new PrintWriter(new FileOutputStream(FileDescriptor.out), false, UTF_8);
    Papers papers = new Papers(out, ROUND_NANOS);
    try {
      for (String experiment : chosen) {
        papers.run(experiment, Path.of(arguments[0], "other"));
      }
    } catch (NoSuchFileException e) {
      System.err.println("the data folder lacks " + e.getFile());
      System.exit(ExitStatus.BAD_INPUT);
    }
  }

  private void run(String experiment, Path data) throws IOException {
    int costs = experiment.endsWith("3") ? 3 : 2;
    switch (experiment) {
      case "california2", "california3" ->
          partition(
              "California",
              ArcGraph.california(data.resolve("cal.cedge")),
              costs,
              CALIFORNIA_TRIPS);
      case "slashdot2", "slashdot3" -> {
        Path file = data.resolve("soc-Slashdot0902.txt.gz");
        partition("Slashdot", ArcGraph.snapPiece(file, SLASHDOT_VERTICES), costs, SLASHDOT_TRIPS);
      }
      case "grid" -> linear(GRID_SIDE);
      default -> {
        ArcGraph graph = ArcGraph.weighted(data.resolve("10000EWD.txt"));
        ibas("10000EWD, arcs to higher numbers", graph.ascending());
        ibas("10000EWD, arcs away from vertex 0", graph.outward());
      }
    }
  }

  /** The least sum of squares: partition beside search, and with its techniques switched off. */
  void partition(String name, ArcGraph shape, int costs, int trips) throws IOException {
    Random random = new Random(SEED);
    ArcGraph graph = shape.withRandomCosts(costs, random);
    String score = graph.costNames().stream().map(cost -> cost + "^2").collect(joining(" + "));
    BuildOptions options = BuildOptions.defaults().withCells(CELLS);
    String title = name + ", " + costs + " random costs";
    try (MethodComparison comparison =
        new MethodComparison(title, graph, options, roundNanos, out)) {
      comparison.run(
          trips + " random pairs",
          randomTrips(graph, trips, random),
          List::equals,
          best("search", score, Method.SEARCH),
          best("partition", score, Method.PARTITION),
          best("partition, no contour groups", score, Method.PARTITION, CONTOURS),
          best("partition, no vertex filter", score, Method.PARTITION, VERTEX_FILTER),
          best("partition, neither", score, Method.PARTITION, CONTOURS, VERTEX_FILTER));
    }
  }

  /** BLRSC beside the search for the full skyline, between opposite corners, with no index. */
  void linear(int side) throws IOException {
    ArcGraph graph = ArcGraph.grid(side).withRandomCosts(2, new Random(SEED));
    BuildOptions graphAlone = BuildOptions.defaults().withMaxSize(1);
    String title = "A grid of " + side + " x " + side + ", 2 random costs";
    try (MethodComparison comparison =
        new MethodComparison(title, graph, graphAlone, roundNanos, out)) {
      comparison.run(
          "Corner to corner",
          List.of(new VertexPair(0, side * side - 1)),
          (full, own) -> own.equals(supported(full)),
          new Variant("full skyline", (router, query) -> router.skyline(query.build())),
          new Variant("BLRSC", (router, query) -> router.skyline(query.linear(true).build())));
    }
  }

  /** The points of a sorted two-cost skyline that lie above no line from the left to the right. */
  private static List<List<Long>> supported(List<List<Long>> skyline) {
    return skyline.stream()
        .filter(
            point -> {
              double flattestLeft = Double.POSITIVE_INFINITY;
              double steepestRight = 0;
              for (List<Long> other : skyline) {
                long run = other.get(0) - point.get(0);
                double fall = (double) (point.get(1) - other.get(1)) / (double) run;
                flattestLeft = run < 0 ? Math.min(flattestLeft, fall) : flattestLeft;
                steepestRight = run > 0 ? Math.max(steepestRight, fall) : steepestRight;
              }
              return steepestRight <= flattestLeft;
            })
        .toList();
  }

  /** IBAS beside plain A*, and beside the general index. Most random pairs have no route. */
  void ibas(String title, ArcGraph graph) throws IOException {
    Random random = new Random(SEED);
    Variant[] variants = {
      best("plain A*", "a", Method.IBAS, VERTEX_FILTER),
      best("IBAS", "a", Method.IBAS),
      best("labels", "a", Method.LABELS)
    };
    try (MethodComparison comparison =
        new MethodComparison(title, graph, BuildOptions.defaults(), roundNanos, out)) {
      List<VertexPair> trips = randomTrips(graph, IBAS_TRIPS, random);
      comparison.run(IBAS_TRIPS + " random pairs", trips, List::equals, variants);
      List<List<Integer>> heads = graph.heads();
      List<VertexPair> walks =
          trips.stream().map(trip -> walk(heads, trip.source(), random)).toList();
      comparison.run(IBAS_TRIPS + " ends of random walks", walks, List::equals, variants);
    }
  }

  /** The trip from a vertex to wherever random arcs end. */
  private static VertexPair walk(List<List<Integer>> heads, int source, Random random) {
    int target = source;
    while (!heads.get(target).isEmpty()) {
      target = heads.get(target).get(random.nextInt(heads.get(target).size()));
    }
    return new VertexPair(source, target);
  }

  private static List<VertexPair> randomTrips(ArcGraph graph, int count, Random random) {
    int vertices = graph.vertexCount();
    return Stream.generate(() -> new VertexPair(random.nextInt(vertices), random.nextInt(vertices)))
        .limit(count)
        .toList();
  }

  private static Variant best(String name, String score, Method method, Query.Technique... off) {
    return new Variant(
        name,
        (router, query) -> {
          for (Query.Technique technique : off) {
            query.without(technique);
          }
          return router.route(query.minimize(score).method(method).build());
        });
  }
}
