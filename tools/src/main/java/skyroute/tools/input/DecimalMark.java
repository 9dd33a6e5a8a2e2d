package skyroute.tools.input;

import java.math.BigDecimal;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** How a file writes numbers: as 1,234.5 or as 1.234,5. */
enum DecimalMark {
  POINT('.', ','),
  COMMA(',', '.');

  private static final int LONGEST = 64;
  private static final int LONGEST_PLAIN = 18;
  private static final String OTHER_GROUPING = " '\u2019\u00a0\u202f";
  private static final Pattern MISSING =
      Pattern.compile("(?i)[-+]?(nan|inf(inity)?|∞)|n/?a|null|none|\\\\N|[-?]|#[A-Z/0]+[!?]?");

  private static final Pattern INFINITE = Pattern.compile("(?i)\\+?(inf(inity)?|∞)");

  private final char mark;
  private final String grouping;

  @SuppressWarnings("ImmutableEnumChecker") // Patterns are immutable.
  private final Pattern number;

  DecimalMark(char mark, char group) {
    this.mark = mark;
    grouping = group + OTHER_GROUPING;
    number =
        Pattern.compile(
            "[-+]?((\\d+|[1-9]\\d{0,2}([%1$s]\\d{3})+)([%2$c]\\d*)?|[%2$c]\\d+)([eE][-+]?\\d{1,3})?"
                .formatted(grouping, mark));
  }

  /** The exact value of a cell; null if it is no number with this mark. */
  @Nullable BigDecimal parse(String cell) {
    if (isPlain(cell)) {
      return BigDecimal.valueOf(Long.parseLong(cell));
    }
    // Most other numbers are two runs of digits, which need no pattern either.
    int at = cell.indexOf(mark);
    String joined = at < 0 ? "" : cell.substring(0, at) + cell.substring(at + 1);
    if (isPlain(joined)) {
      return BigDecimal.valueOf(Long.parseLong(joined), joined.length() - at);
    }
    if (cell.isEmpty() || cell.length() > LONGEST || !number.matcher(cell).matches()) {
      return null;
    }
    StringBuilder digits = new StringBuilder(cell.length());
    for (int i = 0; i < cell.length(); i++) {
      char c = cell.charAt(i);
      if (grouping.indexOf(c) < 0) {
        digits.append(c == mark ? '.' : c);
      }
    }
    return new BigDecimal(digits.toString());
  }

  /** Whether a cell is digits alone, few enough for a long. */
  static boolean isPlain(String cell) {
    for (int i = 0; i < cell.length(); i++) {
      if (cell.charAt(i) < '0' || cell.charAt(i) > '9') {
        return false;
      }
    }
    return !cell.isEmpty() && cell.length() <= LONGEST_PLAIN;
  }

  /** Whether a cell is a number, or what programs write in place of a missing one. */
  static boolean isNumeric(String cell) {
    return POINT.parse(cell) != null || COMMA.parse(cell) != null || isMissing(cell);
  }

  /** Whether a cell is empty, or holds what programs write for an empty one. */
  static boolean isBlank(String cell) {
    return cell.isEmpty() || isMissing(cell);
  }

  static boolean isInfinite(String cell) {
    return INFINITE.matcher(cell).matches();
  }

  static boolean isMissing(String cell) {
    return MISSING.matcher(cell).matches();
  }
}
