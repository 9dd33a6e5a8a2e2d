package skyroute.server.dispatch;

import io.netty.util.concurrent.DefaultThreadFactory;
import io.netty.util.concurrent.EventExecutor;
import io.netty.util.concurrent.EventExecutorGroup;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import skyroute.engine.Answer;
import skyroute.engine.Cancellation;
import skyroute.engine.Method;
import skyroute.engine.Query;
import skyroute.engine.SkyrouteException;
import skyroute.wire.NearestReply;
import skyroute.wire.QueryRequest;

/**
 * Admits queries and picks the thread for each. Routes have workers and a queue apart from those of
 * skylines and matrices, so that neither kind starves the other. Its methods never block; they
 * throw to refuse.
 */
public final class Dispatcher implements AutoCloseable {
  /** An answer and the build that gave it. It needs no lease, as it reads nothing of the file. */
  private record Solved(ServedIndex served, Answer answer) {}

  /** How long after a route query the cores count as idle again. */
  private static final long IDLE_NANOS = 50_000_000;

  public final Limits limits;
  public final IndexRegistry registry;
  public final Metrics metrics;
  public final WorkerPool routes;
  final WorkerPool skylines;
  final Semaphore skylineTurns;
  final ExecutorService matrixHelpers;
  private volatile long lastRoute = System.nanoTime() - IDLE_NANOS;
  private final AtomicInteger streams = new AtomicInteger();
  private final List<EventLoopBudget> loops = new ArrayList<>();

  public Dispatcher(
      Limits limits, IndexRegistry registry, Metrics metrics, EventExecutorGroup network) {
    this.limits = limits;
    this.registry = registry;
    this.metrics = metrics;
    routes = new WorkerPool("route", limits.threads(), limits.maxQueue());
    skylines = new WorkerPool("skyline", limits.skylineWorkers(), limits.maxQueue());
    skylineTurns = new Semaphore(limits.skylineThreads(), true);
    matrixHelpers =
        Executors.newFixedThreadPool(
            Math.max(1, limits.threads() - 1), new DefaultThreadFactory("skyroute-matrix", true));
    for (EventExecutor loop : network) {
      loops.add(new EventLoopBudget(loop));
    }
    metrics.watch(routes);
    metrics.watch(skylines);
    metrics.watchStreams(streams::get);
  }

  /** The nanoseconds granted to a call that asks for these, or for none. */
  public long timeout(@Nullable Long asked) {
    return Math.min(
        asked == null ? limits.defaultDeadline().toNanos() : asked, limits.maxDeadline().toNanos());
  }

  /** Finds a route, here and now if that is quick, and else on a worker. */
  public void route(QueryRequest request, Call call, BiConsumer<ServedIndex, Answer> then) {
    call.checkCancelled();
    lastRoute = System.nanoTime();
    Solved quick = tryOnEventLoop(request);
    if (quick != null) {
      deliver(quick, call, then);
    } else {
      routes.submit(call, () -> deliver(solve(request, call), call, then));
    }
  }

  private static void deliver(Solved solved, Call call, BiConsumer<ServedIndex, Answer> then) {
    call.answeredBy(solved.answer().method());
    then.accept(solved.served(), solved.answer());
  }

  private @Nullable Solved tryOnEventLoop(QueryRequest request) {
    EventLoopBudget budget = currentLoop();
    if (budget == null || request.query().method() == Method.SEARCH || !budget.start()) {
      return null;
    }
    try {
      return solve(request, budget);
    } catch (SkyrouteException e) {
      if (e.code() == SkyrouteException.Code.CANCELLED) {
        return null;
      }
      throw e;
    } finally {
      budget.stop();
    }
  }

  private @Nullable EventLoopBudget currentLoop() {
    for (EventLoopBudget loop : loops) {
      if (loop.isCurrentThread()) {
        return loop;
      }
    }
    return null;
  }

  private Solved solve(QueryRequest request, Cancellation cancellation) {
    try (Lease lease = registry.lease(request.index())) {
      return new Solved(lease.served, lease.router().route(request.query(), cancellation));
    }
  }

  public void skyline(QueryRequest request, Call call, SkylineSink.Opener sink) {
    openStream(call);
    skylines.submit(call, new SkylineJob(this, request, call, sink));
  }

  public void matrix(QueryRequest request, Call call, MatrixSink sink) {
    Query query = request.query();
    if ((long) query.sources().size() * query.targets().size() > limits.maxCells()) {
      throw new Rejection(
          Rejection.Reason.MATRIX_TOO_LARGE,
          "the matrix is %d by %d, but this server allows %d cells; split it"
              .formatted(query.sources().size(), query.targets().size(), limits.maxCells()));
    }
    openStream(call);
    skylines.submit(call, new MatrixJob(this, request, call, sink));
  }

  boolean routesAreIdle() {
    return routes.isIdle() && System.nanoTime() - lastRoute >= IDLE_NANOS;
  }

  public void nearest(QueryRequest request, Call call, Consumer<NearestReply> then) {
    routes.submit(call, () -> then.accept(findRoads(request)));
  }

  private NearestReply findRoads(QueryRequest request) {
    try (Lease lease = registry.lease(request.index())) {
      return new NearestReply(
          lease.served.info.buildId(),
          lease.served.trafficId(),
          lease.router().nearest(request.query()));
    }
  }

  /** Counts a streaming call until it ends. */
  public void openStream(Call call) {
    int open = streams.incrementAndGet();
    call.whenEnded(streams::decrementAndGet);
    int most = limits.maxStreams();
    if (open > most) {
      throw new Rejection(
          Rejection.Reason.TOO_MANY_STREAMS,
          "the server is overloaded: it allows " + most + " open streams; try again later");
    }
  }

  @Override
  public void close() {
    routes.close();
    skylines.close();
    matrixHelpers.shutdownNow();
  }
}
