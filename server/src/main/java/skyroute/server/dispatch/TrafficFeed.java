package skyroute.server.dispatch;

import static java.util.concurrent.TimeUnit.NANOSECONDS;
import static skyroute.engine.SkyrouteException.quote;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import skyroute.engine.Index;
import skyroute.engine.SkyrouteException;
import skyroute.server.dispatch.TrafficFile.Version;

/**
 * The tables of traffic for one name. Given a build, it hands on what is to be served in its place.
 * One thread at a time may ask.
 */
final class TrafficFeed {
  private static final Logger LOG = LoggerFactory.getLogger(TrafficFeed.class);

  private final TrafficSource source;
  private final TrafficFile file;
  private final Metrics metrics;
  private final Consumer<ServedIndex> serve;

  /** The last table that was in force. It is kept for the next build, whatever the file becomes. */
  private @Nullable Version good;

  /** A later table that was refused. It may have been written for the next build. */
  private @Nullable Version refused;

  TrafficFeed(TrafficSource source, Metrics metrics, Consumer<ServedIndex> serve) {
    this.serve = serve;
    this.source = source;
    this.metrics = metrics;
    file = new TrafficFile(source.file(), System::nanoTime);
  }

  /** Any thread may call this, at any time. */
  void rehearse(Index index) {
    source.rehearse(index);
  }

  /** Serves a build under the table that the file holds at the start, which must be good. */
  void first(ServedIndex build) {
    Version version = file.poll();
    if (version != null) {
      lay(version, build);
    }
  }

  /** Serves the same build under a new table, if there is a good one. */
  void next(ServedIndex served) {
    try {
      Version version = file.poll();
      if (version != null) {
        refused = version;
        lay(version, served);
      }
    } catch (RuntimeException | Error e) {
      String kept = served.traffic == null ? "no traffic" : "traffic " + served.trafficId();
      LOG.error("index {} keeps {}: {}", quote(served.name), kept, e.getMessage(), traceOf(e));
      metrics.trafficTable(served.name, "refused");
    }
  }

  /** Serves a new build under the latest table that fits it, or with no traffic if none does. */
  void carryOver(ServedIndex build) {
    Throwable misfit = null;
    for (Version version : new Version[] {refused, good}) {
      try {
        if (version != null) {
          lay(version, build);
          return;
        }
      } catch (RuntimeException | Error e) {
        misfit = e;
      }
    }
    serve.accept(build);
    if (misfit != null) {
      LOG.error(
          "TRAFFIC DROPPED: index {} answers with no traffic until a table fits build {}: {}",
          quote(build.name),
          build.info.buildId(),
          misfit.getMessage(),
          traceOf(misfit));
      metrics.trafficTable(build.name, "dropped");
    }
  }

  /** The table is in force before the log and the metrics say so. */
  private void lay(Version version, ServedIndex build) {
    long started = System.nanoTime();
    TrafficSource.Table table;
    try {
      table = source.read(version.content(), build.index);
    } catch (IOException e) {
      throw new UncheckedIOException(source.file() + ": " + e.getMessage(), e);
    }
    serve.accept(build.under(new ServedTraffic(table, version.written())));
    good = version;
    refused = version.equals(refused) ? null : refused;
    LOG.info(
        "index {} takes traffic {}, read in {} ms: {}",
        quote(build.name),
        table.traffic().name(),
        NANOSECONDS.toMillis(System.nanoTime() - started),
        String.join("; ", table.notes()));
    metrics.trafficTable(build.name, "switched");
  }

  /** A bad table needs no trace, but a bug does. */
  private static @Nullable Throwable traceOf(Throwable failure) {
    return failure instanceof SkyrouteException ? null : failure;
  }
}
