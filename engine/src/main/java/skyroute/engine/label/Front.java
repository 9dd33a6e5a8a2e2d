package skyroute.engine.label;

import skyroute.engine.front.Sieve;
import skyroute.engine.query.Effort;
import skyroute.engine.query.Problem;

/** The skyline, within the limits, of the routes that a join has found. */
final class Front {
  long[] routes = new long[0];
  int end;

  private final int width;
  private final Sieve sieve;
  private final Effort effort;

  Front(int width, Sieve sieve, Effort effort) {
    this.width = width;
    this.sieve = sieve;
    this.effort = effort;
  }

  /** Takes in the concatenation of two skylines. */
  void add(Problem problem, long[] a, int aFrom, int aEnd, long[] b, int bFrom, int bEnd) {
    sieve.clear();
    sieve.add(routes, 0, end);
    sieve.add(a, aFrom, aEnd, b, bFrom, bEnd);
    sieve.finish();
    routes = effort.fit(routes, sieve.end());
    long[] result = sieve.result();
    end = 0;
    for (int at = 0; at < sieve.end(); at += width) {
      long slack = 0;
      for (int cost = 0; cost < width; cost++) {
        routes[end + cost] = result[at + cost];
        slack |= problem.limit(cost) - result[at + cost];
      }
      end += slack < 0 ? 0 : width;
    }
  }
}
