package skyroute.engine.place;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import skyroute.engine.geometry.Earth;
import skyroute.format.Point;

/**
 * The OSM node of each point of a path, and for each cost what is spent on each segment. Points
 * with no place are left out, as they are from the polyline.
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and handed out only as copies.
record Annotations(long[] nodes, long[][] costs) {
  static final Annotations NONE = new Annotations(new long[0], new long[0][]);

  /** The points are those of the stretches' line. */
  static Annotations of(Stretches stretches, long[] points, PlaceResolver resolver) {
    ArcShapes shapes = new ArcShapes(resolver);
    long[] nodes = new long[points.length];
    long[][] spent = new long[resolver.graph.costCount()][points.length];
    if (stretches.count == 0) {
      nodes[0] = resolver.places.ids.number(resolver.places.original(stretches.vertex(0)));
    }
    for (int i = 0, first = 0; i < stretches.count; i++) {
      int last = first + stretches.segments(i);
      double[] shares = shares(points, first, last);
      int arc = stretches.arc(i);
      PartialArc part = stretches.part(i);
      int from = stretches.firstSegment(i);
      for (int at = first; at <= last; at++) {
        nodes[at] = shapes.node(arc, from + at - first);
      }
      if (part != null) {
        nodes[first] = shapes.nextNode(arc, from, false);
        nodes[last] = shapes.nextNode(arc, from + last - first, true);
      }
      for (int cost = 0; cost < spent.length; cost++) {
        long whole = resolver.costs.cost(resolver.places.withoutTurn(arc), cost);
        long own = part == null ? whole : part.shareOf(whole);
        for (int at = first + 1; at <= last; at++) {
          spent[cost][at] = spent[cost][first] + Math.round(own * shares[at - first]);
        }
      }
      first = last;
    }
    int[] placed = IntStream.range(0, points.length).filter(i -> points[i] != Point.NONE).toArray();
    long[][] costs = new long[spent.length][Math.max(0, placed.length - 1)];
    for (int cost = 0; cost < costs.length; cost++) {
      long[] before = spent[cost];
      Arrays.setAll(costs[cost], i -> before[placed[i + 1]] - before[placed[i]]);
    }
    return new Annotations(IntStream.of(placed).mapToLong(i -> nodes[i]).toArray(), costs);
  }

  /** How much of the line from the first point to the last lies before each, from 0 to 1. */
  private static double[] shares(long[] points, int first, int last) {
    double[] shares = new double[last - first + 1];
    double shrink = Earth.shrink(points[first]);
    for (int i = 1; i < shares.length; i++) {
      shares[i] =
          shares[i - 1] + Earth.flatDistance(points[first + i - 1], points[first + i], shrink);
    }
    double total = shares[shares.length - 1];
    Arrays.setAll(shares, i -> total == 0 ? 1 : shares[i] / total);
    return shares;
  }

  /** Those of legs in a row. The point of a stop has the node that the first leg gives it. */
  static Annotations join(List<Annotations> legs, IntUnaryOperator repeated) {
    long[] nodes =
        IntStream.range(0, legs.size())
            .boxed()
            .flatMapToLong(leg -> LongStream.of(legs.get(leg).nodes).skip(repeated.applyAsInt(leg)))
            .toArray();
    long[][] costs = new long[legs.get(0).costs.length][];
    Arrays.setAll(
        costs, c -> legs.stream().flatMapToLong(leg -> LongStream.of(leg.costs[c])).toArray());
    return new Annotations(nodes, costs);
  }
}
