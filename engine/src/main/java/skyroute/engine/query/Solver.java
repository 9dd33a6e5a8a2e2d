package skyroute.engine.query;

/**
 * One method's way to answer a {@link Problem}. It belongs to one router and reuses its memory. It
 * must work again after being cancelled, which {@link QueryBudget} does by throwing from any step.
 * After a cap or an unexpected exception, the router drops it.
 */
public interface Solver {
  /** What {@link #next} returns when no route is left. */
  int DONE = -1;

  /**
   * Starts on the routes from any source to any target. The ends must stay as they are meanwhile.
   */
  void start(Problem problem, Ends sources, Ends targets);

  /**
   * Finds the next route of the answer, in the order of {@link Problem#order}, and writes its
   * costs.
   *
   * @return a handle for {@link #trace}, valid until the next start, or {@link #DONE}
   */
  int next(long[] costs);

  /** Writes the steps of the route that has this handle and these costs. */
  void trace(int handle, long[] costs, PackedPath trace);

  /**
   * After a problem that gave no route, writes each cost's own minimum, whatever the limits.
   *
   * @return false if no route joins the ends at all
   */
  boolean least(long[] costs);

  /**
   * Hints that starts take turns among a few sources, and that those from now on have the one with
   * this small number. A solver may keep what it has loaded for each. No answer depends on it.
   */
  default void switchSource(int number) {}
}
