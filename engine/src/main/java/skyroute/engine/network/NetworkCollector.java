package skyroute.engine.network;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.agrona.collections.Hashing;
import org.agrona.collections.Int2ObjectHashMap;
import org.agrona.collections.IntArrayList;
import org.agrona.collections.LongArrayList;
import org.jspecify.annotations.Nullable;
import skyroute.engine.Cost;
import skyroute.engine.Network;
import skyroute.engine.SkyrouteException;
import skyroute.engine.Street;
import skyroute.engine.TurnCosts;
import skyroute.engine.geometry.Earth;
import skyroute.engine.ids.IdList;
import skyroute.format.EdgeView;
import skyroute.format.HeightView;
import skyroute.format.PlaceSummary;
import skyroute.format.Point;
import skyroute.format.RoadView;

/** Checks and keeps what a {@link Network.Builder} is told; its methods are documented there. */
public final class NetworkCollector {
  private static final int MAX_FORBIDDEN_ARCS = 64;
  private static final int MAX_HEIGHT_METRES = 20_000;

  final List<Cost> costs;
  final IntArrayList tails = new IntArrayList();
  final IntArrayList heads = new IntArrayList();
  final IntArrayList edges = new IntArrayList();
  final IntArrayList arcCosts = new IntArrayList();
  final BitSet reversed = new BitSet();
  final BitSet terminals = new BitSet();
  final List<int[]> forbidden = new ArrayList<>();
  final BitSet endsOnly = new BitSet();
  @Nullable TurnCosts turnCosts;

  /** The point of each vertex, up to the last that has one. */
  final LongArrayList points = new LongArrayList();

  final LongArrayList ways = new LongArrayList();
  final IntArrayList classes = new IntArrayList();
  final IntArrayList firstBend = new IntArrayList();
  final LongArrayList bends = new LongArrayList();
  final LongArrayList bendNodes = new LongArrayList();
  final StreetList streets = new StreetList();
  final BitSet avoidedEdges = new BitSet();

  /** For each edge that has them, the heights of its points in {@link HeightView}'s units. */
  final Int2ObjectHashMap<int[]> heights = new Int2ObjectHashMap<>();

  String attribution = "";

  public final IdList ids = new IdList();
  public boolean directedCosts;
  public final FeatureList features = new FeatureList();

  public NetworkCollector(List<Cost> costs) {
    if (costs.isEmpty() || costs.size() > Cost.MAX_COUNT) {
      throw SkyrouteException.invalid(
          "an index has 1 to " + Cost.MAX_COUNT + " costs, not " + costs.size());
    }
    Set<String> names = new HashSet<>();
    for (Cost cost : costs) {
      if (!names.add(cost.name())) {
        throw SkyrouteException.invalid(
            "two costs are named " + SkyrouteException.quote(cost.name()));
      }
    }
    this.costs = List.copyOf(costs);
    firstBend.addInt(0);
  }

  public void terminal(int vertex) {
    terminals.set(checkVertex(vertex));
  }

  public void coordinate(int vertex, double latitude, double longitude) {
    checkVertex(vertex);
    long point = Earth.point(latitude, longitude);
    while (points.size() <= vertex) {
      points.addLong(Point.NONE);
    }
    points.setLong(vertex, point);
  }

  public void arc(int tail, int head, int edge, boolean reverse, long[] scaledCosts) {
    checkEdge(edge);
    if (tail < 0 || tail >= ids.size() || head < 0 || head >= ids.size()) {
      throw SkyrouteException.invalid("edge " + edge + " names a vertex that was not added");
    }
    if (scaledCosts.length != costs.size()) {
      throw SkyrouteException.invalid(
          "edge %d has %d costs, not %d".formatted(edge, scaledCosts.length, costs.size()));
    }
    for (int i = 0; i < scaledCosts.length; i++) {
      if (scaledCosts[i] < 0 || scaledCosts[i] > Cost.MAX_SCALED) {
        Cost cost = costs.get(i);
        throw SkyrouteException.invalid(
            "edge %d has %s %s, outside 0 to %s; use a larger unit or fewer decimal places"
                .formatted(
                    edge,
                    SkyrouteException.quote(cost.name()),
                    cost.value(scaledCosts[i]).toPlainString(),
                    cost.value(Cost.MAX_SCALED).toPlainString()));
      }
    }
    if (reverse) {
      reversed.set(tails.size());
    }
    tails.addInt(tail);
    heads.addInt(head);
    edges.addInt(edge);
    for (long cost : scaledCosts) {
      arcCosts.addInt((int) cost);
    }
  }

  public void road(int edge, long way, int roadClass, double[] degrees) {
    if (edge != ways.size()) {
      throw SkyrouteException.invalid(
          "edge %d is described out of order; edge %d is next".formatted(edge, ways.size()));
    }
    if (roadClass < 0 || roadClass >= RoadView.CLASS_COUNT) {
      throw SkyrouteException.invalid(
          "edge %d has the rank %d; use 0 to %d"
              .formatted(edge, roadClass, RoadView.CLASS_COUNT - 1));
    }
    if (degrees.length % 2 != 0 || degrees.length > 2 * EdgeView.MAX_BENDS) {
      throw SkyrouteException.invalid(
          "edge %d needs a latitude and a longitude for each of at most %d bends"
              .formatted(edge, EdgeView.MAX_BENDS));
    }
    long[] checked = new long[degrees.length / 2];
    Arrays.setAll(checked, i -> Earth.point(degrees[2 * i], degrees[2 * i + 1]));
    for (long bend : checked) {
      bends.addLong(bend);
      bendNodes.addLong(0);
    }
    streets.addUnnamed(roadClass);
    ways.addLong(way);
    classes.addInt(roadClass);
    firstBend.addInt(bends.size());
  }

  public void street(int edge, Street forward, Street backward) {
    checkDescribed(edge, "street");
    streets.set(edge, forward, backward);
  }

  public void bendNodes(int edge, long[] nodes) {
    checkDescribed(edge, "nodes");
    int first = firstBend.getInt(edge);
    int count = firstBend.getInt(edge + 1) - first;
    if (nodes.length != count) {
      throw SkyrouteException.invalid(
          "edge %d needs a node for each of its %d bends, not %d"
              .formatted(edge, count, nodes.length));
    }
    for (int i = 0; i < count; i++) {
      bendNodes.setLong(first + i, nodes[i]);
    }
  }

  public void forbid(int[] arcs) {
    if (arcs.length < 2 || arcs.length > MAX_FORBIDDEN_ARCS) {
      throw SkyrouteException.invalid(
          "a forbidden turn has 2 to %d arcs, not %d".formatted(MAX_FORBIDDEN_ARCS, arcs.length));
    }
    for (int i = 0; i < arcs.length; i++) {
      if (arcs[i] < 0 || arcs[i] >= tails.size()) {
        throw SkyrouteException.invalid("arc " + arcs[i] + " of a forbidden turn was not added");
      }
      if (i > 0 && tails.getInt(arcs[i]) != heads.getInt(arcs[i - 1])) {
        throw SkyrouteException.invalid(
            "arc %d of a forbidden turn does not start where arc %d ends"
                .formatted(arcs[i], arcs[i - 1]));
      }
    }
    forbidden.add(arcs.clone());
  }

  public void turnCosts(TurnCosts costs) {
    turnCosts = Objects.requireNonNull(costs);
  }

  public void endsOnly(int arc) {
    if (arc < 0 || arc >= tails.size()) {
      throw SkyrouteException.invalid("arc " + arc + " was not added");
    }
    endsOnly.set(arc);
  }

  public void avoidSnapping(int edge) {
    avoidedEdges.set(checkEdge(edge));
  }

  public void heights(int edge, double[] metres) {
    checkDescribed(edge, "heights");
    int count = firstBend.getInt(edge + 1) - firstBend.getInt(edge) + 2;
    if (metres.length != count
        || !Arrays.stream(metres).allMatch(height -> Math.abs(height) <= MAX_HEIGHT_METRES)) {
      throw SkyrouteException.invalid(
          "edge %d needs %d heights, each within %d m of sea level: of its start, its bends and its end"
              .formatted(edge, count, MAX_HEIGHT_METRES));
    }
    heights.put(edge, Arrays.stream(metres).mapToInt(HeightView::units).toArray());
  }

  public void attribution(String credit) {
    if (credit.getBytes(UTF_8).length > PlaceSummary.MAX_ATTRIBUTION_BYTES) {
      throw SkyrouteException.invalid(
          "an attribution has at most " + PlaceSummary.MAX_ATTRIBUTION_BYTES + " bytes");
    }
    attribution = credit;
  }

  public Network finish() {
    if (!ways.isEmpty()) {
      checkRoads();
    }
    for (int edge = 0; !heights.isEmpty() && edge < ways.size(); edge++) {
      if (!heights.containsKey(edge)) {
        throw SkyrouteException.invalid("edge " + edge + " has no heights, though others have");
      }
    }
    return new SplitNetwork(this);
  }

  long point(int vertex) {
    return vertex < points.size() ? points.getLong(vertex) : Point.NONE;
  }

  int bendCount(int arc) {
    int edge = edges.getInt(arc);
    return ways.isEmpty() ? 0 : firstBend.getInt(edge + 1) - firstBend.getInt(edge);
  }

  /** Equal for the arcs of one road: of an edge with bends, or straight between two vertices. */
  long roadKey(int arc) {
    int tail = tails.getInt(arc);
    int head = heads.getInt(arc);
    return bendCount(arc) == 0
        ? Hashing.compoundKey(Math.min(tail, head), Math.max(tail, head))
        : Hashing.compoundKey(Integer.MAX_VALUE, edges.getInt(arc));
  }

  /** A shape joins two vertices, so all the arcs of its edge must. */
  private void checkRoads() {
    long[] ends = new long[ways.size()];
    for (int arc = 0; arc < tails.size(); arc++) {
      int edge = edges.getInt(arc);
      if (edge >= ends.length) {
        throw SkyrouteException.invalid("edge " + edge + " is not described, though others are");
      }
      int from = (reversed.get(arc) ? heads : tails).getInt(arc);
      int to = (reversed.get(arc) ? tails : heads).getInt(arc);
      long both = Hashing.compoundKey(from + 1, to); // Never 0, which marks an edge not yet seen.
      if (ends[edge] != 0 && ends[edge] != both) {
        throw SkyrouteException.invalid(
            "the arcs of edge %d have different ends; add the way back with reverseArc"
                .formatted(edge));
      }
      ends[edge] = both;
    }
  }

  private void checkDescribed(int edge, String detail) {
    if (checkEdge(edge) >= ways.size()) {
      throw SkyrouteException.invalid("describe edge " + edge + " as a road before its " + detail);
    }
  }

  private static int checkEdge(int edge) {
    if (edge < 0) {
      throw SkyrouteException.invalid("edges are numbered from 0, so there is no edge " + edge);
    }
    return edge;
  }

  private int checkVertex(int vertex) {
    if (vertex < 0 || vertex >= ids.size()) {
      throw SkyrouteException.invalid("vertex " + vertex + " was not added");
    }
    return vertex;
  }
}
