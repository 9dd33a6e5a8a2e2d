package skyroute.engine.corridor;

import static skyroute.format.Direction.IN;
import static skyroute.format.Direction.OUT;

import org.agrona.collections.IntArrayList;
import skyroute.engine.query.QueryBudget;
import skyroute.format.IntView;
import skyroute.format.TreeView;

/**
 * The labelled common ancestors of a pair of ends. A route that leaves the ends' cells has one of
 * them as its highest vertex, and that hub is an ancestor of every vertex on the route.
 *
 * <p>They lie in chains, each from a root down. There is more than one chain only where the
 * vertices of both ends lie on several branches.
 */
final class Hubs {
  /** For each hub: its rank, its depth, and the lowest rank beneath it. */
  int[] vertices = new int[0];

  int[] depths = new int[0];
  int[] lowest = new int[0];
  int count;

  private final WeightedIndex index;
  private final Overlay overlay;
  private final QueryBudget budget;
  private final IntArrayList chainEnds = new IntArrayList();
  private final IntArrayList chainStarts = new IntArrayList();

  /** For each direction, chain and gate: how many of the chain's hubs are above the gate. */
  private final IntArrayList[] shared = {new IntArrayList(), new IntArrayList()};

  Hubs(WeightedIndex index, Overlay overlay, QueryBudget budget) {
    this.index = index;
    this.overlay = overlay;
    this.budget = budget;
  }

  /** Finds the hubs of the overlay's ends. */
  void start() {
    chainEnds.clear();
    chainStarts.clear();
    shared[OUT].clear();
    shared[IN].clear();
    count = 0;
    for (int source = 0; source < overlay.ends[OUT].size(); source++) {
      budget.step(overlay.ends[IN].size());
      for (int target = 0; target < overlay.ends[IN].size(); target++) {
        addChainEnd(overlay.ends[OUT].vertex(source), overlay.ends[IN].vertex(target));
      }
    }
    for (int chain = 0; chain < chainEnds.size(); chain++) {
      addChain(chainEnds.getInt(chain));
    }
    budget.countHubs(count);
  }

  /** Keeps the lowest labelled ancestor of two vertices, unless a chain holds it already. */
  private void addChainEnd(int source, int target) {
    int end = index.tree().commonAncestor(source, target);
    while (end >= 0 && index.labels().firstRow(end) < 0) {
      end = index.tree().parent(end);
    }
    for (int chain = 0; chain < chainEnds.size() && end >= 0; chain++) {
      int other = chainEnds.getInt(chain);
      int common = index.tree().commonAncestor(end, other);
      if (common == end || common == other) {
        chainEnds.setInt(chain, Math.min(end, other));
        return;
      }
    }
    if (end >= 0) {
      chainEnds.addInt(end);
    }
  }

  private void addChain(int end) {
    TreeView tree = index.tree();
    int length = tree.depth(end) + 1;
    vertices = budget.fit(vertices, (long) count + length);
    depths = budget.fit(depths, (long) count + length);
    lowest = budget.fit(lowest, (long) count + length);
    for (int depth = length - 1, hub = end; depth >= 0; depth--, hub = tree.parent(hub)) {
      vertices[count + depth] = hub;
      depths[count + depth] = depth;
      lowest[count + depth] = index.labels().lowestDescendant(hub);
    }
    chainStarts.addInt(count);
    count += length;
    for (int direction = OUT; direction <= IN; direction++) {
      IntArrayList gates = overlay.gates[direction];
      for (int gate = 0; gate < gates.size(); gate++) {
        int common = tree.commonAncestor(end, overlay.vertex(gates.getInt(gate)));
        shared[direction].addInt(common < 0 ? 0 : Math.min(length, tree.depth(common) + 1));
      }
    }
  }

  /** Whether a hub is an ancestor of a vertex, or the vertex itself. */
  boolean isAbove(int hub, int vertex) {
    return vertex <= vertices[hub] && vertex >= lowest[hub];
  }

  int chainCount() {
    return chainStarts.size();
  }

  /** The chain's hub at depth 0. The others follow it. */
  int firstHub(int chain) {
    return chainStarts.getInt(chain);
  }

  /** How many hubs of a chain, from its first on, are a gate's ancestors. */
  int countAbove(int direction, int chain, int gate) {
    return shared[direction].getInt(chain * overlay.gates[direction].size() + gate);
  }

  /** Points a view at a gate's rows for the hubs of a chain that are its ancestors. */
  IntView rows(int direction, int chain, int gate, IntView view) {
    IntArrayList gates = overlay.gates[direction];
    int hubs = countAbove(direction, chain, gate);
    budget.step(hubs);
    return index.labels().rows(direction, overlay.firstRows[gates.getInt(gate)], hubs, view);
  }
}
