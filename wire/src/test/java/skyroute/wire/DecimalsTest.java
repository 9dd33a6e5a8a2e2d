package skyroute.wire;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class DecimalsTest {
  @Test
  void extremeLimitsAreClamped() {
    assertThat(Decimals.limit("t", "1e999999999")).isEqualByComparingTo("1e30");
    assertThat(Decimals.limit("t", "1e-999999999")).isEqualByComparingTo("1e-30");
    assertThat(Decimals.limit("t", "0e999999999")).isZero();
    assertThat(Decimals.limit("t", Double.POSITIVE_INFINITY)).isEqualByComparingTo("1e30");
  }

  @Test
  void decimalsOfFifteenDigitsSurviveADouble() {
    Random random = new Random(1);
    for (int i = 0; i < 20_000; i++) {
      long digits = random.nextLong((long) Math.pow(10, 1 + random.nextInt(15)));
      BigDecimal exact = BigDecimal.valueOf(digits, random.nextInt(10));
      assertThat(Decimals.of(Decimals.toDouble(exact))).isEqualByComparingTo(exact);
    }
    assertThat(Decimals.toDouble(new BigDecimal("0.29999999999999999999"))).isLessThan(0.3);
    assertThat(List.of(Decimals.text(120), Decimals.text(0.3))).containsExactly("120", "0.3");
  }
}
