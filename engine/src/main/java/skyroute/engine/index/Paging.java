package skyroute.engine.index;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import java.util.Set;
import java.util.logging.Level;
import java.util.logging.Logger;
import skyroute.engine.build.MemoryAdvice;
import skyroute.format.IndexFile;
import skyroute.format.LabelView;
import skyroute.format.TreeView;

/**
 * How an index's pages come into memory. At each miss the kernel reads far ahead, which soon warms
 * a file that fits in memory. In one that does not fit, those reads cost time and push out pages
 * that are in use, so the kernel is told that reads are random.
 */
public final class Paging {
  /** The bytes of memory that one index may count on, in place of what the system reports. */
  static final String MEMORY_PROPERTY = "skyroute.indexMemory";

  private final IndexFile file;
  private final boolean tooLarge;

  Paging(IndexFile file) {
    this.file = file;
    tooLarge = isTooLarge(file.length());
    advise(MemoryAdvice.RANDOM);
  }

  private static boolean isTooLarge(long bytes) {
    Long given = Long.getLong(MEMORY_PROPERTY);
    if (given != null) {
      return bytes > given;
    }
    // Asking the system takes tens of milliseconds, and it has more memory than the heap may take.
    long heap = Runtime.getRuntime().maxMemory();
    if (bytes < heap / 2 || ModuleLayer.boot().findModule("jdk.management").isEmpty()) {
      return false;
    }
    // In a container this is the container's limit.
    long total =
        ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class).getTotalMemorySize();
    return bytes > total - Math.min(heap, total / 2);
  }

  /** Checks every section against its checksum. */
  public void verify() {
    inSequence(file::verify);
  }

  /** Reads every page; or, if they do not fit, those that every query reads. */
  public void preload() {
    if (tooLarge) {
      inSequence(
          () -> {
            file.preload(LabelView.HOT_SECTIONS);
            file.preload(Set.of(TreeView.SECTION));
          });
    } else {
      file.preload();
    }
  }

  private synchronized void inSequence(Runnable reading) {
    advise(MemoryAdvice.NORMAL);
    try {
      reading.run();
    } finally {
      advise(MemoryAdvice.RANDOM);
    }
  }

  /** Advice changes only speed, so where it cannot be given the index works without. */
  private void advise(MemoryAdvice advice) {
    if (!tooLarge) {
      return;
    }
    try {
      file.forEachPiece(advice::give);
    } catch (LinkageError e) {
      Logger.getLogger(Paging.class.getName())
          .log(
              Level.WARNING,
              "{0} is larger than memory, and read-ahead cannot be turned off for it: {1}",
              new Object[] {file.path(), e});
    }
  }
}
