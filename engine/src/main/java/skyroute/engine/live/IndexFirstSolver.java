package skyroute.engine.live;

import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import skyroute.engine.query.Ends;
import skyroute.engine.query.PackedPath;
import skyroute.engine.query.PathUnpacker;
import skyroute.engine.query.Problem;
import skyroute.engine.query.QueryBudget;
import skyroute.engine.query.Solver;
import skyroute.engine.query.Walk;

/**
 * Answers from the index if no route of that answer uses a changed arc, and otherwise by a search
 * of the changed graph. Every other route can only have become worse, so an untouched answer still
 * wins by every rule: scores, ties, dominance and epsilon.
 */
public final class IndexFirstSolver implements Solver {
  /** Ready for the search, from the moment that it is asked for. */
  public final Completions completions;

  private final LiveGraph graph;
  private final PathUnpacker unpacker;
  private final QueryBudget budget;
  private final PackedPath path;
  private final long[] route;

  /** The solver that knows nothing of the changes, and a way to get the one that does. */
  private @Nullable Solver built;

  private @Nullable Supplier<Solver> searches;
  private boolean completes;

  /** The search, once it has been started. */
  private @Nullable Solver search;

  private Problem problem;
  private Ends sources = Ends.NONE;
  private Ends targets = Ends.NONE;

  // The index's answer.
  private long[] routes = new long[0];
  private int[] handles = new int[0];
  private int count;
  private int position;
  private @Nullable Walk onlyWalk;

  public IndexFirstSolver(LiveGraph graph, PathUnpacker unpacker, QueryBudget budget) {
    this.graph = graph;
    this.unpacker = unpacker;
    this.budget = budget;
    completions = new Completions(graph, unpacker, budget);
    path = new PackedPath(budget);
    route = new long[graph.costCount()];
    problem = new Problem(route.length);
  }

  /**
   * Sets the solvers of the next start.
   *
   * @param completes whether the built one is quick enough to complete many partial routes
   */
  public Solver of(Solver built, boolean completes, Supplier<Solver> searches) {
    this.completes = completes;
    this.built = built;
    this.searches = searches;
    return this;
  }

  private Solver built() {
    return Objects.requireNonNull(built);
  }

  @Override
  public void switchSource(int number) {
    built().switchSource(number);
  }

  @Override
  public void start(Problem problem, Ends sources, Ends targets) {
    this.problem = problem;
    this.sources = sources;
    this.targets = targets;
    search = null;
    onlyWalk = null;
    count = 0;
    position = 0;
    completions.stop();
    if (!collectUntouched(built())) {
      startSearch();
    }
  }

  /** Takes the index's routes, and gives up at the first one that uses a changed arc. */
  private boolean collectUntouched(Solver solver) {
    solver.start(problem, sources, targets);
    for (int handle = solver.next(route); handle != DONE; handle = solver.next(route)) {
      solver.trace(handle, route, path);
      Walk walk = unpacker.walk(sources, path, problem.isApproximate());
      if (graph.changes().touch(walk.arcs())) {
        if (completes && !problem.isApproximate()) {
          completions.start(solver, problem, sources, targets, walk);
        }
        return false;
      }
      routes = budget.fit(routes, (count + 1L) * route.length);
      handles = budget.fit(handles, count + 1L);
      System.arraycopy(route, 0, routes, count * route.length, route.length);
      handles[count++] = handle;
      if (problem.wantsOneRoute()) {
        onlyWalk = walk;
        break;
      }
    }
    return true;
  }

  private Solver startSearch() {
    search = Objects.requireNonNull(searches).get();
    search.start(problem, sources, targets);
    return search;
  }

  @Override
  public int next(long[] costs) {
    if (search != null) {
      return search.next(costs);
    }
    if (position == count) {
      return DONE;
    }
    System.arraycopy(routes, position * costs.length, costs, 0, costs.length);
    return handles[position++];
  }

  /** The path of the answer, if that is one route from the index, which is unpacked already. */
  public @Nullable Walk onlyWalk() {
    return onlyWalk;
  }

  @Override
  public void trace(int handle, long[] costs, PackedPath trace) {
    (search != null ? search : built()).trace(handle, costs, trace);
  }

  /** Where the index has no route there is none, but its minima may be too low. */
  @Override
  public boolean least(long[] costs) {
    return search != null
        ? search.least(costs)
        : built().least(costs) && startSearch().least(costs);
  }
}
