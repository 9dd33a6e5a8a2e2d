package skyroute.tools.input;

import static skyroute.engine.SkyrouteException.quote;

import java.io.Closeable;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import skyroute.engine.SkyrouteException;

/** The lines of a DIMACS file, each checked against the shape that is expected of it. */
final class DimacsFile implements Closeable {
  private final TextFile file;
  private final LineReader lines;

  DimacsFile(TextFile file, @Nullable String verb) throws IOException {
    this.file = file;
    this.lines = new LineReader(file, verb);
  }

  TextFile file() {
    return file;
  }

  /** The problem line, which comes first. In a shape, words in capitals stand for any word. */
  Row problem(String... shape) throws IOException {
    Row row = next(shape);
    if (row == null) {
      throw file.error("there is no line `" + String.join(" ", shape) + "`");
    }
    return row;
  }

  /** The next line that is no comment; null after the last. */
  @Nullable Row next(String... shape) throws IOException {
    Row row = lines.nextWords("c");
    if (row != null && !fits(row, shape)) {
      throw error(
          row,
          "expected `%s`, but found %s"
              .formatted(String.join(" ", shape), quote(String.join(" ", row.cells()))));
    }
    return row;
  }

  /** How many costs stand on the first arc, and so on all. */
  static int costsOnAnArc(TextFile file) throws IOException {
    try (LineReader lines = new LineReader(file, null)) {
      Row arc = lines.nextWords("cp");
      return arc == null || !arc.cell(0).equals("a") ? 1 : Math.max(1, arc.width() - 3);
    }
  }

  private static boolean fits(Row row, String[] shape) {
    for (int i = 0; i < shape.length; i++) {
      if (Character.isLowerCase(shape[i].charAt(0)) && !shape[i].equals(row.cell(i))) {
        return false;
      }
    }
    return row.width() == shape.length;
  }

  int count(Row row, int word) {
    return DeclaredSize.count(file, row.line(), row.cell(word));
  }

  int vertex(Row row, int word, DeclaredSize declared) {
    int vertex = declared.vertex(row.cell(word));
    if (vertex < 0) {
      throw error(row, declared.unknown(row.cell(word)));
    }
    return vertex;
  }

  long integer(Row row, int word, long least, long most) {
    String text = row.cell(word);
    if (DecimalMark.isPlain(text.startsWith("-") ? text.substring(1) : text)) {
      long value = Long.parseLong(text);
      if (value >= least && value <= most) {
        return value;
      }
    }
    throw error(row, "%s is not a whole number from %d to %d".formatted(quote(text), least, most));
  }

  SkyrouteException error(Row row, String cause) {
    return file.error(row.line(), cause);
  }

  @Override
  public void close() throws IOException {
    lines.close();
  }
}
