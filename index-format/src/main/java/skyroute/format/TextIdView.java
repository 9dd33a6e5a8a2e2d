package skyroute.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Vertex ids that are text. It is thread-safe.
 *
 * <pre>
 *   id-starts  u64 for each vertex, and one more: where its id starts in id-text
 *   id-text    the ids in UTF-8, end to end, each of at most 1,024 bytes
 *   id-map     the file of a Chronicle Map 2026.1, from those bytes to the vertex as an Integer
 * </pre>
 */
public final class TextIdView {
  public static final int MAX_ID_BYTES = 1024;

  private static final String STARTS = "id-starts";
  private static final String TEXT = "id-text";
  private static final String MAP = "id-map";
  public static final List<String> SECTIONS = List.of(STARTS, TEXT, MAP);

  private static final int COPY_BYTES = 1 << 16;

  private final IndexFile file;
  private final Region starts;
  private final Region text;

  private TextIdView(IndexFile file) {
    this.file = file;
    starts = file.section(STARTS);
    text = file.section(TEXT);
  }

  public static @Nullable TextIdView find(IndexFile file) {
    return file.find(STARTS) == null ? null : new TextIdView(file);
  }

  public static void write(IndexWriter writer, List<String> ids, Path map) throws IOException {
    writer.section(
        STARTS,
        out -> {
          long start = 0;
          for (String id : ids) {
            out.putLong(start);
            start += id.getBytes(UTF_8).length;
          }
          out.putLong(start);
        });
    writer.section(
        TEXT,
        out -> {
          for (String id : ids) {
            out.putBytes(ByteBuffer.wrap(id.getBytes(UTF_8)));
          }
        });
    writer.section(
        MAP,
        out -> {
          try (FileChannel in = FileChannel.open(map)) {
            for (ByteBuffer run = ByteBuffer.allocate(COPY_BYTES); in.read(run.clear()) >= 0; ) {
              out.putBytes(run.flip());
            }
          }
        });
  }

  /** The bytes in a vertex's id. */
  public int length(int vertex) {
    long length = starts.longAt(vertex + 1L) - starts.longAt(vertex);
    return (int) Objects.checkIndex(length, MAX_ID_BYTES + 1L);
  }

  public void copyId(int vertex, byte[] target, int at) {
    long start = starts.longAt(vertex);
    for (int i = length(vertex) - 1; i >= 0; i--) {
      target[at + i] = text.byteAt(start + i);
    }
  }

  /** Checks the map, which Chronicle would trust blindly, and writes it into an empty file. */
  public void copyMap(Path target) throws IOException {
    Region map = file.verified(MAP);
    try (FileChannel out = FileChannel.open(target, StandardOpenOption.WRITE)) {
      for (long at = 0; at < map.length(); ) {
        at += out.write(map.bytes(at, (int) Math.min(Mapping.MAX_RUN, map.length() - at)));
      }
    }
  }
}
