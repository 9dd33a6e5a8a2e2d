package skyroute.engine.place;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import skyroute.engine.SkyrouteException;
import skyroute.format.Graph;
import skyroute.format.RoadView;

/** Resolves one place at a time to an {@link Endpoint}. It belongs to one thread. */
public final class PlaceResolver {
  final Places places;
  final Graph graph;
  final ArcCosts costs;

  /** A vertex with no arcs, one past the network's last, for routes that pass no vertex. */
  final int nowhere;

  private final @Nullable Snapper snapper;

  /** The costs are the graph's own. */
  public PlaceResolver(Places places, Graph graph) {
    this(
        places,
        graph,
        (arc, cost) -> graph.isClosed(graph.slot(arc)) ? -1 : graph.cost(graph.slot(arc), cost));
  }

  public PlaceResolver(Places places, Graph graph, ArcCosts costs) {
    this.places = places;
    this.graph = graph;
    this.costs = costs;
    nowhere = graph.vertexCount() - 1;
    snapper = places.map == null ? null : new Snapper(places.map, costs);
  }

  /** Looks up an id or snaps a coordinate. A numeric id allocates nothing. */
  public void resolve(String place, double radius, Endpoint into) {
    Position position = snapper == null ? null : CoordinateText.parse(place);
    SnappedPoint snapped = snap(position, radius, 0, into.isSource);
    if (snapped == null && position != null) {
      throw noRoad(place, position, radius);
    }
    fill(into, position, snapped, snapped == null ? places.vertex(place) : snapped.vertex());
  }

  /**
   * The failure for a coordinate that cannot be snapped. It says so if roads are there but shut.
   */
  SkyrouteException noRoad(String place, Position position, double radius) {
    Snapper allOpen = new Snapper(Objects.requireNonNull(places.map), (arc, cost) -> 0);
    return allOpen.snap(position, radius, 0, true) == null
        ? PlaceErrors.noRoad(place, position, radius, places.bounds())
        : PlaceErrors.noOpenRoad(place, position, radius);
  }

  /** Resolves the place of one endpoint again without snapping, as a target becomes a source. */
  public void copy(Endpoint place, Endpoint into) {
    fill(into, place.position, place.snapped, place.vertex);
  }

  /**
   * The place itself if its road is joined to a main part; else on the nearest such road, if any.
   */
  Endpoint connected(Endpoint place, double radius) {
    int connection = place.isSource ? RoadView.TO_MAIN : RoadView.FROM_MAIN;
    if (place.snapped == null || (connections(place.snapped) & connection) != 0) {
      return place;
    }
    if (place.connected == null) {
      SnappedPoint snapped = snap(place.position, radius, connection, place.isSource);
      place.connected = snapped == null ? place : new Endpoint(graph.costCount(), place.isSource);
      if (snapped != null) {
        fill(place.connected, place.position, snapped, snapped.vertex());
      }
    }
    return place.connected;
  }

  /** Those of the directions in which a route may pass a point. */
  private int connections(SnappedPoint point) {
    return (point.forward() ? roads().connections(point.road(), false) : 0)
        | (point.backward() ? roads().connections(point.road(), true) : 0);
  }

  /** Moves a place to the nearest road that has all these connections, if there is one. */
  void move(Endpoint place, double radius, int connections) {
    SnappedPoint snapped = snap(place.position, radius, connections, place.isSource);
    if (snapped != null) {
      fill(place, place.position, snapped, snapped.vertex());
    }
  }

  private @Nullable SnappedPoint snap(
      @Nullable Position position, double radius, int connections, boolean isSource) {
    return snapper == null || position == null
        ? null
        : snapper.snap(position, radius, connections, isSource);
  }

  /** The name of the road to which a place snapped; empty for an id or an unnamed road. */
  public String streetName(Endpoint place) {
    if (place.snapped == null) {
      return "";
    }
    int arc = roads().arc(roads().firstArc(place.snapped.road()));
    return places.streets().of(places.edges.edge(arc), places.edges.isReversed(arc)).name();
  }

  RoadView roads() {
    return Objects.requireNonNull(places.map).roads();
  }

  /** A route starts with no history, at an original vertex or arc, and may end with any. */
  private void fill(
      Endpoint into, @Nullable Position position, @Nullable SnappedPoint snapped, int vertex) {
    into.reset(position, snapped, vertex);
    if (snapped != null && vertex < 0) {
      addPartialArcs(
          into, into.isSource ? snapped : null, into.isSource ? null : snapped, snapped.road());
      return;
    }
    into.ends.add(graph.rank(vertex));
    if (!into.isSource) {
      for (int copy = places.firstCopy(vertex), end = places.firstCopy(vertex + 1);
          copy < end;
          copy++) {
        into.ends.add(graph.rank(copy));
      }
    }
  }

  /** Adds the routes that stay between two points of one road. They meet at {@link #nowhere}. */
  void addDirectRoutes(Endpoint source, SnappedPoint from, Endpoint target, SnappedPoint to) {
    int before = source.ends.size();
    addPartialArcs(source, from, to, from.road());
    if (source.ends.size() > before) {
      target.ends.add(graph.rank(nowhere));
    }
  }

  private void addPartialArcs(
      Endpoint into, @Nullable SnappedPoint start, @Nullable SnappedPoint finish, int road) {
    RoadView roads = roads();
    for (int at = roads.firstArc(road); at < roads.firstArc(road + 1); at++) {
      int arc = roads.arc(at);
      if (start != null && !places.isOriginal(arc)) {
        break;
      }
      PartialArc part =
          new PartialArc(road, arc, places.withoutTurn(arc), roads.isBackward(at), start, finish);
      if (part.isDrivable() && costs.cost(arc, 0) >= 0) {
        int slot = graph.slot(arc);
        into.add(
            start == null
                ? graph.tail(slot)
                : finish == null ? graph.head(slot) : graph.rank(nowhere),
            part,
            costs);
      }
    }
  }
}
