package skyroute.engine.label;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import skyroute.engine.collection.Branchless;
import skyroute.engine.linear.Thinning;
import skyroute.engine.pareto.LexSort;
import skyroute.engine.pareto.ParetoSets;
import skyroute.engine.pareto.Vectors;
import skyroute.engine.query.Ends;
import skyroute.engine.query.PackedPath;
import skyroute.engine.query.Problem;
import skyroute.engine.query.QueryBudget;
import skyroute.engine.query.Solver;
import skyroute.format.Direction;

/**
 * The method {@code labels}. It joins the label of each source with that of each target, and keeps
 * them loaded, so an end that the next solve repeats is not read again. A skyline keeps no record
 * of where its routes came from: one is traced by asking for the best route within its own costs.
 */
public final class LabelSolver implements Solver {
  /** The labels of this many vertices of each end stay loaded; further vertices share them. */
  private static final int KEPT_LABELS = 8;

  private final LabelIndex labelIndex;
  private final int costCount;
  private final int sums;
  private final JoinContext context;

  /**
   * The labels of each source that {@link #switchSource} has named, and those of the present one.
   */
  private final List<EndLabel[]> labelsBySource = new ArrayList<>();

  private EndLabel[] sourceLabels;

  private final EndLabel[] targetLabels = new EndLabel[KEPT_LABELS];
  private final MeetingPoint meeting;
  private final JoinedSkyline skyline;
  private final LabelJoin join;
  private final LabelTracer sourceTracer;
  private final LabelTracer targetTracer;
  private final QueryBudget budget;
  private final LexSort sorter;
  private final ParetoSets projected;
  private final Problem lookup;
  private final long[] least;
  private final long[] leastOverHubs;
  private final long[] half;
  private final long[] secondHalf;
  private long[] bounds = new long[0];
  private long[] routes = new long[0];
  private int routeEnd;
  private int position;
  private Problem problem;
  private Ends sources = Ends.NONE;
  private Ends targets = Ends.NONE;

  // The pair of vertices being joined, by their positions in the ends, and the hubs that they
  // share.
  private int loadedSource = -1;
  private int loadedTarget = -1;
  private int commonDepth;
  private int hubCount;

  public LabelSolver(LabelIndex labelIndex, QueryBudget budget) {
    this.labelIndex = labelIndex;
    this.budget = budget;
    costCount = labelIndex.costCount();
    sums = labelIndex.weights().count();
    context = JoinContext.of(labelIndex, budget);
    sourceLabels = newSourceLabels();
    labelsBySource.add(sourceLabels);
    Arrays.setAll(targetLabels, i -> new EndLabel(context, Direction.IN));
    meeting = context.meeting();
    skyline = context.skyline();
    join = costCount == 2 ? new TwoCostJoin(context) : new ManyCostJoin(context);
    sourceTracer = new LabelTracer(labelIndex, budget);
    targetTracer = new LabelTracer(labelIndex, budget);
    sorter = new LexSort(costCount, budget);
    projected = new ParetoSets(budget);
    least = new long[costCount];
    leastOverHubs = new long[sums];
    half = new long[costCount];
    secondHalf = new long[costCount];
    problem = new Problem(costCount);
    lookup = new Problem(costCount);
  }

  private EndLabel[] newSourceLabels() {
    EndLabel[] labels = new EndLabel[KEPT_LABELS];
    Arrays.setAll(labels, i -> new EndLabel(context, Direction.OUT));
    return labels;
  }

  @Override
  public void switchSource(int number) {
    while (labelsBySource.size() <= number) {
      labelsBySource.add(newSourceLabels());
    }
    sourceLabels = labelsBySource.get(number);
  }

  @Override
  public void start(Problem problem, Ends sources, Ends targets) {
    this.sources = sources;
    this.targets = targets;
    this.problem = problem;
    loadedSource = -1;
    position = 0;
    routeEnd = 0;
    Arrays.fill(least, EndLabel.FAR);
    if (costCount == 2 && problem.epsilon() > 0) {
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
    routes = budget.fit(routes, (long) routeEnd + costCount);
    for (int cost = 0; cost < costCount; cost++) {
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
    for (int cost = 0; cost < costCount; cost++) {
      lookup.limit(cost, limits[cost]);
    }
    solve(lookup);
    return meeting.incumbent.isFound();
  }

  private static void require(boolean foundAgain) {
    if (!foundAgain) {
      throw new IllegalStateException("a label's bounds rule out its own entry");
    }
  }

  private void solve(Problem asked) {
    meeting.incumbent.clear();
    skyline.end = 0;
    join.start(asked);
    for (int s = 0; s < sources.size(); s++) {
      for (int t = 0; t < targets.size(); t++) {
        load(s, t);
        meeting.between(s, t);
        for (int hub = commonDepth; hub >= hubCount; hub--) {
          joinInsideCell(source(s).upward, target(t).upward, hub);
        }
        if (leastOverHubs[0] < EndLabel.FAR) {
          budget.countHubs(hubCount);
          join.joinHubs(source(s), target(t), hubCount, bounds, leastOverHubs);
        }
      }
    }
  }

  /** Loads the labels of a source and a target, and bounds the labelled hubs that they share. */
  private void load(int s, int t) {
    if (s == loadedSource && t == loadedTarget) {
      return;
    }
    loadedSource = -1;
    int common = labelIndex.tree().commonAncestor(sources.vertex(s), targets.vertex(t));
    commonDepth = common < 0 ? -1 : labelIndex.tree().depth(common);
    hubCount = commonDepth + 1;
    for (;
        common >= 0 && !labelIndex.labels().isLabelled(common);
        common = labelIndex.tree().parent(common)) {
      hubCount--;
    }
    Arrays.fill(leastOverHubs, EndLabel.FAR);
    if (commonDepth >= 0) {
      source(s).load(sources, s, hubCount <= commonDepth);
      target(t).load(targets, t, hubCount <= commonDepth);
      boundHubs(source(s), target(t));
    }
    loadedSource = s;
    loadedTarget = t;
  }

  private EndLabel source(int position) {
    return sourceLabels[position % KEPT_LABELS];
  }

  private EndLabel target(int position) {
    return targetLabels[position % KEPT_LABELS];
  }

  private void boundHubs(EndLabel source, EndLabel target) {
    source.boundHubs(hubCount);
    target.boundHubs(hubCount);
    bounds = budget.fit(bounds, (long) hubCount * sums);
    for (int sum = 0; sum < sums; sum++) {
      long leastSum = EndLabel.FAR;
      for (int at = sum; at < hubCount * sums; at += sums) {
        bounds[at] = source.hubBounds[at] + target.hubBounds[at];
        leastSum = Branchless.min(leastSum, bounds[at]);
      }
      leastOverHubs[sum] = leastSum;
    }
    for (int cost = 0; cost < costCount; cost++) {
      least[cost] = Math.min(least[cost], leastOverHubs[cost]);
    }
  }

  /** Ends in one cell share unlabelled hubs as well, which both upward searches have reached. */
  private void joinInsideCell(UpwardSearch up, UpwardSearch down, int hub) {
    if (up.from(hub) < up.end(hub) && down.from(hub) < down.end(hub)) {
      budget.countHubs(1);
      budget.countHubJoined();
      long[] otherCorner = new long[costCount];
      Vectors.corner(up.skylines(), up.from(hub), up.end(hub), half);
      Vectors.corner(down.skylines(), down.from(hub), down.end(hub), otherCorner);
      for (int cost = 0; cost < costCount; cost++) {
        least[cost] = Math.min(least[cost], half[cost] + otherCorner[cost]);
      }
      join.joinSets(
          hub,
          up.skylines(),
          up.from(hub),
          up.end(hub),
          down.skylines(),
          down.from(hub),
          down.end(hub));
    }
  }

  private void keepSkyline() {
    routes = budget.fit(routes, skyline.end + 2L);
    int[] compared = problem.compared();
    if (compared.length == costCount) {
      System.arraycopy(skyline.routes, 0, routes, 0, skyline.end);
      routeEnd = skyline.end;
    } else {
      project(compared);
    }
    if (problem.epsilon() > 0) {
      thin(compared);
    }
  }

  /** The skyline over some costs is a part of the skyline over all. */
  private void project(int[] compared) {
    int count = skyline.end / costCount;
    sorter.sort(skyline.routes, 0, count, problem.order());
    projected.reset(Arrays.copyOfRange(compared, 1, compared.length));
    for (int place = 0; place < count; place++) {
      int at = sorter.get(place) * costCount;
      if (!projected.dominates(0, skyline.routes, at)) {
        projected.add(0, skyline.routes, at);
        System.arraycopy(skyline.routes, at, routes, routeEnd, costCount);
        routeEnd += costCount;
      }
    }
  }

  private void thin(int[] compared) {
    int[] kept =
        Thinning.cover(
            routes, routeEnd / costCount, costCount, compared, problem.epsilon(), budget::poll);
    for (int i = 0; i < kept.length; i++) {
      System.arraycopy(routes, kept[i] * costCount, routes, i * costCount, costCount);
    }
    routeEnd = kept.length * costCount;
  }

  @Override
  public int next(long[] costs) {
    if (position == routeEnd) {
      return DONE;
    }
    System.arraycopy(routes, position, costs, 0, costCount);
    position += costCount;
    return 0;
  }

  @Override
  public void trace(int handle, long[] costs, PackedPath trace) {
    if (!problem.wantsOneRoute()) {
      require(findBest(0, costs));
    }
    load(meeting.source, meeting.target);
    trace.clear();
    trace.ends(meeting.source, meeting.target);
    System.arraycopy(meeting.firstHalf, 0, half, 0, costCount);
    for (int cost = 0; cost < costCount; cost++) {
      secondHalf[cost] = costs[cost] - half[cost];
    }
    if (meeting.hub >= hubCount) {
      source(meeting.source).upward.trace(meeting.hub, half, trace);
      int mark = trace.size();
      target(meeting.target).upward.trace(meeting.hub, secondHalf, trace);
      trace.reverseFrom(mark);
    } else {
      traceLabels(trace);
    }
  }

  private void traceLabels(PackedPath trace) {
    sourceTracer.start(source(meeting.source), meeting.hub, half);
    targetTracer.start(target(meeting.target), meeting.hub, secondHalf);
    while (!sourceTracer.isDone() || !targetTracer.isDone()) {
      long read = sourceTracer.prefetchShortcuts() + (long) targetTracer.prefetchShortcuts();
      budget.keepAlive(read + sourceTracer.prefetchOnward() + targetTracer.prefetchOnward());
      sourceTracer.step();
      targetTracer.step();
    }
    sourceTracer.addSteps(trace);
    int mark = trace.size();
    targetTracer.addSteps(trace);
    trace.reverseFrom(mark);
  }

  @Override
  public boolean least(long[] costs) {
    System.arraycopy(least, 0, costs, 0, costCount);
    return least[0] < EndLabel.FAR;
  }
}
