package skyroute.engine.build;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Timer;
import java.util.TimerTask;
import java.util.logging.Level;
import java.util.logging.Logger;
import skyroute.format.ScratchMappings;

/**
 * Bounds how much of its temporary files a build holds in memory. A page stays with the process
 * from its first use on, long after the build has moved to other subtrees. So whenever the process
 * has gained its allowance of such pages it gives them all back, and those still in use return from
 * the page cache. It needs Linux's /proc, and elsewhere does nothing.
 */
final class ResidentLimit implements AutoCloseable {
  private static final Path STATUS = Path.of("/proc/self/status");
  private static final long PERIOD_MILLIS = 100;

  /** Under this, pages would be given back faster than the build could use them. */
  private static final long LEAST_ALLOWANCE = 500_000_000;

  private final ScratchMappings mappings;
  private final long allowance;
  private final Timer timer = new Timer("skyroute-resident-limit", true);

  /** The resident bytes that are not this build's, as of the last release; -1 before the first. */
  private long others = -1;

  ResidentLimit(ScratchMappings mappings, long allowance) {
    this.mappings = mappings;
    this.allowance = allowance;
    timer.schedule(
        new TimerTask() {
          @Override
          public void run() {
            enforce();
          }
        },
        PERIOD_MILLIS,
        PERIOD_MILLIS);
  }

  /** The bytes of temporary files that may be resident beside the heap: half as much again. */
  static long allowance() {
    return Math.max(LEAST_ALLOWANCE, Runtime.getRuntime().maxMemory() / 2);
  }

  synchronized void enforce() {
    try {
      if (mappings.bytes() > allowance && (others < 0 || residentBytes() - others > allowance)) {
        mappings.forEachPiece(MemoryAdvice.DONT_NEED::give);
        others = residentBytes();
      }
    } catch (IOException | LinkageError e) {
      Logger.getLogger(ResidentLimit.class.getName())
          .log(Level.FINE, "the kernel alone decides which pages of a build stay in memory", e);
      timer.cancel();
    }
  }

  /** How much of all its mapped files this process has in memory. */
  static long residentBytes() throws IOException {
    return Files.readAllLines(STATUS, StandardCharsets.ISO_8859_1).stream()
        .filter(line -> line.startsWith("RssFile:") || line.startsWith("RssShmem:"))
        .mapToLong(line -> 1024 * Long.parseLong(line.replaceAll("\\D", "")))
        .sum();
  }

  @Override
  public void close() {
    timer.cancel();
  }
}
