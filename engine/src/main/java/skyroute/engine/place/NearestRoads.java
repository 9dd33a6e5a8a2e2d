package skyroute.engine.place;

import java.util.List;
import skyroute.engine.NearbyRoad;
import skyroute.engine.SkyrouteException;
import skyroute.engine.geometry.Earth;
import skyroute.engine.geometry.RoadShape;
import skyroute.format.RoadView;

/** Lists the roads near a coordinate. */
public final class NearestRoads {
  private static final int FULL_TURN = 360;

  private NearestRoads() {}

  /** Up to {@code count} open roads within the radius, nearest first; it fails if there is none. */
  public static List<NearbyRoad> find(
      PlaceResolver resolver, String place, double radius, int count) {
    Position position = CoordinateText.parse(place);
    Places places = resolver.places;
    if (position == null) {
      throw SkyrouteException.invalid(
          SkyrouteException.quote(place)
              + " is not a coordinate; write @LAT,LON in degrees, as in @42.5063,1.5218");
    }
    if (places.map == null) {
      throw new SkyrouteException(
          SkyrouteException.Code.FAILED_PRECONDITION,
          "this index has no coordinates, so it cannot find the roads near a point");
    }
    List<SnappedPoint> points =
        new Snapper(places.map, resolver.costs).nearestRoads(position, radius, count);
    if (points.isEmpty()) {
      throw resolver.noRoad(place, position, radius);
    }
    RoadShape shape = new RoadShape(places.map);
    return points.stream().map(point -> describe(resolver, shape, position, point)).toList();
  }

  private static NearbyRoad describe(
      PlaceResolver resolver, RoadShape shape, Position position, SnappedPoint point) {
    int road = point.road();
    int forwardArc = openArc(resolver, road, false);
    int backwardArc = openArc(resolver, road, true);
    boolean forward = forwardArc >= 0 && point.forward();
    Places places = resolver.places;
    int arc = forward ? forwardArc : backwardArc;
    int edge = places.edges.edge(arc);
    ArcShapes shapes = new ArcShapes(resolver);
    int segment = forward ? point.segment() : shapes.segments(arc) - 1 - point.segment();
    String start = places.vertexId(resolver.roads().start(road));
    String end = places.vertexId(resolver.roads().end(road));
    double bearing =
        Earth.bearing(shape.of(road).point(point.segment()), shape.point(point.segment() + 1));
    return new NearbyRoad(
        point.snapOf(position),
        edge,
        places.hasWays() ? places.edges.way(edge) : 0,
        forward ? start : end,
        forward ? end : start,
        Math.floorMod(Math.round(bearing) + (forward ? 0 : FULL_TURN / 2), FULL_TURN),
        forwardArc >= 0 && backwardArc >= 0,
        places.streets().of(edge, places.edges.isReversed(arc)).name(),
        places.hasWays() ? shapes.nextNode(arc, segment, false) : 0,
        places.hasWays() ? shapes.nextNode(arc, segment + 1, true) : 0);
  }

  /** An open arc of a road in one direction, or -1. */
  private static int openArc(PlaceResolver resolver, int road, boolean backward) {
    RoadView roads = resolver.roads();
    for (int at = roads.firstArc(road); at < roads.firstArc(road + 1); at++) {
      if (roads.isBackward(at) == backward && resolver.costs.cost(roads.arc(at), 0) >= 0) {
        return roads.arc(at);
      }
    }
    return -1;
  }
}
