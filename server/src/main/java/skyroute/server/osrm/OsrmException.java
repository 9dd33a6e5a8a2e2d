package skyroute.server.osrm;

/** A request that is refused before it becomes a query, with OSRM's code for the cause. */
public final class OsrmException extends RuntimeException {
  private static final long serialVersionUID = 1;

  final Code code;

  /**
   * The values of an answer's {@code code}. The last five are ours, for what OSRM does not have.
   */
  enum Code {
    INVALID_URL("InvalidUrl"),
    INVALID_SERVICE("InvalidService"),
    INVALID_VERSION("InvalidVersion"),
    /** Bad syntax. */
    INVALID_QUERY("InvalidQuery"),
    /** A value out of its range, or a list of the wrong length. */
    INVALID_OPTIONS("InvalidOptions"),
    INVALID_VALUE("InvalidValue"),
    NO_SEGMENT("NoSegment"),
    NO_ROUTE("NoRoute"),
    TOO_BIG("TooBig"),
    NOT_IMPLEMENTED("NotImplemented"),
    UNAUTHORIZED("Unauthorized"),
    TOO_MANY_REQUESTS("TooManyRequests"),
    TIMEOUT("Timeout"),
    UNAVAILABLE("Unavailable"),
    INTERNAL_ERROR("InternalError");

    final String word;

    Code(String word) {
      this.word = word;
    }
  }

  OsrmException(Code code, String message) {
    super(message, null, false, false);
    this.code = code;
  }

  @Override
  public String getMessage() {
    return String.valueOf(super.getMessage());
  }
}
