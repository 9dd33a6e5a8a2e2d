package skyroute.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static skyroute.engine.FrozenSample.SIDE;
import static skyroute.engine.FrozenSample.latitude;
import static skyroute.engine.FrozenSample.longitude;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import skyroute.engine.index.OpenIndex;

/** Indexes that an earlier build wrote must answer, and take updates, as a fresh build does. */
class FrozenIndexTest {
  private static final List<Integer> VERSIONS = List.of(1, 2);
  private static final IndexInfo.Bounds VIEW = new IndexInfo.Bounds(49, 7, 51, 9);

  @ParameterizedTest
  @EnumSource
  void answersAsAFreshBuildDoes(FrozenSample sample, @TempDir Path folder) throws IOException {
    for (int version : versionsOf(sample)) {
      try (Index frozen = Index.open(sample.unpack(version, folder));
          Index fresh = Index.open(sample.build(folder.resolve("fresh.sky")));
          Index frozenUpdated = updated(frozen, folder.resolve("frozen-updated.sky"));
          Index freshUpdated = updated(fresh, folder.resolve("fresh-updated.sky"))) {
        frozen.verify();
        assertThat(frozen.info().formatVersion()).isEqualTo(version);
        assertThat(frozen.info().costs()).isEqualTo(fresh.info().costs());
        assertThat(frozen.info().attribution()).isEqualTo(fresh.info().attribution());
        assertThat(frozen.roads(VIEW, 1000)).hasSameSizeAs(fresh.roads(VIEW, 1000));
        assertThat(frozen.features(VIEW)).isEqualTo(fresh.features(VIEW));
        assertThat(frozenUpdated.features(VIEW)).isEqualTo(fresh.features(VIEW));
        compare(sample, frozen, fresh);
        compare(sample, frozenUpdated, freshUpdated);
      }
    }
  }

  @Test
  void theSamplesHaveEverySectionAndTodaysVersion(@TempDir Path folder) throws IOException {
    Set<String> sections = new HashSet<>();
    for (FrozenSample sample : FrozenSample.values()) {
      for (int version : versionsOf(sample)) {
        try (Index frozen = Index.open(sample.unpack(version, folder))) {
          sections.addAll(frozen.info().sectionBytes().keySet());
        }
      }
    }
    assertThat(sections).containsAll(OpenIndex.SECTIONS);
    try (Index fresh = Index.open(FrozenSample.ACYCLIC.build(folder.resolve("fresh.sky")))) {
      assertThat(VERSIONS).endsWith(fresh.info().formatVersion());
    }
  }

  private static List<Integer> versionsOf(FrozenSample sample) {
    return VERSIONS.stream().filter(version -> version >= sample.since).toList();
  }

  private static Index updated(Index index, Path out) throws IOException {
    IndexUpdate update = IndexUpdate.of(index);
    update.edge(30).setClosed(true);
    update.write(out, 1, Progress.SILENT);
    return Index.open(out);
  }

  private static void compare(FrozenSample sample, Index frozen, Index fresh) {
    List<String> expected = answers(sample, fresh, Method.SEARCH);
    assertThat(expected).hasSizeGreaterThan(40);
    for (Method method : frozen.info().methods()) {
      assertThat(answers(sample, frozen, method)).as("%s", method).isEqualTo(expected);
    }
  }

  private static List<String> answers(FrozenSample sample, Index index, Method method) {
    Router router = index.newRouter();
    Random random = new Random(2);
    List<String> answers = new ArrayList<>();
    for (int trip = 0; trip < 100; trip++) {
      Query.Builder query =
          Query.between(place(sample, random), place(sample, random))
              .method(method)
              .path(true)
              .steps(true)
              .annotations(sample == FrozenSample.STREETS);
      List<Route> routes = new ArrayList<>();
      if (sample.costCount > 1) {
        routes.addAll(router.skyline(query.build()).routes());
        query.minimize("time + 3*" + index.info().costs().get(1).name());
      }
      routes.addAll(router.route(query.build()).routes());
      for (Route route : routes) {
        RoutePath path = route.path();
        assertThat(route.steps().stream().mapToLong(step -> step.scaledCost(0)).sum())
            .isEqualTo(route.scaledCost(0));
        answers.add(
            Arrays.toString(Oracle.costs(route, sample.costCount))
                + path.vertices()
                + Arrays.toString(path.edges())
                + Arrays.toString(path.ways())
                + path.polyline()
                + Arrays.toString(path.heights())
                + Arrays.toString(path.nodes())
                + (sample == FrozenSample.STREETS ? maneuvers(route) : "")
                + route.length());
      }
    }
    return answers;
  }

  private static List<String> maneuvers(Route route) {
    return route.steps().stream().map(step -> step.type() + " " + step.street()).toList();
  }

  private static String place(FrozenSample sample, Random random) {
    int vertex = random.nextInt(SIDE * SIDE);
    return sample.hasCoordinates() && random.nextBoolean()
        ? "@" + (latitude(vertex) + 4e-4) + "," + (longitude(vertex) + 1e-4)
        : sample.id.apply(vertex);
  }
}
