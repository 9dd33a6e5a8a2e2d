package skyroute.tools.query;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.util.Objects;

/** Turns UTF-16, which Windows PowerShell writes, into UTF-8 as it arrives. */
final class Utf8Input extends InputStream {
  private final Reader text;
  private ByteBuffer pending = ByteBuffer.allocate(0);

  private Utf8Input(InputStream in, Charset charset) {
    text = new BufferedReader(new InputStreamReader(in, charset));
  }

  /** JSON starts with ASCII, so its first two bytes show UTF-16 even with no byte-order mark. */
  static BufferedInputStream of(BufferedInputStream in) throws IOException {
    in.mark(2);
    int first = in.read();
    int second = first < 0 ? -1 : in.read();
    in.reset();
    if ((first == 0xFF && second == 0xFE) || (first > 0 && second == 0)) {
      return new BufferedInputStream(new Utf8Input(in, UTF_16LE));
    } else if ((first == 0xFE && second == 0xFF) || (first == 0 && second > 0)) {
      return new BufferedInputStream(new Utf8Input(in, UTF_16BE));
    }
    return in;
  }

  @Override
  public int read() throws IOException {
    if (!pending.hasRemaining()) {
      int c = text.read();
      if (c < 0) {
        return -1;
      }
      int low = Character.isHighSurrogate((char) c) ? text.read() : -1;
      pending = UTF_8.encode(low < 0 ? Character.toString(c) : "" + (char) c + (char) low);
    }
    return Byte.toUnsignedInt(pending.get());
  }

  /** Waits only for the first byte, as a writer on a pipe may be waiting for an answer. */
  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    Objects.checkFromIndexSize(offset, length, bytes.length);
    int count = 0;
    while (count < length && (count == 0 || available() > 0)) {
      int next = read();
      if (next < 0) {
        return count == 0 ? -1 : count;
      }
      bytes[offset + count++] = (byte) next;
    }
    return count;
  }

  @Override
  public int available() throws IOException {
    return pending.hasRemaining() || text.ready() ? 1 : 0;
  }

  @Override
  public void close() throws IOException {
    text.close();
  }
}
