package skyroute.engine.build;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import skyroute.engine.Answer;
import skyroute.engine.BuildOptions;
import skyroute.engine.Index;
import skyroute.engine.Method;
import skyroute.engine.Oracle;
import skyroute.engine.Query;
import skyroute.engine.TestGraph;

/** Whatever ends labelling early, the index says why and still answers exactly. */
class LabelStopsTest {
  @TempDir Path folder;

  @Test
  void aTotalAbove32BitsEndsLabelling() {
    TestGraph line = TestGraph.line(7, 2_000_000_000, 1);
    try (Index index = stoppedBy(line, "a total above 32 bits")) {
      assertThat(skyline(index, 7)).containsExactly(new long[] {12_000_000_000L, 6});
    }
  }

  /** All routes of one length trade their costs one for one, so no join can skip a sum. */
  @Test
  void tooMuchWorkEndsLabelling() {
    int most = 400;
    TestGraph line = new TestGraph(15, 2);
    for (int vertex = 0; vertex < 14; vertex++) {
      for (int time = 0; time <= most; time++) {
        line.arc(vertex, vertex + 1, time, most - time);
        line.arc(vertex + 1, vertex, time, most - time);
      }
    }
    try (Index index = stoppedBy(line, "would take too long")) {
      int total = 3 * most;
      assertThat(skyline(index, 4))
          .containsExactlyElementsOf(
              IntStream.rangeClosed(0, total).mapToObj(t -> new long[] {t, total - t}).toList());
    }
  }

  /** Shortcuts span a quarter of the line and fit 32 bits; labels below the top span more. */
  @Test
  void routesFallBackToWeightedLabelsWhereFewVerticesHaveOne() {
    int length = 40_000;
    TestGraph line = TestGraph.line(length, 330_000, 1);
    try (Index index = stoppedBy(line, "Weighted labels of")) {
      Query query = Query.between("1", "" + length).build();
      Answer route = index.newRouter().route(query);
      Answer skyline = index.newRouter().skyline(query);
      assertThat(route.method()).isEqualTo(Method.PARTITION);
      assertThat(skyline.method()).isEqualTo(Method.LABELS);
      for (Answer answer : List.of(route, skyline)) {
        assertThat(Oracle.costs(answer, 2))
            .containsExactly(new long[] {330_000L * (length - 1), length - 1});
      }
    }
  }

  private Index stoppedBy(TestGraph graph, String reason) {
    Index index = graph.index(folder.resolve("net.sky"), BuildOptions.defaults());
    assertThat(index.info().notes().toString()).contains(reason);
    assertThat(index.info().labelledVertices()).isBetween(1, graph.vertexCount - 1);
    return index;
  }

  private static List<long[]> skyline(Index index, int target) {
    Query query = Query.between("1", "" + target).method(Method.LABELS).build();
    return Oracle.costs(index.newRouter().skyline(query), 2);
  }
}
