package skyroute.engine.score;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import skyroute.engine.Cost;
import skyroute.engine.SkyrouteException;

class ScorePropertiesTest {
  private static final List<Cost> COSTS = List.of(Cost.named("a"), new Cost("b", "", 3));
  private static final String[] ATOMS = {
    "a", "b", "a", "b", "0", "1", "2", "3", "0.1", "7.25", "(-1)", "1e90", "1e-90"
  };
  private static final String[] FORMS = {
    "(%s+%s)",
    "(%s-%s)",
    "(%s*%s)",
    "(%s/%s)",
    "(%s^%s)",
    "max(%s,%s)",
    "min(%s,%s)",
    "sqrt(%s)",
    "exp(%s)",
    "log1p(%s)"
  };

  private static String expression(Random random, int depth) {
    if (depth == 0 || random.nextInt(5) == 0) {
      return ATOMS[random.nextInt(ATOMS.length)];
    }
    String form = FORMS[random.nextInt(FORMS.length)];
    return form.formatted(expression(random, depth - 1), expression(random, depth - 1));
  }

  private static Score acceptedOrNull(String text) {
    try {
      return Score.parse(text, COSTS);
    } catch (SkyrouteException refused) {
      return null;
    }
  }

  private static long anySize(Random random) {
    return random.nextLong() >>> random.nextInt(2, 64);
  }

  @Test
  void acceptedScoresAreMonotone() {
    Random random = new Random(1);
    int accepted = 0;
    for (int trial = 0; trial < 10_000; trial++) {
      String text = expression(random, 4);
      Score score = acceptedOrNull(text);
      if (score == null) {
        continue;
      }
      accepted++;
      for (int point = 0; point < 20; point++) {
        long a = anySize(random);
        long b = anySize(random);
        double value = score.of(a, b);
        boolean sound =
            score.of(0, 0) <= value
                && value == score.of(new long[] {a, b})
                && value <= score.of(a + 1, b)
                && value <= score.of(a, b + 1)
                && value <= score.of(a + anySize(random), b + anySize(random))
                && value <= score.of(Long.MAX_VALUE, Long.MAX_VALUE);
        assertThat(sound).as("%s at %d, %d", text, a, b).isTrue();
      }
    }
    assertThat(accepted).isGreaterThan(3000);
  }

  @Test
  void aTangentIsNeverAboveTheScore() {
    Random random = new Random(4);
    int curved = 0;
    for (int trial = 0; trial < 20_000; trial++) {
      String text = expression(random, 3);
      Score score = acceptedOrNull(text);
      if (score == null) {
        continue;
      }
      long[] lowest = random.longs(2, 0, 50).toArray();
      double[] plane = new double[3];
      if (!score.tangent(above(lowest, random), lowest, plane)) {
        continue;
      }
      curved += score.anyWeights() == null ? 1 : 0;
      assertThat(Math.min(plane[0], plane[1])).as(text).isGreaterThan(-Double.MIN_VALUE);
      for (int point = 0; point < 10; point++) {
        long[] costs = above(lowest, random);
        assertThat(plane[0] * (double) costs[0] + plane[1] * (double) costs[1] + plane[2])
            .as("%s at %d, %d", text, costs[0], costs[1])
            .isLessThanOrEqualTo(score.of(costs));
      }
    }
    assertThat(curved).isGreaterThan(500);
  }

  private static long[] above(long[] lowest, Random random) {
    return LongStream.of(lowest)
        .map(cost -> cost + random.nextInt(1 << random.nextInt(14)))
        .toArray();
  }

  @Test
  void anyTextIsAScoreOrRefusedWithAPosition() {
    Random random = new Random(2);
    String symbols = "ab()+-*/^,.e019 \"`_\0é\ud83d\ude00%";
    for (int trial = 0; trial < 20_000; trial++) {
      StringBuilder text = new StringBuilder(expression(random, random.nextInt(3)));
      for (int edits = random.nextInt(1, 4); edits > 0; edits--) {
        int at = random.nextInt(text.length() + 1);
        char symbol = symbols.charAt(random.nextInt(symbols.length()));
        text.replace(at, at + random.nextInt(2), String.valueOf(symbol));
      }
      try {
        assertThat(Score.parse(text.toString(), COSTS).of(3, 4)).as("%s", text).isNotNaN();
      } catch (SkyrouteException refused) {
        assertThat(refused.getMessage()).contains(", position ").doesNotContain("\0");
      }
    }
  }

  @Test
  void weightsOrderRoutesAsTheScoreDoes() {
    Random random = new Random(3);
    for (int trial = 0; trial < 300; trial++) {
      String text =
          "a*0.%d/%d + b*%d00 - 0.7"
              .formatted(random.nextInt(10), random.nextInt(1, 8), random.nextInt(10));
      Score score = Score.parse(text, COSTS);
      long[] weights = score.weights();
      for (int pair = 0; pair < 50; pair++) {
        long[] p = random.longs(4, 0, 12).toArray();
        assertThat(Double.compare(score.of(p[0], p[1]), score.of(p[2], p[3])))
            .as(text)
            .isEqualTo(Long.signum(weights[0] * (p[0] - p[2]) + weights[1] * (p[1] - p[3])));
      }
    }
  }
}
