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

  private final PathUnpacker unpacker;
  private final PackedPath path;
  private final Supplier<Solver> general;
  private final int[] allCosts;

  /** The general search, while it answers in this one's place. */
  private @Nullable Solver standIn;

  private boolean handedOut;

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

    path = new PackedPath(budget);
    allCosts = Vectors.allCosts(costCount);
  }

  @Override
  public void start(Problem problem, Ends sources, Ends targets) {
    standIn = null;
    handedOut = false;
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
    } else if (goal.isFound() && problem.tolerance() > 0) {
      // A route that is not the best may double back on itself, and its path will not.
      trace(0, goal.best, path);
      unpacker.costs(sources, targets, path, goal.best, 0);
    }
  }

  @Override
  public int next(long[] costs) {
    if (standIn != null) {
      return standIn.next(costs);
    }
    if (handedOut || !goal.isFound()) {
      return DONE;
    }
    System.arraycopy(goal.best, 0, costs, 0, costCount);
    handedOut = true;
    return 0;
  }

  @Override
  public void trace(int handle, long[] costs, PackedPath trace) {
    if (standIn != null) {
      standIn.trace(handle, costs, trace);
    } else {
      RouteGoal.trace(goal.steps, 0, goal.steps.size(), trace);
    }
  }

  @Override
  public boolean least(long[] costs) {
    // It reuses the goal, whose route is then no answer.
    handedOut = true;
    return optimizer.least(costs);
  }
}
