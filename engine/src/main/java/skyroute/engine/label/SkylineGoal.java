package skyroute.engine.label;

import static skyroute.engine.front.Weights.PAIR_SUMS;

/** The two-cost skyline. New routes can lie only in the notches between those found so far. */
final class SkylineGoal extends Goal {
  private static final int MIDDLE_SUM = 3;

  private final Front front;

  SkylineGoal(Workbench bench) {
    super(bench);
    front = bench.front();
  }

  @Override
  int aim(long[] least) {
    stale = true;
    return MIDDLE_SUM;
  }

  /** One probe for each sum outlines the whole skyline. */
  @Override
  int nextProbe(int probes) {
    return probes < PAIR_SUMS ? (MIDDLE_SUM + probes) % PAIR_SUMS : NO_PROBE;
  }

  @Override
  void join(int hub, long[] a, int aFrom, int aEnd, long[] b, int bFrom, int bEnd) {
    front.add(problem, a, aFrom, aEnd, b, bFrom, bEnd);
    stale = true;
  }

  @Override
  void layCorners() {
    long y = ENDLESS;
    for (int at = 0; at < front.end; at += 2) {
      addCorner(front.routes[at] - 1, y);
      y = front.routes[at + 1] - 1;
    }
    addCorner(ENDLESS, y);
  }
}
