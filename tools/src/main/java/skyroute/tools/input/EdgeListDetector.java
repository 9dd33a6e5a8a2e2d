package skyroute.tools.input;

import static skyroute.engine.SkyrouteException.quote;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import skyroute.engine.SkyrouteException;

/** Recognizes the columns of an edge list, with a header or without. */
final class EdgeListDetector {
  private static final String NAME_THE_ENDS = "name the columns with --from-column and --to-column";

  /** A column that counts up is taken for row numbers only over at least this many rows. */
  private static final int COUNTING_ROWS = 3;

  private final Preview preview;
  private final TextFile file;
  private final InputOptions options;

  private EdgeListDetector(Preview preview, InputOptions options) {
    this.preview = preview;
    this.file = preview.file();
    this.options = options;
  }

  static EdgeList recognize(TextFile file, InputOptions options) throws IOException {
    return new EdgeListDetector(new Preview(file), options).recognize();
  }

  /**
   * The edge list of a table whose columns have names.
   *
   * @param fixed the ends, if the format has its own place for them
   */
  static EdgeList withNamedColumns(Table table, @Nullable EndColumns fixed, InputOptions options)
      throws IOException {
    EndColumns ends = options.namedEnds(table.columns());
    if (ends == null && options.fromColumn != null) {
      throw missingNamedEnds(
          table.file(), options, "there are " + ColumnNames.list(table.columns()));
    }
    if (ends == null && Export.of(table) == Export.OSMNX_UNDIRECTED) {
      ends = new EndColumns(table.find("from"), table.find("to"));
    }
    ends = ends == null ? fixed : ends;
    if (ends == null
        && EndColumns.candidates(table.columns()).isEmpty()
        && table.find(Geometries.COLUMNS) >= 0) {
      return LineEnds.join(table);
    }
    return new EdgeList(table, ends == null ? EndColumns.of(table, NAME_THE_ENDS) : ends);
  }

  private EdgeList recognize() throws IOException {
    Table table = options.columns.isEmpty() ? preview.underHeader(this::isHeader) : null;
    if (table == null && options.columns.isEmpty() && options.fromColumn == null) {
      // Well-known text has spaces in it, so they cannot be the separator.
      table =
          preview.underHeader(
              EdgeListDetector::isHeaderOfLines,
              Separator.TAB,
              Separator.SEMICOLON,
              Separator.COMMA,
              Separator.BAR);
    }
    return table == null ? withoutHeader() : withNamedColumns(table, null, options);
  }

  private boolean isHeader(List<String> cells) {
    return options.fromColumn == null
        ? EndColumns.isHeader(cells)
        : options.namedEnds(cells) != null;
  }

  private static boolean isHeaderOfLines(List<String> cells) {
    return ColumnNames.find(cells, Geometries.COLUMNS) >= 0
        && cells.stream().noneMatch(DecimalMark::isNumeric);
  }

  private static SkyrouteException missingNamedEnds(
      TextFile file, InputOptions options, String instead) {
    return file.error(
        "no header has the two columns %s and %s; %s"
            .formatted(
                quote(String.valueOf(options.fromColumn)),
                quote(String.valueOf(options.toColumn)),
                instead));
  }

  private EdgeList withoutHeader() throws IOException {
    if (options.fromColumn != null && options.columns.isEmpty()) {
      throw missingNamedEnds(file, options, preview.describeStart());
    }
    DeclaredSize declared = counts();
    int linesAbove = declared == null ? 0 : (int) declared.line();
    Separator separator = separator(linesAbove);
    if (!options.columns.isEmpty()) {
      return list(separator, options.columns, List.of(), declared);
    }
    List<Row> rows = preview.rows(separator, linesAbove);
    // An empty last cell is a missing cost if the row beneath has one there.
    int width =
        Math.min(
            rows.get(0).cells().size(), rows.stream().mapToInt(Row::width).max().orElseThrow());
    List<String> columns = new ArrayList<>(List.of("from", "to"));
    if (InputFiles.hasExtension(file.path(), "cedge")) {
      columns.add(0, "id");
    } else if (width > 3 && countsUp(rows)) {
      throw file.error(
          "there is no header, and the first column counts up like an id; name the columns, as in"
              + " --columns id,from,to,time or --columns from,to,time,toll");
    }
    List<String> costs = options.namesFor(Math.max(0, width - columns.size()));
    columns.addAll(costs);
    file.note("there is no header, so the columns are taken as " + ColumnNames.list(columns));
    return list(separator, columns, costs, declared);
  }

  private EdgeList list(
      Separator separator,
      List<String> columns,
      List<String> costs,
      @Nullable DeclaredSize declared)
      throws IOException {
    int linesAbove = declared == null ? 0 : (int) declared.line();
    Table table = Table.delimited(file, separator, columns, linesAbove, Preview.COMMENT_MARKS);
    EdgeList named = withNamedColumns(table, null, options);
    if (named.bareLines()) {
      return named;
    }
    DeclaredSize size = declared == null ? null : declared.fittedTo(table, named.ends());
    return new EdgeList(table, named.ends(), named.export(), costs, size, false);
  }

  /**
   * A file may start with the numbers of vertices and edges: on a line each, as Sedgewick and
   * Wayne's do, or on one line that is too short for an edge.
   */
  private @Nullable DeclaredSize counts() {
    List<Row> rows = preview.rows(Separator.SPACES, 0);
    if (rows.size() < 2 || !rows.get(0).cells().stream().allMatch(DecimalMark::isPlain)) {
      return null;
    }
    Row first = rows.get(0);
    Row second = rows.get(1);
    if (first.width() == 2 && second.width() > 2 && options.columns.size() != 2) {
      int vertices = DeclaredSize.count(file, first.line(), first.cell(0));
      int edges = DeclaredSize.count(file, first.line(), first.cell(1));
      file.note("line %d is taken as the numbers of vertices and edges".formatted(first.line()));
      return new DeclaredSize(1, vertices, edges, 0, first.line());
    }
    if (first.width() != 1 || second.width() != 1 || !DecimalMark.isPlain(second.cell(0))) {
      return null;
    }
    int vertices = DeclaredSize.count(file, first.line(), first.cell(0));
    int edges = DeclaredSize.count(file, second.line(), second.cell(0));
    return new DeclaredSize(0, vertices, edges, 0, second.line());
  }

  /** The separator that splits the first row into the most cells that still form an edge. */
  private Separator separator(int linesAbove) {
    Separator best = null;
    int widest = 0;
    for (Separator separator : Separator.values()) {
      List<Row> rows = preview.rows(separator, linesAbove);
      if (!rows.isEmpty() && isEdge(rows.get(0)) && rows.get(0).width() > widest) {
        best = separator;
        widest = rows.get(0).width();
      }
    }
    if (best != null) {
      return best;
    }
    throw file.error(
        options.columns.isEmpty()
            ? "no header has columns such as from and to, or source and target (%s); %s, or give"
                    .formatted(preview.describeStart(), NAME_THE_ENDS)
                + " --columns if there is no header"
            : "--columns names %d columns, but %s"
                .formatted(options.columns.size(), preview.describeStart()));
  }

  private boolean isEdge(Row row) {
    int width = row.width();
    if (!options.columns.isEmpty()) {
      return width == options.columns.size() || row.cells().size() == options.columns.size();
    }
    // Two words alone may as well be a header that is not recognized.
    return width >= 2
        && row.cells().subList(width == 2 ? 0 : 2, width).stream().allMatch(DecimalMark::isNumeric);
  }

  private static boolean countsUp(List<Row> rows) {
    int first = rows.get(0).cell(0).equals("0") ? 0 : 1;
    return rows.size() >= COUNTING_ROWS
        && IntStream.range(0, rows.size())
            .allMatch(i -> rows.get(i).cell(0).equals(Integer.toString(first + i)));
  }
}
