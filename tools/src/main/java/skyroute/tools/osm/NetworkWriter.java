package skyroute.tools.osm;

import java.util.Arrays;
import java.util.List;
import org.agrona.collections.IntArrayList;
import org.jspecify.annotations.Nullable;
import skyroute.engine.Network;
import skyroute.engine.SkyrouteException;
import skyroute.engine.Street;
import skyroute.tools.osm.CostRules.Rates;
import skyroute.tools.osm.Profile.Access;
import skyroute.tools.osm.Profile.NodeEffect;
import skyroute.tools.osm.Profile.WayRates;
import skyroute.tools.osm.RoadGraph.Arc;

/** Hands the roads of a map to the engine, with the costs of each arc. */
final class NetworkWriter {
  private static final String ATTRIBUTION =
      "© OpenStreetMap contributors, ODbL 1.0: https://www.openstreetmap.org/copyright";

  final Network.Builder network;

  private final RoadGraph graph;
  private final OsmNodes nodes;
  private final List<CostRules> costs;
  private final boolean keepLeft;
  private final double[] sideRoadCeilings;
  private final IntArrayList vertexNodes = new IntArrayList();

  /** The shapes are those of the graph's edges, or null for a map with no heights. */
  NetworkWriter(
      RoadGraph graph, Profile profile, boolean keepLeft, @Nullable List<EdgeShape> shapes) {
    this.graph = graph;
    this.keepLeft = keepLeft;
    nodes = graph.nodes;
    costs = profile.costRules();
    network = Network.builder(profile.costs()).attribution(ATTRIBUTION);
    sideRoadCeilings = SideRoads.ceilings(graph, profile.sideRoads());
    for (int edge = 0; edge < graph.edges.size(); edge++) {
      try {
        add(edge, shapes == null ? null : shapes.get(edge));
      } catch (SkyrouteException e) {
        throw SkyrouteException.invalid(
            "way " + graph.edges.get(edge).way().id() + ": " + e.getMessage());
      }
    }
  }

  int nodeOfVertex(int vertex) {
    return vertexNodes.getInt(vertex);
  }

  private void add(int number, @Nullable EdgeShape shape) {
    Edge edge = graph.edges.get(number);
    network.road(
        number, edge.way().id(), edge.kind().rank(), shape == null ? bends(edge) : shape.bends());
    network.bendNodes(number, shape == null ? bendNodes(edge) : shape.bendNodes);
    network.street(number, street(edge, false), street(edge, true));
    if (shape != null) {
      network.heights(number, shape.heights);
    }
    if (edge.kind().isShunned()) {
      network.avoidSnapping(number);
    }
    int first = vertex(edge.node(0));
    int last = vertex(edge.node(edge.segments()));
    for (Arc arc : graph.ofEdge(number)) {
      if (arc.isBackward()) {
        network.reverseArc(last, first, number, costs(arc, shape));
      } else {
        network.arc(first, last, number, costs(arc, shape));
      }
      if (servesEndsOnly(arc)) {
        network.endsOnly(arc.number());
      }
    }
  }

  private double[] bends(Edge edge) {
    double[] bends = new double[2 * (edge.segments() - 1)];
    for (int i = 0; i < bends.length; i += 2) {
      bends[i] = nodes.latitude(edge.node(1 + i / 2));
      bends[i + 1] = nodes.longitude(edge.node(1 + i / 2));
    }
    return bends;
  }

  private long[] bendNodes(Edge edge) {
    long[] ids = new long[edge.segments() - 1];
    Arrays.setAll(ids, i -> nodes.id(edge.node(1 + i)));
    return ids;
  }

  /** A ramp with no exit number of its own has that of the node where it starts. */
  private Street street(Edge edge, boolean backward) {
    Street street = backward ? edge.way().backwardStreet() : edge.way().forwardStreet();
    if (edge.kind().isLink() && street.exits().isEmpty() && edge.rates(backward) != null) {
      street = street.withSigns(street.destinations(), nodes.exits(edge.node(0, backward)));
    }
    return street.withKeepsLeft(edge.kind().keepsLeft(keepLeft));
  }

  private int vertex(int node) {
    int vertex = network.vertex(nodes.id(node));
    if (vertex == vertexNodes.size()) {
      vertexNodes.addInt(node);
      network.coordinate(vertex, nodes.latitude(node), nodes.longitude(node));
      if (nodes.blocks(node)) {
        network.terminal(vertex);
      }
    }
    return vertex;
  }

  /** A private gate keeps through traffic off the arcs that lead to it. */
  private boolean servesEndsOnly(Arc arc) {
    for (int i = 1; i <= arc.road().segments(); i++) {
      NodeEffect effect = nodes.effect(arc.road().node(i, arc.isBackward()));
      if (effect != null && effect.access() == Access.ENDS) {
        return true;
      }
    }
    return arc.rates().endsOnly();
  }

  /** An arc's costs include those of each of its nodes but the first, which the arc before pays. */
  private long[] costs(Arc arc, @Nullable EdgeShape shape) {
    Edge edge = arc.road();
    double seconds = seconds(arc, shape);
    double[] charges = new double[costs.size()];
    for (int i = 1; i <= edge.segments(); i++) {
      NodeEffect effect = nodes.effect(edge.node(i, arc.isBackward()));
      if (effect != null && !effect.blocks() && effect.facing().include(arc.isBackward())) {
        seconds += effect.seconds();
        for (int cost = 0; cost < charges.length; cost++) {
          charges[cost] += effect.charges().get(cost);
        }
      }
    }
    double up = shape == null ? 0 : shape.ascent(arc.isBackward());
    double down = shape == null ? 0 : shape.ascent(!arc.isBackward());
    long[] scaled = new long[costs.size()];
    for (int cost = 0; cost < scaled.length; cost++) {
      Rates rates = arc.rates().costs().get(cost);
      double amount =
          charges[cost]
              + edge.metres() * rates.perMetre()
              + seconds * rates.perSecond()
              + up * rates.perMetreUp()
              + down * rates.perMetreDown();
      scaled[cost] = rates.isFree() ? 0 : costs.get(cost).scaled(amount);
    }
    return scaled;
  }

  private double seconds(Arc arc, @Nullable EdgeShape shape) {
    Edge edge = arc.road();
    WayRates rates = arc.rates();
    double ceiling = Math.min(rates.ceiling(), sideRoadCeilings[arc.number()]);
    if (edge.pace() > 0) {
      return edge.metres() * edge.pace();
    }
    if (shape == null || rates.slopes().equals(SlopeCurve.LEVEL)) {
      return edge.metres() / Math.min(rates.speed(), ceiling);
    }
    double seconds = 0;
    for (int i = 0; i < shape.metres.length; i++) {
      if (shape.metres[i] > 0) {
        double percent = 100 * shape.rise(i, arc.isBackward()) / shape.metres[i];
        seconds +=
            shape.metres[i] / Math.min(rates.speed() * rates.slopes().factor(percent), ceiling);
      }
    }
    return seconds;
  }
}
