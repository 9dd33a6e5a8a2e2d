package skyroute.tools.console;

import java.io.PrintWriter;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import skyroute.engine.Progress;

/** Shows progress on standard error: a bar on a terminal, and elsewhere a line now and then. */
public final class ProgressBar implements Progress, AutoCloseable {
  private static final long REDRAW = TimeUnit.MILLISECONDS.toNanos(100);
  private static final long FIRST_LINE = TimeUnit.SECONDS.toNanos(10);
  private static final int WIDTH = 24;
  private static final int STAGE_WIDTH = 36;
  private static final String ERASE = "\r\033[K";

  private final PrintWriter err;
  private final boolean terminal;
  private final LongSupplier clock;
  private final long start;
  private long due;
  private boolean drawn;

  public ProgressBar(Console console) {
    this(console.err(), console.interactive(), System::nanoTime);
  }

  ProgressBar(PrintWriter err, boolean terminal, LongSupplier clock) {
    this.err = err;
    this.terminal = terminal;
    this.clock = clock;
    start = clock.getAsLong();
    due = terminal ? 0 : FIRST_LINE;
  }

  @Override
  public synchronized void report(String stage, long done, long total) {
    long elapsed = clock.getAsLong() - start;
    if (elapsed < due) {
      return;
    }
    double share = total <= 0 ? 0 : Math.min(1, (double) done / total);
    int percent = (int) (100 * share);
    long seconds = TimeUnit.NANOSECONDS.toSeconds(elapsed);
    String name = Text.printable(stage);
    if (terminal) {
      int filled = (int) (WIDTH * share);
      String bar = "#".repeat(filled) + "-".repeat(WIDTH - filled);
      String cut = name.substring(0, Math.min(name.length(), STAGE_WIDTH));
      err.printf("%s[%s] %3d%% %4d s  %s", ERASE, bar, percent, seconds, cut).flush();
      drawn = true;
      due = elapsed + REDRAW;
    } else {
      err.printf("%d s: %s, %d%%%n", seconds, name, percent).flush();
      // Growing gaps keep the log of a long build short.
      due = elapsed + Math.max(FIRST_LINE, elapsed / 2);
    }
  }

  /** Prints a line that stays, above the bar. */
  public synchronized void note(String line) {
    close();
    err.println(Text.printable(line));
  }

  /** Removes the bar. */
  @Override
  public synchronized void close() {
    if (drawn) {
      err.print(ERASE);
      err.flush();
      drawn = false;
    }
  }

  /** The time since the bar was made. */
  public double seconds() {
    return (clock.getAsLong() - start) / 1e9;
  }
}
