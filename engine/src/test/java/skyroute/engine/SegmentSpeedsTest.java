package skyroute.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A chain of random edges up a meridian, whose times are worked out again step by step. */
class SegmentSpeedsTest {
  private static final int EDGES = 150;
  private static final double STEP_DEGREES = 0.001;
  private static final double STEP_METRES = 111.19508;

  @TempDir Path folder;
  private final Random random = new Random(1);

  /** For each edge, the node at each of its points from south to north; 0 for none. */
  private final long[][] nodes = new long[EDGES][];

  /** The minutes of each edge northward and southward; NaN against a one-way road. */
  private final double[][] built = new double[EDGES][2];

  private final Map<List<Long>, Double> speeds = new HashMap<>();

  private Index chain(Cost time) throws IOException {
    Network.Builder map = Network.builder(List.of(Cost.named("toll"), time));
    long last = newNode();
    int step = 0;
    map.coordinate(map.vertex(last), 0, 0);
    for (int edge = 0; edge < EDGES; edge++) {
      long[] points = new long[2 + random.nextInt(5)];
      int end = points.length - 1;
      points[0] = last;
      for (int at = 1; at <= end; at++) {
        points[at] = at < end && random.nextInt(4) == 0 ? 0 : newNode();
      }
      nodes[edge] = points;
      last = points[end];
      map.coordinate(map.vertex(last), (step + end) * STEP_DEGREES, 0);
      addEdge(map, edge, step);
      step += end;
    }
    return TestIndex.of(map.build(), BuildOptions.defaults(), folder.resolve("chain"));
  }

  private long newNode() {
    return random.nextLong(-1L << 35, 1L << 35) | 1;
  }

  /** Its way runs north or south, and it may be driven along the way, against it, or both. */
  private void addEdge(Network.Builder map, int edge, int firstStep) {
    long[] points = nodes[edge];
    int end = points.length - 1;
    boolean southward = random.nextBoolean();
    double[] bends = new double[2 * (end - 1)];
    long[] bendNodes = new long[end - 1];
    for (int bend = 0; bend < end - 1; bend++) {
      int at = southward ? end - 1 - bend : 1 + bend;
      bends[2 * bend] = (firstStep + at) * STEP_DEGREES;
      bendNodes[bend] = points[at];
    }
    map.road(edge, 1000 + edge, 3, bends).bendNodes(edge, bendNodes);
    int shut = random.nextInt(6);
    for (int south = 0; south < 2; south++) {
      int from = map.vertex(points[south * end]);
      int to = map.vertex(points[(1 - south) * end]);
      long scaled = random.nextLong(100, 300) * end;
      built[edge][south] = south == shut ? Double.NaN : scaled / 1000.0;
      if (south != shut && southward == (south == 1)) {
        map.arc(from, to, edge, 1, scaled);
      } else if (south != shut) {
        map.reverseArc(from, to, edge, 1, scaled);
      }
    }
  }

  private interface SegmentVisitor {
    void visit(List<Long> pair, int steps);
  }

  private void forSegments(int edge, int south, SegmentVisitor visitor) {
    long[] points = nodes[edge];
    for (int from = 0, to = 1; to < points.length; to++) {
      if (points[to] != 0) {
        visitor.visit(
            south == 0 ? List.of(points[from], points[to]) : List.of(points[to], points[from]),
            to - from);
        from = to;
      }
    }
  }

  /** Infinite where the edge cannot be driven. */
  private double expected(int edge, int south) {
    double[] minutes = {Double.isNaN(built[edge][south]) ? Double.POSITIVE_INFINITY : 0};
    forSegments(
        edge,
        south,
        (pair, steps) ->
            minutes[0] +=
                speeds.containsKey(pair)
                    ? steps * STEP_METRES / 1000 / speeds.get(pair) * 60
                    : built[edge][south] * steps / (nodes[edge].length - 1));
    return Double.isNaN(minutes[0]) ? Double.POSITIVE_INFINITY : minutes[0];
  }

  private double found(Router router, int edge, int south) {
    int end = nodes[edge].length - 1;
    Query query =
        Query.between("" + nodes[edge][south * end], "" + nodes[edge][(1 - south) * end]).build();
    List<Route> routes = router.route(query).routes();
    return routes.isEmpty() ? Double.POSITIVE_INFINITY : routes.get(0).scaledCost(1) / 1000.0;
  }

  @Test
  void anEdgeTakesWhatItsSegmentsTakeAndTrafficHoldsItAtItsBuiltTime() throws IOException {
    try (Index index = chain(new Cost("drive", "min", 3))) {
      IndexUpdate update = IndexUpdate.of(index);
      // The second round gives some segments another speed, which replaces the first.
      for (int turn = 0; turn < 4 * EDGES; turn++) {
        int edge = turn / 2 % EDGES;
        int south = turn % 2;
        forSegments(
            edge,
            south,
            (pair, steps) -> {
              double kmh = random.nextInt(8) == 0 ? 0 : random.nextDouble(1, 90);
              if (random.nextBoolean()) {
                assertThat(update.setSpeed(pair.get(0), pair.get(1), kmh))
                    .isEqualTo(!Double.isNaN(built[edge][south]));
                speeds.put(pair, kmh);
              }
              assertThat(update.setSpeed(pair.get(0), newNode(), kmh)).isFalse();
              assertThat(update.setSpeed(pair.get(0), pair.get(0), kmh)).isFalse();
            });
      }
      Traffic traffic = update.toTraffic("speeds");
      assertThat(traffic.heldCount()).isPositive();
      update.write(folder.resolve("updated"), 1, Progress.SILENT);
      try (Index updated = Index.open(folder.resolve("updated"))) {
        Router afterUpdate = updated.newRouter();
        Router underTraffic = index.newRouter().under(traffic);
        for (int turn = 0; turn < 2 * EDGES; turn++) {
          int edge = turn / 2;
          int south = turn % 2;
          double time = found(afterUpdate, edge, south);
          assertThat(time).isCloseTo(expected(edge, south), within(0.00051));
          assertThat(found(underTraffic, edge, south))
              .isEqualTo(time < built[edge][south] ? built[edge][south] : time);
        }
      }
      assertThatThrownBy(() -> update.setSpeed(1, 2, Double.NaN))
          .hasMessageContaining("0 km/h or more");
    }
  }

  @Test
  void aSpeedBuildsOnOtherChangesSinceTheLastSpeed() throws IOException {
    // One edge through the nodes 1, 7 and 2, in two equal segments.
    Network.Builder map = Network.builder(List.of(new Cost("time", "s", 0))).numberedVertices(2);
    map.coordinate(0, 0, 0).coordinate(1, 2 * STEP_DEGREES, 0);
    map.road(0, 1000, 3, STEP_DEGREES, 0).bendNodes(0, 7).arc(0, 1, 0, 20);
    double tenSecondsASegment = 3.6 * STEP_METRES / 10;
    try (Index index =
        TestIndex.of(map.build(), BuildOptions.defaults(), folder.resolve("edge.sky"))) {
      IndexUpdate update = IndexUpdate.forTraffic(index);
      update.setSpeed(1, 7, tenSecondsASegment);
      update.edge(0).set("time", BigDecimal.valueOf(200));
      update.setSpeed(7, 2, tenSecondsASegment);
      assertThat(routes(index, update)).containsExactly(new long[] {100 + 10});

      update.setSpeed(1, 7, 0);
      update.edge(0).setClosed(false);
      update.setSpeed(1, 7, 0);
      assertThat(routes(index, update)).isEmpty();
    }
  }

  private static List<long[]> routes(Index index, IndexUpdate update) {
    Router router = index.newRouter().under(update.toTraffic("speeds"));
    return Oracle.costs(router.route(Query.between("1", "2").build()), 1);
  }

  @Test
  void aSpeedNeedsATime() throws IOException {
    try (Index index = chain(new Cost("distance", "m", 1))) {
      assertThatThrownBy(() -> IndexUpdate.forTraffic(index).setSpeed(1, 2, 30))
          .hasMessageContaining("no cost in ms, s, min or h");
    }
  }
}
