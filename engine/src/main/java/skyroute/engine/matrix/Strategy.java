package skyroute.engine.matrix;

import skyroute.engine.Method;
import skyroute.engine.Query;
import skyroute.engine.QueryCaps;
import skyroute.engine.index.OpenIndex;
import skyroute.engine.live.Changes;
import skyroute.engine.query.Problem;
import skyroute.engine.score.Score;

/**
 * How a matrix is computed.
 *
 * @param blockRows the rows of each block but the last
 */
record Strategy(Kind kind, int blockRows) {
  /** Which sweep runs before the cells are solved. */
  enum Kind {
    HIERARCHY,
    GRAPH,
    NONE
  }

  /**
   * More lanes would no longer spread the cost of reading a shortcut, and would outgrow the cache.
   */
  private static final int MOST_LANES = 128;

  /** Where a solver takes a part of the cells, shorter blocks spread better over threads. */
  static final int LANES_WITH_SOLVER = 32;

  /** A block with no hierarchy to sweep has about this many cells, or one row. */
  private static final int SLOW_CELLS = 256;

  private static final long MOST_BLOCK_BYTES = 24 << 20;

  /** A sweep takes about as long as so many cells take by labels. */
  private static final int LABEL_CELLS_PER_SWEEP = 64;

  /** Dijkstra's search settles about so many vertices in the time of one cell by partition. */
  private static final int VERTICES_PER_CELL = 1000;

  static Strategy choose(
      OpenIndex index,
      Changes changes,
      Query query,
      Method method,
      Problem problem,
      QueryCaps caps) {
    int rows = query.sources().size();
    int columns = query.targets().size();
    boolean complete =
        changes.isEmpty() && index.shortcuts != null && index.info.coreVertices() == 0;
    boolean worthwhile =
        method == Method.PARTITION
            || (method == Method.LABELS && (long) rows * columns >= LABEL_CELLS_PER_SWEEP);
    if (complete && worthwhile) {
      Score score = problem.score();
      boolean solves = problem.hasLimits() || (score != null && score.weights() == null);
      // A cell takes its costs, its key and, for limits, the least of each cost.
      long rowBytes = (long) Long.BYTES * columns * (problem.costCount() * (solves ? 3 : 2) - 1);
      long affordable = Math.min(MOST_BLOCK_BYTES, caps.memoryBytes() / 3) / rowBytes;
      int most = (int) Math.max(1, Math.min(affordable, solves ? LANES_WITH_SOLVER : MOST_LANES));
      return new Strategy(Kind.HIERARCHY, most);
    }
    boolean searches =
        method == Method.SEARCH
            ? columns > 1
            : method != Method.IBAS
                && (method == Method.PARTITION || !changes.isEmpty())
                && columns > index.graph.vertexCount() / VERTICES_PER_CELL;
    return new Strategy(searches ? Kind.GRAPH : Kind.NONE, Math.max(1, SLOW_CELLS / columns));
  }
}
