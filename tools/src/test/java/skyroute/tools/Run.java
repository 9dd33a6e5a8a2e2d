package skyroute.tools;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** A command line that ran in this process, with what it printed. */
public record Run(int status, String out, String err) {
  /** Runs {@code skyroute} with these arguments, which may be paths, numbers or arrays of them. */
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
    String[] words =
        Stream.of(args)
            .flatMap(arg -> arg instanceof Object[] several ? Stream.of(several) : Stream.of(arg))
            .map(String::valueOf)
            .toArray(String[]::new);
    return Main.run(words, new ByteArrayInputStream(input.getBytes(UTF_8)), out, err, false);
  }

  /** Builds an index from the text of two tables, which are written beside it, and returns it. */
  public static Path buildIndex(Path index, String edges, String nodes) throws IOException {
    Path edgeFile = Files.writeString(index.resolveSibling("edges.csv"), edges);
    Path nodeFile = Files.writeString(index.resolveSibling("nodes.csv"), nodes);
    skyroute("build", "--out", index, edgeFile, "--nodes", nodeFile).succeeded();
    return index;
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
