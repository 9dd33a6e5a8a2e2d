package skyroute.engine.corridor;

import static skyroute.format.Direction.IN;
import static skyroute.format.Direction.OUT;
import static skyroute.format.WeightedLabelView.MOST;
import static skyroute.format.WeightedLabelView.NO_ROUTE;

import org.agrona.collections.IntArrayList;
import skyroute.engine.query.QueryBudget;
import skyroute.format.Direction;
import skyroute.format.IntView;

/**
 * For each node and direction, a row of bounds on the rest of the way, to the far end. It covers
 * the routes that stay in the cells, and those over some hubs. Only the sums that are asked for are
 * filled in, and the first must be among them, as it tells whether there is any route.
 */
final class FixedPotential {
  private final WeightedIndex index;
  private final Overlay overlay;
  private final Hubs hubs;
  private final FixedBounds fixed;
  private final QueryBudget budget;
  private final int sumCount;
  private final IntView view = new IntView();
  private int[] admitted = new int[0];
  private int admittedCount;

  /** For each direction: the rows of the nodes of the cells, and then one for any other node. */
  final int[][] rows = {new int[0], new int[0]};

  FixedPotential(
      WeightedIndex index, Overlay overlay, Hubs hubs, FixedBounds fixed, QueryBudget budget) {
    this.index = index;
    this.overlay = overlay;
    this.hubs = hubs;
    this.fixed = fixed;
    this.budget = budget;
    sumCount = fixed.sumCount;
  }

  /** Starts afresh, with these hubs and all the sums that will be asked for. */
  void start(IntArrayList someHubs, int[] sums) {
    admitted = budget.fit(admitted, someHubs.size());
    for (admittedCount = 0; admittedCount < someHubs.size(); admittedCount++) {
      admitted[admittedCount] = someHubs.getInt(admittedCount);
    }
    for (int direction = OUT; direction <= IN; direction++) {
      rows[direction] = budget.fit(rows[direction], (overlay.cellNodeCount + 1L) * sumCount);
      IntArrayList gates = overlay.gates[direction];
      for (int i = 0; i < gates.size(); i++) {
        readLabel(direction, gates.getInt(i), sums, gates.getInt(i) * sumCount);
      }
      sweepCell(direction, sums);
    }
  }

  /** From the top of the cell down, each node's row follows from those of its upper neighbours. */
  private void sweepCell(int direction, int[] sums) {
    int[] known = rows[direction];
    int[] fromFarEnd = fixed.toNodes[Direction.opposite(direction)];
    for (int i = overlay.cells[direction].size() - 1; i >= 0; i--) {
      int node = overlay.cells[direction].getInt(i);
      int at = node * sumCount;
      System.arraycopy(fromFarEnd, at, known, at, sumCount);
      for (int arc = overlay.firstArcs[direction][node];
          arc < overlay.endArcs[direction][node];
          arc++) {
        int onward = overlay.farEnds[arc] * sumCount;
        if (known[onward] != NO_ROUTE && fixed.arcRows[arc * sumCount] != NO_ROUTE) {
          for (int sum : sums) {
            int through = fixed.arcRows[arc * sumCount + sum] + known[onward + sum];
            known[at + sum] = Math.min(known[at + sum], Math.min(MOST, through));
          }
        }
      }
    }
  }

  /** Reads the label rows that a node will need, so that the misses of several nodes overlap. */
  long prefetch(int direction, int node) {
    long touched = 0;
    int vertex = overlay.vertex(node);
    for (int i = 0; i < admittedCount && overlay.isLabelled(node); i++) {
      int hub = admitted[i];
      if (hubs.isAbove(hub, vertex)) {
        touched += index.labels().prefetch(direction, overlay.firstRows[node] + hubs.depths[hub]);
      }
    }
    return touched;
  }

  /** The position of a node's row, which holds until the next call. */
  int of(int direction, int node, int[] sums) {
    if (!overlay.isLabelled(node)) {
      return node * sumCount;
    }
    int at = overlay.cellNodeCount * sumCount;
    readLabel(direction, node, sums, at);
    return at;
  }

  private void readLabel(int direction, int node, int[] sums, int at) {
    int[] row = rows[direction];
    int[] beyond = fixed.toHubs[Direction.opposite(direction)];
    int vertex = overlay.vertex(node);
    // The first hub's values replace the old ones, since no bound is above this.
    int stale = MOST;
    row[at] = NO_ROUTE;
    for (int i = 0; i < admittedCount; i++) {
      int hub = admitted[i];
      if (hubs.isAbove(hub, vertex)) {
        index.labels().rows(direction, overlay.firstRows[node] + hubs.depths[hub], 1, view);
        if (view.get(0) != NO_ROUTE) {
          int from = hub * sumCount;
          for (int sum : sums) {
            int old = (row[at + sum] | stale) & MOST;
            row[at + sum] = Math.min(old, view.get(sum) + beyond[from + sum]);
          }
          stale = 0;
        }
      }
    }
    budget.step(admittedCount);
  }
}
