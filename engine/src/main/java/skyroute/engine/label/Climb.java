package skyroute.engine.label;

import java.util.Arrays;
import java.util.Objects;
import skyroute.engine.front.Sieve;
import skyroute.engine.front.Vectors;
import skyroute.engine.query.Effort;
import skyroute.engine.query.Trace;
import skyroute.format.IntView;
import skyroute.format.ShortcutView;

/**
 * Goes up the shortcuts from an unlabelled vertex, and finds its skyline with each unlabelled
 * ancestor and with the first labelled vertices on the way. Ancestors go by their depth.
 */
final class Climb {
  private static final int NONE = -1;

  // An arrival is a shortcut that reaches an ancestor from a deeper one.
  private static final int EARLIER = 0;
  private static final int FROM_DEPTH = 1;
  private static final int SHORTCUT = 2;
  private static final int ARRIVAL = 3;

  private final Forest forest;
  private final ShortcutView shortcuts;
  private final int width;
  private final int direction;
  private final Effort effort;
  private final Sieve sieve;
  private final IntView stored = new IntView();
  private final long[] rest;
  private int[] vertices = new int[0];
  private int[] lastArrival = new int[0];
  private int[] arrivals = new int[0];
  private int arrivalEnd;

  /** The skyline at depth d runs from {@code ends[d + 1]} to {@code ends[d]}. */
  private int[] ends = new int[0];

  private long[] fronts = new long[0];
  private long[] entries = new long[0];
  private int startDepth;

  Climb(Forest forest, int direction, Sieve sieve, Effort effort) {
    this.forest = forest;
    this.direction = direction;
    this.sieve = sieve;
    this.effort = effort;
    shortcuts = forest.shortcuts();
    width = forest.width();
    rest = new long[width];
  }

  void run(int vertex, long[] startCosts) {
    startDepth = forest.tree().depth(vertex);
    vertices = effort.fit(vertices, startDepth + 1L);
    lastArrival = effort.fit(lastArrival, startDepth + 1L);
    ends = effort.fit(ends, startDepth + 2L);
    Arrays.fill(lastArrival, 0, startDepth + 1, NONE);
    arrivalEnd = 0;
    vertices[startDepth] = vertex;
    ends[startDepth + 1] = 0;
    keep(startDepth, startCosts, width);
    for (int depth = startDepth - 1; depth >= 0; depth--) {
      ends[depth] = ends[depth + 1];
      if (lastArrival[depth] != NONE) {
        gather(depth);
      }
    }
  }

  private void gather(int depth) {
    sieve.clear();
    int end = 0;
    for (int at = lastArrival[depth]; at != NONE; at = arrivals[at + EARLIER]) {
      shortcuts.entries(arrivals[at + SHORTCUT], stored);
      entries = effort.fit(entries, (long) end + stored.length());
      int from = end;
      end = Vectors.read(stored, entries, from);
      int deeper = arrivals[at + FROM_DEPTH];
      sieve.add(fronts, from(deeper), end(deeper), entries, from, end);
    }
    sieve.finish();
    keep(depth, sieve.result(), sieve.end());
  }

  private void keep(int depth, long[] front, int length) {
    fronts = effort.fit(fronts, (long) from(depth) + length);
    System.arraycopy(front, 0, fronts, from(depth), length);
    ends[depth] = from(depth) + length;
    effort.countLabels(length / width);
    int vertex = vertices[depth];
    int end = forest.labels().isLabelled(vertex) ? 0 : shortcuts.end(vertex, direction);
    for (int shortcut = shortcuts.first(vertex, direction); shortcut < end; shortcut++) {
      int other = shortcuts.other(shortcut);
      int higher = Objects.checkIndex(forest.tree().depth(other), depth);
      vertices[higher] = other;
      arrivals = effort.fit(arrivals, (long) arrivalEnd + ARRIVAL);
      arrivals[arrivalEnd + EARLIER] = lastArrival[higher];
      arrivals[arrivalEnd + FROM_DEPTH] = depth;
      arrivals[arrivalEnd + SHORTCUT] = shortcut;
      lastArrival[higher] = arrivalEnd;
      arrivalEnd += ARRIVAL;
    }
  }

  int startDepth() {
    return startDepth;
  }

  long[] fronts() {
    return fronts;
  }

  int from(int depth) {
    return ends[depth + 1];
  }

  int end(int depth) {
    return ends[depth];
  }

  /** The ancestor at a depth that was reached. */
  int vertex(int depth) {
    return vertices[depth];
  }

  /** Adds the steps of the route with these costs to a depth, from the start up. */
  void trace(int toDepth, long[] costs, Trace trace) {
    int mark = trace.size();
    for (int depth = toDepth; depth < startDepth; ) {
      depth = stepDown(depth, costs, trace);
    }
    trace.reverseFrom(mark);
  }

  private int stepDown(int depth, long[] costs, Trace trace) {
    for (int at = lastArrival[depth]; at != NONE; at = arrivals[at + EARLIER]) {
      int deeper = arrivals[at + FROM_DEPTH];
      int shortcut = arrivals[at + SHORTCUT];
      for (int entry = shortcuts.firstEntry(shortcut);
          entry < shortcuts.firstEntry(shortcut + 1);
          entry++) {
        for (int cost = 0; cost < width; cost++) {
          rest[cost] = costs[cost] - shortcuts.cost(entry, cost);
        }
        if (Vectors.find(fronts, from(deeper), end(deeper), rest) >= 0) {
          trace.add(entry);
          System.arraycopy(rest, 0, costs, 0, width);
          return deeper;
        }
      }
    }
    throw new IndexOutOfBoundsException("no shortcut explains a climb");
  }
}
