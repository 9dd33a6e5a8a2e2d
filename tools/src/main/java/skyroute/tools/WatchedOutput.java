package skyroute.tools;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/** Keeps the failure that a PrintWriter swallows, so that lost results never exit with 0. */
final class WatchedOutput extends FilterOutputStream {
  private @Nullable IOException failure;

  WatchedOutput(OutputStream out) {
    super(out);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    try {
      out.write(bytes, offset, length);
    } catch (IOException e) {
      failure = e;
      throw e;
    }
  }

  /** Throws if a write failed, unless the reader, such as {@code head}, had seen enough. */
  void rethrow() throws IOException {
    if (failure != null && !"Broken pipe".equals(failure.getMessage())) {
      throw new IOException("cannot write the results: " + failure.getMessage(), failure);
    }
  }
}
