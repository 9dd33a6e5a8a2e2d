package skyroute.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Random maps with turn costs, bans and private roads, against a search over sequences of arcs. */
class TurnCostsTest {
  private static final int SEEDS = Integer.getInteger("skyroute.seeds", 24);
  private static final List<Cost> COSTS = List.of(Cost.named("time"), Cost.named("toll"));

  @TempDir Path folder;

  private Index index(Network network, BuildOptions options) throws IOException {
    Path file = Files.createTempFile(folder, "turns", ".sky");
    return TestIndex.of(network, options.withThreads(1), file);
  }

  @Test
  void everyMethodAgreesWithBruteForceBeforeAndAfterAnUpdate() throws IOException {
    int routes = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(seed);
      TurnMap map = new TurnMap(random, COSTS, seed % 4 != 0, seed % 3 == 0);
      BuildOptions options = BuildOptions.defaults();
      options =
          seed % 5 == 0
              ? options.withCells(3)
              : options.withMaxSize(seed % 2 == 0 ? 70_000 : 1 << 20);
      try (Index index = index(map.network(), options)) {
        routes += compare(map, index, random, seed);
        IndexUpdate update = IndexUpdate.of(index);
        for (int edge = 0; edge < map.edgeCount(); edge += 2) {
          long value = 4L * random.nextInt(20);
          update.edge(edge).set("time", BigDecimal.valueOf(value));
          update.edge(edge).multiply("time", BigDecimal.valueOf(2));
          update.edge(edge).multiply("toll", BigDecimal.valueOf(3));
          map.change(edge, costs -> new long[] {2 * value, 3 * costs[1]});
        }
        update.write(folder.resolve("updated.sky"), 1, Progress.SILENT);
      }
      try (Index updated = Index.open(folder.resolve("updated.sky"))) {
        compare(map, updated, random, seed);
      }
    }
    assertThat(routes).isGreaterThan(20 * SEEDS);
  }

  private static int compare(TurnMap map, Index index, Random random, int seed) {
    Router router = index.newRouter();
    int routes = 0;
    for (int trip = 0; trip < 20; trip++) {
      TurnMap.Place from = map.place(random);
      TurnMap.Place to = map.place(random);
      List<long[]> expected = map.skyline(from, to);
      routes += expected.size();
      for (Method method : index.info().methods()) {
        // The radius is too small for a place to be moved out of a pocket.
        Query.Builder query =
            Query.between(from.text(), to.text()).method(method).snapRadius(1).path(true);
        Answer answer = router.skyline(query.build());
        String where = "seed %d, %s to %s by %s".formatted(seed, from.text(), to.text(), method);
        assertThat(Oracle.costs(answer, 2)).as(where).containsExactlyElementsOf(expected);
        for (Route route : answer.routes()) {
          assertThat(map.costsOf(from, to, route.path()))
              .as(where)
              .contains(Oracle.costs(route, 2));
        }
        if (method == Method.LABELS && from.vertex() >= 0 && to.vertex() >= 0) {
          checkLabels(index, from.text(), to.text(), expected);
        }
        if (!expected.isEmpty()) {
          long[] wanted = expected.get(random.nextInt(expected.size()));
          Route route = router.route(query.limit("toll", wanted[1]).build()).routes().get(0);
          assertThat(Oracle.costs(route, 2)).as(where).isEqualTo(wanted);
          assertThat(map.costsOf(from, to, route.path())).as(where).contains(wanted);
        }
      }
    }
    return routes;
  }

  /** A client's join of two labels has every skyline route, and none that is better. */
  private static void checkLabels(Index index, String from, String to, List<long[]> skyline) {
    Map<Integer, List<long[]>> down = label(index, to, LabelCursor.Direction.FROM_HUBS);
    List<long[]> joined = new ArrayList<>();
    label(index, from, LabelCursor.Direction.TO_HUBS)
        .forEach(
            (hub, up) ->
                joined.addAll(Oracle.skyline(Oracle.sums(up, down.getOrDefault(hub, List.of())))));
    assertThat(joined)
        .containsAll(skyline)
        .allMatch(route -> skyline.stream().anyMatch(best -> Oracle.dominates(best, route)));
  }

  private static Map<Integer, List<long[]>> label(
      Index index, String id, LabelCursor.Direction direction) {
    Map<Integer, List<long[]>> climbed = new HashMap<>();
    Map<Integer, List<long[]>> hubs = new HashMap<>();
    try (LabelCursor cursor = index.labels(id, direction)) {
      for (int origin : cursor.origins()) {
        climbed.put(origin, new ArrayList<>(List.of(new long[2])));
        hubs.put(origin, new ArrayList<>(List.of(new long[2])));
      }
      while (cursor.next()) {
        List<long[]> set = new ArrayList<>();
        for (ByteBuffer bytes = cursor.entries().order(ByteOrder.LITTLE_ENDIAN);
            bytes.hasRemaining(); ) {
          set.add(new long[] {bytes.getInt(), bytes.getInt()});
        }
        List<long[]> sums =
            Oracle.skyline(Oracle.sums(climbed.getOrDefault(cursor.via(), List.of()), set));
        hubs.computeIfAbsent(cursor.hub(), hub -> new ArrayList<>()).addAll(sums);
        if (cursor.climbing()) {
          sums.forEach(
              sum ->
                  Oracle.addIfBetter(
                      climbed.computeIfAbsent(cursor.hub(), hub -> new ArrayList<>()), sum));
        }
      }
    }
    return hubs;
  }

  /** A crossing at vertex 0, with arms to the north, east, south and west. The east one bends. */
  private static Network.Builder crossing() {
    Network.Builder builder = Network.builder(COSTS).numberedVertices(5).coordinate(0, 60, 0);
    builder
        .coordinate(1, 60.001, 0)
        .coordinate(2, 60.002, 0.002)
        .coordinate(3, 59.999, 0)
        .coordinate(4, 60, -0.002);
    for (int edge = 0; edge < 4; edge++) {
      builder.road(
          edge, 0, edge, edge == 1 ? new double[] {60.00001, 0, 60, 0.002} : new double[0]);
      builder.arc(0, edge + 1, edge, 1, 0).reverseArc(edge + 1, 0, edge, 1, 0);
    }
    return builder;
  }

  @Test
  void aTurnIsDescribedByItsAngleItsRoadsAndItsSide() {
    Set<String> seen = new TreeSet<>();
    crossing()
        .turnCosts(
            turn -> {
              if (turn.fromEdge() == 2) {
                seen.add(
                    "%d>%d at %d of %d: %d %b %b"
                        .formatted(
                            turn.fromClass(),
                            turn.toClass(),
                            turn.vertex(),
                            turn.roads(),
                            Math.round(turn.angle()),
                            turn.crossesTraffic(false),
                            turn.crossesTraffic(true)));
              }
              return new long[] {1, 0};
            })
        .build();
    assertThat(seen)
        .containsExactly(
            "2>0 at 0 of 4: 0 false false",
            "2>1 at 0 of 4: 90 false true",
            "2>2 at 3 of 1: 180 true true",
            "2>3 at 0 of 4: -90 true false");
  }

  @Test
  void badTurnCostsAreRefusedWithTheirPlace() {
    assertThatThrownBy(() -> crossing().turnCosts(turn -> new long[1]).build())
        .hasMessage("the turn from edge 0 to edge 0 has 1 costs, not 2");
    assertThatThrownBy(() -> crossing().turnCosts(turn -> new long[] {0, -1}).build())
        .hasMessageContaining("\"toll\" -1, outside 0 to");
    assertThatThrownBy(() -> crossing().turnCosts(turn -> new long[] {Cost.MAX_SCALED, 0}).build())
        .hasMessageContaining("\"time\" 4294967295, outside 0 to 4294967294");
    assertThatThrownBy(() -> crossing().endsOnly(8)).hasMessage("arc 8 was not added");
  }

  @Test
  void aCostThatLeavesNoRoomForItsTurnIsRefusedAndChangesNothing() throws IOException {
    try (Index index =
        index(crossing().turnCosts(turn -> new long[] {5, 0}).build(), BuildOptions.defaults())) {
      IndexUpdate update = IndexUpdate.of(index);
      assertThatThrownBy(() -> update.edge(0).set("time", BigDecimal.valueOf(Cost.MAX_SCALED)))
          .hasMessageContaining("outside 0 to");
      update.write(folder.resolve("same.sky"), 1, Progress.SILENT);
      try (Index same = Index.open(folder.resolve("same.sky"))) {
        assertThat(same.info().buildId()).isEqualTo(index.info().buildId());
      }
    }
  }

  @Test
  void onlyJunctionsWhoseTurnsDifferAreSplit() {
    TurnCosts free =
        new TurnCosts() {
          @Override
          public long[] turn(Turn turn) {
            return new long[] {turn.fromEdge() == 0 && turn.toEdge() == 1 ? 5 : 0, 0};
          }

          @Override
          public long[] uTurn(Turn turn) {
            return new long[2];
          }
        };
    assertThat(crossing().turnCosts(free).build().vertexCount()).isEqualTo(6);
  }

  /**
   * A ring 1 to 4, a private short cut 1, 5, 3 through it, and a public street 6, 7 behind a gate.
   */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void privateRoadsServeEndsAndWhatLiesBehindThemButNoThroughTraffic(boolean withTurns)
      throws IOException {
    Network.Builder builder = Network.builder(COSTS).numberedVertices(9);
    int[][] edges = {
      {0, 1, 10},
      {1, 2, 10},
      {2, 3, 10},
      {3, 0, 10},
      {0, 4, 1},
      {4, 2, 1},
      {1, 5, 1},
      {5, 6, 1},
      {7, 0, 1},
      {2, 8, 1}
    };
    for (int edge = 0; edge < edges.length; edge++) {
      int[] row = edges[edge];
      builder.arc(row[0], row[1], edge, row[2], 0).reverseArc(row[1], row[0], edge, row[2], 0);
      if (edge >= 4 && edge <= 6) {
        builder.endsOnly(2 * edge).endsOnly(2 * edge + 1);
      }
    }
    if (withTurns) {
      builder.turnCosts(turn -> new long[2]);
    }
    try (Index index = index(builder.build(), BuildOptions.defaults())) {
      Router router = index.newRouter();
      assertThat(
              Stream.of("8 9", "8 5", "5 9", "8 7", "7 8", "7 5", "5 7")
                  .map(trip -> trip.split(" "))
                  .map(
                      trip ->
                          router
                              .route(Query.between(trip[0], trip[1]).build())
                              .routes()
                              .get(0)
                              .scaledCost(0)))
          .containsExactly(22L, 2L, 2L, 13L, 13L, 13L, 13L);
    }
  }
}
