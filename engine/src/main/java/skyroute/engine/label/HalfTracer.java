package skyroute.engine.label;

import skyroute.engine.front.Vectors;
import skyroute.engine.front.Weights;
import skyroute.engine.query.Effort;
import skyroute.engine.query.Trace;
import skyroute.format.AccessRecord;
import skyroute.format.IntView;
import skyroute.format.LabelRecord;
import skyroute.format.ShortcutView;

/**
 * Recovers the steps between one side's place and a hub. Labels have no back pointers: an entry's
 * first step is the shortcut entry that leaves a remainder stored at the shortcut's other end.
 */
final class HalfTracer {
  private final Forest forest;
  private final ShortcutView shortcuts;
  private final int width;
  private final IntView record = new IntView();
  private final IntView stored = new IntView();
  private final IntView shortcutEntries = new IntView();
  private final LabelRecord label;
  private final AccessRecord access;
  private final long[] legCosts;
  private final long[] labelCosts;
  private final long[] rest;
  private final long[] sums;
  private final Effort effort;
  private int[] onward = new int[0];

  HalfTracer(Forest forest, Effort effort) {
    this.effort = effort;
    sums = new long[forest.weights().count()];
    this.forest = forest;
    shortcuts = forest.shortcuts();
    width = forest.width();
    label = new LabelRecord(width, forest.weights().count());
    access = new AccessRecord(width);
    legCosts = new long[width];
    labelCosts = new long[width];
    rest = new long[width];
  }

  /** Adds the steps of the half with these costs, from the side's vertex up to a labelled hub. */
  void trace(Side side, int hub, long[] costs, Trace trace) {
    int gate = side.legVertex(findLeg(side, hub, costs));
    if (side.climbed()) {
      side.climb.trace(forest.tree().depth(gate), legCosts, trace);
    } else {
      for (int cost = 0; cost < width; cost++) {
        legCosts[cost] -= side.start[cost];
      }
      for (int vertex = side.vertex(); vertex != gate; ) {
        vertex = stepToGate(vertex, gate, side.direction, trace);
      }
    }
    for (int vertex = gate; forest.tree().depth(vertex) > hub; ) {
      vertex = stepToHub(vertex, hub, side.direction, trace);
    }
  }

  /** Splits the costs between a leg and its label. */
  private int findLeg(Side side, int hub, long[] costs) {
    for (int leg = 0; leg < side.legCount(); leg++) {
      for (int at = side.from(leg); at < side.end(leg) && side.reaches(leg, hub); at += width) {
        for (int cost = 0; cost < width; cost++) {
          labelCosts[cost] = costs[cost] - side.entries[at + cost];
        }
        if (holds(side.label(leg), hub, labelCosts)) {
          System.arraycopy(side.entries, at, legCosts, 0, width);
          return leg;
        }
      }
    }
    throw new IndexOutOfBoundsException("no leg explains a route");
  }

  private boolean holds(LabelRecord holder, int hub, long[] costs) {
    return isAboveBounds(holder, hub, costs)
        && Vectors.contains(holder.entries(hub, stored), costs);
  }

  private boolean isAboveBounds(LabelRecord holder, int hub, long[] costs) {
    for (int sum = 0; sum < forest.weights().count(); sum++) {
      if (forest.weights().apply(sum, costs, 0) < holder.bound(hub, sum)) {
        return false;
      }
    }
    return true;
  }

  private int stepToGate(int vertex, int gate, int direction, Trace trace) {
    for (int shortcut = shortcuts.first(vertex, direction);
        shortcut < shortcuts.end(vertex, direction);
        shortcut++) {
      int other = higherEnd(vertex, shortcut);
      IntView toGate = null;
      if (other != gate) {
        if (other > gate
            || forest.labels().isLabelled(other)
            || !seekGate(other, gate, direction)) {
          continue;
        }
        toGate = access.entries();
      }
      shortcuts.entries(shortcut, shortcutEntries);
      for (int at = 0; at < shortcutEntries.length(); at += width) {
        long bits = subtract(legCosts, at);
        if (toGate == null ? bits == 0 : bits >= 0 && Vectors.contains(toGate, rest)) {
          return take(shortcut, at, legCosts, trace);
        }
      }
    }
    throw new IndexOutOfBoundsException("no shortcut explains an access set");
  }

  private boolean seekGate(int vertex, int gate, int direction) {
    access.point(forest.labels().record(vertex, record), direction);
    while (access.next()) {
      if (access.vertex() == gate) {
        return true;
      }
    }
    return false;
  }

  /** Tries the highest shortcuts first: they leave the fewest steps, and their labels are hot. */
  private int stepToHub(int vertex, int hub, int direction, Trace trace) {
    for (int i = listOnward(vertex, hub, direction) - 1; i >= 0; i--) {
      int shortcut = onward[i];
      label.point(forest.labels().record(shortcuts.other(shortcut), record), direction);
      shortcuts.entries(shortcut, shortcutEntries);
      long most = labelCosts[0] - label.bound(hub, 0);
      for (int at = 0;
          at < shortcutEntries.length() && shortcutEntries.unsigned(at) <= most;
          at += width) {
        if (subtract(labelCosts, at) >= 0 && holds(label, hub, rest)) {
          return take(shortcut, at, labelCosts, trace);
        }
      }
    }
    throw new IndexOutOfBoundsException("no shortcut explains a label");
  }

  /**
   * Lists the shortcuts whose other end's set for the hub is not too costly by its bounds. No
   * branch depends on a label, so the cache misses overlap.
   */
  private int listOnward(int vertex, int hub, int direction) {
    Weights weights = forest.weights();
    for (int sum = 0; sum < sums.length; sum++) {
      sums[sum] = weights.apply(sum, labelCosts, 0);
    }
    int first = shortcuts.first(vertex, direction);
    int end = shortcuts.end(vertex, direction);
    onward = effort.fit(onward, (long) end - first);
    int count = 0;
    for (int shortcut = first; shortcut < end; shortcut++) {
      int other = higherEnd(vertex, shortcut);
      if (forest.tree().depth(other) < hub) {
        break;
      }
      label.point(forest.labels().record(other, record), direction);
      long signs = label.size(hub) - 1L;
      for (int sum = 0; sum < sums.length; sum++) {
        signs |= sums[sum] - label.bound(hub, sum);
      }
      onward[count] = shortcut;
      count += (int) (~signs >>> 63);
    }
    return count;
  }

  /** Ranks must rise, so that tracing ends even in a damaged file. */
  private int higherEnd(int vertex, int shortcut) {
    int other = shortcuts.other(shortcut);
    if (other <= vertex) {
      throw new IndexOutOfBoundsException("a shortcut of rank " + vertex + " leads down");
    }
    return other;
  }

  /** Leaves in {@code rest} the costs less a shortcut entry, and returns all their bits. */
  private long subtract(long[] costs, int at) {
    long bits = 0;
    for (int cost = 0; cost < width; cost++) {
      rest[cost] = costs[cost] - shortcutEntries.unsigned(at + cost);
      bits |= rest[cost];
    }
    return bits;
  }

  private int take(int shortcut, int at, long[] costs, Trace trace) {
    trace.add(shortcuts.firstEntry(shortcut) + at / width);
    System.arraycopy(rest, 0, costs, 0, width);
    return shortcuts.other(shortcut);
  }
}
