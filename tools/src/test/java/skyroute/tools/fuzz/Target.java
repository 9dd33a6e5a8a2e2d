package skyroute.tools.fuzz;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** A reader of untrusted bytes, as both {@link AnyInputTest} and Jazzer drive it. */
interface Target {
  /** The target "score", "osrm", "import", "changes" or "index", which may write in the folder. */
  static Target named(String name, Path folder) throws IOException {
    return switch (name) {
      case "score" -> new ScoreTarget();
      case "osrm" -> new OsrmTarget();
      case "import" -> new ImportTarget(folder);
      case "changes" -> new ChangesTarget(folder);
      case "index" -> new IndexTarget(folder);
      default -> throw new IllegalArgumentException("there is no target " + name);
    };
  }

  /** Inputs that it accepts, to start from. */
  List<byte[]> seeds() throws IOException;

  /** True for a result and false for a clean error. Anything that it throws is a finding. */
  boolean accepts(byte[] input) throws IOException;
}
