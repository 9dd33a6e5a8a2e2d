package skyroute.server.http;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;

/**
 * Compresses one body, part by part, on the thread that made it. Netty's compressor would run on
 * the network thread, where a large matrix would hold up the routes of other connections.
 */
final class Gzip {
  /** A shorter body fits one packet anyway. */
  static final int LEAST_BYTES = 1024;

  private static final int BUFFER_BYTES = 16 << 10;
  private static final Pattern ACCEPTED =
      Pattern.compile(
          "(?:^|,)\\s*+gzip\\s*+(;\\s*+q=0(?:\\.0*+)?+\\s*+(?:,|$))?+", Pattern.CASE_INSENSITIVE);

  private final ByteArrayOutputStream compressed = new ByteArrayOutputStream();
  private final GZIPOutputStream stream;

  Gzip() {
    try {
      stream =
          new GZIPOutputStream(compressed, BUFFER_BYTES, true) {
            {
              def.setLevel(Deflater.BEST_SPEED);
            }
          };
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Whether an Accept-Encoding header lists gzip, with a weight above 0. */
  static boolean isAccepted(@Nullable String header) {
    if (header == null) {
      return false;
    }
    Matcher gzip = ACCEPTED.matcher(header);
    return gzip.find() && gzip.group(1) == null;
  }

  /** The bytes from which a client can restore this part, without waiting for the next. */
  byte[] compress(byte[] part, boolean isLast) {
    try {
      stream.write(part);
      if (isLast) {
        stream.close();
      } else {
        stream.flush();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    byte[] bytes = compressed.toByteArray();
    compressed.reset();
    return bytes;
  }
}
