package skyroute.engine.search;

import java.util.Arrays;
import java.util.stream.IntStream;
import skyroute.engine.front.Frontiers;
import skyroute.engine.query.Effort;
import skyroute.engine.query.Problem;
import skyroute.engine.query.Solver;
import skyroute.engine.query.Trace;

/** What the searches over a {@link SearchSpace} share. A route's ticket is its last label. */
abstract class TrailSearch implements Solver {
  final int width;
  final SearchSpace space;
  final Moves moves;
  final Trail trail;
  final Frontiers settled;
  final Effort effort;
  final long[] vector;
  Problem problem;
  int[] order = {};

  TrailSearch(int width, SearchSpace space, Trail trail, Effort effort) {
    this.width = width;
    this.space = space;
    this.effort = effort;
    moves = space.moves();
    this.trail = trail;
    settled = new Frontiers(effort);
    vector = new long[width];
    problem = Problem.empty(width);
  }

  /** The compared costs after the first. */
  final int[] laterCompared() {
    return Arrays.copyOfRange(order, 1, problem.compared().length);
  }

  /** The costs after the first that can still tell two labels' futures apart. */
  final int[] laterComparedOrLimited() {
    return IntStream.range(1, width)
        .filter(i -> i < problem.compared().length || problem.isLimited(order[i]))
        .map(i -> order[i])
        .toArray();
  }

  @Override
  public void trace(int ticket, long[] costs, Trace trace) {
    trail.trace(ticket, moves, trace);
  }

  @Override
  public final boolean least(long[] costs) {
    return space.least(costs);
  }
}
