package skyroute.engine.corridor;

import static skyroute.format.Direction.IN;
import static skyroute.format.Direction.OUT;
import static skyroute.format.WeightedLabelView.NO_ROUTE;

import java.util.Arrays;
import org.agrona.collections.IntArrayList;
import skyroute.engine.pareto.SumMixture;
import skyroute.engine.query.QueryBudget;
import skyroute.format.Direction;
import skyroute.format.IntView;
import skyroute.format.WeightedLabelView;

/**
 * The A* potential for one weighted sum, from the weighted labels. It covers only the routes over
 * the hubs that have been admitted, best first, so a node's bound takes a few reads.
 */
final class HubPotential {
  private static final double FAR = Double.POSITIVE_INFINITY;

  private final WeightedLabelView labels;
  private final Overlay overlay;
  private final Hubs hubs;
  private final QueryBudget budget;
  private final SumMixture mixture;
  private final int sumCount;
  private final IntView view = new IntView();

  /** For each direction, the bound between the end and each hub. */
  private final double[][] toHubs = {new double[0], new double[0]};

  /** All hubs, the admitted ones first. */
  private int[] order = new int[0];

  private int admitted;

  HubPotential(WeightedIndex index, Overlay overlay, Hubs hubs, QueryBudget budget) {
    labels = index.labels();
    this.overlay = overlay;
    this.hubs = hubs;
    this.budget = budget;
    mixture = new SumMixture(index.sums(), index.costCount());
    sumCount = index.labels().sumCount();
  }

  /**
   * Bounds every hub for new weights, and admits none.
   *
   * @param expected about what the fixed sums come to on this trip, up to a common factor
   * @param toNodes for each direction, the least sum between the end and each of its gates
   */
  void weigh(double[] plane, double[] expected, double[][] toNodes) {
    mixture.mix(plane, expected);
    admitted = 0;
    order = budget.fit(order, hubs.count);
    for (int hub = 0; hub < hubs.count; hub++) {
      order[hub] = hub;
    }
    for (int direction = OUT; direction <= IN; direction++) {
      toHubs[direction] = budget.fit(toHubs[direction], hubs.count);
      Arrays.fill(toHubs[direction], 0, hubs.count, FAR);
      IntArrayList gates = overlay.gates[direction];
      for (int chain = 0; chain < hubs.chainCount(); chain++) {
        for (int gate = 0; gate < gates.size(); gate++) {
          hubs.rows(direction, chain, gate, view);
          relax(toHubs[direction], hubs.firstHub(chain), toNodes[direction][gates.getInt(gate)]);
        }
      }
    }
  }

  private void relax(double[] bounds, int firstHub, double toGate) {
    for (int at = 0, hub = firstHub; at < view.length(); at += sumCount, hub++) {
      bounds[hub] = Math.min(bounds[hub], toGate + mixed(at));
    }
  }

  /** The mixture's bound from the row at a position of the view. */
  private double mixed(int at) {
    int first = view.get(at + mixture.sums[0]);
    double bound = mixture.size() == 0 ? 0 : mixture.shares[0] * first;
    for (int term = 1; term < mixture.size(); term++) {
      bound += mixture.shares[term] * view.get(at + mixture.sums[term]);
    }
    return first == NO_ROUTE ? FAR : bound;
  }

  private double over(int hub) {
    return toHubs[OUT][hub] + toHubs[IN][hub];
  }

  /** The least bound of any hub. */
  double least() {
    double least = FAR;
    for (int hub = 0; hub < hubs.count; hub++) {
      least = over(hub) < least ? over(hub) : least;
    }
    return least;
  }

  /** Admits the hubs that could be on a route of at most this sum, and says whether any is new. */
  boolean admit(double most) {
    int before = admitted;
    for (int i = admitted; i < hubs.count; i++) {
      int hub = order[i];
      if (over(hub) <= most && over(hub) < FAR) {
        order[i] = order[admitted];
        order[admitted++] = hub;
      }
    }
    return admitted > before;
  }

  /**
   * Reads the rows that the nodes from this one on will need, for the admitted hubs after the first
   * so many, in a loop short enough to overlap.
   */
  void prefetch(int firstNode, int skipped) {
    int firstSum = mixture.sums[0];
    int lastSum = mixture.sums[Math.max(0, mixture.size() - 1)];
    long touched = 0;
    for (int i = skipped; i < admitted; i++) {
      int hub = order[i];
      for (int node = firstNode; node < overlay.nodeCount(); node++) {
        if (overlay.isLabelled(node) && hubs.isAbove(hub, overlay.vertex(node))) {
          long row = overlay.firstRows[node] + hubs.depths[hub];
          touched += labels.bound(overlay.metFrom[node], row, firstSum);
          touched += labels.bound(overlay.metFrom[node], row, lastSum);
        }
      }
    }
    budget.keepAlive(touched);
  }

  int admitted() {
    return admitted;
  }

  /** A labelled node's bound to the far end, over the admitted hubs after the first so many. */
  double onward(int direction, int node, int skipped) {
    int vertex = overlay.vertex(node);
    double[] beyond = toHubs[Direction.opposite(direction)];
    double least = FAR;
    for (int i = skipped; i < admitted; i++) {
      int hub = order[i];
      if (hubs.isAbove(hub, vertex)) {
        labels.rows(direction, overlay.firstRows[node] + hubs.depths[hub], 1, view);
        double bound = mixed(0) + beyond[hub];
        least = bound < least ? bound : least;
      }
    }
    return least;
  }
}
