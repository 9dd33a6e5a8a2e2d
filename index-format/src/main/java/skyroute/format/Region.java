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

  /** The section's address if it lies in one piece of the mapping, else 0. */
  private final long base;

  Region(Mapping mapping, long start, long length) {
    this.mapping = mapping;
    this.start = start;
    this.length = length;
    base = length <= Mapping.MAX_RUN ? mapping.address(start) : 0;
  }

  /** The size in bytes. */
  public long length() {
    return length;
  }

  public byte byteAt(long index) {
    return UnsafeApi.getByte(at(Objects.checkIndex(index, length)));
  }

  /** Reads the section as an array of 32-bit integers. */
  public int intAt(long index) {
    return UnsafeApi.getInt(at(4 * Objects.checkIndex(index, length >>> 2)));
  }

  public long unsignedAt(long index) {
    return Integer.toUnsignedLong(intAt(index));
  }

  /** Reads the section as an array of 64-bit integers. */
  public long longAt(long index) {
    return UnsafeApi.getLong(at(8 * Objects.checkIndex(index, length >>> 3)));
  }

  /** A read-only little-endian window of at most 1 GiB. Nothing is copied. */
  public ByteBuffer bytes(long offset, int count) {
    return mapping.slice(start + checkRun(offset, count), count);
  }

  long address(long offset, long count) {
    return at(checkRun(offset, count));
  }

  private long at(long offset) {
    return base != 0 ? base + offset : mapping.address(start + offset);
  }

  private long checkRun(long offset, long count) {
    Objects.checkIndex(count, Mapping.MAX_RUN + 1L);
    return Objects.checkFromIndexSize(offset, count, length);
  }
}
