package skyroute.engine;

import org.jspecify.annotations.Nullable;

/** A failure whose message is written for the user: it names the cause and the place. */
public final class SkyrouteException extends RuntimeException {
  private static final long serialVersionUID = 1;
  private static final int QUOTED_LENGTH = 80;

  /** The kind of failure, named after the canonical gRPC code. */
  public enum Code {
    /** Malformed input, query or options. */
    INVALID_ARGUMENT,
    /** An unknown vertex, index or file, or a point with no road near it. */
    NOT_FOUND,
    /** A request that this index cannot serve. */
    FAILED_PRECONDITION,
    /** Work or memory past a stated cap. */
    RESOURCE_EXHAUSTED,
    /** The query's {@link Cancellation} fired. */
    CANCELLED,
    /** A file that is damaged, of another format version, or not an index. */
    DATA_LOSS
  }

  private final Code code;

  public SkyrouteException(Code code, String message) {
    this(code, message, null);
  }

  public SkyrouteException(Code code, String message, @Nullable Throwable cause) {
    super(message, cause);
    this.code = code;
  }

  public static SkyrouteException invalid(String message) {
    return new SkyrouteException(Code.INVALID_ARGUMENT, message);
  }

  /** Quotes a user's text for a message: on one line, with no control characters, cut if long. */
  public static String quote(String text) {
    StringBuilder quoted = new StringBuilder("\"");
    text.codePoints().limit(QUOTED_LENGTH).forEach(c -> appendEscaped(quoted, c));
    return quoted.append(text.codePoints().count() > QUOTED_LENGTH ? "...\"" : "\"").toString();
  }

  private static void appendEscaped(StringBuilder text, int c) {
    int type = Character.getType(c);
    if (c == '"' || c == '\\') {
      text.append('\\').appendCodePoint(c);
    } else if (type == Character.CONTROL
        || type == Character.FORMAT
        || type == Character.SURROGATE
        || type == Character.LINE_SEPARATOR
        || type == Character.PARAGRAPH_SEPARATOR) {
      text.append(String.format("\\u%04x", c));
    } else {
      text.appendCodePoint(c);
    }
  }

  public Code code() {
    return code;
  }

  @Override
  public String getMessage() {
    return String.valueOf(super.getMessage());
  }
}
