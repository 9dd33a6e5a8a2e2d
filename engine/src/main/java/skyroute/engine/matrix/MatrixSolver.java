package skyroute.engine.matrix;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import skyroute.engine.Cancellation;
import skyroute.engine.Matrix;
import skyroute.engine.Method;
import skyroute.engine.Query;
import skyroute.engine.QueryCaps;
import skyroute.engine.SkyrouteException;
import skyroute.engine.index.OpenIndex;
import skyroute.engine.live.LiveGraph;
import skyroute.engine.place.EndpointPair;
import skyroute.engine.place.PinnedPlace;
import skyroute.engine.place.PlaceResolver;
import skyroute.engine.query.Problem;
import skyroute.engine.query.QueryBudget;
import skyroute.engine.query.Solver;
import skyroute.format.ShortcutView;
import skyroute.format.TreeView;

/** Plans matrices and computes their blocks. It belongs to one router. */
public final class MatrixSolver {
  /** The first cost of a cell that is left to a solver. */
  private static final long UNSOLVED = -2;

  private final OpenIndex index;
  private final LiveGraph graph;
  private final QueryCaps caps;
  private final QueryBudget budget;
  private final BiFunction<Method, Problem, Solver> solvers;
  private final PlaceResolver resolver;
  private final EndpointPair pair;
  private final int costCount;
  private @Nullable Sweep hierarchy;
  private @Nullable Sweep dijkstra;

  /** Whether the block in hand has cells for a solver. */
  private boolean unsolved;

  public MatrixSolver(
      OpenIndex index,
      LiveGraph graph,
      QueryCaps caps,
      QueryBudget budget,
      BiFunction<Method, Problem, Solver> solvers) {
    this.index = index;
    this.graph = graph;
    this.caps = caps;
    this.budget = budget;
    this.solvers = solvers;
    resolver = new PlaceResolver(index.places, graph);
    pair = new EndpointPair(resolver);
    costCount = index.costs.size();
  }

  /** The plan keeps the changes that the graph has now. */
  public ResolvedMatrix plan(Query query, Method method, Problem problem) {
    Strategy strategy = Strategy.choose(index, graph.changes(), query, method, problem, caps);
    return new ResolvedMatrix(index, graph.changes(), query, method, strategy, resolver, budget);
  }

  /** All the blocks as one, if that is within the cap on memory. */
  public Matrix whole(ResolvedMatrix plan, Problem problem, Cancellation cancellation) {
    long[][] rows = new long[plan.sources.pinned.length][];
    long bytes = (long) Long.BYTES * costCount * rows.length * plan.targets.pinned.length;
    if (bytes > caps.memoryBytes()) {
      throw new SkyrouteException(
          SkyrouteException.Code.RESOURCE_EXHAUSTED,
          "the matrix takes %d bytes, past the cap of %d; stream it, split it or raise the cap"
              .formatted(bytes, caps.memoryBytes()));
    }
    for (int block = 0; block < plan.blockCount(); block++) {
      long[][] part = rows(plan, block, problem, cancellation);
      System.arraycopy(part, 0, rows, block * plan.strategy.blockRows(), part.length);
    }
    return matrix(plan, 0, rows);
  }

  public Matrix block(ResolvedMatrix plan, int block, Problem problem, Cancellation cancellation) {
    if (!plan.index.equals(index)) {
      throw SkyrouteException.invalid("this matrix was planned on another index");
    }
    int firstRow = Objects.checkIndex(block, plan.blockCount()) * plan.strategy.blockRows();
    return matrix(plan, firstRow, rows(plan, block, problem, cancellation));
  }

  private Matrix matrix(ResolvedMatrix plan, int firstRow, long[][] rows) {
    return new MatrixBlock(
        plan.sources.places,
        plan.targets.places,
        plan.method,
        plan.query.epsilon(),
        plan.changes.trafficName(),
        costCount,
        firstRow,
        rows);
  }

  private long[][] rows(
      ResolvedMatrix plan, int block, Problem problem, Cancellation cancellation) {
    int first = block * plan.strategy.blockRows();
    int end = Math.min(first + plan.strategy.blockRows(), plan.sources.pinned.length);
    budget.begin(cancellation);
    graph.apply(plan.changes);
    Sweep sweep = sweep(plan.strategy.kind());
    SweptBlock swept =
        sweep == null
            ? null
            : new SweptBlock(
                sweep, plan.sources.usualEnds.subList(first, end), plan.targetEnds, problem);
    long[][] rows = new long[end - first][];
    unsolved = false;
    for (int lane = 0; lane < rows.length; lane++) {
      rows[lane] = row(plan, first + lane, lane, swept);
    }
    if (unsolved) {
      solveRest(plan, first, rows, problem, cancellation);
    }
    return rows;
  }

  private @Nullable Sweep sweep(Strategy.Kind kind) {
    if (kind == Strategy.Kind.HIERARCHY && hierarchy == null) {
      ShortcutView shortcuts = Objects.requireNonNull(index.shortcuts);
      hierarchy = new HierarchySweep(new TreeView(index.file), shortcuts, costCount, budget);
    } else if (kind == Strategy.Kind.GRAPH && dijkstra == null) {
      dijkstra = new GraphSweep(graph, budget);
    }
    return switch (kind) {
      case HIERARCHY -> hierarchy;
      case GRAPH -> dijkstra;
      case NONE -> null;
    };
  }

  private long[] row(ResolvedMatrix plan, int row, int lane, @Nullable SweptBlock swept) {
    budget.poll();
    PinnedPlace source = plan.sources.pinned[row];
    long[] cells = new long[plan.targets.pinned.length * costCount];
    long[] costs = new long[costCount];
    for (int column = 0; column < plan.targets.pinned.length; column++) {
      PinnedPlace target = plan.targets.pinned[column];
      if (source == null || target == null) {
        Arrays.fill(costs, Matrix.NO_ROUTE);
      } else if (swept == null || !settle(plan, source, target, swept, lane, column, costs)) {
        costs[0] = UNSOLVED;
        unsolved = true;
      }
      for (int cost = 0; cost < costCount; cost++) {
        cells[column * costCount + cost] = costs[cost];
      }
    }
    return cells;
  }

  /** Writes a cell's costs if the sweeps are enough to tell them. */
  private boolean settle(
      ResolvedMatrix plan,
      PinnedPlace source,
      PinnedPlace target,
      SweptBlock swept,
      int lane,
      int column,
      long[] costs) {
    if (!source.mayDifferWith(target)) {
      return swept.settle(lane, column, costs);
    }
    plan.pair(source, target, pair);
    return source.isUsual(pair.source())
        && target.isUsual(pair.target())
        && swept.settle(lane, column, pair.source().ends, source.firstDirectEnd(), costs);
  }

  /** Goes column by column, so that a solver loads a target once and keeps the block's sources. */
  private void solveRest(
      ResolvedMatrix plan,
      int firstRow,
      long[][] rows,
      Problem problem,
      Cancellation cancellation) {
    long[] costs = new long[costCount];
    for (int column = 0; column < plan.targets.pinned.length; column++) {
      for (int lane = 0; lane < rows.length; lane++) {
        if (rows[lane][column * costCount] == UNSOLVED) {
          solve(plan, firstRow + lane, column, problem, cancellation, costs);
          System.arraycopy(costs, 0, rows[lane], column * costCount, costCount);
        }
      }
    }
  }

  /** Solves a cell as a single query would, under caps of its own. */
  private void solve(
      ResolvedMatrix plan,
      int row,
      int column,
      Problem problem,
      Cancellation cancellation,
      long[] costs) {
    budget.begin(cancellation);
    plan.pair(
        Objects.requireNonNull(plan.sources.pinned[row]),
        Objects.requireNonNull(plan.targets.pinned[column]),
        pair);
    try {
      Solver solver = solvers.apply(plan.method, problem);
      solver.switchSource(row % plan.strategy.blockRows() % Strategy.LANES_WITH_SOLVER);
      solver.start(problem, pair.source().ends, pair.target().ends);
      if (solver.next(costs) == Solver.DONE) {
        Arrays.fill(costs, Matrix.NO_ROUTE);
      } else {
        Problem.finite(problem.objective(costs));
      }
    } catch (SkyrouteException e) {
      String from = SkyrouteException.quote(plan.query.sources().get(row));
      String to = SkyrouteException.quote(plan.query.targets().get(column));
      throw new SkyrouteException(
          e.code(), "from " + from + " to " + to + ": " + e.getMessage(), e);
    }
  }
}
