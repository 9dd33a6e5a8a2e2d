package skyroute.engine.query;

import java.util.Arrays;
import java.util.Objects;
import org.agrona.collections.Int2IntHashMap;
import org.jspecify.annotations.Nullable;
import skyroute.engine.place.Walk;
import skyroute.format.GraphView;
import skyroute.format.IntView;
import skyroute.format.ShortcutView;

/** Turns a {@link Trace} into the arcs of a path that repeats no vertex. */
public final class Unpacker {
  private static final int END = -1;
  private static final int ARC_BYTES = 3 * Integer.BYTES;

  private final GraphView graph;
  private final @Nullable ShortcutView shortcuts;
  private final boolean freeArcs;
  private final Effort effort;
  private int[] step = new int[0];
  private int[] next = new int[0];
  private int[] packed = new int[0];
  private int[] runLengths = new int[0];
  private final IntView run = new IntView();

  /** Where some arcs are free in every cost, even a best route may run through a cycle. */
  public Unpacker(
      GraphView graph, @Nullable ShortcutView shortcuts, boolean freeArcs, Effort effort) {
    this.graph = graph;
    this.shortcuts = shortcuts;
    this.freeArcs = freeArcs;
    this.effort = effort;
  }

  /** The path of a route. Only one that is not on the skyline can have a cycle that costs. */
  public Walk walk(Problem problem, Trace trace) {
    Walk walk = gather(problem, trace, split(trace));
    return freeArcs || problem.epsilon() > 0 ? withoutCycles(walk) : walk;
  }

  /** Writes what a route costs once its cycles are gone. */
  public void costs(Problem problem, Trace trace, long[] costs) {
    int[] arcs = walk(problem, trace).arcs();
    for (int cost = 0; cost < costs.length; cost++) {
      costs[cost] =
          problem.sources().cost(trace.source(), cost)
              + problem.targets().cost(trace.target(), cost);
      for (int arc : arcs) {
        costs[cost] += graph.cost(graph.slot(arc), cost);
      }
    }
  }

  /**
   * Splits steps in a linked list until each is an arc or a run, and returns the number of arcs. It
   * goes breadth first: reads of one generation do not depend on each other, so their cache misses
   * overlap, which they would not in a recursion.
   */
  private int split(Trace trace) {
    int size = trace.size();
    reserve(size, size);
    int waiting = 0;
    for (int i = 0; i < size; i++) {
      step[i] = trace.step(i);
      next[i] = i + 1 < size ? i + 1 : END;
      packed[waiting] = i;
      waiting += step[i] >= 0 ? 1 : 0;
    }
    long arcs = size;
    for (int done = 0; done < waiting; done++) {
      reserve(size + 1L, waiting + 2L);
      int link = packed[done];
      long origin = Objects.requireNonNull(shortcuts).origin(step[link]);
      int first = (int) origin;
      int second = (int) (origin >>> Integer.SIZE);
      int runLength = ShortcutView.runLength(second);
      step[link] = first;
      if (runLength > 0) {
        runLengths[link] = runLength;
        arcs += runLength - 1;
        continue;
      }
      packed[waiting] = link;
      waiting += ~first >>> 31;
      if (second != ShortcutView.NO_STEP) {
        step[size] = second;
        next[size] = next[link];
        next[link] = size;
        packed[waiting] = size++;
        waiting += ~second >>> 31;
        arcs++;
      }
    }
    effort.step(arcs);
    effort.check(ARC_BYTES * arcs);
    return Math.toIntExact(arcs);
  }

  private void reserve(long links, long waiting) {
    if (links > step.length || waiting > packed.length) {
      step = effort.fit(step, links);
      next = effort.fit(next, step.length);
      runLengths = effort.fit(runLengths, step.length);
      packed = effort.fit(packed, waiting);
    }
  }

  private Walk gather(Problem problem, Trace trace, int length) {
    int[] vertices = new int[length + 1];
    int[] arcs = new int[length];
    int[] edges = new int[length];
    vertices[0] = graph.vertex(problem.sources().vertex(trace.source()));
    for (int i = 0, link = 0; i < length; link = next[link]) {
      if (step[link] < 0) {
        arcs[i] = graph.arc(~step[link]);
        edges[i] = graph.edge(~step[link]);
        vertices[++i] = graph.vertex(graph.head(~step[link]));
        continue;
      }
      Objects.requireNonNull(shortcuts).run(step[link], runLengths[link], run);
      for (int at = 0; at < run.length(); at += ShortcutView.RUN_STRIDE) {
        arcs[i] = run.get(at);
        edges[i] = run.get(at + 1);
        vertices[++i] = run.get(at + 2);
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
