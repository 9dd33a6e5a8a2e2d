package skyroute.engine.build;

import java.util.List;
import org.jspecify.annotations.Nullable;
import skyroute.engine.BuildOptions;
import skyroute.engine.Cost;
import skyroute.engine.SkyrouteException;
import skyroute.format.Graph;
import skyroute.format.ShortcutView;

/**
 * The shortcut stage of a build. It tries to contract everything; failing that, it stops at ever
 * smaller sets until what it has fits the budget.
 */
final class ShortcutStage {
  /** No shortcut, and no set of a label, ever has more entries than this. */
  static final int LARGEST_SET = 100_000;

  /**
   * Complete contraction may take this much work for each link, on top of a little for any graph.
   */
  private static final long STEPS_A_LINK = 1500;

  private static final long STEPS_FOR_ANY_GRAPH = 300_000_000;

  /** Pruning leaves about this share of the entries, or less. */
  private static final int ENTRIES_FOR_ONE_KEPT = 4;

  /**
   * Shortcuts that fit.
   *
   * @param hierarchy null if there is a core
   * @param why what made the core, to follow a colon
   */
  record Result(
      Contraction contraction,
      LinkSkylines kept,
      ShortcutView.Writer layout,
      @Nullable SkylineHierarchy hierarchy,
      String why) {}

  private final Graph graph;
  private final EliminationTree tree;
  private final ChordalGraph links;
  private final LinkSkylines arcs;
  private final @Nullable PrunedShortcuts ofOneCost;
  private final List<Cost> costs;
  private final BuildOptions options;
  private final BuildExecutor executor;

  ShortcutStage(
      Graph graph,
      EliminationTree tree,
      ChordalGraph links,
      LinkSkylines arcs,
      @Nullable PrunedShortcuts ofOneCost,
      List<Cost> costs,
      BuildOptions options,
      BuildExecutor executor) {
    this.graph = graph;
    this.tree = tree;
    this.links = links;
    this.arcs = arcs;
    this.ofOneCost = ofOneCost;
    this.costs = costs;
    this.options = options;
    this.executor = executor;
  }

  /** Contracts everything, whatever the size, or refuses. */
  Result complete() {
    Result result =
        links.hasDenseVertices()
            ? null
            : attempt(plan(Integer.MAX_VALUE, 0, LARGEST_SET, Long.MAX_VALUE, Long.MAX_VALUE), "");
    if (result == null) {
      String cause =
          links.hasDenseVertices()
              ? "the graph has no small separators"
              : "a shortcut has more than " + LARGEST_SET + " routes";
      throw SkyrouteException.invalid(
          "not every vertex can be labelled: " + cause + "; use --labels auto");
    }
    return result;
  }

  /** The deepest shortcuts that fit a budget; null if none do. */
  @Nullable Result within(long budget) {
    int n = tree.vertexCount();
    // Cells end up between half the largest size and the largest.
    int largestCell = options.cells() == 0 ? n : (int) Math.min(n, 1.4 * n / options.cells());
    long steps = STEPS_FOR_ANY_GRAPH + STEPS_A_LINK * links.count() * arcs.directions();
    String why = "the graph has no small separators";
    if (!links.hasDenseVertices()) {
      Contraction.Plan plan = plan(largestCell, 0, largestCompleteSet(), budget, steps);
      Result result = attempt(plan, "about " + options.cells() + " cells were asked for");
      if (fitsOrIsDiscarded(result, budget)) {
        return result;
      }
      why = "above it, skylines grow too large";
    }
    for (int largestSet = firstCoreSet(); largestSet > 0; largestSet /= 4) {
      Result result = attempt(plan(largestCell, largestSet, LARGEST_SET, budget, 4 * steps), why);
      if (fitsOrIsDiscarded(result, budget)) {
        return result;
      }
    }
    return null;
  }

  private static boolean fitsOrIsDiscarded(@Nullable Result result, long budget) {
    if (result != null && result.layout().bytes() > budget) {
      result.layout().discard();
      return false;
    }
    return result != null;
  }

  /**
   * Unless asked for all labels, a build gives up on complete contraction at a larger set. Sets
   * grow with the length of routes, and so with the graph. With each cost past the third, fewer
   * sums dominate each other, and a search beats labels sooner.
   */
  private int largestCompleteSet() {
    int fewCosts = Math.min(LARGEST_SET, Math.max(4096, tree.vertexCount() / 100));
    return Math.max(32, fewCosts >> (2 * Math.max(0, costs.size() - 3)));
  }

  /** Searches are quickest when contraction stops at about this many entries on one shortcut. */
  private int firstCoreSet() {
    return costs.size() <= 3 ? 64 : 16;
  }

  private Contraction.Plan plan(
      int largestCell, int largestSet, int giveUpSet, long budget, long steps) {
    long entryBytes = Integer.BYTES * (costs.size() + 2L) * (3 - arcs.directions());
    return new Contraction.Plan(
        largestCell, largestSet, giveUpSet, budget / entryBytes * ENTRIES_FOR_ONE_KEPT, steps);
  }

  private @Nullable Result attempt(Contraction.Plan plan, String why) {
    if (ofOneCost != null && plan.largestSet() == 0 && plan.largestCell() >= tree.vertexCount()) {
      return layOut(Contraction.complete(tree, links, ofOneCost.kept(), plan), ofOneCost, why);
    }
    int costCount = costs.size();
    Contraction contraction = Contraction.attempt(tree, links, arcs, costCount, plan, executor);
    if (contraction == null) {
      return null;
    }
    return layOut(
        contraction,
        new ShortcutPruning(tree, links, contraction, costCount, executor).result(),
        why);
  }

  private Result layOut(Contraction contraction, PrunedShortcuts pruned, String why) {
    return new Result(
        contraction,
        pruned.kept(),
        ShortcutLayout.of(
            graph,
            tree,
            links,
            contraction,
            pruned.kept(),
            costs,
            options.contourGroups(),
            executor),
        contraction.coreSize() == 0 ? SkylineHierarchy.of(tree, links, pruned, costs.size()) : null,
        why);
  }
}
