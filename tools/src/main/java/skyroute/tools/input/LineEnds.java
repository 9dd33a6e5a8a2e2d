package skyroute.tools.input;

import java.io.IOException;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.agrona.collections.IntArrayList;
import org.locationtech.jts.geom.Coordinate;

/** Makes an edge list of lines that name no vertices, by joining those whose ends coincide. */
final class LineEnds {
  /** Points coincide if they agree to seven decimal places, about a centimetre in degrees. */
  private static final double GRID = 1e7;

  private record Spot(long x, long y) {
    Spot(Coordinate point) {
      this(Math.round(point.x * GRID), Math.round(point.y * GRID));
    }
  }

  private final Table table;
  private final int geometry;
  private final Map<Spot, Integer> vertices = new HashMap<>();

  private LineEnds(Table table) {
    this.table = table;
    geometry = table.find(Geometries.COLUMNS);
  }

  static EdgeList join(Table table) throws IOException {
    return new LineEnds(table).join();
  }

  private EdgeList join() throws IOException {
    IntArrayList ends = new IntArrayList();
    table.forEach(
        "joining",
        row -> {
          List<Coordinate> line = line(row);
          ends.addInt(vertex(line.get(0)));
          ends.addInt(vertex(line.get(line.size() - 1)));
        });
    table
        .file()
        .note(
            "no columns name the ends, so lines are joined where they end, at vertices 1 to %d"
                .formatted(vertices.size()));
    warnOfMissedJunctions();
    int width = table.columns().size();
    Table named =
        table.with(
            List.of("first point", "last point"),
            (row, edge) -> List.of("" + ends.getInt(2 * edge), "" + ends.getInt(2 * edge + 1)));
    return new EdgeList(
        named, new EndColumns(width, width + 1), Export.UNKNOWN, List.of(), null, true);
  }

  private int vertex(Coordinate point) {
    int next = vertices.size() + 1;
    return vertices.computeIfAbsent(new Spot(point), spot -> next);
  }

  private List<Coordinate> line(Row row) {
    List<Coordinate> line = Geometries.line(row.cell(geometry));
    if (line == null) {
      throw table.error(
          row.line(),
          geometry,
          "this is not one line; split lines of several parts with `ogr2ogr -explodecollections`,"
              + " or name the ends with --from-column and --to-column");
    }
    return line;
  }

  private void warnOfMissedJunctions() throws IOException {
    BitSet missed = new BitSet();
    table.forEach(
        "joining",
        row -> {
          List<Spot> line = line(row).stream().map(Spot::new).toList();
          for (Spot bend : line) {
            Integer vertex = vertices.get(bend);
            if (vertex != null
                && !bend.equals(line.get(0))
                && !bend.equals(line.get(line.size() - 1))) {
              missed.set(vertex);
            }
          }
        });
    if (!missed.isEmpty()) {
      table
          .file()
          .note(
              "warning: ends that lie in the middle of another line are not joined to it (%,d found);"
                      .formatted(missed.cardinality())
                  + " split the lines at their junctions, or build from the OSM extract");
    }
  }
}
