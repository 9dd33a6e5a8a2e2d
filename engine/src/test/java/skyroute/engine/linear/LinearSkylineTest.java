package skyroute.engine.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static skyroute.engine.linear.Fronts.NO_POLL;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import skyroute.engine.Oracle;

class LinearSkylineTest {
  private static int[] select(List<long[]> points) {
    int k = points.get(0).length;
    return LinearSkyline.select(Oracle.flat(points), points.size(), k, Fronts.all(k), NO_POLL);
  }

  private static int[] bruteForce(List<long[]> points) {
    return IntStream.range(0, points.size())
        .filter(i -> Fronts.supported(points, points.get(i)))
        .toArray();
  }

  @Test
  void aRouteOnASegmentStaysAndOneAboveItGoes() {
    long[] routes = {10, 10, 15, 5, 16, 6, 20, 0};
    assertThat(LinearSkyline.select(routes, 4, 2, Fronts.all(2), NO_POLL)).containsExactly(0, 1, 3);
    assertThat(LinearSkyline.select(routes, 0, 2, Fronts.all(2), NO_POLL)).isEmpty();
  }

  @Test
  void comparesOnlyTheGivenCosts() {
    long[] routes = {1, 9, 0, 5, 2, 9, 0, 4, 3, 5, 5, 3, 4, 0, 9, 2, 5, 0, 10, 1};
    assertThat(LinearSkyline.select(routes, 5, 4, new int[] {2, 1}, NO_POLL)).containsExactly(0, 3);
    assertThat(LinearSkyline.select(routes, 5, 4, new int[] {1}, NO_POLL)).containsExactly(3);
    assertThat(LinearSkyline.select(routes, 5, 4, new int[] {3, 1, 2}, NO_POLL))
        .containsExactly(1, 3, 4);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4})
  void agreesWithBruteForceOnFrontsFullOfTies(int k) {
    for (int seed = 0; seed < 120 / (k - 1); seed++) {
      List<long[]> points = Fronts.random(new Random(seed), 40 - 6 * k, k, 8 + seed, seed % 5);
      assertThat(select(points)).as("seed %d", seed).isEqualTo(bruteForce(points));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void seesOneUnitInHugeCosts(int k) {
    for (int seed = 0; seed < 60; seed++) {
      Random random = new Random(seed);
      List<long[]> points = Fronts.random(random, 16, k, 15, 0);
      points.forEach(point -> Arrays.setAll(point, d -> (point[d] << 58) + random.nextInt(2)));
      assertThat(select(points)).as("seed %d", seed).isEqualTo(bruteForce(points));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 6, 16})
  void keepsAWholeFacetAndNothingBehindIt(int k) {
    int sum = 1_000_000;
    List<long[]> points = new ArrayList<>(Fronts.random(new Random(k), 300, k, sum, 1));
    points.removeIf(point -> Arrays.stream(point).anyMatch(cost -> cost == 0));
    for (int axis = 0; axis < k; axis++) {
      long[] corner = new long[k];
      corner[axis] = sum;
      points.add(corner);
    }
    List<long[]> front = Oracle.skyline(points);
    int[] onFacet =
        IntStream.range(0, front.size())
            .filter(i -> Arrays.stream(front.get(i)).sum() == sum)
            .toArray();
    assertThat(select(front)).isEqualTo(onFacet);
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 5, 9})
  void floatingPointSettlesMostPointsAndAgreesWithIntegers(int k) {
    List<long[]> front = Fronts.random(new Random(k), 200, k, 10_000, 20_000);
    CostPoints points = new CostPoints(Oracle.flat(front), front.size(), k, Fronts.all(k));
    NormalizedSums sums = new NormalizedSums(points);
    RoundedSimplex rounded = new RoundedSimplex(sums);
    ExactSimplex exact = new ExactSimplex(points, sums);
    int settled = 0;
    for (int point = 0; point < points.count; point++) {
      RoundedSimplex.Verdict verdict = rounded.judge(point);
      if (verdict != RoundedSimplex.Verdict.TOO_CLOSE) {
        settled++;
        assertThat(Arrays.binarySearch(exact.nearestFacet(point, NO_POLL), point) >= 0)
            .isEqualTo(verdict == RoundedSimplex.Verdict.SUPPORTED);
      }
    }
    assertThat(settled).isGreaterThan(points.count * 9 / 10);
  }

  @Test
  void aHullIsTheSameWhateverTheOrderOfInsertion() {
    for (int seed = 0; seed < 200; seed++) {
      Random random = new Random(seed);
      List<long[]> points = new ArrayList<>();
      Hull hull = new Hull();
      for (int i = 0; i < 25; i++) {
        long x = random.nextInt(13);
        long y = (12 - x) * (12 - x) / 6 + random.nextInt(5);
        points.add(new long[] {x, y});
        hull.add(x, y, i);
      }
      List<long[]> front = Oracle.skyline(points);
      assertThat(IntStream.range(0, hull.size()).mapToObj(i -> points.get(hull.tag(i))))
          .as("seed %d", seed)
          .containsExactlyElementsOf(IntStream.of(bruteForce(front)).mapToObj(front::get).toList());
    }
  }

  @Test
  void thePollCanEndIt() {
    List<long[]> points = Fronts.random(new Random(1), 50, 3, 1000, 50);
    Runnable cancel =
        () -> {
          throw new CancellationException();
        };
    assertThatThrownBy(
            () ->
                LinearSkyline.select(Oracle.flat(points), points.size(), 3, Fronts.all(3), cancel))
        .isInstanceOf(CancellationException.class);
  }
}
