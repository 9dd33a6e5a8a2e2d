package skyroute.engine.router;

import skyroute.engine.linear.HullSearch;
import skyroute.engine.query.PathUnpacker;
import skyroute.engine.query.Problem;
import skyroute.engine.query.QueryBudget;
import skyroute.engine.query.Solver;
import skyroute.engine.search.ApproximateSearch;
import skyroute.engine.search.LexSearch;
import skyroute.engine.search.ScoreSearch;
import skyroute.engine.search.SearchSpace;

/** The searches over one space, and which of them fits a problem. */
record Searches(Solver lexicographic, Solver scored, Solver approximate, Solver hulls) {
  static Searches over(
      SearchSpace space, int costCount, PathUnpacker unpacker, QueryBudget budget) {
    return new Searches(
        new LexSearch(costCount, space, budget),
        new ScoreSearch(costCount, space, budget),
        new ApproximateSearch(costCount, space, unpacker, budget),
        new HullSearch(costCount, space, budget));
  }

  Solver solver(Problem problem, boolean linear) {
    if (problem.score() != null) {
      return scored;
    }
    if (linear && HullSearch.serves(problem)) {
      return hulls;
    }
    return problem.epsilon() > 0 ? approximate : lexicographic;
  }
}
