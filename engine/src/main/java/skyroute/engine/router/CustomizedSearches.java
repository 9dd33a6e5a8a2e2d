package skyroute.engine.router;

import org.jspecify.annotations.Nullable;
import skyroute.engine.customize.Customizer;
import skyroute.engine.customize.Metric;
import skyroute.engine.customize.PatchedMetric;
import skyroute.engine.customize.SumPotentials;
import skyroute.engine.live.LiveGraph;
import skyroute.engine.query.PathUnpacker;
import skyroute.engine.query.Problem;
import skyroute.engine.query.QueryBudget;
import skyroute.engine.query.Solver;
import skyroute.engine.search.LimitSearch;
import skyroute.engine.search.SearchSpace;
import skyroute.format.Direction;

/** One router's searches of a changed graph, under the exact bounds of a customized hierarchy. */
final class CustomizedSearches {
  private final Customizer built;
  private final LiveGraph graph;
  private final PathUnpacker unpacker;
  private final QueryBudget budget;
  private final PatchedMetric metric;
  private final SumPotentials toTargets;
  private final Solver limited;
  private @Nullable Searches general;

  CustomizedSearches(Customizer built, LiveGraph graph, PathUnpacker unpacker, QueryBudget budget) {
    this.built = built;
    this.graph = graph;
    this.unpacker = unpacker;
    this.budget = budget;
    metric = new PatchedMetric(graph, budget);
    toTargets = new SumPotentials(metric, graph, Direction.IN, budget);
    limited = new LimitSearch(graph, toTargets, budget);
  }

  /** Null if the hierarchy cannot be customized for the graph as it is now. */
  @Nullable Solver solver(Problem problem, boolean linear) {
    int traded = LimitSearch.tradedCosts(problem);
    if (traded != 0 && prepare(traded)) {
      return limited;
    }
    // Every metric has the costs themselves, so the one from an earlier leg or cell will do.
    return metric.isReady() || prepare(0) ? general().solver(problem, linear) : null;
  }

  private boolean prepare(int mixed) {
    Metric shared = graph.changes().customizer(built).metric(mixed, budget);
    return shared != null && metric.patch(shared, graph.changes().avoided());
  }

  private Searches general() {
    if (general == null) {
      SumPotentials fromSources = new SumPotentials(metric, graph, Direction.OUT, budget);
      SearchSpace space = SearchSpace.customized(graph, toTargets, fromSources, budget);
      general = Searches.over(space, graph.costCount(), unpacker, budget);
    }
    return general;
  }

  /** Call it before the graph takes other changes. */
  void forgetChanges() {
    metric.clear();
  }
}
