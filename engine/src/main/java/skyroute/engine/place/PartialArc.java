package skyroute.engine.place;

import org.jspecify.annotations.Nullable;

/**
 * The part of an arc that a route drives between a snapped point and a vertex or another one.
 *
 * @param plainArc the arc without the turn onto it, which is paid whole by a part that starts at
 *     the tail
 * @param backward whether the arc runs from its road's end to its start
 * @param start null for the arc's tail
 * @param finish null for the arc's head
 */
record PartialArc(
    int road,
    int arc,
    int plainArc,
    boolean backward,
    @Nullable SnappedPoint start,
    @Nullable SnappedPoint finish) {
  /** Whether it keeps to the headings of its points, and meets them in their order. */
  boolean isDrivable() {
    boolean inOrder =
        start == null
            || finish == null
            || (backward ? finish.share() <= start.share() : finish.share() >= start.share());
    return inOrder
        && (start == null || start.allows(backward))
        && (finish == null || finish.allows(backward));
  }

  /** How much of its arc it is, from 0 to 1. */
  double share() {
    double from = start != null ? start.share() : backward ? 1 : 0;
    double to = finish != null ? finish.share() : backward ? 0 : 1;
    return Math.abs(to - from);
  }

  PartialArc between(@Nullable SnappedPoint from, @Nullable SnappedPoint to) {
    return new PartialArc(road, arc, plainArc, backward, from, to);
  }

  long cost(ArcCosts costs, int cost) {
    long whole = costs.cost(plainArc, cost);
    return shareOf(whole) + (start == null ? costs.cost(arc, cost) - whole : 0);
  }

  /** Its share of an amount that is spread along its arc. */
  long shareOf(long whole) {
    long before = start == null ? 0 : start.costBefore(whole, backward);
    return (finish == null ? whole : finish.costBefore(whole, backward)) - before;
  }
}
