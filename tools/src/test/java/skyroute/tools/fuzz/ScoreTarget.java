package skyroute.tools.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import skyroute.engine.Cost;
import skyroute.engine.SkyrouteException;
import skyroute.engine.score.Score;

/** The input is a score. One that is accepted must be monotone, and never NaN. */
final class ScoreTarget implements Target {
  private static final List<Cost> COSTS =
      List.of(Cost.named("a"), new Cost("b", "", 3), new Cost("c d", "s", 9));
  private static final long[] RISING = {0, 1, 2, 1000, 1001, 1L << 32, 1L << 53, Long.MAX_VALUE};

  @Override
  public List<byte[]> seeds() {
    return Stream.of(
            "a",
            "a^2 + b^2",
            "0.25*a + b/3 - 1e-3",
            "max(a, 2*b, `c d`) * min(a, 60)",
            "sqrt(a) + exp(b/1000) + log1p(\"c d\")",
            "2^(a/9) + (b + 1.5)^0.5 - -3")
        .map(text -> text.getBytes(UTF_8))
        .toList();
  }

  @Override
  public boolean accepts(byte[] input) {
    Score score;
    try {
      score = Score.parse(new String(input, UTF_8), COSTS);
    } catch (SkyrouteException e) {
      assertThat(e.getMessage()).hasLineCount(1);
      return false;
    }
    for (int cost = 0; cost < COSTS.size(); cost++) {
      for (long others : RISING) {
        checkRises(score, new long[] {others, others, others}, cost);
      }
    }
    return true;
  }

  private static void checkRises(Score score, long[] costs, int cost) {
    double before = Double.NEGATIVE_INFINITY;
    for (long value : RISING) {
      costs[cost] = value;
      double now = score.of(costs);
      if (Double.isNaN(now) || now < before) {
        throw new AssertionError(score + " goes from " + before + " to " + now);
      }
      before = now;
    }
  }
}
