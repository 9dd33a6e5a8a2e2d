package skyroute.engine.corridor;

import static skyroute.format.Direction.IN;
import static skyroute.format.Direction.OUT;

import skyroute.engine.pareto.Vectors;
import skyroute.engine.query.Ends;
import skyroute.engine.query.MinHeap;
import skyroute.engine.query.QueryBudget;
import skyroute.engine.search.PartialRoutePool;
import skyroute.format.Direction;
import skyroute.format.IntView;
import skyroute.format.ShortcutView;

/**
 * Best-first search from both ends towards the hubs, where their partial routes are joined. Its
 * bounds come straight from the weighted labels, so it has nothing to prepare, and it settles most
 * queries.
 *
 * <p>A partial route is not extended by all its moves at once. It takes those whose bounds are near
 * its own, and goes back into the queue for the rest, which few ever need.
 */
final class MeetingSearch {
  /**
   * One expansion reaches this share of the least weighted sum beyond the partial route's own
   * bound.
   */
  private static final double STRIDE = 0.005;

  private static final double NOT_SETTLED = Double.NEGATIVE_INFINITY;

  final PlaneSet planes;

  private final Overlay overlay;
  private final HubRounds rounds;
  private final HeadBounds heads;
  private final PackedWeights weights;
  private final LimitFilter filter;
  private final BoundedMoves moves;
  private final RouteGoal goal;
  private final QueryBudget budget;
  private final PartialRoutePool pool;
  private final SettledRoutes settled;
  private final MinHeap queue;
  private final int costCount;
  private final ShortcutView shortcuts;
  private final IntView view = new IntView();
  private final long[] corner;
  private final long[] reached;
  private final long[] origin;
  private final long[] vector;

  /**
   * For each partial route: twice its node plus its direction, and how far it has been extended.
   */
  private int[] items = new int[0];

  private double[] extendedUpTo = new double[0];
  private double least;
  private double stride;

  MeetingSearch(
      WeightedIndex index,
      Overlay overlay,
      Hubs hubs,
      FixedBounds fixed,
      RouteGoal goal,
      QueryBudget budget) {
    this.overlay = overlay;
    this.goal = goal;
    this.budget = budget;
    costCount = index.costCount();
    planes = new PlaneSet(index, goal, fixed);
    weights = new PackedWeights(planes.planes.length, costCount);
    reached = new long[weights.stride];
    rounds = new HubRounds(hubs, fixed, planes, goal, budget);
    heads = new HeadBounds(index, overlay, hubs, fixed, planes, budget);
    filter = new LimitFilter(goal);
    moves = new BoundedMoves(index, overlay, heads, planes, filter, budget);
    pool = new PartialRoutePool(costCount, budget);
    settled = new SettledRoutes(costCount, goal, pool, budget);
    queue = new MinHeap(budget, (a, b) -> Integer.compare(b, a));
    shortcuts = index.shortcuts();
    corner = new long[costCount];
    origin = new long[costCount];
    vector = new long[costCount];
  }

  /**
   * Solves the goal under the planes. False if it gave up after this many steps.
   *
   * @param wideGap whether the best route is likely to be far above the planes' bound
   */
  boolean run(long patience, boolean wideGap) {
    long lastStep = budget.steps() + patience;
    weights.set(planes.planes, planes.count);
    filter.reset();
    least = planes.bound(0);
    stride = STRIDE * (least - Planes.constant(planes.planes[0]));
    rounds.start(wideGap);
    while (rounds.next()) {
      if (!search(lastStep)) {
        return false;
      }
    }
    return true;
  }

  private boolean search(long lastStep) {
    heads.start(rounds.admitted);
    heads.extend();
    moves.clear();
    pool.clear();
    settled.reset();
    queue.clear();
    for (int direction = OUT; direction <= IN; direction++) {
      Ends ends = overlay.ends[direction];
      for (int end = 0; end < ends.size(); end++) {
        for (int cost = 0; cost < costCount; cost++) {
          reached[cost] = ends.cost(end, cost);
        }
        int item = 2 * overlay.node(ends.vertex(end)) + direction;
        if (heads.first(item) < Double.POSITIVE_INFINITY) {
          offer(PartialRoutePool.ROOT, end, item, rounds.reach, rounds.reach);
        }
      }
    }
    while (!queue.isEmpty() && queue.leastKey() <= MinHeap.key(goal.cutoff())) {
      if (budget.steps() > lastStep) {
        return false;
      }
      double bound = MinHeap.value(queue.leastKey());
      int partial = queue.pop();
      Vectors.copy(pool.vectors(), partial * costCount, origin, 0, costCount);
      if (extendedUpTo[partial] != NOT_SETTLED) {
        extend(partial, bound);
      } else if (settled.add(items[partial], partial)) {
        budget.countLabels(1);
        join(partial);
        extend(partial, bound);
      }
    }
    return true;
  }

  /** Offers the goal the routes that this half makes with those from the other end. */
  private void join(int partial) {
    int node = items[partial] / 2;
    int direction = items[partial] % 2;
    int facing = 2 * node + Direction.opposite(direction);
    int count = settled.count(facing);
    for (int i = 0; i < count; i++) {
      int other = settled.get(facing, i);
      Vectors.add(origin, 0, pool.vectors(), other * costCount, vector);
      if (goal.offer(vector)) {
        pool.addMoves(direction == OUT ? partial : other, goal.steps);
        RouteGoal.reverse(goal.steps);
        pool.addMoves(direction == OUT ? other : partial, goal.steps);
      }
    }
    budget.step(count / 2);
  }

  private void extend(int partial, double bound) {
    int direction = items[partial] % 2;
    double spent = Planes.weigh(planes.planes[0], origin, 0);
    double cutoff = Math.min(rounds.reach, goal.cutoff());
    double from = extendedUpTo[partial];
    // The stride grows with the gap, so that no partial route comes back many times.
    double upTo = Math.min(cutoff, bound + Math.max(stride, (bound - least) / 2));
    double needed = cutoff - spent;
    moves.list(
        direction,
        items[partial] / 2,
        needed + Planes.ROUNDING * spent,
        needed + (bound - least) + stride);
    int count = moves.select(spent, from, upTo, filter.room(origin));
    for (int i = 0; i < count; i++) {
      int entry = moves.entries[moves.selected[i]];
      shortcuts.entry(entry, view);
      for (int cost = 0; cost < costCount; cost++) {
        reached[cost] = origin[cost] + view.unsigned(cost);
      }
      offer(partial, entry, moves.heads[moves.selected[i]], upTo, cutoff);
    }
    extendedUpTo[partial] = upTo;
    if (moves.nextBound <= cutoff) {
      queue.push(MinHeap.key(moves.nextBound), partial);
    }
  }

  /**
   * Queues the partial route whose costs are in {@code reached}, unless it cannot win. If its bound
   * is not near, it will seldom leave the queue, and its dominance check can wait until it does.
   */
  private void offer(int parent, int step, int item, double near, double cutoff) {
    Vectors.add(reached, 0, heads.leastCosts, item * costCount, corner);
    if (!Vectors.dominates(corner, 0, goal.limits, 0, costCount)) {
      return;
    }
    int at = heads.all(item);
    double bound = weights.greatest(reached, heads.onward, at);
    if (goal.curved != null && bound <= cutoff) {
      double score = goal.value(corner);
      bound = goal.rulesOut(corner, score) ? Double.POSITIVE_INFINITY : Math.max(bound, score);
    }
    if (bound <= cutoff && (bound > near || !settled.isBehind(item, reached, 0))) {
      int partial = pool.add(parent, step, reached);
      items = budget.fit(items, partial + 1L);
      extendedUpTo = budget.fit(extendedUpTo, partial + 1L);
      items[partial] = item;
      extendedUpTo[partial] = NOT_SETTLED;
      queue.push(MinHeap.key(bound), partial);
      budget.step(2);
    }
  }
}
