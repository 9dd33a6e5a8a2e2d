package skyroute.engine.corridor;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import skyroute.engine.pareto.Vectors;
import skyroute.engine.query.Ends;
import skyroute.engine.query.Problem;
import skyroute.engine.query.QueryBudget;
import skyroute.format.NextHopView;

/**
 * Finds a goal's best route between a pair of ends. If {@link NextHopRoutes} do not give it, a
 * {@link MeetingSearch} tries first, under the fixed sums alone. If that takes too long, the query
 * needs tighter bounds, and goes on in rounds.
 *
 * <p>Each round cuts the corridor of the routes whose plane is within a gap of its least, and tunes
 * the multipliers there. If they move far, the next round takes the new plane. Otherwise it
 * searches the corridor, and widens the gap until the best route found is inside it: no route
 * outside can then be better.
 */
final class RouteOptimizer {
  /** The first gap, as a share of the least weighted sum. */
  private static final double FIRST_GAP = 0.012;

  private static final double GROWTH = 1.7;

  /** A search this short would not repay more planes. */
  private static final int SHORT_SEARCH = 200;

  /**
   * Past this gap, a plane that the corridor shows to be poor is replaced, and not widened again.
   */
  private static final double TURNING_GAP = 0.03;

  /** The steps after which the search from both ends is slower than tuning in corridors. */
  static final long PATIENCE = 80_000;

  /** How much more patience lumpy limits get, and how much less several steady ones do. */
  private static final int PATIENCE_FACTOR = 32;

  /** A limit is steady below this multiple of its cost's minimum. */
  private static final double STEADY_RANGE = 1.5;

  /** A curved score gets its further planes only after this many steps. */
  private static final long SHORT_MEETING = 6000;

  /** Tuning stops within this share of the gap. */
  private static final double PRECISION = 0.03;

  private static final int MOST_TURNS = 24;
  private static final int MOST_TUNING_STEPS = 30;

  /** How many rounds may pass with no route in the limits, before it asks whether there is any. */
  private static final int ROUNDS_WITHOUT_ROUTE = 4;

  private enum Outcome {
    SOLVED,
    NO_ROUTE_YET,
    /** The score is flat where it matters, so its planes bound nothing. */
    UNSUITED
  }

  final RouteGoal goal;
  final FixedBounds fixed;

  private final int costCount;
  private final long patience;
  private final Overlay overlay;
  private final Hubs hubs;
  private final @Nullable NextHopRoutes nextHops;
  private final MeetingSearch meeting;
  private final BoundTightening tightening;
  private final WeightedSearch search;
  private final CorridorCutter cutter;
  private final Corridor corridor;
  private final BoundedSearch bounded;
  private final Multipliers multipliers;
  private final double[][] sums;
  private final double[] typical;
  private final double[] plane;
  private final double[] tuned;
  private final double[] trial;
  private final long[] route;
  private final int[] allCosts;
  private final Problem unlimited;
  private boolean hasFixedBounds;

  /** Takes the steps after which the search from both ends gives way to corridors. */
  RouteOptimizer(WeightedIndex index, long patience, QueryBudget budget) {
    this.patience = patience;
    costCount = index.costCount();
    goal = new RouteGoal(index);
    overlay = new Overlay(index, budget);
    hubs = new Hubs(index, overlay, budget);
    fixed = new FixedBounds(index, overlay, hubs, budget);
    NextHopView signposts = index.nextHops();
    nextHops =
        signposts == null ? null : new NextHopRoutes(index, signposts, overlay, hubs, goal, budget);
    meeting = new MeetingSearch(index, overlay, hubs, fixed, goal, budget);
    tightening = new BoundTightening(index, fixed);
    search = new WeightedSearch(index, overlay, hubs, budget);
    cutter = new CorridorCutter(index, overlay, search, budget);
    corridor = new Corridor(costCount, budget);
    multipliers = new Multipliers(index, goal, fixed);
    bounded = new BoundedSearch(costCount, corridor, goal, budget);
    sums = index.sums();
    typical = IntStream.range(0, sums.length).mapToDouble(index.labels()::typical).toArray();
    plane = new double[costCount + 1];
    tuned = new double[costCount + 1];
    trial = new double[costCount + 1];
    route = new long[costCount];
    allCosts = Vectors.allCosts(costCount);
    unlimited = new Problem(costCount);
  }

  /** Takes the ends for any number of goals. */
  void between(Ends sources, Ends targets) {
    overlay.start(sources, targets);
    hubs.start();
    hasFixedBounds = false;
  }

  /** Solves the goal as it has been filled in. False if this method does not suit its score. */
  boolean solve() {
    if (nextHops != null && goal.isLexicographic() && nextHops.solve()) {
      return true;
    }
    boolean limited = false;
    for (int cost = 0; cost < costCount; cost++) {
      limited |= goal.isLimited(cost);
    }
    if (!limited && goal.curved == null) {
      offerShortest(goal.linear);
      return true;
    }
    if (!mayBeFeasible(goal.limits)) {
      return true;
    }
    if (!multipliers.start(fixed.ideal, plane)) {
      return false;
    }
    if (goal.ties == null && meet()) {
      return true;
    }
    if (goal.isFound()) {
      multipliers.addRoute(goal.best);
    }
    Outcome outcome = descend();
    if (outcome == Outcome.NO_ROUTE_YET) {
      goal.wantsAny = true;
      multipliers.improve(plane, 0);
      descend();
      goal.wantsAny = false;
      if (goal.isFound()) {
        multipliers.addRoute(goal.best);
        multipliers.improve(plane, 0);
        outcome = descend();
      }
    }
    return outcome != Outcome.UNSUITED;
  }

  /** See {@link Solver#least}. */
  boolean least(long[] costs) {
    for (int cost = 0; cost < costCount; cost++) {
      goal.reset(unlimited, allCosts, 0);
      goal.minimize(cost);
      solve();
      if (!goal.isFound()) {
        return false;
      }
      costs[cost] = goal.best[cost];
    }
    return true;
  }

  private boolean meet() {
    PlaneSet planes = meeting.planes;
    planes.start(plane);
    if (goal.curved == null) {
      planes.addFixedSums();
    }
    planes.addLimitTests();
    int steady = countLimits(true);
    int lumpy = countLimits(false);
    long steps =
        steady >= 3
            ? patience / PATIENCE_FACTOR
            : lumpy >= 2 ? patience * PATIENCE_FACTOR : patience;
    boolean wideGap = lumpy >= 2;
    boolean done =
        meeting.run(goal.curved == null ? steps : Math.min(steps, SHORT_MEETING), wideGap);
    if (!done && goal.curved != null) {
      offerShortest(plane);
      if (goal.isFound()) {
        System.arraycopy(fixed.ideal, 0, route, 0, costCount);
        tightening.tighten(goal.curved, goal, route);
        multipliers.start(route, plane);
        planes.start(plane);
        planes.addLimitTests();
      }
      planes.addStrongest(multipliers::planeFor);
      done = meeting.run(steps, wideGap);
    }
    return done;
  }

  /**
   * Counts the limits on steady costs, or on lumpy ones. A steady cost, such as fuel, adds up
   * evenly along any route. Its front is nearly convex, so tuned multipliers bound it well, while a
   * few fixed sums cannot cover several such limits. A lumpy cost, such as toll, can be mostly
   * avoided and leaves a duality gap that no tuning closes.
   */
  private int countLimits(boolean steady) {
    int count = 0;
    for (int cost = 0; cost < costCount; cost++) {
      boolean tight = (double) goal.limits[cost] < STEADY_RANGE * (double) fixed.ideal[cost];
      count += goal.isLimited(cost) && tight == steady ? 1 : 0;
    }
    return count;
  }

  /** False if the fixed sums show that no route is within some limits. */
  boolean mayBeFeasible(long[] limits) {
    if (!hasFixedBounds) {
      fixed.compute();
      hasFixedBounds = true;
    }
    for (int sum = 0; sum < sums.length; sum++) {
      double most = 0;
      for (int cost = 0; cost < costCount; cost++) {
        most += sums[sum][cost] * (double) limits[cost];
      }
      if (fixed.least[sum] > most * (1 + Planes.ROUNDING)) {
        return false;
      }
    }
    return true;
  }

  /** The corridor holds only the routes that tie, among which the search applies the exact rule. */
  private void offerShortest(double[] weights) {
    double least = search.shortest(weights, hasFixedBounds ? fixed.least : typical);
    if (least < Double.POSITIVE_INFINITY) {
      double most = least * (1 + 4 * Planes.ROUNDING);
      cutter.cut(most, corridor);
      if (weights == goal.linear) {
        bounded.start(weights);
        bounded.run(most, Long.MAX_VALUE);
      } else {
        offerBestOfCorridor(weights);
      }
    }
  }

  private Outcome descend() {
    double least = search.shortest(plane, fixed.least);
    double gap = FIRST_GAP * least;
    for (int round = 1, turns = 0; ; round++) {
      double bound = least + Planes.constant(plane);
      if (bound > goal.cutoff()) {
        return Outcome.SOLVED;
      }
      if (least == 0 && goal.curved != null && !goal.wantsAny) {
        return Outcome.UNSUITED;
      }
      // A little more now is cheaper than another round.
      double reach = goal.cutoff() <= bound + GROWTH * gap ? goal.cutoff() : bound + gap;
      double most = reach - Planes.constant(plane);
      cutter.cut(most + 4 * Planes.ROUNDING * (most + Math.abs(reach)), corridor);
      double tunedBound = tune(gap);
      // Unless the tuned plane's best routes are in the corridor, the true ones may be anywhere.
      boolean outgrown = tunedBound > reach && goal.cutoff() > reach;
      if (!outgrown) {
        searchCorridor(reach);
      }
      if (goal.cutoff() <= reach) {
        return Outcome.SOLVED;
      }
      if (!goal.isFound() && !goal.wantsAny && round >= ROUNDS_WITHOUT_ROUTE) {
        return Outcome.NO_ROUTE_YET;
      }
      boolean worthTurning = outgrown ? gap >= TURNING_GAP * least : tunedBound > bound + gap / 2;
      if (worthTurning && turns++ < MOST_TURNS) {
        Planes.copy(tuned, plane);
        multipliers.recentre();
        least = search.shortest(plane, fixed.least);
        gap = Math.max(FIRST_GAP * least, outgrown ? gap / GROWTH : gap);
      } else {
        gap = Math.max(GROWTH * gap, smallestStep());
      }
    }
  }

  /** The least that the plane can change by, which lets a gap grow from zero. */
  private double smallestStep() {
    double step = Double.MAX_VALUE;
    for (int cost = 0; cost < costCount; cost++) {
      step = plane[cost] > 0 ? Math.min(step, plane[cost]) : step;
    }
    return step;
  }

  /** Leaves in {@code tuned} the best plane found for the corridor, and returns its bound there. */
  private double tune(double gap) {
    double best = Double.NEGATIVE_INFINITY;
    double precision = gap * PRECISION;
    Planes.copy(plane, trial);
    for (int step = 0; step < MOST_TUNING_STEPS; step++) {
      offerBestOfCorridor(trial);
      multipliers.addRoute(route);
      double bound = multipliers.least(trial);
      if (step == 0 || bound > best) {
        best = bound;
        Planes.copy(trial, tuned);
        multipliers.keep();
      }
      if (best > goal.cutoff() || multipliers.improve(trial, precision) <= best + precision) {
        break;
      }
    }
    multipliers.restore();
    return best;
  }

  /**
   * Offers the goal the corridor's best route by a plane, and leaves its costs in {@code route}.
   */
  private void offerBestOfCorridor(double[] weights) {
    if (!(corridor.weigh(weights) < Double.POSITIVE_INFINITY)) {
      throw new IllegalStateException("a corridor lost its best route");
    }
    Arrays.fill(route, 0);
    corridor.addCosts(corridor.source(), corridor.bestMoves, route);
    if (goal.offer(route)) {
      corridor.addSteps(corridor.source(), corridor.bestMoves, goal.steps);
    }
  }

  private void searchCorridor(double reach) {
    bounded.start(tuned);
    if (!bounded.run(reach, SHORT_SEARCH)) {
      for (int variant = 0; variant < multipliers.variantCount() && bounded.hasRoom(); variant++) {
        if (multipliers.vary(variant, trial)) {
          bounded.addPlane(trial);
        }
      }
      bounded.run(reach, Long.MAX_VALUE);
    }
    if (goal.isFound()) {
      multipliers.addRoute(goal.best);
    }
  }
}
