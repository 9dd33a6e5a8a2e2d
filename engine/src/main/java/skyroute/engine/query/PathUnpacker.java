package skyroute.engine.query;

import static skyroute.engine.collection.Branchless.oneUnlessNegative;

import java.util.Arrays;
import java.util.Objects;
import org.agrona.collections.Int2IntHashMap;
import org.jspecify.annotations.Nullable;
import skyroute.format.Graph;
import skyroute.format.IntView;
import skyroute.format.ShortcutView;

/** Turns a {@link PackedPath} into the arcs of a path that repeats no vertex. */
public final class PathUnpacker {
  private static final int END = -1;
  private static final int ARC_BYTES = 3 * Integer.BYTES;

  private final Graph graph;
  private final @Nullable ShortcutView shortcuts;
  private final boolean freeArcs;
  private final QueryBudget budget;

  /** The cells of a linked list: each has a step, and the cell that comes next on the route. */
  private int[] step = new int[0];

  private int[] next = new int[0];

  /** The queue of cells whose step is a shortcut that has yet to be split. */
  private int[] packed = new int[0];

  private int[] runLengths = new int[0];
  private final IntView run = new IntView();

  /** For each cell, the position of its first arc in the path. */
  private int[] positions = new int[0];

  /** The cells that are runs, from the start on, and those that are arcs, from the end down. */
  private int[] sorted = new int[0];

  /** Where some arcs are free in every cost, even a best route may run through a cycle. */
  public PathUnpacker(
      Graph graph, @Nullable ShortcutView shortcuts, boolean freeArcs, QueryBudget budget) {
    this.graph = graph;
    this.shortcuts = shortcuts;
    this.freeArcs = freeArcs;
    this.budget = budget;
  }

  /** The path of a route. Only an approximate route can have a cycle that costs something. */
  public Walk walk(Ends sources, PackedPath trace, boolean approximate) {
    Walk walk = gather(sources, trace, split(trace));
    return freeArcs || approximate ? withoutCycles(walk) : walk;
  }

  /** Writes what a route costs once its cycles are gone. */
  public void costs(Ends sources, Ends targets, PackedPath trace, long[] costs, int at) {
    int[] arcs = walk(sources, trace, true).arcs();
    for (int cost = 0; cost < graph.costCount(); cost++) {
      costs[at + cost] = sources.cost(trace.source(), cost) + targets.cost(trace.target(), cost);
      for (int arc : arcs) {
        costs[at + cost] += graph.cost(graph.slot(arc), cost);
      }
    }
  }

  /**
   * Splits steps in a linked list until each is an arc or a run, and returns the number of arcs. It
   * goes breadth first: reads of one generation do not depend on each other, so their cache misses
   * overlap, which they would not in a recursion.
   */
  private int split(PackedPath trace) {
    int size = trace.size();
    reserve(size, size);
    int waiting = 0;
    for (int i = 0; i < size; i++) {
      step[i] = trace.step(i);
      next[i] = i + 1 < size ? i + 1 : END;
      packed[waiting] = i;
      waiting += oneUnlessNegative(step[i]);
    }
    long arcs = size;
    for (int done = 0, generationEnd = 0; done < waiting; done++) {
      if (done == generationEnd) {
        generationEnd = waiting;
        prefetchOrigins(done, waiting);
      }
      reserve(size + 1L, waiting + 2L);
      int cell = packed[done];
      long origin = Objects.requireNonNull(shortcuts).origin(step[cell]);
      int first = (int) origin;
      int second = (int) (origin >>> Integer.SIZE);
      int runLength = ShortcutView.runLength(second);
      step[cell] = first;
      if (runLength > 0) {
        runLengths[cell] = runLength;
        arcs += runLength - 1;
        continue;
      }
      packed[waiting] = cell;
      waiting += oneUnlessNegative(first);
      if (second != ShortcutView.NO_STEP) {
        step[size] = second;
        next[size] = next[cell];
        next[cell] = size;
        packed[waiting] = size++;
        waiting += oneUnlessNegative(second);
        arcs++;
      }
    }
    budget.step(arcs);
    budget.check(ARC_BYTES * arcs);
    return Math.toIntExact(arcs);
  }

  private void prefetchOrigins(int from, int end) {
    ShortcutView view = Objects.requireNonNull(shortcuts);
    long read = 0;
    for (int i = from; i < end; i++) {
      read += view.origin(step[packed[i]]);
    }
    budget.keepAlive(read);
  }

  private void reserve(long cells, long waiting) {
    if (cells > step.length || waiting > packed.length) {
      step = budget.fit(step, cells);
      next = budget.fit(next, step.length);
      runLengths = budget.fit(runLengths, step.length);
      positions = budget.fit(positions, step.length);
      sorted = budget.fit(sorted, step.length + 1L);
      packed = budget.fit(packed, waiting);
    }
  }

  /** Reads arcs and runs in loops of their own, whose reads wait for no mispredicted branch. */
  private Walk gather(Ends sources, PackedPath trace, int length) {
    int runEnd = 0;
    int firstArc = sorted.length;
    for (int i = 0, cell = 0; i < length; cell = next[cell]) {
      int isRun = oneUnlessNegative(step[cell]);
      positions[cell] = i;
      sorted[runEnd] = cell;
      sorted[firstArc - 1] = cell;
      runEnd += isRun;
      firstArc -= 1 - isRun;
      i += 1 + isRun * (runLengths[cell] - 1);
    }
    long read = 0;
    for (int i = 0; i < runEnd; i++) {
      read += Objects.requireNonNull(shortcuts).prefetchRun(step[sorted[i]], runLengths[sorted[i]]);
    }
    budget.keepAlive(read);

    int[] vertices = new int[length + 1];
    int[] arcs = new int[length];
    int[] edges = new int[length];
    for (int i = firstArc; i < sorted.length; i++) {
      int slot = ~step[sorted[i]];
      int at = positions[sorted[i]];
      arcs[at] = graph.arc(slot);
      edges[at] = graph.edge(slot);
      vertices[at + 1] = graph.head(slot);
    }
    vertices[0] = graph.vertex(sources.vertex(trace.source()));
    for (int i = firstArc; i < sorted.length; i++) {
      int at = positions[sorted[i]] + 1;
      vertices[at] = graph.vertex(vertices[at]);
    }
    for (int i = 0; i < runEnd; i++) {
      int cell = sorted[i];
      Objects.requireNonNull(shortcuts).run(step[cell], runLengths[cell], run);
      for (int from = 0, at = positions[cell];
          from < run.length();
          from += ShortcutView.RUN_STRIDE) {
        arcs[at] = run.get(from);
        edges[at] = run.get(from + 1);
        vertices[++at] = run.get(from + 2);
      }
    }
    return new Walk(trace.source(), trace.target(), vertices, arcs, edges);
  }

  private static Walk withoutCycles(Walk walk) {
    int[] vertices = walk.vertices();
    int[] arcs = walk.arcs();
    int[] edges = walk.edges();
    Int2IntHashMap arcsBefore = new Int2IntHashMap(2 * vertices.length, 0.6f, END);
    arcsBefore.put(vertices[0], 0);
    int kept = 0;
    for (int i = 0; i < arcs.length; i++) {
      int seen = arcsBefore.get(vertices[i + 1]);
      if (seen == END) {
        arcs[kept] = arcs[i];
        edges[kept] = edges[i];
        vertices[++kept] = vertices[i + 1];
        arcsBefore.put(vertices[kept], kept);
      } else {
        while (kept > seen) {
          arcsBefore.remove(vertices[kept--]);
        }
      }
    }
    return new Walk(
        walk.source(),
        walk.target(),
        Arrays.copyOf(vertices, kept + 1),
        Arrays.copyOf(arcs, kept),
        Arrays.copyOf(edges, kept));
  }
}
