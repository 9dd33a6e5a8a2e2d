package skyroute.format;

import java.nio.ByteBuffer;
import java.util.Objects;
import org.agrona.UnsafeApi;

/**
 * One section of a mapped file, of any size. It is immutable and thread-safe. A read outside the
 * section throws {@link IndexOutOfBoundsException}; a read after the file is closed kills the JVM.
 */
public final class Region {
  private final Mapping mapping;
  private final long start;
  private final long length;

  Region(Mapping mapping, long start, long length) {
    this.mapping = mapping;
    this.start = start;
    this.length = length;
  }

  /** The size in bytes. */
  public long length() {
    return length;
  }

  public byte byteAt(long index) {
    return UnsafeApi.getByte(mapping.address(start + Objects.checkIndex(index, length)));
  }

  /** Reads the section as an array of 32-bit integers. */
  public int intAt(long index) {
    return UnsafeApi.getInt(mapping.address(start + 4 * Objects.checkIndex(index, length >>> 2)));
  }

  public long unsignedAt(long index) {
    return Integer.toUnsignedLong(intAt(index));
  }

  /** Reads the section as an array of 64-bit integers. */
  public long longAt(long index) {
    return UnsafeApi.getLong(mapping.address(start + 8 * Objects.checkIndex(index, length >>> 3)));
  }

  /** A read-only little-endian window of at most 1 GiB. Nothing is copied. */
  public ByteBuffer bytes(long offset, int count) {
    return mapping.slice(checkRun(offset, count), count);
  }

  long address(long offset, long count) {
    return mapping.address(checkRun(offset, count));
  }

  private long checkRun(long offset, long count) {
    Objects.checkIndex(count, Mapping.MAX_RUN + 1L);
    return start + Objects.checkFromIndexSize(offset, count, length);
  }
}
