package skyroute.engine;

import java.io.IOException;
import java.nio.file.Path;

/** Writes index files. */
public final class IndexBuilder {
  private IndexBuilder() {}

  /** Indexes a network. A file already at {@code out} is replaced only by a complete new one. */
  @SuppressWarnings("DoNotCallSuggester")
  public static IndexInfo build(Network network, BuildOptions options, Path out, Progress progress)
      throws IOException {
    throw new UnsupportedOperationException(out.toString());
  }
}
