package skyroute.engine.pareto;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import skyroute.engine.Oracle;
import skyroute.engine.query.QueryBudget;

class ParetoMergerTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 7})
  void findsTheSkylineOfAllSums(int costCount) {
    ParetoMerger merger = ParetoMerger.of(costCount, QueryBudget.unlimited());
    for (int seed = 0; seed < 100; seed++) {
      Random random = new Random(seed);
      int range = List.of(3, 50, 1 << 30).get(seed % 3);
      List<long[]> sums = new ArrayList<>();
      for (int piece = random.nextInt(4); piece > 0; piece--) {
        List<long[]> a = randomSkyline(random, costCount, range);
        List<long[]> b = randomSkyline(random, costCount, range);
        merger.add(Oracle.flat(a), Oracle.flat(b));
        sums.addAll(Oracle.sums(a, b));
      }
      merger.finish();
      assertThat(merger.copyOfResult())
          .as("seed %d", seed)
          .isEqualTo(Oracle.flat(Oracle.skyline(sums)));
    }
  }

  /** The first two costs are opposed, so that most vectors stay. */
  private static List<long[]> randomSkyline(Random random, int costCount, int range) {
    return Oracle.skyline(
        Stream.generate(
                () -> {
                  long[] vector = random.longs(costCount, 0, range).toArray();
                  vector[1 % costCount] = range - vector[0] + random.nextInt(1 + range / 10);
                  return vector;
                })
            .limit(random.nextInt(costCount == 2 ? 90 : 25))
            .toList());
  }
}
