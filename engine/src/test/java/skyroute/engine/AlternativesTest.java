package skyroute.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AlternativesTest {
  @TempDir Path folder;

  private static boolean differs(Route later, Route earlier, double most) {
    List<Integer> other = Arrays.stream(earlier.path().edges()).boxed().toList();
    int[] edges = later.path().edges();
    long shared = Arrays.stream(edges).filter(other::contains).count();
    return (double) shared / edges.length <= most;
  }

  @Test
  void routesDifferTheBestIsFirstAndThreeAreFoundWheneverThereAreThree() {
    int beyondGreedy = 0;
    for (int seed = 0; seed < 6; seed++) {
      Random random = new Random(seed);
      TestGraph graph = TestGraph.grid(random, 7, 2, true, false);
      try (Index index = graph.index(folder.resolve(seed + ".sky"), BuildOptions.defaults())) {
        Router router = index.newRouter();
        for (int trip = 0; trip < 40; trip++) {
          Method method = index.info().methods().get(trip % index.info().methods().size());
          Query.Builder query =
              Query.between("" + random.nextInt(1, 15), "" + random.nextInt(30, 50))
                  .method(method)
                  .path(true);
          List<Route> all = router.skyline(query.build()).routes();
          double most = 0.125 * random.nextInt(5);
          List<Route> greedy = new ArrayList<>();
          for (Route route : all) {
            if (greedy.stream().allMatch(earlier -> differs(route, earlier, most))) {
              greedy.add(route);
            }
          }
          Answer answer = router.skyline(query.maxOverlap(most).build());
          assertThat(Oracle.costs(answer, 2))
              .containsExactlyElementsOf(
                  greedy.stream().map(route -> Oracle.costs(route, 2)).toList());
          assertThat(answer.thinnedFrom()).isEqualTo(greedy.size() < all.size() ? all.size() : 0);

          List<Route> three = router.skyline(query.maxRoutes(3).build()).routes();
          assertThat(three).hasSize(hasThree(all, most) ? 3 : Math.min(2, greedy.size()));
          assertThat(hasThree(three, most)).isEqualTo(three.size() == 3);
          assertThat(three.get(0).path().edges()).isEqualTo(all.get(0).path().edges());
          beyondGreedy += three.size() > greedy.size() ? 1 : 0;
        }
      }
    }
    assertThat(beyondGreedy).isPositive();
  }

  private static boolean hasThree(List<Route> all, double most) {
    List<Route> others =
        all.stream().skip(1).filter(route -> differs(route, all.get(0), most)).toList();
    return IntStream.range(0, others.size())
        .anyMatch(
            third ->
                others.subList(0, third).stream()
                    .anyMatch(second -> differs(others.get(third), second, most)));
  }

  /**
   * Two routes share a road that is 300 long by its cost and 8 by its shape, and part for 100 or 2.
   */
  private Index fork(String firstCost) {
    Network.Builder builder = Network.builder(List.of(Cost.named(firstCost), Cost.named("toll")));
    builder.numberedVertices(3).coordinate(0, 0, 0).coordinate(1, 0, 0.008).coordinate(2, 0, 0.01);
    builder.arc(0, 1, 0, 300, 0).arc(1, 2, 1, 99, 1).arc(1, 2, 2, 100, 0);
    return TestIndex.of(
        builder.build(), BuildOptions.defaults(), folder.resolve(firstCost + ".sky"));
  }

  private static int count(Index index, String from, double most) {
    return index
        .newRouter()
        .skyline(Query.between(from, "3").maxOverlap(most).build())
        .routes()
        .size();
  }

  @Test
  void lengthIsTheDistanceOrElseTheShapeAndOnlyWhatIsDrivenCounts() {
    try (Index byCost = fork("distance");
        Index byShape = fork("time")) {
      assertThat(count(byCost, "1", 0.74)).isEqualTo(1);
      assertThat(count(byCost, "1", 0.75)).isEqualTo(2);
      assertThat(count(byShape, "1", 0.79)).isEqualTo(1);
      assertThat(count(byShape, "1", 0.81)).isEqualTo(2);
      assertThat(count(byShape, "@0,0.006", 0.49)).isEqualTo(1);
      assertThat(count(byShape, "@0,0.006", 0.51)).isEqualTo(2);
      assertThatThrownBy(() -> count(byCost, "1", 1.1)).hasMessageContaining("0 to 1");
      assertThatThrownBy(
              () -> byCost.newRouter().route(Query.between("1", "3").maxOverlap(0).build()))
          .hasMessageContaining("only to a skyline");
    }
  }
}
