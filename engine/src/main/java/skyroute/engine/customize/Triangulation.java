package skyroute.engine.customize;

import java.util.Arrays;
import org.agrona.collections.IntArrayList;
import org.jspecify.annotations.Nullable;
import skyroute.engine.collection.Buckets;
import skyroute.format.Graph;

/**
 * The links of the graph's arcs, and those that eliminating its vertices in rank order adds. A link
 * joins a vertex to an ancestor, and the upper ends of a vertex's links are linked to each other.
 * It is immutable.
 */
public final class Triangulation {
  static final Triangulation EMPTY = new Triangulation(new int[1], new int[0]);

  /** The links of rank v are from {@code first[v]} to {@code first[v+1]}, by upper end. */
  final int[] first;

  final int[] upper;

  /** For each vertex, the links of which it is the upper end, and beside each its lower end. */
  final Buckets below;

  final int[] lowerEnds;

  private final int[] parents;

  private Triangulation(int[] first, int[] upper) {
    this.first = first;
    this.upper = upper;
    below = Buckets.of(vertexCount(), upper.length, link -> upper[link]);
    lowerEnds = new int[upper.length];
    parents = new int[vertexCount()];
    Arrays.setAll(parents, v -> first[v] < first[v + 1] ? upper[first[v]] : -1);
    int[] next = below.first.clone();
    for (int vertex = 0; vertex < vertexCount(); vertex++) {
      for (int link = first[vertex]; link < first[vertex + 1]; link++) {
        lowerEnds[next[upper[link]]++] = vertex;
      }
    }
  }

  /** Null if it would have more links, or more triangles, than these. */
  static @Nullable Triangulation of(Graph graph, long mostLinks, long mostTriangles) {
    int n = graph.vertexCount();
    int[] first = new int[n + 1];
    IntArrayList uppers = new IntArrayList();
    int[] lastChild = new int[n];
    int[] sibling = new int[n];
    Arrays.fill(lastChild, -1);
    UpperEnds ends = new UpperEnds(n);
    long triangles = 0;
    for (int vertex = 0; vertex < n; vertex++) {
      ends.start(vertex, graph);
      for (int child = lastChild[vertex]; child >= 0; child = sibling[child]) {
        for (int link = first[child]; link < first[child + 1]; link++) {
          ends.add(uppers.getInt(link));
        }
      }
      Arrays.sort(ends.found, 0, ends.count);
      for (int i = 0; i < ends.count; i++) {
        uppers.addInt(ends.found[i]);
      }
      first[vertex + 1] = uppers.size();
      triangles += (long) ends.count * (ends.count - 1) / 2;
      if (uppers.size() > mostLinks || triangles > mostTriangles) {
        return null;
      }
      if (ends.count > 0) {
        sibling[vertex] = lastChild[ends.found[0]];
        lastChild[ends.found[0]] = vertex;
      }
    }
    return new Triangulation(first, uppers.toIntArray());
  }

  /** Collects the higher vertices that one vertex is linked to, each once. */
  private static final class UpperEnds {
    final int[] found;
    int count;
    private final int[] seenBy;
    private int vertex;

    UpperEnds(int vertexCount) {
      found = new int[vertexCount];
      seenBy = new int[vertexCount];
    }

    /** Starts with its neighbours in the graph. */
    void start(int vertex, Graph graph) {
      this.vertex = vertex;
      count = 0;
      for (int slot = graph.firstOut(vertex); slot < graph.firstOut(vertex + 1); slot++) {
        add(graph.head(slot));
      }
      for (int in = graph.firstIn(vertex); in < graph.firstIn(vertex + 1); in++) {
        add(graph.tail(graph.inSlot(in)));
      }
    }

    void add(int other) {
      if (other > vertex && seenBy[other] != vertex + 1) {
        seenBy[other] = vertex + 1;
        found[count++] = other;
      }
    }
  }

  int vertexCount() {
    return first.length - 1;
  }

  /** The lowest vertex that it is linked to, or -1. The others are that one's ancestors. */
  int parent(int vertex) {
    return parents[vertex];
  }
}
