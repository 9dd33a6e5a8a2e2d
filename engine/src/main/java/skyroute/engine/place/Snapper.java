package skyroute.engine.place;

import static skyroute.format.RTreeView.EAST;
import static skyroute.format.RTreeView.FANOUT;
import static skyroute.format.RTreeView.NORTH;
import static skyroute.format.RTreeView.SOUTH;
import static skyroute.format.RTreeView.WEST;

import java.util.ArrayList;
import java.util.List;
import org.agrona.collections.IntHashSet;
import org.jspecify.annotations.Nullable;
import skyroute.engine.geometry.Earth;
import skyroute.engine.geometry.RoadShape;
import skyroute.engine.geometry.SpatialIndex;
import skyroute.format.Point;
import skyroute.format.RTreeView;
import skyroute.format.RoadView;

/**
 * Finds the nearest point of an open road, by branch and bound in the R-tree. Distances are squared
 * and measured on a flat map centred on the query. It belongs to one thread.
 */
final class Snapper {
  /** A point is plainly on a road if it is this near to it, and twice as far from any other. */
  private static final double ON_ROAD_METRES = 12;

  /** What a road is set back by, in squared units, if a heading leaves none of it to drive. */
  private static final double SET_BACK = 100;

  private final RoadView roads;
  private final RTreeView tree;
  private final ArcCosts costs;
  private final RoadShape shape;

  /** The distances to the children of the node that is open on each level. */
  private final double[][] children;

  /** The roads that {@link #nearestRoads} has taken, which the next search passes over. */
  private final IntHashSet listed = new IntHashSet();

  private Position position = new Position(Point.NONE, Double.NaN, 0, 0);
  private boolean isSource;
  private boolean skipsAvoided;
  private long origin;
  private double shrink;
  private int connections;
  private double best;
  private int bestRoad;
  private int bestSegment;
  private double bestShare;

  Snapper(SpatialIndex map, ArcCosts costs) {
    roads = map.roads();
    tree = map.tree();
    this.costs = costs;
    shape = new RoadShape(map);
    children = new double[tree.topLevel() + 1][FANOUT];
  }

  /**
   * The point that a position stands for, within the radius, on a road with all these {@link
   * RoadView#connections}. It is the nearest, unless that is on a road to avoid and there is doubt.
   */
  @Nullable SnappedPoint snap(
      Position position, double queryRadius, int connections, boolean isSource) {
    aim(position, connections, isSource);
    double radius = position.radiusOr(queryRadius);
    SnappedPoint nearest = nearest(radius, false);
    if (nearest == null || position.hasHeading() || !roads.isAvoided(nearest.road())) {
      return nearest;
    }
    double metres = Math.sqrt(best) * Earth.METRES_PER_UNIT;
    SnappedPoint ordinary =
        nearest(metres <= ON_ROAD_METRES ? Math.min(radius, 2 * metres) : radius, true);
    return ordinary == null ? nearest : ordinary;
  }

  /** The nearest point of each of the nearest roads, whatever their kind, nearest first. */
  List<SnappedPoint> nearestRoads(Position position, double radius, int count) {
    aim(position, 0, true);
    List<SnappedPoint> points = new ArrayList<>();
    while (points.size() < count) {
      SnappedPoint next = nearest(position.radiusOr(radius), false);
      if (next == null) {
        break;
      }
      points.add(next);
      listed.add(next.road());
    }
    return points;
  }

  private void aim(Position position, int connections, boolean isSource) {
    this.position = position;
    this.connections = connections;
    this.isSource = isSource;
    origin = position.point();
    shrink = Earth.shrink(origin);
    listed.clear();
  }

  private @Nullable SnappedPoint nearest(double metres, boolean skipsAvoided) {
    this.skipsAvoided = skipsAvoided;
    double units = metres / Earth.METRES_PER_UNIT;
    best = Math.nextUp(units * units);
    bestRoad = -1;
    visit(tree.topLevel(), 0);
    return bestRoad < 0 ? null : snapped();
  }

  /** Opens the children nearest first, for as long as one could hold something nearer. */
  private void visit(int level, int node) {
    int first = FANOUT * node;
    int count = tree.children(level, node);
    if (level == 1) {
      for (int piece = first; piece < first + count; piece++) {
        measure(piece);
      }
      return;
    }
    double[] distances = children[level];
    for (int i = 0; i < count; i++) {
      distances[i] = distanceToBox(level - 1, first + i);
    }
    for (int i = least(distances, count); distances[i] < best; i = least(distances, count)) {
      distances[i] = Double.POSITIVE_INFINITY;
      visit(level - 1, first + i);
    }
  }

  private static int least(double[] values, int count) {
    int least = 0;
    for (int i = 1; i < count; i++) {
      least = values[i] < values[least] ? i : least;
    }
    return least;
  }

  private double distanceToBox(int level, int node) {
    long latitude = Point.latitude(origin);
    long longitude = Point.longitude(origin);
    long below = tree.box(level, node, SOUTH) - latitude;
    long above = latitude - tree.box(level, node, NORTH);
    long before = tree.box(level, node, WEST) - longitude;
    long beyond = longitude - tree.box(level, node, EAST);
    long otherWayRound = 2 * Earth.HALF_TURN + Math.min(before, beyond);
    double x = shrink * Math.max(0, Math.min(Math.max(before, beyond), otherWayRound));
    double y = (double) Math.max(0, Math.max(below, above));
    return x * x + y * y;
  }

  private void measure(int piece) {
    int road = tree.road(piece);
    if ((roads.connections(road) & connections) != connections
        || (skipsAvoided && roads.isAvoided(road))) {
      return;
    }
    int first = tree.firstSegment(piece);
    int end = shape.of(road).pieceEnd(first);
    long from = shape.point(first);
    for (int segment = first; segment < end; segment++) {
      long to = shape.point(segment + 1);
      double x = Earth.east(origin, from) * shrink;
      double y = (double) Earth.north(origin, from);
      double dx = Earth.east(from, to) * shrink;
      double dy = (double) Earth.north(from, to);
      double along = -(x * dx + y * dy);
      double share = along <= 0 ? 0 : Math.min(1, along / (dx * dx + dy * dy));
      x += share * dx;
      y += share * dy;
      double distance = x * x + y * y;
      // At a junction, a source takes the road that leaves with its heading, and a target the one
      // that arrives.
      if (distance < best && position.hasHeading() && (share == 0 || share == 1)) {
        distance += position.allows(from, to, (share == 1) != isSource) ? SET_BACK : 0;
      }
      if (distance < best && !listed.contains(road) && isOpen(road, from, to)) {
        best = distance;
        bestRoad = road;
        bestSegment = segment;
        bestShare = share;
      }
      from = to;
    }
  }

  private boolean isOpen(int road, long from, long to) {
    for (int at = roads.firstArc(road); at < roads.firstArc(road + 1); at++) {
      boolean backward = roads.isBackward(at);
      boolean joined =
          !position.hasHeading()
              || (roads.connections(road, backward) & connections) == connections;
      if (joined && position.allows(from, to, backward) && costs.cost(roads.arc(at), 0) >= 0) {
        return true;
      }
    }
    return false;
  }

  private SnappedPoint snapped() {
    int last = shape.of(bestRoad).segments() - 1;
    long from = shape.point(bestSegment);
    long to = shape.point(bestSegment + 1);
    long point = Earth.between(from, to, bestShare);
    boolean atStart = bestSegment == 0 && point == from;
    boolean atEnd = !atStart && bestSegment == last && point == to;
    int vertex = atStart ? roads.start(bestRoad) : atEnd ? roads.end(bestRoad) : -1;
    return new SnappedPoint(
        bestRoad,
        bestSegment,
        point,
        atStart ? 0 : atEnd ? 1 : shareBefore(point),
        position.hasHeading() ? -1 : vertex,
        position.allows(from, to, false),
        position.allows(from, to, true));
  }

  /** It depends on the road and the point alone, so a point costs the same in every query. */
  private double shareBefore(long point) {
    double scale = Earth.shrink(shape.point(0));
    double before = 0;
    double length = 0;
    for (int segment = 0; segment < shape.segments(); segment++) {
      long from = shape.point(segment);
      if (segment == bestSegment) {
        before = length + Earth.flatDistance(from, point, scale);
      }
      length += Earth.flatDistance(from, shape.point(segment + 1), scale);
    }
    return length > 0 ? Math.min(1, before / length) : 0;
  }
}
