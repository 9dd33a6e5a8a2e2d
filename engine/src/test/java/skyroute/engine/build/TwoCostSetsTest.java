package skyroute.engine.build;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import skyroute.engine.pareto.ParetoMerger;
import skyroute.engine.pareto.Vectors;
import skyroute.engine.pareto.WeightedSums;
import skyroute.engine.query.QueryBudget;

/** How a build skips most sums of large two-cost skylines, against trying every sum. */
class TwoCostSetsTest {
  private static final WeightedSums WEIGHTS = WeightedSums.forTradeOff(2, 1);

  @Test
  void anEntryHasAWitnessExactlyIfSomeSumDominatesIt() {
    WitnessSearch search = new WitnessSearch(QueryBudget.unlimited());
    int[] outcomes = new int[2];
    for (int seed = 0; seed < 300; seed++) {
      Random random = new Random(seed);
      long[] a = skyline(random, 40, 0);
      long[] b = skyline(random, 40, 0);
      List<long[]> sums = sums(a, b);
      // Entries on, just above and just below the sums' own skyline.
      long[] near = skyline(sums);
      Arrays.setAll(near, i -> Math.max(0, near[i] + random.nextInt(3) - 1));
      long[] set = skyline(sums(near, new long[2]));
      int[] asked =
          IntStream.range(0, set.length / 2)
              .filter(i -> random.nextInt(4) > 0)
              .map(i -> 2 * i)
              .toArray();
      boolean strictly = seed % 2 == 0;

      search.run(set, asked, asked.length, a, b, b.length, strictly);
      for (int i = 0; i < asked.length; i++) {
        long[] entry = Arrays.copyOfRange(set, asked[i], asked[i] + 2);
        long witness = search.witness(i);
        boolean found = witness != WitnessSearch.NONE;
        assertThat(found)
            .as("seed %d", seed)
            .isEqualTo(sums.stream().anyMatch(sum -> dominates(sum, entry, strictly)));
        if (found) {
          long[] sum = new long[2];
          Vectors.add(a, (int) (witness >>> Integer.SIZE), b, (int) witness, sum);
          assertThat(dominates(sum, entry, strictly)).isTrue();
        }
        outcomes[found ? 1 : 0]++;
      }
    }
    assertThat(Arrays.stream(outcomes).min().orElseThrow()).isGreaterThan(1000);
  }

  @Test
  void aSelectiveMergeReadsFewPiecesAndLosesNoRoute() {
    QueryBudget budget = QueryBudget.unlimited();
    ParetoMerger merger = ParetoMerger.of(2, budget);
    SelectiveMerge merge = new SelectiveMerge(merger, 2, WEIGHTS, budget);
    int[] read = {0};
    int pieceCount = 30;
    int seeds = 200;
    for (int seed = 0; seed < seeds; seed++) {
      Random random = new Random(seed);
      long[][] sets = new long[2 * pieceCount][];
      int most = 1 + seed % 16;
      Arrays.setAll(sets, i -> skyline(random, most, 3 * most));
      long[] own = skyline(random, 5, 10 * most);
      List<long[]> all = sums(own, new long[2]);
      IntStream.range(0, pieceCount).forEach(i -> all.addAll(sums(sets[2 * i], sets[2 * i + 1])));
      SelectiveMerge.Pieces pieces =
          new SelectiveMerge.Pieces() {
            @Override
            public void bound(int piece, long[] bounds) {
              long[] set = skyline(sums(sets[2 * piece], sets[2 * piece + 1]));
              WEIGHTS.bound(set, 0, set.length, bounds, 0);
            }

            @Override
            public void queue(int piece) {
              read[0]++;
              merger.add(sets[2 * piece], sets[2 * piece + 1]);
            }
          };

      merger.add(own, 0, own.length);
      assertThat(merge.finish(pieces, pieceCount, Integer.MAX_VALUE)).isTrue();
      assertThat(merger.copyOfResult()).as("seed %d", seed).isEqualTo(skyline(all));
    }
    assertThat(read[0]).isLessThan(seeds * pieceCount / 2);
  }

  private static boolean dominates(long[] a, long[] b, boolean strictly) {
    return a[0] <= b[0] && a[1] <= b[1] && !(strictly && Arrays.equals(a, b));
  }

  /** Small steps make many sums tie. */
  private static long[] skyline(Random random, int mostEntries, int mostOffset) {
    long[] set = new long[2 * (1 + random.nextInt(mostEntries))];
    long x = random.nextInt(1 + mostOffset);
    long y = random.nextInt(1 + mostOffset);
    for (int at = 0; at < set.length; at += 2) {
      set[at] = x += 1 + random.nextInt(1 + at / 4);
      set[set.length - 1 - at] = y += 1 + random.nextInt(1 + at / 4);
    }
    return set;
  }

  private static List<long[]> sums(long[] a, long[] b) {
    List<long[]> sums = new ArrayList<>();
    for (int i = 0; i < a.length; i += 2) {
      for (int j = 0; j < b.length; j += 2) {
        sums.add(new long[] {a[i] + b[j], a[i + 1] + b[j + 1]});
      }
    }
    return sums;
  }

  private static long[] skyline(List<long[]> vectors) {
    LongStream.Builder skyline = LongStream.builder();
    long least = Long.MAX_VALUE;
    Comparator<long[]> lexicographic = Arrays::compare;
    for (long[] vector : vectors.stream().sorted(lexicographic).toList()) {
      if (vector[1] < least) {
        least = vector[1];
        skyline.add(vector[0]).add(vector[1]);
      }
    }
    return skyline.build().toArray();
  }
}
