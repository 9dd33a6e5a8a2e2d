package skyroute.engine.search;

import java.util.Arrays;
import skyroute.engine.query.Effort;

/**
 * A one-read test of whether a node has settled a label that covers a vector in two costs. A busy
 * node gets a table over one cost, z, in which each cell holds the least y among the labels at or
 * below the cell's start. A vector that passes may still be covered.
 */
final class Ceilings {
  private static final int CELLS = 128;

  /** A node gets a table with its label of this number. */
  private static final int BUSY = 4;

  /** The table of all nodes that have none. It covers nothing. */
  private static final int NO_TABLE = 0;

  private final Effort effort;
  private long[] cells = new long[0];
  private int cellEnd;
  private int[] tables = new int[0];
  private int[] labels = new int[0];
  private int nodes;
  private long leastZ;
  private int shift;

  Ceilings(Effort effort) {
    this.effort = effort;
  }

  /** Forgets everything. No z will be below the least, and most will be within the span of it. */
  void reset(long least, long span) {
    leastZ = least;
    shift = Long.SIZE - Long.numberOfLeadingZeros(span / (CELLS - CELLS / 8));
    nodes = 0;
    cellEnd = 0;
    newTable();
  }

  /** Makes room for the nodes below a count. */
  void extendTo(int count) {
    if (count > nodes) {
      tables = effort.fit(tables, count);
      labels = effort.fit(labels, count);
      Arrays.fill(tables, nodes, count, NO_TABLE);
      Arrays.fill(labels, nodes, count, 0);
      nodes = count;
    }
  }

  /** Whether a label settled at the node, or at the target, covers the vector. */
  boolean covers(int node, long y, long z) {
    int cell = (int) Math.min((z - leastZ) >>> shift, CELLS - 1);
    return ((y - cells[tables[node] + cell]) & (y - cells[tables[Nodes.TARGET] + cell])) >= 0;
  }

  void add(int node, long y, long z) {
    if (++labels[node] == BUSY) {
      tables[node] = newTable();
    }
    int table = tables[node];
    long cell = (z - leastZ + (1L << shift) - 1) >>> shift;
    for (; table != NO_TABLE && cell < CELLS && cells[table + (int) cell] > y; cell++) {
      cells[table + (int) cell] = y;
    }
  }

  private int newTable() {
    cells = effort.fit(cells, (long) cellEnd + CELLS);
    Arrays.fill(cells, cellEnd, cellEnd + CELLS, Long.MAX_VALUE);
    cellEnd += CELLS;
    return cellEnd - CELLS;
  }
}
