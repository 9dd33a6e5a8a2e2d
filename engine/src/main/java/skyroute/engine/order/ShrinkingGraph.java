package skyroute.engine.order;

import java.util.Arrays;
import org.agrona.collections.LongHashSet;

/** An undirected simple graph in which eliminating a vertex joins its neighbours to each other. */
final class ShrinkingGraph {
  private static final int NONE = -1;

  private final LongHashSet edges;
  private final int[] degree;
  private final boolean[] eliminated;

  // Each vertex's arcs are a linked list. Arcs to eliminated vertices stay in it and are skipped.
  private final int[] lastArc;
  private int[] earlierArc;
  private int[] head;
  private int arcCount;

  ShrinkingGraph(int vertexCount, int expectedArcs) {
    edges = new LongHashSet(expectedArcs);
    degree = new int[vertexCount];
    eliminated = new boolean[vertexCount];
    lastArc = new int[vertexCount];
    Arrays.fill(lastArc, NONE);
    earlierArc = new int[expectedArcs + 2];
    head = new int[expectedArcs + 2];
  }

  /** Adds the edge between two different vertices, unless it is there. */
  void join(int a, int b) {
    if (edges.add(((long) Math.min(a, b) << Integer.SIZE) | Math.max(a, b))) {
      addArc(a, b);
      addArc(b, a);
    }
  }

  private void addArc(int from, int to) {
    if (arcCount == head.length) {
      head = Arrays.copyOf(head, arcCount + arcCount / 2);
      earlierArc = Arrays.copyOf(earlierArc, head.length);
    }
    head[arcCount] = to;
    earlierArc[arcCount] = lastArc[from];
    lastArc[from] = arcCount++;
    degree[from]++;
  }

  int degree(int vertex) {
    return degree[vertex];
  }

  boolean eliminated(int vertex) {
    return eliminated[vertex];
  }

  int[] neighbours(int vertex) {
    int[] neighbours = new int[degree[vertex]];
    int count = 0;
    for (int arc = lastArc[vertex]; arc != NONE; arc = earlierArc[arc]) {
      if (!eliminated[head[arc]]) {
        neighbours[count++] = head[arc];
      }
    }
    return neighbours;
  }

  /** Removes a vertex and returns the neighbours that it had. */
  int[] eliminate(int vertex) {
    int[] neighbours = neighbours(vertex);
    eliminated[vertex] = true;
    for (int i = 0; i < neighbours.length; i++) {
      degree[neighbours[i]]--;
      for (int j = 0; j < i; j++) {
        join(neighbours[i], neighbours[j]);
      }
    }
    return neighbours;
  }
}
