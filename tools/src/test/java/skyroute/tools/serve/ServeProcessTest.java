package skyroute.tools.serve;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonParser;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import skyroute.tools.Main;
import skyroute.tools.Run;

/** What only a real process shows: signals, the environment, its user, and the classes it loads. */
@EnabledOnOs(OS.LINUX)
@Timeout(value = 180, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ServeProcessTest {
  private static final String CLASS_PATH = System.getProperty("java.class.path");

  @TempDir Path folder;
  private Process process;
  private BufferedReader log;

  @AfterEach
  void stop() throws InterruptedException {
    if (process != null) {
      process.destroyForcibly().waitFor();
    }
  }

  private Path build(String name, String edges) throws IOException {
    Path csv = Files.writeString(folder.resolve("edges.csv"), "from,to,time\n" + edges);
    Run.skyroute("build", "--out", folder.resolve(name), csv).succeeded();
    return folder.resolve(name);
  }

  private static List<String> java(String classPath, String jvmOption, Object... args) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
        .filter(option -> option.startsWith("--add-"))
        .forEach(command::add);
    command.addAll(List.of("-XX:TieredStopAtLevel=1", jvmOption, "-cp", classPath));
    command.add(Main.class.getName());
    Stream.of(args).map(String::valueOf).forEach(command::add);
    return command;
  }

  /** Starts a server that logs JSON, and returns its address. */
  private String start(List<String> command, Map<String, String> environment) throws IOException {
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().putAll(environment);
    builder.environment().put("SKYROUTE_LOG_FORMAT", "json");
    process = builder.start();
    log = process.errorReader(UTF_8);
    return awaitLog("serving gRPC on ").substring("serving gRPC on ".length());
  }

  private String awaitLog(String part) throws IOException {
    for (String line = log.readLine(); line != null; line = log.readLine()) {
      if (!line.startsWith("WARNING: ")) {
        assertThat(line).startsWith("{");
        String text = JsonParser.parseString(line).getAsJsonObject().get("message").getAsString();
        if (text.contains(part)) {
          return text;
        }
      }
    }
    throw new AssertionError("the server ended without logging " + part);
  }

  private void signal(String name) throws Exception {
    assertThat(
            new ProcessBuilder("sh", "-c", "kill -" + name + " " + process.pid()).start().waitFor())
        .isZero();
  }

  private static String route(String address, Object... more) {
    return Run.skyroute("route", "--from=1", "--to=2", "--server", address, more).succeeded();
  }

  @Test
  void takesOptionsFromTheEnvironmentReloadsOnHupAndStopsOnTerm() throws Exception {
    build("a.sky", "1,2,5\n");
    build("b.sky", "1,2,6\n");
    Path tokens = Files.writeString(folder.resolve("tokens"), "secret\n");
    List<String> command = java(CLASS_PATH, "-Xmx64m", "serve", "--port", 0);
    // A build that runs under nohup would hand its deafness to SIGHUP down.
    command.addAll(0, List.of("env", "--default-signal=HUP"));
    String address =
        start(
            command,
            Map.of(
                "SKYROUTE_INDEXES", "a.sky, other=b.sky",
                "SKYROUTE_TOKEN_FILE", tokens.toString(),
                "SKYROUTE_PORT", "1",
                "SKYROUTE_HTTP_PORT", "tcp://127.0.0.1:80"));
    assertThat(address).startsWith("127.0.0.1:").isNotEqualTo("127.0.0.1:1");
    Run anonymous = Run.skyroute("route", "--from=1", "--to=2", "--server", address);
    assertThat(anonymous.status()).isEqualTo(3);
    assertThat(anonymous.err()).contains("--token-file");
    Path stale = Files.writeString(folder.resolve("stale"), "expired\nsecret\n");
    Run refused =
        Run.skyroute("route", "--from=1", "--to=2", "--server", address, "--token-file", stale);
    assertThat(refused.status()).isEqualTo(3);
    assertThat(refused.err())
        .contains("does not accept this token", "the first token in " + stale)
        .doesNotContain("--token-file", "expired");
    assertThat(route(address, "--token-file", tokens, "--index-name=other")).contains("\"time\":6");

    build("a.sky", "1,2,7\n");
    assertThat(route(address, "--token-file", tokens, "--index-name=a")).contains("\"time\":5");
    signal("HUP");
    awaitLog("index \"a\" is now build");
    assertThat(route(address, "--token-file", tokens, "--index-name=a")).contains("\"time\":7");

    signal("TERM");
    awaitLog("stopping");
    assertThat(process.waitFor()).isZero();
  }

  @Test
  void aFlagThatTheEnvironmentAlsoSetsStaysOn() throws Exception {
    Path index = build("a.sky", "1,2,5\n");
    String address =
        start(
            java(CLASS_PATH, "-Xmx64m", "serve", index, "--watch", "--port", 0),
            Map.of("SKYROUTE_WATCH", "1"));
    build("a.sky", "1,2,7\n");
    awaitLog("is now build");
    assertThat(route(address)).contains("\"time\":7");
  }

  /** Text ids are the hard case: their dictionary wants a file that it can write. */
  @Test
  void servesAReadOnlyIndexInAReadOnlyFolderWithoutBeingRoot() throws Exception {
    Path data = Files.createDirectory(folder.resolve("data"));
    Path index = build("data/a.sky", "1,2,5\n2,Zürich HB,1\n");
    boolean root = System.getProperty("user.name").equals("root");
    List<String> command =
        java(root ? copyOfClassPath() : CLASS_PATH, "-Xmx256m", "serve", index, "--port", 0);
    if (root) {
      assumeTrue(Files.isExecutable(Path.of("/usr/bin/setpriv")), "needs setpriv to leave root");
      command.addAll(0, List.of("setpriv", "--reuid=65534", "--regid=65534", "--clear-groups"));
    }
    allow(folder, "rwxr-xr-x");
    allow(index, "r--r--r--");
    allow(data, "r-xr-xr-x");
    String address = start(command, Map.of());
    assertThat(Files.getAttribute(Path.of("/proc/" + process.pid()), "unix:uid")).isNotEqualTo(0);
    assertThat(Run.skyroute("route", "--from=1", "--to=Zürich HB", "--server", address).succeeded())
        .contains("\"time\":6");
    allow(data, "rwxr-xr-x");
  }

  private static void allow(Path path, String permissions) throws IOException {
    Files.setPosixFilePermissions(path, PosixFilePermissions.fromString(permissions));
  }

  /** Another user cannot read root's Maven repository. */
  private String copyOfClassPath() throws IOException {
    List<String> copies = new ArrayList<>();
    for (String entry : CLASS_PATH.split(File.pathSeparator, 0)) {
      Path original = Path.of(entry);
      Path copy = folder.resolve(copies.size() + "-" + original.getFileName());
      try (Stream<Path> files = Files.walk(original)) {
        for (Path file : files.toList()) {
          allow(Files.copy(file, copy.resolve(original.relativize(file))), "rwxr-xr-x");
        }
      }
      copies.add(copy.toString());
    }
    return String.join(File.pathSeparator, copies);
  }

  @Test
  void aRouteInProcessLoadsNoNetworkLibrary() throws Exception {
    Path index = build("a.sky", "1,2,5\n");
    process =
        new ProcessBuilder(
                java(CLASS_PATH, "-verbose:class", "route", "--index", index, "--from=1", "--to=2"))
            .start();
    assertThat(new String(process.getInputStream().readAllBytes(), UTF_8))
        .contains("skyroute.engine.Query ", "\"time\":5")
        .doesNotContain("] io.grpc.", "] io.netty.", "] com.google.protobuf.");
  }

  @Test
  void badOptionsAreRefusedBeforeAnythingStarts() throws IOException {
    Path index = build("a.sky", "1,2,5\n");
    assertThat(Run.skyroute("serve").refused()).contains("give an index");
    assertThat(Run.skyroute("serve", index, index).refused()).contains("two indexes are named");
    assertThat(Run.skyroute("serve", index, "--port=70000").refused()).contains("0 to 65535");
    assertThat(Run.skyroute("serve", index, "--max-deadline=5").refused()).contains("30s");
    assertThat(Run.skyroute("serve", index, "--tls-key", index).refused()).contains("together");
    assertThat(Run.skyroute("serve", folder.resolve("edges.csv"), "--port=0").refused())
        .contains("edges.csv");
  }
}
