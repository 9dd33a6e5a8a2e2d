package skyroute.server;

import io.grpc.Status;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import skyroute.engine.Cancellation;
import skyroute.engine.Method;
import skyroute.engine.SkyrouteException;

/**
 * One request, whatever carries it. It ends exactly once: with success, with a fault, or because
 * the client has gone. It is thread-safe.
 */
abstract class Call implements Cancellation {
  private final String name;
  private final Metrics metrics;
  private final long started = System.nanoTime();
  private final long timeout;
  private final AtomicBoolean ended = new AtomicBoolean();
  private final Object readiness = new Object();
  private final Object cleaning = new Object();
  private @Nullable Runnable cleanUp;
  private volatile @Nullable Method method;

  /** Starts the clock on a call that may take {@code timeout} nanoseconds. */
  Call(String name, Metrics metrics, long timeout) {
    this.name = name;
    this.metrics = metrics;
    this.timeout = timeout;
  }

  /** Whether more can be sent without piling up. */
  abstract boolean isReady();

  abstract void sendFault(Fault fault);

  @Override
  public final boolean isCancelled() {
    return ended.get() || nanosLeft() <= 0;
  }

  final boolean hasEnded() {
    return ended.get();
  }

  final long nanosLeft() {
    return timeout - (System.nanoTime() - started);
  }

  /** Throws what the engine throws when it is cancelled. */
  final void checkCancelled() {
    if (isCancelled()) {
      throw cancelled();
    }
  }

  static SkyrouteException cancelled() {
    return new SkyrouteException(SkyrouteException.Code.CANCELLED, "the call was cancelled");
  }

  final void answeredBy(Method method) {
    this.method = method;
  }

  /** Runs an action when the call ends, or now if it has. */
  final void whenEnded(Runnable action) {
    synchronized (cleaning) {
      if (!ended.get()) {
        Runnable earlier = cleanUp;
        cleanUp =
            earlier == null
                ? action
                : () -> {
                  earlier.run();
                  action.run();
                };
        return;
      }
    }
    action.run();
  }

  final void fail(Throwable thrown) {
    Fault fault = Fault.of(thrown);
    if (end(fault.code())) {
      metrics.refused(fault.reason());
      sendFault(fault);
    }
  }

  /** Hears from the transport that the client has gone. */
  final void cancel() {
    end(nanosLeft() <= 0 ? Status.Code.DEADLINE_EXCEEDED : Status.Code.CANCELLED);
  }

  /** Ends the call; false if it had ended before, and then nothing more may be sent. */
  final boolean end(Status.Code code) {
    if (!ended.compareAndSet(false, true)) {
      return false;
    }
    Runnable action;
    synchronized (cleaning) {
      action = cleanUp;
    }
    if (action != null) {
      action.run();
    }
    metrics.record(name, method, code, System.nanoTime() - started);
    wake();
    return true;
  }

  /** Hears from the transport that it may have become ready. */
  final void wake() {
    synchronized (readiness) {
      readiness.notifyAll();
    }
  }

  /** Waits a while for the transport; the caller checks again and so needs no loop here. */
  @SuppressWarnings("WaitNotInLoop")
  final void awaitReady(long nanos) throws InterruptedException {
    synchronized (readiness) {
      if (!isReady() && !ended.get()) {
        TimeUnit.NANOSECONDS.timedWait(readiness, Math.min(nanos, nanosLeft()));
      }
    }
  }
}
