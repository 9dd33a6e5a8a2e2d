package skyroute.tools.console;

import java.io.PrintWriter;
import java.util.Map;
import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import skyroute.engine.Progress;

/**
 * Shows progress on standard error: a bar on a terminal, and elsewhere a line now and then. Both
 * estimate the time left.
 */
public final class ProgressBar implements Progress, AutoCloseable {
  private static final long REDRAW = TimeUnit.MILLISECONDS.toNanos(100);
  private static final long FIRST_LINE = TimeUnit.SECONDS.toNanos(8);
  private static final long LONGEST_GAP = TimeUnit.SECONDS.toNanos(60);
  private static final long TICK_MILLIS = 250;
  private static final int WIDTH = 24;
  private static final int STAGE_WIDTH = 18;
  private static final String ERASE = "\r\033[K";

  /** The share of a build's time at which a stage starts, and at which it ends. */
  private record Span(double start, double end) {
    double at(double share) {
      return start + share * (end - start);
    }
  }

  /** Reading comes first, in one or more stages that are named after the files. */
  private static final double READING = 0.08;

  /** Of what is left of the reading, each of its stages is taken to be this share. */
  private static final double SHARE_OF_READING = 0.6;

  /** As they were measured on large networks, whose builds are the ones worth an estimate. */
  private static final Map<String, Span> STAGES =
      Map.ofEntries(
          Map.entry("order", new Span(READING, 0.28)),
          Map.entry("bounds", new Span(0.28, 0.31)),
          Map.entry("shortcuts", new Span(0.31, 0.4)),
          Map.entry("pruning", new Span(0.4, 0.47)),
          Map.entry("paths", new Span(0.47, 0.52)),
          Map.entry("layout", new Span(0.52, 0.6)),
          Map.entry("labels", new Span(0.6, 0.92)),
          Map.entry("access", new Span(0.92, 0.96)),
          Map.entry("writing", new Span(0.96, 1)),
          Map.entry("weighted labels", new Span(0.6, 0.95)),
          Map.entry("next hops", new Span(0.95, 1)));

  private final PrintWriter err;
  private final boolean terminal;
  private final LongSupplier clock;
  private final long start;
  private long due;
  private boolean drawn;
  private String stage = "";
  private Span span = new Span(0, 0);
  private double share;

  /** The share of the whole build that is done. It does not fall when a stage is tried again. */
  private double overall;

  private @Nullable Timer ticker;

  public ProgressBar(Console console) {
    this(console.err(), console.interactive(), System::nanoTime);
    // A stage may be silent for long, as the order is during its first cut.
    ticker = new Timer("skyroute-progress", true);
    ticker.schedule(
        new TimerTask() {
          @Override
          public void run() {
            show();
          }
        },
        TICK_MILLIS,
        TICK_MILLIS);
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
    if (!stage.equals(this.stage)) {
      double left = Math.max(0, READING - overall);
      span = STAGES.getOrDefault(stage, new Span(overall, overall + SHARE_OF_READING * left));
    }
    this.stage = stage;
    share = total <= 0 ? 0 : Math.min(1, (double) done / (double) total);
    overall = Math.max(overall, span.at(share));
    show();
  }

  /** The first moments say little about the pace, so they count as a small share at least. */
  private String timeLeft(long elapsed) {
    double done = Math.max(overall, READING / 20);
    long seconds = (long) ((double) elapsed / 1e9 * (1 - done) / done) + 1;
    return seconds < 100
        ? "about " + seconds + " s left"
        : "about " + (seconds + 30) / 60 + " min left";
  }

  private synchronized void show() {
    long elapsed = clock.getAsLong() - start;
    if (elapsed < due || stage.isEmpty()) {
      return;
    }
    int percent = (int) (100 * share);
    long seconds = TimeUnit.NANOSECONDS.toSeconds(elapsed);
    String name = Text.printable(stage);
    if (terminal) {
      int filled = (int) (WIDTH * share);
      String bar = "#".repeat(filled) + "-".repeat(WIDTH - filled);
      String cut = name.substring(0, Math.min(name.length(), STAGE_WIDTH));
      err.printf(
              "%s[%s] %3d%% %4d s  %s%s",
              ERASE, bar, percent, seconds, cut, seconds < 2 ? "" : ", " + timeLeft(elapsed))
          .flush();
      drawn = true;
      due = elapsed + REDRAW;
    } else {
      err.printf("%d s: %s, %d%%, %s%n", seconds, name, percent, timeLeft(elapsed)).flush();
      // Growing gaps keep the log of a long build short.
      due = elapsed + Math.max(FIRST_LINE, Math.min(LONGEST_GAP, elapsed / 4));
    }
  }

  /** Prints a line that stays, above the bar. */
  @Override
  public synchronized void note(String line) {
    erase();
    err.println(Text.printable(line));
  }

  /** Removes the bar. */
  @Override
  public synchronized void close() {
    if (ticker != null) {
      ticker.cancel();
    }
    stage = "";
    erase();
  }

  private void erase() {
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
