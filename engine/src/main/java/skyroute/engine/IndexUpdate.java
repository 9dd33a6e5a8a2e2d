package skyroute.engine;

import static skyroute.engine.SkyrouteException.Code.FAILED_PRECONDITION;
import static skyroute.engine.SkyrouteException.Code.NOT_FOUND;
import static skyroute.engine.SkyrouteException.invalid;
import static skyroute.engine.SkyrouteException.quote;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import org.agrona.collections.Long2LongHashMap;
import skyroute.engine.build.ArcList;
import skyroute.engine.build.Build;
import skyroute.engine.place.Places;
import skyroute.format.GraphView;
import skyroute.format.Section;

/**
 * Changes costs and closes or reopens edges, and writes an index whose answers equal those of a
 * fresh build. Changes apply in the order they are made. The index that it starts from is not
 * altered, and must stay open until {@link #write} returns. It is not thread-safe.
 */
public final class IndexUpdate {
  private final MappedIndex index;
  private final Places places;
  private final GraphView graph;
  private final ArcList arcs;

  /** The costs set so far, by arc and cost, on which later changes build. */
  private final Long2LongHashMap changed = new Long2LongHashMap(-1);

  private final ArcsByKey byEdge;
  private final ArcsByKey byTail;
  private final ArcsByKey byWay;

  private IndexUpdate(MappedIndex index) {
    this.index = index;
    places = index.places;
    graph = index.graph;
    arcs = ArcList.of(graph);
    byEdge = new ArcsByKey(graph.slotCount(), this::edgeOf);
    byTail = new ArcsByKey(graph.slotCount(), arc -> userVertex(graph.tail(graph.slot(arc))));
    byWay = new ArcsByKey(graph.slotCount(), places::way);
  }

  /** Starts from an index, which is verified first so that no damage is copied as sound. */
  public static IndexUpdate of(Index index) {
    if (!(index instanceof MappedIndex mapped)) {
      throw invalid("an index must come from Index.open");
    }
    mapped.verify();
    return mapped.read(() -> new IndexUpdate(mapped));
  }

  /** The edge at this position in the input, in each direction that it has. */
  public Selection edge(int edge) {
    return select(
        () -> byEdge.get(edge),
        false,
        () ->
            "there is no edge %d; the edges are 0 to %d".formatted(edge, index.info().edges() - 1));
  }

  /** The edges that lead straight from one vertex to another, in that direction. */
  public Selection between(String from, String to) {
    return select(
        () -> {
          int[] leaving = byTail.get(places.vertex(from));
          int head = places.vertex(to);
          return filter(leaving, arc -> userVertex(graph.head(graph.slot(arc))) == head);
        },
        false,
        () -> "no edge runs from " + quote(from) + " to " + quote(to));
  }

  /** Whether the index was built from a map. */
  public boolean hasWays() {
    return index.read(places::hasWays);
  }

  /** The edges of an OSM way, in each direction that they have. */
  public Selection way(long way) {
    requireWays("it has no ways");
    return select(() -> byWay.get(way), true, () -> "way " + way + " is not in this index");
  }

  /**
   * Writes the changed index, with the first one's options. It may replace the first one's file.
   */
  public IndexInfo write(Path out, int threads, Progress progress) throws IOException {
    BuildOptions options = Build.options(index.summary).withThreads(threads);
    try (Index.Pin pin = index.pin()) {
      return IndexBuilder.write(
          out,
          writer -> {
            for (Section section : index.file.sections()) {
              if (Places.SECTIONS.contains(section.name())) {
                writer.copy(index.file, section);
              }
            }
            new Build(index.costs, options, writer, progress).rerun(arcs, index.file);
          });
    }
  }

  private void requireWays(String otherwise) {
    if (!hasWays()) {
      throw new SkyrouteException(
          FAILED_PRECONDITION, "this index was not built from a map, so " + otherwise);
    }
  }

  private Selection select(Supplier<int[]> finder, boolean isWay, Supplier<String> none) {
    int[] found = index.read(finder);
    if (found.length == 0) {
      throw new SkyrouteException(NOT_FOUND, none.get());
    }
    return new Selection(found, isWay);
  }

  private int userVertex(int rank) {
    return places.original(graph.vertex(rank));
  }

  private int edgeOf(int arc) {
    return index.read(() -> graph.edge(graph.slot(arc)));
  }

  private long costOf(int arc, int cost) {
    long value = changed.get((long) arc * Cost.MAX_COUNT + cost);
    return value >= 0 ? value : index.read(() -> graph.cost(graph.slot(arc), cost));
  }

  private void setCost(int arc, int cost, long scaled) {
    changed.put((long) arc * Cost.MAX_COUNT + cost, scaled);
    arcs.setCost(arc, cost, scaled);
  }

  private int position(String cost) {
    List<String> names = index.costs.stream().map(Cost::name).toList();
    if (!names.contains(cost)) {
      throw invalid(
          "unknown cost "
              + quote(cost)
              + "; this index has "
              + names.stream().map(SkyrouteException::quote).toList());
    }
    return names.indexOf(cost);
  }

  private static int[] filter(int[] found, IntPredicate keep) {
    return Arrays.stream(found).filter(keep).toArray();
  }

  /** Directions of edges, never none: whatever would select none fails with {@code NOT_FOUND}. */
  public final class Selection {
    /** Arcs of the network in rising order, with the copies that turn restrictions made. */
    private final int[] selected;

    private final boolean isWay;

    private Selection(int[] selected, boolean isWay) {
      this.selected = selected;
      this.isWay = isWay;
    }

    /** What is also in another selection of the same update. */
    public Selection and(Selection other) {
      return select(
          () -> filter(selected, arc -> Arrays.binarySearch(other.selected, arc) >= 0),
          false,
          () -> "these do not name the same edge");
    }

    /** On a map, only the direction of the way's nodes, or only the opposite one. */
    public Selection direction(boolean forward) {
      requireWays("a direction must be named by from and to");
      return select(
          () -> filter(selected, arc -> places.runsAlongWay(arc) == forward),
          isWay,
          () -> "it is one-way, and does not run " + (forward ? "forward" : "backward"));
    }

    /** The same edges, in each direction that they have. */
    public Selection bothDirections() {
      int[] all =
          index.read(
              () ->
                  Arrays.stream(edges())
                      .flatMap(edge -> Arrays.stream(byEdge.get(edge)))
                      .sorted()
                      .toArray());
      return new Selection(all, isWay);
    }

    /** The positions of the edges in the input, in rising order. */
    public int[] edges() {
      return Arrays.stream(selected).map(IndexUpdate.this::edgeOf).sorted().distinct().toArray();
    }

    /** A closed edge keeps its costs, and a later update can open it again. */
    public void setClosed(boolean closed) {
      for (int arc : selected) {
        arcs.setClosed(arc, closed);
      }
    }

    /**
     * Sets a cost, in the user's units, of each edge. For a way it sets the total in each
     * direction, which the edges share in proportion to what they cost now.
     */
    public void set(String cost, BigDecimal value) {
      int position = position(cost);
      long scaled = scaled(index.costs.get(position), value);
      if (isWay) {
        for (boolean forward : new boolean[] {true, false}) {
          share(
              index.read(() -> filter(selected, arc -> places.runsAlongWay(arc) == forward)),
              position,
              scaled);
        }
      } else {
        for (int arc : selected) {
          setCost(arc, position, scaled);
        }
      }
    }

    /** Multiplies a cost of each edge, and rounds it half up to the cost's decimal places. */
    public void multiply(String cost, BigDecimal factor) {
      int position = position(cost);
      Cost unit = index.costs.get(position);
      long[] products = new long[selected.length];
      for (int i = 0; i < selected.length; i++) {
        BigDecimal product = unit.value(costOf(selected[i], position)).multiply(factor);
        products[i] = scaled(unit, round(unit, product));
      }
      for (int i = 0; i < selected.length; i++) {
        setCost(selected[i], position, products[i]);
      }
    }
  }

  /** Rounds running totals, and not each share, so that the shares add up exactly. */
  private void share(int[] oneDirection, int cost, long total) {
    Map<Integer, Long> weights = new TreeMap<>();
    for (int arc : oneDirection) {
      weights.put(edgeOf(arc), costOf(arc, cost));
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
      setCost(arc, cost, Objects.requireNonNull(shares.get(edgeOf(arc))));
    }
  }

  /** The range is checked first, since rounding a number with a huge exponent would not end. */
  private static BigDecimal round(Cost cost, BigDecimal value) {
    BigDecimal largest = cost.value(Cost.MAX_SCALED);
    if (value.signum() < 0 || value.compareTo(largest) > 0) {
      throw invalid(
          "%s would be %s, outside 0 to %s"
              .formatted(quote(cost.name()), value, largest.toPlainString()));
    }
    return value.compareTo(BigDecimal.valueOf(1, cost.decimals() + 1)) < 0
        ? BigDecimal.ZERO
        : value.setScale(cost.decimals(), RoundingMode.HALF_UP);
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
