package skyroute.tools;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.util.Arrays;

/** A command line that ran in this process, with what it printed. */
public record Run(int status, String out, String err) {
  /** Runs {@code skyroute} with these arguments, which may be paths or numbers. */
  public static Run skyroute(Object... args) {
    return withInput("", args);
  }

  public static Run withInput(String input, Object... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status = execute(input, out, err, args);
    return new Run(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  /** Runs with the caller's streams, which another thread may watch while a server is up. */
  public static int execute(String input, OutputStream out, OutputStream err, Object... args) {
    String[] words = Arrays.stream(args).map(String::valueOf).toArray(String[]::new);
    return Main.run(words, new ByteArrayInputStream(input.getBytes(UTF_8)), out, err, false);
  }

  /** Checks that the command succeeded, and returns its standard output. */
  public String succeeded() {
    assertThat(status).as(err).isZero();
    return out;
  }

  /** Checks that the command refused its input with no stack trace, and returns the message. */
  public String refused() {
    assertThat(status).as(err).isEqualTo(2);
    assertThat(err).doesNotContain("\tat ", "Exception");
    String last = err.lines().reduce("", (first, second) -> second);
    assertThat(last).startsWith("skyroute: ");
    return last;
  }
}
