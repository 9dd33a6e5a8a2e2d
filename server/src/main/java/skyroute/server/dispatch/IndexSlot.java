package skyroute.server.dispatch;

import static skyroute.engine.SkyrouteException.quote;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import skyroute.engine.Index;
import skyroute.engine.Query;
import skyroute.engine.QueryCaps;
import skyroute.engine.SkyrouteException;

/** One name and its files. It switches to a new build, or to new traffic, between two leases. */
final class IndexSlot {
  private static final Logger LOG = LoggerFactory.getLogger(IndexSlot.class);

  private final String name;
  private final Path file;
  private final QueryCaps caps;
  private final Metrics metrics;
  private final Runnable changed;
  private final LogLimit refusals = new LogLimit(System::nanoTime);
  private final @Nullable TrafficFeed feed;

  /** Held from reading a table to serving it. Unlike this object's lock, not while verifying. */
  private final Object switching = new Object();

  private volatile ServedIndex current;

  /** Whether the bytes under the current build's mapping were written over, which ruins it. */
  private volatile boolean overwritten;

  /** The file at the last poll. */
  private FileStamp seen;

  /** The file last tried, so that a bad one is reported once. */
  private FileStamp tried;

  private volatile boolean closed;

  /** Loads the file. Later, {@code changed} hears of each new build and each change of health. */
  IndexSlot(
      String name,
      Path file,
      @Nullable TrafficSource traffic,
      QueryCaps caps,
      Metrics metrics,
      Runnable changed) {
    this.name = name;
    this.file = file;
    this.caps = caps;
    this.metrics = metrics;
    this.changed = changed;
    seen = FileStamp.of(file);
    tried = seen;
    feed = traffic == null ? null : new TrafficFeed(traffic, metrics, next -> current = next);
    current = prepare(Index.open(file), seen);
    if (feed != null) {
      try {
        feed.first(current);
      } catch (RuntimeException | Error e) {
        current.index.close();
        throw e;
      }
      metrics.watchTraffic(name, () -> current.traffic);
    }
  }

  private ServedIndex prepare(Index index, FileStamp stamp) {
    try {
      index.verify();
      if (feed != null) {
        feed.rehearse(index);
      }
      ServedIndex served = new ServedIndex(name, index, stamp, caps);
      if (served.info.vertices() > 0) {
        // What the engine sets up on first use is then not set up on a network thread.
        String vertex = index.vertexId(0);
        try (Lease lease = new Lease(served)) {
          lease.router().route(Query.between(vertex, vertex).build());
        } catch (SkyrouteException e) {
          LOG.warn("index {} refused a trivial query: {}", quote(name), e.getMessage());
        }
      }
      return served;
    } catch (RuntimeException | Error e) {
      index.close();
      throw e;
    }
  }

  ServedIndex current() {
    return current;
  }

  boolean isHealthy() {
    return !overwritten;
  }

  Lease lease() {
    if (overwritten) {
      throw new Rejection(
          Rejection.Reason.UNAVAILABLE,
          "the file of index " + quote(name) + " is being overwritten; try again later");
    }
    while (true) {
      ServedIndex served = current;
      try {
        return new Lease(served);
      } catch (SkyrouteException unmapped) {
        if (current.index == served.index) {
          throw unmapped;
        }
      }
    }
  }

  /**
   * Reloads the file if it was written into, since the build being served is then lost. One that
   * was replaced is reloaded only if {@code replacements} says so.
   */
  synchronized void poll(boolean replacements) {
    FileStamp before = seen;
    seen = FileStamp.of(file);
    boolean endangered = !overwritten && seen.isRewriteOf(current.stamp);
    boolean stillWriting = seen.isRewriteOf(before);
    if (!seen.equals(tried) && (endangered || ((replacements || overwritten) && !stillWriting))) {
      reload();
    }
  }

  void pollTraffic() {
    synchronized (switching) {
      if (feed != null && !closed && !overwritten) {
        feed.next(current);
      }
    }
  }

  synchronized void reload() {
    if (closed) {
      return;
    }
    FileStamp before = tried;
    tried = FileStamp.of(file);
    ServedIndex old = current;
    // A file that was only touched still holds its build, which serves on while it is verified.
    boolean rewritten = tried.isRewriteOf(old.stamp);
    try {
      Index index = Index.open(file);
      if (rewritten && !index.info().buildId().equals(old.info.buildId())) {
        stopServing();
      }
      ServedIndex build = prepare(index, tried);
      synchronized (switching) {
        if (feed == null) {
          current = build;
        } else {
          feed.carryOver(build);
        }
      }
    } catch (RuntimeException | Error e) {
      if (rewritten) {
        stopServing();
      }
      refuse(e, tried.isRewriteOf(before));
      return;
    }
    overwritten = false;
    old.index.close();
    changed.run();
    metrics.reloaded(name, true);
    LOG.info("index {} is now build {}", quote(name), current.info.buildId());
  }

  private void stopServing() {
    if (!overwritten) {
      overwritten = true;
      changed.run();
      LOG.error(
          "{} was overwritten while it was served, so index {} is down until the file is whole;"
              + " next time copy beside it and rename",
          file,
          quote(name));
    }
  }

  /** A slow copy is refused at each of its pauses, so those refusals are not all logged. */
  private void refuse(Throwable cause, boolean sameFileAgain) {
    String state = overwritten ? "down" : "at build " + current.info.buildId();
    String line = "index " + quote(name) + " stays " + state + ": " + cause.getMessage();
    if (sameFileAgain) {
      refusals.offer(file, leftOut -> LOG.error("{}{}", line, leftOut));
    } else {
      LOG.error("{}", line);
    }
    metrics.reloaded(name, false);
  }

  synchronized void close() {
    synchronized (switching) {
      closed = true;
      current.index.close();
    }
  }
}
