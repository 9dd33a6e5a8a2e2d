package skyroute.tools.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;

class ProgressBarTest {
  private long now;

  private String show(boolean terminal, int seconds) {
    StringWriter shown = new StringWriter();
    try (ProgressBar bar = new ProgressBar(new PrintWriter(shown), terminal, () -> now)) {
      for (int tenth = 0; tenth <= 10 * seconds; tenth++) {
        bar.report("labelling\033[2J", tenth, 10L * seconds);
        now += 100_000_000;
      }
    }
    return shown.toString();
  }

  @Test
  void aLogGetsNothingFromAShortBuildAndALineAMinuteFromALongOne() {
    assertThat(show(false, 7)).isEmpty();
    String hour = show(false, 3600);
    assertThat(hour).startsWith("8 s: labelling").doesNotContain("\r", "\033");
    assertThat(hour.lines()).hasSizeBetween(60, 75);
  }

  @Test
  void theTimeLeftFollowsTheStages() {
    StringWriter shown = new StringWriter();
    try (ProgressBar bar = new ProgressBar(new PrintWriter(shown), false, () -> now)) {
      now = 24_000_000_000L;
      bar.report("reading a.gr", 1, 2);
      now = 280_000_000_000L;
      bar.report("order", 1, 1);
      now = 920_000_000_000L;
      bar.report("access", 0, 1);
    }
    assertThat(shown.toString().lines())
        .containsExactly(
            "24 s: reading a.gr, 50%, about 16 min left",
            "280 s: order, 100%, about 12 min left", "920 s: access, 0%, about 80 s left");
  }

  @Test
  void aTerminalGetsOneLineThatIsRedrawnAndRemoved() {
    assertThat(show(true, 2))
        .contains("[############------------]  50%")
        .doesNotContain("\n", "\033[2J")
        .endsWith("\r\033[K");
  }
}
