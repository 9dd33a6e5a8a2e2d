package skyroute.engine;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Path;
import java.util.Objects;
import skyroute.engine.build.Build;
import skyroute.engine.index.MemoryAccess;
import skyroute.format.IndexWriter;

/** Writes index files. */
public final class IndexBuilder {
  private IndexBuilder() {}

  /** Indexes a network. A file already at {@code out} is replaced only by a complete new one. */
  public static IndexInfo build(Network network, BuildOptions options, Path out, Progress progress)
      throws IOException {
    return write(out, writer -> new Build(network.costs(), options, writer, progress).run(network));
  }

  /** Writes the sections of an index. */
  interface Sections {
    void write(IndexWriter writer) throws IOException;
  }

  static IndexInfo write(Path out, Sections sections) throws IOException {
    MemoryAccess.require();
    try (IndexWriter writer = new IndexWriter(out)) {
      sections.write(writer);
      writer.commit();
    } catch (UncheckedIOException e) {
      throw cannotWrite(out, Objects.requireNonNull(e.getCause()));
    } catch (IOException e) {
      throw cannotWrite(out, e);
    }
    try (Index index = Index.open(out)) {
      return index.info();
    }
  }

  private static IOException cannotWrite(Path out, IOException e) {
    String cause = e instanceof AccessDeniedException ? "permission denied" : e.getMessage();
    return new IOException("cannot write " + out + ": " + cause, e);
  }
}
