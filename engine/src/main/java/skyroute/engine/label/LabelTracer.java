package skyroute.engine.label;

import skyroute.engine.query.PackedPath;
import skyroute.engine.query.QueryBudget;
import skyroute.format.AccessRecord;
import skyroute.format.IntView;
import skyroute.format.LabelRecord;
import skyroute.format.ShortcutView;
import skyroute.format.StoredSet;

/**
 * Recovers the steps between one end's place and a hub. Labels have no back pointers: an entry's
 * first step is the shortcut entry that leaves a remainder stored at the shortcut's other end.
 *
 * <p>Each step waits for several cache misses in a row. So the climbs from the place to its gate
 * and from the gate to the hub go step by step together, as do those of the two ends, and the
 * methods that prefetch start the reads of all four at once. Their caller must keep what they
 * return, or the JIT drops the reads.
 */
final class LabelTracer {
  private final LabelIndex labelIndex;
  private final ShortcutView shortcuts;
  private final int costCount;
  private final StoredSet stored;
  private final IntView shortcutEntries = new IntView();
  private final LabelRecord label;
  private final AccessRecord access;
  private final long[] accessCosts;
  private final long[] labelCosts;
  private final long[] rest;
  private final QueryBudget budget;
  private int[] onward = new int[0];
  private int onwardCount;

  private final PackedPath accessSteps;
  private final PackedPath labelSteps;
  private int direction;
  private int hub;
  private int gateVertex;

  // Where the two climbs have got to.
  private int belowGate;
  private int belowHub;
  private int firstShortcuts;
  private boolean atHub;

  LabelTracer(LabelIndex labelIndex, QueryBudget budget) {
    this.budget = budget;
    this.labelIndex = labelIndex;
    shortcuts = labelIndex.shortcuts();
    costCount = labelIndex.costCount();
    label = new LabelRecord(costCount, labelIndex.weights().count());
    access = new AccessRecord(costCount);
    stored = new StoredSet(costCount);
    accessCosts = new long[costCount];
    labelCosts = new long[costCount];
    rest = new long[costCount];
    accessSteps = new PackedPath(budget);
    labelSteps = new PackedPath(budget);
  }

  /** Begins the half with these costs, from the end's vertex up to a labelled hub. */
  void start(EndLabel side, int toHub, long[] costs) {
    direction = side.direction;
    hub = toHub;
    accessSteps.clear();
    labelSteps.clear();
    int gate = findGate(side, costs);
    gateVertex = side.gateVertex(gate);
    reach(gateVertex, side.label(gate));
    if (side.searchedUpward()) {
      side.upward.trace(labelIndex.tree().depth(gateVertex), accessCosts, accessSteps);
      belowGate = gateVertex;
    } else {
      for (int cost = 0; cost < costCount; cost++) {
        accessCosts[cost] -= side.start[cost];
      }
      belowGate = side.vertex();
    }
  }

  private void reach(int labelled, LabelRecord itsLabel) {
    belowHub = labelled;
    firstShortcuts = itsLabel.firstShortcuts(hub);
    atHub = itsLabel.hubCount() == hub + 1;
  }

  boolean isDone() {
    return atHub && belowGate == gateVertex;
  }

  /** Reads the start of the next steps' lists of shortcuts. */
  int prefetchShortcuts() {
    return shortcuts.other(shortcuts.first(belowGate, direction))
        + shortcuts.other(shortcuts.first(belowHub, direction));
  }

  /**
   * Lists the shortcuts that the label names, and reads where they and those below the gate lead.
   */
  long prefetchOnward() {
    long read = 0;
    int first = shortcuts.first(belowHub, direction);
    int end = atHub ? first : shortcuts.end(belowHub, direction);
    onward = budget.fit(onward, (long) end - first);
    onwardCount = 0;
    for (int from = first; from < end; from += LabelRecord.SHORTCUT_BITS) {
      for (int bits = firstShortcuts; bits != 0; bits &= bits - 1) {
        int shortcut = from + Integer.numberOfTrailingZeros(bits);
        if (shortcut < end) {
          onward[onwardCount++] = shortcut;
          read += prefetch(shortcut, hub);
        }
      }
    }

    end = belowGate == gateVertex ? 0 : shortcuts.end(belowGate, direction);
    for (int shortcut = shortcuts.first(belowGate, direction);
        shortcut < end && shortcuts.other(shortcut) <= gateVertex;
        shortcut++) {
      read += prefetch(shortcut, 1);
    }
    return read;
  }

  private long prefetch(int shortcut, int row) {
    int other = shortcuts.other(shortcut);
    return shortcuts.cost(shortcuts.firstEntry(shortcut), 0)
        + shortcuts.first(other, direction)
        + label.prefetch(labelIndex.labels(), other, row);
  }

  /** Takes one step of each climb that has any left. {@link #prefetchOnward} must come first. */
  void step() {
    if (belowGate != gateVertex) {
      belowGate = stepToGate(belowGate);
    }
    if (!atHub) {
      stepToHub();
    }
  }

  void addSteps(PackedPath trace) {
    for (int i = 0; i < accessSteps.size(); i++) {
      trace.add(accessSteps.step(i));
    }
    for (int i = 0; i < labelSteps.size(); i++) {
      trace.add(labelSteps.step(i));
    }
  }

  /** Splits the costs between a gate and its label. */
  private int findGate(EndLabel side, long[] costs) {
    for (int gate = 0; gate < side.gateCount(); gate++) {
      for (int at = side.from(gate);
          at < side.end(gate) && side.reaches(gate, hub);
          at += costCount) {
        for (int cost = 0; cost < costCount; cost++) {
          labelCosts[cost] = costs[cost] - side.entries[at + cost];
        }
        if (holds(side.label(gate), labelCosts)) {
          System.arraycopy(side.entries, at, accessCosts, 0, costCount);
          return gate;
        }
      }
    }
    throw new IllegalStateException("no gate explains a route");
  }

  private boolean holds(LabelRecord holder, long[] costs) {
    return isAboveBounds(holder, costs) && holder.entries(hub, stored).contains(costs);
  }

  private boolean isAboveBounds(LabelRecord holder, long[] costs) {
    for (int sum = 0; sum < labelIndex.weights().count(); sum++) {
      if (labelIndex.weights().apply(sum, costs, 0) < holder.bound(hub, sum)) {
        return false;
      }
    }
    return true;
  }

  /** Tries the highest shortcuts first: one to the gate itself needs no access set. */
  private int stepToGate(int vertex) {
    int first = shortcuts.first(vertex, direction);
    for (int shortcut = shortcuts.end(vertex, direction) - 1; shortcut >= first; shortcut--) {
      int other = higherEnd(vertex, shortcut);
      StoredSet toGate = null;
      if (other != gateVertex) {
        if (other > gateVertex || labelIndex.labels().isLabelled(other) || !seekGate(other)) {
          continue;
        }
        toGate = access.entries();
      }
      shortcuts.entries(shortcut, shortcutEntries);
      for (int at = 0; at < shortcutEntries.length(); at += costCount) {
        long bits = subtract(accessCosts, at);
        if (toGate == null ? bits == 0 : bits >= 0 && toGate.contains(rest)) {
          return take(shortcut, at, accessCosts, accessSteps);
        }
      }
    }
    throw new IllegalStateException("no shortcut explains an access set");
  }

  private boolean seekGate(int vertex) {
    access.point(labelIndex.labels(), vertex, direction);
    while (access.next()) {
      if (access.vertex() == gateVertex) {
        return true;
      }
    }
    return false;
  }

  /** Tries the highest shortcuts first: they leave the fewest steps, and their labels are hot. */
  private void stepToHub() {
    for (int i = onwardCount - 1; i >= 0; i--) {
      int shortcut = onward[i];
      label.point(labelIndex.labels(), higherEnd(belowHub, shortcut), direction);
      if (label.hubCount() <= hub || label.size(hub) == 0 || !isAboveBounds(label, labelCosts)) {
        continue;
      }
      shortcuts.entries(shortcut, shortcutEntries);
      long most = labelCosts[0] - label.bound(hub, 0);
      for (int at = 0;
          at < shortcutEntries.length() && shortcutEntries.unsigned(at) <= most;
          at += costCount) {
        if (subtract(labelCosts, at) >= 0 && holds(label, rest)) {
          reach(take(shortcut, at, labelCosts, labelSteps), label);
          return;
        }
      }
    }
    throw new IllegalStateException("no shortcut explains a label");
  }

  /** Ranks must rise, so that tracing ends even in a damaged file. */
  private int higherEnd(int vertex, int shortcut) {
    int other = shortcuts.other(shortcut);
    if (other <= vertex) {
      throw new IllegalStateException("a shortcut of rank " + vertex + " leads down");
    }
    return other;
  }

  /**
   * Leaves in {@code rest} the costs less a shortcut entry, and returns the OR of those
   * differences.
   */
  private long subtract(long[] costs, int at) {
    long bits = 0;
    for (int cost = 0; cost < costCount; cost++) {
      rest[cost] = costs[cost] - shortcutEntries.unsigned(at + cost);
      bits |= rest[cost];
    }
    return bits;
  }

  private int take(int shortcut, int at, long[] costs, PackedPath trace) {
    trace.add(shortcuts.firstEntry(shortcut) + at / costCount);
    System.arraycopy(rest, 0, costs, 0, costCount);
    return shortcuts.other(shortcut);
  }
}
