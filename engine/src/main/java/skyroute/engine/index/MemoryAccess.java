package skyroute.engine.index;

import org.agrona.UnsafeApi;
import skyroute.engine.SkyrouteException;

/** Agrona reads and writes mapped files through a package that the JDK hides by default. */
public final class MemoryAccess {
  private static final String PACKAGE = "jdk.internal.misc";

  private MemoryAccess() {}

  /** Names the missing JVM flag, before Agrona fails to link for want of it. */
  public static void require() {
    Module agrona = UnsafeApi.class.getModule();
    if (!Object.class.getModule().isExported(PACKAGE, agrona)) {
      throw new SkyrouteException(
          SkyrouteException.Code.FAILED_PRECONDITION,
          "the engine needs a JVM flag; start java with --add-opens java.base/%s=%s"
              .formatted(PACKAGE, agrona.isNamed() ? agrona.getName() : "ALL-UNNAMED"));
    }
  }
}
