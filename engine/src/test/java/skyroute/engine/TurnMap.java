package skyroute.engine;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A random street grid with its rules, and a brute-force search that applies them to the arcs that
 * a route has driven. It splits no vertex. Costs are multiples of 4, and points lie at quarters of
 * an edge, so no share is rounded.
 */
final class TurnMap implements TurnCosts {
  private static final int LONGEST_BAN = 4;

  private record Arc(int tail, int head, int edge, boolean reversed) {}

  /** A vertex, or a point at some quarters along an edge. It may allow only one direction. */
  record Place(String text, int vertex, int edge, int quarters, @Nullable Boolean reversed) {}

  /** The last arcs of a route, whether it has been on a public road, and whether it has left it. */
  private record State(List<Integer> last, boolean through, boolean arriving) {}

  private record Partial(State state, List<Long> costs) {}

  private final List<Cost> costs;
  private final boolean withTurns;
  private final int side;
  private final long salt;
  private final List<Arc> arcs = new ArrayList<>();
  private final List<long[]> edgeCosts = new ArrayList<>();
  private final List<List<Integer>> bans = new ArrayList<>();
  private final BitSet terminals = new BitSet();
  private final BitSet privateEdges = new BitSet();

  /** What {@link #legalTurns} has worked out. The rules never change, though the costs may. */
  private final Map<List<Integer>, Map<Integer, long[]>> turnsAfter = new HashMap<>();

  /**
   * With private roads, the public ones are two-way and unbroken, and only turns off a private one
   * are banned, so that no public road depends on a private one.
   */
  TurnMap(Random random, List<Cost> costs, boolean withTurns, boolean withPrivate) {
    this.costs = costs;
    this.withTurns = withTurns;
    side = 3 + random.nextInt(4);
    salt = random.nextLong();
    int largest = random.nextBoolean() ? 3 : 30;
    for (int v = 0; v < side * side; v++) {
      for (int other : new int[] {v % side + 1 < side ? v + 1 : -1, v + side}) {
        boolean comb = withPrivate && (other == v + 1 || v % side == 0);
        if (other < 0 || other >= side * side || (!comb && random.nextInt(5) == 0)) {
          continue;
        }
        int edge = edgeCosts.size();
        edgeCosts.add(random.longs(2, 0, largest).map(cost -> 4 * cost).toArray());
        privateEdges.set(edge, withPrivate && !comb && random.nextBoolean());
        int ways = withPrivate && !privateEdges.get(edge) ? 2 : random.nextInt(8);
        if (ways != 0) {
          arcs.add(new Arc(v, other, edge, false));
        }
        if (ways != 1) {
          arcs.add(new Arc(other, v, edge, true));
        }
      }
    }
    for (int i = random.nextInt(3 * side); i > 0; i--) {
      addBan(random, withPrivate);
    }
    if (!withPrivate && random.nextBoolean()) {
      terminals.set(random.nextInt(side * side));
    }
  }

  private void addBan(Random random, boolean onlyPrivate) {
    List<Integer> ban = new ArrayList<>(List.of(random.nextInt(arcs.size())));
    for (int length = onlyPrivate ? 2 : random.nextInt(2, LONGEST_BAN + 1); ban.size() < length; ) {
      List<Integer> next = leaving(arcs.get(ban.get(ban.size() - 1)).head);
      if (next.isEmpty() || (onlyPrivate && !isPrivate(ban.get(0)))) {
        return;
      }
      ban.add(next.get(random.nextInt(next.size())));
    }
    bans.add(ban);
  }

  int edgeCount() {
    return edgeCosts.size();
  }

  void change(int edge, UnaryOperator<long[]> change) {
    edgeCosts.set(edge, change.apply(edgeCosts.get(edge)));
  }

  Network network() {
    Network.Builder builder = Network.builder(costs).numberedVertices(side * side);
    for (int v = 0; v < side * side; v++) {
      builder.coordinate(v, 0.001 * Math.floorDiv(v, side), 0.001 * (v % side));
    }
    for (int number = 0; number < arcs.size(); number++) {
      Arc arc = arcs.get(number);
      if (arc.reversed) {
        builder.reverseArc(arc.tail, arc.head, arc.edge, edgeCosts.get(arc.edge));
      } else {
        builder.arc(arc.tail, arc.head, arc.edge, edgeCosts.get(arc.edge));
      }
      if (isPrivate(number)) {
        builder.endsOnly(number);
      }
    }
    bans.forEach(ban -> builder.forbid(ban.stream().mapToInt(arc -> arc).toArray()));
    terminals.stream().forEach(builder::terminal);
    return (withTurns ? builder.turnCosts(this) : builder).build();
  }

  @Override
  public long[] turn(Turn turn) {
    return price(turn.fromEdge(), turn.toEdge(), turn.vertex(), false);
  }

  @Override
  public long[] uTurn(Turn turn) {
    return price(turn.fromEdge(), turn.toEdge(), turn.vertex(), turn.isDeadEnd());
  }

  /** At a third of the vertices all turns are free, and half of the others forbid U-turns. */
  private long[] price(int from, int to, int vertex, boolean deadEnd) {
    if (vertex % 3 == 0) {
      return new long[2];
    }
    if (from == to && !deadEnd && vertex % 2 == 0 && privateEdges.isEmpty()) {
      return null;
    }
    Random random = new Random(salt + 1_000_003L * from + 7919L * to + vertex);
    return new long[] {random.nextInt(10) + (from == to && !deadEnd ? 20L : 0L), random.nextInt(3)};
  }

  Place place(Random random) {
    if (random.nextInt(3) == 0) {
      int vertex = random.nextInt(side * side);
      return new Place("" + (vertex + 1), vertex, -1, 0, null);
    }
    Arc arc = arcs.get(random.nextInt(random.nextBoolean() ? 3 : arcs.size()));
    int start = Math.min(arc.tail, arc.head);
    boolean east = Math.abs(arc.tail - arc.head) == 1;
    int quarters = 1 + random.nextInt(3);
    double latitude = 0.001 * (Math.floorDiv(start, side) + (east ? 0 : quarters / 4.0));
    double longitude = 0.001 * (start % side + (east ? quarters / 4.0 : 0));
    String text = "@" + latitude + "," + longitude;
    int heading =
        Math.floorMod((east ? 90 : 0) + (arc.reversed ? 180 : 0) + random.nextInt(-44, 45), 360);
    return random.nextInt(3) == 0
        ? new Place(text + "," + heading, -1, arc.edge, quarters, arc.reversed)
        : new Place(text, -1, arc.edge, quarters, null);
  }

  /** The costs of the routes that no other beats, in lexicographic order. */
  List<long[]> skyline(Place from, Place to) {
    List<long[]> found = new ArrayList<>();
    if (from.vertex >= 0 && from.vertex == to.vertex) {
      found.add(new long[2]);
    }
    Map<State, List<long[]>> best = new HashMap<>();
    Deque<Partial> queue = new ArrayDeque<>(starts(from));
    queue.forEach(start -> finish(start, from, to, true, found));
    while (!queue.isEmpty()) {
      for (Partial next : steps(queue.remove())) {
        finish(next, from, to, false, found);
        if (Oracle.addIfBetter(
            best.computeIfAbsent(next.state, state -> new ArrayList<>()), array(next.costs))) {
          queue.add(next);
        }
      }
    }
    return Oracle.skyline(found);
  }

  /** The costs of each legal way to drive just the edges of a path, past just its vertices. */
  List<long[]> costsOf(Place from, Place to, RoutePath path) {
    int[] edges = path.edges();
    List<String> vertices = path.vertices();
    List<long[]> found = new ArrayList<>();
    int before = from.vertex >= 0 ? 1 : 0;
    if (vertices.size() != before + edges.length - (to.vertex >= 0 ? 0 : 1)
        || (before == 1 && !vertices.get(0).equals(from.text))) {
      return found;
    }
    if (edges.length == 0) {
      return from.vertex == to.vertex ? List.of(new long[2]) : found;
    }
    List<Partial> routes = starts(from);
    for (int i = 0; i < edges.length; i++) {
      int edge = edges[i];
      String head = i + before < vertices.size() ? vertices.get(i + before) : null;
      routes =
          (i == 0 ? routes.stream() : routes.stream().flatMap(route -> steps(route).stream()))
              .filter(route -> lastArc(route).edge == edge)
              .filter(route -> head == null || head.equals("" + (lastArc(route).head + 1)))
              .toList();
    }
    routes.forEach(route -> finish(route, from, to, edges.length == 1, found));
    return found;
  }

  private List<Partial> starts(Place from) {
    List<Partial> starts = new ArrayList<>();
    for (int number = 0; number < arcs.size(); number++) {
      Arc arc = arcs.get(number);
      if (arc.tail == from.vertex || isOn(arc, from)) {
        long[] own = edgeCosts.get(arc.edge);
        int rest = arc.tail == from.vertex ? 4 : 4 - quartersBefore(from, arc);
        State state = new State(List.of(number), !isPrivate(number), false);
        starts.add(new Partial(state, List.of(own[0] * rest / 4, own[1] * rest / 4)));
      }
    }
    return starts;
  }

  /** A route has paid for the whole of its last arc, and gets back what lies beyond the target. */
  private void finish(Partial route, Place from, Place to, boolean isFirst, List<long[]> found) {
    Arc arc = lastArc(route);
    if (arc.head == to.vertex) {
      found.add(array(route.costs));
    } else if (isOn(arc, to)
        && !(isFirst && from.vertex < 0 && quartersBefore(from, arc) > quartersBefore(to, arc))) {
      long[] own = edgeCosts.get(arc.edge);
      int rest = 4 - quartersBefore(to, arc);
      found.add(
          new long[] {
            route.costs.get(0) - own[0] * rest / 4, route.costs.get(1) - own[1] * rest / 4
          });
    }
  }

  private List<Partial> steps(Partial route) {
    List<Partial> steps = new ArrayList<>();
    State state = route.state;
    for (Map.Entry<Integer, long[]> legal :
        turnsAfter.computeIfAbsent(state.last, this::legalTurns).entrySet()) {
      int next = legal.getKey();
      long[] turn = legal.getValue();
      if (!state.arriving || isPrivate(next)) {
        long[] own = edgeCosts.get(arcs.get(next).edge);
        List<Integer> last = extended(state.last, next);
        steps.add(
            new Partial(
                new State(
                    List.copyOf(
                        last.subList(Math.max(0, last.size() - LONGEST_BAN + 1), last.size())),
                    state.through || !isPrivate(next),
                    state.through && isPrivate(next)),
                List.of(
                    route.costs.get(0) + turn[0] + own[0], route.costs.get(1) + turn[1] + own[1])));
      }
    }
    return steps;
  }

  /** The arcs that may follow these, each with the costs of the turn onto it. */
  private Map<Integer, long[]> legalTurns(List<Integer> last) {
    Map<Integer, long[]> turns = new TreeMap<>();
    for (int next : leaving(arcs.get(last.get(last.size() - 1)).head)) {
      long[] turn = turnOnto(last, next);
      if (turn != null) {
        turns.put(next, turn);
      }
    }
    return turns;
  }

  private long[] turnOnto(List<Integer> last, int next) {
    int number = last.get(last.size() - 1);
    Arc arc = arcs.get(number);
    boolean terminal = terminals.get(arc.head);
    if (isBanned(last, next)) {
      return null;
    }
    if (!withTurns || arcs.get(next).edge != arc.edge) {
      return terminal
          ? null
          : withTurns ? price(arc.edge, arcs.get(next).edge, arc.head, false) : new long[2];
    }
    boolean onVia =
        bans.stream()
            .anyMatch(
                ban ->
                    IntStream.range(2, ban.size())
                        .anyMatch(n -> endsWith(last, ban.subList(0, n))));
    boolean deadEnd =
        terminal
            || leaving(arc.head).stream()
                .allMatch(
                    other ->
                        other == next
                            || isBanned(last, other)
                            || (isPrivate(other) && !isPrivate(number)));
    Set<Integer> roads =
        arcs.stream()
            .filter(a -> a.tail == arc.head || a.head == arc.head)
            .map(Arc::edge)
            .collect(Collectors.toSet());
    return onVia || (!deadEnd && roads.size() <= 2)
        ? null
        : price(arc.edge, arc.edge, arc.head, deadEnd);
  }

  private boolean isBanned(List<Integer> last, int next) {
    return bans.stream().anyMatch(ban -> endsWith(extended(last, next), ban));
  }

  private static boolean endsWith(List<Integer> whole, List<Integer> end) {
    return whole.size() >= end.size()
        && whole.subList(whole.size() - end.size(), whole.size()).equals(end);
  }

  private static List<Integer> extended(List<Integer> list, int item) {
    List<Integer> longer = new ArrayList<>(list);
    longer.add(item);
    return longer;
  }

  private static boolean isOn(Arc arc, Place place) {
    return arc.edge == place.edge && (place.reversed == null || place.reversed == arc.reversed);
  }

  private static int quartersBefore(Place place, Arc arc) {
    return arc.reversed ? 4 - place.quarters : place.quarters;
  }

  private static long[] array(List<Long> costs) {
    return costs.stream().mapToLong(cost -> cost).toArray();
  }

  private Arc lastArc(Partial route) {
    return arcs.get(route.state.last.get(route.state.last.size() - 1));
  }

  private boolean isPrivate(int arc) {
    return privateEdges.get(arcs.get(arc).edge);
  }

  private List<Integer> leaving(int vertex) {
    return IntStream.range(0, arcs.size())
        .filter(arc -> arcs.get(arc).tail == vertex)
        .boxed()
        .toList();
  }
}
