package skyroute.tools.input;

import static skyroute.engine.SkyrouteException.quote;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import skyroute.engine.Cost;
import skyroute.engine.IndexInfo;
import skyroute.engine.IndexUpdate;
import skyroute.engine.IndexUpdate.Selection;
import skyroute.engine.SkyrouteException;

/** Applies a table of new costs and closures, row by row. */
public final class ChangeReader {
  /** The rows of a table, and how many of them were speeds for no road. */
  public record Counts(int rows, int unmatchedRows) {}

  private enum Direction {
    UNSAID,
    BOTH,
    FORWARD,
    BACKWARD
  }

  private final Table table;
  private final ChangeColumns columns;
  private final DecimalMark mark;
  private final IndexUpdate update;
  private final boolean hasDirectedCosts;
  private final BitSet edges = new BitSet();
  private long parallelRows;

  private ChangeReader(Table table, ChangeColumns columns, DecimalMark mark, IndexUpdate update) {
    this.table = table;
    this.columns = columns;
    this.mark = mark;
    this.update = update;
    this.hasDirectedCosts = update.hasDirectedCosts();
  }

  /** Makes the changes of a file, or fails at its first bad row. */
  public static void apply(
      Path path, TextOptions options, IndexInfo index, IndexUpdate update, ImportReport report)
      throws IOException {
    apply(options.open(path, report), options.decimalMark, index, update);
  }

  static Counts apply(
      TextFile file, @Nullable DecimalMark given, IndexInfo index, IndexUpdate update)
      throws IOException {
    if (SpeedReader.isFeed(file, update.hasWays())) {
      return new SpeedReader(file, update).applyFeed();
    }
    Preview preview = new Preview(file);
    Table table = preview.underHeader(ChangeColumns::isHeader);
    if (table == null) {
      throw file.error(
          "changes need a header with edge, way, or from and to, but " + preview.describeStart());
    }
    ChangeColumns columns = new ChangeColumns(table, index.costs());
    if (update.hasDirectedCosts()) {
      columns.refuseReverseCosts();
    }
    DecimalMark mark = columns.check(given);
    return columns.ends != null && columns.speed >= 0
        ? new SpeedReader(file, update).applyTable(table, columns.ends, columns.speed, mark)
        : new ChangeReader(table, columns, mark, update).applyAll();
  }

  private Counts applyAll() throws IOException {
    int rows = table.forEach("reading", this::apply);
    table.file().note("%,d rows change %,d edges".formatted(rows, edges.cardinality()));
    if (parallelRows > 0) {
      table
          .file()
          .note(
              "%,d rows match parallel edges and change them all; an edge column tells them apart"
                  .formatted(parallelRows));
    }
    return new Counts(rows, 0);
  }

  private void apply(Row row) {
    Selection selection = select(row);
    for (int edge : selection.edges()) {
      edges.set(edge);
    }
    String closed = row.cell(columns.closed);
    if (!closed.isEmpty()) {
      selection.setClosed(isYes(row, closed));
    }
    for (Map.Entry<Integer, Cost> cost : columns.costs.entrySet()) {
      change(selection, row, cost.getKey(), cost.getValue().name());
    }
  }

  private void change(Selection selection, Row row, int column, String cost) {
    String cell = row.cell(column);
    if (cell.equalsIgnoreCase("closed")) {
      selection.setClosed(true);
    } else if (!cell.isEmpty()) {
      boolean factor = cell.startsWith(ColumnStatistics.TIMES);
      BigDecimal value = mark.parse(ColumnStatistics.withoutTimes(cell));
      if (value == null || value.signum() < 0) {
        throw table.error(
            row.line(), column, quote(cell) + " is not a cost, a factor such as *1.5, or closed");
      }
      try {
        if (factor) {
          selection.multiply(cost, value);
        } else {
          selection.set(cost, value);
        }
      } catch (SkyrouteException e) {
        throw table.error(row.line(), column, e.getMessage());
      }
    }
  }

  private Selection select(Row row) {
    Long edge = number(row, columns.edge, Integer.MAX_VALUE);
    Long way = number(row, columns.way, Long.MAX_VALUE);
    List<String> ends = ends(row);
    Direction direction = direction(row);
    try {
      Selection named = edge == null ? null : update.edge(edge.intValue());
      named = way == null ? named : narrow(named, update.way(way));
      if (!ends.isEmpty()) {
        return between(named, ends.get(0), ends.get(1), direction);
      }
      if (named == null) {
        throw SkyrouteException.invalid("the row names no edge");
      }
      return direction == Direction.FORWARD || direction == Direction.BACKWARD
          ? named.direction(direction == Direction.FORWARD)
          : named;
    } catch (SkyrouteException e) {
      throw table.file().error(row.line(), e.getMessage());
    }
  }

  /** Unless each direction has its own costs, as on a map, a two-way edge is one row of costs. */
  private Selection between(
      @Nullable Selection named, String from, String to, Direction direction) {
    Selection found =
        narrow(
            named,
            direction == Direction.BACKWARD ? update.between(to, from) : update.between(from, to));
    parallelRows += found.edges().length > 1 ? 1 : 0;
    boolean both =
        direction == Direction.BOTH || (direction == Direction.UNSAID && !hasDirectedCosts);
    return both ? found.bothDirections() : found;
  }

  private static Selection narrow(@Nullable Selection first, Selection second) {
    return first == null ? second : first.and(second);
  }

  /** Both ends, or neither. */
  private List<String> ends(Row row) {
    EndColumns ends = columns.ends;
    return ends == null || (row.cell(ends.from()).isEmpty() && row.cell(ends.to()).isEmpty())
        ? List.of()
        : List.of(table.required(row, ends.from()), table.required(row, ends.to()));
  }

  private @Nullable Long number(Row row, int column, long most) {
    String cell = row.cell(column);
    if (cell.isEmpty()) {
      return null;
    }
    // Editors give new ways negative ids.
    if (!DecimalMark.isPlain(cell.startsWith("-") ? cell.substring(1) : cell)
        || Math.abs(Long.parseLong(cell)) > most) {
      throw table.error(row.line(), column, quote(cell) + " is not the number of an edge or a way");
    }
    return Long.valueOf(cell);
  }

  private Direction direction(Row row) {
    String cell = row.cell(columns.direction);
    return switch (cell.toLowerCase(Locale.ROOT)) {
      case "" -> Direction.UNSAID;
      case "both" -> Direction.BOTH;
      case "forward" -> Direction.FORWARD;
      case "backward" -> Direction.BACKWARD;
      default ->
          throw table.error(
              row.line(), columns.direction, quote(cell) + " is not forward, backward or both");
    };
  }

  private boolean isYes(Row row, String cell) {
    return switch (cell.toLowerCase(Locale.ROOT)) {
      case "yes", "true", "1", "closed" -> true;
      case "no", "false", "0", "open" -> false;
      default -> throw table.error(row.line(), columns.closed, quote(cell) + " is not yes or no");
    };
  }
}
