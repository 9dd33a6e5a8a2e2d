package skyroute.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.agrona.collections.IntArrayList;
import org.jspecify.annotations.Nullable;

/**
 * The distinct streets of a map, which {@link EdgeDetailView} refers to. Equal texts have equal
 * handles, so they can be compared without being read. It is thread-safe.
 *
 * <pre>
 *   streets      for each street:
 *                  0  u32 its name      4  u32 its ref
 *                  8  u32 destinations 12  u32 exits; each of the four is a handle
 *                 16  u8 class, u8 form, u8 mode: positions in the engine's enums
 *                 19  u8 1 if traffic keeps left
 *   street-text  for each distinct text, the empty one first: u16 length, and that many bytes of
 *                UTF-8. Its handle is its offset.
 * </pre>
 */
public final class StreetView {
  /** The handle of the empty text. */
  public static final int NO_TEXT = 0;

  private static final String STREETS = "streets";
  private static final String TEXT = "street-text";
  public static final List<String> SECTIONS = List.of(STREETS, TEXT);

  private static final int ROW_INTS = 5;
  private static final int TRAITS_AT = 16;

  private final Region streets;
  private final Region text;

  private StreetView(IndexFile file) {
    streets = file.section(STREETS);
    text = file.section(TEXT);
  }

  public static @Nullable StreetView find(IndexFile file) {
    return file.find(STREETS) == null ? null : new StreetView(file);
  }

  /** Collects streets, which are numbered in the order in which they are added. */
  public static final class Writer {
    private final IntArrayList rows = new IntArrayList();
    private final Map<String, Integer> handles = new LinkedHashMap<>();
    private int textBytes;

    public Writer() {
      handle("");
    }

    /** Takes the four texts, and then the four bytes, in the order of a row. */
    public void add(List<String> texts, int roadClass, int form, int mode, boolean keepsLeft) {
      texts.forEach(one -> rows.addInt(handle(one)));
      rows.addInt(roadClass | form << 8 | mode << 16 | (keepsLeft ? 1 : 0) << 24);
    }

    private int handle(String one) {
      Integer known = handles.putIfAbsent(one, textBytes);
      if (known != null) {
        return known;
      }
      int handle = textBytes;
      textBytes = Math.addExact(textBytes, Short.BYTES + one.getBytes(UTF_8).length);
      return handle;
    }

    public void write(IndexWriter writer) throws IOException {
      ByteBuffer all = ByteBuffer.allocate(textBytes).order(ByteOrder.LITTLE_ENDIAN);
      for (String one : handles.keySet()) {
        byte[] bytes = one.getBytes(UTF_8);
        all.putShort((short) bytes.length).put(bytes);
      }
      writer.optionalSection(STREETS, out -> out.putInts(rows.toIntArray()));
      writer.optionalSection(TEXT, out -> out.putBytes(all.flip()));
    }
  }

  public int count() {
    return (int) (streets.length() / (ROW_INTS * Integer.BYTES));
  }

  public int name(int street) {
    return field(street, 0);
  }

  public int ref(int street) {
    return field(street, 1);
  }

  public int destinations(int street) {
    return field(street, 2);
  }

  public int exits(int street) {
    return field(street, 3);
  }

  public int roadClass(int street) {
    return trait(street, 0);
  }

  public int form(int street) {
    return trait(street, 1);
  }

  public int mode(int street) {
    return trait(street, 2);
  }

  public boolean keepsLeft(int street) {
    return trait(street, 3) != 0;
  }

  public String text(int handle) {
    if (handle == NO_TEXT) {
      return "";
    }
    int length =
        Byte.toUnsignedInt(text.byteAt(handle)) | Byte.toUnsignedInt(text.byteAt(handle + 1L)) << 8;
    byte[] bytes = new byte[length];
    for (int i = 0; i < length; i++) {
      bytes[i] = text.byteAt((long) handle + Short.BYTES + i);
    }
    return new String(bytes, UTF_8);
  }

  private int field(int street, int field) {
    return streets.intAt((long) ROW_INTS * street + field);
  }

  private int trait(int street, int trait) {
    return streets.byteAt((long) ROW_INTS * Integer.BYTES * street + TRAITS_AT + trait);
  }
}
