package skyroute.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import skyroute.engine.index.OpenIndex;
import skyroute.format.IndexFile;

class IndexUpdateTest {
  private Path file;

  @BeforeEach
  void nameTheFile(@TempDir Path dir) {
    file = dir.resolve("net.sky");
  }

  private void update(Consumer<IndexUpdate> changes) throws IOException {
    try (Index index = Index.open(file)) {
      IndexUpdate update = IndexUpdate.of(index);
      changes.accept(update);
      update.write(file, 2, Progress.SILENT);
    }
  }

  @Test
  void repeatedUpdatesAgreeWithBruteForceOnTheChangedGraph() throws IOException {
    BuildOptions usual = BuildOptions.defaults();
    List<BuildOptions> depths =
        List.of(usual, usual.withLabels(BuildOptions.Labels.NONE), usual.withCells(3));
    for (int seed = 0; seed < 30; seed++) {
      Random random = new Random(seed);
      TestGraph graph = TestGraph.random(random, 4 + random.nextInt(40), 1 + random.nextInt(3));
      graph.index(file, depths.get(seed % depths.size())).close();
      BitSet closed = new BitSet();
      for (int round = 0; round < 3; round++) {
        update(update -> changeSome(update, graph, closed, random));
        check(graph, closed, random, "seed " + seed + ", round " + round);
      }
    }
  }

  private static void changeSome(
      IndexUpdate update, TestGraph graph, BitSet closed, Random random) {
    closed.stream().limit(1).forEach(edge -> update.edge(edge).setClosed(false));
    closed.clear(Math.max(0, closed.nextSetBit(0)));
    for (int changes = 1 + random.nextInt(8); changes > 0; changes--) {
      int edge = random.nextInt(graph.arcs.size());
      if (random.nextInt(3) == 0) {
        closed.set(edge);
        update.edge(edge).setClosed(true);
      } else {
        int cost = random.nextInt(graph.costCount);
        long value = random.nextInt(2 * (int) graph.arcs.get(edge)[2 + cost] + 3);
        graph.arcs.get(edge)[2 + cost] = value;
        update.edge(edge).set(TestGraph.name(cost), BigDecimal.valueOf(value));
      }
    }
  }

  private void check(TestGraph graph, BitSet closed, Random random, String which) {
    // A closed arc becomes a loop, which no route takes, so that the others keep their edges.
    TestGraph open = new TestGraph(graph.vertexCount, graph.costCount);
    graph.arcs.forEach(arc -> open.arcs.add(arc.clone()));
    closed.stream().mapToObj(open.arcs::get).forEach(arc -> arc[1] = arc[0]);
    try (Index index = Index.open(file)) {
      Router router = index.newRouter();
      for (int source : random.ints(3, 0, graph.vertexCount).toArray()) {
        List<List<long[]>> expected = Oracle.skylines(open, source);
        for (int target = 0; target < graph.vertexCount; target++) {
          for (Method method : index.info().methods()) {
            if (method == Method.IBAS && graph.costCount > 1) {
              continue;
            }
            Query.Builder query = Query.between("" + (source + 1), "" + (target + 1));
            query.method(method).path(true);
            Answer answer =
                graph.costCount == 1 ? router.route(query.build()) : router.skyline(query.build());
            assertThat(Oracle.costs(answer, graph.costCount))
                .as("%s, %s", which, method)
                .containsExactlyElementsOf(expected.get(target));
            for (Route route : answer.routes()) {
              Oracle.checkPath(open, source, target, route);
            }
          }
        }
      }
    }
  }

  /** Way 7 runs 1-2-3 in 10 s and 30 s, and way 8 joins 4 to 2, with no turn from it towards 1. */
  private void buildMap() throws IOException {
    Network.Builder map = Network.builder(List.of(new Cost("time", "s", 1))).numberedVertices(4);
    int[][] roads = {{0, 1, 7, 100}, {1, 2, 7, 300}, {3, 1, 8, 50}};
    for (int vertex = 0; vertex < 4; vertex++) {
      map.coordinate(vertex, vertex / 1000.0, vertex % 2 / 1000.0);
    }
    for (int edge = 0; edge < roads.length; edge++) {
      int[] road = roads[edge];
      map.road(edge, road[2], 3);
      map.arc(road[0], road[1], edge, road[3]).reverseArc(road[1], road[0], edge, road[3]);
    }
    IndexBuilder.build(map.forbid(4, 1).build(), BuildOptions.defaults(), file, Progress.SILENT);
  }

  private long tenths(int from, int to) {
    try (Index index = Index.open(file)) {
      Answer answer = index.newRouter().route(Query.between("" + from, "" + to).build());
      return answer.routes().isEmpty() ? -1 : answer.routes().get(0).scaledCost(0);
    }
  }

  @Test
  void aWaysEdgesShareItsTotalAlsoBehindATurnRestriction() throws IOException {
    buildMap();
    update(update -> update.way(7).direction(true).set("time", new BigDecimal("100.1")));
    assertThat(List.of(tenths(1, 2), tenths(1, 3), tenths(4, 3), tenths(3, 1)))
        .containsExactly(250L, 1001L, 50 + 751L, 400L);
    update(update -> update.way(7).multiply("time", new BigDecimal("0.5")));
    assertThat(List.of(tenths(2, 3), tenths(3, 1))).containsExactly(376L, 200L);
    update(update -> update.way(7).multiply("time", new BigDecimal("1e-2147483647")));
    assertThat(tenths(1, 3)).isZero();
  }

  @Test
  void oneDirectionClosesAndOpensAgain() throws IOException {
    buildMap();
    update(update -> update.between("2", "3").setClosed(true));
    assertThat(List.of(tenths(1, 3), tenths(4, 3), tenths(3, 1))).containsExactly(-1L, -1L, 400L);
    update(update -> update.between("3", "2").bothDirections().setClosed(false));
    assertThat(tenths(4, 3)).isEqualTo(350);
  }

  @Test
  void anUpdateMadeForTrafficDoesNotWriteDamageAsSound() throws IOException {
    buildMap();
    byte[] bytes = Files.readAllBytes(file);
    try (IndexFile intact = IndexFile.open(file, OpenIndex.SECTIONS)) {
      intact.sections().stream()
          .filter(section -> section.name().equals("points"))
          .forEach(section -> bytes[(int) section.offset()] ^= 1);
    }
    Files.write(file, bytes);
    try (Index index = Index.open(file)) {
      IndexUpdate update = IndexUpdate.forTraffic(index);
      assertThatThrownBy(() -> update.write(file, 1, Progress.SILENT))
          .hasMessageContaining("damaged: section points");
    }
  }

  @Test
  void whatCannotBeDoneIsRefused() throws IOException {
    buildMap();
    try (Index index = Index.open(file)) {
      IndexUpdate update = IndexUpdate.of(index);
      IndexUpdate.Selection edge = update.edge(0);
      assertThatThrownBy(() -> update.edge(3)).hasMessageContaining("0 to 2");
      assertThatThrownBy(() -> update.way(9)).hasMessageContaining("way 9");
      assertThatThrownBy(() -> update.between("1", "3")).hasMessageContaining("no edge runs");
      assertThatThrownBy(() -> edge.and(update.way(8))).hasMessageContaining("the same edge");
      assertThatThrownBy(() -> edge.set("tiem", BigDecimal.ONE)).hasMessageContaining("time");
      for (String value : List.of("-1", "0.25", "1e999999999", "1e-999999999")) {
        assertThatThrownBy(() -> edge.set("time", new BigDecimal(value)))
            .isInstanceOf(SkyrouteException.class);
      }
    }
    byte[] bytes = Files.readAllBytes(file);
    bytes[bytes.length - 1] ^= 1;
    Files.write(file, bytes);
    assertThatThrownBy(() -> update(update -> {})).hasMessageContaining("damaged");
  }
}
