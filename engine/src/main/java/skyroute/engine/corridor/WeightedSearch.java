package skyroute.engine.corridor;

import static skyroute.format.Direction.IN;
import static skyroute.format.Direction.OUT;

import java.util.Arrays;
import skyroute.engine.query.Ends;
import skyroute.engine.query.MinHeap;
import skyroute.engine.query.QueryBudget;
import skyroute.format.Direction;
import skyroute.format.IntView;

/**
 * A* for one weighted sum, from both ends to the hubs. It finds the least sum, and can then go on
 * until it has expanded every node of every route up to a greater sum.
 */
final class WeightedSearch {
  static final double FAR = Double.POSITIVE_INFINITY;
  private static final int BATCH_SIZE = 12;

  /** Until a route is known, a batch takes only bounds up to this many times the least. */
  private static final double BATCH_SPREAD = 1.002;

  private static final double UNKNOWN = -1;

  /** The weights in hand. */
  final double[] plane;

  /** For each direction, the least sum found between the end and each node. */
  final double[][] distances = {new double[0], new double[0]};

  /** Each arc's least sum, if it has been read. */
  private double[] arcSums = new double[0];

  /** For each arc of an expanded node, a bound on the routes along it. */
  private double[] arcBounds = new double[0];

  /** Each node's bound to the far end, and how many hubs that takes in. */
  private final double[][] potentials = {new double[0], new double[0]};

  private final int[][] hubsSeen = {new int[0], new int[0]};
  private final WeightedIndex index;
  private final Overlay overlay;
  private final HubPotential potential;
  private final QueryBudget budget;
  private final MinHeap queue;
  private final IntView entries = new IntView();
  private final int[] batch = new int[BATCH_SIZE];
  private int nodeCount;
  private int arcCount;
  private double best;

  WeightedSearch(WeightedIndex index, Overlay overlay, Hubs hubs, QueryBudget budget) {
    this.index = index;
    this.overlay = overlay;
    this.budget = budget;
    potential = new HubPotential(index, overlay, hubs, budget);
    queue = new MinHeap(budget);
    plane = new double[index.costCount() + 1];
  }

  /**
   * The least sum of any route by a plane's weights, or infinity. See {@link HubPotential#weigh}.
   */
  double shortest(double[] weights, double[] expected) {
    Planes.copy(weights, plane);
    nodeCount = 0;
    arcCount = 0;
    best = FAR;
    queue.clear();
    makeRoom();
    crossCell(OUT);
    crossCell(IN);
    potential.weigh(plane, expected, distances);
    if (best == FAR) {
      admit(potential.least());
      expandUpTo(FAR);
    }
    admit(best);
    expandUpTo(FAR);
    return best;
  }

  /** Goes on until it has seen every route whose sum is at most this. */
  void widen(double most) {
    admit(most);
    expandUpTo(most);
  }

  /** Whether the search has followed a node's arcs for the routes of at most this sum. */
  boolean hasExpanded(int direction, int node, double most) {
    double distance = distances[direction][node];
    return overlay.firstArcs[direction][node] >= 0
        && distance < FAR
        && (!overlay.isLabelled(node) || distance + potential(direction, node) <= most);
  }

  /** A bound on the routes along an arc of an expanded node. */
  double along(int direction, int node, int arc) {
    return overlay.isLabelled(node)
        ? arcBounds[arc]
        : distances[direction][node] + arcSums[arc] + potential(direction, overlay.farEnds[arc]);
  }

  double arcSum(int arc) {
    return arcSums[arc];
  }

  private void makeRoom() {
    int nodes = overlay.nodeCount();
    for (int direction = OUT; direction <= IN && nodes > nodeCount; direction++) {
      distances[direction] = budget.fit(distances[direction], nodes);
      potentials[direction] = budget.fit(potentials[direction], nodes);
      hubsSeen[direction] = budget.fit(hubsSeen[direction], nodes);
      Arrays.fill(distances[direction], nodeCount, nodes, FAR);
      Arrays.fill(potentials[direction], nodeCount, nodes, FAR);
      Arrays.fill(hubsSeen[direction], nodeCount, nodes, 0);
    }
    nodeCount = nodes;
    arcSums = budget.fit(arcSums, overlay.arcCount);
    Arrays.fill(arcSums, arcCount, overlay.arcCount, UNKNOWN);
    arcBounds = budget.fit(arcBounds, overlay.arcCount);
    arcCount = overlay.arcCount;
  }

  /** Shortcuts beneath the labels only lead up, so one sweep in rank order does. */
  private void crossCell(int direction) {
    Ends ends = overlay.ends[direction];
    for (int end = 0; end < ends.size(); end++) {
      lower(direction, overlay.node(ends.vertex(end)), Planes.weigh(plane, ends, end));
    }
    for (int i = 0; i < overlay.cells[direction].size(); i++) {
      int node = overlay.cells[direction].getInt(i);
      for (int arc = overlay.firstArcs[direction][node];
          arc < overlay.endArcs[direction][node];
          arc++) {
        lower(direction, overlay.farEnds[arc], distances[direction][node] + read(arc));
      }
    }
  }

  private boolean lower(int direction, int node, double distance) {
    if (distance >= distances[direction][node]) {
      return false;
    }
    distances[direction][node] = distance;
    double whole = distance + distances[Direction.opposite(direction)][node];
    best = whole < best ? whole : best;
    return true;
  }

  /** New hubs can lower any potential, so every node that has been reached is queued again. */
  private void admit(double most) {
    int before = potential.admitted();
    if (potential.admit(most)) {
      potential.prefetch(0, before);
      queue.clear();
      for (int direction = OUT; direction <= IN; direction++) {
        for (int node = 0; node < nodeCount; node++) {
          if (distances[direction][node] < FAR && overlay.isLabelled(node)) {
            push(direction, node);
          }
        }
      }
    }
  }

  private void push(int direction, int node) {
    double bound = distances[direction][node] + potential(direction, node);
    if (bound < FAR) {
      queue.push(MinHeap.key(bound), 2 * node + direction);
    }
  }

  private double potential(int direction, int node) {
    if (hubsSeen[direction][node] < potential.admitted() && overlay.isLabelled(node)) {
      double onward = potential.onward(direction, node, hubsSeen[direction][node]);
      potentials[direction][node] = Math.min(potentials[direction][node], onward);
      hubsSeen[direction][node] = potential.admitted();
    }
    return overlay.isLabelled(node) ? potentials[direction][node] : 0;
  }

  /**
   * Expands nodes in small batches. The time goes to cache misses, and those of one batch overlap.
   *
   * @param most the greatest bound to expand, or infinity for the least sum found
   */
  private void expandUpTo(double most) {
    while (!queue.isEmpty() && queue.leastKey() <= MinHeap.key(most < FAR ? most : best)) {
      double limit =
          most < FAR
              ? most
              : Math.min(best, Math.abs(MinHeap.value(queue.leastKey())) * BATCH_SPREAD);
      int size = 0;
      while (size < batch.length && !queue.isEmpty() && queue.leastKey() <= MinHeap.key(limit)) {
        long key = queue.leastKey();
        int item = queue.pop();
        if (key == MinHeap.key(distances[item % 2][item / 2] + potentials[item % 2][item / 2])) {
          batch[size++] = item;
        }
      }
      int firstNew = overlay.nodeCount();
      budget.step(1);
      overlay.openAll(batch, size);
      makeRoom();
      potential.prefetch(firstNew, 0);
      for (int i = 0; i < size; i++) {
        expand(batch[i] % 2, batch[i] / 2);
      }
    }
  }

  private void expand(int direction, int node) {
    int first = overlay.firstArcs[direction][node];
    int end = overlay.endArcs[direction][node];
    double distance = distances[direction][node];
    for (int arc = first; arc < end; arc++) {
      int far = overlay.farEnds[arc];
      double onward = potential(direction, far);
      double reached = onward < FAR ? distance + read(arc) : FAR;
      arcBounds[arc] = reached + onward;
      if (lower(direction, far, reached)) {
        queue.push(MinHeap.key(reached + onward), 2 * far + direction);
      }
    }
    budget.countLabels(1);
    budget.step(end - first + 4L);
  }

  private double read(int arc) {
    if (arcSums[arc] == UNKNOWN) {
      index.shortcuts().entries(overlay.shortcuts[arc], entries);
      double least = FAR;
      for (int at = 0; at < entries.length(); at += plane.length - 1) {
        double sum = Planes.weigh(plane, entries, at);
        least = sum < least ? sum : least;
      }
      arcSums[arc] = least;
    }
    return arcSums[arc];
  }
}
