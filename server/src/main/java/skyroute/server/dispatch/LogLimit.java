package skyroute.server.dispatch;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.LongSupplier;

/** Lets one event of each kind into the log every ten seconds, and counts the others. */
final class LogLimit {
  private static final long INTERVAL_NANOS = TimeUnit.SECONDS.toNanos(10);

  private record Last(long logged, long leftOut) {}

  private final LongSupplier clock;
  private final Map<Object, Last> kinds = new HashMap<>();

  LogLimit(LongSupplier nanoTime) {
    clock = nanoTime;
  }

  /** Runs {@code log} if it is due, with words to append on the events left out before it. */
  synchronized void offer(Object kind, Consumer<String> log) {
    long now = clock.getAsLong();
    Last last = kinds.get(kind);
    if (last != null && now - last.logged < INTERVAL_NANOS) {
      kinds.put(kind, new Last(last.logged, last.leftOut + 1));
      return;
    }
    kinds.put(kind, new Last(now, 0));
    log.accept(
        last == null || last.leftOut == 0
            ? ""
            : " (and %,d more of this kind that were not logged)".formatted(last.leftOut));
  }
}
