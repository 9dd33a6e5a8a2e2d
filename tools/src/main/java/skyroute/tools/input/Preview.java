package skyroute.tools.input;

import static skyroute.engine.SkyrouteException.quote;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The first lines of a file, from which its separator and its header are found. */
final class Preview {
  static final String COMMENT_MARKS = "#%~";
  private static final int MAX_LINES = 200;
  private static final int MAX_LINE_LENGTH = 1 << 16;

  private final TextFile file;
  private final List<String> lines = new ArrayList<>();

  Preview(TextFile file) throws IOException {
    this.file = file;
    try (LineReader all = new LineReader(file, null)) {
      for (String line = all.next(); line != null && lines.size() < MAX_LINES; line = all.next()) {
        lines.add(line.substring(0, Math.min(line.length(), MAX_LINE_LENGTH)));
      }
    }
    if (nextContent(0) == lines.size() && lines.size() < MAX_LINES) {
      throw file.error("the file has no rows");
    }
  }

  TextFile file() {
    return file;
  }

  /** The table under the first line that passes for a header with any separator; null if none. */
  @Nullable Table underHeader(Predicate<List<String>> isHeader) {
    return underHeader(isHeader, Separator.values());
  }

  /** The same, with one of these separators. */
  @Nullable Table underHeader(Predicate<List<String>> isHeader, Separator... separators) {
    for (int at = 0; at < lines.size(); at++) {
      boolean comment = isComment(lines.get(at));
      String line = comment ? lines.get(at).strip().substring(1).strip() : lines.get(at);
      for (Separator separator : separators) {
        // A spreadsheet's first column may be called "#", which makes no comment of the header.
        boolean hashColumn = comment && isHashColumn(at, separator);
        List<String> cells = separator.split(hashColumn ? lines.get(at) : line);
        boolean loose = (comment && !hashColumn) || separator == Separator.SPACES;
        // Prose can hold the words "from" and "to", but is rarely as wide as the row beneath it.
        if (isHeader.test(cells) && (!loose || fitsNextRow(cells, separator, at))) {
          noteTitle(at);
          return Table.delimited(file, separator, cells, at + 1, loose ? COMMENT_MARKS : "");
        }
      }
    }
    return null;
  }

  private boolean isHashColumn(int at, Separator separator) {
    List<String> cells = separator.split(lines.get(at));
    return separator != Separator.SPACES
        && cells.indexOf("#") == 0
        && fitsNextRow(cells, separator, at);
  }

  private boolean fitsNextRow(List<String> header, Separator separator, int at) {
    int next = nextContent(at + 1);
    return next == lines.size() || separator.split(lines.get(next)).size() == header.size();
  }

  private void noteTitle(int header) {
    if (nextContent(0) < header) {
      file.note("the header is line %d; what stands above it is skipped".formatted(header + 1));
    }
  }

  /** The first rows from a line on, split by one separator, without blank lines and comments. */
  List<Row> rows(Separator separator, int linesAbove) {
    List<Row> rows = new ArrayList<>();
    for (int at = nextContent(linesAbove); at < lines.size(); at = nextContent(at + 1)) {
      rows.add(new Row(at + 1, separator.split(lines.get(at))));
    }
    return rows;
  }

  /** The first line that is neither blank nor a comment, as words for a message. */
  String describeStart() {
    int at = nextContent(0);
    return at == lines.size()
        ? "the first " + MAX_LINES + " lines are comments"
        : "line " + (at + 1) + " is " + quote(lines.get(at));
  }

  private int nextContent(int from) {
    int at = Math.min(from, lines.size());
    while (at < lines.size() && (lines.get(at).isBlank() || isComment(lines.get(at)))) {
      at++;
    }
    return at;
  }

  private static boolean isComment(String line) {
    return !line.isBlank() && COMMENT_MARKS.indexOf(line.strip().charAt(0)) >= 0;
  }
}
