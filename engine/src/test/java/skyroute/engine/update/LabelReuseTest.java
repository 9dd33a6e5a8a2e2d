package skyroute.engine.update;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import skyroute.engine.BuildOptions;
import skyroute.engine.Index;
import skyroute.engine.Progress;
import skyroute.engine.TestGraph;
import skyroute.engine.index.OpenIndex;
import skyroute.format.IndexWriter;

class LabelReuseTest {
  @TempDir Path folder;

  /** One change reaches few labels, so most are reused. None of them may be stale. */
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3})
  void oneChangeReusesLabelsAndGivesTheBytesOfAFreshBuild(int seed) throws IOException {
    Path file = folder.resolve("net.sky");
    Path fresh = folder.resolve("fresh.sky");
    Random random = new Random(seed);
    TestGraph graph = TestGraph.grid(random, 9, 2 + seed / 3, false, seed % 2 == 0);
    BuildOptions options = BuildOptions.defaults().withMaxSize(seed == 1 ? 130_000 : 10_000_000);
    graph.index(file, options).close();
    int reused = 0;
    int labelled = 0;
    for (int round = 0; round < 20; round++) {
      int edge = random.nextInt(graph.arcs.size());
      graph.arcs.get(edge)[2] = random.nextInt(150);
      reused += setTime(file, edge, graph.arcs.get(edge)[2]);
      try (Index index = graph.index(fresh, options)) {
        labelled += index.info().labelledVertices();
      }
      assertThat(file).as("round %d", round).hasSameBinaryContentAs(fresh);
    }
    assertThat(reused).isBetween(labelled / 10, labelled - 1);
  }

  private static int setTime(Path file, int edge, long time) throws IOException {
    OpenIndex index = OpenIndex.open(file);
    try (IndexWriter writer = new IndexWriter(file)) {
      ArcSelector selector = new ArcSelector(index);
      ArcChanges changes = new ArcChanges(index, selector);
      changes.set(selector.edge(edge), "time", BigDecimal.valueOf(time), false);
      int reused = changes.write(writer, 2, Progress.SILENT);
      writer.commit();
      return reused;
    } finally {
      index.readers.ownerLeaves();
    }
  }
}
