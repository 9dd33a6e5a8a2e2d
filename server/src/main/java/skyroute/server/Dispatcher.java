package skyroute.server;

import io.netty.util.concurrent.EventExecutor;
import io.netty.util.concurrent.EventExecutorGroup;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import skyroute.engine.Cancellation;
import skyroute.engine.Method;
import skyroute.engine.SkyrouteException;
import skyroute.server.json.Question;

/**
 * Admits queries and picks the thread for each. Routes and skylines have separate workers and
 * queues, so that neither starves the other. Its methods never block; they throw to refuse.
 */
final class Dispatcher implements AutoCloseable {
  final ServerOptions options;
  final Registry registry;
  final Metrics metrics;
  final Lane routes;
  final Lane skylines;
  private final Semaphore skylineTurns;
  private final AtomicInteger streams = new AtomicInteger();
  private final List<LoopTime> loops = new ArrayList<>();

  Dispatcher(
      ServerOptions options, Registry registry, Metrics metrics, EventExecutorGroup network) {
    this.options = options;
    this.registry = registry;
    this.metrics = metrics;
    routes = new Lane("route", options.threads, options.maxQueue);
    skylines = new Lane("skyline", options.skylineSlots(), options.maxQueue);
    skylineTurns = new Semaphore(options.skylineShare(), true);
    for (EventExecutor loop : network) {
      loops.add(new LoopTime(loop));
    }
    metrics.watch(routes);
    metrics.watch(skylines);
    metrics.watchStreams(streams::get);
  }

  /** The nanoseconds granted to a call that asks for these, or for none. */
  long timeout(@Nullable Long asked) {
    return Math.min(
        asked == null ? options.defaultDeadline.toNanos() : asked, options.maxDeadline.toNanos());
  }

  /** Finds a route, here and now if that is quick, and else on a worker. */
  void route(Question question, Call call, Consumer<Found> then) {
    call.checkCancelled();
    Found quick = tryHere(question);
    if (quick != null) {
      deliver(quick, call, then);
    } else {
      routes.submit(call, () -> deliver(solve(question, call), call, then));
    }
  }

  private static void deliver(Found found, Call call, Consumer<Found> then) {
    call.answeredBy(found.answer().method());
    then.accept(found);
  }

  private @Nullable Found tryHere(Question question) {
    LoopTime time = currentLoop();
    if (time == null || question.query().method() == Method.SEARCH || !time.start()) {
      return null;
    }
    try {
      return solve(question, time);
    } catch (SkyrouteException e) {
      if (e.code() == SkyrouteException.Code.CANCELLED) {
        return null;
      }
      throw e;
    } finally {
      time.stop();
    }
  }

  private @Nullable LoopTime currentLoop() {
    for (LoopTime loop : loops) {
      if (loop.isCurrentThread()) {
        return loop;
      }
    }
    return null;
  }

  private Found solve(Question question, Cancellation cancellation) {
    try (Lease lease = registry.lease(question.index())) {
      return lease.route(question.query(), cancellation);
    }
  }

  void skyline(Question question, Call call, SkylineSink.Opener sink) {
    openStream(call);
    skylines.submit(call, new SkylineJob(registry, skylines, skylineTurns, question, call, sink));
  }

  /** Counts a streaming call until it ends. */
  void openStream(Call call) {
    int open = streams.incrementAndGet();
    call.whenEnded(streams::decrementAndGet);
    if (open > options.maxStreams) {
      throw new Refusal(
          Refusal.Reason.TOO_MANY_STREAMS,
          "the server is overloaded: it allows "
              + options.maxStreams
              + " open streams; try again later");
    }
  }

  @Override
  public void close() {
    routes.close();
    skylines.close();
  }
}
