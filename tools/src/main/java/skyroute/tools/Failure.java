package skyroute.tools;

import static skyroute.tools.console.ExitStatus.BAD_INPUT;
import static skyroute.tools.console.ExitStatus.FAILURE;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import picocli.CommandLine.ExecutionException;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;
import skyroute.engine.SkyrouteException;
import skyroute.tools.console.Text;

/** What the user is told when a command throws: one line, and an exit status. */
record Failure(int status, String message) {
  private static final String DEBUG = "skyroute.debug";

  /** Prints the line and returns the status. */
  static int report(Throwable thrown, PrintWriter err) {
    Failure failure = of(thrown);
    err.println("skyroute: " + Text.printable(failure.message));
    if (Boolean.getBoolean(DEBUG)) {
      thrown.printStackTrace(err);
    }
    return failure.status;
  }

  static Failure of(Throwable thrown) {
    Throwable cause = thrown.getCause();
    if (thrown instanceof SkyrouteException e) {
      return new Failure(status(e.code()), e.getMessage());
    } else if (thrown instanceof ParameterException e) {
      return new Failure(BAD_INPUT, usage(e));
    } else if (thrown instanceof OutOfMemoryError) {
      return new Failure(FAILURE, outOfMemory());
    } else if (thrown instanceof NoSuchFileException e) {
      return new Failure(BAD_INPUT, e.getFile() + ": no such file or folder");
    } else if (thrown instanceof AccessDeniedException e) {
      return new Failure(FAILURE, e.getFile() + ": permission denied");
    } else if (thrown instanceof IOException && thrown.getMessage() != null) {
      return new Failure(FAILURE, thrown.getMessage());
    } else if (cause != null && isWrapper(thrown, cause)) {
      return of(cause);
    }
    return new Failure(
        FAILURE,
        "internal error: %s; please report it, with the trace from JAVA_OPTS=-D%s=true"
            .formatted(thrown, DEBUG));
  }

  private static boolean isWrapper(Throwable thrown, Throwable cause) {
    return thrown instanceof ExecutionException
        || thrown instanceof UncheckedIOException
        || cause instanceof SkyrouteException
        || cause instanceof OutOfMemoryError;
  }

  private static int status(SkyrouteException.Code code) {
    return switch (code) {
      case INVALID_ARGUMENT, NOT_FOUND, FAILED_PRECONDITION, DATA_LOSS -> BAD_INPUT;
      case RESOURCE_EXHAUSTED, CANCELLED -> FAILURE;
    };
  }

  private static String usage(ParameterException e) {
    List<String> near =
        e instanceof UnmatchedArgumentException unmatched ? unmatched.getSuggestions() : List.of();
    return String.valueOf(e.getMessage()).replaceFirst("^Error: ", "")
        + (near.isEmpty() ? "" : " (did you mean " + near.get(0) + "?)")
        + "; see `"
        + e.getCommandLine().getCommandSpec().qualifiedName()
        + " --help`";
  }

  private static String outOfMemory() {
    long megabytes = Runtime.getRuntime().maxMemory() >> 20;
    return "out of memory with a heap of %d MB; allow more, as in JAVA_OPTS=-Xmx%dg"
        .formatted(megabytes, megabytes * 2 / 1024 + 1);
  }
}
