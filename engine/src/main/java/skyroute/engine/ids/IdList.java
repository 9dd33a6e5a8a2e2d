package skyroute.engine.ids;

import static java.nio.charset.StandardCharsets.UTF_8;
import static skyroute.format.TextIdView.MAX_ID_BYTES;

import java.io.IOException;
import java.util.List;
import org.agrona.collections.Long2LongHashMap;
import org.agrona.collections.LongArrayList;
import skyroute.engine.SkyrouteException;
import skyroute.format.IndexWriter;
import skyroute.format.NumberIdView;

/**
 * The vertex ids of a network that is being collected. They are held in the cheapest form that
 * gives each one back as it came, and move to the next form when an id does not fit.
 */
public final class IdList {
  /** What {@link #parseNumber} gives for any other text. */
  static final long NOT_A_NUMBER = Long.MIN_VALUE;

  private static final int MAX_COUNT = 1 << 29;

  private enum Form {
    /** 1, 2, 3 and so on, in order. */
    COUNTED,
    /** Whole numbers, each written as {@link Long#toString} writes it. */
    NUMBERS,
    TEXT
  }

  private Form form = Form.COUNTED;
  private int size;
  private LongArrayList numbers = new LongArrayList();
  private Long2LongHashMap byNumber = new Long2LongHashMap(-1);
  private final TextPool texts = new TextPool();

  /** Starts with the ids 1 to {@code count}. */
  public void startCounted(int count) {
    if (form != Form.COUNTED || count < size) {
      throw SkyrouteException.invalid("numbered vertices must come before any others");
    }
    size = checkCount(count);
  }

  /** The value of an id that is written as {@link Long#toString} would write it. */
  static long parseNumber(String id) {
    int first = id.startsWith("-") ? 1 : 0;
    if (id.length() == first || (id.charAt(first) == '0' && id.length() > 1)) {
      return NOT_A_NUMBER;
    }
    long value = 0;
    for (int i = first; i < id.length(); i++) {
      int digit = id.charAt(i) - '0';
      if (digit < 0 || digit > 9 || (i >= 18 && value > (Long.MAX_VALUE - digit) / 10)) {
        return NOT_A_NUMBER;
      }
      value = 10 * value + digit;
    }
    return first == 0 ? value : -value;
  }

  public int find(String id) {
    return form == Form.TEXT ? texts.find(id) : find(parseNumber(id));
  }

  private int find(long id) {
    if (form == Form.COUNTED) {
      return id >= 1 && id <= size ? (int) id - 1 : -1;
    }
    return (int) byNumber.get(id);
  }

  public int add(String id) {
    long number = form == Form.TEXT ? NOT_A_NUMBER : parseNumber(id);
    return number == NOT_A_NUMBER ? addText(id) : add(number);
  }

  public int add(long id) {
    if (form == Form.TEXT || id == NOT_A_NUMBER) {
      return addText(Long.toString(id));
    }
    int known = find(id);
    if (known >= 0) {
      return known;
    }
    checkCount(size + 1);
    if (form == Form.COUNTED && id != size + 1) {
      for (int vertex = 0; vertex < size; vertex++) {
        keep(vertex + 1L);
      }
      form = Form.NUMBERS;
    }
    if (form == Form.NUMBERS) {
      keep(id);
    }
    return size++;
  }

  private int addText(String id) {
    int known = texts.find(id);
    if (known >= 0) {
      return known;
    }
    checkCount(size + 1);
    if (!isLegal(id)) {
      throw SkyrouteException.invalid(
          "the vertex id %s is not 1 to %d bytes of Unicode text"
              .formatted(SkyrouteException.quote(id), MAX_ID_BYTES));
    }
    if (form != Form.TEXT) {
      for (int vertex = 0; vertex < size; vertex++) {
        texts.add(Long.toString(form == Form.COUNTED ? vertex + 1L : numbers.getLong(vertex)));
      }
      numbers = new LongArrayList();
      byNumber = new Long2LongHashMap(-1);
      form = Form.TEXT;
    }
    texts.add(id);
    return size++;
  }

  /** Whether an id fits, and survives UTF-8, which half of a surrogate pair does not. */
  static boolean isLegal(String id) {
    if (id.isEmpty() || id.length() > MAX_ID_BYTES) {
      return false;
    }
    byte[] bytes = id.getBytes(UTF_8);
    return bytes.length <= MAX_ID_BYTES && new String(bytes, UTF_8).equals(id);
  }

  private void keep(long id) {
    byNumber.put(id, numbers.size());
    numbers.addLong(id);
  }

  private static int checkCount(int count) {
    if (count > MAX_COUNT) {
      throw SkyrouteException.invalid("a network has at most " + MAX_COUNT + " vertices");
    }
    return count;
  }

  public int size() {
    return size;
  }

  /** A copy that later ids do not change. */
  public Table snapshot() {
    return new Table(numbers.toLongArray(), texts.snapshot());
  }

  /** The ids as numbers or as texts. Both are empty when the ids are 1, 2, 3 and so on. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record Table(long[] numbers, List<String> texts) {
    public void write(IndexWriter writer) throws IOException {
      if (!texts.isEmpty()) {
        IdDictionary.write(writer, texts);
      } else if (numbers.length > 0) {
        NumberIdView.write(writer, numbers);
      }
    }
  }
}
