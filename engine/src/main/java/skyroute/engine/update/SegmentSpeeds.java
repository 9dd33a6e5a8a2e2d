package skyroute.engine.update;

import static skyroute.engine.SkyrouteException.Code.FAILED_PRECONDITION;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.agrona.collections.Int2ObjectHashMap;
import skyroute.engine.Cost;
import skyroute.engine.SkyrouteException;
import skyroute.engine.index.NodePairs;
import skyroute.engine.index.NodePairs.Segment;
import skyroute.engine.index.OpenIndex;

/**
 * Turns the speeds of segments into the times of their edges. A segment with a speed takes its
 * length over that speed. One without keeps its share, by length, of what the edge took before.
 */
final class SegmentSpeeds {
  private static final Map<String, Double> UNITS_A_SECOND =
      Map.of("ms", 1000.0, "s", 1.0, "min", 1 / 60.0, "h", 1 / 3600.0);
  private static final double KMH_A_METRE_PER_SECOND = 3.6;

  private final OpenIndex index;
  private final ArcSelector selector;
  private final ArcChanges changes;
  private final NodePairs pairs;
  private final int time;
  private final double scaledSecond;

  /** By twice the edge, plus 1 against its way. */
  private final Int2ObjectHashMap<DirectedEdge> touched = new Int2ObjectHashMap<>();

  SegmentSpeeds(OpenIndex index, ArcSelector selector, ArcChanges changes) {
    this.index = index;
    this.selector = selector;
    this.changes = changes;
    if (!index.places.hasWays() || index.info.bounds() == null) {
      throw new SkyrouteException(
          FAILED_PRECONDITION, "this index was not built from a map, so it takes no speeds");
    }
    time =
        IntStream.range(0, index.costs.size())
            .filter(cost -> UNITS_A_SECOND.containsKey(index.costs.get(cost).unit()))
            .boxed()
            .min(Comparator.comparing(cost -> !index.costs.get(cost).name().equals("time")))
            .orElseThrow(
                () ->
                    new SkyrouteException(
                        FAILED_PRECONDITION,
                        "a speed changes a time, but this index has no cost in ms, s, min or h"));
    Cost cost = index.costs.get(time);
    scaledSecond =
        Objects.requireNonNull(UNITS_A_SECOND.get(cost.unit())) * Math.pow(10, cost.decimals());
    pairs = index.arcs.nodePairs();
  }

  /** False if no road runs from the one node straight to the other. The caller is a reader. */
  boolean set(long from, long to, double kmh) {
    boolean matched = false;
    for (Segment segment : pairs.find(from, to)) {
      DirectedEdge edge =
          touched.computeIfAbsent(
              2 * segment.edge() + (segment.alongWay() ? 0 : 1),
              (int key) -> new DirectedEdge(segment));
      if (edge.arcs.length > 0) {
        edge.set(segment, kmh);
        matched = true;
      }
    }
    return matched;
  }

  /** One direction of an edge, which has no arcs if that is against a one-way road. */
  private final class DirectedEdge {
    final int[] arcs;
    private final double metres;

    // The edge without its speeds.
    private long timeBefore;
    private boolean closedBefore;

    /** The time that the last speed gave the edge; -1 before the first. */
    private long timeGiven = -1;

    /** By a segment's first point: what it takes beyond its share, and whether it stands still. */
    private final double[] delays;

    private final BitSet stopped = new BitSet(0);

    DirectedEdge(Segment any) {
      arcs = selector.alongWay(index.arcs.ofEdge(any.edge()), any.alongWay());
      delays = new double[pairs.lastPoint(any.edge())];
      metres = pairs.metres(any.edge(), 0, delays.length);
    }

    /** Starts again from the edge as it is, where another kind of change has altered it. */
    private void catchUp() {
      long timeNow = changes.costOf(arcs[0], time);
      if (timeNow != timeGiven) {
        timeBefore = timeNow;
        Arrays.fill(delays, 0);
      }
      if (changes.isClosed(arcs[0]) != isClosed()) {
        closedBefore = !isClosed();
        stopped.clear();
      }
    }

    private boolean isClosed() {
      return closedBefore || !stopped.isEmpty();
    }

    void set(Segment segment, double kmh) {
      catchUp();
      double length = pairs.metres(segment.edge(), segment.first(), segment.last());
      double delay =
          kmh == 0 || length == 0
              ? 0
              : length * (KMH_A_METRE_PER_SECOND * scaledSecond / kmh - timeBefore / metres);
      double total = timeBefore + delay;
      for (int point = 0; point < delays.length; point++) {
        total += point == segment.first() ? 0 : delays[point];
      }
      changes.setScaled(arcs, time, Math.round(total));
      timeGiven = Math.round(total);
      delays[segment.first()] = delay;
      if (stopped.get(segment.first()) != (kmh == 0)) {
        stopped.flip(segment.first());
        changes.setClosed(arcs, isClosed());
      }
    }
  }
}
