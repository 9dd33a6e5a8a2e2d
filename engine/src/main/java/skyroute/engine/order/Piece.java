package skyroute.engine.order;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** An undirected graph in compressed rows, numbered from 0, that stands for part of the input. */
final class Piece {
  /** Each vertex's number in the input. */
  final int[] ids;

  final int[] first;
  final int[] neighbours;

  Piece(int[] ids, int[] first, int[] neighbours) {
    this.ids = ids;
    this.first = first;
    this.neighbours = neighbours;
  }

  int size() {
    return ids.length;
  }

  int degree(int vertex) {
    return first[vertex + 1] - first[vertex];
  }

  /**
   * The connected pieces that are left without the given vertices. Each is numbered breadth first,
   * which keeps neighbours close in memory.
   */
  List<Piece> without(int[] removed) {
    int unseen = -1;
    int gone = -2;
    int[] renumbered = new int[size()];
    Arrays.fill(renumbered, unseen);
    for (int vertex : removed) {
      renumbered[vertex] = gone;
    }
    int[] queue = new int[size()];
    int[] rows = new int[size() + 1];
    int[] heads = new int[neighbours.length];
    List<Piece> parts = new ArrayList<>();
    for (int root = 0; root < size(); root++) {
      if (renumbered[root] != unseen) {
        continue;
      }
      renumbered[root] = 0;
      queue[0] = root;
      int count = 1;
      int arcs = 0;
      for (int next = 0; next < count; next++) {
        int vertex = queue[next];
        for (int arc = first[vertex]; arc < first[vertex + 1]; arc++) {
          int head = neighbours[arc];
          if (renumbered[head] == unseen) {
            renumbered[head] = count;
            queue[count++] = head;
          }
          if (renumbered[head] != gone) {
            heads[arcs++] = renumbered[head];
          }
        }
        rows[next + 1] = arcs;
      }
      int[] partIds = new int[count];
      Arrays.setAll(partIds, i -> ids[queue[i]]);
      parts.add(new Piece(partIds, Arrays.copyOf(rows, count + 1), Arrays.copyOf(heads, arcs)));
    }
    return parts;
  }

  /** The number of edges from the source to each vertex of a connected piece. */
  int[] hopsFrom(int source) {
    int[] hops = new int[size()];
    Arrays.fill(hops, -1);
    int[] queue = new int[size()];
    queue[0] = source;
    hops[source] = 0;
    for (int next = 0, count = 1; next < count; next++) {
      int vertex = queue[next];
      for (int arc = first[vertex]; arc < first[vertex + 1]; arc++) {
        int head = neighbours[arc];
        if (hops[head] < 0) {
          hops[head] = hops[vertex] + 1;
          queue[count++] = head;
        }
      }
    }
    return hops;
  }
}
