package skyroute.engine;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;

/** Builds the index that a test queries. */
public final class TestIndex {
  private TestIndex() {}

  /** Writes the file and opens it. The caller closes it. */
  public static Index of(Network network, BuildOptions options, Path file) {
    try {
      IndexBuilder.build(network, options, file, Progress.SILENT);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return Index.open(file);
  }
}
