package skyroute.engine.customize;

import skyroute.format.Direction;
import skyroute.format.Graph;

/**
 * Lowers the values of a vertex's links. A link's value is the least over its own arcs, and over
 * its lower triangles: the ways through one lower vertex that is linked to both of its ends.
 */
final class RowWriter {
  private final Sums sums;
  private final Graph graph;
  private final int width;
  private final long[] costs;
  private final int[] linkWith;

  /** Takes an array in which the caller keeps the link to each upper end of the vertex in hand. */
  RowWriter(Sums sums, Graph graph, int[] linkWith) {
    this.sums = sums;
    this.graph = graph;
    this.linkWith = linkWith;
    width = sums.count();
    costs = new long[graph.costCount()];
  }

  void addArcs(int vertex, long[] values) {
    for (int slot = graph.firstOut(vertex), end = graph.firstOut(vertex + 1); slot < end; slot++) {
      if (graph.head(slot) > vertex) {
        addArc(slot, Direction.OUT, values, linkWith[graph.head(slot)] * width);
      }
    }
    for (int in = graph.firstIn(vertex), end = graph.firstIn(vertex + 1); in < end; in++) {
      int slot = graph.inSlot(in);
      if (graph.tail(slot) > vertex) {
        addArc(slot, Direction.IN, values, linkWith[graph.tail(slot)] * width);
      }
    }
  }

  private void addArc(int slot, int direction, long[] values, int at) {
    if (graph.isClosed(slot)) {
      return;
    }
    for (int cost = 0; cost < costs.length; cost++) {
      costs[cost] = graph.cost(slot, cost);
    }
    for (int sum = 0; sum < width; sum++) {
      values[at + sum] = TwoWay.min(values[at + sum], TwoWay.of(sums.of(sum, costs), direction));
    }
  }

  /** Takes where a link's values start, and a lower vertex's links to its two ends. */
  void addTriangle(long[] values, int at, long[] lower, int toVertex, int toUpper) {
    for (int sum = 0, a = toVertex * width, b = toUpper * width; sum < width; sum++) {
      long through = TwoWay.reverse(lower[a + sum]) + lower[b + sum];
      values[at + sum] = TwoWay.min(values[at + sum], through);
    }
  }
}
