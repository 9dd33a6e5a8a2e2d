package skyroute.server.dispatch;

import io.grpc.Status;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MultiGauge;
import io.micrometer.core.instrument.Tags;
import io.micrometer.core.instrument.Timer;
import io.micrometer.core.instrument.binder.jvm.JvmMemoryMetrics;
import io.micrometer.core.instrument.binder.system.UptimeMetrics;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import skyroute.engine.Method;

/** The server's meters. No tag holds a client's text, so their number is bounded. */
public final class Metrics {
  private static final Duration[] BUCKETS =
      LongStream.of(50, 100, 250, 500, 1_000, 2_500, 10_000, 50_000, 250_000, 1_000_000, 10_000_000)
          .mapToObj(micros -> Duration.ofNanos(micros * 1000))
          .toArray(Duration[]::new);

  private record TimerKey(String call, @Nullable Method method, Status.Code code) {}

  private final PrometheusMeterRegistry registry =
      new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);
  private final Map<TimerKey, Timer> timers = new ConcurrentHashMap<>();
  private final Map<Rejection.Reason, Counter> refusals = new EnumMap<>(Rejection.Reason.class);
  private final MultiGauge ages =
      MultiGauge.builder("skyroute.index.age")
          .description("Time since the file of the build being served was written")
          .baseUnit("seconds")
          .register(registry);

  public Metrics() {
    new JvmMemoryMetrics().bindTo(registry);
    new UptimeMetrics().bindTo(registry);
    for (Rejection.Reason reason : Rejection.Reason.values()) {
      refusals.put(
          reason,
          Counter.builder("skyroute.refusals")
              .description("Calls that met a limit")
              .tag("reason", reason.tag())
              .register(registry));
    }
  }

  public void record(String call, @Nullable Method method, Status.Code code, long nanos) {
    timers
        .computeIfAbsent(new TimerKey(call, method, code), this::newTimer)
        .record(nanos, TimeUnit.NANOSECONDS);
  }

  private Timer newTimer(TimerKey key) {
    return Timer.builder("skyroute.calls")
        .description("Calls, and the time from their arrival to their end")
        .tag("call", key.call())
        .tag("method", key.method() == null ? "none" : key.method().toString())
        .tag("code", key.code().name())
        .serviceLevelObjectives(BUCKETS)
        .register(registry);
  }

  public void refused(Rejection.@Nullable Reason reason) {
    Counter counter = refusals.get(reason);
    if (counter != null) {
      counter.increment();
    }
  }

  void reloaded(String index, boolean switched) {
    Counter.builder("skyroute.reloads")
        .description("Attempts to switch an index to a new file")
        .tags("index", index, "result", switched ? "switched" : "refused")
        .register(registry)
        .increment();
  }

  /** It asks under a lock, so that of two reloads at once the later one is what stays. */
  synchronized void serving(Supplier<List<ServedIndex>> indexes) {
    List<MultiGauge.Row<?>> rows = new ArrayList<>();
    for (ServedIndex served : indexes.get()) {
      Instant written = served.stamp.written();
      rows.add(
          MultiGauge.Row.of(
              Tags.of("index", served.name, "build_id", served.info.buildId()),
              () -> Duration.between(written, Instant.now()).toSeconds()));
    }
    ages.register(rows, true);
  }

  void trafficTable(String index, String result) {
    Counter.builder("skyroute.traffic.tables")
        .description("Tables of traffic, by what became of them")
        .tags("index", index, "result", result)
        .register(registry)
        .increment();
  }

  void watchTraffic(String index, Supplier<@Nullable ServedTraffic> inForce) {
    TrafficGauges gauges = new TrafficGauges(index, inForce);
    gauges.add("age.seconds", "Time since the table was written", ServedTraffic::ageSeconds);
    gauges.add("rows", "Rows of the table", now -> now.table().rows());
    gauges.add("unmatched.rows", "Rows that match no road", now -> now.table().unmatchedRows());
    gauges.add("edges", "Edges that are slower or closed", now -> now.traffic().edgeCount());
    gauges.add("held.edges", "Edges held as built", now -> now.traffic().heldCount());
  }

  /** Figures of an index's traffic, which are NaN while it has none. */
  private final class TrafficGauges {
    private final String index;
    private final Supplier<@Nullable ServedTraffic> inForce;

    TrafficGauges(String index, Supplier<@Nullable ServedTraffic> inForce) {
      this.index = index;
      this.inForce = inForce;
    }

    void add(String name, String description, ToDoubleFunction<ServedTraffic> figure) {
      Gauge.builder(
              "skyroute.traffic." + name,
              () -> {
                ServedTraffic now = inForce.get();
                return now == null ? Double.NaN : figure.applyAsDouble(now);
              })
          .description(description)
          .tag("index", index)
          .register(registry);
    }
  }

  void watch(WorkerPool pool) {
    Gauge.builder("skyroute.queue.depth", pool::waiting)
        .description("Calls that wait for a worker")
        .tag("queue", pool.name)
        .register(registry);
  }

  void watchStreams(Supplier<Number> open) {
    Gauge.builder("skyroute.streams.open", open)
        .description("Streaming calls that are open")
        .register(registry);
  }

  /** Every meter, in Prometheus's text format. */
  public String scrape() {
    return registry.scrape();
  }
}
