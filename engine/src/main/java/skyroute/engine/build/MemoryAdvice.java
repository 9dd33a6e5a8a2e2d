package skyroute.engine.build;

import com.sun.jna.Function;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;

/** What the kernel can be told of a mapped file. None of it changes what is read there. */
public enum MemoryAdvice {
  NORMAL(0),
  /** Do not read ahead. */
  RANDOM(1),
  /** Take the pages from this process. What was written to them stays in the file. */
  DONT_NEED(4);

  /** The same on Linux, macOS and the BSDs. */
  private final int number;

  MemoryAdvice(int number) {
    this.number = number;
  }

  /**
   * Advises on a range that starts at a page, on the systems that take advice.
   *
   * @throws LinkageError if native calls cannot be made
   */
  public void give(long address, long length) {
    if (!Platform.isWindows() && Platform.is64Bit()) {
      Function.getFunction(Platform.C_LIBRARY_NAME, "madvise")
          .invokeInt(new Object[] {new Pointer(address), length, number});
    }
  }
}
