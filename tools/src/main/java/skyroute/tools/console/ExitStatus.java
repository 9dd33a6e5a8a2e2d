package skyroute.tools.console;

/** What a command's {@code call} returns. Failures are thrown, and get their status from Main. */
public final class ExitStatus {
  public static final int DONE = 0;
  public static final int NO_ROUTE = 1;
  public static final int BAD_INPUT = 2;
  public static final int FAILURE = 3;

  private ExitStatus() {}
}
