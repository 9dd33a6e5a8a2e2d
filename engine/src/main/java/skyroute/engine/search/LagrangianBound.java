package skyroute.engine.search;

import java.util.Arrays;
import skyroute.engine.query.MinHeap;
import skyroute.engine.query.Problem;
import skyroute.engine.query.QueryBudget;

/**
 * A Lagrangian bound for one query. The per-cost bounds pretend that the rest of a route can be
 * best in every cost at once. This finds the least {@link SurrogateConstraint} load from each node
 * to the target, which knows better, and so tells which moves must take a partial route over the
 * cap.
 */
final class LagrangianBound {
  private static final double FAR = Double.POSITIVE_INFINITY;

  private final int costCount;
  private final SearchSpace space;
  private final Moves moves;
  private final QueryBudget budget;
  private final SurrogateConstraint cap;
  private final MinHeap queue;
  private final long[] ideal;

  /** For each node, the least load from the source to it, less the ideal point's. */
  private double[] before = new double[0];

  /** For each node, the least load from it to the target. */
  private double[] after = new double[0];

  private double[] groupLoads = new double[0];
  private int[] settled = new int[0];
  private int settledCount;
  private int nodeCount;
  private double idealLoad;
  private double mostLoad;

  LagrangianBound(int costCount, SearchSpace space, QueryBudget budget) {
    this.costCount = costCount;
    this.space = space;
    this.budget = budget;
    moves = space.moves();
    cap = new SurrogateConstraint(costCount, budget);
    queue = new MinHeap(budget);
    ideal = new long[costCount];
  }

  /** Works out the loads for the space's incumbent, which it must have. */
  void prepare(Problem problem) {
    space.least(ideal);
    cap.find(problem, space.incumbent(), ideal);
    idealLoad = cap.load(ideal, 0);
    // Loads are differences of sums as large as the ideal point's, and round accordingly.
    mostLoad = cap.cap() + 1e-6 + 1e-12 * idealLoad;
    searchForwards();
    sweepBackwards();
  }

  /** Leaves each open node just the moves that a route under the cap can take, sorted. */
  void narrow(int[] order) {
    for (int i = 0; i < settledCount; i++) {
      double room = mostLoad - before[settled[i]];
      space.narrow(
          settled[i],
          order,
          move ->
              cap.load(moves.reducedCosts(), move * costCount) + after[moves.head(move)] <= room);
    }
  }

  /** Whether a partial route at a node can still reach the target under the cap. */
  boolean allows(int node, long[] vector) {
    return cap.load(vector, 0) - idealLoad + after[node] <= mostLoad;
  }

  /** The most that a cost can be. */
  long most(int cost) {
    return ideal[cost] + cap.slack(cost);
  }

  /** Opens every node that a route under the cap can reach. */
  private void searchForwards() {
    nodeCount = 0;
    settledCount = 0;
    queue.clear();
    extend();
    before[SearchSpace.SOURCE] = -idealLoad;
    queue.push(MinHeap.key(-idealLoad), SearchSpace.SOURCE);
    while (!queue.isEmpty()) {
      long key = queue.leastKey();
      int node = queue.pop();
      if (key == MinHeap.key(before[node])) {
        settled = budget.fit(settled, settledCount + 1L);
        settled[settledCount++] = node;
        relax(node);
      }
    }
  }

  private void relax(int node) {
    space.open(node);
    extend();
    groupLoads = budget.fit(groupLoads, moves.groupCount());
    int move = space.firstMove(node);
    budget.step(space.endMove(node) - move);
    for (int group = space.firstGroup(node); group < space.endGroup(node); group++) {
      int head = moves.head(move);
      double least = FAR;
      for (; move < moves.groupEnd(group); move++) {
        double load = cap.load(moves.reducedCosts(), move * costCount);
        least = load < least ? load : least;
      }
      groupLoads[group] = least;
      double total = before[node] + least;
      if (total < before[head] && total <= mostLoad) {
        before[head] = total;
        queue.push(MinHeap.key(total), head);
      }
    }
  }

  private void extend() {
    before = budget.fit(before, space.nodeCount());
    after = budget.fit(after, space.nodeCount());
    Arrays.fill(before, nodeCount, space.nodeCount(), FAR);
    Arrays.fill(after, nodeCount, space.nodeCount(), FAR);
    nodeCount = space.nodeCount();
  }

  /** Moves are stored at their tails, so this repeats a sweep until nothing changes. */
  private void sweepBackwards() {
    after[SearchSpace.TARGET] = 0;
    for (boolean changed = true; changed; ) {
      changed = false;
      for (int i = settledCount - 1; i >= 0; i--) {
        int node = settled[i];
        int move = space.firstMove(node);
        budget.step(space.endGroup(node) - space.firstGroup(node));
        for (int group = space.firstGroup(node); group < space.endGroup(node); group++) {
          double total = groupLoads[group] + after[moves.head(move)];
          if (total < after[node]) {
            after[node] = total;
            changed = true;
          }
          move = moves.groupEnd(group);
        }
      }
    }
  }
}
