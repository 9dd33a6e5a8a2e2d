package skyroute.engine.customize;

import java.lang.ref.SoftReference;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import skyroute.engine.Index;
import skyroute.engine.collection.Lazy;
import skyroute.engine.query.QueryBudget;
import skyroute.format.Graph;

/**
 * Makes the metrics of one set of costs when they are first needed, and keeps them while the heap
 * has room. It is thread-safe, for readers of the mapping.
 *
 * <p>A metric is made on a thread of its own. So a query that waits for it can still be cancelled,
 * or moved off a server's network thread, and the work is not lost when it is.
 */
public final class Customizer {
  /** A metric may take this share of the heap. A server holds up to three while traffic changes. */
  private static final int HEAP_SHARES = 4;

  /** With more triangles for each arc, a graph is no road network and a plain search is quicker. */
  private static final long MOST_TRIANGLES_AN_ARC = 1000;

  private static final int MOST_VALUES = Integer.MAX_VALUE / 2;

  private static final long NANOS_BETWEEN_POLLS = 200_000;

  /** What depends on the built graph alone. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Shape(Triangulation links, double[] totals) {}

  private final Supplier<Optional<Shape>> shape;
  private final Graph graph;
  private final Supplier<Index.Pin> pins;
  private final Map<Trade, SoftReference<CompletableFuture<Optional<Metric>>>> byTrade =
      new HashMap<>();

  /** For the built graph. A pin keeps it mapped. */
  public Customizer(Graph built, Supplier<Index.Pin> pins) {
    this(new Lazy<>(() -> shapeOf(built)), built, pins);
  }

  private Customizer(Supplier<Optional<Shape>> shape, Graph graph, Supplier<Index.Pin> pins) {
    this.shape = shape;
    this.graph = graph;
    this.pins = pins;
  }

  private static Optional<Shape> shapeOf(Graph built) {
    return Optional.ofNullable(
            Triangulation.of(
                built, mostLinks(built.costCount()), MOST_TRIANGLES_AN_ARC * built.slotCount()))
        .map(links -> new Shape(links, Sums.totals(built)));
  }

  private static long mostLinks(int sumCount) {
    long mostBytes = Runtime.getRuntime().maxMemory() / HEAP_SHARES;
    return Math.min(mostBytes / Long.BYTES, MOST_VALUES) / sumCount;
  }

  /** For the same arcs with other costs, some of them closed. The graph must not change. */
  public Customizer with(Graph changed) {
    return new Customizer(shape, changed, pins);
  }

  /**
   * The metric of each cost, and of mixtures of those that are traded. Null if it would be too
   * large or too slow to make, or if its totals do not fit.
   */
  public @Nullable Metric metric(Trade trade, QueryBudget budget) {
    CompletableFuture<Optional<Metric>> metric = started(trade);
    while (!metric.isDone()) {
      budget.poll();
      LockSupport.parkNanos(NANOS_BETWEEN_POLLS);
    }
    try {
      return metric.join().orElse(null);
    } catch (CompletionException e) {
      if (e.getCause() instanceof OutOfMemoryError) {
        return null;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }

  private synchronized CompletableFuture<Optional<Metric>> started(Trade trade) {
    SoftReference<CompletableFuture<Optional<Metric>>> kept = byTrade.get(trade);
    CompletableFuture<Optional<Metric>> metric = kept == null ? null : kept.get();
    if (metric == null) {
      metric =
          CompletableFuture.supplyAsync(
              () -> shape.get().map(known -> customize(known, trade)), this::runPinned);
      byTrade.put(trade, new SoftReference<>(metric));
    }
    return metric;
  }

  private void runPinned(Runnable work) {
    Index.Pin pin = pins.get();
    Thread thread =
        new Thread(
            () -> {
              try (pin) {
                work.run();
              }
            },
            "skyroute-customize");
    thread.setDaemon(true);
    thread.start();
  }

  private @Nullable Metric customize(Shape known, Trade trade) {
    Sums sums = new Sums(trade, known.totals);
    return known.links.upper.length > mostLinks(sums.count())
        ? null
        : Metric.of(known.links, sums, graph);
  }
}
