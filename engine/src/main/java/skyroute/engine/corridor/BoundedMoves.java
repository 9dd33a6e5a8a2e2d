package skyroute.engine.corridor;

import java.util.Arrays;
import skyroute.engine.collection.Branchless;
import skyroute.engine.query.MinHeap;
import skyroute.engine.query.QueryBudget;
import skyroute.format.IntView;

/**
 * The moves of a {@link MeetingSearch}: the shortcut entries out of the nodes that it has opened.
 * Each has the first plane's bound from its start on.
 */
final class BoundedMoves {
  private static final int USES_WORTH_A_SORT = 12;

  /**
   * For each move: the first plane's bound, what it needs of the limits, the item that it leads to,
   * and its shortcut entry.
   */
  private double[] firstBounds = new double[0];

  private long[] needs = new long[0];
  int[] heads = new int[0];
  int[] entries = new int[0];

  /** What {@link #select} gave last: moves, and the least bound of those that it left for later. */
  int[] selected = new int[0];

  double nextBound;

  private final WeightedIndex index;
  private final Overlay overlay;
  private final HeadBounds headBounds;
  private final PlaneSet planes;
  private final LimitFilter filter;
  private final QueryBudget budget;
  private final int costCount;
  private final IntView view = new IntView();
  private int count;

  /** The node and direction that {@link #list} took last. */
  private int listed;

  /** For each node and direction in turn: its moves, and the greatest bound that they include. */
  private int[] firsts = new int[0];

  private int[] ends = new int[0];
  private int[] uses = new int[0];
  private long[] keys = new long[0];
  private double[] listedUpTo = new double[0];
  private int itemCount;

  BoundedMoves(
      WeightedIndex index,
      Overlay overlay,
      HeadBounds headBounds,
      PlaneSet planes,
      LimitFilter filter,
      QueryBudget budget) {
    this.index = index;
    this.overlay = overlay;
    this.headBounds = headBounds;
    this.planes = planes;
    this.filter = filter;
    this.budget = budget;
    costCount = index.costCount();
  }

  void clear() {
    count = 0;
    itemCount = 0;
  }

  /**
   * Finds a node's moves whose first bound is at most {@code needed}. If it has to read them, it
   * takes in those up to {@code wanted}, to serve later calls too.
   */
  void list(int direction, int node, double needed, double wanted) {
    int item = 2 * node + direction;
    makeRoom(item);
    if (needed > listedUpTo[item]) {
      listedUpTo[item] = Math.max(needed, wanted);
      firsts[item] = count;
      read(direction, node, listedUpTo[item]);
      ends[item] = count;
      uses[item] = 0;
    }
    if (++uses[item] == USES_WORTH_A_SORT) {
      sort(firsts[item], ends[item]);
    }
    listed = item;
  }

  /**
   * Selects the listed moves that may fit the room, and whose bounds lie in a range once what is
   * spent is added. Returns their number.
   */
  int select(double spent, double above, double upTo, long room) {
    selected = budget.fit(selected, ends[listed] - firsts[listed]);
    return uses[listed] >= USES_WORTH_A_SORT
        ? selectSorted(spent, above, upTo, room)
        : selectUnsorted(spent, above, upTo, room);
  }

  private int selectSorted(double spent, double above, double upTo, long room) {
    int size = 0;
    int move = firsts[listed];
    int end = ends[listed];
    while (move < end && spent + firstBounds[move] <= above) {
      move++;
    }
    for (; move < end && spent + firstBounds[move] <= upTo; move++) {
      selected[size] = move;
      size += LimitFilter.mayFit(needs[move], room);
    }
    while (move < end && LimitFilter.mayFit(needs[move], room) == 0) {
      move++;
    }
    nextBound = move < end ? spent + firstBounds[move] : Double.POSITIVE_INFINITY;
    budget.step(8L + (move - firsts[listed]) / 4);
    return size;
  }

  private int selectUnsorted(double spent, double above, double upTo, long room) {
    int fitting = 0;
    for (int move = firsts[listed], end = ends[listed]; move < end; move++) {
      selected[fitting] = move;
      fitting += LimitFilter.mayFit(needs[move], room);
    }
    int size = 0;
    double next = Double.POSITIVE_INFINITY;
    for (int i = 0; i < fitting; i++) {
      double bound = spent + firstBounds[selected[i]];
      if (bound > upTo) {
        next = Math.min(bound, next);
      } else if (bound > above) {
        selected[size++] = selected[i];
      }
    }
    nextBound = next;
    budget.step(8L + (ends[listed] - firsts[listed]) / 4);
    return size;
  }

  private void makeRoom(int item) {
    if (item >= itemCount) {
      int items = 2 * overlay.nodeCount();
      firsts = budget.fit(firsts, items);
      ends = budget.fit(ends, items);
      uses = budget.fit(uses, items);
      listedUpTo = budget.fit(listedUpTo, items);
      for (; itemCount < items; itemCount++) {
        listedUpTo[itemCount] = Double.NEGATIVE_INFINITY;
      }
    }
  }

  private void read(int direction, int node, double most) {
    overlay.open(direction, node);
    int end = overlay.endArcs[direction][node];
    headBounds.extend();
    headBounds.prefetch(direction, overlay.firstArcs[direction][node], end);
    for (int arc = overlay.firstArcs[direction][node]; arc < end; arc++) {
      int head = 2 * overlay.farEnds[arc] + direction;
      double onward = headBounds.first(head);
      if (onward <= most) {
        readEntries(overlay.shortcuts[arc], head, onward, most);
      }
    }
  }

  /** Keeps the entries that are within the bound and the limits, with no branch. */
  private void readEntries(int shortcut, int head, double onward, double most) {
    double[] plane = planes.planes[0];
    index.shortcuts().entries(shortcut, view);
    reserve(view.length());
    int entry = index.shortcuts().firstEntry(shortcut);
    int next = count;
    for (int at = 0; at < view.length(); at += costCount) {
      double bound = Planes.weigh(plane, view, at) + onward;
      long need = filter.need(view, at, headBounds.leastCosts, head * costCount);
      firstBounds[next] = bound;
      needs[next] = need;
      heads[next] = head;
      entries[next] = entry++;
      next += Branchless.oneUnlessNegative(Double.doubleToRawLongBits(most - bound) | need);
    }
    count = next;
    budget.step(view.length() / 8);
  }

  /**
   * Sorts by keys that keep a bound's leading bits, and mends what those leave out by insertion.
   */
  private void sort(int from, int to) {
    int size = to - from;
    long positionMask = (1L << (Integer.SIZE - Integer.numberOfLeadingZeros(size))) - 1;
    keys = budget.fit(keys, size);
    for (int i = 0; i < size; i++) {
      keys[i] = (MinHeap.key(firstBounds[from + i]) & ~positionMask) | i;
    }
    Arrays.sort(keys, 0, size);
    reserve(size);
    for (int i = 0; i < size; i++) {
      int move = from + (int) (keys[i] & positionMask);
      int place = count + i;
      for (; place > count && firstBounds[place - 1] > firstBounds[move]; place--) {
        copy(place - 1, place);
      }
      copy(move, place);
    }
    for (int i = 0; i < size; i++) {
      copy(count + i, from + i);
    }
    budget.step(size);
  }

  private void copy(int from, int to) {
    firstBounds[to] = firstBounds[from];
    needs[to] = needs[from];
    heads[to] = heads[from];
    entries[to] = entries[from];
  }

  private void reserve(int more) {
    if (count + more > entries.length) {
      firstBounds = budget.fit(firstBounds, (long) count + more);
      needs = budget.fit(needs, (long) count + more);
      heads = budget.fit(heads, (long) count + more);
      entries = budget.fit(entries, (long) count + more);
    }
  }
}
