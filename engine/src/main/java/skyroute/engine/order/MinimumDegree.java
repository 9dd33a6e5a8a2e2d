package skyroute.engine.order;

import java.util.Arrays;
import java.util.PriorityQueue;
import org.agrona.collections.Int2IntHashMap;

/**
 * Orders a piece that is tiny or has no small separator, always eliminating a vertex of least
 * degree. Neighbours in the separators around the piece count towards the degree.
 */
final class MinimumDegree {
  /** Peeling stops when every vertex has more neighbours than this... */
  static final int MAX_PEELED_DEGREE = 24;

  /** ...unless so few vertices are left that joining them all is affordable. */
  static final int MAX_CLIQUE = 300;

  private final int[] ids;
  private final ShrinkingGraph graph;

  /** Holds (degree, vertex) pairs. A pair is stale when the vertex's degree has changed. */
  private final PriorityQueue<Long> queue = new PriorityQueue<>();

  /** Prepares to order {@code ids}, which are vertices of {@code whole}. */
  MinimumDegree(int[] ids, Piece whole) {
    this.ids = ids;
    Int2IntHashMap local = new Int2IntHashMap(-1);
    int arcs = 0;
    for (int id : ids) {
      local.put(id, local.size());
      arcs += whole.degree(id);
    }
    graph = new ShrinkingGraph(ids.length + Math.min(arcs, whole.size()), 2 * arcs);
    for (int vertex = 0; vertex < ids.length; vertex++) {
      for (int arc = whole.first[ids[vertex]]; arc < whole.first[ids[vertex] + 1]; arc++) {
        int id = whole.neighbours[arc];
        if (!local.containsKey(id)) {
          local.put(id, local.size());
        }
        graph.join(vertex, local.get(id));
      }
    }
  }

  /** Writes the order from {@code start} on, and returns how many at its end are dense. */
  int writeTo(int[] order, int start) {
    for (int vertex = 0; vertex < ids.length; vertex++) {
      queue.add(entry(vertex));
    }
    int done = 0;
    while (done < ids.length) {
      long entry = queue.remove();
      int vertex = (int) entry;
      if (graph.eliminated(vertex) || entry != entry(vertex)) {
        continue;
      }
      if (graph.degree(vertex) > MAX_PEELED_DEGREE && ids.length - done > MAX_CLIQUE) {
        writeRest(order, start + done);
        break;
      }
      order[start + done++] = ids[vertex];
      for (int neighbour : graph.eliminate(vertex)) {
        if (neighbour < ids.length) {
          queue.add(entry(neighbour));
        }
      }
    }
    return ids.length - done;
  }

  private void writeRest(int[] order, int start) {
    long[] rest = new long[ids.length];
    int count = 0;
    for (int vertex = 0; vertex < ids.length; vertex++) {
      if (!graph.eliminated(vertex)) {
        rest[count++] = entry(vertex);
      }
    }
    Arrays.sort(rest, 0, count);
    for (int i = 0; i < count; i++) {
      order[start + i] = ids[(int) rest[i]];
    }
  }

  private long entry(int vertex) {
    return ((long) graph.degree(vertex) << Integer.SIZE) | vertex;
  }
}
