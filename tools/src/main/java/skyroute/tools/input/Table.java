package skyroute.tools.input;

import static skyroute.engine.SkyrouteException.quote;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import skyroute.engine.SkyrouteException;

/**
 * Rows under named columns, whatever the format of the file that holds them.
 *
 * @param linesAbove lines before the first row: titles, comments and the header
 * @param separator null if the file is XML or JSON
 * @param position what {@link Row#line} counts, for messages: lines or features
 */
record Table(
    TextFile file,
    List<String> columns,
    int linesAbove,
    @Nullable Separator separator,
    String position,
    Rows rows) {

  /** XML and JSON have a column for each name that any row uses, which every row then pays for. */
  private static final int MAX_ATTRIBUTES = 4096;

  /** Reads the rows from the file, each time anew. */
  interface Rows {
    void read(String verb, Consumer<Row> action) throws IOException;
  }

  /**
   * A table of lines of text.
   *
   * @param commentMarks characters that make a comment of a line that starts with one
   */
  static Table delimited(
      TextFile file,
      Separator separator,
      List<String> columns,
      int linesAbove,
      String commentMarks) {
    Rows rows = new DelimitedRows(file, separator, columns.size(), linesAbove, commentMarks);
    return new Table(file, columns, linesAbove, separator, "line", rows);
  }

  static void checkWidth(TextFile file, int attributes) {
    if (attributes > MAX_ATTRIBUTES) {
      throw file.error("there are over " + MAX_ATTRIBUTES + " attributes; export only the costs");
    }
  }

  /** Streams the rows that are neither blank nor comments, and returns their number. */
  int forEach(String verb, Consumer<Row> action) throws IOException {
    return forEachNumbered(verb, (row, number) -> action.accept(row));
  }

  /** The same, with each row's number from 0. */
  int forEachNumbered(String verb, ObjIntConsumer<Row> action) throws IOException {
    int[] count = {0};
    rows.read(
        verb,
        row -> {
          action.accept(row, count[0]);
          count[0] = Math.incrementExact(count[0]);
        });
    return count[0];
  }

  /** This table with more columns, whose cells follow from a row and its number. */
  Table with(List<String> more, BiFunction<Row, Integer, List<String>> cells) {
    Rows wider =
        (verb, action) ->
            forEachNumbered(
                verb,
                (row, number) -> {
                  List<String> all = new ArrayList<>();
                  IntStream.range(0, columns.size()).mapToObj(row::cell).forEach(all::add);
                  all.addAll(cells.apply(row, number));
                  action.accept(new Row(row.line(), all));
                });
    List<String> names = Stream.concat(columns.stream(), more.stream()).toList();
    return new Table(file, names, linesAbove, separator, position, wider);
  }

  /** The position of the first of these keys that names a column; -1 if none does. */
  int find(String... keys) {
    return ColumnNames.find(columns, keys);
  }

  /** A cell that must not be empty. */
  String required(Row row, int column) {
    String cell = row.cell(column);
    if (cell.isEmpty()) {
      throw error(row.line(), column, "the cell is empty");
    }
    return cell;
  }

  SkyrouteException error(long line, int column, String cause) {
    return SkyrouteException.invalid(file.path() + ", " + place(line, column) + ": " + cause);
  }

  /** Where a cell is, for a message. */
  String place(long line, int column) {
    return separator == null
        ? "%s %d, %s".formatted(position, line, name(column))
        : "line %d, column %d (%s)".formatted(line, column + 1, name(column));
  }

  /** A column's name, quoted for a message. */
  String name(int column) {
    return quote(columns.get(column));
  }
}
