package skyroute.tools.osm;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import skyroute.engine.Turn;
import skyroute.engine.TurnCosts;
import skyroute.tools.osm.CostRules.Per;
import skyroute.tools.osm.Profile.NodeEffect;
import skyroute.tools.osm.Profile.WayRates;

/** Describes each turn by tags, and prices it by the profile's rules for those. */
final class TurnPricing implements TurnCosts {
  /** The tags of a turn, beside those that it takes from its ways and its node. */
  static final List<String> KEYS =
      List.of("turn", "angle", "side", "roads", "class", "yields_to", "dead_end");

  /** A turn by no more degrees than this is straight on. */
  private static final double STRAIGHT = 35;

  /** The names of the ranks of roads that others yield to. */
  private static final List<String> RANKS =
      List.of("trunk", "primary", "secondary", "tertiary", "street");

  private final RoadGraph graph;
  private final Profile profile;
  private final boolean keepLeft;
  private final IntUnaryOperator nodeOfVertex;

  TurnPricing(RoadGraph graph, Profile profile, boolean keepLeft, IntUnaryOperator nodeOfVertex) {
    this.graph = graph;
    this.profile = profile;
    this.keepLeft = keepLeft;
    this.nodeOfVertex = nodeOfVertex;
  }

  /** Where one road merely continues as another there is no turn, however it bends. */
  @Override
  public long @Nullable [] turn(Turn turn) {
    return turn.roads() <= 2 ? new long[profile.costRules().size()] : price(turn, false);
  }

  @Override
  public long @Nullable [] uTurn(Turn turn) {
    return price(turn, true);
  }

  private long @Nullable [] price(Turn turn, boolean isUTurn) {
    int node = nodeOfVertex.applyAsInt(turn.vertex());
    WayRates from = rates(graph.edges.get(turn.fromEdge()), node, true);
    WayRates to = rates(graph.edges.get(turn.toEdge()), node, false);
    Map<String, String> tags = describe(turn, node, isUTurn);
    copy(from.turnTags(), "from:", tags);
    copy(to.turnTags(), "to:", tags);
    double seconds = (isUTurn ? profile.tables().uTurns : profile.tables().turns).of(tags);
    if (Double.isNaN(seconds)) {
      seconds = turn.isDeadEnd() ? 0 : Profile.CLOSED;
    }
    if (seconds == Profile.CLOSED) {
      return null;
    }
    long[] scaled = new long[profile.costRules().size()];
    for (int i = 0; i < scaled.length; i++) {
      CostRules cost = profile.costRules().get(i);
      scaled[i] =
          cost.scaled(cost.table(Per.TURN).of(tags) + seconds * to.costs().get(i).perSecond());
    }
    return scaled;
  }

  /** The rates in the direction that arrives at the node, or leaves it. A loop does both. */
  private static WayRates rates(Edge edge, int node, boolean arriving) {
    boolean backward = edge.node(0, arriving) != node;
    WayRates rates = edge.rates(backward);
    return rates != null ? rates : Objects.requireNonNull(edge.rates(!backward));
  }

  private Map<String, String> describe(Turn turn, int node, boolean isUTurn) {
    boolean keepsLeft = graph.edges.get(turn.fromEdge()).kind().keepsLeft(keepLeft);
    boolean leftward = isUTurn ? !keepsLeft : turn.angle() < 0;
    double angle = Math.abs(turn.angle());
    Map<String, String> tags = new HashMap<>();
    tags.put(
        "turn",
        isUTurn
            ? "u_turn"
            : angle <= STRAIGHT
                ? "straight"
                : leftward == keepsLeft ? "with_traffic" : "across_traffic");
    tags.put("angle", Long.toString(Math.round(angle)));
    tags.put("roads", Integer.toString(turn.roads()));
    tags.put("dead_end", turn.isDeadEnd() ? "yes" : "no");
    int rise = turn.fromClass() - turn.toClass();
    tags.put("class", rise > 0 ? "higher" : rise < 0 ? "lower" : "same");
    if (angle > STRAIGHT) {
      tags.put("side", leftward ? "left" : "right");
    }
    int highest = highestRank(node);
    if (highest < turn.fromClass()) {
      tags.put("yields_to", RANKS.get(highest));
    }
    NodeEffect effect = graph.nodes.effect(node);
    if (effect != null) {
      tags.putAll(effect.turnTags());
    }
    return tags;
  }

  private int highestRank(int node) {
    int highest = Integer.MAX_VALUE;
    for (int end = graph.ends.first(node); end != EdgeEnds.NONE; end = graph.ends.next(end)) {
      highest = Math.min(highest, graph.ends.edge(end).kind().rank());
    }
    return highest;
  }

  private static void copy(Map<String, String> source, String prefix, Map<String, String> tags) {
    source.forEach(
        (key, value) -> {
          if (key.startsWith(prefix)) {
            tags.put(key, value);
          }
        });
  }
}
