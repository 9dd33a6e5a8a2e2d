package skyroute.engine.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static skyroute.engine.linear.Fronts.NO_POLL;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import skyroute.engine.Oracle;

class ThinningTest {
  @Test
  void spreadsEvenlyWhateverTheUnits() {
    List<long[]> line =
        IntStream.rangeClosed(0, 100).mapToObj(i -> new long[] {i, 1000L * (100 - i)}).toList();
    long[] vectors = Oracle.flat(line);
    assertThat(Thinning.spread(vectors, 101, 2, Fronts.all(2), 5, NO_POLL))
        .containsExactly(0, 25, 50, 75, 100);
    assertThat(Thinning.spread(vectors, 101, 2, new int[] {1, 0}, 1, NO_POLL)).containsExactly(100);
    assertThat(Thinning.spread(vectors, 3, 2, Fronts.all(2), 5, NO_POLL)).containsExactly(0, 1, 2);
  }

  @Test
  void aSpreadHoldsTheBestOfEachCostThatFits() {
    for (int seed = 0; seed < 100; seed++) {
      int k = 2 + seed % 4;
      int most = 1 + seed % 9;
      List<long[]> front = Fronts.random(new Random(seed), 60, k, 500, 20);
      int[] kept =
          Thinning.spread(Oracle.flat(front), front.size(), k, Fronts.all(k), most, NO_POLL);
      assertThat(kept).hasSize(most).isSorted().doesNotHaveDuplicates();
      for (int cost : Fronts.all(Math.min(k, most))) {
        assertThat(IntStream.of(kept).mapToLong(i -> front.get(i)[cost]).min())
            .isEqualTo(front.stream().mapToLong(point -> point[cost]).min());
      }
    }
  }

  private static boolean dominates(List<long[]> front, int[] kept, int[] dims, int percent) {
    return front.stream()
        .allMatch(
            point ->
                IntStream.of(kept)
                    .mapToObj(front::get)
                    .anyMatch(
                        match ->
                            IntStream.of(dims)
                                .allMatch(d -> 100 * match[d] <= (100 + percent) * point[d])));
  }

  @Test
  void aCoverMatchesEveryVector() {
    for (int seed = 0; seed < 200; seed++) {
      int k = 1 + seed % 5;
      int percent = seed % 7 * 5;
      int[] dims = seed % 3 == 0 && k > 2 ? new int[] {2, 1} : Fronts.all(k);
      List<long[]> front = Fronts.random(new Random(seed), 80, k, 300, 30);
      int[] kept =
          Thinning.cover(Oracle.flat(front), front.size(), k, dims, percent / 100.0, NO_POLL);
      assertThat(kept).isSorted().doesNotHaveDuplicates();
      assertThat(dominates(front, kept, dims, percent)).as("seed %d", seed).isTrue();
    }
  }

  @Test
  void aCoverOfTwoCostsIsASmallestOne() {
    int[] dims = Fronts.all(2);
    for (int seed = 0; seed < 30; seed++) {
      List<long[]> front = Fronts.random(new Random(seed), 9, 2, 100_000, 5000);
      int size = Thinning.cover(Oracle.flat(front), front.size(), 2, dims, 0.37, NO_POLL).length;
      for (int set = 0; set < 1 << front.size(); set++) {
        int chosen = set;
        int[] subset =
            IntStream.range(0, front.size()).filter(i -> (chosen >> i & 1) > 0).toArray();
        assertThat(subset.length < size && dominates(front, subset, dims, 37)).isFalse();
      }
    }
  }

  @Test
  void aCoverOfADenseFrontIsSmall() {
    List<long[]> front = Fronts.random(new Random(1), 1500, 3, 10_000, 0);
    front.forEach(point -> IntStream.range(0, 3).forEach(d -> point[d] += 100_000));
    assertThat(Thinning.cover(Oracle.flat(front), front.size(), 3, Fronts.all(3), 0.01, NO_POLL))
        .hasSizeLessThan(30);
  }

  @Test
  void roundingNeverWidensTheMatch() {
    long base = 1_000_000_000_000_000_000L;
    long over = base + base / 10 + 1;
    long[] vectors = {base, over, over, base};
    assertThat(Thinning.cover(vectors, 2, 2, Fronts.all(2), 0.1, NO_POLL)).containsExactly(0, 1);
  }
}
