package skyroute.engine.update;

import static skyroute.engine.SkyrouteException.invalid;
import static skyroute.engine.SkyrouteException.quote;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.agrona.collections.Long2LongHashMap;
import org.jspecify.annotations.Nullable;
import skyroute.engine.BuildOptions;
import skyroute.engine.Cost;
import skyroute.engine.Index;
import skyroute.engine.Progress;
import skyroute.engine.SkyrouteException;
import skyroute.engine.Traffic;
import skyroute.engine.build.ArcList;
import skyroute.engine.build.Build;
import skyroute.engine.index.OpenIndex;
import skyroute.engine.live.LiveTraffic;
import skyroute.engine.place.Places;
import skyroute.format.EdgeDetailView;
import skyroute.format.GraphView;
import skyroute.format.IndexWriter;
import skyroute.format.Section;

/**
 * The arcs of an index with the changes made so far to selections of {@link ArcSelector}. {@link
 * skyroute.engine.IndexUpdate} documents the operations. Each public one that reads the index
 * enters it as a reader; the others assume that.
 */
public final class ArcChanges {
  private static final BigDecimal NEGLIGIBLE_FACTOR = new BigDecimal("1e-20");

  private final OpenIndex index;
  private final Places places;
  private final GraphView graph;
  private final ArcSelector selector;

  /** The costs set so far, by arc and cost, on which later changes build. */
  private final Long2LongHashMap changed = new Long2LongHashMap(-1);

  /** The arcs that have been closed, and those that have been opened. */
  private final BitSet closed = new BitSet();

  private final BitSet opened = new BitSet();

  private @Nullable SegmentSpeeds speeds;

  public ArcChanges(OpenIndex index, ArcSelector selector) {
    this.index = index;
    this.selector = selector;
    places = index.places;
    graph = index.graph;
  }

  public void setClosed(int[] selected, boolean isClosed) {
    for (int arc : selected) {
      closed.set(arc, isClosed);
      opened.set(arc, !isClosed);
    }
  }

  boolean isClosed(int arc) {
    return closed.get(arc) || (!opened.get(arc) && graph.isClosed(graph.slot(arc)));
  }

  public boolean setSpeed(long from, long to, double kmh) {
    if (!(kmh >= 0)) {
      throw invalid("the speed is " + kmh + "; use 0 km/h or more");
    }
    return index.read(
        () -> {
          if (speeds == null) {
            speeds = new SegmentSpeeds(index, selector, this);
          }
          return speeds.set(from, to, kmh);
        });
  }

  /** With {@code asTotal}, the arcs of each direction share the value. */
  public void set(int[] selected, String cost, BigDecimal value, boolean asTotal) {
    int position = position(cost);
    long scaled = scaled(index.costs.get(position), value);
    index.run(
        () -> {
          if (asTotal) {
            Arrays.stream(selected).forEach(arc -> checkRoom(arc, position, scaled));
            share(selector.alongWay(selected, true), position, scaled);
            share(selector.alongWay(selected, false), position, scaled);
          } else {
            setScaled(selected, position, scaled);
          }
        });
  }

  void setScaled(int[] selected, int cost, long scaled) {
    for (int arc : selected) {
      checkRoom(arc, cost, scaled);
    }
    for (int arc : selected) {
      setCost(arc, cost, scaled);
    }
  }

  public void multiply(int[] selected, String cost, BigDecimal factor) {
    int position = position(cost);
    Cost unit = index.costs.get(position);
    // A product with so small a factor would round to 0 anyway, if its exponent did not overflow.
    BigDecimal times =
        factor.signum() > 0 && factor.compareTo(NEGLIGIBLE_FACTOR) < 0 ? BigDecimal.ZERO : factor;
    long[] products = new long[selected.length];
    index.run(
        () -> {
          for (int i = 0; i < selected.length; i++) {
            BigDecimal own = BigDecimal.valueOf(costOf(selected[i], position), unit.decimals());
            products[i] =
                round(unit, own.multiply(times)).movePointRight(unit.decimals()).longValueExact();
            checkRoom(selected[i], position, products[i]);
          }
        });
    for (int i = 0; i < selected.length; i++) {
      setCost(selected[i], position, products[i]);
    }
  }

  /** Writes the changed index's sections, and returns how many labels it could reuse. */
  public int write(IndexWriter writer, int threads, Progress progress) throws IOException {
    try (Index.Pin pin = index.readers.pin()) {
      for (Section section : index.file.sections()) {
        if (staysTrue(section.name())) {
          writer.copy(index.file, section);
        }
      }
      ArcList arcs = ArcList.of(graph);
      replay(arcs::setCost, arcs::setClosed);
      BuildOptions options = Build.options(index.summary).withThreads(threads);
      return new Build(index.costs, options, writer, progress).rerun(arcs, index.file);
    }
  }

  /** Only the claim that some cost is the length depends on costs. */
  private boolean staysTrue(String section) {
    if (section.equals(EdgeDetailView.LENGTH_COST)) {
      int length = places.lengthCost(index.costs);
      return changed.keySet().stream().noneMatch(key -> key % Cost.MAX_COUNT == length);
    }
    return Places.SECTIONS.contains(section);
  }

  public Traffic toTraffic(String name) {
    return index.read(
        () -> {
          LiveTraffic.Builder traffic = new LiveTraffic.Builder(index);
          replay(traffic::setCost, traffic::setClosed);
          return traffic.build(name);
        });
  }

  /** Takes a cost of an arc together with that of the turn onto it. */
  private interface CostSink {
    void set(int arc, int cost, long scaled);
  }

  /** Hands over the final value of each changed cost, and each closure and reopening. */
  private void replay(CostSink costs, BiConsumer<Integer, Boolean> closures) {
    changed.forEachLong(
        (key, scaled) -> {
          int arc = (int) (key / Cost.MAX_COUNT);
          int cost = (int) (key % Cost.MAX_COUNT);
          costs.set(arc, cost, scaled + turnCost(arc, cost));
        });
    closed.stream().forEach(arc -> closures.accept(arc, true));
    opened.stream().forEach(arc -> closures.accept(arc, false));
  }

  /** An arc's own cost, without that of the turn onto it. */
  long costOf(int arc, int cost) {
    long value = changed.get((long) arc * Cost.MAX_COUNT + cost);
    return value >= 0 ? value : graph.cost(graph.slot(places.withoutTurn(arc)), cost);
  }

  private long turnCost(int arc, int cost) {
    return graph.cost(graph.slot(arc), cost)
        - graph.cost(graph.slot(places.withoutTurn(arc)), cost);
  }

  /** Fails, before anything is changed, if an arc could not hold this cost and that of its turn. */
  private void checkRoom(int arc, int cost, long scaled) {
    long turn = turnCost(arc, cost);
    if (scaled > Cost.MAX_SCALED - turn) {
      Cost unit = index.costs.get(cost);
      throw outOfRange(unit, unit.value(scaled).add(unit.value(turn)));
    }
  }

  private void setCost(int arc, int cost, long scaled) {
    changed.put((long) arc * Cost.MAX_COUNT + cost, scaled);
  }

  private int position(String cost) {
    for (int position = 0; position < index.costs.size(); position++) {
      if (index.costs.get(position).name().equals(cost)) {
        return position;
      }
    }
    throw invalid(
        "unknown cost %s; this index has %s"
            .formatted(
                quote(cost), index.costs.stream().map(known -> quote(known.name())).toList()));
  }

  /** Rounds running totals, and not each share, so that the shares add up exactly. */
  private void share(int[] oneDirection, int cost, long total) {
    Map<Integer, Long> weights = new TreeMap<>();
    for (int arc : oneDirection) {
      weights.put(selector.edgeOf(arc), costOf(arc, cost));
    }
    if (weights.values().stream().allMatch(weight -> weight == 0)) {
      weights.replaceAll((edge, weight) -> 1L);
    }
    BigInteger sum = BigInteger.valueOf(weights.values().stream().mapToLong(w -> w).sum());
    Map<Integer, Long> shares = new HashMap<>();
    long weighed = 0;
    long given = 0;
    for (Map.Entry<Integer, Long> edge : weights.entrySet()) {
      weighed += edge.getValue();
      long due =
          BigInteger.valueOf(total).multiply(BigInteger.valueOf(weighed)).divide(sum).longValue();
      shares.put(edge.getKey(), due - given);
      given = due;
    }
    for (int arc : oneDirection) {
      setCost(arc, cost, Objects.requireNonNull(shares.get(selector.edgeOf(arc))));
    }
  }

  /** The range is checked first, since rounding a number with a huge exponent would not end. */
  private static BigDecimal round(Cost cost, BigDecimal value) {
    if (value.signum() < 0
        || value.compareTo(BigDecimal.valueOf(Cost.MAX_SCALED, cost.decimals())) > 0) {
      throw outOfRange(cost, value);
    }
    return value.compareTo(BigDecimal.valueOf(1, cost.decimals() + 1)) < 0
        ? BigDecimal.ZERO
        : value.setScale(cost.decimals(), RoundingMode.HALF_UP);
  }

  private static SkyrouteException outOfRange(Cost cost, BigDecimal value) {
    return invalid(
        "%s would be %s, outside 0 to %s"
            .formatted(quote(cost.name()), value, cost.value(Cost.MAX_SCALED).toPlainString()));
  }

  private static long scaled(Cost cost, BigDecimal value) {
    BigDecimal held = round(cost, value);
    if (held.compareTo(value) != 0) {
      throw invalid(
          "this index holds %s to %d decimal places, too few for %s; round it, or build with more"
                  .formatted(quote(cost.name()), cost.decimals(), value)
              + " --decimals");
    }
    return held.scaleByPowerOfTen(cost.decimals()).longValueExact();
  }
}
