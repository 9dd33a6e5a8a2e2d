package skyroute.engine;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import skyroute.engine.build.Facts;
import skyroute.engine.ibas.IbasSearch;
import skyroute.engine.label.LabelSolver;
import skyroute.engine.query.Effort;
import skyroute.engine.query.Problem;
import skyroute.engine.query.Solver;
import skyroute.engine.query.Trace;
import skyroute.engine.query.Unpacker;
import skyroute.engine.search.SearchSpace;

/** One router's solvers and their working memory. Each is made when it is first needed. */
final class Solvers {
  final Effort effort;
  final Trace trace;
  final Unpacker unpacker;

  private final MappedIndex index;
  private final List<Method> available;
  private @Nullable LabelSolver labels;
  private @Nullable Searches partition;
  private @Nullable Searches search;
  private @Nullable IbasSearch ibas;

  Solvers(MappedIndex index, QueryCaps caps) {
    this.index = index;
    available = index.info().methods();
    effort = new Effort(caps);
    trace = new Trace(effort);
    boolean freeArcs = index.summary.number(Facts.FREE_ARCS) != 0;
    unpacker = new Unpacker(index.graph, index.shortcuts, freeArcs, effort);
  }

  /** The method that will answer. An index lists its methods with the fastest first. */
  Method choose(Method asked) {
    if (asked == Method.AUTO) {
      return available.get(0);
    }
    if (!available.contains(asked)) {
      throw index.lacks(asked);
    }
    return asked;
  }

  /** A solver whose answer is the problem's, or for a linear skyline at least contains it. */
  Solver solver(Method method, Problem problem, boolean linear) {
    return switch (method) {
      case LABELS -> labels();
      case PARTITION -> partition().solver(problem, linear);
      case SEARCH -> search().solver(problem, linear);
      case IBAS -> ibas();
      case AUTO -> throw index.lacks(method);
    };
  }

  private Solver labels() {
    if (labels == null) {
      labels = new LabelSolver(Objects.requireNonNull(index.forest), effort);
    }
    return labels;
  }

  private Solver ibas() {
    if (ibas == null) {
      ibas = new IbasSearch(index.file, index.graph, effort);
    }
    return ibas;
  }

  private Searches partition() {
    if (partition == null) {
      partition = searches(SearchSpace.indexed(index.file, index.graph, index.shortcuts, effort));
    }
    return partition;
  }

  private Searches search() {
    if (search == null) {
      search = searches(SearchSpace.plain(index.graph, effort));
    }
    return search;
  }

  private Searches searches(SearchSpace space) {
    return new Searches(index.costs.size(), space, unpacker, effort);
  }
}
