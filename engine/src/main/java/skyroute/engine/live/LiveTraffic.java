package skyroute.engine.live;

import java.util.BitSet;
import java.util.function.Supplier;
import org.agrona.collections.Int2IntHashMap;
import org.agrona.collections.IntArrayList;
import skyroute.engine.Traffic;
import skyroute.engine.collection.Lazy;
import skyroute.engine.customize.Customizer;
import skyroute.engine.index.OpenIndex;
import skyroute.format.GraphView;

/** The implementation of {@link Traffic}. Arcs have the network's numbers. */
public final class LiveTraffic implements Traffic {
  private static final int NO_ROW = -1;

  final OpenIndex index;

  /** The arcs that it closes or makes costlier. */
  final BitSet changed;

  final BitSet closed;

  /** The positions of the costs that it raises on some arc. */
  final BitSet raisedCosts;

  final Supplier<Customizer> customizer = new Lazy<>(this::newCustomizer);

  private final String name;
  private final int edgeCount;
  private final int heldCount;

  /** For an arc that is costlier, where all its costs start in {@link #costs}, each a u32. */
  private final Int2IntHashMap rows;

  private final int[] costs;

  private LiveTraffic(Builder builder, String name) {
    this.name = name;
    index = builder.index;
    changed = builder.changed;
    closed = builder.closed;
    raisedCosts = builder.raisedCosts;
    rows = builder.rows;
    costs = builder.costs.toIntArray();
    edgeCount = builder.changedEdges.cardinality();
    heldCount = builder.heldEdges.cardinality();
  }

  private Customizer newCustomizer() {
    LiveGraph graph = new LiveGraph(index.graph);
    graph.apply(Changes.of(index, this));
    return index.customizer.with(graph);
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public int edgeCount() {
    return edgeCount;
  }

  @Override
  public int heldCount() {
    return heldCount;
  }

  /** One cost of an arc, given the built one. */
  long cost(int arc, int cost, long built) {
    int row = changed.get(arc) ? rows.get(arc) : NO_ROW;
    return row == NO_ROW ? built : Integer.toUnsignedLong(costs[row + cost]);
  }

  /** Collects one traffic, from at most one value for each thing. The caller is a reader. */
  public static final class Builder {
    private final OpenIndex index;
    private final GraphView graph;
    private final BitSet changed = new BitSet();
    private final BitSet closed = new BitSet();
    private final BitSet raisedCosts = new BitSet();
    private final Int2IntHashMap rows = new Int2IntHashMap(NO_ROW);
    private final IntArrayList costs = new IntArrayList();
    private final BitSet changedEdges = new BitSet();
    private final BitSet heldEdges = new BitSet();

    public Builder(OpenIndex index) {
      this.index = index;
      graph = index.graph;
    }

    /** Takes an arc's cost together with that of the turn onto it. */
    public void setCost(int arc, int cost, long scaled) {
      int slot = graph.slot(arc);
      if (!note(arc, Long.compare(scaled, graph.cost(slot, cost)))) {
        return;
      }
      raisedCosts.set(cost);
      if (!rows.containsKey(arc)) {
        rows.put(arc, costs.size());
        for (int each = 0; each < graph.costCount(); each++) {
          costs.addInt((int) graph.cost(slot, each));
        }
      }
      costs.setInt(rows.get(arc) + cost, (int) scaled);
    }

    public void setClosed(int arc, boolean isClosed) {
      if (note(arc, Boolean.compare(isClosed, graph.isClosed(graph.slot(arc))))) {
        closed.set(arc);
      }
    }

    /** Counts a change by its sign, and says whether it applies. */
    private boolean note(int arc, int sign) {
      if (sign != 0) {
        (sign > 0 ? changedEdges : heldEdges).set(graph.edge(graph.slot(arc)));
      }
      if (sign > 0) {
        changed.set(arc);
      }
      return sign > 0;
    }

    public LiveTraffic build(String name) {
      return new LiveTraffic(this, name);
    }
  }
}
