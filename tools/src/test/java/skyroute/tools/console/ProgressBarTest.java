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
  void aLogGetsNothingFromAShortBuildAndLittleFromALongOne() {
    assertThat(show(false, 9)).isEmpty();
    String hour = show(false, 3600);
    assertThat(hour).startsWith("10 s: labelling").doesNotContain("\r", "\033");
    assertThat(hour.lines()).hasSizeBetween(5, 20);
  }

  @Test
  void aTerminalGetsOneLineThatIsRedrawnAndRemoved() {
    assertThat(show(true, 2))
        .contains("[############------------]  50%")
        .doesNotContain("\n", "\033[2J")
        .endsWith("\r\033[K");
  }
}
