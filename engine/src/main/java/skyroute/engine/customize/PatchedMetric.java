package skyroute.engine.customize;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import org.agrona.collections.IntArrayList;
import org.jspecify.annotations.Nullable;
import skyroute.engine.collection.Branchless;
import skyroute.engine.query.QueryBudget;
import skyroute.format.Graph;

/**
 * A shared metric, with private copies of the rows that closing some arcs alters. It belongs to one
 * router.
 *
 * <p>Values only rise. So a link keeps its own unless one of its arcs has closed, or a lower
 * triangle that attained it has risen. Only those links, the <i>suspects</i>, are worked out again.
 */
public final class PatchedMetric {
  private static final int SHARED = Integer.MIN_VALUE;
  private static final int NO_LINK = -1;
  private static final long[] NO_VALUES = {};

  private final Graph graph;
  private final QueryBudget budget;

  /** For a vertex with a private row: what turns the number of one of its links into its copy's. */
  private final int[] shifts;

  /** The vertices that have lost all their arcs, as in an area. Their links have no route. */
  private final BitSet cutOff = new BitSet();

  private final IntArrayList patched = new IntArrayList();

  /** The values of the copies. */
  private long[] patches = NO_VALUES;

  /** For each copy: 1 if it has risen or, in the row in hand, is a suspect. Else 0. */
  private int[] marks = new int[0];

  private int copyCount;

  /**
   * For the vertex in hand: by upper end its link's copy, and by lower vertex the link from that.
   */
  private final int[] linkWith;

  /** The triangles in hand. They are listed with no branch before their values are read. */
  private int[] triangles = new int[0];

  private @Nullable Metric metric;
  private Triangulation links = Triangulation.EMPTY;
  private long[] shared = NO_VALUES;
  private int width;

  /** Takes the graph as each query sees it. */
  public PatchedMetric(Graph graph, QueryBudget budget) {
    this.graph = graph;
    this.budget = budget;
    shifts = budget.fit(new int[0], graph.vertexCount());
    linkWith = budget.fit(new int[0], graph.vertexCount());
    Arrays.fill(shifts, SHARED);
    Arrays.fill(linkWith, NO_LINK);
  }

  /** Lets go of the shared metric. */
  public void clear() {
    while (!patched.isEmpty()) {
      shifts[patched.popInt()] = SHARED;
    }
    copyCount = 0;
    metric = null;
    shared = NO_VALUES;
  }

  /**
   * Takes the metric that the graph would have if some of the network's arcs were open.
   *
   * @return false if a total has become too large
   */
  public boolean patch(Metric base, BitSet closedArcs) {
    if (base.equals(metric)) {
      return true;
    }
    clear();
    links = base.links();
    shared = base.values();
    width = base.sums().count();
    BitSet seeds = new BitSet();
    cutOff.clear();
    for (int arc = closedArcs.nextSetBit(0); arc >= 0; arc = closedArcs.nextSetBit(arc + 1)) {
      int slot = graph.slot(arc);
      seeds.set(Math.min(graph.tail(slot), graph.head(slot)));
      cutOff.set(graph.tail(slot));
    }
    for (int vertex = cutOff.nextSetBit(0); vertex >= 0; vertex = cutOff.nextSetBit(vertex + 1)) {
      cutOff.set(vertex, isCutOff(vertex));
    }
    BitSet waiting = (BitSet) seeds.clone();
    RowWriter row = new RowWriter(base.sums(), graph, linkWith);
    for (int vertex = waiting.nextSetBit(0); vertex >= 0; vertex = waiting.nextSetBit(vertex + 1)) {
      if (!patchRow(vertex, seeds.get(vertex), row)) {
        return false;
      }
      int end = shifts[vertex] == SHARED ? 0 : links.first[vertex + 1];
      for (int link = links.first[vertex]; link < end; link++) {
        waiting.set(links.upper[link]);
      }
    }
    metric = base;
    return true;
  }

  private boolean isCutOff(int vertex) {
    boolean closed = true;
    for (int slot = graph.firstOut(vertex); slot < graph.firstOut(vertex + 1) && closed; slot++) {
      closed = graph.isClosed(slot);
    }
    for (int in = graph.firstIn(vertex); in < graph.firstIn(vertex + 1) && closed; in++) {
      closed = graph.isClosed(graph.inSlot(in));
    }
    return closed;
  }

  private boolean patchRow(int vertex, boolean hasClosedArc, RowWriter row) {
    int first = links.first[vertex];
    int count = links.first[vertex + 1] - first;
    int below = links.below.end(vertex) - links.below.start(vertex);
    // Whatever may throw comes first, so that linkWith is always left empty.
    budget.step((long) below * (count + 1));
    patches = budget.fit(patches, ((long) copyCount + count) * width);
    marks = budget.fit(marks, (long) copyCount + count);
    triangles = budget.fit(triangles, Math.max(below, count) + 1L);
    System.arraycopy(shared, first * width, patches, copyCount * width, count * width);
    for (int i = 0; i < count; i++) {
      marks[copyCount + i] = isSevered(vertex, first + i) ? 1 : 0;
      linkWith[links.upper[first + i]] = copyCount + i;
    }
    if (hasClosedArc) {
      markClosedArcs(vertex);
    }
    if (!cutOff.get(vertex)) {
      markRisenTriangles(vertex);
    }
    boolean rose = redoSuspects(vertex, row);
    for (int link = first; link < first + count; link++) {
      linkWith[links.upper[link]] = NO_LINK;
    }
    if (!rose) {
      return true;
    }
    patched.addInt(vertex);
    shifts[vertex] = copyCount - first;
    copyCount += count;
    return !TwoWay.overflow(patches, (copyCount - count) * width, copyCount * width);
  }

  private boolean isSevered(int vertex, int link) {
    return cutOff.get(vertex) || cutOff.get(links.upper[link]);
  }

  private void markClosedArcs(int vertex) {
    for (int slot = graph.firstOut(vertex); slot < graph.firstOut(vertex + 1); slot++) {
      if (graph.head(slot) > vertex && graph.isClosed(slot)) {
        marks[linkWith[graph.head(slot)]] = 1;
      }
    }
    for (int in = graph.firstIn(vertex); in < graph.firstIn(vertex + 1); in++) {
      int slot = graph.inSlot(in);
      if (graph.tail(slot) > vertex && graph.isClosed(slot)) {
        marks[linkWith[graph.tail(slot)]] = 1;
      }
    }
  }

  /** It also notes the link from each lower vertex. */
  private void markRisenTriangles(int vertex) {
    for (int at = links.below.start(vertex), stop = links.below.end(vertex); at < stop; at++) {
      int lower = links.lowerEnds[at];
      linkWith[lower] = links.below.items[at];
      if (shifts[lower] != SHARED) {
        markRisenTriangles(links.below.items[at], links.first[lower + 1], shifts[lower]);
      }
    }
  }

  private void markRisenTriangles(int toVertex, int end, int shift) {
    int sideRose = marks[toVertex + shift];
    int count = 0;
    for (int toUpper = toVertex + 1; toUpper < end; toUpper++) {
      triangles[count] = toUpper;
      count += (sideRose | marks[toUpper + shift]) & ~marks[linkWith[links.upper[toUpper]]];
    }
    for (int i = 0; i < count; i++) {
      int copy = linkWith[links.upper[triangles[i]]];
      marks[copy] =
          roseFromLeast(copy * width, toVertex * width, triangles[i] * width, shift * width);
    }
  }

  /** 1 if a triangle gave a link one of its values, and has risen in that one. Else 0. */
  private int roseFromLeast(int link, int toVertex, int toUpper, int shift) {
    long bits = 0;
    for (int sum = 0; sum < width; sum++) {
      long before = TwoWay.reverse(shared[toVertex + sum]) + shared[toUpper + sum];
      long after = TwoWay.reverse(patches[toVertex + shift + sum]) + patches[toUpper + shift + sum];
      bits |= TwoWay.agree(before, patches[link + sum], before ^ after);
    }
    return Long.signum(bits) & 1;
  }

  /** Leaves marked those that have risen, and says whether any has. */
  private boolean redoSuspects(int vertex, RowWriter row) {
    int shift = copyCount - links.first[vertex];
    boolean rose = false;
    for (int link = links.first[vertex]; link < links.first[vertex + 1]; link++) {
      if (marks[link + shift] != 0) {
        int at = (link + shift) * width;
        Arrays.fill(patches, at, at + width, TwoWay.NONE);
        if (!isSevered(vertex, link)) {
          addTriangles(vertex, links.upper[link], at, row);
        }
        rose = true;
      }
    }
    for (int at = links.below.start(vertex), stop = links.below.end(vertex); at < stop; at++) {
      linkWith[links.lowerEnds[at]] = NO_LINK;
    }
    if (!rose) {
      return false;
    }
    row.addArcs(vertex, patches);
    rose = false;
    for (int link = links.first[vertex]; link < links.first[vertex + 1]; link++) {
      int at = (link + shift) * width;
      if (marks[link + shift] != 0
          && Arrays.equals(patches, at, at + width, shared, link * width, (link + 1) * width)) {
        marks[link + shift] = 0;
      }
      rose |= marks[link + shift] != 0;
    }
    return rose;
  }

  /** It lists them as positions among the links beneath the upper end. */
  private void addTriangles(int vertex, int upper, int at, RowWriter row) {
    if (links.below.start(vertex) == links.below.end(vertex)) {
      return;
    }
    int[] lowerEnds = links.lowerEnds;
    int lowest = lowerEnds[links.below.start(vertex)];
    int count = 0;
    int position =
        Arrays.binarySearch(lowerEnds, links.below.start(upper), links.below.end(upper), vertex);
    for (int start = links.below.start(upper);
        --position >= start && lowerEnds[position] >= lowest; ) {
      triangles[count] = position;
      count += Branchless.oneUnlessNegative(linkWith[lowerEnds[position]]);
    }

    for (int i = 0; i < count; i++) {
      int lower = lowerEnds[triangles[i]];
      int shift = shift(lower);
      row.addTriangle(
          patches,
          at,
          values(lower),
          linkWith[lower] + shift,
          links.below.items[triangles[i]] + shift);
    }
  }

  /** Whether it has been patched since it was cleared. */
  public boolean isReady() {
    return metric != null;
  }

  public Sums sums() {
    return Objects.requireNonNull(metric).sums();
  }

  Triangulation links() {
    return links;
  }

  /** The array that holds a vertex's row. */
  long[] values(int vertex) {
    return shifts[vertex] == SHARED ? shared : patches;
  }

  /** What turns the number of one of its links into its place among the links of that array. */
  int shift(int vertex) {
    return shifts[vertex] == SHARED ? 0 : shifts[vertex];
  }
}
