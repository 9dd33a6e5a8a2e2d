package skyroute.format;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.WritableByteChannel;
import java.security.MessageDigest;
import java.util.zip.CRC32C;
import org.agrona.BufferUtil;
import org.agrona.UnsafeApi;

/** Appends little-endian values to the section that an {@link IndexWriter} has open. */
public final class SectionWriter {
  private final ByteBuffer buffer =
      ByteBuffer.allocateDirect(1 << 16).order(ByteOrder.LITTLE_ENDIAN);
  private final CRC32C crc = new CRC32C();
  private final WritableByteChannel channel;
  private final MessageDigest digest;
  private long flushed;

  SectionWriter(WritableByteChannel channel, MessageDigest digest) {
    this.channel = channel;
    this.digest = digest;
  }

  /** The bytes written to this section so far. */
  public long position() {
    return flushed + buffer.position();
  }

  public void putInt(int value) throws IOException {
    room(Integer.BYTES).putInt(value);
  }

  public void putLong(long value) throws IOException {
    room(Long.BYTES).putLong(value);
  }

  public void putInts(int[] values) throws IOException {
    for (int at = 0; at < values.length; ) {
      int run = Math.min(room(Integer.BYTES).remaining() / Integer.BYTES, values.length - at);
      buffer.asIntBuffer().put(values, at, run);
      buffer.position(buffer.position() + run * Integer.BYTES);
      at += run;
    }
  }

  public void putInts(IntView values) throws IOException {
    long bytes = (long) values.length() * Integer.BYTES;
    for (long at = 0; at < bytes; ) {
      int run = (int) Math.min(room(1).remaining(), bytes - at);
      UnsafeApi.copyMemory(
          values.address() + at, BufferUtil.address(buffer) + buffer.position(), run);
      buffer.position(buffer.position() + run);
      at += run;
    }
  }

  public void putLongs(long[] values) throws IOException {
    for (long value : values) {
      putLong(value);
    }
  }

  /** Writes the buffer's remaining bytes, and leaves its position where it was. */
  public void putBytes(ByteBuffer bytes) throws IOException {
    for (int at = bytes.position(); at < bytes.limit(); ) {
      int run = Math.min(room(1).remaining(), bytes.limit() - at);
      buffer.put(bytes.slice(at, run));
      at += run;
    }
  }

  /** Pads and ends the section, and starts afresh. */
  Section finish(String name, long offset, boolean optional) throws IOException {
    long length = position();
    putBytes(ByteBuffer.allocate((int) (-length & (Section.ALIGNMENT - 1))));
    flush();
    Section section = new Section(name, offset, length, (int) crc.getValue(), optional);
    crc.reset();
    flushed = 0;
    return section;
  }

  private ByteBuffer room(int bytes) throws IOException {
    if (buffer.remaining() < bytes) {
      flush();
    }
    return buffer;
  }

  private void flush() throws IOException {
    buffer.flip();
    flushed += buffer.remaining();
    crc.update(buffer.duplicate());
    digest.update(buffer.duplicate());
    while (buffer.hasRemaining()) {
      channel.write(buffer);
    }
    buffer.clear();
  }
}
