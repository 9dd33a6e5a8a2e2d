package skyroute.engine.router;

import static skyroute.format.Direction.IN;
import static skyroute.format.Direction.OUT;

import org.jspecify.annotations.Nullable;
import skyroute.engine.customize.Customizer;
import skyroute.engine.customize.Metric;
import skyroute.engine.customize.PatchedMetric;
import skyroute.engine.customize.SumPotentials;
import skyroute.engine.customize.Trade;
import skyroute.engine.live.Completions;
import skyroute.engine.live.LimitSearch;
import skyroute.engine.live.LiveGraph;
import skyroute.engine.query.PathUnpacker;
import skyroute.engine.query.Problem;
import skyroute.engine.query.QueryBudget;
import skyroute.engine.query.Solver;
import skyroute.engine.search.SearchSpace;
import skyroute.format.Direction;

/** One router's searches of a changed graph, under the exact bounds of a customized hierarchy. */
final class CustomizedSearches {
  private final Customizer built;
  private final LiveGraph graph;
  private final PathUnpacker unpacker;
  private final QueryBudget budget;
  private final PatchedMetric metric;
  private final Completions completions;

  /** By the direction of their ends. */
  private final SumPotentials[] potentials = new SumPotentials[2];

  /** By the direction in which they search. */
  private final Solver[] limited = new Solver[2];

  private @Nullable Searches general;

  CustomizedSearches(
      Customizer built,
      LiveGraph graph,
      Completions completions,
      PathUnpacker unpacker,
      QueryBudget budget) {
    this.built = built;
    this.graph = graph;
    this.unpacker = unpacker;
    this.budget = budget;
    metric = new PatchedMetric(graph, budget);
    this.completions = completions;
    for (int direction = OUT; direction <= IN; direction++) {
      int farEnd = Direction.opposite(direction);
      potentials[farEnd] = new SumPotentials(metric, graph, farEnd, budget);
      limited[direction] =
          new LimitSearch(graph, direction, potentials[farEnd], completions, budget);
    }
  }

  /** Null if the hierarchy cannot be customized for the graph as it is now. */
  @Nullable Solver solver(Problem problem, boolean linear) {
    Trade trade = LimitSearch.trade(problem);
    if (!trade.equals(Trade.NONE) && prepare(trade)) {
      return limited[completions.direction()];
    }
    // Every metric has the costs themselves, so the one from an earlier leg or cell will do.
    return metric.isReady() || prepare(Trade.NONE) ? general().solver(problem, linear) : null;
  }

  private boolean prepare(Trade trade) {
    Metric shared = graph.changes().customizer(built).metric(trade, budget);
    return shared != null && metric.patch(shared, graph.changes().avoided());
  }

  private Searches general() {
    if (general == null) {
      SearchSpace space = SearchSpace.customized(graph, potentials[IN], potentials[OUT], budget);
      general = Searches.over(space, graph.costCount(), unpacker, budget);
    }
    return general;
  }

  /** Call it before the graph takes other changes. */
  void forgetChanges() {
    metric.clear();
  }
}
