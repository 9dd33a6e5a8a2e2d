package skyroute.engine.search;

import java.util.Arrays;
import org.agrona.collections.IntHashSet;
import org.jspecify.annotations.Nullable;
import skyroute.engine.front.Vectors;
import skyroute.engine.place.Ends;
import skyroute.engine.query.Effort;
import skyroute.engine.query.Incumbent;
import skyroute.engine.query.Problem;

/**
 * Finds each cost's best route without a search, by following the arcs on which that cost's exact
 * bound does not rise. The best of these routes is the first incumbent.
 */
final class Dive {
  private final int width;
  private final SearchGraph graph;
  private final Nodes nodes;
  private final Effort effort;
  private final IntHashSet visited = new IntHashSet();
  private final long[] vector;
  private final long[] rise;
  private final long[] chosenRise;
  private final long[] spans;
  private boolean done;
  private int chosen;
  private double chosenLoss;

  Dive(int width, SearchGraph graph, Nodes nodes, Effort effort) {
    this.width = width;
    this.graph = graph;
    this.nodes = nodes;
    this.effort = effort;
    vector = new long[width];
    rise = new long[width];
    chosenRise = new long[width];
    spans = new long[width];
  }

  void forget() {
    done = false;
  }

  void offerRoutes(Problem problem, Incumbent incumbent) {
    followAll(problem, incumbent);
  }

  /** How far above its least each cost gets on these routes. */
  long[] spans(Problem problem) {
    if (!done) {
      followAll(problem, null);
    }
    return spans.clone();
  }

  private void followAll(Problem problem, @Nullable Incumbent incumbent) {
    done = true;
    Arrays.fill(spans, 0);
    for (int cost = 0; cost < width; cost++) {
      if (follow(problem, cost) && incumbent != null) {
        incumbent.offer(problem, vector);
      }
      for (int i = 0; i < width; i++) {
        spans[i] = Math.max(spans[i], vector[i] - nodes.least()[i]);
      }
    }
  }

  /** False if ties lead the route into a corner. */
  private boolean follow(Problem problem, int cost) {
    visited.clear();
    System.arraycopy(nodes.least(), 0, vector, 0, width);
    for (int node = Nodes.SOURCE; node != Nodes.TARGET; node = chosen) {
      visited.add(node);
      chosen = Nodes.DEAD_END;
      chosenLoss = Double.POSITIVE_INFINITY;
      if (node == Nodes.SOURCE) {
        considerStarts(problem.sources(), cost);
      } else {
        considerMoves(problem.targets(), node, cost);
      }
      if (chosen == Nodes.DEAD_END) {
        return false;
      }
      Vectors.add(vector, 0, chosenRise, 0, vector);
    }
    return true;
  }

  private void considerStarts(Ends sources, int cost) {
    for (int end = 0; end < sources.size(); end++) {
      int head = nodes.of(sources.vertex(end));
      if (head != Nodes.DEAD_END) {
        for (int i = 0; i < width; i++) {
          rise[i] = sources.cost(end, i) + nodes.remaining(head, i) - vector[i];
        }
        consider(head, cost);
      }
    }
  }

  private void considerMoves(Ends targets, int node, int cost) {
    int vertex = nodes.vertex(node);
    for (int end = 0; end < targets.size(); end++) {
      if (targets.vertex(end) == vertex) {
        for (int i = 0; i < width; i++) {
          rise[i] = targets.cost(end, i) - nodes.remaining(node, i);
        }
        consider(Nodes.TARGET, cost);
      }
    }
    for (int arc = 0, count = graph.list(vertex); arc < count; arc++) {
      int head = nodes.of(graph.head(arc));
      if (head == Nodes.DEAD_END || visited.contains(head)) {
        continue;
      }
      long tight = nodes.remaining(node, cost) - nodes.remaining(head, cost);
      int end = tight < 0 ? 0 : graph.endEntry(arc);
      for (int entry = graph.firstEntry(arc); entry < end; entry++) {
        effort.step(1);
        if (graph.cost(entry, cost) == tight) {
          for (int i = 0; i < width; i++) {
            rise[i] = graph.cost(entry, i) + nodes.remaining(head, i) - nodes.remaining(node, i);
          }
          consider(head, cost);
        }
      }
    }
  }

  /** Of moves that keep the one cost at its best, prefers the one that loses least in the rest. */
  private void consider(int head, int cost) {
    double loss = 0;
    for (int i = 0; i < width; i++) {
      loss += (double) rise[i] / (double) (vector[i] + 1);
    }
    if (rise[cost] == 0 && loss < chosenLoss) {
      chosen = head;
      chosenLoss = loss;
      System.arraycopy(rise, 0, chosenRise, 0, width);
    }
  }
}
