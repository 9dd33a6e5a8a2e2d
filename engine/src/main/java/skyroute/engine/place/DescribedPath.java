package skyroute.engine.place;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import skyroute.engine.RoutePath;
import skyroute.engine.geometry.Polyline;
import skyroute.format.HeightView;

/** A path as arrays of its own. Ids and the polyline become text only when they are asked for. */
@SuppressWarnings(
    "ArrayRecordComponent") // Never compared, and the arrays are handed out as copies.
record DescribedPath(
    int vertexCount,
    IntFunction<String> ids,
    int[] edges,
    long[] ways,
    long[] points,
    int[] heightUnits,
    Annotations annotations)
    implements RoutePath {
  DescribedPath with(Annotations added) {
    return new DescribedPath(vertexCount, ids, edges, ways, points, heightUnits, added);
  }

  @Override
  public List<String> vertices() {
    return new AbstractList<>() {
      @Override
      public String get(int index) {
        return ids.apply(Objects.checkIndex(index, vertexCount));
      }

      @Override
      public int size() {
        return vertexCount;
      }
    };
  }

  @Override
  public int[] edges() {
    return edges.clone();
  }

  @Override
  public long[] ways() {
    return ways.clone();
  }

  @Override
  public double[] coordinates() {
    return Polyline.degrees(points);
  }

  @Override
  public long[] nodes() {
    return annotations.nodes().clone();
  }

  @Override
  public long[] segmentCosts(int cost) {
    return annotations.costs().length == 0 ? new long[0] : annotations.costs()[cost].clone();
  }

  @Override
  public double[] heights() {
    return Arrays.stream(heightUnits).mapToDouble(HeightView::metres).toArray();
  }

  @Override
  public @Nullable String polyline() {
    String text = Polyline.encode(points);
    return text.isEmpty() ? null : text;
  }
}
