package skyroute.engine.live;

import static skyroute.format.Direction.IN;
import static skyroute.format.Direction.OUT;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import skyroute.engine.query.Ends;
import skyroute.engine.query.PackedPath;
import skyroute.engine.query.PathUnpacker;
import skyroute.engine.query.Problem;
import skyroute.engine.query.QueryBudget;
import skyroute.engine.query.Solver;
import skyroute.engine.query.Walk;
import skyroute.format.Direction;

/**
 * Completes the partial routes of a search of the changed graph, from the index. The built graph's
 * best completion is a lower bound, and it is the true one if it uses no changed arc. So a search
 * can stop once it is past the changes. It belongs to one router.
 */
public final class Completions {
  /** Completions are not worth trying for less than one part in so many of a route. */
  private static final int LEAST_SAVING = 6;

  /** After a completion has met a change, the search must go on by one part in so many. */
  private static final int RETREAT = 16;

  private final LiveGraph graph;
  private final PathUnpacker unpacker;
  private final PackedPath path;
  private final Ends from;
  private final long[] total;
  private final Ends[] ends = {Ends.NONE, Ends.NONE};
  private @Nullable Solver built;
  private @Nullable Walk checked;
  private Problem problem;
  private int direction;

  /** A partial route is worth completing if it has less than this of the first cost to go. */
  private long clear;

  Completions(LiveGraph graph, PathUnpacker unpacker, QueryBudget budget) {
    this.graph = graph;
    this.unpacker = unpacker;
    path = new PackedPath(budget);
    from = new Ends(graph.costCount());
    total = new long[graph.costCount()];
    problem = new Problem(total.length);
  }

  /** Gives none, until the next start. */
  void stop() {
    built = null;
    direction = OUT;
    clear = 0;
  }

  /**
   * Takes the index's solver, and the path of its answer, which uses a changed arc. The search is
   * to start from the end that is nearer to the changes.
   */
  void start(Solver solver, Problem asked, Ends sources, Ends targets, Walk touched) {
    built = solver;
    problem = asked;
    ends[OUT] = sources;
    ends[IN] = targets;
    int after = clearArcs(touched, OUT);
    int before = clearArcs(touched, IN);
    boolean pays = Math.max(after, before) >= touched.arcs().length / LEAST_SAVING;
    direction = pays && before > after ? IN : OUT;
    clear = pays ? Long.MAX_VALUE : 0;
  }

  /** How many arcs of a path a search in a direction meets after the last changed one. */
  private int clearArcs(Walk walk, int searched) {
    int[] arcs = walk.arcs();
    int count = 0;
    while (!graph.changes().touch(arcs[searched == OUT ? arcs.length - 1 - count : count])) {
      count++;
    }
    return count;
  }

  /** OUT if the search is to start from the sources, and IN if from the targets. */
  public int direction() {
    return direction;
  }

  /** Whether to complete a partial route that has at least this much of the first cost to go. */
  boolean isPromising(long toGo) {
    return toGo < clear;
  }

  /** Adds the best completion to a partial route's costs. False if none is within the limits. */
  boolean complete(int vertex, long[] costs) {
    boolean found = solve(vertex, costs) != Solver.DONE;
    System.arraycopy(total, 0, costs, 0, total.length);
    return found;
  }

  /** Whether the completion of a partial route that has one uses no changed arc. */
  boolean isUntouched(int vertex, long[] costs) {
    int handle = solve(vertex, costs);
    Objects.requireNonNull(built).trace(handle, total, path);
    checked = unpacker.walk(direction == OUT ? from : ends[OUT], path, false);
    return !graph.changes().touch(checked.arcs());
  }

  /** Takes note that a completion has met a change. Only shorter ones are promising from now on. */
  void retreat(long toGo) {
    clear = toGo - toGo / RETREAT;
  }

  /** Adds the arcs of the completion that was checked last, in the order of travel. */
  void addSteps(PackedPath trace) {
    for (int arc : Objects.requireNonNull(checked).arcs()) {
      trace.add(~graph.slot(arc));
    }
  }

  /** The position of the end that it reaches, among the sources or the targets. */
  int farEnd() {
    Walk walk = Objects.requireNonNull(checked);
    return direction == OUT ? walk.target() : walk.source();
  }

  private int solve(int vertex, long[] costs) {
    from.clear();
    from.add(vertex);
    for (int cost = 0; cost < total.length; cost++) {
      from.setCost(0, cost, costs[cost]);
    }
    Solver solver = Objects.requireNonNull(built);
    Ends far = ends[Direction.opposite(direction)];
    solver.start(problem, direction == OUT ? from : far, direction == OUT ? far : from);
    return solver.next(total);
  }
}
