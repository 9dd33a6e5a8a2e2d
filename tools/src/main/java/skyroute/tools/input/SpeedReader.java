package skyroute.tools.input;

import static skyroute.engine.SkyrouteException.quote;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import skyroute.engine.IndexUpdate;
import skyroute.engine.SkyrouteException;

/**
 * Applies speeds in km/h by pairs of OSM nodes. Feeds for OSRM have no header, and their rows are
 * {@code from,to,speed[,rate[,anything]]}. The same may also come as a table with a header.
 */
final class SpeedReader {
  private static final Pattern NODE = Pattern.compile("-?\\d+");
  private static final int RATE = 3;

  private final TextFile file;
  private final IndexUpdate update;
  private int rows;
  private int unmatched;
  private long firstUnmatched;

  SpeedReader(TextFile file, IndexUpdate update) {
    this.file = file;
    this.update = update;
  }

  /** Whether a file starts as a feed does, which only a map can take, or has no rows at all. */
  static boolean isFeed(TextFile file, boolean isMap) throws IOException {
    try (LineReader lines = new LineReader(file, null)) {
      Row first = next(lines);
      return first == null
          || (isMap
              && first.cells().size() > 2
              && NODE.matcher(first.cell(0)).matches()
              && NODE.matcher(first.cell(1)).matches());
    }
  }

  /** What follows the rate is free text, in which a quote means nothing, so it is not CSV. */
  private static @Nullable Row next(LineReader lines) throws IOException {
    for (String line = lines.next(); line != null; line = lines.next()) {
      if (!line.isBlank() && !line.startsWith("#")) {
        String[] cells = line.split(",", RATE + 2);
        Arrays.setAll(cells, cell -> cells[cell].strip());
        return new Row(lines.number(), Arrays.asList(cells));
      }
    }
    return null;
  }

  ChangeReader.Counts applyFeed() throws IOException {
    try (LineReader lines = new LineReader(file, "reading")) {
      for (Row row = next(lines); row != null; row = next(lines)) {
        double speed = speed(row, 2, DecimalMark.POINT);
        // A rate steers OSRM's choice of route, which a score does here. But 0 shuts the road.
        BigDecimal rate = DecimalMark.POINT.parse(row.cell(RATE));
        apply(row, 0, 1, rate != null && rate.signum() <= 0 ? 0 : speed);
      }
    }
    return counts();
  }

  ChangeReader.Counts applyTable(Table table, EndColumns ends, int speed, DecimalMark mark)
      throws IOException {
    table.forEach("reading", row -> apply(row, ends.from(), ends.to(), speed(row, speed, mark)));
    return counts();
  }

  private void apply(Row row, int fromColumn, int toColumn, double speed) {
    long from = node(row, fromColumn);
    long to = node(row, toColumn);
    rows++;
    try {
      if (!update.setSpeed(from, to, speed) && unmatched++ == 0) {
        firstUnmatched = row.line();
      }
    } catch (SkyrouteException e) {
      throw file.error(row.line(), e.getMessage());
    }
  }

  private long node(Row row, int column) {
    try {
      return Long.parseLong(row.cell(column));
    } catch (NumberFormatException e) {
      throw error(row, column, "the id of an OSM node");
    }
  }

  private double speed(Row row, int column, DecimalMark mark) {
    BigDecimal speed = mark.parse(row.cell(column));
    if (speed == null || speed.signum() < 0) {
      throw error(row, column, "a speed in km/h");
    }
    return speed.doubleValue();
  }

  private SkyrouteException error(Row row, int column, String wanted) {
    return file.error(
        row.line(),
        "%s in column %d is not %s".formatted(quote(row.cell(column)), column + 1, wanted));
  }

  private ChangeReader.Counts counts() {
    file.note(rows == 0 ? "there are no rows" : "%,d rows give speeds in km/h".formatted(rows));
    if (unmatched > 0) {
      file.note(
          "%,d rows match no road and are skipped, the first on line %d"
              .formatted(unmatched, firstUnmatched));
    }
    if (unmatched > rows / 2) {
      file.note(
          "a row must name two nodes that follow each other on a road of this map; an index of"
              + " format version 1 knows only its junctions, so build it again");
    }
    return new ChangeReader.Counts(rows, unmatched);
  }
}
