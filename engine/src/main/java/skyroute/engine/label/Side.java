package skyroute.engine.label;

import java.util.Arrays;
import skyroute.engine.front.Sieve;
import skyroute.engine.front.Vectors;
import skyroute.engine.front.Weights;
import skyroute.engine.place.Ends;
import skyroute.engine.query.Effort;
import skyroute.format.AccessRecord;
import skyroute.format.IntView;
import skyroute.format.LabelRecord;

/**
 * One end of a label query. Its legs are the skylines between its place and labelled vertices, each
 * with that vertex's label. They come from the stored access sets, or else from a climb.
 */
final class Side {
  /** Stands for no route in a bound. Two of them still add up without overflow. */
  static final long FAR = 1L << 60;

  final int direction;
  final Climb climb;

  /** The costs between the place and the end's vertex. */
  final long[] start;

  /** The legs' skylines, with the start's costs included. */
  long[] entries = new long[0];

  /** For each leg, the least value of each weighted sum. */
  long[] legBounds = new long[0];

  /** For each hub, the least value of each weighted sum over all legs; {@link #FAR} if none. */
  long[] hubBounds = new long[0];

  private final Forest forest;
  private final int width;
  private final Weights weights;
  private final int sums;
  private final Effort effort;
  private final IntView record = new IntView();
  private final AccessRecord access;
  private LabelRecord[] labels = new LabelRecord[0];
  private int[] vertices = new int[0];
  private int[] firstEntry = new int[1];
  private int legCount;
  private int vertex;
  private boolean climbed;

  Side(Forest forest, int direction, Sieve sieve, Effort effort) {
    this.forest = forest;
    this.direction = direction;
    this.effort = effort;
    width = forest.width();
    weights = forest.weights();
    sums = weights.count();
    climb = new Climb(forest, direction, sieve, effort);
    access = new AccessRecord(width);
    start = new long[width];
  }

  /** Finds an end's legs. With {@code mustClimb}, its {@link #climb} is run in any case. */
  void load(Ends ends, int end, boolean mustClimb) {
    vertex = ends.vertex(end);
    for (int cost = 0; cost < width; cost++) {
      start[cost] = ends.cost(end, cost);
    }
    legCount = 0;
    climbed = false;
    if (forest.labels().isLabelled(vertex)) {
      int at = addLeg(vertex, width);
      System.arraycopy(start, 0, entries, at, width);
    } else if (mustClimb || forest.labels().record(vertex, record).length() == 0) {
      loadClimb();
    } else {
      loadAccess();
    }
    legBounds = effort.fit(legBounds, (long) legCount * sums);
    for (int leg = 0; leg < legCount; leg++) {
      labels[leg].point(forest.labels().record(vertices[leg], record), direction);
    }
    for (int leg = 0; leg < legCount; leg++) {
      weights.bound(entries, from(leg), end(leg), legBounds, leg * sums);
    }
  }

  private void loadAccess() {
    access.point(record, direction);
    while (access.next()) {
      IntView set = access.entries();
      int at = addLeg(access.vertex(), set.length());
      for (int i = 0; i < set.length(); i += width) {
        for (int cost = 0; cost < width; cost++) {
          entries[at + i + cost] = start[cost] + set.unsigned(i + cost);
        }
      }
    }
  }

  private void loadClimb() {
    climbed = true;
    climb.run(vertex, start);
    for (int depth = climb.startDepth(); depth >= 0; depth--) {
      int length = climb.end(depth) - climb.from(depth);
      if (length > 0 && forest.labels().isLabelled(climb.vertex(depth))) {
        int at = addLeg(climb.vertex(depth), length);
        System.arraycopy(climb.fronts(), climb.from(depth), entries, at, length);
      }
    }
  }

  /** Makes room for a leg's entries, and returns where they go. */
  private int addLeg(int labelled, int length) {
    if (legCount + 1 >= firstEntry.length || labels[legCount] == null) {
      labels = effort.fit(labels, legCount + 2L);
      vertices = effort.fit(vertices, labels.length);
      firstEntry = effort.fit(firstEntry, legCount + 2L);
      labels[legCount] = new LabelRecord(width, sums);
    }
    int at = firstEntry[legCount];
    entries = effort.fit(entries, (long) at + length);
    vertices[legCount++] = labelled;
    firstEntry[legCount] = at + length;
    return at;
  }

  /** Fills {@link #hubBounds} for the hubs above a depth. */
  void boundHubs(int hubCount) {
    hubBounds = effort.fit(hubBounds, (long) hubCount * sums);
    Arrays.fill(hubBounds, 0, hubCount * sums, FAR);
    for (int leg = 0; leg < legCount; leg++) {
      int hubs = Math.min(hubCount, labels[leg].hubCount());
      if (sums == Weights.PAIR_SUMS) {
        boundBySixSums(labels[leg], hubs, leg * sums);
      } else {
        boundByAnySums(labels[leg], hubs, leg * sums);
      }
      effort.step(hubs);
    }
  }

  private void boundByAnySums(LabelRecord label, int hubs, int legAt) {
    for (int hub = 0; hub < hubs; hub++) {
      if (label.size(hub) != 0) {
        for (int sum = 0; sum < sums; sum++) {
          lower(hubBounds, hub * sums + sum, legBounds[legAt + sum] + label.bound(hub, sum));
        }
      }
    }
  }

  /** The hottest loop of a two-cost query, unrolled so that the leg's bounds stay in registers. */
  private void boundBySixSums(LabelRecord label, int hubs, int legAt) {
    long[] bounds = hubBounds;
    long leg0 = legBounds[legAt];
    long leg1 = legBounds[legAt + 1];
    long leg2 = legBounds[legAt + 2];
    long leg3 = legBounds[legAt + 3];
    long leg4 = legBounds[legAt + 4];
    long leg5 = legBounds[legAt + 5];
    for (int hub = 0; hub < hubs; hub++) {
      if (label.size(hub) != 0) {
        int at = hub * Weights.PAIR_SUMS;
        lower(bounds, at, leg0 + label.bound(hub, 0));
        lower(bounds, at + 1, leg1 + label.bound(hub, 1));
        lower(bounds, at + 2, leg2 + label.bound(hub, 2));
        lower(bounds, at + 3, leg3 + label.bound(hub, 3));
        lower(bounds, at + 4, leg4 + label.bound(hub, 4));
        lower(bounds, at + 5, leg5 + label.bound(hub, 5));
      }
    }
  }

  private static void lower(long[] bounds, int at, long value) {
    bounds[at] = Vectors.min(bounds[at], value);
  }

  int vertex() {
    return vertex;
  }

  /** Whether the legs came from {@link #climb}. */
  boolean climbed() {
    return climbed;
  }

  int legCount() {
    return legCount;
  }

  int legVertex(int leg) {
    return vertices[leg];
  }

  LabelRecord label(int leg) {
    return labels[leg];
  }

  boolean reaches(int leg, int hub) {
    return hub < labels[leg].hubCount() && labels[leg].size(hub) != 0;
  }

  int from(int leg) {
    return firstEntry[leg];
  }

  int end(int leg) {
    return firstEntry[leg + 1];
  }
}
