package skyroute.engine.index;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.agrona.collections.Hashing;
import skyroute.engine.geometry.Earth;
import skyroute.engine.place.Places;
import skyroute.format.EdgeView;
import skyroute.format.GraphView;

/**
 * Finds the segments of a map's edges by their two OSM nodes. It is immutable and thread-safe, for
 * readers of the mapping.
 *
 * <p>An edge's points are numbered from 0 at the first node of its way, and a segment runs from one
 * point that is a node to the next such point. The hash table holds one int for a segment, {@code
 * firstBend(edge) + edge + point}, and reads its nodes from the file.
 */
public final class NodePairs {
  private static final int EMPTY = 0;
  private static final long NO_NODE = 0;

  /** The points {@code first} to {@code last} of an edge, driven along its way or against it. */
  public record Segment(int edge, int first, int last, boolean alongWay) {}

  private final GraphView graph;
  private final Places places;
  private final EdgeView edges;

  /** The user's vertices at each edge's first point and at its last, in turn. */
  private final int[] ends;

  /** Each segment's number plus 1, by linear probing. */
  private final int[] table;

  NodePairs(GraphView graph, Places places, int edgeCount) {
    this.graph = graph;
    this.places = places;
    edges = places.edges();
    ends = new int[2 * edgeCount];
    table = new int[Math.toIntExact(2 * firstSegment(edgeCount) + 1)];
    BitSet done = new BitSet(edgeCount);
    for (int slot = 0; slot < graph.slotCount(); slot++) {
      int edge = graph.edge(slot);
      if (!done.get(edge)) {
        done.set(edge);
        add(edge, slot);
      }
    }
  }

  private void add(int edge, int slot) {
    int reversed = places.runsAlongWay(graph.arc(slot)) ? 0 : 1;
    ends[2 * edge + reversed] = places.original(graph.vertex(graph.tail(slot)));
    ends[2 * edge + 1 - reversed] = places.original(graph.vertex(graph.head(slot)));
    long from = node(edge, 0);
    for (int point = 0; point < lastPoint(edge); ) {
      int next = nextNode(edge, point);
      long to = node(edge, next);
      int at = home(from, to);
      while (table[at] != EMPTY) {
        at = (at + 1) % table.length;
      }
      table[at] = (int) firstSegment(edge) + point + 1;
      from = to;
      point = next;
    }
  }

  /** The segments from one node straight to another: several where ways overlap. */
  public List<Segment> find(long from, long to) {
    List<Segment> found = new ArrayList<>(1);
    for (int at = home(from, to); table[at] != EMPTY; at = (at + 1) % table.length) {
      int edge = edgeOf(table[at] - 1);
      int first = (int) (table[at] - 1 - firstSegment(edge));
      long start = node(edge, first);
      if (start == from || start == to) {
        int last = nextNode(edge, first);
        if (node(edge, last) == (start == from ? to : from)) {
          found.add(new Segment(edge, first, last, start == from));
        }
      }
    }
    return found;
  }

  public int lastPoint(int edge) {
    return edges.bendCount(edge) + 1;
  }

  /** The length of an edge between two of its points. */
  public double metres(int edge, int first, int last) {
    double metres = 0;
    for (int point = first; point < last; point++) {
      metres += Earth.metres(coordinate(edge, point), coordinate(edge, point + 1));
    }
    return metres;
  }

  /** Both directions share it. */
  private int home(long from, long to) {
    return Math.floorMod(Hashing.hash(from) + Hashing.hash(to), table.length);
  }

  private long firstSegment(int edge) {
    return edges.firstBend(edge) + edge;
  }

  private int edgeOf(int segment) {
    int low = 0;
    for (int high = ends.length / 2; high - low > 1; ) {
      int middle = (low + high) >>> 1;
      if (firstSegment(middle) <= segment) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** Points that were added for heights are no nodes, and nor are the bends of an older index. */
  private int nextNode(int edge, int point) {
    int next = point + 1;
    while (next < lastPoint(edge) && node(edge, next) == NO_NODE) {
      next++;
    }
    return next;
  }

  private long node(int edge, int point) {
    int vertex = vertexAt(edge, point);
    return vertex < 0 ? edges.bendNode(edges.firstBend(edge) + point - 1) : places.node(vertex);
  }

  private long coordinate(int edge, int point) {
    int vertex = vertexAt(edge, point);
    return vertex < 0 ? edges.bend(edges.firstBend(edge) + point - 1) : places.point(vertex);
  }

  /** -1 at a bend. */
  private int vertexAt(int edge, int point) {
    return point == 0 ? ends[2 * edge] : point == lastPoint(edge) ? ends[2 * edge + 1] : -1;
  }
}
