package skyroute.engine.live;

import static skyroute.format.Direction.OUT;

import java.util.Arrays;
import skyroute.engine.customize.SumPotentials;
import skyroute.engine.query.Ends;
import skyroute.engine.query.Problem;
import skyroute.engine.query.QueryBudget;
import skyroute.format.Graph;

/**
 * The moves of a {@link LimitSearch}: the open arcs of the nodes that it has reached, and the steps
 * from and to the ends. The nodes are those of its potentials, and {@link #TARGET}.
 *
 * <p>The vector of a move is its score, and then what it adds to each cost with the least that
 * remains of that cost.
 */
final class ArcMoves {
  static final int TARGET = 0;
  private static final int UNOPENED = -1;

  int count;
  long[] vectors = new long[0];

  private final Graph graph;
  private final boolean forward;
  private final SumPotentials potentials;
  private final QueryBudget budget;
  private final long[] costs;
  private long[] score = {};
  private Ends targets = Ends.NONE;

  /** For each node: its first move, and the end. */
  private int[] ranges = new int[0];

  private int nodeCount;

  /** For each move: its head, and then its slot or the position of its end. */
  private int[] moves = new int[0];

  ArcMoves(Graph graph, int direction, SumPotentials potentials, QueryBudget budget) {
    this.graph = graph;
    this.potentials = potentials;
    this.budget = budget;
    forward = direction == OUT;
    costs = new long[graph.costCount()];
  }

  /** Leaves only the moves from the sources. */
  void start(long[] score, Ends sources, Ends targets) {
    this.score = score;
    this.targets = targets;
    potentials.start(targets);
    nodeCount = 0;
    count = 0;
    for (int end = 0; end < sources.size(); end++) {
      takeCosts(sources, end);
      add(TARGET, potentials.node(sources.vertex(end)), end);
    }
  }

  /** The least that remains of a cost. */
  long toGo(int node, int cost) {
    return node == TARGET ? 0 : potentials.least(node, cost);
  }

  /** Lists a node's moves, unless it has them, and says whether it did. That may add nodes. */
  boolean open(int node) {
    if (node >= nodeCount) {
      ranges = budget.fit(ranges, 2L * potentials.nodeCount());
      Arrays.fill(ranges, 2 * nodeCount, 2 * potentials.nodeCount(), UNOPENED);
      nodeCount = potentials.nodeCount();
    }
    if (first(node) != UNOPENED) {
      return false;
    }
    int vertex = potentials.vertex(node);
    ranges[2 * node] = count;
    for (int end = 0; end < targets.size(); end++) {
      if (targets.vertex(end) == vertex) {
        takeCosts(targets, end);
        add(node, TARGET, end);
      }
    }
    addArcs(node, vertex);
    ranges[2 * node + 1] = count;
    return true;
  }

  private void addArcs(int node, int vertex) {
    int end = forward ? graph.firstOut(vertex + 1) : graph.firstIn(vertex + 1);
    for (int at = forward ? graph.firstOut(vertex) : graph.firstIn(vertex); at < end; at++) {
      int slot = forward ? at : graph.inSlot(at);
      if (!graph.isClosed(slot)) {
        for (int cost = 0; cost < costs.length; cost++) {
          costs[cost] = graph.cost(slot, cost);
        }
        add(node, potentials.node(forward ? graph.head(slot) : graph.tail(slot)), slot);
      }
    }
  }

  private void takeCosts(Ends ends, int end) {
    for (int cost = 0; cost < costs.length; cost++) {
      costs[cost] = ends.cost(end, cost);
    }
  }

  /** Adds a move with the costs in hand, unless it leads to a dead end. */
  private void add(int tail, int head, int step) {
    if (toGo(head, 0) == Problem.UNBOUNDED) {
      return;
    }
    int width = 1 + costs.length;
    moves = budget.fit(moves, 2L * count + 2);
    vectors = budget.fit(vectors, (count + 1L) * width);
    moves[2 * count] = head;
    moves[2 * count + 1] = step;
    int at = count++ * width;
    vectors[at] = 0;
    for (int cost = 0; cost < costs.length; cost++) {
      vectors[at] += score[cost] * costs[cost];
      vectors[at + 1 + cost] = costs[cost] + toGo(head, cost) - toGo(tail, cost);
    }
  }

  int first(int node) {
    return ranges[2 * node];
  }

  int end(int node) {
    return ranges[2 * node + 1];
  }

  int head(int move) {
    return moves[2 * move];
  }

  int step(int move) {
    return moves[2 * move + 1];
  }
}
