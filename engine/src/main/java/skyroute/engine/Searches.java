package skyroute.engine;

import skyroute.engine.linear.HullSearch;
import skyroute.engine.query.Effort;
import skyroute.engine.query.Problem;
import skyroute.engine.query.Solver;
import skyroute.engine.query.Unpacker;
import skyroute.engine.search.ApproximateSearch;
import skyroute.engine.search.LexSearch;
import skyroute.engine.search.ScoreSearch;
import skyroute.engine.search.SearchSpace;

/** The searches over one space, and which of them fits a problem. */
final class Searches {
  private final Solver lexicographic;
  private final Solver scored;
  private final Solver approximate;
  private final Solver hulls;

  Searches(int width, SearchSpace space, Unpacker unpacker, Effort effort) {
    lexicographic = new LexSearch(width, space, effort);
    scored = new ScoreSearch(width, space, effort);
    approximate = new ApproximateSearch(width, space, unpacker, effort);
    hulls = new HullSearch(width, space, effort);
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
