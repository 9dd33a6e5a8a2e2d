package skyroute.format;

import java.util.Objects;
import org.agrona.UnsafeApi;

/**
 * A table of arrays of longs in {@link ScratchMemory}, all empty at first. A stored array is never
 * changed, only replaced, so tables can share it. Threads may set different rows at once.
 */
public final class ScratchArrays {
  private static final long[] EMPTY = {};

  /** Set in an array's stored length if its values need more than 32 bits. */
  private static final int WIDE = 1 << 31;

  private final ScratchMemory memory;

  /** For each row: the address of its length and values, or 0 if it is empty. */
  private final ScratchInts addresses;

  public ScratchArrays(ScratchMemory memory, int rows) {
    this.memory = memory;
    addresses = new ScratchInts(memory, 2L * rows);
  }

  private long address(int row) {
    return UnsafeApi.getLong(addresses.address(2L * row));
  }

  private void setAddress(int row, long address) {
    UnsafeApi.putLong(addresses.address(2L * row), address);
  }

  public boolean isEmpty(int row) {
    return address(row) == 0;
  }

  public int length(int row) {
    long address = address(row);
    return address == 0 ? 0 : UnsafeApi.getInt(address) & ~WIDE;
  }

  /** A copy of a row. */
  public long[] get(int row) {
    int length = length(row);
    long[] values = length == 0 ? EMPTY : new long[length];
    read(row, 0, length, values, 0);
    return values;
  }

  /** Copies some values of a row into an array from a position on, and returns the end. */
  public int read(int row, int from, int count, long[] into, int at) {
    long address = address(row);
    int head = address == 0 ? 0 : UnsafeApi.getInt(address);
    Objects.checkFromIndexSize(from, count, head & ~WIDE);
    if ((head & WIDE) == 0) {
      long values = address + Integer.BYTES + (long) from * Integer.BYTES;
      for (int i = 0; i < count; i++) {
        into[at + i] = Integer.toUnsignedLong(UnsafeApi.getInt(values + (long) i * Integer.BYTES));
      }
    } else {
      long values = address + Integer.BYTES + (long) from * Long.BYTES;
      for (int i = 0; i < count; i++) {
        into[at + i] = UnsafeApi.getLong(values + (long) i * Long.BYTES);
      }
    }
    return at + count;
  }

  /** Replaces a row by the start of an array. */
  public void set(int row, long[] values, int length) {
    set(row, EMPTY, values, length);
  }

  /** Replaces a row by all of one array, followed by the start of another. */
  public void set(int row, long[] prefix, long[] values, int length) {
    int total = prefix.length + length;
    long address = 0;
    if (total > 0) {
      boolean wide = isWide(prefix, prefix.length) || isWide(values, length);
      address =
          memory.allocate(
              Math.toIntExact(Integer.BYTES + (long) total * (wide ? Long.BYTES : Integer.BYTES)));
      UnsafeApi.putInt(address, wide ? total | WIDE : total);
      put(put(address + Integer.BYTES, prefix, prefix.length, wide), values, length, wide);
    }
    setAddress(row, address);
  }

  private static boolean isWide(long[] values, int length) {
    long bits = 0;
    for (int i = 0; i < length; i++) {
      bits |= values[i];
    }
    return bits >>> Integer.SIZE != 0;
  }

  /** Returns the address after the values. */
  private static long put(long address, long[] values, int length, boolean wide) {
    for (int i = 0; i < length; i++) {
      if (wide) {
        UnsafeApi.putLong(address + (long) i * Long.BYTES, values[i]);
      } else {
        UnsafeApi.putInt(address + (long) i * Integer.BYTES, (int) values[i]);
      }
    }
    return address + (long) length * (wide ? Long.BYTES : Integer.BYTES);
  }

  /** Makes a row the same as in another table of the same memory, without copying it. */
  public void share(int row, ScratchArrays other) {
    setAddress(row, other.address(row));
  }
}
