package skyroute.engine;

import java.util.List;
import org.jspecify.annotations.Nullable;
import skyroute.engine.network.NetworkCollector;

/**
 * The input of a build: a directed graph with scaled costs. Loops, parallel arcs, zero costs and
 * any number of components are legal. Only {@link Builder} makes one.
 *
 * <p>Vertices and arcs are numbered from 0 in the order they were added. An edge is a row of the
 * user's input; a two-way edge has two arcs. Rules for turns and passage add copies of vertices and
 * arcs after the others, so that every walk in the network is a legal route. The costs of a copied
 * arc include those of the turn onto it.
 */
public interface Network {
  static Builder builder(List<Cost> costs) {
    return new Builder(costs);
  }

  List<Cost> costs();

  int vertexCount();

  int arcCount();

  int tail(int arc);

  int head(int arc);

  int edge(int arc);

  long cost(int arc, int cost);

  /**
   * Latitude and longitude of each vertex in turn, in 1e-7 degrees; null unless both ends of every
   * arc have a coordinate.
   */
  int @Nullable [] coordinates();

  /** Collects a network. It is not thread-safe. */
  final class Builder {
    private final NetworkCollector collector;

    private Builder(List<Cost> costs) {
      collector = new NetworkCollector(costs);
    }

    /**
     * Starts the network with vertices 0 to {@code count - 1}, whose ids are 1 to {@code count}.
     */
    public Builder numberedVertices(int count) {
      collector.ids.startCounted(count);
      return this;
    }

    /**
     * Returns the vertex with this id, adding it if it is new. Ids are compared, and come back,
     * exactly as given: {@code 7} and {@code 007} are two vertices. An id has 1 to 1,024 bytes of
     * UTF-8.
     */
    public int vertex(String id) {
      return collector.ids.add(id);
    }

    /** The same as {@code vertex(Long.toString(id))}. */
    public int vertex(long id) {
      return collector.ids.add(id);
    }

    /** Returns the vertex with this id, or -1. */
    public int find(String id) {
      return collector.ids.find(id);
    }

    /** Lets routes start or end at a vertex but never pass through it, as at a traffic zone. */
    public Builder terminal(int vertex) {
      collector.terminal(vertex);
      return this;
    }

    /**
     * Places a vertex, in degrees. Some vertices may be left without a place: routes use them as
     * any other, but polylines skip them and no coordinate snaps to their edges.
     */
    public Builder coordinate(int vertex, double latitude, double longitude) {
      collector.coordinate(vertex, latitude, longitude);
      return this;
    }

    /** Adds one direction of the input's edge at position {@code edge}, with scaled costs. */
    public Builder arc(int tail, int head, int edge, long... scaledCosts) {
      collector.arc(tail, head, edge, false, scaledCosts);
      return this;
    }

    /** Adds an arc that runs against the direction in which {@link #road} describes its edge. */
    public Builder reverseArc(int tail, int head, int edge, long... scaledCosts) {
      collector.arc(tail, head, edge, true, scaledCosts);
      return this;
    }

    /**
     * Describes an edge of a map. Describe every edge, in order from 0, or none.
     *
     * @param way its OSM way, or 0 for none
     * @param roadClass its class on a drawn map, from 0 for motorways to 5 for paths
     * @param bends latitude and longitude, in degrees, of up to 10,000 points between its ends
     */
    public Builder road(int edge, long way, int roadClass, double... bends) {
      collector.road(edge, way, roadClass, bends);
      return this;
    }

    /** Names an edge that {@link #road} has described. Any other is an unnamed ordinary road. */
    public Builder street(int edge, Street street) {
      return street(edge, street, street);
    }

    /** The same, for an edge whose signs differ by direction. */
    public Builder street(int edge, Street forward, Street backward) {
      collector.street(edge, forward, backward);
      return this;
    }

    /** Gives the OSM node of each bend of an edge that {@link #road} has described; 0 for none. */
    public Builder bendNodes(int edge, long... nodes) {
      collector.bendNodes(edge, nodes);
      return this;
    }

    /** Forbids routes to take these 2 to 64 consecutive arcs one after another. */
    public Builder forbid(int... arcs) {
      collector.forbid(arcs);
      return this;
    }

    /**
     * Makes turns cost something. A route then never turns round where one road merely continues as
     * another, nor part of the way through a forbidden sequence. It may turn round at a terminal.
     */
    public Builder turnCosts(TurnCosts costs) {
      collector.turnCosts(costs);
      return this;
    }

    /**
     * Lets an arc serve only the start or the end of a trip, as a private road does. Roads that can
     * be reached or left only by such arcs stay usable.
     */
    public Builder endsOnly(int arc) {
      collector.endsOnly(arc);
      return this;
    }

    /** Makes coordinates prefer other roads to this edge, as they should to a tunnel or a ferry. */
    public Builder avoidSnapping(int edge) {
      collector.avoidSnapping(edge);
      return this;
    }

    /**
     * Gives the heights of an edge that {@link #road} has described: of its start, of each bend and
     * of its end. Give those of every edge, or of none. They are kept to a tenth of a metre.
     */
    public Builder heights(int edge, double... metres) {
      collector.heights(edge, metres);
      return this;
    }

    /**
     * Adds something to the drawn map. Of two places of one kind, the earlier is the greater.
     *
     * @param name empty, or up to {@link Street#MAX_TEXT_LENGTH} characters
     * @param lines latitudes and longitudes in turn, in degrees, as {@link MapFeature} describes
     */
    public Builder feature(MapFeature.Kind kind, String name, double[]... lines) {
      collector.features.add(kind, name, lines);
      return this;
    }

    /**
     * Says that each direction of an edge has costs of its own, so that a table of changes may name
     * one alone. That holds on any map.
     */
    public Builder directedCosts() {
      collector.directedCosts = true;
      return this;
    }

    /** Sets the credit that the source data asks for. */
    public Builder attribution(String credit) {
      collector.attribution(credit);
      return this;
    }

    public Network build() {
      return collector.finish();
    }
  }
}
