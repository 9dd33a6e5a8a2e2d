package skyroute.engine.customize;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import skyroute.format.Graph;

/**
 * The rows of all vertices, for one set of costs. It is immutable.
 *
 * @param values for each link, a {@link TwoWay} for each sum
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Metric(Triangulation links, Sums sums, long[] values) {
  /** Customizes the hierarchy from the bottom up. Null if some total is too large. */
  static @Nullable Metric of(Triangulation links, Sums sums, Graph graph) {
    int width = sums.count();
    long[] values = new long[links.upper.length * width];
    int[] linkWith = new int[links.vertexCount()];
    RowWriter row = new RowWriter(sums, graph, linkWith);
    for (int vertex = 0; vertex < links.vertexCount(); vertex++) {
      int first = links.first[vertex];
      int end = links.first[vertex + 1];
      for (int link = first; link < end; link++) {
        linkWith[links.upper[link]] = link;
      }
      Arrays.fill(values, first * width, end * width, TwoWay.NONE);
      row.addArcs(vertex, values);
      addTriangles(links, vertex, linkWith, values, width, row);
      if (TwoWay.overflow(values, first * width, end * width)) {
        return null;
      }
    }
    return new Metric(links, sums, values);
  }

  private static void addTriangles(
      Triangulation links, int vertex, int[] linkWith, long[] values, int width, RowWriter row) {
    for (int at = links.below.start(vertex); at < links.below.end(vertex); at++) {
      int toVertex = links.below.items[at];
      int end = links.first[links.lowerEnds[at] + 1];
      for (int toUpper = toVertex + 1; toUpper < end; toUpper++) {
        row.addTriangle(values, linkWith[links.upper[toUpper]] * width, values, toVertex, toUpper);
      }
    }
  }
}
