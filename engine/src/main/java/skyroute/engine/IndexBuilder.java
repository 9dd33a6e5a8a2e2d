package skyroute.engine;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Path;
import skyroute.engine.build.Build;
import skyroute.engine.place.Places;
import skyroute.format.IndexWriter;

/** Writes index files. */
public final class IndexBuilder {
  private IndexBuilder() {}

  /** Indexes a network. A file already at {@code out} is replaced only by a complete new one. */
  public static IndexInfo build(Network network, BuildOptions options, Path out, Progress progress)
      throws IOException {
    return write(
        out,
        writer -> {
          Build build = new Build(network.costs(), options, writer, progress);
          Places.write(network, writer);
          build.run(network);
        });
  }

  /** Writes the sections of an index. */
  interface Sections {
    void write(IndexWriter writer) throws IOException;
  }

  static IndexInfo write(Path out, Sections sections) throws IOException {
    try (IndexWriter writer = new IndexWriter(out)) {
      sections.write(writer);
      writer.commit();
    } catch (IOException e) {
      String cause = e instanceof AccessDeniedException ? "permission denied" : e.getMessage();
      throw new IOException("cannot write " + out + ": " + cause, e);
    }
    try (Index index = Index.open(out)) {
      return index.info();
    }
  }
}
