package skyroute.engine.place;

import static skyroute.format.RoadView.ENTERED;
import static skyroute.format.RoadView.LEFT;

import org.jspecify.annotations.Nullable;
import skyroute.format.Point;
import skyroute.format.RoadView;

/** Chooses the spots of a trip's coordinates, and joins them to vertices. */
final class Locator {
  private final Places places;
  private final RoadView roads;
  private final Snapper snapper;
  private final ArcCosts costs;
  private final int nowhere;

  Locator(Places places, Atlas atlas, ArcCosts costs, int nowhere) {
    this.places = places;
    roads = atlas.roads();
    snapper = new Snapper(atlas, costs);
    this.costs = costs;
    this.nowhere = nowhere;
  }

  /** Moves a side to the nearest road with these links; returns whether there is one. */
  boolean snap(Side side, double radius, int links) {
    Spot spot = snapper.nearest(side.point, radius, links);
    if (spot != null) {
      side.moveTo(spot);
    }
    return spot != null;
  }

  /**
   * Moves a source that cannot leave for a main part, or a target that cannot be entered from one,
   * to the nearest road that can. Nothing moves if the two lie in one pocket, as in a car park.
   */
  void connect(Side source, Side target, double radius) {
    boolean stuck = lacks(source, LEFT);
    boolean hidden = lacks(target, ENTERED);
    if ((stuck || hidden) && !sharePocket(spotOf(source), spotOf(target))) {
      if (stuck) {
        snap(source, radius, LEFT);
      }
      if (hidden) {
        snap(target, radius, ENTERED);
      }
    }
  }

  private boolean lacks(Side side, int link) {
    return side.spot != null && (roads.links(side.spot.road()) & link) == 0;
  }

  /** A vertex that was named by its id is judged by a road that touches it. */
  private @Nullable Spot spotOf(Side side) {
    if (side.spot != null) {
      return side.spot;
    }
    long point = roads.point(side.vertex);
    return point == Point.NONE ? null : snapper.nearest(point, 0, 0);
  }

  private boolean sharePocket(@Nullable Spot from, @Nullable Spot to) {
    if (from == null || to == null || roads.pocket(from.road()) != roads.pocket(to.road())) {
      return false;
    }
    // A route would lend the source's way in to the target, and the target's way out to the source.
    int fromLinks = roads.links(from.road());
    int toLinks = roads.links(to.road());
    return (fromLinks & ~toLinks & ENTERED) == 0 && (toLinks & ~fromLinks & LEFT) == 0;
  }

  /** Adds the ends of each side that lies in the middle of a road. */
  void addStubs(Side source, Side target) {
    Spot from = source.vertex < 0 ? source.spot : null;
    Spot to = target.vertex < 0 ? target.spot : null;
    if (from != null) {
      leave(from, source);
    }
    if (to != null) {
      arrive(to, target);
    }
    if (from != null && to != null && from.road() == to.road() && stay(from, to, source)) {
      target.ends.add(nowhere);
    }
  }

  /** A route starts with no history, so it leaves by an original arc and never by a copy. */
  private void leave(Spot spot, Side source) {
    int road = spot.road();
    for (int at = roads.firstArc(road); at < roads.firstArc(road + 1); at++) {
      Stub stub = new Stub(road, roads.arc(at), roads.isBackward(at), spot, null);
      if (places.isOriginal(stub.arc()) && isOpen(stub)) {
        int head = stub.backward() ? roads.start(road) : roads.end(road);
        source.add(places.head(stub.arc(), head), stub);
      }
    }
  }

  private void arrive(Spot spot, Side target) {
    int road = spot.road();
    for (int at = roads.firstArc(road); at < roads.firstArc(road + 1); at++) {
      Stub stub = new Stub(road, roads.arc(at), roads.isBackward(at), null, spot);
      if (isOpen(stub)) {
        int tail = stub.backward() ? roads.end(road) : roads.start(road);
        target.add(places.tail(stub.arc(), tail), stub);
      }
    }
  }

  /** Offers the routes that stay within one road, and returns whether there are any. */
  private boolean stay(Spot from, Spot to, Side source) {
    boolean any = false;
    int road = from.road();
    for (int at = roads.firstArc(road); at < roads.firstArc(road + 1); at++) {
      Stub stub = new Stub(road, roads.arc(at), roads.isBackward(at), from, to);
      boolean ahead = stub.backward() ? to.share() <= from.share() : to.share() >= from.share();
      if (ahead && isOpen(stub)) {
        source.add(nowhere, stub);
        any = true;
      }
    }
    return any;
  }

  private boolean isOpen(Stub stub) {
    return costs.cost(stub.arc(), 0) >= 0;
  }
}
