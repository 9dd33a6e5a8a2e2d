package skyroute.engine.corridor;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import skyroute.engine.pareto.Vectors;
import skyroute.engine.query.Ends;
import skyroute.engine.query.PackedPath;
import skyroute.engine.query.PathUnpacker;
import skyroute.engine.query.Problem;
import skyroute.engine.query.QueryBudget;
import skyroute.engine.query.Solver;
import skyroute.engine.score.Score;

/** The best route by a score, under weighted-sum bounds. */
final class BestRouteSolver implements Solver {
  private final int costCount;
  private final RouteOptimizer optimizer;
  private final RouteGoal goal;
  private final RouteStore routes;
  private final PathUnpacker unpacker;
  private final PackedPath path;
  private final Supplier<Solver> general;
  private final int[] allCosts;

  /** The general search, while it answers in this one's place. */
  private @Nullable Solver standIn;

  private int position;

  /** Takes the search that answers where a score's planes turn out to bound nothing. */
  BestRouteSolver(
      RouteOptimizer optimizer,
      int costCount,
      Supplier<Solver> general,
      PathUnpacker unpacker,
      QueryBudget budget) {
    this.general = general;
    this.unpacker = unpacker;
    this.costCount = costCount;
    this.optimizer = optimizer;
    goal = optimizer.goal;
    routes = new RouteStore(costCount, budget);
    path = new PackedPath(budget);
    allCosts = Vectors.allCosts(costCount);
  }

  @Override
  public void start(Problem problem, Ends sources, Ends targets) {
    standIn = null;
    position = 0;
    routes.clear();
    optimizer.between(sources, targets);
    goal.reset(problem, allCosts, problem.tolerance());
    Score score = problem.score();
    if (score == null) {
      goal.minimize(problem.compared()[0]);
    } else {
      goal.minimize(score);
    }
    if (!optimizer.solve()) {
      standIn = general.get();
      standIn.start(problem, sources, targets);
    } else if (goal.isFound()) {
      routes.add(goal.best, goal.steps);
      if (problem.tolerance() > 0) {
        // A route that is not the best may double back on itself, and its path will not.
        routes.trace(0, path);
        unpacker.costs(sources, targets, path, routes.costs(), 0);
      }
    }
  }

  @Override
  public int next(long[] costs) {
    if (standIn != null) {
      return standIn.next(costs);
    }
    if (position == routes.count()) {
      return DONE;
    }
    System.arraycopy(routes.costs(), position * costCount, costs, 0, costCount);
    return position++;
  }

  @Override
  public void trace(int handle, long[] costs, PackedPath trace) {
    if (standIn != null) {
      standIn.trace(handle, costs, trace);
    } else {
      routes.trace(handle, trace);
    }
  }

  @Override
  public boolean least(long[] costs) {
    return optimizer.least(costs);
  }
}
