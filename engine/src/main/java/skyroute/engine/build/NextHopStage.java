package skyroute.engine.build;

import java.io.IOException;
import java.util.Arrays;
import java.util.stream.IntStream;
import skyroute.format.Direction;
import skyroute.format.IndexWriter;
import skyroute.format.NextHopView;
import skyroute.format.SectionWriter;

/**
 * Computes and writes the {@link NextHopView next hops}, in the same two passes as the {@link
 * WeightedLabelStage}, but with whole routes in lexicographic order in place of sums.
 *
 * <p>A route is its costs, its number of shortcuts, and then the vertices next to its lower and its
 * upper end. The number breaks the last ties, so that hops never lead round a cycle of free arcs.
 */
final class NextHopStage {
  /** The first cost where there is no route. Two of these can be added. */
  private static final long NO_ROUTE = Long.MAX_VALUE / 2;

  private final EliminationTree tree;
  private final ChordalGraph links;
  private final LinkSkylines shortcuts;
  private final int[] labelled;
  private final BuildExecutor executor;
  private final int costCount;

  // The places in a route. Those before the hops are compared.
  private final int lowerHop;
  private final int upperHop;
  private final int width;

  /** For each direction and labelled vertex, the best route of each link. */
  private final long[][][] linkRoutes;

  NextHopStage(
      EliminationTree tree,
      ChordalGraph links,
      LinkSkylines shortcuts,
      int[] labelled,
      int costCount,
      BuildExecutor executor) {
    this.tree = tree;
    this.links = links;
    this.shortcuts = shortcuts;
    this.labelled = labelled;
    this.costCount = costCount;
    this.executor = executor;
    lowerHop = costCount + 1;
    upperHop = lowerHop + 1;
    width = upperHop + 1;
    long[][] out = new long[tree.vertexCount()][];
    linkRoutes = new long[][][] {out, shortcuts.directions() == 1 ? out : out.clone()};
  }

  void write(IndexWriter writer, boolean[] core) throws IOException {
    executor.startStage("next hops", (1L + shortcuts.directions()) * labelled.length);
    executor.forEach(labelled.length, () -> i -> readLinks(labelled[i]));
    IntStream.of(labelled).filter(vertex -> core[vertex]).forEach(this::contract);
    for (int direction = 0; direction < shortcuts.directions(); direction++) {
      long[][] routes = linkRoutes[direction];
      NextHopView.write(writer, direction, out -> writeLabels(out, routes));
    }
  }

  private void readLinks(int vertex) {
    int first = links.first[vertex];
    for (int direction = 0; direction < shortcuts.directions(); direction++) {
      long[] routes = new long[(links.first[vertex + 1] - first) * width];
      for (int at = 0, link = first; at < routes.length; at += width, link++) {
        long[] set = shortcuts.get(direction, link);
        routes[at] = NO_ROUTE;
        System.arraycopy(set, 0, routes, at, Math.min(set.length, costCount));
        routes[at + costCount] = 1;
        routes[at + lowerHop] = links.upper[link];
        routes[at + upperHop] = vertex;
      }
      linkRoutes[direction][vertex] = routes;
    }
    executor.advance(1);
  }

  private void contract(int vertex) {
    for (int direction = 0; direction < shortcuts.directions(); direction++) {
      long[][] routes = linkRoutes[direction];
      long[] back = linkRoutes[Direction.opposite(direction)][vertex];
      long[] on = routes[vertex];
      CoreTriangles.forEach(
          links,
          vertex,
          (toLow, toHigh, low, across) -> {
            int at = across * width;
            if (lower(routes[low], at, back, toLow * width, on, toHigh * width)) {
              routes[low][at + lowerHop] = back[toLow * width + upperHop];
              routes[low][at + upperHop] = on[toHigh * width + upperHop];
            }
          });
    }
  }

  /** Lowers a route, but for its hops, to the sum of two others. False if that is no better. */
  private boolean lower(long[] best, int at, long[] a, int aAt, long[] b, int bAt) {
    long difference = a[aAt] + b[bAt] - best[at];
    for (int i = 1; i < lowerHop && difference == 0 && best[at] < NO_ROUTE; i++) {
      difference = a[aAt + i] + b[bAt + i] - best[at + i];
    }
    for (int i = 0; i < lowerHop && difference < 0; i++) {
      best[at + i] = a[aAt + i] + b[bAt + i];
    }
    return difference < 0;
  }

  /** Falling ranks walk the tree depth first, so only the labels of one path are held at a time. */
  private void writeLabels(SectionWriter out, long[][] routes) throws IOException {
    int deepest = IntStream.of(labelled).map(vertex -> tree.depth[vertex]).max().orElse(0);
    long[][] atDepth = new long[deepest + 1][];
    Arrays.setAll(atDepth, depth -> new long[(depth + 1) * width]);
    for (int i = labelled.length - 1; i >= 0; i--) {
      int vertex = labelled[i];
      long[] label = atDepth[tree.depth[vertex]];
      Arrays.fill(label, NO_ROUTE);
      Arrays.fill(label, label.length - width, label.length, 0);
      for (int link = links.first[vertex]; link < links.first[vertex + 1]; link++) {
        int from = (link - links.first[vertex]) * width;
        if (routes[vertex][from] < NO_ROUTE) {
          relax(label, routes[vertex], from, atDepth[tree.depth[links.upper[link]]]);
        }
      }
      for (int at = 0; at < label.length; at += width) {
        boolean none = label[at] == NO_ROUTE;
        out.putInt(none ? NextHopView.NO_ROUTE : (int) Math.min(NextHopView.MOST, label[at]));
        out.putInt(none ? 0 : (int) label[at + lowerHop]);
      }
      executor.advance(1);
    }
  }

  private void relax(long[] label, long[] routes, int from, long[] onward) {
    for (int at = 0; at < onward.length; at += width) {
      if (lower(label, at, routes, from, onward, at)) {
        label[at + lowerHop] = routes[from + lowerHop];
      }
    }
  }
}
