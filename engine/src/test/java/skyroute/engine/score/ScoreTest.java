package skyroute.engine.score;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import skyroute.engine.Cost;
import skyroute.engine.SkyrouteException;

class ScoreTest {
  private static final List<Cost> COSTS = List.of(Cost.named("time"), new Cost("toll", "", 1));

  private static Score parse(String text) {
    return Score.parse(text, COSTS);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          time                            | 9
          toll                            | 2.5
          3*time + toll - 1               | 28.5
          time/4/2                        | 1.125
          time - -1                       | 10
          time^2 + toll^2                 | 87.25
          time * toll * 2 + 1             | 46
          max(1.5*toll, time, 4)          | 9
          min(time, toll) / 2             | 1.25
          max(0, time - 5)^2              | 16
          (time - 11)^3                   | -8
          sqrt(time) + time^.5            | 6
          log1p(exp(toll) - 1)            | 2.5
          2^time                          | 512
          (time + 1)^(2*toll)             | 100000
          time * 2^3^2                    | 4608
          time + -2^2                     | 5
          time * 10^-1 + 1e1 + 2.5E-1     | 11.15
          time * max(1, 2) * min(3, 4)    | 54
          time * sqrt(4) + 0 * exp(toll)  | 18
          1e-30*time + toll               | 2.5
          """)
  void evaluatesInTheUsersUnits(String text, double expected) {
    assertThat(parse(text).of(9, 25)).isCloseTo(expected, withinPercentage(1e-12));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          time - toll        | 6  | only a constant can be subtracted
          -time              | 1  | only a constant can be subtracted or negated
          1/time             | 2  | only a constant can be a divisor
          time/(2-2)         | 5  | divides by zero
          time / -2          | 6  | factor is negative
          (time-5)^2         | 9  | the base can be negative
          (time-5)*toll      | 9  | the left factor can be negative
          toll*(time-5)      | 5  | the right factor can be negative
          time^-1            | 5  | the exponent is negative
          0.5^time           | 4  | base must be at least 1
          (time+1)^(toll-1)  | 9  | the exponent can be negative
          sqrt(time-1)       | 1  | sqrt can be negative
          log1p(time-1)      | 1  | log1p can be -1
          time + (-8)^0.5    | 12 | no fractional power
          exp(time+1000)     | 1  | out of range
          time*1e101         | 6  | out of range
          time*1e99999999999 | 6  | out of range
          time*9^9^9         | 7  | out of range
          2*tiem             | 3  | unknown cost "tiem"; the costs are "time", "toll"
          abs(time)          | 1  | the functions are max, min, sqrt, exp, log1p
          sqrt(time, toll)   | 10 | sqrt takes one argument
          (time              | 6  | expected ")" but found the end
          time toll          | 6  | expected an operator
          time +             | 7  | expected a cost's name
          time + `toll       | 8  | no closing `
          ''                 | 1  | expected a cost's name
          """)
  void refusesWithPositionAndReason(String text, int position, String reason) {
    assertThatThrownBy(() -> parse(text))
        .isInstanceOf(SkyrouteException.class)
        .hasMessageContaining("position " + position + ":")
        .hasMessageContaining(reason);
  }

  @Test
  void equalLinearScoresAreEqualDoubles() {
    Score score = parse("0.1*time + toll");
    assertThat(score.of(1, 2)).isEqualTo(0.3).isEqualTo(score.of(3, 0));
    Score thirds = parse("time/3 + toll*10/7");
    long large = (1L << 60) + 12_345;
    assertThat(thirds.of(large + 3 * 99, large)).isEqualTo(thirds.of(large, large + 7 * 99));
    assertThat(thirds.of(large, large)).isCloseTo(large * (10.0 / 21), withinPercentage(1e-12));
  }

  @Test
  void overflowIsInfiniteAndNeverNaN() {
    assertThat(parse("exp(time)").of(1000, 0)).isInfinite();
    assertThat(parse("exp(time) * toll").of(1000, 0)).isZero();
    assertThat(parse("(1 + toll)^exp(time)").of(1000, 0)).isOne();
  }

  @ParameterizedTest
  @CsvSource({
    "time, 0",
    "2*toll - 7, 1",
    "toll + 0*time, 1",
    "sqrt(toll) + toll^2, 1",
    "time + toll, -1",
    "'max(5, time)', -1",
    "time^0, -1",
    "1^time, -1"
  })
  void findsTheSoleCost(String text, int cost) {
    assertThat(parse(text).soleCost()).isEqualTo(cost);
  }

  @Test
  void weighsTheScaledCosts() {
    assertThat(parse("3*time + toll + 8").weights()).containsExactly(30, 1);
    assertThat(parse("(time/3 + 5*toll) * 4").weights()).containsExactly(2, 3);
    assertThat(parse("toll").weights()).containsExactly(0, 1);
    assertThat(parse("7").weights()).containsExactly(0, 0);
    assertThat(parse("1e6*time + toll").weights()).isNull();
    assertThat(parse("time * toll").weights()).isNull();
  }

  @Test
  void readsOddNames() {
    List<Cost> costs = List.of(Cost.named("CO2 (g)"), Cost.named("a\"b"), Cost.named("max"));
    long[] route = {1, 10, 100};
    assertThat(Score.parse("CO2 (g)", costs).soleCost()).isZero();
    assertThat(Score.parse("`CO2 (g)` + \"a\"\"b\" + max(max, 1)", costs).of(route)).isEqualTo(111);
    assertThatThrownBy(() -> Score.parse("2 * a\"b", costs)).hasMessageContaining("double quotes");
    assertThatThrownBy(() -> Score.parse("2 * CO2 (g)", costs))
        .hasMessageContaining("double quotes");
  }

  @Test
  void ignoresTheSecondValueWithOneCost() {
    assertThat(Score.parse("2*höhe", List.of(Cost.named("höhe"))).of(4, 99)).isEqualTo(8);
  }

  @Test
  void capsLengthAndDepth() {
    assertThat(parse("(".repeat(32) + "time" + ")".repeat(32)).of(4, 0)).isEqualTo(4);
    assertThatThrownBy(() -> parse("(".repeat(33) + "time" + ")".repeat(33)))
        .hasMessageContaining("more than 32 deep");
    assertThat(parse("time" + "+1".repeat(498)).of(2, 0)).isEqualTo(500);
    assertThatThrownBy(() -> parse("time" + "+1".repeat(499)))
        .hasMessageContaining("1002 characters; the most is 1000");
  }
}
