package skyroute.tools;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static skyroute.tools.Run.skyroute;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.NoSuchFileException;
import org.junit.jupiter.api.Test;
import skyroute.engine.SkyrouteException;
import skyroute.engine.SkyrouteException.Code;

class MainTest {
  @Test
  void printsItsVersion() {
    assertThat(skyroute("--version").succeeded()).matches("skyroute \\d+\\.\\d+\\.\\d+\\S*\\R");
  }

  @Test
  void noCommandIsBadUsage() {
    Run run = skyroute();
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("Usage: skyroute", "completion");
    assertThat(skyroute("--help").succeeded()).isEqualTo(run.err());
  }

  @Test
  void aMisspeltCommandGetsASuggestion() {
    assertThat(skyroute("completoin").refused()).contains("did you mean completion?");
  }

  @Test
  void failuresHaveTheirStatusAndRemedy() {
    assertThat(Failure.of(new SkyrouteException(Code.DATA_LOSS, "damaged")))
        .isEqualTo(new Failure(2, "damaged"));
    assertThat(Failure.of(new SkyrouteException(Code.RESOURCE_EXHAUSTED, "big")).status())
        .isEqualTo(3);
    assertThat(Failure.of(new NoSuchFileException("a.csv")))
        .isEqualTo(new Failure(2, "a.csv: no such file or folder"));
    assertThat(Failure.of(new IllegalStateException(new OutOfMemoryError())).message())
        .contains("JAVA_OPTS=-Xmx");
  }

  @Test
  void resultsThatCannotBeWrittenAreAFailure() {
    OutputStream full =
        new OutputStream() {
          @Override
          public void write(int b) throws IOException {
            throw new IOException("No space left on device");
          }
        };
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    assertThat(Run.execute("", full, err, "--version")).isEqualTo(3);
    assertThat(err.toString(UTF_8)).contains("No space left on device");
  }
}
