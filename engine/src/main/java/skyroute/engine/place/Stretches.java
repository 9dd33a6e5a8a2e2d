package skyroute.engine.place;

import org.jspecify.annotations.Nullable;
import skyroute.format.EdgeDetailView;

/** A course as one row of stretches: its whole arcs, and the partial ones at its ends. */
final class Stretches {
  final int count;

  private final Course course;
  private final ArcCosts costs;
  private final ArcShapes shapes;

  /** 1 if a partial arc comes before the walk. */
  private final int offset;

  Stretches(Course course, PlaceResolver resolver) {
    this.course = course;
    costs = resolver.costs;
    shapes = new ArcShapes(resolver);
    offset = course.first() == null ? 0 : 1;
    count = offset + course.walk().arcs().length + (course.last() == null ? 0 : 1);
  }

  /** Null for a whole arc. */
  @Nullable PartialArc part(int stretch) {
    return stretch < offset ? course.first() : stretch == count - 1 ? course.last() : null;
  }

  int arc(int stretch) {
    PartialArc part = part(stretch);
    return part == null ? course.walk().arcs()[stretch - offset] : part.arc();
  }

  /** The end of its edge from which it runs, as in {@link EdgeDetailView}. */
  int end(int stretch) {
    return shapes.end(arc(stretch));
  }

  /** The network's vertex at its start. The first stretch may have none. */
  int vertex(int stretch) {
    return course.walk().vertices()[stretch - offset];
  }

  /** What it costs, with the turn onto it. */
  long cost(int stretch, int cost) {
    PartialArc part = part(stretch);
    return part == null ? costs.cost(arc(stretch), cost) : part.cost(costs, cost);
  }

  /** In the unit of {@link EdgeDetailView}. A part is rounded as its costs are. */
  long length(int stretch) {
    long whole = shapes.length(arc(stretch));
    PartialArc part = part(stretch);
    return part == null ? whole : part.shareOf(whole);
  }

  long totalLength() {
    long total = 0;
    for (int stretch = 0; stretch < count; stretch++) {
      total += length(stretch);
    }
    return total;
  }

  /** How many segments it adds to the route's line. */
  int segments(int stretch) {
    PartialArc part = part(stretch);
    int whole = shapes.segments(arc(stretch));
    int end = part == null || part.finish() == null ? whole : along(part, part.finish()) + 1;
    return end - firstSegment(stretch);
  }

  /** The segment of its arc in which it starts, counted from the tail. */
  int firstSegment(int stretch) {
    PartialArc part = part(stretch);
    return part == null || part.start() == null ? 0 : along(part, part.start());
  }

  private int along(PartialArc part, SnappedPoint point) {
    return part.backward() ? shapes.segments(part.arc()) - 1 - point.segment() : point.segment();
  }
}
