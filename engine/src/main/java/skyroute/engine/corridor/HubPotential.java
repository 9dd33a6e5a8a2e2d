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

  /** The first two terms are spelled out. They are all that one cost and its tie-breaker need. */
  private void relax(double[] bounds, int firstHub, double toGate) {
    IntView rows = view;
    int stride = sumCount;
    int terms = mixture.size();
    int firstSum = mixture.sums[0];
    int secondSum = mixture.sums[terms > 1 ? 1 : 0];
    double firstShare = terms > 0 ? mixture.shares[0] : 0;
    double secondShare = terms > 1 ? mixture.shares[1] : 0;
    for (int at = 0, hub = firstHub, end = rows.length(); at < end; at += stride, hub++) {
      int first = rows.get(at + firstSum);
      double bound = toGate + firstShare * first + secondShare * rows.get(at + secondSum);
      for (int term = 2; term < terms; term++) {
        bound += mixture.shares[term] * rows.get(at + mixture.sums[term]);
      }
      bounds[hub] = Math.min(bounds[hub], first == NO_ROUTE ? FAR : bound);
    }
  }

  /** The mixture's bound from one row. */
  private double mixed(int direction, long row) {
    int first = labels.bound(direction, row, mixture.sums[0]);
    double bound = mixture.size() == 0 ? 0 : mixture.shares[0] * first;
    for (int term = 1; term < mixture.size(); term++) {
      bound += mixture.shares[term] * labels.bound(direction, row, mixture.sums[term]);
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
        double bound = mixed(direction, overlay.firstRows[node] + hubs.depths[hub]) + beyond[hub];
        least = bound < least ? bound : least;
      }
    }
    return least;
  }
}
