package skyroute.engine.build;

import java.util.Arrays;
import skyroute.engine.front.Sieve;
import skyroute.engine.front.Skylines;
import skyroute.engine.query.Effort;

/**
 * Top-down, drops the shortcut entries that a route through higher vertices beats. With no core and
 * few costs this is exact. In the core it looks one core vertex aside.
 */
final class Pruning {
  /**
   * With more costs than this, few detours beat anything and their skyline is huge. Only small ones
   * that beat an entry are then tried, and none is kept.
   */
  private static final int FEW_COSTS = 3;

  private static final int SMALL_DETOUR_SUMS = 64;

  /** The entries that remain. */
  final LinkSets kept;

  /** Real routes between each link's ends: where pruning is exact, their whole skyline. */
  final LinkSets best;

  private final Links links;
  private final boolean[] core;
  private final LinkSets shortcuts;
  private final int width;

  Pruning(Tree tree, Links links, Contraction contraction, int width, Crew crew) {
    this.links = links;
    this.width = width;
    core = contraction.core;
    shortcuts = contraction.sets;
    kept = shortcuts.copy();
    best = shortcuts.copy();
    int n = tree.vertexCount();
    crew.startStage("pruning", n + (long) contraction.coreSize());
    crew.forEach(
        n,
        () -> {
          Sieve sieve = Sieve.of(width, Effort.unlimited());
          return vertex -> {
            if (core[vertex]) {
              pruneCore(vertex, sieve);
              crew.advance(1);
            }
          };
        });
    crew.topDown(
        tree,
        () -> {
          Sieve sieve = Sieve.of(width, Effort.unlimited());
          return vertex -> pruneContracted(vertex, sieve);
        });
  }

  private void pruneCore(int vertex, Sieve sieve) {
    int first = links.first[vertex];
    int end = links.dense[vertex] ? first : links.first[vertex + 1];
    for (int direction = 0; direction < kept.directions(); direction++) {
      for (int link = first; link < end; link++) {
        long[] own = shortcuts.get(direction, link);
        if (own.length == 0) {
          continue;
        }
        sieve.add(own, 0, own.length);
        for (int aside = first; aside < end; aside++) {
          addDetour(
              sieve,
              shortcuts,
              link,
              links.upper[aside],
              direction,
              shortcuts.get(direction, aside));
        }
        for (int at = links.below.first[vertex]; at < links.below.first[vertex + 1]; at++) {
          int aside = links.below.items[at];
          if (core[links.lower[aside]]) {
            addDetour(
                sieve,
                shortcuts,
                link,
                links.lower[aside],
                direction,
                shortcuts.get(direction ^ 1, aside));
          }
        }
        sieve.finish();
        kept.set(direction, link, survivors(own, sieve));
        best.set(direction, link, kept.get(direction, link));
      }
    }
  }

  /** A route to an ancestor starts with a shortcut, and goes on by a link that is already done. */
  private void pruneContracted(int vertex, Sieve sieve) {
    int first = links.first[vertex];
    int end = links.first[vertex + 1];
    if (core[vertex] || end - first < 2) {
      return;
    }
    for (int direction = 0; direction < kept.directions(); direction++) {
      for (int link = first; link < end; link++) {
        long[] own = shortcuts.get(direction, link);
        sieve.add(own, 0, own.length);
        for (int aside = first; aside < end; aside++) {
          addDetour(sieve, best, link, links.upper[aside], direction, kept.get(direction, aside));
        }
        sieve.finish();
        long[] survivors = survivors(own, sieve);
        kept.set(direction, link, survivors);
        boolean keepsDetours = width <= FEW_COSTS && survivors.length != sieve.end();
        best.set(direction, link, keepsDetours ? sieve.copyOfResult() : survivors);
      }
    }
  }

  private void addDetour(
      Sieve sieve, LinkSets onward, int link, int via, int direction, long[] toVia) {
    if (toVia.length > 0 && via != links.upper[link]) {
      long[] rest = onward.between(via, links.upper[link], direction);
      if (width <= FEW_COSTS || isSmallThreat(toVia, rest, shortcuts.get(direction, link))) {
        sieve.add(toVia, rest);
      }
    }
  }

  private boolean isSmallThreat(long[] a, long[] b, long[] own) {
    if (b.length == 0 || (long) (a.length / width) * (b.length / width) > SMALL_DETOUR_SUMS) {
      return false;
    }
    for (int at = 0; at < own.length; at += width) {
      if (Skylines.sumCovers(a, a.length, b, b.length, own, at, width, true)) {
        return true;
      }
    }
    return false;
  }

  /** The entries of a set that are also in the sieve's result. */
  private long[] survivors(long[] set, Sieve sieve) {
    long[] skyline = sieve.result();
    long[] survivors = new long[set.length];
    int end = 0;
    for (int i = 0, j = 0; i < set.length && j < sieve.end(); ) {
      int order = Arrays.compare(set, i, i + width, skyline, j, j + width);
      if (order == 0) {
        System.arraycopy(set, i, survivors, end, width);
        end += width;
      }
      i += order <= 0 ? width : 0;
      j += order >= 0 ? width : 0;
    }
    return end == set.length ? set : end == 0 ? Skylines.EMPTY : Arrays.copyOf(survivors, end);
  }
}
