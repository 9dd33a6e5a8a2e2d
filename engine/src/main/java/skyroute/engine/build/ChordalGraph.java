package skyroute.engine.build;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.agrona.collections.IntArrayList;
import skyroute.engine.collection.Buckets;
import skyroute.format.Direction;

/**
 * The chordal supergraph of a customizable contraction hierarchy. Its edges, called links, are the
 * pairs of vertices that can have a shortcut: the graph's own and the fill of eliminating its
 * vertices in rank order. A link joins a lower vertex to one of its ancestors, and its {@link
 * Direction} is seen from the lower. The upper ends of a vertex's links are linked to each other,
 * unless that vertex is dense.
 */
final class ChordalGraph {
  /** A vertex with more links than this would make too much fill, and counts as dense. */
  private static final int MOST_LINKS = 1000;

  /** The links of rank v are from {@code first[v]} to {@code first[v+1]}, by upper end. */
  final int[] first;

  final int[] upper;
  final int[] lower;
  final boolean[] dense;

  /** For each vertex, the links of which it is the upper end. */
  final Buckets below;

  /** Vertices are given to {@code isDense} in the network's numbering. */
  ChordalGraph(Buckets neighbours, EliminationTree tree, IntPredicate isDense) {
    int n = tree.vertexCount();
    int[] rank = Buckets.inverse(tree.vertices);
    first = new int[n + 1];
    dense = new boolean[n];
    Inheritance inheritance = new Inheritance(n);
    IntArrayList uppers = new IntArrayList();
    int[] seenBy = new int[n];
    int[] ends = new int[n];
    for (int v = 0; v < n; v++) {
      int count = 0;
      int vertex = tree.vertices[v];
      for (int at = neighbours.first[vertex]; at < neighbours.first[vertex + 1]; at++) {
        int other = rank[neighbours.items[at]];
        if (other > v) {
          seenBy[other] = v + 1;
          ends[count++] = other;
        }
      }
      for (int share = inheritance.last[v]; share >= 0; share = inheritance.next(share)) {
        for (int link = inheritance.from(share); link < inheritance.end(share); link++) {
          int other = uppers.getInt(link);
          if (seenBy[other] != v + 1) {
            seenBy[other] = v + 1;
            ends[count++] = other;
          }
        }
      }
      Arrays.sort(ends, 0, count);
      for (int i = 0; i < count; i++) {
        uppers.addInt(ends[i]);
      }
      first[v + 1] = uppers.size();
      dense[v] |= count > MOST_LINKS || isDense.test(vertex);
      if (count > 0 && !dense[v]) {
        inheritance.add(ends[0], first[v] + 1, first[v + 1]);
      } else if (dense[v] && tree.parent[v] >= 0) {
        dense[tree.parent[v]] = true;
        inheritance.passOn(v, uppers);
      }
    }
    upper = uppers.toIntArray();
    lower = new int[upper.length];
    for (int v = 0; v < n; v++) {
      Arrays.fill(lower, first[v], first[v + 1], v);
    }
    below = Buckets.of(n, upper.length, link -> upper[link]);
  }

  boolean hasDenseVertices() {
    return IntStream.range(0, dense.length).anyMatch(vertex -> dense[vertex]);
  }

  int count() {
    return upper.length;
  }

  /** The link between a vertex and a higher one, or a negative number. */
  int find(int low, int high) {
    return Arrays.binarySearch(upper, first[low], first[low + 1], high);
  }

  /**
   * As {@link #find}, for a link that is known not to come before another, and is often that one.
   */
  int findFrom(int from, int low, int high) {
    return upper[from] == high ? from : Arrays.binarySearch(upper, from, first[low + 1], high);
  }

  /** For each vertex, the runs of earlier links whose upper ends it must be linked to as well. */
  private static final class Inheritance {
    final int[] last;
    private final IntArrayList shares = new IntArrayList();

    Inheritance(int vertexCount) {
      last = new int[vertexCount];
      Arrays.fill(last, -1);
    }

    void add(int heir, int from, int end) {
      if (from < end) {
        shares.addInt(last[heir]);
        last[heir] = shares.size() - 1;
        shares.addInt(from);
        shares.addInt(end);
      }
    }

    /** A dense vertex makes no fill of its own, so each run goes on whole to its first vertex. */
    void passOn(int heir, IntArrayList uppers) {
      for (int share = last[heir]; share >= 0; share = next(share)) {
        add(uppers.getInt(from(share)), from(share) + 1, end(share));
      }
    }

    int next(int share) {
      return shares.getInt(share);
    }

    int from(int share) {
      return shares.getInt(share + 1);
    }

    int end(int share) {
      return shares.getInt(share + 2);
    }
  }
}
