package skyroute.engine.label;

import skyroute.engine.front.Sieve;
import skyroute.engine.front.Vectors;
import skyroute.engine.query.Effort;
import skyroute.engine.query.MinQueue;
import skyroute.engine.query.Problem;
import skyroute.format.IntView;

/**
 * The join for any number of costs. The routes over a hub lie in an n-cube. Hubs are taken in order
 * of their cubes' lowest corners, and a hub, a leg or an entry is dropped if its corner passes a
 * limit or cannot improve on what has been found.
 */
final class VectorJoin implements Join {
  private final int width;
  private final Side source;
  private final Side target;
  private final Meeting meeting;
  private final Front front;
  private final Sieve sieve;
  private final Effort effort;
  private final MinQueue hubs;
  private final IntView stored = new IntView();
  private final long[] otherCorner;
  private final long[] bound;
  private final long[] route;
  private long[] runs = new long[0];
  private long[] firstHalves = new long[0];
  private long[] secondHalves = new long[0];
  private Problem problem;

  VectorJoin(Workbench bench) {
    width = bench.forest().width();
    source = bench.source();
    target = bench.target();
    meeting = bench.meeting();
    front = bench.front();
    sieve = bench.sieve();
    effort = bench.effort();
    hubs = new MinQueue(effort);
    otherCorner = new long[width];
    bound = new long[width];
    route = new long[width];
    problem = Problem.empty(width);
  }

  @Override
  public void start(Problem problem) {
    this.problem = problem;
  }

  @Override
  public void joinHubs(int hubCount, long[] bounds, long[] least) {
    hubs.clear();
    for (int hub = 0; hub < hubCount; hub++) {
      System.arraycopy(bounds, hub * width, bound, 0, width);
      if (bound[0] < Side.FAR && problem.allows(bound)) {
        hubs.push(MinQueue.key(promise(least)), hub);
      }
    }
    while (!hubs.isEmpty()) {
      int hub = hubs.pop();
      System.arraycopy(bounds, hub * width, bound, 0, width);
      if (!isRuledOut() && !isCoveredByFront()) {
        effort.countHubJoined();
        joinHub(hub);
      }
    }
  }

  /** How good the corner in {@code bound} is; the lower the better. */
  private double promise(long[] least) {
    if (problem.wantsOneRoute()) {
      return problem.objective(bound);
    }
    double excess = 0;
    for (int cost = 0; cost < width; cost++) {
      excess += (double) bound[cost] / (double) (least[cost] + 1);
    }
    return excess;
  }

  private void joinHub(int hub) {
    System.arraycopy(target.hubBounds, hub * width, otherCorner, 0, width);
    int firstEnd = gather(source, hub);
    if (firstEnd == 0) {
      return;
    }
    firstHalves = effort.fit(firstHalves, firstEnd);
    System.arraycopy(sieve.result(), 0, firstHalves, 0, firstEnd);
    Vectors.corner(firstHalves, 0, firstEnd, otherCorner);
    int secondEnd = gather(target, hub);
    secondHalves = effort.fit(secondHalves, secondEnd);
    System.arraycopy(sieve.result(), 0, secondHalves, 0, secondEnd);
    joinSets(hub, firstHalves, 0, firstEnd, secondHalves, 0, secondEnd);
  }

  /** Sifts the halves between one side's place and a hub that could still matter. */
  private int gather(Side side, int hub) {
    sieve.clear();
    int end = 0;
    for (int leg = 0; leg < side.legCount(); leg++) {
      if (side.reaches(leg, hub)
          && !isCornerRuledOut(side, leg, hub, side.legBounds, leg * width, true)) {
        side.label(leg).entries(hub, stored);
        for (int at = side.from(leg); at < side.end(leg); at += width) {
          if (!isCornerRuledOut(side, leg, hub, side.entries, at, false)) {
            int from = end;
            end = addRun(side.entries, at, from);
            sieve.add(runs, from, end);
          }
        }
      }
    }
    effort.countLabels(end / width);
    sieve.finish();
    return sieve.end();
  }

  private boolean isCornerRuledOut(
      Side side, int leg, int hub, long[] vectors, int at, boolean askFront) {
    for (int cost = 0; cost < width; cost++) {
      bound[cost] = vectors[at + cost] + side.label(leg).bound(hub, cost) + otherCorner[cost];
    }
    return isRuledOut() || (askFront && isCoveredByFront());
  }

  /** Appends the sums of one leg entry and the stored set that are not ruled out. */
  private int addRun(long[] legs, int legAt, int from) {
    runs = effort.fit(runs, (long) from + stored.length());
    int end = from;
    for (int at = 0; at < stored.length(); at += width) {
      for (int cost = 0; cost < width; cost++) {
        runs[end + cost] = legs[legAt + cost] + stored.unsigned(at + cost);
        bound[cost] = runs[end + cost] + otherCorner[cost];
      }
      end += isRuledOut() ? 0 : width;
    }
    effort.step(stored.length() / width);
    return end;
  }

  private boolean isRuledOut() {
    return meeting.incumbent.rulesOut(problem, bound);
  }

  private boolean isCoveredByFront() {
    effort.step(front.end / width);
    for (int at = 0; at < front.end && front.routes[at] <= bound[0]; at += width) {
      if (Vectors.covers(front.routes, at, bound, 0, width)) {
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
      front.add(problem, a, aFrom, aEnd, b, bFrom, bEnd);
      return;
    }
    Vectors.corner(b, bFrom, bEnd, otherCorner);
    for (int i = aFrom; i < aEnd; i += width) {
      Vectors.add(a, i, otherCorner, 0, bound);
      // The second halves rise in the first cost, so the bound rises along the row.
      for (int j = bFrom; j < bEnd; j += width) {
        if ((j - bFrom) % (8 * width) == 0) {
          effort.step(8);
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
