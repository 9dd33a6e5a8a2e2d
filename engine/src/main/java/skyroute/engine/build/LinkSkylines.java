package skyroute.engine.build;

import static skyroute.format.Direction.IN;
import static skyroute.format.Direction.OUT;

import java.util.Arrays;
import java.util.stream.IntStream;
import skyroute.engine.Cost;
import skyroute.engine.pareto.MinkowskiSums;
import skyroute.engine.pareto.ParetoMerger;
import skyroute.engine.pareto.WeightedSums;
import skyroute.engine.query.QueryBudget;
import skyroute.format.Direction;
import skyroute.format.Graph;
import skyroute.format.ScratchArrays;
import skyroute.format.ScratchMemory;

/**
 * A skyline for each link and direction. Where the whole graph is symmetric the two directions are
 * one table, and only OUT is computed. The sets lie off the heap, and are never changed, only
 * replaced.
 *
 * <p>A large set is stored after the least value of each weighted sum, which can rule it out
 * unread.
 */
final class LinkSkylines {
  /** The bounds of a set up to this many entries are not stored, but worked out when asked for. */
  private static final int SMALL_SET = 4;

  private final ChordalGraph links;
  private final ScratchMemory memory;
  private final ScratchArrays[] sets;
  private final WeightedSums weights;
  private final int costCount;
  private final int sums;

  private LinkSkylines(
      ChordalGraph links,
      int directions,
      int costCount,
      WeightedSums weights,
      ScratchMemory memory) {
    this.costCount = costCount;
    this.weights = weights;
    sums = weights.count();
    this.links = links;
    this.memory = memory;
    ScratchArrays out = new ScratchArrays(memory, links.count());
    sets =
        new ScratchArrays[] {out, directions == 1 ? out : new ScratchArrays(memory, links.count())};
  }

  /** The skylines of the graph's own arcs. */
  static LinkSkylines ofArcs(Graph graph, ChordalGraph links, ScratchMemory memory) {
    int costCount = graph.costCount();
    LinkSkylines arcs = new LinkSkylines(links, 2, costCount, weightsOf(graph), memory);
    ParetoMerger merger = ParetoMerger.of(costCount, QueryBudget.unlimited());
    long[] slots = {};
    for (int tail = 0; tail < graph.vertexCount(); tail++) {
      int count = graph.firstOut(tail + 1) - graph.firstOut(tail);
      slots = count > slots.length ? new long[count] : slots;
      for (int i = 0; i < count; i++) {
        int slot = graph.firstOut(tail) + i;
        slots[i] = (long) graph.head(slot) << Integer.SIZE | slot;
      }
      // Parallel arcs are then next to each other.
      Arrays.sort(slots, 0, count);
      for (int i = 0; i < count; i++) {
        int slot = (int) slots[i];
        int head = graph.head(slot);
        long[] costs = new long[costCount];
        Arrays.setAll(costs, cost -> graph.cost(slot, cost));
        merger.add(costs, 0, costCount);
        if (head == tail) {
          merger.clear();
        } else if (i + 1 == count || slots[i + 1] >>> Integer.SIZE != head) {
          merger.finish();
          arcs.set(
              tail < head ? OUT : IN,
              links.find(Math.min(tail, head), Math.max(tail, head)),
              merger);
        }
      }
    }
    if (IntStream.range(0, links.count())
        .allMatch(link -> Arrays.equals(arcs.get(OUT, link), arcs.get(IN, link)))) {
      arcs.sets[IN] = arcs.sets[OUT];
    }
    return arcs;
  }

  /** Before any skyline is known, the ratio of two costs' totals stands in for their trade-off. */
  private static WeightedSums weightsOf(Graph graph) {
    double first = 1;
    double last = 1;
    for (int slot = 0; slot < graph.firstOut(graph.vertexCount()); slot++) {
      first += (double) graph.cost(slot, 0);
      last += (double) graph.cost(slot, graph.costCount() - 1);
    }
    return WeightedSums.forTradeOff(graph.costCount(), last / first);
  }

  /** The sums that {@link #bound} goes by. */
  WeightedSums weights() {
    return weights;
  }

  /** A table of empty sets for the same links and directions. */
  LinkSkylines blank() {
    return new LinkSkylines(links, directions(), costCount, weights, memory);
  }

  LinkSkylines copy() {
    LinkSkylines copy = blank();
    for (int direction = 0; direction < directions(); direction++) {
      for (int link = 0; link < links.count(); link++) {
        copy.share(direction, link, this);
      }
    }
    return copy;
  }

  ScratchMemory memory() {
    return memory;
  }

  /** How many directions have to be computed. */
  int directions() {
    return sets[OUT].equals(sets[IN]) ? 1 : 2;
  }

  /** A fresh copy of a set, which a loop should ask for only once. */
  long[] get(int direction, int link) {
    int length = length(direction, link);
    long[] set = length == 0 ? MinkowskiSums.EMPTY : new long[length];
    read(direction, link, set, 0);
    return set;
  }

  /** Copies a set into an array from a position on, and returns the end. */
  int read(int direction, int link, long[] into, int at) {
    int stored = sets[direction].length(link);
    return sets[direction].read(link, boundsIn(stored), stored - boundsIn(stored), into, at);
  }

  /** How many of a row's values are bounds. */
  private int boundsIn(int stored) {
    return stored > SMALL_SET * costCount ? sums : 0;
  }

  /** An array for {@link #bound}, which uses the rest of it as scratch space. */
  long[] newBounds() {
    return new long[sums + SMALL_SET * costCount];
  }

  /**
   * Writes, at the start of an array, each weighted sum's least value over a set that is not empty.
   * Those of the costs themselves are exact, and the others may be less.
   */
  void bound(int direction, int link, long[] bounds) {
    int stored = sets[direction].length(link);
    if (boundsIn(stored) > 0) {
      sets[direction].read(link, 0, sums, bounds, 0);
    } else {
      weights.bound(bounds, sums, sets[direction].read(link, 0, stored, bounds, sums), bounds, 0);
    }
  }

  boolean hasEntries(int link) {
    return !isEmpty(OUT, link) || !isEmpty(IN, link);
  }

  boolean isEmpty(int direction, int link) {
    return sets[direction].isEmpty(link);
  }

  /** The number of values in a set: one for each entry and cost. */
  int length(int direction, int link) {
    int stored = sets[direction].length(link);
    return stored - boundsIn(stored);
  }

  void set(int direction, int link, long[] set) {
    set(direction, link, set, set.length);
  }

  /** Stores a merger's result. */
  void set(int direction, int link, ParetoMerger merger) {
    set(direction, link, merger.result(), merger.end());
  }

  private void set(int direction, int link, long[] set, int end) {
    long[] bounds = MinkowskiSums.EMPTY;
    if (boundsIn(end) > 0) {
      bounds = new long[sums];
      weights.bound(set, 0, end, bounds, 0);
      // A sum past 32 bits would double the bytes of the whole row.
      for (int sum = costCount; sum < sums; sum++) {
        bounds[sum] = Math.min(bounds[sum], Cost.MAX_SCALED);
      }
    }
    sets[direction].set(link, bounds, set, end);
  }

  /** Takes another table's set for the same link. */
  void share(int direction, int link, LinkSkylines other) {
    sets[direction].share(link, other.sets[direction]);
  }

  /** The set from a to b for the direction OUT, and from b to a for IN. Empty if not linked. */
  long[] between(int a, int b, int direction) {
    int link = a < b ? links.find(a, b) : links.find(b, a);
    return link < 0
        ? MinkowskiSums.EMPTY
        : get(a < b ? direction : Direction.opposite(direction), link);
  }
}
