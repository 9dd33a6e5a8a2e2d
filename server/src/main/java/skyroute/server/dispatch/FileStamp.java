package skyroute.server.dispatch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * What tells one state of a path from the next. It follows links, so they may be swapped too.
 *
 * @param key the identity of the file, such as its inode; null if the system gives none
 */
record FileStamp(@Nullable Object key, long size, Instant written) {
  private static final FileStamp MISSING = new FileStamp(null, -1, Instant.EPOCH);

  static FileStamp of(Path file) {
    try {
      BasicFileAttributes now = Files.readAttributes(file, BasicFileAttributes.class);
      return new FileStamp(now.fileKey(), now.size(), now.lastModifiedTime().toInstant());
    } catch (IOException e) {
      // Opening it will say why.
      return MISSING;
    }
  }

  boolean isMissing() {
    return equals(MISSING);
  }

  /** Whether the earlier file was written into, as by {@code cp}, and not replaced by another. */
  boolean isRewriteOf(FileStamp earlier) {
    return key != null && key.equals(earlier.key) && !equals(earlier);
  }
}
