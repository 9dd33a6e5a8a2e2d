package skyroute.server;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import skyroute.engine.BuildOptions;
import skyroute.engine.Cost;
import skyroute.engine.IndexBuilder;
import skyroute.engine.Network;
import skyroute.engine.Progress;
import skyroute.engine.Street;

/** Small networks whose vertex ids are 1, 2, 3 and so on. */
public final class Graphs {
  public static final List<Cost> TIME_AND_TOLL = List.of(Cost.named("time"), Cost.named("toll"));

  /** No labels and little room, so that a network with huge skylines is built quickly. */
  static final BuildOptions SHALLOW =
      BuildOptions.defaults().withLabels(BuildOptions.Labels.NONE).withMaxSize(1_000_000);

  private Graphs() {}

  /** Arcs as "from to time toll", parted by commas. */
  static Network of(String arcs) {
    return of(TIME_AND_TOLL, arcs);
  }

  static Network of(List<Cost> costs, String arcs) {
    List<long[]> rows =
        Arrays.stream(arcs.split(",", -1))
            .map(arc -> Arrays.stream(arc.strip().split(" ", -1)).mapToLong(Long::parseLong))
            .map(numbers -> numbers.toArray())
            .toList();
    int vertices = (int) rows.stream().mapToLong(r -> Math.max(r[0], r[1])).max().orElseThrow();
    Network.Builder network = Network.builder(costs).numberedVertices(vertices);
    int edge = 0;
    for (long[] row : rows) {
      network.arc(
          (int) row[0] - 1, (int) row[1] - 1, edge++, Arrays.copyOfRange(row, 2, row.length));
    }
    return network.build();
  }

  /** A row of choices between (2^i, 0) and (0, 2^i): 2^count routes from 1 to count + 1. */
  public static Network doublings(int count) {
    Network.Builder network = Network.builder(TIME_AND_TOLL).numberedVertices(count + 1);
    for (int i = 0; i < count; i++) {
      network.arc(i, i + 1, 2 * i, 1L << i, 0).arc(i, i + 1, 2 * i + 1, 0, 1L << i);
    }
    return network.build();
  }

  /** A two-way grid whose costs c0, c1 and so on are random, and differ by direction. */
  static Network grid(int side, int costCount, long seed) {
    Random random = new Random(seed);
    Network.Builder network =
        Network.builder(IntStream.range(0, costCount).mapToObj(i -> Cost.named("c" + i)).toList())
            .numberedVertices(side * side);
    int edge = 0;
    for (int v = 0; v < side * side; v++) {
      for (int w : new int[] {v % side + 1 < side ? v + 1 : -1, v + side}) {
        if (w >= 0 && w < side * side) {
          network.arc(v, w, edge++, random.longs(costCount, 1, 1000).toArray());
          network.arc(w, v, edge++, random.longs(costCount, 1, 1000).toArray());
        }
      }
    }
    return network.build();
  }

  /**
   * A map on the equator with some of the costs time, distance and toll. Between West Street and
   * East Street lie a fast toll road and a free one. Far off lies an island.
   */
  static Network village(String... costs) {
    List<Cost> all =
        List.of(new Cost("time", "s", 1), new Cost("distance", "m", 0), new Cost("toll", "", 2));
    int[] chosen =
        Stream.of(costs).mapToInt(all.stream().map(Cost::name).toList()::indexOf).toArray();
    Network.Builder map =
        Network.builder(IntStream.of(chosen).mapToObj(all::get).toList()).numberedVertices(6);
    double[][] places = {{0, -0.01}, {0, 0}, {0, 0.02}, {0, 0.03}, {0.5, 0.5}, {0.5, 0.51}};
    for (int vertex = 0; vertex < places.length; vertex++) {
      map.coordinate(vertex, places[vertex][0], places[vertex][1]);
    }
    int[][] roads = {
      {0, 1, 1000, 1100, 0},
      {1, 2, 1000, 2300, 250},
      {1, 2, 1605, 2250, 0},
      {2, 3, 1000, 1100, 0},
      {4, 5, 1000, 1100, 0}
    };
    double[][] bends = {{}, {0.00201, 0.005, 0.004, 0.01}, {-0.001, 0.01}, {}, {}};
    List<String> names = List.of("West Street", "Toll \"Road\" é", "", "East Street", "Quay");
    for (int edge = 0; edge < roads.length; edge++) {
      int[] road = roads[edge];
      long[] values = IntStream.of(chosen).mapToLong(cost -> road[2 + cost]).toArray();
      Street street = Street.of(names.get(edge), Street.RoadClass.PRIMARY);
      map.road(edge, 100 + edge, 2, bends[edge])
          .street(edge, edge == 2 ? street.withRef("B 2") : street);
      map.bendNodes(edge, LongStream.range(70, 70 + bends[edge].length / 2).toArray());
      map.arc(road[0], road[1], edge, values).reverseArc(road[1], road[0], edge, values);
    }
    return map.build();
  }

  public static Path index(Network network, Path file) {
    return index(network, file, BuildOptions.defaults());
  }

  static Path index(Network network, Path file, BuildOptions options) {
    try {
      IndexBuilder.build(network, options.withThreads(1), file, Progress.SILENT);
      return file;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
