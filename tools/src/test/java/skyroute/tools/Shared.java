package skyroute.tools;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** The public data sets, which lie beside the checkout. */
public final class Shared {
  private Shared() {}

  /** A file of the data sets; the test is skipped if it is absent. */
  public static Path file(String name) {
    Path path = Path.of(System.getProperty("skyroute.shared", "../../shared"), name);
    assumeTrue(Files.exists(path), () -> path + " is absent");
    return path;
  }
}
