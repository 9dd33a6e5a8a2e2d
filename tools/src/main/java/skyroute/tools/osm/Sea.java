package skyroute.tools.osm;

import static skyroute.tools.osm.Outlines.SHAPES;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.operation.linemerge.LineMerger;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.operation.polygonize.Polygonizer;

/**
 * Makes the sea from a map's coastline, which OpenStreetMap draws with the water on its right. An
 * extract cuts the coast off, so each loose end is carried straight on to the nearest side of a
 * frame around the map. That parts the frame into faces, and the coast tells which are wet.
 */
final class Sea {
  /** How far the frame lies beyond the map, as a share of the map's size. */
  private static final double MARGIN = 0.5;

  /** How far beside the coast a face is probed, in degrees. */
  private static final double PROBE = 1e-7;

  /** A face is sea if the coast says so this many times as often as not. */
  private static final int MAJORITY = 4;

  private Sea() {}

  /** The rings of the sea and of its islands; none if the coast is too broken to tell. */
  static List<LineString> rings(List<LineString> coastWays, Envelope roads) {
    LineMerger merger = new LineMerger();
    merger.add(coastWays);
    List<LineString> islands = new ArrayList<>();
    List<LineString> coasts = new ArrayList<>();
    Envelope map = new Envelope(roads);
    for (LineString line : Outlines.only(LineString.class, merger.getMergedLineStrings())) {
      (line.isClosed() ? islands : coasts).add(line);
      map.expandToInclude(line.getEnvelopeInternal());
    }
    Envelope frame = new Envelope(map);
    frame.expandBy(MARGIN * map.maxExtent());
    frame = frame.intersection(new Envelope(-180, 180, -90, 90));
    List<LineString> rings = new ArrayList<>();
    if (!coasts.isEmpty()) {
      for (Geometry face : faces(coasts, map, frame)) {
        if (isWet(face, coasts)) {
          rings.addAll(Outlines.linesOf(face));
        }
      }
    } else if (islands.stream().anyMatch(ring -> Orientation.isCCW(ring.getCoordinates()))) {
      rings.addAll(Outlines.linesOf(SHAPES.toGeometry(frame)));
    }
    if (!rings.isEmpty()) {
      rings.addAll(islands);
    }
    return rings;
  }

  private static List<Geometry> faces(List<LineString> coasts, Envelope map, Envelope frame) {
    List<Geometry> lines = new ArrayList<>(Outlines.linesOf(SHAPES.toGeometry(frame)));
    for (LineString coast : coasts) {
      List<Coordinate> points = new ArrayList<>(Arrays.asList(coast.getCoordinates()));
      points.add(0, onFrame(points.get(0), map, frame));
      points.add(onFrame(points.get(points.size() - 1), map, frame));
      lines.add(Outlines.line(points));
    }
    Polygonizer faces = new Polygonizer();
    faces.add(OverlayNGRobust.union(lines));
    return Outlines.only(Geometry.class, faces.getPolygons());
  }

  /** Where a loose end meets the frame, by way of the map's nearest side. */
  private static Coordinate onFrame(Coordinate end, Envelope map, Envelope frame) {
    record Exit(double distance, Coordinate point) {}
    List<Exit> exits =
        List.of(
            new Exit(end.x - map.getMinX(), new Coordinate(frame.getMinX(), end.y)),
            new Exit(map.getMaxX() - end.x, new Coordinate(frame.getMaxX(), end.y)),
            new Exit(end.y - map.getMinY(), new Coordinate(end.x, frame.getMinY())),
            new Exit(map.getMaxY() - end.y, new Coordinate(end.x, frame.getMaxY())));
    return Collections.min(exits, Comparator.comparingDouble(Exit::distance)).point;
  }

  private static boolean isWet(Geometry face, List<LineString> coasts) {
    IndexedPointInAreaLocator inside = new IndexedPointInAreaLocator(face);
    double wet = 0;
    double dry = 0;
    for (LineString coast : coasts) {
      boolean isNear = coast.getEnvelopeInternal().intersects(face.getEnvelopeInternal());
      for (int i = 1; isNear && i < coast.getNumPoints(); i++) {
        LineSegment segment = new LineSegment(coast.getCoordinateN(i - 1), coast.getCoordinateN(i));
        // JTS counts offsets to the left.
        if (inside.locate(segment.pointAlongOffset(0.5, -PROBE)) == Location.INTERIOR) {
          wet += segment.getLength();
        }
        if (inside.locate(segment.pointAlongOffset(0.5, PROBE)) == Location.INTERIOR) {
          dry += segment.getLength();
        }
      }
    }
    return wet > MAJORITY * dry;
  }
}
