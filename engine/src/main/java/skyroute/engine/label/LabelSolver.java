package skyroute.engine.label;

import java.util.Arrays;
import skyroute.engine.front.Frontiers;
import skyroute.engine.front.LexSort;
import skyroute.engine.front.Vectors;
import skyroute.engine.linear.Thinning;
import skyroute.engine.query.Effort;
import skyroute.engine.query.Problem;
import skyroute.engine.query.Solver;
import skyroute.engine.query.Trace;

/**
 * The method {@code labels}. It joins each source with each target. A skyline keeps no record of
 * where its routes came from: one is traced by asking for the best route within its own costs.
 */
public final class LabelSolver implements Solver {
  private final Forest forest;
  private final int width;
  private final int sums;
  private final Side source;
  private final Side target;
  private final Meeting meeting;
  private final Front front;
  private final Join join;
  private final HalfTracer tracer;
  private final Effort effort;
  private final LexSort sorter;
  private final Frontiers projected;
  private final long[] least;
  private final long[] leastOverHubs;
  private final long[] half;
  private long[] bounds = new long[0];
  private long[] routes = new long[0];
  private int routeEnd;
  private int position;
  private Problem problem;
  private Problem lookup;

  // What the sides hold, and the bounds that were worked out from them.
  private int loadedSource = -1;
  private int loadedTarget = -1;
  private int commonDepth;
  private int hubCount;

  public LabelSolver(Forest forest, Effort effort) {
    this.forest = forest;
    this.effort = effort;
    width = forest.width();
    sums = forest.weights().count();
    Workbench bench = Workbench.of(forest, effort);
    source = bench.source();
    target = bench.target();
    meeting = bench.meeting();
    front = bench.front();
    join = width == 2 ? new PairJoin(bench) : new VectorJoin(bench);
    tracer = new HalfTracer(forest, effort);
    sorter = new LexSort(width, effort);
    projected = new Frontiers(effort);
    least = new long[width];
    leastOverHubs = new long[sums];
    half = new long[width];
    problem = Problem.empty(width);
    lookup = problem;
  }

  @Override
  public void start(Problem problem) {
    if (problem.sources() != lookup.sources()) {
      lookup = new Problem(width, problem.sources(), problem.targets());
    }
    this.problem = problem;
    loadedSource = -1;
    position = 0;
    routeEnd = 0;
    Arrays.fill(least, Side.FAR);
    if (width == 2 && problem.epsilon() > 0) {
      coverByLimits();
      return;
    }
    solve(problem);
    if (!problem.wantsOneRoute()) {
      keepSkyline();
    } else if (meeting.incumbent.isFound()) {
      keepIncumbent();
    }
  }

  private void keepIncumbent() {
    routes = effort.fit(routes, (long) routeEnd + width);
    for (int cost = 0; cost < width; cost++) {
      routes[routeEnd++] = meeting.incumbent.cost(cost);
    }
  }

  /**
   * The fewest skyline routes that match all others in two costs, by two limit queries each: the
   * leftmost route not yet matched, and then the lowest route that is not too far right of it.
   */
  private void coverByLimits() {
    for (long yLimit = problem.limit(1); yLimit >= 0 && findBest(0, problem.limit(0), yLimit); ) {
      long reach = Thinning.allowance(meeting.incumbent.cost(0), problem.epsilon());
      require(findBest(1, Math.min(reach, problem.limit(0)), yLimit));
      keepIncumbent();
      yLimit = Thinning.unmatched(meeting.incumbent.cost(1), problem.epsilon());
    }
  }

  private boolean findBest(int cost, long xLimit, long yLimit) {
    half[0] = xLimit;
    half[1] = yLimit;
    return findBest(cost, half);
  }

  private boolean findBest(int minimized, long[] limits) {
    lookup.minimize(minimized);
    lookup.clearLimits();
    for (int cost = 0; cost < width; cost++) {
      lookup.limit(cost, limits[cost]);
    }
    solve(lookup);
    return meeting.incumbent.isFound();
  }

  private static void require(boolean foundAgain) {
    if (!foundAgain) {
      throw new IndexOutOfBoundsException("a label's bounds rule out its own entry");
    }
  }

  private void solve(Problem asked) {
    meeting.incumbent.clear();
    front.end = 0;
    join.start(asked);
    for (int s = 0; s < asked.sources().size(); s++) {
      for (int t = 0; t < asked.targets().size(); t++) {
        load(s, t);
        meeting.between(s, t);
        for (int hub = commonDepth; hub >= hubCount; hub--) {
          joinInsideCell(hub);
        }
        if (leastOverHubs[0] < Side.FAR) {
          effort.countHubs(hubCount);
          join.joinHubs(hubCount, bounds, leastOverHubs);
        }
      }
    }
  }

  /** Loads the sides for a pair of ends, and bounds the labelled hubs that they share. */
  private void load(int s, int t) {
    if (s == loadedSource && t == loadedTarget) {
      return;
    }
    loadedSource = -1;
    int common =
        forest.tree().commonAncestor(problem.sources().vertex(s), problem.targets().vertex(t));
    commonDepth = common < 0 ? -1 : forest.tree().depth(common);
    hubCount = commonDepth + 1;
    for (;
        common >= 0 && !forest.labels().isLabelled(common);
        common = forest.tree().parent(common)) {
      hubCount--;
    }
    Arrays.fill(leastOverHubs, Side.FAR);
    if (commonDepth >= 0) {
      source.load(problem.sources(), s, hubCount <= commonDepth);
      target.load(problem.targets(), t, hubCount <= commonDepth);
      boundHubs();
    }
    loadedSource = s;
    loadedTarget = t;
  }

  private void boundHubs() {
    source.boundHubs(hubCount);
    target.boundHubs(hubCount);
    bounds = effort.fit(bounds, (long) hubCount * sums);
    for (int sum = 0; sum < sums; sum++) {
      long leastSum = Side.FAR;
      for (int at = sum; at < hubCount * sums; at += sums) {
        bounds[at] = source.hubBounds[at] + target.hubBounds[at];
        leastSum = Vectors.min(leastSum, bounds[at]);
      }
      leastOverHubs[sum] = leastSum;
    }
    for (int cost = 0; cost < width; cost++) {
      least[cost] = Math.min(least[cost], leastOverHubs[cost]);
    }
  }

  /** Ends in one cell share unlabelled hubs as well, to which both have climbed. */
  private void joinInsideCell(int hub) {
    Climb up = source.climb;
    Climb down = target.climb;
    if (up.from(hub) < up.end(hub) && down.from(hub) < down.end(hub)) {
      effort.countHubs(1);
      effort.countHubJoined();
      long[] otherCorner = new long[width];
      Vectors.corner(up.fronts(), up.from(hub), up.end(hub), half);
      Vectors.corner(down.fronts(), down.from(hub), down.end(hub), otherCorner);
      for (int cost = 0; cost < width; cost++) {
        least[cost] = Math.min(least[cost], half[cost] + otherCorner[cost]);
      }
      join.joinSets(
          hub,
          up.fronts(),
          up.from(hub),
          up.end(hub),
          down.fronts(),
          down.from(hub),
          down.end(hub));
    }
  }

  private void keepSkyline() {
    routes = effort.fit(routes, front.end + 2L);
    int[] compared = problem.compared();
    if (compared.length == width) {
      System.arraycopy(front.routes, 0, routes, 0, front.end);
      routeEnd = front.end;
    } else {
      project(compared);
    }
    if (problem.epsilon() > 0) {
      thin(compared);
    }
  }

  /** The skyline over some costs is a part of the skyline over all. */
  private void project(int[] compared) {
    int count = front.end / width;
    sorter.sort(front.routes, 0, count, problem.order());
    projected.reset(Arrays.copyOfRange(compared, 1, compared.length));
    for (int place = 0; place < count; place++) {
      int at = sorter.get(place) * width;
      if (!projected.covers(0, front.routes, at)) {
        projected.add(0, front.routes, at);
        System.arraycopy(front.routes, at, routes, routeEnd, width);
        routeEnd += width;
      }
    }
  }

  private void thin(int[] compared) {
    int[] kept =
        Thinning.cover(routes, routeEnd / width, width, compared, problem.epsilon(), effort::poll);
    for (int i = 0; i < kept.length; i++) {
      System.arraycopy(routes, kept[i] * width, routes, i * width, width);
    }
    routeEnd = kept.length * width;
  }

  @Override
  public int next(long[] costs) {
    if (position == routeEnd) {
      return DONE;
    }
    System.arraycopy(routes, position, costs, 0, width);
    position += width;
    return 0;
  }

  @Override
  public void trace(int ticket, long[] costs, Trace trace) {
    if (!problem.wantsOneRoute()) {
      require(findBest(0, costs));
    }
    load(meeting.source, meeting.target);
    trace.clear();
    trace.ends(meeting.source, meeting.target);
    System.arraycopy(meeting.firstHalf, 0, half, 0, width);
    traceHalf(source, trace);
    int mark = trace.size();
    for (int cost = 0; cost < width; cost++) {
      half[cost] = costs[cost] - meeting.firstHalf[cost];
    }
    traceHalf(target, trace);
    trace.reverseFrom(mark);
  }

  private void traceHalf(Side side, Trace trace) {
    if (meeting.hub >= hubCount) {
      side.climb.trace(meeting.hub, half, trace);
    } else {
      tracer.trace(side, meeting.hub, half, trace);
    }
  }

  @Override
  public boolean least(long[] costs) {
    System.arraycopy(least, 0, costs, 0, width);
    return least[0] < Side.FAR;
  }
}
