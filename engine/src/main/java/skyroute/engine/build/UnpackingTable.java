package skyroute.engine.build;

import static skyroute.format.Direction.OUT;

import java.util.Arrays;
import java.util.function.IntConsumer;
import skyroute.engine.pareto.MinkowskiSums;
import skyroute.engine.pareto.Vectors;
import skyroute.engine.query.QueryBudget;
import skyroute.format.Direction;
import skyroute.format.Graph;
import skyroute.format.ScratchArrays;
import skyroute.format.ScratchMemory;

/**
 * Finds what each kept shortcut entry is made of: an arc, or two entries of a vertex beneath it. An
 * entry whose parts were pruned is beaten just as they were, and is dropped.
 */
final class UnpackingTable {
  /** An origin is the lower vertex's link and entry at the lower end, then those at the upper. */
  static final int INTS = 4;

  /** In place of the first link, for an entry that is an arc. */
  static final int ARC = Integer.MAX_VALUE;

  private final Graph graph;
  private final ChordalGraph links;
  private final boolean[] core;
  private final LinkSkylines kept;
  private final int costCount;
  private final ScratchArrays[] origins;

  UnpackingTable(
      Graph graph,
      EliminationTree tree,
      ChordalGraph links,
      boolean[] core,
      LinkSkylines kept,
      ScratchMemory memory,
      BuildExecutor executor) {
    this.graph = graph;
    this.links = links;
    this.core = core;
    this.kept = kept;
    costCount = graph.costCount();
    ScratchArrays out = new ScratchArrays(memory, links.count());
    origins =
        new ScratchArrays[] {
          out, kept.directions() == 1 ? out : new ScratchArrays(memory, links.count())
        };
    executor.startSweep("paths", tree);
    executor.bottomUp(tree, Worker::new);
  }

  /** The origins of a set that is not empty, entry after entry. */
  long[] of(int direction, int link) {
    return origins[direction].get(link);
  }

  /** The slot of the first arc along a link that has the costs at a position of a set, or -1. */
  int findArc(int direction, int link, long[] set, int at) {
    int tail = direction == OUT ? links.lower[link] : links.upper[link];
    int head = direction == OUT ? links.upper[link] : links.lower[link];
    // Scanning at the lower end keeps clear of the hubs of a graph that has them.
    int first = direction == OUT ? graph.firstOut(tail) : graph.firstIn(head);
    int end = direction == OUT ? graph.firstOut(tail + 1) : graph.firstIn(head + 1);
    for (int position = first; position < end; position++) {
      int slot = direction == OUT ? position : graph.inSlot(position);
      boolean same = graph.tail(slot) == tail && graph.head(slot) == head;
      for (int cost = 0; cost < costCount && same; cost++) {
        same = graph.cost(slot, cost) == set[at + cost];
      }
      if (same) {
        return slot;
      }
    }
    return -1;
  }

  private final class Worker implements IntConsumer {
    private final QueryBudget budget = QueryBudget.unlimited();
    private final LowerTriangles triangles = new LowerTriangles(links, core, kept);
    private final WitnessSearch witnesses = new WitnessSearch(budget);
    private final long[] lowerBounds = kept.newBounds();
    private final long[] upperBounds = kept.newBounds();
    private final long[] least = new long[kept.weights().count()];
    private final long[] scratch = new long[costCount];

    /** The positions of the entries that one triangle's bounds allow it to explain. */
    private int[] suspects = {};

    @Override
    public void accept(int vertex) {
      triangles.list(vertex);
      for (int link = links.first[vertex]; link < links.first[vertex + 1]; link++) {
        for (int direction = 0; direction < kept.directions(); direction++) {
          if (!kept.isEmpty(direction, link)) {
            explain(direction, link);
          }
        }
      }
    }

    private void explain(int direction, int link) {
      long[] set = kept.get(direction, link);
      int count = set.length / costCount;
      suspects = budget.fit(suspects, count);
      long[] found = new long[INTS * count];
      boolean[] explained = new boolean[count];
      int left = count;
      for (int entry = 0; entry < count; entry++) {
        if (findArc(direction, link, set, entry * costCount) >= 0) {
          found[INTS * entry] = ARC;
          explained[entry] = true;
          left--;
        }
      }
      for (int at = triangles.first(link);
          at != LowerTriangles.NONE && left > 0;
          at = triangles.next(at)) {
        left -=
            explainBy(
                triangles.toLower(at), triangles.toUpper(at), direction, set, found, explained);
      }

      if (left > 0) {

        count = 0;
        for (int entry = 0; entry < explained.length; entry++) {
          if (explained[entry]) {
            System.arraycopy(set, entry * costCount, set, count * costCount, costCount);
            System.arraycopy(found, INTS * entry, found, INTS * count++, INTS);
          }
        }
        kept.set(direction, link, Arrays.copyOf(set, count * costCount));
      }
      origins[direction].set(link, found, INTS * count);
    }

    private boolean isAboveLeast(long[] set, int at) {
      for (int sum = 0; sum < least.length; sum++) {
        if (kept.weights().apply(sum, set, at) < least[sum]) {
          return false;
        }
      }
      return true;
    }

    private int explainBy(
        int toLower, int toUpper, int direction, long[] set, long[] found, boolean[] explained) {
      if (kept.isEmpty(Direction.opposite(direction), toLower)
          || kept.isEmpty(direction, toUpper)) {
        return 0;
      }
      kept.bound(Direction.opposite(direction), toLower, lowerBounds);
      kept.bound(direction, toUpper, upperBounds);
      Vectors.add(lowerBounds, 0, upperBounds, 0, least);
      int count = 0;
      for (int entry = 0; entry < explained.length; entry++) {
        if (!explained[entry] && isAboveLeast(set, entry * costCount)) {
          suspects[count++] = entry * costCount;
        }
      }
      if (count == 0) {
        return 0;
      }

      long[] a = kept.get(Direction.opposite(direction), toLower);
      long[] b = kept.get(direction, toUpper);
      boolean together = WitnessSearch.pays(costCount, count, a.length + b.length);
      if (together) {
        // The set is a skyline of such sums, so one that dominates an entry equals it.
        witnesses.run(set, suspects, count, a, b, b.length, false);
      }
      int newly = 0;
      for (int i = 0; i < count; i++) {
        long split =
            together ? witnesses.witness(i) : MinkowskiSums.split(a, b, set, suspects[i], scratch);
        if (split >= 0) {
          int entry = suspects[i] / costCount;
          found[INTS * entry] = toLower;
          found[INTS * entry + 1] = (int) (split >>> Integer.SIZE) / costCount;
          found[INTS * entry + 2] = toUpper;
          found[INTS * entry + 3] = (int) split / costCount;
          explained[entry] = true;
          newly++;
        }
      }
      return newly;
    }
  }
}
