package skyroute.engine.corridor;

import static skyroute.format.Direction.IN;
import static skyroute.format.Direction.OUT;

import java.util.Arrays;
import org.agrona.collections.IntArrayList;
import skyroute.engine.collection.Branchless;
import skyroute.engine.pareto.Vectors;
import skyroute.engine.query.Ends;
import skyroute.engine.query.Problem;
import skyroute.engine.query.QueryBudget;
import skyroute.format.IntView;
import skyroute.format.NextHopView;
import skyroute.format.ShortcutView;

/**
 * The best route by the first cost, with no search. Each end crosses its cell, the gates' rows give
 * the best hub, and the {@link NextHopView next hops} lead there from both sides.
 */
final class NextHopRoutes {
  private static final long FAR = Problem.UNBOUNDED;

  /** Each hub that ties in the first cost must be walked to. With more, a search is quicker. */
  private static final int MOST_TIED_HUBS = 8;

  private static final int NO_NODE = -1;

  private final WeightedIndex index;
  private final ShortcutView shortcuts;
  private final NextHopView nextHops;
  private final Overlay overlay;
  private final Hubs hubs;
  private final RouteGoal goal;
  private final QueryBudget budget;
  private final int costCount;
  private final int[] allCosts;
  private final IntView view = new IntView();

  /**
   * For each direction and node of the cells, its best route from the end: the costs, the node
   * before, and the step from there.
   */
  private final long[][] toNodes = {new long[0], new long[0]};

  private final int[][] parents = {new int[0], new int[0]};
  private final int[][] steps = {new int[0], new int[0]};

  /** For each direction, the least first cost between the end and each hub. */
  private final long[][] toHubs = {new long[0], new long[0]};

  /** For each direction, the best half of a route: its costs, and its steps from the end on. */
  private final long[][] halves;

  private final IntArrayList[] halfSteps = {new IntArrayList(), new IntArrayList()};
  private final IntArrayList hops = new IntArrayList();
  private final long[] vector;
  private final long[] best;
  private final IntArrayList bestSteps = new IntArrayList();

  NextHopRoutes(
      WeightedIndex index,
      NextHopView nextHops,
      Overlay overlay,
      Hubs hubs,
      RouteGoal goal,
      QueryBudget budget) {
    this.index = index;
    this.nextHops = nextHops;
    this.overlay = overlay;
    this.hubs = hubs;
    this.goal = goal;
    this.budget = budget;
    shortcuts = index.shortcuts();
    costCount = index.costCount();
    allCosts = Vectors.allCosts(costCount);
    halves = new long[2][costCount];
    vector = new long[costCount];
    best = new long[costCount];
  }

  /**
   * Gives the goal its best route, if there is one. False if that takes a search after all, as when
   * the route breaks a limit.
   */
  boolean solve() {
    best[0] = FAR;
    for (int direction = OUT; direction <= IN; direction++) {
      crossCell(direction);
      reachHubs(direction);
    }
    long least = FAR;
    int tied = 0;
    for (int hub = 0; hub < hubs.count; hub++) {
      long total = toHubs[OUT][hub] + toHubs[IN][hub];
      tied = total < least ? 1 : total == least ? tied + 1 : tied;
      least = Math.min(least, total);
    }
    if (least < FAR && (least >= NextHopView.MOST || tied > MOST_TIED_HUBS)) {
      return false;
    }
    for (int hub = 0; hub < hubs.count && least < FAR; hub++) {
      if (toHubs[OUT][hub] + toHubs[IN][hub] == least) {
        walkToHub(OUT, hub);
        walkToHub(IN, hub);
        joinHalves();
      }
    }
    for (int i = 0; i < overlay.cells[OUT].size(); i++) {
      int node = overlay.cells[OUT].getInt(i);
      if (toNodes[IN][node * costCount] < FAR) {
        takeCellRoute(OUT, node);
        takeCellRoute(IN, node);
        joinHalves();
      }
    }
    if (best[0] < FAR && goal.offer(best)) {
      goal.steps.addAll(bestSteps);
    }
    return best[0] == FAR || goal.isFound();
  }

  /** Shortcuts beneath the labels only lead up, so one sweep in rank order does. */
  private void crossCell(int direction) {
    int nodes = overlay.cellNodeCount;
    toNodes[direction] = budget.fit(toNodes[direction], (long) nodes * costCount);
    parents[direction] = budget.fit(parents[direction], nodes);
    steps[direction] = budget.fit(steps[direction], nodes);
    long[] known = toNodes[direction];
    Arrays.fill(known, 0, nodes * costCount, FAR);
    Ends ends = overlay.ends[direction];
    for (int end = 0; end < ends.size(); end++) {
      for (int cost = 0; cost < costCount; cost++) {
        vector[cost] = ends.cost(end, cost);
      }
      lower(direction, overlay.node(ends.vertex(end)), NO_NODE, end);
    }
    for (int i = 0; i < overlay.cells[direction].size(); i++) {
      int node = overlay.cells[direction].getInt(i);
      for (int arc = overlay.firstArcs[direction][node];
          arc < overlay.endArcs[direction][node];
          arc++) {
        int entry = leastEntry(overlay.shortcuts[arc]);
        int far = overlay.farEnds[arc];
        if (known[node * costCount] + shortcuts.cost(entry, 0) <= known[far * costCount]) {
          for (int cost = 0; cost < costCount; cost++) {
            vector[cost] = known[node * costCount + cost] + shortcuts.cost(entry, cost);
          }
          lower(direction, far, node, entry);
        }
      }
    }
  }

  /** Gives a node the route whose costs are in hand, if that is better. */
  private void lower(int direction, int far, int before, int step) {
    if (Vectors.compare(vector, 0, toNodes[direction], far * costCount, allCosts) < 0) {
      Vectors.copy(vector, 0, toNodes[direction], far * costCount, costCount);
      parents[direction][far] = before;
      steps[direction][far] = step;
    }
  }

  /** Contour groups may have moved it from the front. */
  private int leastEntry(int shortcut) {
    int least = shortcuts.firstEntry(shortcut);
    int end = shortcuts.firstEntry(shortcut + 1);
    budget.step(end - least);
    for (int entry = least + 1; entry < end; entry++) {
      long difference = 0;
      for (int cost = 0; cost < costCount && difference == 0; cost++) {
        difference = shortcuts.cost(entry, cost) - shortcuts.cost(least, cost);
      }
      least = difference < 0 ? entry : least;
    }
    return least;
  }

  private void reachHubs(int direction) {
    toHubs[direction] = budget.fit(toHubs[direction], hubs.count);
    long[] least = toHubs[direction];
    Arrays.fill(least, 0, hubs.count, FAR);
    IntArrayList gates = overlay.gates[direction];
    for (int chain = 0; chain < hubs.chainCount(); chain++) {
      for (int gate = 0; gate < gates.size(); gate++) {
        int node = gates.getInt(gate);
        int count = hubs.countAbove(direction, chain, gate);
        long toGate = toNodes[direction][node * costCount];
        nextHops.rows(direction, overlay.firstRows[node], count, view);
        for (int i = 0, hub = hubs.firstHub(chain); i < count; i++, hub++) {
          int onward = view.get(i * NextHopView.STRIDE);
          least[hub] =
              Branchless.min(least[hub], onward == NextHopView.NO_ROUTE ? FAR : toGate + onward);
        }
        budget.step(count);
      }
    }
  }

  /** Takes as a half the best route to a hub, by way of the gates that tie in the first cost. */
  private void walkToHub(int direction, int hub) {
    halves[direction][0] = FAR;
    IntArrayList gates = overlay.gates[direction];
    for (int i = 0; i < gates.size(); i++) {
      int gate = gates.getInt(i);
      if (hubs.isAbove(hub, overlay.vertex(gate))
          && toNodes[direction][gate * costCount]
                  + nextHops.cost(direction, overlay.firstRows[gate] + hubs.depths[hub])
              == toHubs[direction][hub]) {
        Vectors.copy(toNodes[direction], gate * costCount, vector, 0, costCount);
        follow(direction, overlay.vertex(gate), hub);
        if (Vectors.compare(vector, 0, halves[direction], 0, allCosts) < 0) {
          takeCellRoute(direction, gate);
          Vectors.copy(vector, 0, halves[direction], 0, costCount);
          halfSteps[direction].addAll(hops);
        }
      }
    }
  }

  /** Lists the entries between a vertex and a hub, and adds their costs to those in hand. */
  private void follow(int direction, int start, int hub) {
    hops.clear();
    for (int vertex = start; vertex != hubs.vertices[hub]; ) {
      if (hops.size() > hubs.vertices[hub] - hubs.lowest[hub]) {
        throw new IllegalStateException("the next hops lead round a cycle");
      }
      int next = nextHops.nextHop(direction, index.labels().firstRow(vertex) + hubs.depths[hub]);
      int entry = leastEntry(shortcut(direction, vertex, next));
      for (int cost = 0; cost < costCount; cost++) {
        vector[cost] += shortcuts.cost(entry, cost);
      }
      hops.addInt(entry);
      vertex = next;
    }
  }

  private int shortcut(int direction, int vertex, int other) {
    int end = shortcuts.end(vertex, direction);
    for (int shortcut = shortcuts.first(vertex, direction); shortcut < end; shortcut++) {
      if (shortcuts.other(shortcut) == other) {
        return shortcut;
      }
    }
    throw new IllegalStateException("a next hop has no shortcut");
  }

  private void takeCellRoute(int direction, int last) {
    Vectors.copy(toNodes[direction], last * costCount, halves[direction], 0, costCount);
    halfSteps[direction].clear();
    for (int node = last; node != NO_NODE; node = parents[direction][node]) {
      halfSteps[direction].addInt(steps[direction][node]);
    }
    RouteGoal.reverse(halfSteps[direction]);
  }

  private void joinHalves() {
    Vectors.add(halves[OUT], 0, halves[IN], 0, vector);
    if (Vectors.compare(vector, 0, best, 0, allCosts) < 0) {
      Vectors.copy(vector, 0, best, 0, costCount);
      bestSteps.clear();
      bestSteps.addAll(halfSteps[OUT]);
      RouteGoal.reverse(halfSteps[IN]);
      bestSteps.addAll(halfSteps[IN]);
    }
  }
}
