package skyroute.engine.query;

import java.util.Objects;
import org.agrona.collections.Int2IntHashMap;
import org.jspecify.annotations.Nullable;
import skyroute.engine.place.Walk;
import skyroute.format.GraphView;
import skyroute.format.ShortcutView;

/** Turns a {@link Trace} into the arcs of a path that repeats no vertex. */
public final class Unpacker {
  private static final int END = -1;

  private final GraphView graph;
  private final @Nullable ShortcutView shortcuts;
  private final boolean freeArcs;
  private final Effort effort;
  private int[] step = new int[0];
  private int[] next = new int[0];
  private int[] packed = new int[0];
  private int[] slots = new int[0];
  private int length;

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
    unpack(trace);
    int start = problem.sources().vertex(trace.source());
    if (freeArcs || problem.epsilon() > 0) {
      dropCycles(start);
    }
    int[] vertices = new int[length + 1];
    int[] arcs = new int[length];
    int[] edges = new int[length];
    vertices[0] = start;
    for (int i = 0; i < length; i++) {
      vertices[i + 1] = graph.head(slots[i]);
      arcs[i] = graph.arc(slots[i]);
      edges[i] = graph.edge(slots[i]);
    }
    for (int i = 0; i <= length; i++) {
      vertices[i] = graph.vertex(vertices[i]);
    }
    return new Walk(trace.source(), trace.target(), vertices, arcs, edges);
  }

  /** Writes what a route costs once its cycles are gone. */
  public void costs(Problem problem, Trace trace, long[] costs) {
    unpack(trace);
    dropCycles(problem.sources().vertex(trace.source()));
    for (int cost = 0; cost < costs.length; cost++) {
      costs[cost] =
          problem.sources().cost(trace.source(), cost)
              + problem.targets().cost(trace.target(), cost);
      for (int i = 0; i < length; i++) {
        costs[cost] += graph.cost(slots[i], cost);
      }
    }
  }

  /**
   * Splits steps in a linked list, breadth first. Reads of one generation do not depend on each
   * other, so their cache misses overlap, which they would not in a recursion.
   */
  private void unpack(Trace trace) {
    int size = trace.size();
    reserve(size, size);
    int waiting = 0;
    for (int i = 0; i < size; i++) {
      step[i] = trace.step(i);
      next[i] = i + 1 < size ? i + 1 : END;
      packed[waiting] = i;
      waiting += step[i] >= 0 ? 1 : 0;
    }
    for (int done = 0; done < waiting; done++) {
      reserve(size + 1L, waiting + 2L);
      int link = packed[done];
      long origin = Objects.requireNonNull(shortcuts).origin(step[link]);
      int first = (int) origin;
      int second = (int) (origin >>> Integer.SIZE);
      step[link] = first;
      packed[waiting] = link;
      waiting += ~first >>> 31;
      if (second != ShortcutView.NO_STEP) {
        step[size] = second;
        next[size] = next[link];
        next[link] = size;
        packed[waiting] = size++;
        waiting += ~second >>> 31;
      }
    }
    effort.step(size);
    slots = effort.fit(slots, size);
    length = size;
    for (int i = 0, link = 0; i < size; i++, link = next[link]) {
      slots[i] = ~step[link];
    }
  }

  private void reserve(long links, long waiting) {
    if (links > step.length || waiting > packed.length) {
      step = effort.fit(step, links);
      next = effort.fit(next, step.length);
      packed = effort.fit(packed, waiting);
    }
  }

  private void dropCycles(int start) {
    Int2IntHashMap arcsBefore = new Int2IntHashMap(2 * length + 2, 0.6f, END);
    arcsBefore.put(start, 0);
    int kept = 0;
    for (int i = 0; i < length; i++) {
      int head = graph.head(slots[i]);
      int seen = arcsBefore.get(head);
      if (seen == END) {
        slots[kept++] = slots[i];
        arcsBefore.put(head, kept);
      } else {
        while (kept > seen) {
          arcsBefore.remove(graph.head(slots[--kept]));
        }
      }
    }
    length = kept;
  }
}
