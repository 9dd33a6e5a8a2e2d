package skyroute.server.dispatch;

import io.grpc.Status;
import java.util.Locale;

/** The server's own reason not to answer a call. It has no trace, so that refusing is cheap. */
public final class Rejection extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** The limit that was met, or the state that the server is in. */
  public enum Reason {
    QUEUE_FULL(Status.Code.RESOURCE_EXHAUSTED, 429),
    TOO_MANY_STREAMS(Status.Code.RESOURCE_EXHAUSTED, 429),
    TOO_MANY_CONNECTIONS(Status.Code.RESOURCE_EXHAUSTED, 429),
    BATCH_TOO_LONG(Status.Code.RESOURCE_EXHAUSTED, 413),
    MATRIX_TOO_LARGE(Status.Code.RESOURCE_EXHAUSTED, 413),
    MESSAGE_TOO_LARGE(Status.Code.RESOURCE_EXHAUSTED, 413),
    SLOW_READER(Status.Code.RESOURCE_EXHAUSTED, 408),
    QUERY_CAP(Status.Code.RESOURCE_EXHAUSTED, 422),
    UNAUTHENTICATED(Status.Code.UNAUTHENTICATED, 401),
    UNKNOWN_HOST(Status.Code.PERMISSION_DENIED, 403),
    UNAVAILABLE(Status.Code.UNAVAILABLE, 503);

    final Status.Code code;
    final int httpStatus;

    Reason(Status.Code code, int httpStatus) {
      this.code = code;
      this.httpStatus = httpStatus;
    }

    String tag() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  final Reason reason;

  public Rejection(Reason reason, String message) {
    super(message, null, false, false);
    this.reason = reason;
  }
}
