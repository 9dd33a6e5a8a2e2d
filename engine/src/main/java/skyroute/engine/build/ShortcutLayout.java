package skyroute.engine.build;

import static skyroute.format.Direction.IN;
import static skyroute.format.Direction.OUT;

import java.util.List;
import skyroute.engine.Cost;
import skyroute.engine.collection.Buckets;
import skyroute.format.Direction;
import skyroute.format.Graph;
import skyroute.format.ScratchInts;
import skyroute.format.ScratchMemory;
import skyroute.format.ShortcutView;

/** Lays the kept shortcuts out as the file has them, with contour groups in the core. */
final class ShortcutLayout {
  /** A group smaller than this costs more to test than its entries do. */
  private static final int SMALLEST_GROUP = 3;

  private final ChordalGraph links;
  private final LinkSkylines kept;
  private final UnpackingTable origins;
  private final List<Cost> costs;
  private final ShortcutView.Writer out;

  /** For each link and direction. */
  private final ScratchInts firstEntry;

  private ShortcutLayout(
      ChordalGraph links,
      LinkSkylines kept,
      UnpackingTable origins,
      List<Cost> costs,
      boolean grouped,
      ScratchMemory memory) {
    this.links = links;
    this.kept = kept;
    this.origins = origins;
    this.costs = costs;
    out = new ShortcutView.Writer(costs.size(), grouped, kept.memory());
    firstEntry = new ScratchInts(memory, 2L * links.count());
  }

  static ShortcutView.Writer of(
      Graph graph,
      EliminationTree tree,
      ChordalGraph links,
      Contraction contraction,
      LinkSkylines kept,
      List<Cost> costs,
      int groups,
      BuildExecutor executor) {
    try (ScratchMemory memory = kept.memory().branch()) {
      UnpackingTable origins =
          new UnpackingTable(graph, tree, links, contraction.core, kept, memory, executor);
      ShortcutLayout layout =
          new ShortcutLayout(links, kept, origins, costs, contraction.coreSize() > 0, memory);
      int[] entryEnds = new int[tree.vertexCount()];
      executor.startStage("layout", entryEnds.length);
      for (int vertex = 0; vertex < entryEnds.length; vertex++) {
        if (contraction.core[vertex]) {
          layout.addCore(vertex, contraction.core, groups);
        } else {
          layout.addLinks(vertex, OUT, 0);
          layout.addLinks(vertex, IN, 0);
        }
        entryEnds[vertex] = layout.out.entryCount();
        executor.advance(1);
      }

      UnpackedRuns.store(graph, tree, entryEnds, layout.out, memory);
      return layout.out;
    }
  }

  private void addCore(int vertex, boolean[] core, int groups) {
    for (int direction : new int[] {OUT, IN}) {
      // Only the search that runs forwards reads contour groups.
      int mostGroups = direction == OUT ? groups : 0;
      addLinks(vertex, direction, mostGroups);
      for (int at = links.below.first[vertex]; at < links.below.first[vertex + 1]; at++) {
        int link = links.below.items[at];
        if (core[links.lower[link]]) {
          addShortcut(links.lower[link], Direction.opposite(direction), link, mostGroups);
        }
      }
    }
  }

  private void addLinks(int vertex, int direction, int groups) {
    out.startList();
    for (int link = links.first[vertex]; link < links.first[vertex + 1]; link++) {
      addShortcut(links.upper[link], direction, link, groups);
    }
  }

  /** Grouping reorders entries. That is safe because no entry is made of core entries. */
  private void addShortcut(int other, int direction, int link, int mostGroups) {
    long[] set = kept.get(direction, link);
    int count = set.length / costs.size();
    if (count == 0) {
      return;
    }
    out.startShortcut(other);
    firstEntry.set(2L * link + direction, out.entryCount());
    long[] origin = origins.of(direction, link);
    int groups = Math.min(mostGroups, count / SMALLEST_GROUP);
    if (groups == 0) {
      for (int entry = 0; entry < count; entry++) {
        addEntry(direction, link, set, origin, entry);
      }
      return;
    }
    int[] group = ContourGroups.group(set, costs.size(), groups);
    Buckets members = Buckets.of(groups, count, entry -> group[entry]);
    for (int g = 0; g < groups; g++) {
      for (int at = members.first[g]; at < members.first[g + 1]; at++) {
        addEntry(direction, link, set, origin, members.items[at]);
      }
      if (members.first[g + 1] > members.first[g]) {
        out.endGroup(members.first[g + 1] - members.first[g]);
      }
    }
  }

  private void addEntry(int direction, int link, long[] set, long[] origin, int entry) {
    int at = entry * costs.size();
    for (int cost = 0; cost < costs.size(); cost++) {
      StorageLimit.require(set[at + cost]);
    }

    int row = UnpackingTable.INTS * entry;
    if (origin[row] == UnpackingTable.ARC) {
      out.addEntry(set, at, ~origins.findArc(direction, link, set, at), ShortcutView.NO_STEP);
    } else {
      int atLower = step(Direction.opposite(direction), origin[row], origin[row + 1]);
      int atUpper = step(direction, origin[row + 2], origin[row + 3]);
      out.addEntry(
          set, at, direction == OUT ? atLower : atUpper, direction == OUT ? atUpper : atLower);
    }
  }

  /** An entry that is an arc is named by its slot, which saves a read when a path is unpacked. */
  private int step(int direction, long link, long entry) {
    int number = firstEntry.get(2 * link + direction) + (int) entry;
    return out.isArc(number) ? out.firstStep(number) : number;
  }
}
