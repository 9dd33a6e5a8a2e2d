package skyroute.server.osrm;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import skyroute.engine.Snap;
import skyroute.wire.Decimals;

/**
 * JSON as UTF-8, to which the caller adds the punctuation. A table has millions of numbers and a
 * route's steps thousands, and a general writer would make a string of each.
 */
final class JsonBytes {
  /** The decimals of a degree in an answer. */
  private static final int DEGREE_DECIMALS = 6;

  /** Room for a sign, a point and the digits of a long. */
  private static final int NUMBER_BYTES = 22;

  private static final int FIRST_BYTES = 512;
  private static final int MOST_KEPT_BYTES = 256 << 10;
  private static final long[] TENS = new long[19];

  static {
    TENS[0] = 1;
    for (int i = 1; i < TENS.length; i++) {
      TENS[i] = 10 * TENS[i - 1];
    }
  }

  private byte[] bytes = new byte[FIRST_BYTES];
  private int size;

  int size() {
    return size;
  }

  /** Returns what it holds, and starts afresh. */
  byte[] take() {
    byte[] taken = Arrays.copyOf(bytes, size);
    clear();
    return taken;
  }

  JsonBytes clear() {
    size = 0;
    bytes = bytes.length > MOST_KEPT_BYTES ? new byte[FIRST_BYTES] : bytes;
    return this;
  }

  private void reserve(int more) {
    if (size + more > bytes.length) {
      bytes = Arrays.copyOf(bytes, Math.max(size + more, 2 * bytes.length));
    }
  }

  JsonBytes raw(char ascii) {
    reserve(1);
    bytes[size++] = (byte) ascii;
    return this;
  }

  @SuppressWarnings("deprecation") // It takes each character's low byte, which is right for ASCII.
  JsonBytes raw(String ascii) {
    reserve(ascii.length());
    ascii.getBytes(0, ascii.length(), bytes, size);
    size += ascii.length();
    return this;
  }

  /** Writes the comma before any element of an array but the one at position 0. */
  JsonBytes element(int position) {
    return position == 0 ? this : raw(',');
  }

  JsonBytes string(String text) {
    raw('"');
    for (byte unit : text.getBytes(UTF_8)) {
      inString(unit);
    }
    return raw('"');
  }

  /** Writes one byte of a string's UTF-8. */
  void inString(byte unit) {
    if (unit >= 0 && unit < ' ') {
      raw("\\u%04x".formatted(unit));
      return;
    }
    reserve(2);
    if (unit == '"' || unit == '\\') {
      bytes[size++] = '\\';
    }
    bytes[size++] = unit;
  }

  JsonBytes whole(long value) {
    return scaled(value, 0);
  }

  /** Writes a value divided by ten to the power {@code decimals}, with no zeros at its end. */
  JsonBytes scaled(long value, int decimals) {
    reserve(NUMBER_BYTES);
    if (value < 0) {
      bytes[size++] = '-';
    }
    long rest = Math.abs(value);
    int digits = decimals + 1;
    while (digits < TENS.length && rest >= TENS[digits]) {
      digits++;
    }
    int point = size + digits - decimals;
    int end = point + decimals + 1;
    for (int at = end - 1; at > point; at--, rest /= 10) {
      bytes[at] = (byte) ('0' + rest % 10);
    }
    bytes[point] = '.';
    for (int at = point - 1; at >= size; at--, rest /= 10) {
      bytes[at] = (byte) ('0' + rest % 10);
    }
    while (bytes[end - 1] == '0') {
      end--;
    }
    size = end - 1 == point ? point : end;
    return this;
  }

  /** NaN, as for a vertex that has no coordinates, is null. */
  JsonBytes rounded(double value, int decimals) {
    if (Double.isNaN(value)) {
      return raw("null");
    }
    double scaled = value * TENS[decimals];
    return Math.abs(scaled) < TENS[TENS.length - 1]
        ? scaled(Math.round(scaled), decimals)
        : raw(Decimals.text(value));
  }

  /** Writes the fields that name what answered, after a comma. */
  JsonBytes source(String buildId, @Nullable String trafficId) {
    raw(",\"build_id\":").string(buildId);
    return trafficId == null ? this : raw(",\"traffic_id\":").string(trafficId);
  }

  JsonBytes location(double latitude, double longitude) {
    raw('[').rounded(longitude, DEGREE_DECIMALS);
    return raw(',').rounded(latitude, DEGREE_DECIMALS).raw(']');
  }

  /** Opens a waypoint and writes its fields. No hint is needed, but typed clients expect one. */
  JsonBytes beginWaypoint(Snap snap, String street, boolean withHint) {
    raw(withHint ? "{\"hint\":\"\",\"distance\":" : "{\"distance\":").rounded(snap.metres(), 2);
    raw(",\"name\":").string(street);
    return raw(",\"location\":").location(snap.latitude(), snap.longitude());
  }
}
