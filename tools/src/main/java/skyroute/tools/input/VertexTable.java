package skyroute.tools.input;

import static skyroute.engine.SkyrouteException.quote;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import skyroute.engine.geometry.Earth;

/** Reads a table of vertices and their coordinates. */
final class VertexTable {
  static final String[] ID = {
    "id", "node", "nodeid", "vertex", "vertexid", "osmid", "stopid", "name", "label"
  };
  private static final String[] LATITUDE = {"lat", "latitude", "stoplat"};
  private static final String[] LONGITUDE = {"lon", "lng", "long", "longitude", "stoplon"};
  private static final String[] Y = {"y", "ycoord"};
  private static final String[] X = {"x", "xcoord"};

  private final Table table;
  private final Vertices vertices;
  private final int id;
  private final int latitude;
  private final int longitude;

  /** Whether the columns are x and y, which need not be degrees. */
  private final boolean planar;

  private final BitSet seen = new BitSet();
  private long unplaced;
  private String firstUnplaced = "";

  private VertexTable(Table table, Vertices vertices) {
    this.table = table;
    this.vertices = vertices;
    planar = !has(table.columns(), LATITUDE, LONGITUDE);
    id = table.find(ID);
    latitude = table.find(planar ? Y : LATITUDE);
    longitude = table.find(planar ? X : LONGITUDE);
  }

  /** Finds the table in a file of its own. */
  static Table recognize(TextFile file) throws IOException {
    if (FileKind.of(file) == FileKind.JSON) {
      Table points = GeoJsonReader.points(file);
      if (points.find(ID) < 0) {
        throw file.error("the points need a property such as id or node_id");
      }
      return withCoordinates(points);
    }
    Preview preview = new Preview(file);
    boolean isTntp = InputFiles.hasExtension(file.path(), "tntp");
    // TNTP pads its cells with any number of tabs.
    Table table = isTntp ? preview.underHeader(VertexTable::isHeader, Separator.SPACES) : null;
    table = table == null ? preview.underHeader(VertexTable::isHeader) : table;
    if (table != null) {
      return hasCoordinates(table.columns()) ? table : withCoordinates(table);
    }
    if (isTntp || InputFiles.hasExtension(file.path(), "cnode")) {
      return Table.delimited(
          file, Separator.SPACES, List.of("id", "x", "y"), 0, Preview.COMMENT_MARKS);
    }
    throw file.error(
        "a table of vertices needs a header such as id,lat,lon or id,x,y, but "
            + preview.describeStart());
  }

  private static boolean isHeader(List<String> cells) {
    return ColumnNames.find(cells, ID) >= 0
        && (hasCoordinates(cells) || ColumnNames.find(cells, Geometries.COLUMNS) >= 0);
  }

  private static boolean hasCoordinates(List<String> cells) {
    return has(cells, LATITUDE, LONGITUDE) || has(cells, Y, X);
  }

  private static boolean has(List<String> cells, String[] first, String[] second) {
    return ColumnNames.find(cells, first) >= 0 && ColumnNames.find(cells, second) >= 0;
  }

  /** A table of the ids alone, and x and y from a column of geometry. */
  private static Table withCoordinates(Table table) {
    int id = table.find(ID);
    int geometry = table.find(Geometries.COLUMNS);
    Table.Rows rows =
        (verb, action) ->
            table.forEach(
                verb,
                row -> {
                  Coordinate point = Geometries.point(row.cell(geometry));
                  if (point == null && !DecimalMark.isBlank(row.cell(geometry))) {
                    throw table.error(row.line(), geometry, "this is not a point");
                  }
                  String x = point == null ? "" : Double.toString(point.x);
                  String y = point == null ? "" : Double.toString(point.y);
                  action.accept(new Row(row.line(), List.of(row.cell(id), x, y)));
                });
    List<String> columns = List.of(table.columns().get(id), "x", "y");
    return new Table(table.file(), columns, table.linesAbove(), null, table.position(), rows);
  }

  /** Adds each vertex unless it is declared, places those that it can, and returns them all. */
  static BitSet read(Table table, @Nullable DecimalMark givenMark, Vertices vertices)
      throws IOException {
    VertexTable reader = new VertexTable(table, vertices);
    if (hasCoordinates(table.columns())) {
      reader.addAndPlace(givenMark);
    } else {
      table.forEach("reading", reader::add);
    }
    return reader.seen;
  }

  private int add(Row row) {
    int vertex = vertices.inCell(table, row, id);
    if (seen.get(vertex)) {
      throw table.error(row.line(), id, "vertex " + quote(row.cell(id)) + " comes twice");
    }
    seen.set(vertex);
    return vertex;
  }

  private void addAndPlace(@Nullable DecimalMark givenMark) throws IOException {
    List<Integer> axes = List.of(latitude, longitude);
    ColumnStatistics statistics = new ColumnStatistics(table, axes);
    DecimalMark mark =
        statistics.mark(axes, table.separator() == null ? DecimalMark.POINT : givenMark);
    TextFile file = table.file();
    if (planar
        && !(statistics.range(latitude, mark).isWithin(90)
            && statistics.range(longitude, mark).isWithin(180))) {
      table.forEach("reading", this::add);
      file.note(
          "%s and %s are not degrees, so they are not used"
              .formatted(table.name(longitude), table.name(latitude)));
      return;
    }
    table.forEach("reading", row -> place(add(row), row, mark));
    file.note(
        "%,d vertices, with %s as latitude and %s as longitude, in degrees"
            .formatted(statistics.rows(), table.name(latitude), table.name(longitude)));
    if (unplaced > 0) {
      file.note(
          "warning: vertices with an empty cell get no coordinates from it (%,d found, such as %s)"
              .formatted(unplaced, quote(firstUnplaced)));
    }
  }

  private void place(int vertex, Row row, DecimalMark mark) {
    if (DecimalMark.isBlank(row.cell(latitude)) || DecimalMark.isBlank(row.cell(longitude))) {
      firstUnplaced = unplaced++ == 0 ? row.cell(id) : firstUnplaced;
    } else {
      vertices.place(
          vertex,
          Earth.point(degrees(row, latitude, 90, mark), degrees(row, longitude, 180, mark)));
    }
  }

  private double degrees(Row row, int column, int most, DecimalMark mark) {
    String cell = row.cell(column);
    BigDecimal value = mark.parse(cell);
    if (value == null || Math.abs(value.doubleValue()) > most) {
      throw table.error(
          row.line(), column, "%s is not -%d to %d degrees".formatted(quote(cell), most, most));
    }
    return value.doubleValue();
  }
}
