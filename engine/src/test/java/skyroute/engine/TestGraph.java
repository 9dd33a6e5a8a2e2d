package skyroute.engine;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** A graph for tests. Vertex v has the id v + 1, and an arc's edge is its position. */
public final class TestGraph {
  public static final List<String> NAMES = List.of("time", "toll", "c", "d", "e");

  public final int vertexCount;
  public final int costCount;

  /** Tail, head, and then the costs. */
  public final List<long[]> arcs = new ArrayList<>();

  public TestGraph(int vertexCount, int costCount) {
    this.vertexCount = vertexCount;
    this.costCount = costCount;
  }

  /** Arcs such as "1 2 10 5; 2 3 1 1": two ids and then the costs. */
  public static TestGraph parse(String text) {
    List<long[]> rows =
        Arrays.stream(text.split(";"))
            .map(row -> Arrays.stream(row.trim().split(" +")).mapToLong(Long::parseLong).toArray())
            .toList();
    int vertices = (int) rows.stream().mapToLong(row -> Math.max(row[0], row[1])).max().orElse(0);
    TestGraph graph = new TestGraph(vertices, rows.get(0).length - 2);
    rows.forEach(
        r -> graph.arc((int) r[0] - 1, (int) r[1] - 1, Arrays.copyOfRange(r, 2, r.length)));
    return graph;
  }

  /** Any mix of one-way arcs, loops, parallel arcs, zero costs and components. */
  public static TestGraph random(Random random, int vertices, int costCount) {
    TestGraph graph = new TestGraph(vertices, costCount);
    int largest = List.of(2, 4, 20, 1000).get(random.nextInt(4));
    double twoWay = List.of(0.0, 0.7, 1.0).get(random.nextInt(3));
    int columns = 1 + (int) Math.sqrt(vertices);
    boolean local = random.nextInt(4) > 0;
    for (int i = vertices + random.nextInt(2 * vertices); i > 0; i--) {
      int tail = random.nextInt(vertices);
      int step =
          List.of(1, -1, columns, -columns, 1, -1, columns, -columns, 0).get(random.nextInt(9));
      int head = local ? Math.floorMod(tail + step, vertices) : random.nextInt(vertices);
      long[] costs = random.longs(costCount, 0, largest).toArray();
      graph.arc(tail, head, costs);
      if (random.nextDouble() < twoWay) {
        graph.arc(head, tail, costs);
      }
    }
    return graph;
  }

  /** A grid with random costs; with {@code opposed}, the second falls as the first rises. */
  public static TestGraph grid(
      Random random, int side, int costCount, boolean opposed, boolean symmetric) {
    TestGraph graph = new TestGraph(side * side, costCount);
    for (int v = 0; v < side * side; v++) {
      for (int other : new int[] {v % side + 1 < side ? v + 1 : -1, v + side}) {
        if (other >= 0 && other < side * side) {
          long[] costs = gridCosts(random, costCount, opposed);
          graph.arc(v, other, costs);
          graph.arc(other, v, symmetric ? costs : gridCosts(random, costCount, opposed));
        }
      }
    }
    return graph;
  }

  private static long[] gridCosts(Random random, int costCount, boolean opposed) {
    long[] costs = random.longs(costCount, 1, 100).toArray();
    if (opposed) {
      costs[1] = 110 - costs[0] + random.nextInt(10);
    }
    return costs;
  }

  /** A row of diamonds, the i-th passed by the first costs of {@code arms[i]} or by the second. */
  public static TestGraph diamonds(List<long[][]> arms) {
    TestGraph graph = new TestGraph(3 * arms.size() + 1, 2);
    for (int i = 0; i < arms.size(); i++) {
      for (int arm = 0; arm < 2; arm++) {
        graph.arc(3 * i, 3 * i + 1 + arm, arms.get(i)[arm]);
        graph.arc(3 * i + 1 + arm, 3 * i + 3, 0, 0);
      }
    }
    return graph;
  }

  /** A two-way road through all vertices in order, with the same costs at each step. */
  public static TestGraph line(int vertices, long... costs) {
    TestGraph graph = new TestGraph(vertices, costs.length);
    for (int vertex = 0; vertex + 1 < vertices; vertex++) {
      graph.arc(vertex, vertex + 1, costs);
      graph.arc(vertex + 1, vertex, costs);
    }
    return graph;
  }

  public void arc(int tail, int head, long... costs) {
    long[] row = new long[2 + costCount];
    row[0] = tail;
    row[1] = head;
    System.arraycopy(costs, 0, row, 2, costCount);
    arcs.add(row);
  }

  public static String name(int cost) {
    return cost < NAMES.size() ? NAMES.get(cost) : "c" + cost;
  }

  public Network network() {
    List<Cost> costs = IntStream.range(0, costCount).mapToObj(c -> Cost.named(name(c))).toList();
    Network.Builder builder = Network.builder(costs).numberedVertices(vertexCount);
    for (int edge = 0; edge < arcs.size(); edge++) {
      long[] row = arcs.get(edge);
      builder.arc((int) row[0], (int) row[1], edge, Arrays.copyOfRange(row, 2, row.length));
    }
    return builder.build();
  }

  public Index index(Path file, BuildOptions options) {
    return TestIndex.of(network(), options, file);
  }
}
