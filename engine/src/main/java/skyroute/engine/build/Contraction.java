package skyroute.engine.build;

import static skyroute.format.Direction.IN;
import static skyroute.format.Direction.OUT;

import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntConsumer;
import org.agrona.collections.IntArrayList;
import org.jspecify.annotations.Nullable;
import skyroute.engine.pareto.MinkowskiSums;
import skyroute.engine.pareto.ParetoMerger;
import skyroute.engine.pareto.Vectors;
import skyroute.engine.query.QueryBudget;
import skyroute.format.Direction;

/**
 * Customizes the hierarchy with skylines, bottom-up. A link's set is the skyline of its own arcs
 * and of the concatenations through each contracted vertex beneath it. A vertex that is not
 * contracted joins the core, and so do its ancestors.
 */
final class Contraction {
  /**
   * How far to go.
   *
   * @param largestCell vertices with larger subtrees stay in the core
   * @param largestSet so do those with a larger shortcut, unless their subtree earns it; 0 allows
   *     no core at all
   * @param giveUpSet the attempt fails if any shortcut is larger
   * @param giveUpEntries or if all of them together are
   * @param giveUpSteps or if it takes more work
   */
  record Plan(
      int largestCell, int largestSet, int giveUpSet, long giveUpEntries, long giveUpSteps) {}

  /**
   * Ends an attempt. Whether it is thrown depends on the input alone, not on who meets it first.
   */
  private static final class GiveUp extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  /**
   * A large subtree may have larger shortcuts than the plan says: an entry for so many of its
   * vertices, up to a few times as many. Sets that grow this slowly still save a search many steps.
   */
  private static final int VERTICES_FOR_AN_ENTRY = 6;

  private static final int MOST_SET_GROWTH = 4;

  final LinkSkylines sets;
  final boolean[] core;

  private final EliminationTree tree;
  private final ChordalGraph links;
  private final int costCount;
  private final Plan plan;
  private final boolean[] computed;
  private final AtomicLong entries = new AtomicLong();
  private final AtomicLong steps = new AtomicLong();

  private Contraction(
      EliminationTree tree, ChordalGraph links, LinkSkylines sets, int costCount, Plan plan) {
    this.tree = tree;
    this.links = links;
    this.costCount = costCount;
    this.plan = plan;
    this.sets = sets;
    core = links.dense.clone();
    computed = new boolean[core.length];
  }

  /** Contracts by a plan; null if the plan gives up. */
  static @Nullable Contraction attempt(
      EliminationTree tree,
      ChordalGraph links,
      LinkSkylines arcs,
      int costCount,
      Plan plan,
      BuildExecutor executor) {
    Contraction contraction = new Contraction(tree, links, arcs.copy(), costCount, plan);
    try {
      executor.startSweep("shortcuts", tree);
      executor.bottomUp(tree, () -> contraction.new Worker());
      executor.forEach(tree.vertexCount(), () -> contraction.new Worker()::finishCore);
      return contraction;
    } catch (GiveUp e) {
      return null;
    }
  }

  /** Stands for a complete contraction whose sets were found some other way. */
  static Contraction complete(
      EliminationTree tree, ChordalGraph links, LinkSkylines sets, Plan plan) {
    return new Contraction(tree, links, sets, 1, plan);
  }

  int coreSize() {
    int count = 0;
    for (boolean inCore : core) {
      count += inCore ? 1 : 0;
    }
    return count;
  }

  private final class Worker implements IntConsumer, SelectiveMerge.Pieces {
    private final QueryBudget budget = QueryBudget.unlimited();
    private final ParetoMerger merger = ParetoMerger.of(costCount, budget);
    private final SelectiveMerge merge =
        new SelectiveMerge(merger, costCount, sets.weights(), budget);
    private final LowerTriangles triangles = new LowerTriangles(links, core, sets);
    private final long[] lowerBounds = sets.newBounds();
    private final long[] upperBounds = sets.newBounds();

    // The merge in progress: its direction, and the triangles that have routes in it.
    private int direction;
    private final IntArrayList pieces = new IntArrayList();

    /** The sets that it has read. When this grows, the merger keeps the old array alive. */
    private long[] parts = MinkowskiSums.EMPTY;

    private int partsEnd;

    @Override
    public void accept(int vertex) {
      core[vertex] |= tree.size[vertex] > plan.largestCell;
      if (!core[vertex]) {
        computeLinks(vertex);
        core[vertex] = plan.largestSet > 0 && !paysToContract(vertex);
      }
      if (core[vertex] && tree.parent[vertex] >= 0) {
        core[tree.parent[vertex]] = true;
      }
    }

    /** Core vertices do not depend on each other, so they need no order. */
    void finishCore(int vertex) {
      if (!computed[vertex]) {
        computeLinks(vertex);
      }
    }

    private void computeLinks(int vertex) {
      computed[vertex] = true;
      triangles.list(vertex);
      for (int link = links.first[vertex]; link < links.first[vertex + 1]; link++) {
        for (direction = 0; direction < sets.directions(); direction++) {
          compute(link);
        }
      }
    }

    private void compute(int link) {
      pieces.clear();
      for (int at = triangles.first(link); at != LowerTriangles.NONE; at = triangles.next(at)) {
        if (!sets.isEmpty(Direction.opposite(direction), triangles.toLower(at))
            && !sets.isEmpty(direction, triangles.toUpper(at))) {
          pieces.addInt(at);
        }
      }
      if (pieces.isEmpty()) {
        return;
      }

      long before = budget.steps();
      partsEnd = 0;
      read(direction, link);
      merger.add(parts, 0, partsEnd);
      if (!merge.finish(this, pieces.size(), plan.giveUpSet)
          || entries.addAndGet(merger.end() / costCount) > plan.giveUpEntries
          || steps.addAndGet(budget.steps() - before) > plan.giveUpSteps) {
        throw new GiveUp();
      }
      sets.set(direction, link, merger);
    }

    @Override
    public void bound(int piece, long[] bounds) {
      sets.bound(
          Direction.opposite(direction), triangles.toLower(pieces.getInt(piece)), lowerBounds);
      sets.bound(direction, triangles.toUpper(pieces.getInt(piece)), upperBounds);
      Vectors.add(lowerBounds, 0, upperBounds, 0, bounds);
    }

    @Override
    public void queue(int piece) {
      int from = partsEnd;
      read(Direction.opposite(direction), triangles.toLower(pieces.getInt(piece)));
      int middle = partsEnd;
      read(direction, triangles.toUpper(pieces.getInt(piece)));
      merger.add(parts, from, middle, parts, middle, partsEnd);
    }

    private void read(int setDirection, int link) {
      parts = budget.fit(parts, (long) partsEnd + sets.length(setDirection, link));
      partsEnd = sets.read(setDirection, link, parts, partsEnd);
    }

    /**
     * Contraction joins every way in to every way out. That pays while the sets are small beside
     * the subtree that they stand for. Next to dense vertices few of the sums dominate each other,
     * so there it pays only for very few.
     */
    private boolean paysToContract(int vertex) {
      long in = 0;
      long out = 0;
      int largest = 0;
      boolean nearDense = false;
      for (int link = links.first[vertex]; link < links.first[vertex + 1]; link++) {
        in += sets.length(IN, link) / costCount;
        out += sets.length(OUT, link) / costCount;
        largest = Math.max(largest, Math.max(sets.length(IN, link), sets.length(OUT, link)));
        nearDense |= links.dense[links.upper[link]];
      }
      double allowed = nearDense ? 2.0 + tree.size[vertex] : 24 + 8.0 * tree.size[vertex];
      int largestSet =
          Math.max(
              plan.largestSet,
              Math.min(
                  MOST_SET_GROWTH * plan.largestSet, tree.size[vertex] / VERTICES_FOR_AN_ENTRY));
      return largest / costCount <= largestSet && (double) in * (double) out <= allowed * allowed;
    }
  }
}
