package skyroute.server.dispatch;

import io.grpc.Status;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import skyroute.engine.SkyrouteException;
import skyroute.server.dispatch.Rejection.Reason;

/**
 * What a client is told when its query throws.
 *
 * @param reason the limit behind it, if any
 */
public record CallError(Status.Code code, int httpStatus, String message, @Nullable Reason reason) {
  private static final Logger LOG = LoggerFactory.getLogger(CallError.class);

  /** What fails one call may fail them all, and each would log a whole trace. */
  private static final LogLimit FAILURES = new LogLimit(System::nanoTime);

  public static CallError of(Throwable thrown) {
    String message = String.valueOf(thrown.getMessage());
    if (thrown instanceof Rejection rejection) {
      return refused(rejection.reason, message);
    }
    if (thrown instanceof OutOfMemoryError) {
      log(
          thrown,
          "a query ran out of heap; lower --query-memory or --threads, or raise -Xmx",
          null);
      return refused(Reason.QUERY_CAP, "the server has too little memory for this query");
    }
    if (!(thrown instanceof SkyrouteException failure)) {
      return internal(thrown, Status.Code.INTERNAL, "internal error");
    }
    return switch (failure.code()) {
      case INVALID_ARGUMENT -> new CallError(Status.Code.INVALID_ARGUMENT, 400, message, null);
      case NOT_FOUND -> new CallError(Status.Code.NOT_FOUND, 404, message, null);
      case FAILED_PRECONDITION ->
          new CallError(Status.Code.FAILED_PRECONDITION, 422, message, null);
      case RESOURCE_EXHAUSTED -> refused(Reason.QUERY_CAP, message);
      // If it was the client that cancelled, nobody hears this.
      case CANCELLED ->
          new CallError(
              Status.Code.DEADLINE_EXCEEDED,
              504,
              "the deadline passed before the answer was complete",
              null);
      case DATA_LOSS -> internal(thrown, Status.Code.DATA_LOSS, "the index is damaged");
    };
  }

  private static CallError refused(Reason reason, String message) {
    return new CallError(reason.code, reason.httpStatus, message, reason);
  }

  /** The details may name the server's files, so only the log gets them. */
  private static CallError internal(Throwable thrown, Status.Code code, String what) {
    log(thrown, "a call failed", thrown);
    return new CallError(code, 500, what + "; the server's log has the details", null);
  }

  private static void log(Throwable thrown, String message, @Nullable Throwable trace) {
    FAILURES.offer(thrown.getClass(), leftOut -> LOG.error(message + leftOut, trace));
  }
}
