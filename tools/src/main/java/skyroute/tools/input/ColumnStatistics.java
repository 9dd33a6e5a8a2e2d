package skyroute.tools.input;

import static skyroute.engine.SkyrouteException.quote;
import static skyroute.tools.input.DecimalMark.COMMA;
import static skyroute.tools.input.DecimalMark.POINT;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Counts and ranges of a table's columns, from one pass that tries both decimal marks. */
final class ColumnStatistics {
  /** The prefix of a cell that multiplies a cost, in a table of changes. */
  static final String TIMES = "*";

  /** A cell that a message may have to point at. */
  record Cell(long line, String text) {}

  private static final class Column {
    final NumberRange point = new NumberRange();
    final NumberRange comma = new NumberRange();
    long numbers;
    long words;

    /** Of the words, those with a digit, such as 5 km or 0:45. */
    long quantities;

    @Nullable Cell onlyPoint;
    @Nullable Cell onlyComma;

    /** A cell such as 1,234 that is a number with either mark, but not the same one. */
    @Nullable Cell either;

    void add(long line, String text) {
      BigDecimal withPoint = POINT.parse(text);
      BigDecimal withComma = COMMA.parse(text);
      if (withPoint != null) {
        point.add(withPoint);
      }
      if (withComma != null) {
        comma.add(withComma);
      }
      if (withPoint == null && withComma == null) {
        // NaN or NULL is a gap, but "none" is as often a kind of parking or of surface.
        if (!DecimalMark.isMissing(text) || text.equalsIgnoreCase("none")) {
          words++;
          quantities += text.chars().anyMatch(Character::isDigit) ? 1 : 0;
        }
        return;
      }
      numbers++;
      if (withComma == null) {
        onlyPoint = first(onlyPoint, line, text);
      } else if (withPoint == null) {
        onlyComma = first(onlyComma, line, text);
      } else if (withPoint.compareTo(withComma) != 0 && (either == null || hasComma(text))) {
        either = either != null && hasComma(either.text) ? either : new Cell(line, text);
      }
    }

    private static Cell first(@Nullable Cell earlier, long line, String text) {
      return earlier == null ? new Cell(line, text) : earlier;
    }
  }

  private final Table table;
  private final Map<Integer, Column> columns = new LinkedHashMap<>();
  private final int rows;

  ColumnStatistics(Table table, Collection<Integer> positions) throws IOException {
    this.table = table;
    positions.forEach(position -> columns.put(position, new Column()));
    rows =
        table.forEach(
            "checking",
            row ->
                columns.forEach(
                    (position, column) -> {
                      if (!row.cell(position).isEmpty()) {
                        column.add(row.line(), withoutTimes(row.cell(position)));
                      }
                    }));
  }

  static String withoutTimes(String cell) {
    return cell.startsWith(TIMES) ? cell.substring(1).strip() : cell;
  }

  int rows() {
    return rows;
  }

  /** Whether at least half of a column's filled cells are numbers. */
  boolean isNumeric(int position) {
    Column column = column(position);
    return column.numbers > 0 && column.numbers >= column.words;
  }

  /** Whether at least half of a column's filled cells hold a number, alone or with other text. */
  boolean hasQuantities(int position) {
    Column column = column(position);
    long quantities = column.numbers + column.quantities;
    return quantities > 0 && quantities >= column.words - column.quantities;
  }

  boolean isEmpty(int position) {
    return column(position).numbers + column(position).words == 0;
  }

  boolean isMostlyEmpty(int position) {
    return 2 * (column(position).numbers + column(position).words) <= rows;
  }

  /** Whether every row has a number here, and none a negative one. */
  boolean isComplete(int position) {
    Column column = column(position);
    return column.numbers == rows && !column.point.hasNegative() && !column.comma.hasNegative();
  }

  /** Whether the numbers of a column are all -1, 0 or 1. */
  boolean isFlag(int position) {
    return column(position).point.isFlag() && column(position).comma.isFlag();
  }

  NumberRange range(int position, DecimalMark mark) {
    return mark == POINT ? column(position).point : column(position).comma;
  }

  /** The decimal mark of these columns: the given one, else the one that their cells show. */
  DecimalMark mark(Collection<Integer> positions, @Nullable DecimalMark given) {
    if (given != null) {
      return given;
    }
    Cell point = null;
    Cell comma = null;
    for (int position : positions) {
      point = earlier(point, column(position).onlyPoint);
      comma = earlier(comma, column(position).onlyComma);
    }
    if (point != null && comma != null) {
      throw table
          .file()
          .error(
              Math.max(point.line, comma.line),
              "%s on line %d has a decimal point, but %s on line %d has a decimal comma; use one"
                  .formatted(quote(point.text), point.line, quote(comma.text), comma.line));
    }
    DecimalMark mark = point != null ? POINT : comma != null ? COMMA : byCustom(positions);
    if (mark == COMMA) {
      table.file().note("numbers are read with a decimal comma");
    }
    return mark;
  }

  /** Where no cell settles it: files with semicolons write 1,234 for 1.234, and others do not. */
  private DecimalMark byCustom(Collection<Integer> positions) {
    boolean semicolons = table.separator() == Separator.SEMICOLON;
    DecimalMark mark = POINT;
    for (int position : positions) {
      Cell cell = column(position).either;
      if (cell != null && hasComma(cell.text) != semicolons) {
        throw table.error(
            cell.line,
            position,
            quote(cell.text)
                + " may hold decimals or thousands; give --decimal-mark point or comma");
      }
      mark = cell != null && semicolons ? COMMA : mark;
    }
    return mark;
  }

  private static boolean hasComma(String text) {
    return text.indexOf(',') >= 0;
  }

  private static @Nullable Cell earlier(@Nullable Cell a, @Nullable Cell b) {
    return a == null || (b != null && b.line < a.line) ? b : a;
  }

  private Column column(int position) {
    return Objects.requireNonNull(columns.get(position));
  }
}
