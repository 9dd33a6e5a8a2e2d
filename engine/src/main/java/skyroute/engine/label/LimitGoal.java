package skyroute.engine.label;

import static skyroute.engine.collection.Branchless.maskIfNegative;

/** The best route by one of two costs, within limits. Every better route lies under one corner. */
final class LimitGoal extends JoinGoal {
  private final MeetingPoint meeting;
  private final long[] route = new long[2];

  LimitGoal(JoinContext context) {
    super(context);
    meeting = context.meeting();
  }

  private int minimized() {
    return problem.compared()[0];
  }

  private long otherLimit() {
    return minimized() == 0 ? yLimit : xLimit;
  }

  @Override
  int aim(long[] least) {
    stale = true;
    return sideAt(least, other(minimized()), (double) otherLimit());
  }

  /** If the first probe misses the limit, the route that is least in the limited cost cannot. */
  @Override
  int nextProbe(int probes) {
    return probes == 1 && !meeting.incumbent.isFound() ? other(minimized()) : NO_PROBE;
  }

  @Override
  void layCorners() {
    long best = meeting.incumbent.isFound() ? meeting.incumbent.cost(minimized()) : ENDLESS;
    addCorner(minimized() == 0 ? best : ENDLESS, minimized() == 0 ? ENDLESS : best);
  }

  /**
   * One sweep, from a's least x and b's least y. Moving on in a trades x for y, and moving back in
   * b trades y for x, so the sweep keeps to the limit and meets each point's best partner.
   */
  @Override
  void join(int hub, long[] a, int aFrom, int aEnd, long[] b, int bFrom, int bEnd) {
    int cost = minimized();
    int other = other(cost);
    long limit = otherLimit();
    long best = meeting.incumbent.isFound() ? meeting.incumbent.cost(cost) : ENDLESS;
    int flipIfLimitIsOnX = cost == 0 ? 0 : ~0;
    int i = aFrom;
    int j = bEnd - 2;
    while (i < aEnd && j >= bFrom) {
      long slack = limit - a[i + other] - b[j + other];
      if ((slack | (best - a[i + cost] - b[j + cost])) >= 0) {
        route[0] = a[i] + b[j];
        route[1] = a[i + 1] + b[j + 1];
        best = route[cost];
        stale |= meeting.offer(problem, route, hub, a, i);
      }
      // Over the limit, take the step that lowers the limited cost; else the one that raises it.
      int onInA = maskIfNegative(slack) ^ flipIfLimitIsOnX;
      i += 2 & onInA;
      j -= 2 & ~onInA;
    }
    budget.step((aEnd - aFrom + bEnd - bFrom) / 2);
  }
}
