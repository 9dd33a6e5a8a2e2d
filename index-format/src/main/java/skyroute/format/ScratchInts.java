package skyroute.format;

import java.io.IOException;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.LongStream;
import org.agrona.UnsafeApi;

/**
 * A list of integers in {@link ScratchMemory}. It grows a page at a time, so it is never copied.
 * Threads may set different elements at once, but only one may add.
 */
public final class ScratchInts {
  private static final int PAGE_BITS = 12;
  private static final int PAGE_INTS = 1 << PAGE_BITS;

  private final ScratchMemory memory;
  private long[] pages = new long[4];
  private long size;

  /** Starts with this many zeros. */
  public ScratchInts(ScratchMemory memory, long zeros) {
    this.memory = memory;
    for (; size < zeros; size += PAGE_INTS) {
      addPage();
    }
    size = zeros;
  }

  private void addPage() {
    int page = (int) (size >>> PAGE_BITS);
    if (page == pages.length) {
      pages = Arrays.copyOf(pages, 2 * page);
    }
    pages[page] = memory.allocate(PAGE_INTS * Integer.BYTES);
  }

  public long size() {
    return size;
  }

  public void add(int value) {
    if (size % PAGE_INTS == 0) {
      addPage();
    }
    set(size++, value);
  }

  public int get(long index) {
    return UnsafeApi.getInt(address(index));
  }

  public void set(long index, int value) {
    UnsafeApi.putInt(address(index), value);
  }

  boolean isSame(ScratchInts other) {
    return equals(other)
        || (size == other.size && LongStream.range(0, size).allMatch(i -> get(i) == other.get(i)));
  }

  /** Pages hold an even number, so an even element and the next make a long. */
  long address(long index) {
    return pages[(int) (Objects.checkIndex(index, size) >>> PAGE_BITS)]
        + (index & (PAGE_INTS - 1)) * Integer.BYTES;
  }

  void write(SectionWriter out) throws IOException {
    IntView page = new IntView();
    for (long at = 0; at < size; at += PAGE_INTS) {
      out.putInts(page.point(address(at), (int) Math.min(PAGE_INTS, size - at)));
    }
  }
}
