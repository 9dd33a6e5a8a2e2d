package skyroute.server.dispatch;

import static skyroute.engine.SkyrouteException.invalid;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;

/**
 * Takes each new version of a file that another program writes. One that was renamed into place is
 * whole. One that is written in place may not be, so it must rest first, and end its last line.
 */
final class TrafficFile {
  static final long REST_NANOS = TimeUnit.MILLISECONDS.toNanos(50);

  /** The last good version and a new one are held at once, beside the queries' 60% of the heap. */
  private static final long MAX_BYTES = Math.min(1 << 30, Runtime.getRuntime().maxMemory() / 8);

  @SuppressWarnings("ArrayRecordComponent")
  record Version(byte[] content, Instant written) {}

  private final Path file;
  private final LongSupplier clock;
  private @Nullable FileStamp seen;
  private long seenSince;
  private boolean inPlace;
  private boolean taken;

  TrafficFile(Path file, LongSupplier nanoTime) {
    this.file = file;
    clock = nanoTime;
  }

  /** The file if it is new and ready, else null. It fails once for a version that is of no use. */
  @Nullable Version poll() {
    FileStamp now = FileStamp.of(file);
    if (!now.equals(seen)) {
      // A rename leaves no moment without a file.
      inPlace = seen != null && (now.isRewriteOf(seen) || now.isMissing() || seen.isMissing());
      seen = now;
      seenSince = clock.getAsLong();
      taken = false;
    }
    if (taken || (inPlace && clock.getAsLong() - seenSince < REST_NANOS)) {
      return null;
    }
    taken = true;
    byte[] content = read(now);
    if (!FileStamp.of(file).equals(now)) {
      return null;
    }
    if (inPlace && !hasEnd(content)) {
      throw invalid(
          file
              + " looks half written, as it does not end in a line break; write each table beside"
              + " it and rename");
    }
    return new Version(content, now.written());
  }

  private byte[] read(FileStamp stamp) {
    if (!Files.isRegularFile(file)) {
      throw invalid(file + (stamp.isMissing() ? " does not exist" : " is not a regular file"));
    }
    if (stamp.size() > MAX_BYTES) {
      throw invalid(
          "%s has %,d bytes, and this heap allows a table of %,d; gzip it, or raise -Xmx"
              .formatted(file, stamp.size(), MAX_BYTES));
    }
    try {
      return Files.readAllBytes(file);
    } catch (IOException e) {
      String cause = e instanceof AccessDeniedException ? "permission denied" : e.getMessage();
      throw invalid("cannot read " + file + ": " + cause);
    }
  }

  /** A gzip file counts as ended, since reading it checks that. */
  private static boolean hasEnd(byte[] content) {
    int length = content.length;
    if (length < 2) {
      return length == 1 && content[0] == '\n';
    }
    int magic = Byte.toUnsignedInt(content[0]) | Byte.toUnsignedInt(content[1]) << Byte.SIZE;
    // In little-endian UTF-16 a zero follows the line break.
    byte last = content[content[length - 1] == 0 ? length - 2 : length - 1];
    return magic == GZIPInputStream.GZIP_MAGIC || last == '\n' || last == '\r';
  }
}
