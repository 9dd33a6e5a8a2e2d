package skyroute.format;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Vertex ids that are whole numbers other than 1 to n in order. It is thread-safe.
 *
 * <pre>
 *   id-numbers  i64 for each vertex: its id
 *   id-slots    u32 for each of s slots: a vertex plus 1, or 0 where the slot is empty
 * </pre>
 *
 * <p>The slots are a hash table with linear probing. The search for an id starts at slot {@code h *
 * s / 2^32}, where {@code h} is the upper half of {@code id * 0x9E3779B97F4A7C15} modulo 2^64.
 */
public final class NumberIdView {
  private static final String NUMBERS = "id-numbers";
  private static final String SLOTS = "id-slots";
  public static final List<String> SECTIONS = List.of(NUMBERS, SLOTS);

  private final Region numbers;
  private final Region slots;

  private NumberIdView(IndexFile file) {
    numbers = file.section(NUMBERS);
    slots = file.section(SLOTS);
  }

  public static @Nullable NumberIdView find(IndexFile file) {
    return file.find(NUMBERS) == null ? null : new NumberIdView(file);
  }

  public static void write(IndexWriter writer, long[] ids) throws IOException {
    int[] slots = new int[ids.length + ids.length / 2 + 1];
    for (int vertex = 0; vertex < ids.length; vertex++) {
      int slot = (int) firstSlot(ids[vertex], slots.length);
      while (slots[slot] != 0) {
        slot = (slot + 1) % slots.length;
      }
      slots[slot] = vertex + 1;
    }
    writer.section(NUMBERS, out -> out.putLongs(ids));
    writer.section(SLOTS, slots);
  }

  private static long firstSlot(long id, long slotCount) {
    return (((id * 0x9E3779B97F4A7C15L) >>> 32) * slotCount) >>> 32;
  }

  public long id(int vertex) {
    return numbers.longAt(vertex);
  }

  /** The vertex with this id, or -1. */
  public int vertex(long id) {
    long count = slots.length() / Integer.BYTES;
    long slot = firstSlot(id, count);
    for (long left = count; left > 0; left--) {
      int vertex = slots.intAt(slot) - 1;
      if (vertex == -1 || id(vertex) == id) {
        return vertex;
      }
      slot = slot + 1 == count ? 0 : slot + 1;
    }
    return -1;
  }
}
