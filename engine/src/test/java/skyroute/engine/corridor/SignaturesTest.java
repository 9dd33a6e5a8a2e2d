package skyroute.engine.corridor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import skyroute.engine.pareto.Vectors;
import skyroute.engine.query.QueryBudget;

class SignaturesTest {
  private static final int COUNT = 200;

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 5, 8, 17})
  void letsEveryDominatingVectorThroughAndFewOthers(int width) {
    Random random = new Random(width);
    long[] scales = IntStream.range(0, width).mapToLong(i -> 1L << random.nextInt(40)).toArray();
    long[] rows = new long[COUNT * width];
    for (int at = 0; at < rows.length; at++) {
      // The second half is signed later, and reaches past the first half's range on both sides.
      int value = at < rows.length / 2 ? 2 + random.nextInt(16) : random.nextInt(20);
      rows[at] = value * scales[at % width] + random.nextInt(2);
    }
    Signatures signatures = new Signatures(QueryBudget.unlimited());
    signatures.cover(rows, COUNT / 2, width, 0, width);
    for (int i = COUNT / 2; i < COUNT; i++) {
      signatures.set(i, signatures.of(rows, i * width));
    }
    int needless = 0;
    for (int i = 0; i < COUNT; i++) {
      long signature = signatures.of(rows, i * width);
      for (int other = 0; other < COUNT; other++) {
        boolean passes = signatures.lastBelow(signature, other + 1) == other;
        if (Vectors.dominates(rows, other * width, rows, i * width, width)) {
          assertThat(passes).as("%d over %d", other, i).isTrue();
        } else if (passes) {
          needless++;
        }
      }
    }
    assertThat(needless).isLessThan(COUNT * COUNT / 10);
  }
}
