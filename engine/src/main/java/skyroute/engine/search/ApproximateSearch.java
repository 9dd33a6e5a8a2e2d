package skyroute.engine.search;

import java.util.Arrays;
import skyroute.engine.front.Frontiers;
import skyroute.engine.front.LexSort;
import skyroute.engine.front.Vectors;
import skyroute.engine.query.Effort;
import skyroute.engine.query.MinQueue;
import skyroute.engine.query.Problem;
import skyroute.engine.query.Trace;
import skyroute.engine.query.Unpacker;

/**
 * Finds a few routes that match every skyline route within a factor of 1 + epsilon.
 *
 * <p>Waiting labels at one node are merged into bundles. A bundle has an apex, which is the ideal
 * corner of all that it stands for, and one real label that is within the factor of that apex. The
 * apex is what is ordered and compared, so errors do not add up along a route. In a limited cost
 * the label must equal the apex, so that it fits the limit whenever what it stands for does.
 */
public final class ApproximateSearch extends TrailSearch {
  private static final int NONE = -1;
  private static final int LABEL = 0;
  private static final int NEXT = 1;

  private final Unpacker unpacker;
  private final Trace trace;
  private final Frontiers routes;
  private final MinQueue queue;
  private final LexSort sorter;
  private final long[] apex;
  private final long[] merged;
  private final double[] factors;
  private int[] deciding = {};

  /** For each bundle: its label, or NONE once it is retired; and the next waiting at its node. */
  private int[] bundles = new int[0];

  private long[] apexes = new long[0];
  private int bundleCount;
  private int[] firstWaiting = new int[0];
  private int nodeCount;
  private long[] found = new long[0];
  private int[] foundLabels = new int[0];
  private int foundCount;
  private int place;

  public ApproximateSearch(int width, SearchSpace space, Unpacker unpacker, Effort effort) {
    super(width, space, new Trail(width, effort), effort);
    this.unpacker = unpacker;
    trace = new Trace(effort);
    routes = new Frontiers(effort);
    queue =
        new MinQueue(
            effort, (a, b) -> Vectors.compare(apexes, a * width, apexes, b * width, order));
    sorter = new LexSort(width, effort);
    apex = new long[width];
    merged = new long[width];
    factors = new double[width];
  }

  @Override
  public void start(Problem problem) {
    this.problem = problem;
    order = problem.order();
    int[] later = laterComparedOrLimited();
    deciding = Arrays.copyOf(later, later.length + 1);
    deciding[later.length] = order[0];
    Arrays.setAll(factors, cost -> problem.isLimited(cost) ? 0 : slack(problem));
    space.start(problem, null, false);
    settled.reset(later);
    routes.reset(laterCompared());
    trail.clear();
    queue.clear();
    bundleCount = 0;
    nodeCount = 0;
    foundCount = 0;
    place = NONE;
    Arrays.fill(apex, 0);
    queueBundle(Trail.ROOT, SearchSpace.SOURCE, apex);
  }

  /** Epsilon, less a hair that absorbs all rounding. */
  private static double slack(Problem problem) {
    return problem.epsilon() * (1 - 1e-9);
  }

  @Override
  public int next(long[] costs) {
    if (place == NONE) {
      search();
      sorter.sort(found, 0, foundCount, order);
      routes.reset(laterCompared());
      place = 0;
    }
    while (place < foundCount) {
      int route = sorter.get(place++);
      if (!routes.covers(0, found, route * width)) {
        routes.add(0, found, route * width);
        System.arraycopy(found, route * width, costs, 0, width);
        return foundLabels[route];
      }
    }
    return DONE;
  }

  private void search() {
    while (!queue.isEmpty()) {
      int bundle = queue.pop();
      int label = bundles[2 * bundle + LABEL];
      if (label == NONE) {
        continue;
      }
      bundles[2 * bundle + LABEL] = NONE;
      int node = trail.node(label, moves);
      if (isCovered(node, apexes, bundle * width)) {
        continue;
      }
      if (node == SearchSpace.TARGET) {
        accept(label);
      } else {
        settled.add(node, apexes, bundle * width);
        expand(bundle, label, node);
      }
    }
  }

  private boolean isCovered(int node, long[] vectors, int at) {
    return settled.covers(node, vectors, at) || routes.covers(0, vectors, at);
  }

  /** Keeps a route, and from now on drops every apex that it matches. */
  private void accept(int label) {
    found = effort.fit(found, (foundCount + 1L) * width);
    foundLabels = effort.fit(foundLabels, foundCount + 1L);
    // Off the skyline a chain of shortcuts may double back on itself, and the path will not.
    trail.trace(label, moves, trace);
    unpacker.costs(problem, trace, vector);
    System.arraycopy(vector, 0, found, foundCount * width, width);
    foundLabels[foundCount++] = label;
    double share = slack(problem) / (1 + slack(problem));
    for (int cost = 0; cost < width; cost++) {
      vector[cost] -= (long) ((double) vector[cost] * share);
    }
    routes.add(0, vector, 0);
  }

  private void expand(int bundle, int label, int node) {
    effort.countLabels(1);
    space.open(node);
    effort.step(space.endMove(node) - space.firstMove(node));
    int move = space.firstMove(node);
    for (int group = space.firstGroup(node); group < space.endGroup(node); group++) {
      int end = moves.groupEnd(group);
      int head = moves.head(move);
      Vectors.add(apexes, bundle * width, moves.groupCorners(), group * width, apex);
      if (end == move + 1 || !isCovered(head, apex, 0)) {
        for (; move < end; move++) {
          Vectors.add(apexes, bundle * width, moves.rises(), move * width, apex);
          if (problem.allows(apex) && !isCovered(head, apex, 0)) {
            Vectors.add(trail.vectors(), label * width, moves.rises(), move * width, vector);
            offer(label, move, head);
          }
        }
      }
      move = end;
    }
  }

  /**
   * Merges the successor in {@code apex} and {@code vector} into a waiting bundle, or queues it.
   */
  private void offer(int parent, int move, int node) {
    int previous = NONE;
    for (int other = firstWaiting(node); other != NONE; other = bundles[2 * other + NEXT]) {
      effort.step(1);
      int label = bundles[2 * other + LABEL];
      if (label == NONE) {
        unlink(node, previous, other);
        continue;
      }
      previous = other;
      if (Vectors.covers(apexes, other * width, apex, 0, width)) {
        return;
      }
      for (int cost = 0; cost < width; cost++) {
        merged[cost] = Math.min(apex[cost], apexes[other * width + cost]);
      }
      double oldExcess = excess(trail.vectors(), label * width);
      double newExcess = excess(vector, 0);
      if (oldExcess <= 1 || newExcess <= 1) {
        bundles[2 * other + LABEL] = NONE;
        queueBundle(oldExcess <= newExcess ? label : trail.add(parent, move, vector), node, merged);
        return;
      }
    }
    queueBundle(trail.add(parent, move, vector), node, apex);
  }

  /** The largest share of its allowance by which a label is above the merged apex. */
  private double excess(long[] vectors, int at) {
    double most = 0;
    for (int i = 0; i < deciding.length && most <= 1; i++) {
      int cost = deciding[i];
      long above = vectors[at + cost] - merged[cost];
      double share = above == 0 ? 0 : (double) above / ((double) merged[cost] * factors[cost]);
      most = share > most ? share : most;
    }
    return most;
  }

  private int firstWaiting(int node) {
    if (node >= nodeCount) {
      firstWaiting = effort.fit(firstWaiting, node + 1L);
      Arrays.fill(firstWaiting, nodeCount, node + 1, NONE);
      nodeCount = node + 1;
    }
    return firstWaiting[node];
  }

  private void unlink(int node, int previous, int bundle) {
    if (previous == NONE) {
      firstWaiting[node] = bundles[2 * bundle + NEXT];
    } else {
      bundles[2 * previous + NEXT] = bundles[2 * bundle + NEXT];
    }
  }

  private void queueBundle(int label, int node, long[] corner) {
    int bundle = bundleCount++;
    bundles = effort.fit(bundles, 2L * bundleCount);
    apexes = effort.fit(apexes, (long) bundleCount * width);
    System.arraycopy(corner, 0, apexes, bundle * width, width);
    bundles[2 * bundle + LABEL] = label;
    bundles[2 * bundle + NEXT] = firstWaiting(node);
    firstWaiting[node] = bundle;
    queue.push(corner[order[0]], bundle);
  }
}
