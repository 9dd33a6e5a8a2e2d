package skyroute.engine.geometry;

import static skyroute.format.RTreeView.EAST;
import static skyroute.format.RTreeView.FANOUT;
import static skyroute.format.RTreeView.NORTH;
import static skyroute.format.RTreeView.SOUTH;
import static skyroute.format.RTreeView.WEST;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import org.agrona.collections.IntHashSet;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.algorithm.locate.PointOnGeometryLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.operation.valid.IsValidOp;
import org.locationtech.jts.operation.valid.TopologyValidationError;
import skyroute.engine.Avoid;
import skyroute.engine.SkyrouteException;
import skyroute.engine.query.QueryBudget;
import skyroute.format.Point;
import skyroute.format.RTreeView;
import skyroute.format.RoadView;

/**
 * Finds the roads that touch a polygon, in the R-tree. Corners are rounded to the units in which
 * points are stored, so a side that is drawn through a vertex does touch it.
 */
public final class AreaScan {
  private static final GeometryFactory SHAPES = new GeometryFactory();

  /** From this level of the tree up, a box holds enough roads to repay a test against the area. */
  private static final int TESTED_LEVEL = 3;

  /** A test by JTS takes about as long as so many steps of a search. */
  private static final int TEST_STEPS = 32;

  private final RTreeView tree;
  private final RoadShape shape;
  private final Envelope bounds;
  private final PreparedGeometry area;
  private final PointOnGeometryLocator locator;
  private final IntHashSet found;
  private final QueryBudget budget;

  private AreaScan(SpatialIndex map, Polygon polygon, IntHashSet found, QueryBudget budget) {
    this.found = found;
    this.budget = budget;
    tree = map.tree();
    shape = new RoadShape(map);
    bounds = polygon.getEnvelopeInternal();
    area = PreparedGeometryFactory.prepare(polygon);
    locator = new IndexedPointInAreaLocator(polygon);
  }

  /** Adds the arcs of each road that touches one of the areas. */
  public static void addArcs(
      SpatialIndex map, List<Avoid.Area> areas, BitSet arcs, QueryBudget budget) {
    IntHashSet found = new IntHashSet();
    for (int i = 0; i < areas.size(); i++) {
      new AreaScan(map, polygon(areas.get(i), i), found, budget).visit(map.tree().topLevel(), 0);
    }
    RoadView roads = map.roads();
    found.forEachInt(
        road -> {
          for (int at = roads.firstArc(road); at < roads.firstArc(road + 1); at++) {
            arcs.set(roads.arc(at));
          }
        });
  }

  private static Polygon polygon(Avoid.Area area, int position) {
    LinearRing[] rings = Arrays.stream(area.rings()).map(AreaScan::ring).toArray(LinearRing[]::new);
    Polygon polygon = SHAPES.createPolygon(rings[0], Arrays.copyOfRange(rings, 1, rings.length));
    TopologyValidationError fault = new IsValidOp(polygon).getValidationError();
    if (fault != null) {
      throw SkyrouteException.invalid(
          "area %d to avoid is not a valid polygon: %s at longitude %s, latitude %s"
              .formatted(
                  position + 1,
                  fault.getMessage().toLowerCase(Locale.ROOT),
                  Point.degrees((int) fault.getCoordinate().x),
                  Point.degrees((int) fault.getCoordinate().y)));
    }
    return polygon;
  }

  private static LinearRing ring(double[][] corners) {
    return SHAPES.createLinearRing(
        Arrays.stream(corners)
            .map(corner -> coordinate(Point.ofDegrees(corner[1], corner[0])))
            .toArray(Coordinate[]::new));
  }

  private static Coordinate coordinate(long point) {
    return new Coordinate(Point.longitude(point), Point.latitude(point));
  }

  private void visit(int level, int node) {
    if (level == 0) {
      test(node);
      return;
    }
    int children = tree.children(level, node);
    Envelope box =
        new Envelope(
            tree.box(level, node, WEST),
            tree.box(level, node, EAST),
            tree.box(level, node, SOUTH),
            tree.box(level, node, NORTH));
    if (bounds.intersects(box)
        && (level < TESTED_LEVEL || area.intersects(SHAPES.toGeometry(box)))) {
      budget.step((long) TEST_STEPS * children);
      for (int child = FANOUT * node; child < FANOUT * node + children; child++) {
        visit(level - 1, child);
      }
    }
  }

  private void test(int piece) {
    int road = tree.road(piece);
    int first = tree.firstSegment(piece);
    for (int segment = first, end = shape.of(road).pieceEnd(first); segment < end; segment++) {
      if (touches(shape.point(segment), shape.point(segment + 1))) {
        if (found.add(road) && found.size() > Avoid.MAX_ROADS_IN_AREAS) {
          throw new SkyrouteException(
              SkyrouteException.Code.RESOURCE_EXHAUSTED,
              "the areas to avoid touch more than %d roads; make them smaller, or close the roads by an update"
                  .formatted(Avoid.MAX_ROADS_IN_AREAS));
        }
        return;
      }
    }
  }

  /** A segment across the antimeridian is drawn from each of its ends, out over the map's edge. */
  private boolean touches(long from, long to) {
    Coordinate start = coordinate(from);
    Coordinate end = coordinate(to);
    if (!Earth.crossesAntimeridian(from, to)) {
      return touches(start, end);
    }
    double east = (double) Earth.east(from, to);
    return touches(start, new Coordinate(start.x + east, end.y))
        || touches(end, new Coordinate(end.x - east, start.y));
  }

  private boolean touches(Coordinate from, Coordinate to) {
    return bounds.intersects(from, to)
        && (locator.locate(from) != Location.EXTERIOR
            || area.intersects(SHAPES.createLineString(new Coordinate[] {from, to})));
  }
}
