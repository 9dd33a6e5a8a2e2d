package skyroute.engine.search;

import skyroute.engine.query.Ends;
import skyroute.engine.query.MinHeap;
import skyroute.engine.query.QueryBudget;
import skyroute.format.Graph;

/**
 * Distances to the targets from a backward Dijkstra search that runs only as far as it is asked.
 */
final class DijkstraPotential extends Potential {
  private final Graph graph;
  private final int cost;
  private final MinHeap queue;

  DijkstraPotential(Graph graph, int cost, QueryBudget budget) {
    super(graph.vertexCount(), budget);
    this.graph = graph;
    this.cost = cost;
    queue = new MinHeap(budget);
  }

  @Override
  void seed(Ends ends) {
    queue.clear();
    for (int end = 0; end < ends.size(); end++) {
      reach(ends.vertex(end), ends.cost(end, cost));
    }
  }

  @Override
  void settle(int wanted) {
    while (!exact[wanted] && !queue.isEmpty()) {
      int vertex = queue.pop();
      if (!exact[vertex]) {
        markExact(vertex);
        budget.step(4);
        for (int in = graph.firstIn(vertex), end = graph.firstIn(vertex + 1); in < end; in++) {
          int slot = graph.inSlot(in);
          if (!graph.isClosed(slot)) {
            reach(graph.tail(slot), distance[vertex] + graph.cost(slot, cost));
          }
        }
      }
    }
  }

  private void reach(int vertex, long total) {
    if (lower(vertex, total)) {
      queue.push(total, vertex);
    }
  }
}
