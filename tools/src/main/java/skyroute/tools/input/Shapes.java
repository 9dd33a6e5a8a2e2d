package skyroute.tools.input;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import skyroute.engine.geometry.Earth;

/**
 * The line of each row of an edge list, from its geometry or from the coordinates of its ends. A
 * line is an array of {@link Earth#point}s. Costs do not depend on them, so a cell that cannot be
 * read earns a warning and no refusal.
 */
final class Shapes {
  private static final long[] NONE = {};

  /** The keys of the coordinates of the two ends, with * for the axis. */
  private static final List<List<String>> END_KEYS =
      List.of(
          List.of("*1", "*2"),
          List.of("from*", "to*"),
          List.of("*from", "*to"),
          List.of("start*", "end*"),
          List.of("source*", "target*"),
          List.of("vx0*", "vx1*"));

  private static final List<List<String>> AXES =
      List.of(
          List.of("lon", "lat"),
          List.of("lng", "lat"),
          List.of("longitude", "latitude"),
          List.of("x", "y"));

  /** The lines from one kind of column. They are all dropped if one is not in degrees. */
  private static final class Lines {
    final List<long[]> byRow = new ArrayList<>();
    boolean projected;

    void add(@Nullable List<Coordinate> line) {
      projected |=
          line != null && line.stream().anyMatch(p -> Math.abs(p.x) > 180 || Math.abs(p.y) > 90);
      byRow.add(
          line == null || projected
              ? NONE
              : line.stream().mapToLong(p -> Earth.point(p.y, p.x)).toArray());
    }

    long[] get(int row) {
      return projected || byRow.isEmpty() ? NONE : byRow.get(row);
    }
  }

  private final Table table;
  private final int geometry;

  /** The columns of x and y of one end and then of the other; empty if there are none. */
  private final List<Integer> ends;

  private final Lines drawn = new Lines();
  private final Lines straight = new Lines();
  private long unreadable;
  private long firstUnreadable;

  /** Reads the table once, if it has such columns. */
  Shapes(EdgeList list, InputOptions options) throws IOException {
    table = list.table();
    geometry = table.find(Geometries.COLUMNS);
    ends = endColumns(table);
    boolean isGmns = list.export() == Export.GMNS;
    int sharedId = isGmns ? table.find("geometryid") : -1;
    int flag = isGmns ? table.find("dirflag") : -1;
    Map<String, String> shared = sharedId < 0 ? Map.of() : gmnsGeometries(options);
    if (geometry < 0 && ends.isEmpty() && shared.isEmpty()) {
      return;
    }
    // The user may have named the ends the other way round, to reverse the network.
    boolean swapped =
        EndColumns.candidates(table.columns())
            .contains(new EndColumns(list.ends().to(), list.ends().from()));
    table.forEach(
        "drawing",
        row -> {
          String cell = row.cell(geometry);
          add(row, cell.isEmpty() ? shared.getOrDefault(row.cell(sharedId), "") : cell);
          int last = drawn.byRow.size() - 1;
          if (swapped != row.cell(flag).equals("-1")) {
            reverse(drawn.get(last));
          }
          if (swapped) {
            reverse(straight.get(last));
          }
          long[] between = straight.get(last);
          if (between.length > 0) {
            orient(drawn.get(last), between[0], between[1]);
          }
        });
    note();
  }

  private static List<Integer> endColumns(Table table) {
    for (List<String> axes : AXES) {
      for (List<String> keys : END_KEYS) {
        List<Integer> columns =
            keys.stream()
                .flatMap(key -> axes.stream().map(axis -> table.find(key.replace("*", axis))))
                .toList();
        if (!columns.contains(-1)) {
          return columns;
        }
      }
    }
    return List.of();
  }

  /** GMNS may keep its shapes in a table of their own, under a fixed name. */
  private Map<String, String> gmnsGeometries(InputOptions options) throws IOException {
    Map<String, String> byId = new HashMap<>();
    Path path = table.file().path().resolveSibling("geometry.csv");
    if (Files.isRegularFile(path) && Files.size(path) > 0) {
      Table shapes =
          new Preview(options.text.open(path, table.file().report()))
              .underHeader(cells -> cells.containsAll(List.of("geometry_id", "geometry")));
      if (shapes != null) {
        int id = shapes.find("geometryid");
        int line = shapes.find("geometry");
        shapes.forEach("reading", row -> byId.put(row.cell(id), row.cell(line)));
        shapes.file().note("%,d shapes for the links".formatted(byId.size()));
      }
    }
    return byId;
  }

  private void add(Row row, String cell) {
    List<Coordinate> line = Geometries.line(cell);
    if (line == null && !DecimalMark.isBlank(cell) && unreadable++ == 0) {
      firstUnreadable = row.line();
    }
    drawn.add(line);
    double[] xy = ends.stream().mapToDouble(column -> number(row.cell(column))).toArray();
    boolean placed = xy.length > 0 && IntStream.range(0, 4).noneMatch(i -> Double.isNaN(xy[i]));
    straight.add(
        placed ? List.of(new Coordinate(xy[0], xy[1]), new Coordinate(xy[2], xy[3])) : null);
  }

  /** Degrees have no thousands, so a lone comma can only be a decimal mark. */
  private static double number(String cell) {
    BigDecimal value = DecimalMark.POINT.parse(cell.replace(',', '.'));
    return value == null ? Double.NaN : value.doubleValue();
  }

  private void note() {
    if (unreadable > 0) {
      table
          .file()
          .note(
              "warning: edges whose geometry is not one line are taken as straight (%,d found, such as %s %d)"
                  .formatted(unreadable, table.position(), firstUnreadable));
    }
    if (drawn.projected || straight.projected) {
      table
          .file()
          .note(
              "the %s are not in degrees, so they are not used; project them to EPSG:4326"
                  .formatted(drawn.projected ? "shapes" : "coordinates of the ends"));
    }
  }

  /** The columns that hold geometry or coordinates. */
  List<Integer> columns() {
    List<Integer> all = new ArrayList<>(ends);
    if (geometry >= 0) {
      all.add(geometry);
    }
    return all;
  }

  /** The line of a row, from its first end to its second; empty if it has none. */
  long[] line(int row) {
    return drawn.get(row).length > 0 ? drawn.get(row) : straight.get(row);
  }

  boolean exist() {
    return IntStream.range(0, drawn.byRow.size()).anyMatch(row -> line(row).length > 0);
  }

  boolean haveBends() {
    return IntStream.range(0, drawn.byRow.size()).anyMatch(row -> line(row).length > 2);
  }

  boolean coverEveryRow() {
    return exist() && IntStream.range(0, drawn.byRow.size()).allMatch(row -> line(row).length > 0);
  }

  double metres(int row) {
    long[] line = line(row);
    return IntStream.range(1, line.length)
        .mapToDouble(i -> Earth.metres(line[i - 1], line[i]))
        .sum();
  }

  /** Turns a line round if that brings its ends nearer to these points. */
  static void orient(long[] line, long start, long end) {
    if (line.length > 0) {
      long first = line[0];
      long last = line[line.length - 1];
      if (Earth.metres(last, start) + Earth.metres(first, end)
          < Earth.metres(first, start) + Earth.metres(last, end)) {
        reverse(line);
      }
    }
  }

  private static void reverse(long[] line) {
    for (int i = 0, j = line.length - 1; i < j; i++, j--) {
      long point = line[i];
      line[i] = line[j];
      line[j] = point;
    }
  }
}
