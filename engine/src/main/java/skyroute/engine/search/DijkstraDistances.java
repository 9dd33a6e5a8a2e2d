package skyroute.engine.search;

import skyroute.engine.place.Ends;
import skyroute.engine.query.Effort;
import skyroute.engine.query.MinQueue;
import skyroute.format.GraphView;

/**
 * Distances to the targets from a backward Dijkstra search that runs only as far as it is asked.
 */
final class DijkstraDistances extends Distances {
  private final GraphView graph;
  private final int cost;
  private final MinQueue queue;

  DijkstraDistances(GraphView graph, int cost, Effort effort) {
    super(graph.vertexCount(), effort);
    this.graph = graph;
    this.cost = cost;
    queue = new MinQueue(effort);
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
        effort.step(4);
        for (int in = graph.firstIn(vertex), end = graph.firstIn(vertex + 1); in < end; in++) {
          int slot = graph.inSlot(in);
          reach(graph.tail(slot), distance[vertex] + graph.cost(slot, cost));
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
