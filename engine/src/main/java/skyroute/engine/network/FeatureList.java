package skyroute.engine.network;

import static skyroute.engine.SkyrouteException.invalid;
import static skyroute.engine.SkyrouteException.quote;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.LongStream;
import org.agrona.collections.LongArrayList;
import skyroute.engine.MapFeature.Kind;
import skyroute.engine.Street;
import skyroute.engine.geometry.Earth;
import skyroute.format.FeatureView.Row;
import skyroute.format.Point;

/** Checks and keeps the features of a map, for {@link skyroute.format.FeatureView}. */
public final class FeatureList {
  private final List<Row> places = new ArrayList<>();
  private final List<Row> shapes = new ArrayList<>();

  /** See {@link skyroute.engine.Network.Builder#feature}. */
  public void add(Kind kind, String name, double[][] lines) {
    check(kind, name, lines);
    LongArrayList points = new LongArrayList();
    for (double[] line : lines) {
      for (int i = 0; i < line.length; i += 2) {
        points.addLong(Earth.point(line[i], line[i + 1]));
      }
      points.addLong(Point.NONE);
    }
    long[] all = points.toLongArray();
    IntSummaryStatistics latitudes = placed(all).mapToInt(Point::latitude).summaryStatistics();
    IntSummaryStatistics longitudes = placed(all).mapToInt(Point::longitude).summaryStatistics();
    @SuppressWarnings("EnumOrdinal") // The format stores positions.
    Row row =
        new Row(
            kind.ordinal(),
            name,
            Point.of(latitudes.getMin(), longitudes.getMin()),
            Point.of(latitudes.getMax(), longitudes.getMax()),
            all);
    (kind.isPlace() ? places : shapes).add(row);
  }

  /** In the order of the file. Features that tie keep the order in which they were added. */
  List<Row> snapshot() {
    List<Row> rows = new ArrayList<>(places);
    rows.sort(Comparator.comparingInt(Row::kind));
    shapes.stream()
        .sorted(Comparator.comparingLong(row -> -Earth.span(row.southWest(), row.northEast())))
        .forEach(rows::add);
    return rows;
  }

  private static LongStream placed(long[] points) {
    return Arrays.stream(points).filter(point -> point != Point.NONE);
  }

  private static void check(Kind kind, String name, double[][] lines) {
    if (name.length() > Street.MAX_TEXT_LENGTH) {
      throw invalid(
          "%s is too long for a feature; use at most %d characters"
              .formatted(quote(name), Street.MAX_TEXT_LENGTH));
    }
    boolean isOneLine = lines.length == 1;
    int fewest = Arrays.stream(lines).mapToInt(line -> line.length / 2).min().orElse(0);
    boolean fits =
        kind.isPlace()
            ? isOneLine && fewest == 1
            : kind == Kind.RIVER ? isOneLine && fewest >= 2 : fewest >= 3;
    if (!fits || Arrays.stream(lines).anyMatch(line -> line.length % 2 != 0)) {
      throw invalid(
          ("the %s %s has the wrong shape; give latitudes and longitudes of one point for a place,"
                  + " one line for a river, and rings of three points or more for an area")
              .formatted(kind, quote(name)));
    }
  }
}
