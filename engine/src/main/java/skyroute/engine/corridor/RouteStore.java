package skyroute.engine.corridor;

import java.util.Arrays;
import org.agrona.collections.IntArrayList;
import skyroute.engine.query.PackedPath;
import skyroute.engine.query.QueryBudget;

/** Routes with their paths. A route's number is its handle. */
final class RouteStore {
  private final int costCount;
  private final QueryBudget budget;
  private long[] costs = new long[0];
  private int[] starts = new int[1];
  private final IntArrayList steps = new IntArrayList();
  private int count;

  RouteStore(int costCount, QueryBudget budget) {
    this.costCount = costCount;
    this.budget = budget;
  }

  void clear() {
    count = 0;
    steps.clear();
  }

  int count() {
    return count;
  }

  /** A route's costs start at its number times the number of costs. Adding replaces the array. */
  long[] costs() {
    return costs;
  }

  /** Adds a route unless it holds one with these costs, and says whether it did. */
  boolean add(long[] route, IntArrayList path) {
    budget.step(count / 8);
    for (int at = 0; at < count * costCount; at += costCount) {
      if (costs[at] == route[0] && Arrays.equals(costs, at, at + costCount, route, 0, costCount)) {
        return false;
      }
    }
    costs = budget.fit(costs, (count + 1L) * costCount);
    starts = budget.fit(starts, count + 2L);
    budget.hold((long) Integer.BYTES * path.size());
    System.arraycopy(route, 0, costs, count * costCount, costCount);
    steps.addAll(path);
    starts[count + 1] = steps.size();
    count++;
    return true;
  }

  void trace(int route, PackedPath path) {
    RouteGoal.trace(steps, starts[route], starts[route + 1], path);
  }
}
