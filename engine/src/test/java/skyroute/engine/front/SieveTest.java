package skyroute.engine.front;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import skyroute.engine.Oracle;
import skyroute.engine.query.Effort;

class SieveTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 7})
  void findsTheSkylineOfAllSums(int width) {
    Sieve sieve = Sieve.of(width, Effort.unlimited());
    for (int seed = 0; seed < 100; seed++) {
      Random random = new Random(seed);
      int range = List.of(3, 50, 1 << 30).get(seed % 3);
      List<long[]> sums = new ArrayList<>();
      for (int piece = random.nextInt(4); piece > 0; piece--) {
        List<long[]> a = randomSkyline(random, width, range);
        List<long[]> b = randomSkyline(random, width, range);
        sieve.add(flat(a), flat(b));
        for (long[] x : a) {
          b.forEach(y -> sums.add(IntStream.range(0, width).mapToLong(c -> x[c] + y[c]).toArray()));
        }
      }
      sieve.finish();
      assertThat(sieve.copyOfResult()).as("seed %d", seed).isEqualTo(flat(skyline(sums.stream())));
    }
  }

  /** The first two costs are opposed, so that most vectors stay. */
  private static List<long[]> randomSkyline(Random random, int width, int range) {
    return skyline(
        Stream.generate(
                () -> {
                  long[] vector = random.longs(width, 0, range).toArray();
                  vector[1 % width] = range - vector[0] + random.nextInt(1 + range / 10);
                  return vector;
                })
            .limit(random.nextInt(width == 2 ? 90 : 25)));
  }

  private static List<long[]> skyline(Stream<long[]> vectors) {
    List<long[]> kept = new ArrayList<>();
    for (long[] vector : vectors.sorted(Arrays::compare).toList()) {
      if (kept.stream().noneMatch(other -> Oracle.covers(other, vector))) {
        kept.add(vector);
      }
    }
    return kept;
  }

  private static long[] flat(List<long[]> vectors) {
    return vectors.stream().flatMapToLong(Arrays::stream).toArray();
  }
}
