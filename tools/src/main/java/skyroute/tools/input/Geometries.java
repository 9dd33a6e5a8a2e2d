package skyroute.tools.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Lineal;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBReader;
import org.locationtech.jts.io.WKTReader;

/** Reads cells of geometry: well-known text, or the hexadecimal binary that PostGIS prints. */
final class Geometries {
  /** The keys of the columns that hold them. */
  static final String[] COLUMNS = {"geometry", "wkt", "thegeom", "geom", "geomway", "wkbgeometry"};

  private static final Pattern TEXT =
      Pattern.compile("(?is)(?:SRID=\\d+;)?((?:POINT|(?:MULTI)?LINESTRING).*)");
  private static final Pattern BINARY = Pattern.compile("(?:\\\\x)?(0[01]\\p{XDigit}*+)");

  private Geometries() {}

  /** The points of a line, or of several that follow on each other; null for anything else. */
  static @Nullable List<Coordinate> line(String cell) {
    Geometry geometry = parse(cell);
    if (!(geometry instanceof Lineal)) {
      return null;
    }
    List<Coordinate> points = new ArrayList<>();
    for (int part = 0; part < geometry.getNumGeometries(); part++) {
      List<Coordinate> next = Arrays.asList(geometry.getGeometryN(part).getCoordinates());
      if (next.isEmpty() || (part > 0 && !points.remove(points.size() - 1).equals2D(next.get(0)))) {
        return null;
      }
      points.addAll(next);
    }
    return points.size() >= 2 && points.stream().allMatch(Coordinate::isValid) ? points : null;
  }

  static @Nullable Coordinate point(String cell) {
    return parse(cell) instanceof Point point && !point.isEmpty() ? point.getCoordinate() : null;
  }

  private static @Nullable Geometry parse(String cell) {
    Matcher text = TEXT.matcher(cell);
    Matcher binary = BINARY.matcher(cell);
    try {
      if (text.matches()) {
        return new WKTReader().read(text.group(1));
      }
      return binary.matches() ? new WKBReader().read(WKBReader.hexToBytes(binary.group(1))) : null;
    } catch (ParseException | RuntimeException | StackOverflowError e) {
      // JTS also reports bad input by unchecked exceptions, and sets no limit on nested binary.
      return null;
    }
  }
}
