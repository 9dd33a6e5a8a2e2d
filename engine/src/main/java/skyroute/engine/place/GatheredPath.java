package skyroute.engine.place;

import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import skyroute.engine.RoutePath;
import skyroute.format.Point;

/** A path as arrays of its own. Ids and the polyline become text only when they are asked for. */
final class GatheredPath implements RoutePath {
  private final int vertexCount;
  private final IntFunction<String> ids;
  private final int[] edges;
  private final long[] ways;
  private final long[] points;

  GatheredPath(int vertexCount, IntFunction<String> ids, int[] edges, long[] ways, long[] points) {
    this.vertexCount = vertexCount;
    this.ids = ids;
    this.edges = edges;
    this.ways = ways;
    this.points = points;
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
  public @Nullable String polyline() {
    Polyline line = new Polyline();
    for (long point : points) {
      if (point != Point.NONE) {
        line.add(point);
      }
    }
    String text = line.toString();
    return text.isEmpty() ? null : text;
  }
}
