package skyroute.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Brute force: relaxes every arc with every route until no vertex gains one. */
public final class Oracle {
  private Oracle() {}

  /** The skyline from a vertex to each vertex, in lexicographic order. */
  public static List<List<long[]>> skylines(TestGraph graph, int source) {
    List<List<long[]>> skylines = new ArrayList<>();
    List<List<long[]>> out = new ArrayList<>();
    for (int v = 0; v < graph.vertexCount; v++) {
      skylines.add(new ArrayList<>());
      out.add(new ArrayList<>());
    }
    graph.arcs.forEach(arc -> out.get((int) arc[0]).add(arc));
    ArrayDeque<Integer> vertices = new ArrayDeque<>(List.of(source));
    ArrayDeque<long[]> routes = new ArrayDeque<>(List.of(new long[graph.costCount]));
    skylines.get(source).add(routes.getFirst());
    while (!routes.isEmpty()) {
      long[] route = routes.remove();
      int vertex = vertices.remove();
      for (long[] arc :
          skylines.get(vertex).contains(route) ? out.get(vertex) : List.<long[]>of()) {
        long[] longer =
            IntStream.range(0, graph.costCount).mapToLong(c -> route[c] + arc[2 + c]).toArray();
        if (addIfBetter(skylines.get((int) arc[1]), longer)) {
          routes.add(longer);
          vertices.add((int) arc[1]);
        }
      }
    }
    skylines.forEach(skyline -> skyline.sort(Arrays::compare));
    return skylines;
  }

  /**
   * The skyline of some routes when only these costs are compared, in their order. Of routes that
   * tie in them, the lexicographically least stays.
   */
  static List<long[]> skylineOver(int[] costs, List<long[]> routes) {
    Function<long[], long[]> project = r -> IntStream.of(costs).mapToLong(c -> r[c]).toArray();
    List<long[]> sorted = new ArrayList<>(routes);
    sorted.sort(Comparator.comparing(project, Arrays::compare).thenComparing(Arrays::compare));
    List<long[]> kept = new ArrayList<>();
    List<long[]> projected = new ArrayList<>();
    for (long[] route : sorted) {
      long[] compared = project.apply(route);
      if (projected.stream().noneMatch(other -> dominates(other, compared))) {
        kept.add(route);
        projected.add(compared);
      }
    }
    return kept;
  }

  /** Gives a query up to two limits near some routes' costs, and returns the routes within them. */
  static List<long[]> limitAtRandom(
      Query.Builder query, List<long[]> skyline, int costCount, Random random) {
    long[] limits = new long[costCount];
    Arrays.fill(limits, Long.MAX_VALUE);
    for (int i = random.nextInt(3); i > 0 && !skyline.isEmpty(); i--) {
      int cost = random.nextInt(costCount);
      long limit =
          Math.max(0, skyline.get(random.nextInt(skyline.size()))[cost] + random.nextInt(4) - 1);
      limits[cost] = Math.min(limits[cost], limit);
      query.limit(TestGraph.name(cost), limit);
    }
    return skyline.stream().filter(route -> dominates(route, limits)).toList();
  }

  /** Adds a route to an unsorted skyline unless it is dominated, and says whether it did. */
  static boolean addIfBetter(List<long[]> skyline, long[] route) {
    if (skyline.stream().anyMatch(other -> dominates(other, route))) {
      return false;
    }
    skyline.removeIf(other -> dominates(route, other));
    return skyline.add(route);
  }

  /** The vectors that no other dominates, each once and in lexicographic order. */
  public static List<long[]> skyline(List<long[]> vectors) {
    List<long[]> kept = new ArrayList<>();
    for (long[] vector : vectors.stream().sorted(Arrays::compare).toList()) {
      if (kept.stream().noneMatch(other -> dominates(other, vector))) {
        kept.add(vector);
      }
    }
    return kept;
  }

  /** Every sum of one vector from each list. */
  public static List<long[]> sums(List<long[]> first, List<long[]> second) {
    return first.stream().flatMap(a -> second.stream().map(b -> plus(a, b))).toList();
  }

  static long[] plus(long[] a, long[] b) {
    return IntStream.range(0, a.length).mapToLong(cost -> a[cost] + b[cost]).toArray();
  }

  /** Each cost's own minimum over some routes, of which there must be one. */
  public static long[] least(List<long[]> routes) {
    return IntStream.range(0, routes.get(0).length)
        .mapToLong(cost -> routes.stream().mapToLong(route -> route[cost]).min().orElseThrow())
        .toArray();
  }

  /** The vectors one after another, as the engine holds a set. */
  public static long[] flat(List<long[]> vectors) {
    return vectors.stream().flatMapToLong(Arrays::stream).toArray();
  }

  public static boolean dominates(long[] a, long[] b) {
    for (int cost = 0; cost < a.length; cost++) {
      if (a[cost] > b[cost]) {
        return false;
      }
    }
    return true;
  }

  public static long[] costs(Route route, int costCount) {
    return IntStream.range(0, costCount).mapToLong(route::scaledCost).toArray();
  }

  public static List<long[]> costs(Answer answer, int costCount) {
    return answer.routes().stream().map(route -> costs(route, costCount)).toList();
  }

  /** Checks that a route's path runs between the vertices, repeats none, and has its costs. */
  public static void checkPath(TestGraph graph, int source, int target, Route route) {
    List<String> passed = new ArrayList<>(List.of("" + (source + 1)));
    long[] total = new long[graph.costCount];
    long at = source;
    for (int edge : route.path().edges()) {
      long[] arc = graph.arcs.get(edge);
      assertThat(arc[0]).as("the tail of edge %d", edge).isEqualTo(at);
      at = arc[1];
      passed.add("" + (at + 1));
      Arrays.setAll(total, cost -> total[cost] + arc[2 + cost]);
    }
    assertThat(at).isEqualTo(target);
    assertThat(route.path().vertices()).isEqualTo(passed).doesNotHaveDuplicates();
    assertThat(total).isEqualTo(costs(route, graph.costCount));
  }
}
