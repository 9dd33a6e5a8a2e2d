package skyroute.server.dispatch;

import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.NANOSECONDS;

import java.util.Locale;
import skyroute.engine.Cancellation;
import skyroute.engine.Query;

/**
 * One thread's share of the time for heavy work. Skylines and matrices compute only while they hold
 * one of the turns that they all share, and only as fast as their clients read. While no route is
 * being asked for, a matrix needs no turn, and so takes the idle cores.
 */
final class CpuTurns implements Cancellation {
  /** How long a turn lasts. */
  private static final long SLICE_NANOS = MILLISECONDS.toNanos(10);

  /** How long a client may leave its stream unread while that keeps others from being served. */
  private static final long STALL_NANOS = MILLISECONDS.toNanos(1000);

  private final Dispatcher dispatcher;
  private final Call call;
  private final Query.Kind kind;
  private boolean mayCompute;
  private boolean hasPermit;
  private long sliceStarted;

  CpuTurns(Dispatcher dispatcher, Call call, Query.Kind kind) {
    this.dispatcher = dispatcher;
    this.call = call;
    this.kind = kind;
  }

  boolean isSliceOver() {
    return System.nanoTime() - sliceStarted > SLICE_NANOS;
  }

  /** Goes to the back of the line when the turn is over. The engine polls this as it computes. */
  @Override
  public boolean isCancelled() {
    if (!mayCompute || isSliceOver()) {
      end();
      take();
    }
    return !mayCompute || call.isCancelled();
  }

  void checkCancelled() {
    if (isCancelled()) {
      throw Call.cancelled();
    }
  }

  /** Waits, without a turn, until more can be sent. */
  void awaitClient() throws InterruptedException {
    if (call.isReady()) {
      return;
    }
    end();
    long since = System.nanoTime();
    while (!call.isReady()) {
      call.checkCancelled();
      boolean inTheWay =
          dispatcher.skylines.waiting() > 0 && dispatcher.skylineTurns.availablePermits() > 0;
      if (inTheWay && System.nanoTime() - since > STALL_NANOS) {
        throw new Rejection(
            Rejection.Reason.SLOW_READER,
            "the client stopped reading this %s while others waited; read it promptly"
                .formatted(kind.name().toLowerCase(Locale.ROOT)));
      }
      call.awaitReady(STALL_NANOS / 10);
    }
    take();
  }

  /** Waits in line for a turn. It gets none if the call ends or the server closes first. */
  private void take() {
    try {
      // Turns come round every few slices; the timeout only guards against a very long line.
      while (!mayCompute && !call.isCancelled()) {
        boolean spare = kind == Query.Kind.MATRIX && dispatcher.routesAreIdle();
        hasPermit = !spare && dispatcher.skylineTurns.tryAcquire(10 * SLICE_NANOS, NANOSECONDS);
        mayCompute = spare || hasPermit;
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      call.cancel();
    }
    sliceStarted = System.nanoTime();
  }

  void end() {
    mayCompute = false;
    if (hasPermit) {
      hasPermit = false;
      dispatcher.skylineTurns.release();
    }
  }
}
