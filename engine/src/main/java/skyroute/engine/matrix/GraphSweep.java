package skyroute.engine.matrix;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import skyroute.engine.pareto.Vectors;
import skyroute.engine.query.Ends;
import skyroute.engine.query.MinHeap;
import skyroute.engine.query.QueryBudget;
import skyroute.format.Graph;

/**
 * The sweep that needs no hierarchy: Dijkstra's search from each source, until it has every target.
 */
final class GraphSweep implements Sweep {
  private static final int UNSEEN = -1;
  private static final int SETTLED = -2;

  private final Graph graph;
  private final QueryBudget budget;
  private final MinHeap heap;
  private final long[] costs;

  /** For each vertex: its best label's position, {@link #UNSEEN} or {@link #SETTLED}. */
  private final int[] best;

  /**
   * A label is the words of a key and then a vertex. It never changes, so the heap stays in order.
   */
  private long[] labels = new long[0];

  private int labelEnd;
  private int words;

  GraphSweep(Graph graph, QueryBudget budget) {
    this.graph = graph;
    this.budget = budget;
    heap =
        new MinHeap(budget, (a, b) -> Arrays.compare(labels, a, a + words, labels, b, b + words));
    costs = new long[graph.costCount()];
    best = budget.fit(new int[0], graph.vertexCount());
  }

  @Override
  public long @Nullable [][][] run(List<Ends> sources, SortedEnds targets, KeyLayout layout) {
    words = layout.words;
    long[][][] found = new long[targets.count][][];
    Arrays.setAll(found, target -> layout.none(sources.size()));
    Map<Integer, List<SortedEnds.End>> endsAt =
        targets.ends.stream().collect(Collectors.groupingBy(SortedEnds.End::vertex));
    BitSet wanted = new BitSet();
    endsAt.keySet().forEach(wanted::set);
    long[][] here = new long[words][sources.size()];
    long[] key = new long[words];
    for (int lane = 0; lane < sources.size(); lane++) {
      boolean fits = seed(sources.get(lane), layout, key);
      for (int left = endsAt.size(); fits && left > 0 && !heap.isEmpty(); ) {
        int label = heap.pop();
        int vertex = (int) labels[label + words];
        if (best[vertex] != label) {
          continue;
        }
        fits = settle(vertex, label, layout, key);
        if (wanted.get(vertex)) {
          left--;
          for (int word = 0; word < words; word++) {
            here[word][lane] = labels[label + word];
          }
          for (SortedEnds.End end : endsAt.getOrDefault(vertex, List.of())) {
            fits &= layout.encode(end.ends(), end.position(), key);
            Lanes.relaxLane(found[end.place()], here, key, lane);
          }
        }
      }
      if (!fits) {
        return null;
      }
    }
    return Stream.of(found).anyMatch(keys -> Lanes.overflow(keys, layout)) ? null : found;
  }

  /** Starts a search; false if a key overflows, as for {@link #settle}. */
  private boolean seed(Ends source, KeyLayout layout, long[] key) {
    Arrays.fill(best, UNSEEN);
    heap.clear();
    labelEnd = 0;
    boolean fits = true;
    for (int end = 0; end < source.size(); end++) {
      fits &= layout.encode(source, end, key);
      offer(source.vertex(end), key);
    }
    return fits;
  }

  private boolean settle(int vertex, int label, KeyLayout layout, long[] key) {
    best[vertex] = SETTLED;
    boolean fits = true;
    for (int word = 0; word < words; word++) {
      fits &= !layout.overflows(word, labels[label + word]);
    }
    int first = graph.firstOut(vertex);
    int end = graph.firstOut(vertex + 1);
    for (int slot = first; slot < end; slot++) {
      if (best[graph.head(slot)] != SETTLED && !graph.isClosed(slot)) {
        for (int cost = 0; cost < costs.length; cost++) {
          costs[cost] = graph.cost(slot, cost);
        }
        fits &= layout.encode(costs, key);
        Vectors.add(key, 0, labels, label, key);
        offer(graph.head(slot), key);
      }
    }
    budget.step(end - first);
    return fits;
  }

  private void offer(int vertex, long[] key) {
    int old = best[vertex];
    if (old == UNSEEN || Arrays.compare(key, 0, words, labels, old, old + words) < 0) {
      labels = budget.fit(labels, labelEnd + words + 1L);
      System.arraycopy(key, 0, labels, labelEnd, words);
      labels[labelEnd + words] = vertex;
      best[vertex] = labelEnd;
      heap.push(key[0], labelEnd);
      labelEnd += words + 1;
    }
  }
}
