package skyroute.engine.router;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import skyroute.engine.Method;
import skyroute.engine.QueryCaps;
import skyroute.engine.corridor.WeightedIndex;
import skyroute.engine.corridor.WeightedSolvers;
import skyroute.engine.ibas.IbasSearch;
import skyroute.engine.index.OpenIndex;
import skyroute.engine.journey.JourneySolver;
import skyroute.engine.journey.LegSolvers;
import skyroute.engine.label.LabelSolver;
import skyroute.engine.live.Changes;
import skyroute.engine.live.IndexFirstSolver;
import skyroute.engine.live.LiveGraph;
import skyroute.engine.matrix.MatrixSolver;
import skyroute.engine.query.Ends;
import skyroute.engine.query.PackedPath;
import skyroute.engine.query.PathUnpacker;
import skyroute.engine.query.Problem;
import skyroute.engine.query.QueryBudget;
import skyroute.engine.query.Solver;
import skyroute.engine.query.Walk;
import skyroute.engine.search.SearchSpace;
import skyroute.format.Graph;
import skyroute.format.SummaryKeys;

/** One router's solvers and their working memory. Each is made when it is first needed. */
final class Solvers {
  final QueryBudget budget;
  private final PackedPath trace;
  private final PathUnpacker unpacker;

  private final IndexFirstSolver indexFirst;

  private final OpenIndex index;
  private final LiveGraph graph;
  private final QueryCaps caps;
  private final List<Method> available;
  private @Nullable LabelSolver labels;
  private @Nullable WeightedSolvers weighted;
  private @Nullable Searches partition;
  private @Nullable Searches search;
  private @Nullable CustomizedSearches customized;
  private @Nullable IbasSearch ibas;
  private @Nullable JourneySolver journey;
  private @Nullable MatrixSolver matrix;

  Solvers(OpenIndex index, LiveGraph graph, QueryCaps caps) {
    this.graph = graph;
    this.index = index;
    this.caps = caps;
    available = index.info.methods();
    budget = new QueryBudget(caps);
    trace = new PackedPath(budget);
    unpacker = unpacker(index.graph);
    indexFirst = new IndexFirstSolver(graph, unpacker, budget);
  }

  private PathUnpacker unpacker(Graph costs) {
    boolean freeArcs = index.summary.number(SummaryKeys.FREE_ARCS) != 0;
    return new PathUnpacker(costs, index.shortcuts, freeArcs, budget);
  }

  /** The method that will answer. An index lists its methods with the usually fastest first. */
  Method choose(Method asked, Problem problem, boolean linear) {
    if (asked == Method.AUTO) {
      return beatsLabels(problem, linear) ? Method.PARTITION : available.get(0);
    }
    if (available.contains(asked)) {
      return asked;
    }
    // A build that chose for itself to leave out the bounds must not fail a caller who names them.
    if (asked == Method.PARTITION && index.summary.number(SummaryKeys.OPTION_SIZES_ITSELF) != 0) {
      return Method.SEARCH;
    }
    throw index.lacks(asked);
  }

  /**
   * Whether weighted labels answer sooner than skyline labels would. They do wherever they serve,
   * unless every vertex has a skyline label, which leaves nothing to search.
   */
  private boolean beatsLabels(Problem problem, boolean linear) {
    return weightedLabelsServe(problem, linear)
        && index.info.labelledVertices() < index.graph.vertexCount() - 1;
  }

  private boolean weightedLabelsServe(Problem problem, boolean linear) {
    return index.weightedIndex != null && WeightedSolvers.serves(problem, linear);
  }

  /** A solver whose answer is the problem's, or for a linear skyline at least contains it. */
  Solver solver(Method method, Problem problem, boolean linear) {
    Solver own = ownSolver(method, problem, linear);
    return graph.changes().isEmpty() || method == Method.SEARCH
        ? own
        : indexFirst.of(own, method == Method.LABELS, () -> changedSolver(problem, linear));
  }

  private Solver changedSolver(Problem problem, boolean linear) {
    if (customized == null) {
      customized =
          new CustomizedSearches(
              index.customizer, graph, indexFirst.completions, unpacker(graph), budget);
    }
    Solver solver = customized.solver(problem, linear);
    return solver != null ? solver : search().solver(problem, linear);
  }

  /** Ends a query, and lets go of its traffic. */
  void forgetChanges() {
    graph.apply(Changes.NONE);
    if (customized != null) {
      customized.forgetChanges();
    }
  }

  /** Of the methods themselves, only {@code search} sees a query's changes. */
  private Solver ownSolver(Method method, Problem problem, boolean linear) {
    return switch (method) {
      case LABELS -> labels();
      case PARTITION ->
          weightedLabelsServe(problem, linear)
              ? weighted().solver(problem, linear)
              : partition().solver(problem, linear);
      case SEARCH -> search().solver(problem, linear);
      case IBAS -> ibas();
      case AUTO -> throw index.lacks(method);
    };
  }

  private Solver labels() {
    if (labels == null) {
      labels = new LabelSolver(Objects.requireNonNull(index.labelIndex), budget);
    }
    return labels;
  }

  MatrixSolver matrix() {
    if (matrix == null) {
      matrix =
          new MatrixSolver(
              index, graph, caps, budget, (method, problem) -> solver(method, problem, false));
    }
    return matrix;
  }

  JourneySolver journey() {
    if (journey == null) {
      journey = new JourneySolver(index.costs.size(), budget);
    }
    return journey;
  }

  LegSolvers forLegs(Method method) {
    return new LegSolvers() {
      @Override
      public Solver solver(Problem problem, boolean linear) {
        return Solvers.this.solver(method, problem, linear);
      }

      @Override
      public Walk walk(Solver solver, int handle, long[] costs, Ends sources, boolean approximate) {
        return Solvers.this.walk(solver, handle, costs, sources, approximate);
      }
    };
  }

  /** The path of a route that a solver has given since its last start. */
  Walk walk(Solver solver, int handle, long[] costs, Ends sources, boolean approximate) {
    Walk unpacked = solver instanceof IndexFirstSolver checked ? checked.onlyWalk() : null;
    if (unpacked != null) {
      return unpacked;
    }
    solver.trace(handle, costs, trace);
    return unpacker.walk(sources, trace, approximate);
  }

  private WeightedSolvers weighted() {
    if (weighted == null) {
      WeightedIndex labels = Objects.requireNonNull(index.weightedIndex);
      weighted = new WeightedSolvers(labels, () -> partition().scored(), unpacker, budget);
    }
    return weighted;
  }

  private Solver ibas() {
    if (ibas == null) {
      ibas = new IbasSearch(index.file, index.graph, budget);
    }
    return ibas;
  }

  private Searches partition() {
    if (partition == null) {
      partition =
          searches(SearchSpace.indexed(index.file, index.graph, index.shortcuts, budget), unpacker);
    }
    return partition;
  }

  private Searches search() {
    if (search == null) {
      search = searches(SearchSpace.plain(graph, budget), unpacker(graph));
    }
    return search;
  }

  private Searches searches(SearchSpace space, PathUnpacker paths) {
    return Searches.over(space, graph.costCount(), paths, budget);
  }
}
