package skyroute.engine.place;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.agrona.collections.IntArrayList;
import org.agrona.collections.LongArrayList;
import skyroute.engine.RoutePath;
import skyroute.format.Point;

/** Joins the paths of a journey's legs. An edge with a stop on it counts once for each leg. */
final class JoinedPaths {
  private JoinedPaths() {}

  /** Each leg starts with the last point of the one before, and maybe with its last vertex. */
  static RoutePath join(List<DescribedPath> legs, IntPredicate startsAtVertex) {
    List<String> vertices = new ArrayList<>();
    LongArrayList points = new LongArrayList();
    IntArrayList heights = new IntArrayList();
    for (int i = 0; i < legs.size(); i++) {
      DescribedPath leg = legs.get(i);
      vertices.addAll(
          leg.vertices().subList(i > 0 && startsAtVertex.test(i) ? 1 : 0, leg.vertexCount()));
      int repeated = repeatedPoints(legs, i);
      LongStream.of(leg.points()).skip(repeated).forEach(points::addLong);
      IntStream.of(leg.heightUnits()).skip(repeated).forEach(heights::addInt);
    }
    return new DescribedPath(
        vertices.size(),
        vertices::get,
        legs.stream().flatMapToInt(leg -> IntStream.of(leg.edges())).toArray(),
        legs.stream().flatMapToLong(leg -> LongStream.of(leg.ways())).toArray(),
        points.toLongArray(),
        heights.toIntArray(),
        Annotations.join(
            legs.stream().map(DescribedPath::annotations).toList(),
            leg -> repeatedPoints(legs, leg)));
  }

  private static int repeatedPoints(List<DescribedPath> legs, int leg) {
    long[] points = legs.get(leg).points();
    return leg > 0 && points.length > 0 && points[0] != Point.NONE ? 1 : 0;
  }
}
