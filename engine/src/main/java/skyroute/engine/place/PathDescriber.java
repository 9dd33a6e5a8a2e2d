package skyroute.engine.place;

import java.util.Objects;
import org.agrona.collections.IntArrayList;
import org.agrona.collections.LongArrayList;
import org.jspecify.annotations.Nullable;
import skyroute.engine.geometry.Earth;
import skyroute.engine.geometry.RoadShape;
import skyroute.engine.geometry.SpatialIndex;
import skyroute.engine.query.Walk;
import skyroute.format.EdgeView;
import skyroute.format.HeightView;
import skyroute.format.Point;
import skyroute.format.RoadView;

/** Puts a solver's walk in the user's terms. It belongs to one thread. */
final class PathDescriber {
  private static final long[] NOTHING = {};
  private static final int[] NO_HEIGHTS = {};

  private final Places places;
  private final EdgeView edges;
  private final int nowhere;
  private final @Nullable HeightView heightView;
  private final LongArrayList points = new LongArrayList();
  private final IntArrayList heights = new IntArrayList();

  PathDescriber(PlaceResolver resolver) {
    places = resolver.places;
    edges = places.edges;
    heightView = places.heights;
    nowhere = resolver.nowhere;
  }

  /** The result keeps the walk's arrays, and nothing of the file. */
  DescribedPath describe(Course course) {
    PartialArc first = course.first();
    Walk walk = course.walk();
    PartialArc last = course.last();
    int[] vertices = vertices(walk);
    int[] used = first == null && last == null ? walk.edges() : edges(first, walk.edges(), last);
    long[] ways = edges.hasWays() ? new long[used.length] : NOTHING;
    for (int i = 0; i < ways.length; i++) {
      ways[i] = edges.way(used[i]);
    }
    long[] line = line(course, vertices);
    return new DescribedPath(
        vertices.length,
        places.ids.gather(vertices),
        used,
        ways,
        line,
        heightView == null ? NO_HEIGHTS : heights.toIntArray(),
        Annotations.NONE);
  }

  /** The points of a course; empty where there are no coordinates. */
  long[] line(Course course) {
    return line(course, vertices(course.walk()));
  }

  private long[] line(Course course, int[] vertices) {
    return places.map == null
        ? NOTHING
        : points(places.map, course.first(), vertices, course.walk(), course.last());
  }

  private int[] vertices(Walk walk) {
    return walk.vertices()[0] == nowhere ? new int[0] : places.originals(walk.vertices());
  }

  private int[] edges(@Nullable PartialArc first, int[] whole, @Nullable PartialArc last) {
    int before = first == null ? 0 : 1;
    int[] all = new int[before + whole.length + (last == null ? 0 : 1)];
    System.arraycopy(whole, 0, all, before, whole.length);
    if (first != null) {
      all[0] = edges.edge(first.arc());
    }
    if (last != null) {
      all[all.length - 1] = edges.edge(last.arc());
    }
    return all;
  }

  private long[] points(
      SpatialIndex map,
      @Nullable PartialArc first,
      int[] vertices,
      Walk walk,
      @Nullable PartialArc last) {
    RoadView roads = map.roads();
    if (first == null && last == null && !edges.hasBends() && heightView == null) {
      long[] corners = new long[vertices.length];
      for (int i = 0; i < corners.length; i++) {
        corners[i] = roads.point(vertices[i]);
      }
      return corners;
    }
    points.clear();
    heights.clear();
    if (first != null) {
      addBends(first, new RoadShape(map));
    }
    for (int i = 0; i < vertices.length; i++) {
      if (i > 0 && edges.hasBends()) {
        addBends(walk.edges()[i - 1], edges.isReversed(walk.arcs()[i - 1]));
      }
      points.addLong(roads.point(vertices[i]));
      if (heightView != null && roads.point(vertices[i]) != Point.NONE) {
        heights.addInt(heightView.ofVertex(vertices[i]));
      }
    }
    if (last != null) {
      addBends(last, new RoadShape(map));
    }
    return points.toLongArray();
  }

  private void addBends(int edge, boolean reversed) {
    long first = edges.firstBend(edge);
    for (int i = 0, count = edges.bendCount(edge); i < count; i++) {
      addBend(first + (reversed ? count - 1 - i : i));
    }
  }

  /** Adds a partial arc's snapped points and the bends between them, but no vertex. */
  private void addBends(PartialArc part, RoadShape shape) {
    int last = shape.of(part.road()).segments() - 1;
    int from = part.backward() ? last : 0;
    int to = last - from;
    SnappedPoint start = part.start();
    SnappedPoint finish = part.finish();
    if (start != null) {
      addSnapped(start, shape);
      from = start.segment();
    }
    to = finish == null ? to : finish.segment();
    for (; from < to; from++) {
      addBend(shape.bend(from + 1));
    }
    for (; from > to; from--) {
      addBend(shape.bend(from));
    }
    if (finish != null) {
      addSnapped(finish, shape);
    }
  }

  private void addBend(long position) {
    points.addLong(edges.bend(position));
    if (heightView != null) {
      heights.addInt(heightView.ofBend(position));
    }
  }

  /** Its height lies on the line between the ends of its segment. */
  private void addSnapped(SnappedPoint snapped, RoadShape shape) {
    points.addLong(snapped.point());
    if (heightView != null) {
      RoadView roads = Objects.requireNonNull(places.map).roads();
      int at = snapped.segment();
      int before =
          at == 0
              ? heightView.ofVertex(roads.start(snapped.road()))
              : heightView.ofBend(shape.bend(at));
      int after =
          at + 1 == shape.segments()
              ? heightView.ofVertex(roads.end(snapped.road()))
              : heightView.ofBend(shape.bend(at + 1));
      double length = Earth.metres(shape.point(at), shape.point(at + 1));
      double share = length == 0 ? 0 : Earth.metres(shape.point(at), snapped.point()) / length;
      heights.addInt(before + (int) Math.round(share * (after - before)));
    }
  }
}
