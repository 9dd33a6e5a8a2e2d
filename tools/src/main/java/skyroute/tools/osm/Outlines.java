package skyroute.tools.osm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.stream.DoubleStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.util.LinearComponentExtracter;
import org.locationtech.jts.operation.polygonize.Polygonizer;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

/** Makes the shapes of a drawn map from ways. Here x is a longitude and y a latitude. */
final class Outlines {
  static final GeometryFactory SHAPES = new GeometryFactory();

  /** How far a simplified line may stray, in degrees: about 2 m. */
  private static final double TOLERANCE = 2e-5;

  /** A ring less than this many degrees across, about 20 m, is not worth its bytes. */
  private static final double LEAST_RING = 2e-4;

  private Outlines() {}

  static LineString line(List<Coordinate> points) {
    return SHAPES.createLineString(points.toArray(Coordinate[]::new));
  }

  /** The rings that ways form, in any order and direction. Ways that close no ring are dropped. */
  static List<LineString> ringsOf(List<LineString> ways) {
    if (ways.stream().allMatch(LineString::isClosed)) {
      return ways;
    }
    Polygonizer polygons = new Polygonizer(/* extractOnlyPolygonal= */ true);
    polygons.add(ways);
    return linesOf(polygons.getGeometry());
  }

  static List<LineString> linesOf(Geometry shape) {
    return only(LineString.class, LinearComponentExtracter.getLines(shape));
  }

  /** JTS returns raw collections. */
  static <T> List<T> only(Class<T> type, Collection<?> items) {
    return items.stream().map(type::cast).toList();
  }

  /** The latitude and longitude of each point of the simplified line in turn. */
  static double[] degrees(LineString line) {
    Coordinate[] simple = DouglasPeuckerSimplifier.simplify(line, TOLERANCE).getCoordinates();
    return Arrays.stream(simple.length < 2 ? line.getCoordinates() : simple)
        .flatMapToDouble(point -> DoubleStream.of(point.y, point.x))
        .toArray();
  }

  /** The same for each ring that is large enough to see. */
  static double[][] degreesOfRings(List<LineString> rings) {
    List<double[]> visible = new ArrayList<>();
    for (LineString ring : rings) {
      double[] degrees = degrees(ring);
      // A ring repeats its first point, so a triangle has four.
      if (ring.getEnvelopeInternal().getDiameter() >= LEAST_RING && degrees.length >= 2 * 4) {
        visible.add(degrees);
      }
    }
    return visible.toArray(double[][]::new);
  }
}
