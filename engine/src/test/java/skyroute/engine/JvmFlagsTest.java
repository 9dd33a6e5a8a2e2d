package skyroute.engine;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The engine in a JVM that lacks the flags which the tests' own JVM has. */
@Timeout(120)
class JvmFlagsTest {
  private static final String FLAG = "--add-opens java.base/jdk.internal.misc=ALL-UNNAMED";
  private static final String REFUSAL = "FAILED_PRECONDITION: ";

  @TempDir Path folder;

  /** Opens an index, builds one, and builds one with text ids. It prints a line for each. */
  public static final class Embedder {
    private Embedder() {}

    public static void main(String[] arguments) throws Exception {
      Path file = Path.of(arguments[0]);
      attempt(() -> Index.open(file));
      attempt(() -> build("1", file.resolveSibling("numbers.sky")));
      attempt(() -> build("home", file.resolveSibling("names.sky")));
    }

    private static IndexInfo build(String id, Path file) throws IOException {
      Network.Builder roads = Network.builder(List.of(new Cost("time", "s", 0)));
      roads.arc(roads.vertex(id), roads.vertex("2"), 0, 60);
      return IndexBuilder.build(roads.build(), BuildOptions.defaults(), file, Progress.SILENT);
    }

    private static void attempt(Callable<?> step) throws Exception {
      try {
        step.call();
        System.out.println("done");
      } catch (SkyrouteException e) {
        System.out.println(e.code() + ": " + e.getMessage());
      }
    }
  }

  private List<String> run(String... flags) throws Exception {
    Path file = folder.resolve("net.sky");
    TestGraph.parse("1 2 3 4").index(file, BuildOptions.defaults()).close();
    List<String> command = new ArrayList<>(List.of(flags));
    command.add(0, Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(
        List.of("-XX:TieredStopAtLevel=1", "-cp", System.getProperty("java.class.path")));
    command.addAll(List.of(Embedder.class.getName(), file.toString()));
    Process process =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    List<String> lines = process.inputReader(UTF_8).lines().toList();
    assertThat(process.waitFor()).isZero();
    return lines;
  }

  @Test
  void withNoFlagEachWayInNamesItAndWritesNothing() throws Exception {
    assertThat(run())
        .hasSize(3)
        .allSatisfy(line -> assertThat(line).startsWith(REFUSAL).endsWith(FLAG));
    assertThat(folder.toFile().list()).containsExactly("net.sky");
  }

  @Test
  void thatFlagIsEnoughUntilTextIdsNameTheRest() throws Exception {
    List<String> lines = run(FLAG.split(" "));
    assertThat(lines).hasSize(3).startsWith("done", "done");
    List<String> ownFlags =
        ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
            .filter(flag -> flag.startsWith("--add-"))
            .map(flag -> flag.replaceFirst("=", " "))
            .toList();
    assertThat(lines.get(2)).startsWith(REFUSAL).contains(ownFlags);
  }
}
