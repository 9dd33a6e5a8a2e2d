package skyroute.server.dispatch;

import static java.util.stream.Collectors.joining;
import static skyroute.engine.SkyrouteException.quote;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import skyroute.engine.QueryCaps;
import skyroute.engine.SkyrouteException;
import skyroute.v1.DescribeResponse;

/** The indexes served, by name. */
public final class IndexRegistry implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(IndexRegistry.class);

  private final Map<String, IndexSlot> slots = new LinkedHashMap<>();

  /**
   * Loads the files. Later, {@code changed} is run whenever {@link #isHealthy} may have changed.
   */
  public IndexRegistry(
      Map<String, Path> files,
      Map<String, TrafficSource> traffic,
      QueryCaps caps,
      Metrics metrics,
      Runnable changed) {
    if (files.isEmpty()) {
      throw SkyrouteException.invalid("a server needs an index to serve");
    }
    Runnable report =
        () -> {
          metrics.serving(this::current);
          changed.run();
        };
    try {
      files.forEach(
          (name, file) ->
              slots.put(name, new IndexSlot(name, file, traffic.get(name), caps, metrics, report)));
    } catch (RuntimeException e) {
      close();
      throw e;
    }
    metrics.serving(this::current);
  }

  /** Holds the current build of the index with this name; an empty name means the only one. */
  public Lease lease(String name) {
    return slot(name).lease();
  }

  private IndexSlot slot(String name) {
    IndexSlot slot =
        name.isEmpty() && slots.size() == 1 ? slots.values().iterator().next() : slots.get(name);
    if (slot != null) {
      return slot;
    }
    String names = slots.keySet().stream().map(SkyrouteException::quote).collect(joining(", "));
    if (name.isEmpty()) {
      throw SkyrouteException.invalid("the query names no index; the server has " + names);
    }
    throw new SkyrouteException(
        SkyrouteException.Code.NOT_FOUND,
        "unknown index " + quote(name) + "; the server has " + names);
  }

  /** The builds being served. Only their descriptions may be read without a lease. */
  public List<ServedIndex> current() {
    return slots.values().stream().map(IndexSlot::current).toList();
  }

  public DescribeResponse describe() {
    DescribeResponse.Builder response = DescribeResponse.newBuilder();
    current().forEach(each -> response.addIndexes(each.describe()));
    return response.build();
  }

  /** Whether every index can answer. One whose file is being overwritten cannot. */
  public boolean isHealthy() {
    return slots.values().stream().allMatch(IndexSlot::isHealthy);
  }

  /** Reloads the files that were written into and, if asked, those that were replaced. */
  public void poll(boolean replacements) {
    pollEach(slot -> slot.poll(replacements));
  }

  /** Takes up new tables of traffic. It does not wait for a reload to verify its file. */
  public void pollTraffic() {
    pollEach(IndexSlot::pollTraffic);
  }

  /**
   * A poll that threw would never be run again. The JVM reports a read of a truncated mapping some
   * time after it, so that can happen outside the slot's own handling.
   */
  private void pollEach(Consumer<IndexSlot> poll) {
    for (IndexSlot slot : slots.values()) {
      try {
        poll.accept(slot);
      } catch (RuntimeException | Error e) {
        LOG.error("a look at the files failed; the next goes ahead", e);
      }
    }
  }

  public void reload() {
    slots.values().forEach(IndexSlot::reload);
  }

  @Override
  public void close() {
    slots.values().forEach(IndexSlot::close);
  }
}
