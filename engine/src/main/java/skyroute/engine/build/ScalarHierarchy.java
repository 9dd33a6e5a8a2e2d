package skyroute.engine.build;

import static skyroute.engine.query.Problem.UNBOUNDED;
import static skyroute.format.Direction.IN;
import static skyroute.format.Direction.OUT;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import skyroute.engine.Cost;
import skyroute.engine.pareto.Vectors;
import skyroute.format.BoundsView;
import skyroute.format.ScratchMemory;

/** One cost's shortcuts over the whole tree, core included: the source of exact lower bounds. */
final class ScalarHierarchy {
  /** The totals of all the costs that are in progress take at most the heap divided by this. */
  private static final int SHARE_OF_HEAP = 5;

  private final ChordalGraph links;
  private final int vertexCount;
  private boolean directed;

  /**
   * For each direction and link, the least total: at first through lower vertices, and then, unless
   * both ends are dense, by any route. Equal directions are one array.
   */
  private final long[][] totals = new long[2][];

  /** For each direction, the links whose total fell at the second stage: they are not needed. */
  private final BitSet[] beaten = new BitSet[2];

  /**
   * What the hierarchies give.
   *
   * @param tables those of {@link BoundsView}, for each cost and direction
   * @param shortcuts with one cost and no dense vertex the hierarchy is all the shortcuts; else
   *     null
   */
  record Result(List<BoundsView.Table> tables, @Nullable PrunedShortcuts shortcuts) {}

  private ScalarHierarchy(ChordalGraph links) {
    this.links = links;
    vertexCount = links.dense.length;
  }

  /**
   * Null if the dense vertices take more than some steps for one of the costs.
   *
   * @param memory where the tables go
   */
  static @Nullable Result of(
      ChordalGraph links,
      LinkSkylines arcs,
      List<Cost> costs,
      long mostSteps,
      ScratchMemory memory,
      BuildExecutor executor) {
    BoundsView.Table[] tables = new BoundsView.Table[2 * costs.size()];
    AtomicReference<@Nullable PrunedShortcuts> shortcuts = new AtomicReference<>();
    AtomicBoolean gaveUp = new AtomicBoolean();
    executor.startStage("bounds", costs.size());
    // Totals are the largest arrays of a build, so only as many are made at once as the heap has
    // room for.
    long totalsBytes = (long) Long.BYTES * arcs.directions() * Math.max(1, links.count());
    executor.forEach(
        costs.size(),
        Runtime.getRuntime().maxMemory() / SHARE_OF_HEAP / totalsBytes,
        () ->
            cost -> {
              if (gaveUp.get()) {
                return;
              }
              ScalarHierarchy hierarchy = new ScalarHierarchy(links);
              hierarchy.weigh(arcs, cost, costs.size());
              PrunedHubLabels dense = new PrunedHubLabels(links, hierarchy.totals);
              if (!dense.compute(mostSteps)) {
                gaveUp.set(true);
                return;
              }
              BoundsView.Table out = hierarchy.table(OUT, dense, memory);
              tables[2 * cost + OUT] = out;
              boolean same = !hierarchy.directed && !links.hasDenseVertices();
              tables[2 * cost + IN] = same ? out : hierarchy.table(IN, dense, memory);
              if (costs.size() == 1 && !links.hasDenseVertices()) {
                shortcuts.set(hierarchy.shortcuts(arcs));
              }
              executor.advance(1);
            });
    return gaveUp.get() ? null : new Result(List.of(tables), shortcuts.get());
  }

  private PrunedShortcuts shortcuts(LinkSkylines arcs) {
    LinkSkylines kept = arcs.blank();
    LinkSkylines best = arcs.blank();
    long[] set = new long[1];
    for (int direction = 0; direction < arcs.directions(); direction++) {
      for (int link = 0; link < links.count(); link++) {
        set[0] = totals[direction][link];
        if (set[0] < UNBOUNDED) {
          best.set(direction, link, set);
          if (!beaten[direction].get(link)) {
            kept.share(direction, link, best);
          }
        }
      }
    }
    return new PrunedShortcuts(kept, best);
  }

  private void weigh(LinkSkylines arcs, int position, int costCount) {
    long[] corner = new long[costCount];
    for (int direction = 0; direction < arcs.directions(); direction++) {
      beaten[direction] = new BitSet(links.count());
      totals[direction] = new long[links.count()];
      Arrays.fill(totals[direction], UNBOUNDED);
      for (int link = 0; link < links.count(); link++) {
        long[] set = arcs.get(direction, link);
        if (set.length > 0) {
          Vectors.corner(set, 0, set.length, corner);
          totals[direction][link] = corner[position];
        }
      }
    }
    directed = arcs.directions() == 2;
    if (!directed) {
      totals[IN] = totals[OUT];
      beaten[IN] = beaten[OUT];
    }
    for (int vertex = 0; vertex < vertexCount; vertex++) {
      triangles(vertex, true);
    }

    for (int vertex = vertexCount - 1; vertex >= 0; vertex--) {
      triangles(vertex, false);
    }
  }

  /** Visits each pair of a vertex's links, with the link across between their upper ends. */
  private void triangles(int vertex, boolean upwards) {
    long[] out = totals[OUT];
    long[] in = totals[IN];
    int end = links.dense[vertex] ? 0 : links.first[vertex + 1];
    for (int low = links.first[vertex]; low < end; low++) {
      int middle = links.upper[low];
      int across = links.first[middle];
      for (int high = low + 1; high < end; high++) {
        if (links.dense[middle]) {
          across = links.find(middle, links.upper[high]);
        }
        while (links.upper[across] != links.upper[high]) {
          across++;
        }
        if (upwards) {
          out[across] = Math.min(out[across], in[low] + out[high]);
          if (directed) {
            in[across] = Math.min(in[across], in[high] + out[low]);
          }
        } else {
          beat(OUT, high, out[low] + out[across]);
          beat(OUT, low, out[high] + in[across]);
          if (directed) {
            beat(IN, high, in[across] + in[low]);
            beat(IN, low, out[across] + in[high]);
          }
        }
      }
    }
  }

  private void beat(int direction, int link, long total) {
    if (total < totals[direction][link]) {
      totals[direction][link] = total;
      beaten[direction].set(link);
    }
  }

  private BoundsView.Table table(int direction, PrunedHubLabels dense, ScratchMemory memory) {
    BoundsView.Table table = new BoundsView.Table(memory);
    for (int vertex = 0; vertex < vertexCount; vertex++) {
      if (links.dense[vertex]) {
        long[] label = dense.of(direction, vertex);
        for (int at = 0; at < label.length; at += 2) {
          addArc(table, (int) label[at], label[at + 1]);
        }
      } else {
        for (int link = links.first[vertex]; link < links.first[vertex + 1]; link++) {
          long total = totals[direction][link];
          if (total < UNBOUNDED && !beaten[direction].get(link)) {
            addArc(table, links.upper[link], total);
          }
        }
      }
      table.endList();
    }
    return table;
  }

  private static void addArc(BoundsView.Table table, int ancestor, long total) {
    StorageLimit.require(total);
    table.addArc(ancestor, total);
  }
}
