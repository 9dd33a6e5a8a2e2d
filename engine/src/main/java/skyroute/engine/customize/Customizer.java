package skyroute.engine.customize;

import java.lang.ref.SoftReference;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import skyroute.engine.collection.Lazy;
import skyroute.format.Graph;

/**
 * Makes the metrics of one set of costs when they are first needed, and keeps them while the heap
 * has room. It is thread-safe, for readers of the mapping.
 */
public final class Customizer {
  /** A metric may take this share of the heap. A server holds up to three while traffic changes. */
  private static final int HEAP_SHARES = 4;

  /** With more triangles for each arc, a graph is no road network and a plain search is quicker. */
  private static final long MOST_TRIANGLES_AN_ARC = 1000;

  private static final int MOST_VALUES = Integer.MAX_VALUE / 2;

  /** What depends on the built graph alone. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Shape(Triangulation links, double[] totals) {}

  private final Supplier<Optional<Shape>> shape;
  private final Graph graph;
  private final long mostBytes;
  private final Map<Integer, SoftReference<Lazy<Optional<Metric>>>> byMixed = new HashMap<>();

  /** For the built graph. */
  public Customizer(Graph built) {
    this(built, Runtime.getRuntime().maxMemory() / HEAP_SHARES);
  }

  Customizer(Graph built, long mostBytes) {
    this(new Lazy<>(() -> shapeOf(built, mostBytes)), built, mostBytes);
  }

  private Customizer(Supplier<Optional<Shape>> shape, Graph graph, long mostBytes) {
    this.shape = shape;
    this.graph = graph;
    this.mostBytes = mostBytes;
  }

  private static Optional<Shape> shapeOf(Graph built, long mostBytes) {
    return Optional.ofNullable(
            Triangulation.of(
                built,
                mostLinks(built.costCount(), mostBytes),
                MOST_TRIANGLES_AN_ARC * built.slotCount()))
        .map(links -> new Shape(links, Sums.totals(built)));
  }

  private static long mostLinks(int sumCount, long mostBytes) {
    return Math.min(mostBytes / Long.BYTES, MOST_VALUES) / sumCount;
  }

  /** For the same arcs with other costs, some of them closed. The graph must not change. */
  public Customizer with(Graph changed) {
    return new Customizer(shape, changed, mostBytes);
  }

  /**
   * The metric of each cost, and of mixtures of those whose bit is set. Null if it would be too
   * large or too slow to make, or if its totals do not fit.
   */
  public @Nullable Metric metric(int mixed) {
    Lazy<Optional<Metric>> metric;
    synchronized (byMixed) {
      SoftReference<Lazy<Optional<Metric>>> kept = byMixed.get(mixed);
      metric = kept == null ? null : kept.get();
      if (metric == null) {
        metric = new Lazy<>(() -> shape.get().map(known -> customize(known, mixed)));
        byMixed.put(mixed, new SoftReference<>(metric));
      }
    }
    return metric.get().orElse(null);
  }

  private @Nullable Metric customize(Shape known, int mixed) {
    Sums sums = new Sums(mixed, known.totals);
    return known.links.upper.length > mostLinks(sums.count(), mostBytes)
        ? null
        : Metric.of(known.links, sums, graph);
  }
}
