package skyroute.tools.load;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.lang.management.ManagementFactory;
import java.net.Proxy;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import skyroute.client.SkyrouteClient;
import skyroute.engine.Index;

/** A {@code serve} process of its own on loopback, watching a link that can be switched. */
final class ServerProcess implements AutoCloseable {
  private final List<Path> indexes;
  private final Path folder;
  private final Path link;
  private final Process process;
  private final Thread reaper;
  private String address = "";
  private String url = "";
  private int switches;

  ServerProcess(List<Path> indexes, int heapMegabytes, PrintWriter err) throws IOException {
    indexes.forEach(file -> Index.open(file).close());
    this.indexes = indexes;
    folder = Files.createTempDirectory("skyroute-load");
    link = Files.createSymbolicLink(folder.resolve("load.sky"), indexes.get(0).toAbsolutePath());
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
    return SkyrouteClient.to(address).retries(0).deadline(Duration.ofSeconds(60)).build();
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
  double metric(String name, String tagValue) throws IOException {
    try (InputStream page =
        URI.create(url + "metrics").toURL().openConnection(Proxy.NO_PROXY).getInputStream()) {
      return new String(page.readAllBytes(), UTF_8)
          .lines()
          .filter(line -> line.startsWith(name) && line.contains('"' + tagValue + '"'))
          .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(' '))))
          .sum();
    }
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
