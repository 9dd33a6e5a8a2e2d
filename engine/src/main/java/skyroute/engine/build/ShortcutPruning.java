package skyroute.engine.build;

import java.util.Arrays;
import java.util.function.IntConsumer;
import org.agrona.collections.IntArrayList;
import skyroute.engine.pareto.MinkowskiSums;
import skyroute.engine.pareto.ParetoMerger;
import skyroute.engine.pareto.Vectors;
import skyroute.engine.query.QueryBudget;
import skyroute.format.Direction;

/**
 * Perfect customization: top-down, it drops the shortcut entries that a route through higher
 * vertices beats. With no core and few costs this is exact. In the core it tries only detours
 * through one other core vertex.
 */
final class ShortcutPruning {
  /**
   * With more costs than this, few detours beat anything and their skyline is huge. Only small ones
   * that beat an entry are then tried, and none is kept.
   */
  private static final int FEW_COSTS = 3;

  private static final int SMALL_DETOUR_SUMS = 64;

  private final LinkSkylines kept;
  private final LinkSkylines best;

  private final ChordalGraph links;
  private final boolean[] core;
  private final LinkSkylines shortcuts;
  private final int costCount;

  ShortcutPruning(
      EliminationTree tree,
      ChordalGraph links,
      Contraction contraction,
      int costCount,
      BuildExecutor executor) {
    this.links = links;
    this.costCount = costCount;
    core = contraction.core;
    shortcuts = contraction.sets;
    kept = shortcuts.copy();
    best = shortcuts.copy();
    int n = tree.vertexCount();
    executor.startSweep("pruning", tree);
    executor.forEach(
        n,
        () -> {
          ParetoMerger merger = ParetoMerger.of(costCount, QueryBudget.unlimited());
          return vertex -> {
            if (core[vertex]) {
              pruneCore(vertex, merger);
            }
          };
        });
    executor.topDown(tree, Worker::new);
  }

  PrunedShortcuts result() {
    return new PrunedShortcuts(kept, best);
  }

  private void pruneCore(int vertex, ParetoMerger merger) {
    int first = links.first[vertex];
    int end = links.dense[vertex] ? first : links.first[vertex + 1];
    for (int direction = 0; direction < kept.directions(); direction++) {
      long[][] sets = load(direction, first, end);
      for (int link = first; link < end; link++) {
        long[] own = sets[link - first];
        if (own.length == 0) {
          continue;
        }
        merger.add(own, 0, own.length);
        for (int aside = first; aside < end; aside++) {
          addCoreDetour(merger, link, own, links.upper[aside], direction, sets[aside - first]);
        }
        for (int at = links.below.first[vertex]; at < links.below.first[vertex + 1]; at++) {
          int aside = links.below.items[at];
          if (core[links.lower[aside]]) {
            addCoreDetour(
                merger,
                link,
                own,
                links.lower[aside],
                direction,
                shortcuts.get(Direction.opposite(direction), aside));
          }
        }
        merger.finish();
        keepSurvivors(direction, link, own, merger);
        best.share(direction, link, kept);
      }
    }
  }

  /** Prunes contracted vertices. A detour is a shortcut, and then a link that is already done. */
  private final class Worker implements IntConsumer, SelectiveMerge.Pieces {
    private final QueryBudget budget = QueryBudget.unlimited();
    private final ParetoMerger merger = ParetoMerger.of(costCount, budget);
    private final SelectiveMerge merge =
        new SelectiveMerge(merger, costCount, kept.weights(), budget);
    private final long[] firstBounds = kept.newBounds();
    private final long[] restBounds = kept.newBounds();

    // The vertex's links in one direction: the first of them, and what is left of their sets.
    private int direction;
    private int first;
    private long[][] sets = {};

    // The link being pruned, and each detour's first and second link.
    private int link;
    private final IntArrayList asides = new IntArrayList();
    private final IntArrayList rests = new IntArrayList();

    /** The sets read for it. When this grows, the merger keeps the old array alive. */
    private long[] parts = MinkowskiSums.EMPTY;

    private int partsEnd;

    @Override
    public void accept(int vertex) {
      first = links.first[vertex];
      int end = links.first[vertex + 1];
      if (core[vertex] || end - first < 2) {
        return;
      }
      for (direction = 0; direction < kept.directions(); direction++) {
        sets = load(direction, first, end);
        for (link = first; link < end; link++) {
          prune();
        }
      }
    }

    private void prune() {
      listDetours();
      long[] own = sets[link - first];
      partsEnd = 0;
      merger.add(own, 0, own.length);
      merge.finish(this, asides.size(), Integer.MAX_VALUE);
      sets[link - first] = keepSurvivors(direction, link, own, merger);
      if (costCount <= FEW_COSTS && sets[link - first].length != merger.end()) {
        best.set(direction, link, merger);
      } else {
        best.share(direction, link, kept);
      }
    }

    private void listDetours() {
      asides.clear();
      rests.clear();
      int goal = links.upper[link];
      int onward = links.first[goal];
      for (int aside = first; aside < first + sets.length; aside++) {
        if (aside != link && sets[aside - first].length > 0) {
          int via = links.upper[aside];
          int rest = aside < link ? links.find(via, goal) : links.findFrom(onward, goal, via);
          onward = aside < link ? onward : rest + 1;
          if (!best.isEmpty(restDirection(aside), rest)) {
            asides.addInt(aside);
            rests.addInt(rest);
          }
        }
      }
    }

    private int restDirection(int aside) {
      return aside < link ? direction : Direction.opposite(direction);
    }

    @Override
    public void bound(int piece, long[] bounds) {
      int aside = asides.getInt(piece);
      kept.bound(direction, aside, firstBounds);
      best.bound(restDirection(aside), rests.getInt(piece), restBounds);
      Vectors.add(firstBounds, 0, restBounds, 0, bounds);
    }

    @Override
    public void queue(int piece) {
      int aside = asides.getInt(piece);
      int rest = rests.getInt(piece);
      long[] toVia = sets[aside - first];
      if (costCount > FEW_COSTS) {
        addDetour(merger, toVia, best.get(restDirection(aside), rest), sets[link - first]);
        return;
      }
      int from = partsEnd;
      parts = budget.fit(parts, (long) from + best.length(restDirection(aside), rest));
      partsEnd = best.read(restDirection(aside), rest, parts, from);
      merger.add(toVia, 0, toVia.length, parts, from, partsEnd);
    }
  }

  private long[][] load(int direction, int firstLink, int endLink) {
    long[][] sets = new long[endLink - firstLink][];
    Arrays.setAll(sets, i -> shortcuts.get(direction, firstLink + i));
    return sets;
  }

  private long[] keepSurvivors(int direction, int link, long[] own, ParetoMerger merger) {
    long[] survivors = survivors(own, merger);
    if (survivors.length < own.length) {
      kept.set(direction, link, survivors);
    }
    return survivors;
  }

  private void addCoreDetour(
      ParetoMerger merger, int link, long[] own, int via, int direction, long[] toVia) {
    if (toVia.length > 0 && via != links.upper[link]) {
      addDetour(merger, toVia, shortcuts.between(via, links.upper[link], direction), own);
    }
  }

  private void addDetour(ParetoMerger merger, long[] toVia, long[] rest, long[] own) {
    if (costCount <= FEW_COSTS || isSmallThreat(toVia, rest, own)) {
      merger.add(toVia, rest);
    }
  }

  private boolean isSmallThreat(long[] a, long[] b, long[] own) {
    if (b.length == 0
        || (long) (a.length / costCount) * (b.length / costCount) > SMALL_DETOUR_SUMS) {
      return false;
    }
    for (int at = 0; at < own.length; at += costCount) {
      if (MinkowskiSums.sumDominates(a, a.length, b, b.length, own, at, costCount, true)) {
        return true;
      }
    }
    return false;
  }

  /** The entries of a set that are also in the merger's result. */
  private long[] survivors(long[] set, ParetoMerger merger) {
    long[] skyline = merger.result();
    long[] survivors = new long[set.length];
    int end = 0;
    for (int i = 0, j = 0; i < set.length && j < merger.end(); ) {
      int order = Arrays.compare(set, i, i + costCount, skyline, j, j + costCount);
      if (order == 0) {
        System.arraycopy(set, i, survivors, end, costCount);
        end += costCount;
      }
      i += order <= 0 ? costCount : 0;
      j += order >= 0 ? costCount : 0;
    }
    return end == set.length ? set : end == 0 ? MinkowskiSums.EMPTY : Arrays.copyOf(survivors, end);
  }
}
