package skyroute.engine.label;

import skyroute.engine.pareto.ParetoMerger;
import skyroute.engine.pareto.Vectors;
import skyroute.engine.query.MinHeap;
import skyroute.engine.query.Problem;
import skyroute.engine.query.QueryBudget;
import skyroute.format.StoredSet;

/**
 * The join for any number of costs. The least value of each cost over a set of routes makes its
 * corner. Hubs are taken in the order of their corners, and a hub, a gate or an entry is dropped if
 * its corner passes a limit or cannot improve on what has been found.
 */
final class ManyCostJoin implements LabelJoin {
  private final int costCount;
  private final MeetingPoint meeting;
  private final JoinedSkyline skyline;
  private final ParetoMerger merger;
  private final QueryBudget budget;
  private final MinHeap hubs;
  private final StoredSet stored;
  private final long[] otherCorner;
  private final long[] bound;
  private final long[] route;
  private long[] runs = new long[0];
  private long[] firstHalves = new long[0];
  private long[] secondHalves = new long[0];
  private Problem problem;

  ManyCostJoin(JoinContext context) {
    costCount = context.labelIndex().costCount();
    meeting = context.meeting();
    skyline = context.skyline();
    merger = context.merger();
    budget = context.budget();
    hubs = new MinHeap(budget);
    stored = new StoredSet(costCount);
    otherCorner = new long[costCount];
    bound = new long[costCount];
    route = new long[costCount];
    problem = new Problem(costCount);
  }

  @Override
  public void start(Problem problem) {
    this.problem = problem;
  }

  @Override
  public void joinHubs(
      EndLabel source, EndLabel target, int hubCount, long[] bounds, long[] least) {
    hubs.clear();
    for (int hub = 0; hub < hubCount; hub++) {
      if (costCount == 1 && bounds[hub] > least[0]) {
        continue; // With one cost the bounds are exact.
      }
      System.arraycopy(bounds, hub * costCount, bound, 0, costCount);
      if (bound[0] < EndLabel.FAR && problem.allows(bound)) {
        hubs.push(MinHeap.key(promise(least)), hub);
      }
    }
    while (!hubs.isEmpty()) {
      int hub = hubs.pop();
      System.arraycopy(bounds, hub * costCount, bound, 0, costCount);
      if (!isRuledOut() && !isDominatedBySkyline()) {
        budget.countHubJoined();
        joinHub(source, target, hub);
      }
    }
  }

  /** How good the corner in {@code bound} is; the lower the better. */
  private double promise(long[] least) {
    if (problem.wantsOneRoute()) {
      return problem.objective(bound);
    }
    double excess = 0;
    for (int cost = 0; cost < costCount; cost++) {
      excess += (double) bound[cost] / (double) (least[cost] + 1);
    }
    return excess;
  }

  private void joinHub(EndLabel source, EndLabel target, int hub) {
    System.arraycopy(target.hubBounds, hub * costCount, otherCorner, 0, costCount);
    int firstEnd = gather(source, hub);
    if (firstEnd == 0) {
      return;
    }
    firstHalves = budget.fit(firstHalves, firstEnd);
    System.arraycopy(merger.result(), 0, firstHalves, 0, firstEnd);
    Vectors.corner(firstHalves, 0, firstEnd, otherCorner);
    int secondEnd = gather(target, hub);
    secondHalves = budget.fit(secondHalves, secondEnd);
    System.arraycopy(merger.result(), 0, secondHalves, 0, secondEnd);
    joinSets(hub, firstHalves, 0, firstEnd, secondHalves, 0, secondEnd);
  }

  /** Merges the halves between one end's place and a hub that could still matter. */
  private int gather(EndLabel side, int hub) {
    merger.clear();
    int end = 0;
    for (int gate = 0; gate < side.gateCount(); gate++) {
      if (side.reaches(gate, hub)
          && !isCornerRuledOut(side, gate, hub, side.gateBounds, gate * costCount, true)) {
        side.label(gate).entries(hub, stored);
        for (int at = side.from(gate); at < side.end(gate); at += costCount) {
          if (!isCornerRuledOut(side, gate, hub, side.entries, at, false)) {
            int from = end;
            end = addRun(side.entries, at, from);
            merger.add(runs, from, end);
          }
        }
      }
    }
    budget.countLabels(end / costCount);
    merger.finish();
    return merger.end();
  }

  private boolean isCornerRuledOut(
      EndLabel side, int gate, int hub, long[] vectors, int at, boolean askSkyline) {
    for (int cost = 0; cost < costCount; cost++) {
      bound[cost] = vectors[at + cost] + side.label(gate).bound(hub, cost) + otherCorner[cost];
    }
    return isRuledOut() || (askSkyline && isDominatedBySkyline());
  }

  /** Appends the sums of one access entry and the stored set that are not ruled out. */
  private int addRun(long[] gates, int gateAt, int from) {
    runs = budget.fit(runs, from + stored.length());
    int end = from;
    for (int block = 0; block < stored.blockCount(); block++) {
      stored.corner(block, bound);
      for (int cost = 0; cost < costCount; cost++) {
        bound[cost] += gates[gateAt + cost] + otherCorner[cost];
      }
      int blockEnd = isRuledOut() ? end : stored.readBlock(block, runs, end);
      for (int at = end; at < blockEnd; at += costCount) {
        for (int cost = 0; cost < costCount; cost++) {
          runs[end + cost] = gates[gateAt + cost] + runs[at + cost];
          bound[cost] = runs[end + cost] + otherCorner[cost];
        }
        end += isRuledOut() ? 0 : costCount;
      }
    }
    budget.step(stored.size());
    return end;
  }

  private boolean isRuledOut() {
    return meeting.incumbent.rulesOut(problem, bound);
  }

  private boolean isDominatedBySkyline() {
    budget.step(skyline.end / costCount);
    for (int at = 0; at < skyline.end && skyline.routes[at] <= bound[0]; at += costCount) {
      if (Vectors.dominates(skyline.routes, at, bound, 0, costCount)) {
        return true;
      }
    }
    return false;
  }

  @Override
  public void joinSets(int hub, long[] a, int aFrom, int aEnd, long[] b, int bFrom, int bEnd) {
    if (aFrom == aEnd || bFrom == bEnd) {
      return;
    }
    if (!problem.wantsOneRoute()) {
      skyline.add(problem, a, aFrom, aEnd, b, bFrom, bEnd);
      return;
    }
    Vectors.corner(b, bFrom, bEnd, otherCorner);
    for (int i = aFrom; i < aEnd; i += costCount) {
      Vectors.add(a, i, otherCorner, 0, bound);
      // The second halves rise in the first cost, so the bound rises along the row.
      for (int j = bFrom; j < bEnd; j += costCount) {
        if ((j - bFrom) % (8 * costCount) == 0) {
          budget.step(8);
          bound[0] = a[i] + b[j];
          if (isRuledOut()) {
            break;
          }
        }
        Vectors.add(a, i, b, j, route);
        meeting.offer(problem, route, hub, a, i);
      }
    }
  }
}
