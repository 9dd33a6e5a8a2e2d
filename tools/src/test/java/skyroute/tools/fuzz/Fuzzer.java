package skyroute.tools.fuzz;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The methods that Jazzer looks for. {@code .ci/fuzz} starts it. */
public final class Fuzzer {
  private static Target target;

  private Fuzzer() {}

  /** The arguments are a target's name and the corpus folder, into which its seeds go. */
  public static void fuzzerInitialize(String[] arguments) throws IOException {
    target = Target.named(arguments[0], Files.createTempDirectory("fuzz"));
    List<byte[]> seeds = target.seeds();
    for (int i = 0; i < seeds.size(); i++) {
      Files.write(Path.of(arguments[1], "seed-" + i), seeds.get(i));
    }
  }

  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    target.accepts(input);
  }
}
