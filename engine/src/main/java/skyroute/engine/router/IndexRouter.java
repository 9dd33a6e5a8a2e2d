package skyroute.engine.router;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import skyroute.engine.Answer;
import skyroute.engine.Cancellation;
import skyroute.engine.Matrix;
import skyroute.engine.MatrixPlan;
import skyroute.engine.Method;
import skyroute.engine.NearbyRoad;
import skyroute.engine.Query;
import skyroute.engine.QueryCaps;
import skyroute.engine.Route;
import skyroute.engine.SkylineCursor;
import skyroute.engine.SkyrouteException;
import skyroute.engine.index.OpenIndex;
import skyroute.engine.linear.LinearSkyline;
import skyroute.engine.linear.Thinning;
import skyroute.engine.live.Changes;
import skyroute.engine.live.LiveGraph;
import skyroute.engine.matrix.ResolvedMatrix;
import skyroute.engine.pareto.MinkowskiSums;
import skyroute.engine.place.EdgeLengths;
import skyroute.engine.place.NearestRoads;
import skyroute.engine.place.PlaceResolver;
import skyroute.engine.query.Problem;
import skyroute.engine.query.SelectingSolver;
import skyroute.engine.query.Solver;
import skyroute.engine.score.Score;

/** A query from top to bottom: resolve the places, choose a method, solve, unpack, reply. */
final class IndexRouter {
  final OpenIndex index;
  private final LiveGraph graph;
  private final QueryCaps caps;
  private final int costCount;
  private final QueryReader reader;
  private final PlaceResolver resolver;
  private final Trip trip;
  private final Problem problem;
  private Solvers solvers;
  private boolean busy;

  // The query in hand.
  private Method method = Method.AUTO;
  private long nanos;
  private int thinnedFrom;

  IndexRouter(OpenIndex index, QueryCaps caps) {
    this.index = index;
    this.caps = caps;
    costCount = index.costs.size();
    reader = new QueryReader(index.costs);
    graph = new LiveGraph(index.graph);
    resolver = new PlaceResolver(index.places, graph);
    trip = new Trip(resolver, index);
    problem = new Problem(costCount);
    solvers = new Solvers(index, graph, caps);
  }

  Answer route(Query query, Changes traffic, Cancellation cancellation) {
    enter();
    try {
      long start = clock(query);
      Score score = reader.readRoute(query, problem);
      Solver solver = prepare(query, traffic, cancellation);
      trip.start(solver, problem);
      Route route = next(solver, score);
      nanos = clock(query) - start;
      return outcome(query, solver, route == null ? List.of() : List.of(route), route != null);
    } catch (RuntimeException e) {
      throw fail(e);
    } finally {
      leave();
    }
  }

  Answer skyline(Query query, Changes traffic) {
    try (Cursor cursor = streamSkyline(query, traffic, Cancellation.NEVER)) {
      List<Route> routes = new ArrayList<>();
      for (Route route = cursor.next(); route != null; route = cursor.next()) {
        solvers.budget.hold(trip.lastRouteBytes());
        routes.add(route);
      }
      return cursor.summary().withRoutes(Collections.unmodifiableList(routes));
    }
  }

  Cursor streamSkyline(Query query, Changes traffic, Cancellation cancellation) {
    enter();
    try {
      long start = clock(query);
      reader.readSkyline(query, problem);
      Solver solver = select(query, prepare(query, traffic, cancellation));
      nanos = clock(query) - start;
      return new Cursor(query, solver);
    } catch (RuntimeException e) {
      RuntimeException failure = fail(e);
      leave();
      throw failure;
    }
  }

  Matrix matrix(Query query, Changes traffic) {
    return run(
        () ->
            solvers
                .matrix()
                .whole(plan(query, traffic, Cancellation.NEVER), problem, Cancellation.NEVER));
  }

  MatrixPlan planMatrix(Query query, Changes traffic, Cancellation cancellation) {
    return run(() -> plan(query, traffic, cancellation));
  }

  private ResolvedMatrix plan(Query query, Changes traffic, Cancellation cancellation) {
    reader.readMatrix(query, problem);
    Method chosen = solvers.choose(query.method(), problem, query.linear());
    begin(query, traffic, cancellation);
    return solvers.matrix().plan(query, chosen, problem);
  }

  Matrix matrixBlock(MatrixPlan plan, int block, Cancellation cancellation) {
    ResolvedMatrix resolved = (ResolvedMatrix) plan;
    return run(
        () -> {
          reader.readMatrix(resolved.query, problem);
          return solvers.matrix().block(resolved, block, problem, cancellation);
        });
  }

  List<NearbyRoad> nearest(Query query, Changes traffic) {
    Query.Kind.NEAREST.check(query);
    return run(
        () -> {
          begin(query, traffic, Cancellation.NEVER);
          return NearestRoads.find(resolver, query.near(), query.snapRadius(), query.count());
        });
  }

  private <T> T run(Supplier<T> query) {
    enter();
    try {
      T answer = query.get();
      index.checkNotOverwritten();
      return answer;
    } catch (RuntimeException e) {
      throw fail(e);
    } finally {
      leave();
    }
  }

  /** Starts the caps, and gives the graph the query's changes until the router is left. */
  private void begin(Query query, Changes traffic, Cancellation cancellation) {
    solvers.budget.begin(cancellation);
    graph.apply(traffic.avoiding(query.avoid(), index, solvers.budget));
  }

  private Solver prepare(Query query, Changes traffic, Cancellation cancellation) {
    method = solvers.choose(query.method(), problem, query.linear());
    thinnedFrom = 0;
    begin(query, traffic, cancellation);
    return trip.prepare(query, problem, method, graph.changes(), solvers);
  }

  /** Wraps a solver in the rules that need its whole skyline. */
  private Solver select(Query query, Solver solver) {
    int[] compared = problem.compared();
    Runnable poll = solvers.budget::poll;
    List<SelectingSolver.Rule> rules = new ArrayList<>();
    if (query.linear()) {
      rules.add(
          (all, handles, count) -> LinearSkyline.select(all, count, costCount, compared, poll));
    }
    if (query.linear() && query.epsilon() > 0) {
      rules.add(
          (all, handles, count) ->
              Thinning.cover(all, count, costCount, compared, query.epsilon(), poll));
    }
    if (query.maxOverlap() < 1) {
      int lengthCost = Alternatives.lengthCost(index.costs);
      rules.add(
          (all, handles, count) -> {
            IntFunction<EdgeLengths> routeAt =
                at ->
                    trip.measure(
                        solver,
                        handles[at],
                        Arrays.copyOfRange(all, at * costCount, (at + 1) * costCount),
                        lengthCost,
                        solvers);
            int[] kept = Alternatives.pick(count, routeAt, query, solvers.budget);
            thinnedFrom = count > kept.length ? count : 0;
            return kept;
          });
    } else if (query.maxRoutes() > 0) {
      rules.add(
          (all, handles, count) -> {
            thinnedFrom = count > query.maxRoutes() ? count : 0;
            return Thinning.spread(all, count, costCount, compared, query.maxRoutes(), poll);
          });
    }
    return rules.isEmpty() ? solver : new SelectingSolver(solver, rules, costCount, solvers.budget);
  }

  private @Nullable Route next(Solver solver, @Nullable Score score) {
    long[] costs = new long[costCount];
    int handle = solver.next(costs);
    if (handle == Solver.DONE) {
      return null;
    }
    double value = score == null ? Double.NaN : Problem.finite(score.of(costs));
    return trip.route(solver, handle, costs, value, solvers);
  }

  private FoundAnswer outcome(Query query, Solver solver, List<Route> routes, boolean found) {
    Answer.Status status = Answer.Status.OK;
    long[] least = MinkowskiSums.EMPTY;
    if (!found) {
      long[] minima = new long[costCount];
      status = solver.least(minima) ? Answer.Status.INFEASIBLE : Answer.Status.UNREACHABLE;
      least = status == Answer.Status.INFEASIBLE ? minima : least;
    }
    index.checkNotOverwritten();
    return new FoundAnswer(
        status,
        routes,
        least,
        method,
        query.epsilon(),
        thinnedFrom,
        trip.from(),
        trip.to(),
        trip.via(),
        trip.streetNames(),
        status == Answer.Status.UNREACHABLE ? trip.unreachableLeg() : null,
        graph.changes().trafficName(),
        query.explain() ? solvers.budget.explain(nanos) : null);
  }

  private static long clock(Query query) {
    return query.explain() ? System.nanoTime() : 0;
  }

  private void enter() {
    if (busy) {
      throw new IllegalStateException("this router is in use; close its cursor, or use another");
    }
    index.readers.enter();
    busy = true;
  }

  private void leave() {
    try {
      solvers.forgetChanges();
      if (solvers.budget.isCrowded()) {
        solvers = new Solvers(index, graph, caps);
      }
    } finally {
      busy = false;
      index.readers.leave();
    }
  }

  /** A query that ran into a cap, damage or a bug may have left its working memory half made. */
  private RuntimeException fail(RuntimeException failure) {
    if (!(failure instanceof SkyrouteException known)
        || known.code() == SkyrouteException.Code.RESOURCE_EXHAUSTED) {
      solvers = new Solvers(index, graph, caps);
    }
    return index.diagnose(failure);
  }

  /** Holds the router from its creation until it is closed. The search starts at the first read. */
  final class Cursor implements SkylineCursor {
    private final Query query;
    private final Solver solver;
    private final Method answering = method;
    private boolean started;
    private boolean found;
    private boolean closed;
    private @Nullable FoundAnswer summary;

    private Cursor(Query query, Solver solver) {
      this.query = query;
      this.solver = solver;
    }

    @Override
    public @Nullable Route next() {
      if (summary != null) {
        return null;
      }
      if (closed) {
        throw new IllegalStateException("this skyline was closed before it was complete");
      }
      try {
        return search();
      } catch (RuntimeException e) {
        RuntimeException failure = fail(e);
        close();
        throw failure;
      }
    }

    private @Nullable Route search() {
      long start = clock(query);
      if (!started) {
        started = true;
        trip.start(solver, problem);
      }
      solvers.budget.step(1);
      Route route = IndexRouter.this.next(solver, null);
      nanos += clock(query) - start;
      if (route == null) {
        summary = outcome(query, solver, List.of(), found);
      }
      found |= route != null;
      return route;
    }

    @Override
    public Method method() {
      return answering;
    }

    @Override
    public FoundAnswer summary() {
      if (summary == null) {
        throw new IllegalStateException("this skyline is not complete");
      }
      return summary;
    }

    @Override
    public void close() {
      if (!closed) {
        closed = true;
        leave();
      }
    }
  }
}
