package skyroute.engine.ibas;

import skyroute.engine.query.Ends;
import skyroute.engine.query.Problem;
import skyroute.format.ArrivalView;
import skyroute.format.Graph;

/**
 * What the arrivals say about one query's routes. With several ends, each bound is the loosest over
 * all of them, the ends' own costs included.
 */
final class ArrivalBounds {
  private final Graph graph;
  private final ArrivalView arrivals;

  private int cost;
  private Ends targets;
  private long sourceEarliest;
  private long sourceReverse;
  private long targetEarliest;
  private long targetReverse;
  private long targetLatest;
  private long ceiling;

  ArrivalBounds(Graph graph, ArrivalView arrivals) {
    this.graph = graph;
    this.arrivals = arrivals;
    targets = new Ends(graph.costCount());
  }

  void start(Ends sources, Ends targets, int cost, long limit) {
    this.cost = cost;
    this.targets = targets;
    sourceEarliest = -Problem.UNBOUNDED;
    sourceReverse = Problem.UNBOUNDED;
    long sourceLatest = Problem.UNBOUNDED;
    for (int end = 0; end < sources.size(); end++) {
      int vertex = sources.vertex(end);
      long before = sources.cost(end, cost);
      sourceEarliest = Math.max(sourceEarliest, arrivals.earliest(cost, vertex) - before);
      sourceReverse = Math.min(sourceReverse, arrivals.reverse(cost, vertex) + before);
      sourceLatest = Math.min(sourceLatest, arrivals.latest(cost, vertex) - before);
    }
    targetEarliest = Problem.UNBOUNDED;
    targetReverse = -Problem.UNBOUNDED;
    targetLatest = -Problem.UNBOUNDED;
    for (int end = 0; end < targets.size(); end++) {
      int vertex = targets.vertex(end);
      long after = targets.cost(end, cost);
      targetEarliest = Math.min(targetEarliest, arrivals.earliest(cost, vertex) + after);
      targetReverse = Math.max(targetReverse, arrivals.reverse(cost, vertex) - after);
      targetLatest = Math.max(targetLatest, arrivals.latest(cost, vertex) + after);
    }
    ceiling = Math.min(limit, targetLatest - sourceLatest);
  }

  /** A*'s estimate of the way still to go. It never falls along an arc by more than the arc. */
  long estimate(int vertex) {
    return Math.max(0, targetEarliest - arrivals.earliest(cost, vertex));
  }

  private long leastToGo(int vertex) {
    return Math.max(estimate(vertex), arrivals.reverse(cost, vertex) - targetReverse);
  }

  /** Static pruning: whether no route of the query passes the vertex, however it gets there. */
  boolean excludes(int vertex) {
    long leastSoFar =
        Math.max(
            arrivals.earliest(cost, vertex) - sourceEarliest,
            sourceReverse - arrivals.reverse(cost, vertex));
    long mostToGo = targetLatest - arrivals.latest(cost, vertex);
    return excludes(vertex, Math.max(0, leastSoFar))
        || leastToGo(vertex) > mostToGo
        || (graph.firstOut(vertex) == graph.firstOut(vertex + 1) && !isTarget(vertex));
  }

  /**
   * Dynamic pruning: whether no route of the query reaches the vertex at this total. The vertex
   * itself stays in play, since another arc may reach it for less.
   */
  boolean excludes(int vertex, long total) {
    return total + leastToGo(vertex) > ceiling;
  }

  private boolean isTarget(int vertex) {
    for (int end = 0; end < targets.size(); end++) {
      if (targets.vertex(end) == vertex) {
        return true;
      }
    }
    return false;
  }
}
