package skyroute.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Indexes that an earlier build wrote must answer, and take updates, as a fresh build does. The
 * files in {@code frozen/VERSION} are never rewritten, and neither are the networks below. For a
 * new format version, {@link #main} writes a new folder.
 */
class FrozenIndexTest {
  private static final List<Integer> VERSIONS = List.of(1);
  private static final int SIDE = 7;
  private static final IndexInfo.Bounds VIEW = new IndexInfo.Bounds(49, 7, 51, 9);

  /** Together they have every section. Costs vary so widely that no two routes tie. */
  enum Sample {
    MAP(2, v -> "junction é" + v, BuildOptions.defaults().withLabels(BuildOptions.Labels.ALL)),
    SOME_LABELS(2, v -> "" + (v + 1), BuildOptions.defaults().withMaxSize(64_000)),
    CORE(3, v -> "" + (1000 - 7 * v), BuildOptions.defaults().withCells(3).withContourGroups(2)),
    ACYCLIC(1, v -> "" + (v + 1), BuildOptions.defaults());

    final int costCount;

    @SuppressWarnings("ImmutableEnumChecker")
    final IntFunction<String> id;

    @SuppressWarnings("ImmutableEnumChecker")
    final BuildOptions options;

    Sample(int costCount, IntFunction<String> id, BuildOptions options) {
      this.costCount = costCount;
      this.id = id;
      this.options = options;
    }

    String file() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-') + ".sky.gz";
    }

    Path build(Path file) throws IOException {
      Network.Builder network =
          Network.builder(TestGraph.NAMES.subList(0, costCount).stream().map(Cost::named).toList());
      for (int v = 0; v < SIDE * SIDE; v++) {
        network.vertex(id.apply(v));
        if (this == MAP) {
          network.coordinate(v, latitude(v), longitude(v));
        }
      }
      Random random = new Random(1);
      for (int v = 0, edge = 0; v < SIDE * SIDE; v++) {
        for (int other : new int[] {v % SIDE + 1 < SIDE ? v + 1 : -1, v + SIDE}) {
          if (other >= 0 && other < SIDE * SIDE) {
            addEdge(network, edge++, v, other, random);
          }
        }
      }
      if (this == MAP) {
        network.forbid(0, 4).terminal(17).attribution("Made up");
      }
      IndexBuilder.build(network.build(), options, file, Progress.SILENT);
      return file;
    }

    private void addEdge(Network.Builder network, int edge, int from, int to, Random random) {
      long[] costs =
          IntStream.range(0, costCount).mapToLong(c -> random.nextInt(1 << 20)).toArray();
      network.arc(from, to, edge, costs);
      if (this != ACYCLIC && edge % 9 != 8) {
        network.reverseArc(to, from, edge, costs);
      }
      if (this == MAP) {
        double[] bends = new double[edge % 5 == 0 ? 20 : 0];
        for (int i = 0; i < bends.length; i += 2) {
          double share = (i + 2) / 22.0;
          bends[i] = latitude(from) + share * (latitude(to) - latitude(from)) + 1e-5;
          bends[i + 1] = longitude(from) + share * (longitude(to) - longitude(from)) + 1e-5;
        }
        network.road(edge, 100 + edge / 2, edge % 6, bends);
      }
    }
  }

  private static double latitude(int vertex) {
    return 50 + 1e-3 * Math.floorDiv(vertex, SIDE);
  }

  private static double longitude(int vertex) {
    return 8 + 1e-3 * (vertex % SIDE);
  }

  @ParameterizedTest
  @EnumSource
  void answersAsAFreshBuildDoes(Sample sample, @TempDir Path folder) throws IOException {
    for (int version : VERSIONS) {
      Path file = folder.resolve(version + ".sky");
      String resource = "/frozen/" + version + "/" + sample.file();
      try (InputStream in = new GZIPInputStream(getClass().getResourceAsStream(resource))) {
        Files.copy(in, file);
      }
      try (Index frozen = Index.open(file);
          Index fresh = Index.open(sample.build(folder.resolve("fresh.sky")));
          Index frozenUpdated = updated(frozen, folder.resolve("frozen-updated.sky"));
          Index freshUpdated = updated(fresh, folder.resolve("fresh-updated.sky"))) {
        frozen.verify();
        assertThat(frozen.info().formatVersion()).isEqualTo(version);
        assertThat(frozen.info().costs()).isEqualTo(fresh.info().costs());
        assertThat(frozen.info().attribution()).isEqualTo(fresh.info().attribution());
        assertThat(frozen.roads(VIEW, 1000)).hasSameSizeAs(fresh.roads(VIEW, 1000));
        compare(sample, frozen, fresh);
        compare(sample, frozenUpdated, freshUpdated);
      }
    }
  }

  private static Index updated(Index index, Path out) throws IOException {
    IndexUpdate update = IndexUpdate.of(index);
    update.edge(30).setClosed(true);
    update.write(out, 1, Progress.SILENT);
    return Index.open(out);
  }

  private static void compare(Sample sample, Index frozen, Index fresh) {
    List<String> expected = answers(sample, fresh, Method.SEARCH);
    assertThat(expected).hasSizeGreaterThan(50);
    for (Method method : frozen.info().methods()) {
      assertThat(answers(sample, frozen, method)).as("%s", method).isEqualTo(expected);
    }
  }

  private static List<String> answers(Sample sample, Index index, Method method) {
    Router router = index.newRouter();
    Random random = new Random(2);
    List<String> answers = new ArrayList<>();
    for (int trip = 0; trip < 300; trip++) {
      Query query =
          Query.between(place(sample, random), place(sample, random))
              .method(method)
              .path(true)
              .steps(true)
              .build();
      for (Route route :
          (sample.costCount == 1 ? router.route(query) : router.skyline(query)).routes()) {
        RoutePath path = route.path();
        assertThat(route.steps().stream().mapToLong(step -> step.scaledCost(0)).sum())
            .isEqualTo(route.scaledCost(0));
        answers.add(
            Arrays.toString(Oracle.costs(route, sample.costCount))
                + path.vertices()
                + Arrays.toString(path.edges())
                + Arrays.toString(path.ways())
                + path.polyline()
                + route.length());
      }
    }
    return answers;
  }

  private static String place(Sample sample, Random random) {
    int vertex = random.nextInt(SIDE * SIDE);
    return sample == Sample.MAP && random.nextBoolean()
        ? "@" + (latitude(vertex) + 4e-4) + "," + (longitude(vertex) + 1e-4)
        : sample.id.apply(vertex);
  }

  /** Writes the samples in today's format to the folder that is the argument. */
  public static void main(String[] arguments) throws IOException {
    Path folder = Files.createDirectories(Path.of(arguments[0]));
    for (Sample sample : Sample.values()) {
      Path file = sample.build(folder.resolve("sample.sky"));
      try (OutputStream out =
          new GZIPOutputStream(Files.newOutputStream(folder.resolve(sample.file())))) {
        Files.copy(file, out);
      }
      Files.delete(file);
    }
  }
}
