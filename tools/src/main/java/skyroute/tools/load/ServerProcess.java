package skyroute.tools.load;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.lang.management.ManagementFactory;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.stream.Stream;
import skyroute.client.SkyrouteClient;
import skyroute.engine.Index;
import skyroute.tools.input.TrafficTable;

/** A {@code serve} process of its own on loopback, watching an index and its traffic, if any. */
final class ServerProcess implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofSeconds(60);

  final boolean hasTraffic;
  private final List<Path> indexes;
  private final Path folder;
  private final Path link;
  private final Process process;
  private final Thread reaper;
  private final HttpClient http =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .proxy(HttpClient.Builder.NO_PROXY)
          .build();
  private String address = "";
  private String url = "";
  private int switches;
  private int tables;

  ServerProcess(List<Path> indexes, boolean hasTraffic, int heapMegabytes, PrintWriter err)
      throws IOException {
    indexes.forEach(file -> Index.open(file).close());
    this.indexes = indexes;
    this.hasTraffic = hasTraffic;
    folder = Files.createTempDirectory("skyroute-load");
    link = Files.createSymbolicLink(folder.resolve("load.sky"), indexes.get(0).toAbsolutePath());
    Files.createFile(trafficFile());
    ProcessBuilder builder = new ProcessBuilder(command(heapMegabytes));
    builder.environment().keySet().removeIf(name -> name.startsWith("SKYROUTE_"));
    process = builder.redirectErrorStream(true).start();
    reaper = new Thread(process::destroyForcibly);
    Runtime.getRuntime().addShutdownHook(reaper);
    BufferedReader log = process.inputReader(UTF_8);
    while (address.isEmpty()) {
      String line = log.readLine();
      if (line == null) {
        close();
        throw new IOException("the server did not start");
      }
      String last = line.substring(line.lastIndexOf(' ') + 1);
      url = line.contains("serving HTTP on") ? last : url;
      address = line.contains("serving gRPC on") ? last : address;
      echo(line, err);
    }
    Thread echo = new Thread(() -> log.lines().forEach(line -> echo(line, err)));
    echo.setDaemon(true);
    echo.start();
  }

  private static void echo(String line, PrintWriter err) {
    if (!line.contains(" info: ")) {
      err.println("server: " + line);
    }
  }

  private List<String> command(int heapMegabytes) {
    List<String> command = new ArrayList<>(List.of(tool("java"), "-Xmx" + heapMegabytes + "m"));
    ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
        .filter(option -> option.startsWith("--add-") || option.startsWith("-Dsun.misc."))
        .forEach(command::add);
    // Only -jar applies the manifest, which opens the JDK's packages.
    String classPath = System.getProperty("java.class.path");
    command.addAll(
        Files.isRegularFile(Path.of(classPath))
            ? List.of("-jar", classPath)
            : List.of("-cp", classPath, "skyroute.tools.Main"));
    command.addAll(List.of("serve", link.toString(), "--port=0", "--http-port=0", "--watch"));
    if (hasTraffic) {
      command.add("--traffic=" + trafficFile());
    }
    return command;
  }

  private static String tool(String name) {
    return Path.of(System.getProperty("java.home"), "bin", name).toString();
  }

  String address() {
    return address;
  }

  /** A client on a connection of its own. It never retries, so that every failure shows. */
  SkyrouteClient connect() {
    return SkyrouteClient.to(address).retries(0).deadline(PATIENCE).build();
  }

  /** Puts the next index in place, or a copy of the only one, and waits until it is served. */
  void switchIndex() throws IOException, InterruptedException {
    Path copy = folder.resolve("copy");
    if (indexes.size() == 1 && switches == 0) {
      Files.copy(indexes.get(0), copy);
    }
    List<Path> files = indexes.size() == 1 ? List.of(indexes.get(0), copy) : indexes;
    Path next = files.get(++switches % files.size()).toAbsolutePath();
    Files.move(
        Files.createSymbolicLink(folder.resolve("next"), next),
        link,
        StandardCopyOption.ATOMIC_MOVE);
    for (int waits = 0; metric("skyroute_reloads_total", "switched") < switches; waits++) {
      if (waits > 1200) {
        throw new IOException("the server did not take up " + next);
      }
      Thread.sleep(100);
    }
  }

  private Path trafficFile() {
    return folder.resolve("traffic.csv");
  }

  /** Writes a file that lasts until the next one. */
  Path scratchFile(String text) throws IOException {
    return Files.writeString(folder.resolve("scratch"), text);
  }

  /**
   * Puts a table in place under a new id, which {@code announce} hears first, and returns the
   * nanoseconds from then until the server named it.
   */
  long switchTraffic(String table, Consumer<String> announce, SkyrouteClient client)
      throws IOException, InterruptedException {
    String numbered = table + "# " + ++tables + "\n";
    String id = TrafficTable.id(numbered.getBytes(UTF_8));
    announce.accept(id);
    Path next = scratchFile(numbered);
    long started = System.nanoTime();
    Files.move(next, trafficFile(), StandardCopyOption.ATOMIC_MOVE);
    while (!client.describe().getIndexes(0).getTraffic().getId().equals(id)) {
      if (System.nanoTime() - started > PATIENCE.toNanos()) {
        throw new IOException("the server did not take up traffic " + id);
      }
      Thread.sleep(2);
    }
    return System.nanoTime() - started;
  }

  /** The body at a path of the HTTP port, whatever its status. */
  CompletableFuture<String> get(String path) {
    HttpRequest request = HttpRequest.newBuilder(URI.create(url + path)).timeout(PATIENCE).build();
    return http.sendAsync(request, HttpResponse.BodyHandlers.ofString())
        .thenApply(HttpResponse::body);
  }

  void collectGarbage() throws IOException, InterruptedException {
    Process jcmd =
        new ProcessBuilder(tool("jcmd"), Long.toString(process.pid()), "GC.run")
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start();
    if (jcmd.waitFor() != 0) {
      throw new IOException("jcmd could not make the server collect its garbage");
    }
  }

  /** The sum of the server's metrics of this name whose tags hold this value. */
  double metric(String name, String tagValue) {
    return get("metrics")
        .join()
        .lines()
        .filter(line -> line.startsWith(name) && line.contains('"' + tagValue + '"'))
        .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(' '))))
        .sum();
  }

  @Override
  public void close() throws IOException {
    // Through the handle, which leaves the log open for its last lines.
    process.toHandle().destroy();
    process.onExit().join();
    Runtime.getRuntime().removeShutdownHook(reaper);
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.toList()) {
        Files.delete(file);
      }
    }
    Files.delete(folder);
  }
}
