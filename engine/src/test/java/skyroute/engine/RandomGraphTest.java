package skyroute.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every method but ibas, at every depth of index, against the oracle. A failure names its seed. */
class RandomGraphTest {
  private static final int SEEDS = Integer.getInteger("skyroute.seeds", 24);
  private static final BuildOptions DEFAULTS = BuildOptions.defaults().withThreads(1);

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5})
  void smallGraphs(int costCount) {
    for (int seed = 0; seed < (costCount == 2 ? 2 : 1) * SEEDS; seed++) {
      Random random = new Random(1000L * seed + costCount);
      TestGraph graph =
          TestGraph.random(random, 2 + random.nextInt(costCount < 4 ? 70 : 30), costCount);
      checkAllDepths(graph, random, "seed " + seed);
    }
  }

  @Test
  void gridsWithLargeSkylines() {
    for (int seed = 0; seed < SEEDS / 4; seed++) {
      Random random = new Random(seed);
      int costCount = seed % 3 == 2 ? 3 : 2;
      boolean opposed = seed % 3 == 1;
      TestGraph graph =
          TestGraph.grid(random, seed % 3 == 0 ? 18 : 8, costCount, opposed, seed % 2 == 0);
      checkAllDepths(graph, random, "seed " + seed);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void graphsWithNoSmallSeparators(int costCount) {
    Random random = new Random(costCount);
    TestGraph graph = new TestGraph(700, costCount);
    for (int i = 0; i < 9000; i++) {
      int tail = random.nextInt(i % 10 == 0 ? 700 : 500);
      graph.arc(
          tail, random.nextInt(i % 10 == 1 ? 700 : 500), random.longs(costCount, 0, 30).toArray());
    }
    try (Index index = graph.index(folder.resolve("dense.sky"), DEFAULTS)) {
      assertThat(index.info().notes().toString()).contains("no small separators");
      check(graph, index, random, "dense");
    }
  }

  private void checkAllDepths(TestGraph graph, Random random, String name) {
    Path file = folder.resolve("random.sky");
    Map<String, Long> sections;
    try (Index index = graph.index(file, DEFAULTS.withLabels(BuildOptions.Labels.ALL))) {
      assertThat(index.info().labelledVertices()).isEqualTo(graph.vertexCount);
      sections = index.info().sectionBytes();
      check(graph, index, random, name + ", all labels");
    }
    long labels = sections.get("labels.records");
    long shortcuts = sections.get("shortcuts.entries") + sections.get("shortcuts.origins");
    long rest = 8192 + sections.values().stream().mapToLong(b -> (b + 63) & -64).sum() - labels;
    for (BuildOptions options :
        List.of(
            DEFAULTS.withMaxSize(rest + (long) (labels * random.nextDouble())),
            DEFAULTS.withMaxSize(rest + (long) (labels * random.nextDouble() / 4)),
            DEFAULTS.withMaxSize(rest - (long) (2 * shortcuts * random.nextDouble()) % rest),
            DEFAULTS.withLabels(BuildOptions.Labels.NONE),
            DEFAULTS.withCells(2 + random.nextInt(8)).withContourGroups(1 + random.nextInt(4)))) {
      try (Index index = graph.index(file, options)) {
        check(graph, index, random, name + ", " + index.info().notes());
      }
    }
  }

  private static void check(TestGraph graph, Index index, Random random, String name) {
    QueryTrial.check(graph, index, index.newRouter(), random, name);
  }
}
