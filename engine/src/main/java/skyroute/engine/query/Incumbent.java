package skyroute.engine.query;

import java.util.Arrays;

/** The best route found so far for a problem that wants one, and the pruning that it allows. */
public final class Incumbent {
  private final long[] costs;
  private double objective;
  private boolean found;

  public Incumbent(int costCount) {
    costs = new long[costCount];
  }

  public void clear() {
    found = false;
    objective = Double.POSITIVE_INFINITY;
  }

  /** Takes a route if it is within the limits and wins by score, or by the rule for ties. */
  public boolean offer(Problem problem, long[] route) {
    if (!problem.allows(route)) {
      return false;
    }
    double value = problem.objective(route);
    if (found && (value > objective || (value == objective && Arrays.compare(route, costs) >= 0))) {
      return false;
    }
    System.arraycopy(route, 0, costs, 0, costs.length);
    objective = value;
    found = true;
    return true;
  }

  /** Whether no route that costs at least this bound can be the answer, or tie with it. */
  public boolean rulesOut(Problem problem, long[] bound) {
    return !problem.allows(bound) || (found && problem.objective(bound) > objective);
  }

  public boolean isFound() {
    return found;
  }

  /** The route's {@link Problem#objective}; infinite until there is one. */
  public double objective() {
    return objective;
  }

  public long cost(int cost) {
    return costs[cost];
  }
}
