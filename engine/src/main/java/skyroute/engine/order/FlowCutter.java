package skyroute.engine.order;

import java.util.Arrays;
import java.util.concurrent.atomic.DoubleAccumulator;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.agrona.collections.IntArrayList;
import org.jspecify.annotations.Nullable;
import skyroute.engine.order.MaxFlow.Side;

/**
 * Finds a separator along one axis. The vertices at the axis's ends are the first terminals. The
 * lighter side then keeps taking a vertex from its own cut, which gives ever larger and better
 * balanced minimum cuts. The cheapest of them wins.
 */
final class FlowCutter {
  /** The share of the vertices that starts as terminals at each end. */
  private static final double END_SHARE = 0.1;

  /**
   * Each larger cut costs a search of the whole piece. So a cut is grown only while it is narrow:
   * up to this many vertices, or this share of the piece's square root. Grids have wider ones, and
   * roads seldom.
   */
  private static final int NARROW = 40;

  private static final double NARROW_SHARE = 0.25;

  /** A wide cut is found in one go, between ends of this share. */
  private static final double WIDE_END_SHARE = 0.44;

  /** The ends are estimated from this many vertices. */
  private static final int SAMPLE = 128;

  /** A separator and its {@link #price}. */
  static final class Cut {
    final int[] vertices;
    final double price;

    private Cut(int[] vertices, double price) {
      this.vertices = vertices;
      this.price = price;
    }
  }

  /** The neighbours of one side's settled terminals. */
  private final class Front {
    final Side side;
    final IntArrayList vertices = new IntArrayList();
    final boolean[] listed = new boolean[piece.size()];
    double weight;
    int scanned;

    /** The vertices before this position were found to open a path, at this many paths. */
    int tried;

    int triedAtPaths;

    Front(Side side) {
      this.side = side;
    }
  }

  private final Piece piece;
  private final float[] weights;
  private final int[] places;
  private final MaxFlow flow;
  private final double totalWeight;

  /**
   * @param weights by the piece's own numbering
   * @param places each vertex's position on the axis
   */
  FlowCutter(Piece piece, float[] weights, int[] places) {
    this.piece = piece;
    this.weights = weights;
    this.places = places;
    flow = new MaxFlow(piece, weights);
    double total = 0;
    for (float weight : weights) {
      total += weight;
    }
    totalWeight = total;
  }

  /**
   * Returns the cheapest cut, unless its price passes the bound, which it lowers. The bound only
   * ends the search early, so the cheapest cut of several cutters does not depend on their timing.
   */
  @Nullable Cut cut(DoubleAccumulator bound) {
    double narrow = Math.max(NARROW, NARROW_SHARE * Math.sqrt(piece.size()));
    DoubleSupplier mostPaths = () -> Math.min(narrow, bound.get());
    Cut cut =
        placeTerminals(END_SHARE) && maximize(mostPaths.getAsDouble()) && flow.paths() <= narrow
            ? grow(mostPaths, bound)
            : null;
    if (flow.paths() <= narrow || bound.get() <= narrow) {
      return cut;
    }
    Cut wide = new FlowCutter(piece, weights, places).wideCut(narrow, bound);
    return wide != null && (cut == null || wide.price < cut.price) ? wide : cut;
  }

  private boolean maximize(double bound) {
    flow.addGreedyPaths(places, bound);
    return flow.maximize(flow.low, bound);
  }

  /** The best balanced of the minimum cuts between large ends. */
  private @Nullable Cut wideCut(double narrow, DoubleAccumulator bound) {
    // A cut that is narrow after all would be found or not as the bound happened to stand.
    return placeTerminals(WIDE_END_SHARE) && maximize(bound.get()) && flow.paths() > narrow
        ? grow(null, bound)
        : null;
  }

  /**
   * Grows the sides of a maximum flow. With no limit on the paths, it keeps to those that it has.
   */
  private @Nullable Cut grow(@Nullable DoubleSupplier mostPaths, DoubleAccumulator bound) {
    Front low = new Front(flow.low);
    Front high = new Front(flow.high);
    Side bestSide = flow.low;
    int bestCount = 0;
    double bestPrice = Double.POSITIVE_INFINITY;
    DoubleSupplier limit = mostPaths == null ? bound::get : mostPaths;
    while (flow.paths() <= limit.getAsDouble()) {
      Front front = flow.low.weight <= flow.high.weight ? low : high;
      advance(front);
      int vertex = freeVertex(front);
      double inside = front.side.weight;
      double outside = totalWeight - inside - front.weight;
      double price = price(flow.paths(), inside, outside);
      if (price < bestPrice) {
        bestSide = front.side;
        bestCount = front.side.terminalCount;
        bestPrice = price;
        bound.accumulate(price);
      }
      vertex = vertex >= 0 || mostPaths == null ? vertex : rearmostVertex(front);
      if (inside >= outside
          || vertex < 0
          || !flow.pierce(front.side, vertex, limit.getAsDouble())) {
        break;
      }
    }
    return bestPrice <= bound.get() ? new Cut(around(bestSide, bestCount), bestPrice) : null;
  }

  /**
   * A separator adds its size to the depth of every vertex in the piece. Its price is that size for
   * each pair of vertices that it parts, scaled so that an even split costs just the size. No cut
   * costs less than its size, even by rounding.
   */
  private static double price(int size, double inside, double outside) {
    double all = inside + outside;
    double parted = 4 * inside * outside / (all * all);
    return parted > 0 ? size / Math.min(1, parted) : Double.POSITIVE_INFINITY;
  }

  private boolean placeTerminals(double endShare) {
    int[] sample = new int[Math.min(SAMPLE, places.length)];
    Arrays.setAll(sample, i -> places[(int) ((long) i * places.length / sample.length)]);
    Arrays.sort(sample);
    int rank = (int) (endShare * sample.length);
    int lowEnd = sample[rank];
    int highEnd = sample[sample.length - 1 - rank];
    for (int vertex = 0; vertex < places.length; vertex++) {
      if (places[vertex] <= lowEnd && places[vertex] < highEnd) {
        flow.addTerminal(flow.low, vertex);
      }
    }
    for (int vertex = 0; vertex < places.length; vertex++) {
      if (places[vertex] >= highEnd && flow.admits(flow.high, vertex)) {
        flow.addTerminal(flow.high, vertex);
      }
    }
    flow.closeInnerTerminals(flow.low);
    flow.closeInnerTerminals(flow.high);
    return flow.low.terminalCount > 0 && flow.high.terminalCount > 0;
  }

  /** Settles the side and brings its front up to date. */
  private void advance(Front front) {
    Side side = front.side;
    flow.settle(side);
    for (; front.scanned < side.terminalCount; front.scanned++) {
      int vertex = side.held[front.scanned];
      front.weight -= front.listed[vertex] ? weights[vertex] : 0;
      for (int arc = piece.first[vertex]; arc < piece.first[vertex + 1]; arc++) {
        int head = piece.neighbours[arc];
        if (!flow.isTerminal(side, head) && !front.listed[head]) {
          front.listed[head] = true;
          front.vertices.addInt(head);
          front.weight += weights[head];
        }
      }
    }
  }

  /** A vertex of the cut that the side can take without the cut growing, or else -1. */
  private int freeVertex(Front front) {
    if (front.triedAtPaths != flow.paths()) {
      front.vertices.removeIfInt(vertex -> flow.isTerminal(front.side, vertex));
      front.triedAtPaths = flow.paths();
      front.tried = 0;
    }
    while (front.tried < front.vertices.size()) {
      int vertex = front.vertices.getInt(front.tried++);
      if (!flow.isTerminal(front.side, vertex) && !flow.opensPath(front.side, vertex)) {
        return vertex;
      }
    }
    return -1;
  }

  /** The vertex of the cut that lies nearest to the side's end of the axis and may join it. */
  private int rearmostVertex(Front front) {
    long sign = front.side == flow.low ? 1 : -1;
    int best = -1;
    for (int i = 0; i < front.vertices.size(); i++) {
      int vertex = front.vertices.getInt(i);
      if ((best < 0 || sign * places[vertex] < sign * places[best])
          && flow.admits(front.side, vertex)) {
        best = vertex;
      }
    }
    return best;
  }

  /** The neighbours of the side's first {@code count} terminals. */
  private int[] around(Side side, int count) {
    boolean[] seen = new boolean[piece.size()];
    for (int i = 0; i < count; i++) {
      seen[side.held[i]] = true;
    }
    IntStream.Builder cut = IntStream.builder();
    for (int i = 0; i < count; i++) {
      int vertex = side.held[i];
      for (int arc = piece.first[vertex]; arc < piece.first[vertex + 1]; arc++) {
        int head = piece.neighbours[arc];
        if (!seen[head]) {
          seen[head] = true;
          cut.add(head);
        }
      }
    }
    return cut.build().toArray();
  }
}
