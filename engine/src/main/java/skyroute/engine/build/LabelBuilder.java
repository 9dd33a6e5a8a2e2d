package skyroute.engine.build;

import static skyroute.format.Direction.IN;
import static skyroute.format.Direction.OUT;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.agrona.collections.IntArrayList;
import org.jspecify.annotations.Nullable;
import skyroute.engine.collection.Branchless;
import skyroute.engine.pareto.MinkowskiSums;
import skyroute.engine.pareto.ParetoMerger;
import skyroute.engine.pareto.WeightedSums;
import skyroute.engine.query.QueryBudget;
import skyroute.format.Direction;
import skyroute.format.IntView;
import skyroute.format.LabelRecord;
import skyroute.format.ScratchFile;
import skyroute.format.StoredSet;

/**
 * Computes one vertex's label from those of its ancestors. A route to a hub starts with a shortcut
 * and goes on by the label at its other end. With several costs it stays only if no route over a
 * higher hub is as good, so every skyline route of the graph is held by just one hub: its highest
 * vertex.
 */
final class LabelBuilder implements SelectiveMerge.Pieces {
  private final EliminationTree tree;
  private final ChordalGraph links;
  private final LinkSkylines shortcuts;
  private final @Nullable IntView[] labels;
  private final int costCount;
  private final WeightedSums weights;
  private final int sums;
  private final QueryBudget budget = QueryBudget.unlimited();
  private final ParetoMerger merger;
  private final SelectiveMerge merge;
  private final DominanceFilter candidates;
  private final LabelRecord hubLabel;
  private final StoredSet stored;
  private final List<long[]> usedShortcuts = new ArrayList<>();
  private final IntArrayList usedHubs = new IntArrayList();
  private final long[] witnessBounds;
  private LabelRecord[] onward = new LabelRecord[0];
  private int[] ancestors = new int[0];
  private long[] leastTotals = MinkowskiSums.EMPTY;
  private long[] scratch = MinkowskiSums.EMPTY;
  private long[] shortcutBounds = MinkowskiSums.EMPTY;

  // The merge in progress: its hub, the shortcuts that lead on to it, and those that were read.
  private int mergedHub;
  private final IntArrayList pieces = new IntArrayList();
  private final IntArrayList queued = new IntArrayList();
  private int scratchEnd;

  LabelBuilder(SkylineHierarchy hierarchy, @Nullable IntView[] labels) {
    tree = hierarchy.tree();
    links = hierarchy.links();
    shortcuts = hierarchy.kept();
    costCount = hierarchy.costCount();
    weights = hierarchy.weights();
    this.labels = labels;
    sums = weights.count();
    merger = ParetoMerger.of(costCount, budget);
    merge = new SelectiveMerge(merger, costCount, weights, budget);
    candidates = new DominanceFilter(costCount, weights, budget);
    hubLabel = new LabelRecord(costCount, sums);
    stored = new StoredSet(costCount);
    witnessBounds = new long[sums];
  }

  /** The work done so far. */
  long steps() {
    return budget.steps();
  }

  /** The vertex's record, or null if an entry or the record is too large for the file. */
  int @Nullable [] make(int vertex) {
    int depth = tree.depth[vertex];
    ancestors = budget.fit(ancestors, depth + 1L);
    for (int v = vertex; v >= 0; v = tree.parent[v]) {
      ancestors[tree.depth[v]] = v;
    }
    long[][][] sets = new long[2][depth + 1][];
    long[][] bounds = new long[2][(depth + 1) * sums];
    int[][] firstShortcuts = new int[2][depth + 1];
    long room = ScratchFile.MAX_RECORD / 2 - 2L * bounds[OUT].length;
    for (int direction = 0; direction < shortcuts.directions(); direction++) {
      listShortcuts(vertex, direction);
      usedHubs.clear();
      if (costCount == 1) {
        findLeastTotals(depth);
      }
      for (int hub = 0; hub <= depth; hub++) {
        long[] set =
            hub == depth
                ? new long[costCount]
                : costCount == 1
                    ? leastTotal(hub)
                    : set(hub, direction, sets[direction], bounds[direction]);
        if (set == null || !StorageLimit.fits(set) || set.length > room) {
          return null;
        }
        room -= set.length;
        sets[direction][hub] = set;
        weights.bound(set, 0, set.length, bounds[direction], hub * sums);
        if (set.length > 0) {
          usedHubs.addInt(hub);
          firstShortcuts[direction][hub] =
              hub == depth ? 0 : costCount == 1 ? shortcutsOfTotal(hub) : shortcutsOfSurvivors();
        }
      }
    }
    if (shortcuts.directions() == 1) {
      sets[IN] = sets[OUT];
    }
    return LabelRecord.encode(sets, bounds, firstShortcuts, costCount);
  }

  private void listShortcuts(int vertex, int direction) {
    usedShortcuts.clear();
    for (int link = links.first[vertex]; link < links.first[vertex + 1]; link++) {
      if (!shortcuts.isEmpty(direction, link)) {
        int i = usedShortcuts.size();
        onward = budget.fit(onward, i + 1L);
        if (onward[i] == null) {
          onward[i] = new LabelRecord(costCount, sums);
        }
        onward[i].point(Objects.requireNonNull(labels[links.upper[link]]), direction);
        long[] set = shortcuts.get(direction, link);
        usedShortcuts.add(set);
        shortcutBounds = budget.fit(shortcutBounds, (i + 1L) * sums);
        weights.bound(set, 0, set.length, shortcutBounds, i * sums);
      }
    }
  }

  /**
   * With one cost a row takes the same bytes with an entry as without, so no route is tested
   * against higher hubs, and each onward label can be read in sequence.
   */
  private void findLeastTotals(int depth) {
    leastTotals = budget.fit(leastTotals, depth);
    Arrays.fill(leastTotals, 0, depth, Long.MAX_VALUE);
    for (int i = 0; i < usedShortcuts.size(); i++) {
      LabelRecord label = onward[i];
      long first = usedShortcuts.get(i)[0];
      for (int hub = 0, hubs = label.hubCount(); hub < hubs; hub++) {
        if (label.size(hub) > 0) {
          leastTotals[hub] = Branchless.min(leastTotals[hub], first + label.bound(hub, 0));
        }
      }
      budget.step(label.hubCount());
    }
  }

  private long[] leastTotal(int hub) {
    return leastTotals[hub] == Long.MAX_VALUE ? MinkowskiSums.EMPTY : new long[] {leastTotals[hub]};
  }

  private int shortcutsOfTotal(int hub) {
    int i = 0;
    while (onward[i].size(hub) == 0
        || usedShortcuts.get(i)[0] + onward[i].bound(hub, 0) != leastTotals[hub]) {
      i++;
    }
    return 1 << (i % LabelRecord.SHORTCUT_BITS);
  }

  /** Of the shortcuts that the last merge read, those whose bounds allow one of its survivors. */
  private int shortcutsOfSurvivors() {
    int bits = 0;
    for (int i = 0; i < queued.size(); i++) {
      bound(queued.getInt(i), witnessBounds);
      if (candidates.mayBeDominatedBy(witnessBounds)) {
        bits |= 1 << (pieces.getInt(queued.getInt(i)) % LabelRecord.SHORTCUT_BITS);
      }
    }
    return bits;
  }

  private long @Nullable [] set(int hub, int direction, long[][] higherSets, long[] higherBounds) {
    mergedHub = hub;
    scratchEnd = 0;
    pieces.clear();
    queued.clear();
    for (int i = 0; i < usedShortcuts.size() && hub < onward[i].hubCount(); i++) {
      if (onward[i].size(hub) > 0) {
        pieces.addInt(i);
      }
    }
    if (!merge.finish(this, pieces.size(), ShortcutStage.LARGEST_SET)) {
      return null;
    }

    candidates.load(merger.result(), merger.end());
    hubLabel.point(Objects.requireNonNull(labels[ancestors[hub]]), Direction.opposite(direction));
    for (int i = usedHubs.size() - 1; i >= 0 && !candidates.isEmpty(); i--) {
      int higher = usedHubs.getInt(i);
      if (hubLabel.size(higher) > 0) {
        for (int sum = 0; sum < sums; sum++) {
          witnessBounds[sum] = higherBounds[higher * sums + sum] + hubLabel.bound(higher, sum);
        }
        if (candidates.mayBeDominatedBy(witnessBounds)) {
          int witnessEnd = read(hubLabel, higher, 0);
          candidates.removeDominated(witnessBounds, higherSets[higher], scratch, witnessEnd, false);
        }
      }
    }
    budget.step(usedHubs.size() + 1L);
    return candidates.survivors();
  }

  @Override
  public void bound(int piece, long[] bounds) {
    int i = pieces.getInt(piece);
    for (int sum = 0; sum < sums; sum++) {
      bounds[sum] = shortcutBounds[i * sums + sum] + onward[i].bound(mergedHub, sum);
    }
  }

  @Override
  public void queue(int piece) {
    queued.addInt(piece);
    long[] shortcut = usedShortcuts.get(pieces.getInt(piece));
    int from = scratchEnd;
    scratchEnd = read(onward[pieces.getInt(piece)], mergedHub, from);
    merger.add(shortcut, 0, shortcut.length, scratch, from, scratchEnd);
  }

  private int read(LabelRecord label, int hub, int at) {
    scratch = budget.fit(scratch, at + (long) label.size(hub) * costCount);
    if (label.size(hub) > 1) {
      return label.entries(hub, stored).read(scratch, at);
    }
    // A single entry is its set's corner.
    for (int cost = 0; cost < costCount; cost++) {
      scratch[at + cost] = label.bound(hub, cost);
    }
    return at + costCount;
  }
}
