package skyroute.engine.live;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import skyroute.engine.Avoid;
import skyroute.engine.SkyrouteException;
import skyroute.engine.Traffic;
import skyroute.engine.customize.Customizer;
import skyroute.engine.index.OpenIndex;
import skyroute.engine.query.QueryBudget;

/**
 * How the graph of one query differs from the built one: by the traffic, and by the arcs that the
 * query avoids. Arcs have the network's numbers. It is immutable and thread-safe.
 */
public final class Changes {
  private static final BitSet NO_ARCS = new BitSet();
  public static final Changes NONE = new Changes(null, NO_ARCS);

  final @Nullable LiveTraffic traffic;
  private final BitSet avoided;
  private final boolean empty;

  private Changes(@Nullable LiveTraffic traffic, BitSet avoided) {
    this.traffic = traffic;
    this.avoided = avoided;
    empty = avoided.isEmpty() && (traffic == null || traffic.changed.isEmpty());
  }

  /** Those of a traffic alone, which must have been made for this index. */
  public static Changes of(OpenIndex index, @Nullable Traffic traffic) {
    if (traffic == null) {
      return NONE;
    }
    if (!(traffic instanceof LiveTraffic live && live.index.equals(index))) {
      throw SkyrouteException.invalid(
          "the traffic %s was made for another open index; make it again for this one"
              .formatted(SkyrouteException.quote(traffic.name())));
    }
    return new Changes(live, NO_ARCS);
  }

  /** The same traffic, with the arcs that a query avoids. The caller is a reader. */
  public Changes avoiding(Avoid avoid, OpenIndex index, QueryBudget budget) {
    if (avoid.isEmpty()) {
      return this;
    }
    BitSet arcs = new BitSet(index.graph.slotCount());
    avoid.edges().forEach(edge -> add(index.arcs.ofEdge(edge), arcs));
    avoid.ways().forEach(way -> add(index.arcs.ofWay(way), arcs));
    if (!avoid.areas().isEmpty()) {
      index.places.arcsIn(avoid.areas(), arcs, budget);
    }
    return new Changes(traffic, arcs);
  }

  private static void add(int[] arcs, BitSet set) {
    for (int arc : arcs) {
      set.set(arc);
    }
  }

  public boolean isEmpty() {
    return empty;
  }

  public @Nullable String trafficName() {
    return traffic == null ? null : traffic.name();
  }

  /** Whether a cost differs from the built one on any arc. */
  public boolean raises(int cost) {
    return traffic != null && traffic.raisedCosts.get(cost);
  }

  /** Do not change the set. */
  public BitSet avoided() {
    return avoided;
  }

  /** The metrics of the traffic, without what the query avoids. Takes those of the built graph. */
  public Customizer customizer(Customizer built) {
    return traffic == null || traffic.changed.isEmpty() ? built : traffic.customizer.get();
  }

  boolean closes(int arc) {
    return avoided.get(arc) || (traffic != null && traffic.closed.get(arc));
  }

  /** Whether an arc is closed or costlier. */
  boolean touch(int arc) {
    return avoided.get(arc) || (traffic != null && traffic.changed.get(arc));
  }

  boolean touch(int[] arcs) {
    for (int arc : arcs) {
      if (touch(arc)) {
        return true;
      }
    }
    return false;
  }
}
