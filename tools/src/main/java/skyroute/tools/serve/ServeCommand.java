package skyroute.tools.serve;

import static skyroute.engine.SkyrouteException.invalid;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;
import skyroute.server.ServerOptions;
import skyroute.server.explorer.Explorer;
import skyroute.tools.console.ByteSize;
import skyroute.tools.console.Console;
import skyroute.tools.console.ExitStatus;
import skyroute.tools.console.TimeSpan;
import skyroute.tools.query.BackendOptions;

/**
 * {@code skyroute serve}. An option that is left out keeps the default of {@link ServerOptions}.
 */
@Command(
    name = "serve",
    description = "Serve indexes over gRPC and HTTP.",
    customSynopsis = "skyroute serve [NAME=]FILE... [OPTIONS]",
    sortOptions = false,
    defaultValueProvider = Environment.class,
    footer = {
      "",
      "Each option is also an environment variable, such as SKYROUTE_HTTP_PORT, and",
      "SKYROUTE_INDEXES lists the indexes with commas. SIGHUP reloads; SIGTERM drains."
    })
public final class ServeCommand implements Callable<Integer> {
  @ParentCommand Console console;

  @Parameters(
      paramLabel = "[NAME=]FILE",
      description = "An index. Its name defaults to its file's.")
  List<String> indexes = new ArrayList<>();

  @Option(
      names = "--host",
      paramLabel = "HOST",
      description = "The address to listen on. Default: 127.0.0.1.")
  @Nullable String host;

  @Option(
      names = "--port",
      paramLabel = "PORT",
      description = "The gRPC port; 0 takes a free one. Default: 50051.")
  @Nullable Integer port;

  @Option(
      names = "--http-port",
      paramLabel = "PORT",
      description = "Also answer HTTP on this port.")
  @Nullable Integer httpPort;

  @Option(
      names = "--cors",
      paramLabel = "ORIGIN",
      split = ",",
      description =
          "Let the web pages of these origins read HTTP answers; * for all. Default: none.")
  List<String> origins = new ArrayList<>();

  @Option(
      names = "--allowed-hosts",
      paramLabel = "NAME",
      split = ",",
      description = "Answer HTTP only under these host names, or an IP address. Default: any.")
  List<String> allowedHosts = new ArrayList<>();

  @Option(
      names = "--tile-url",
      paramLabel = "URL",
      description = "A base map for the explorer, with {z}, {x} and {y}. Default: none.")
  @Nullable String tileUrl;

  @Option(
      names = "--tile-credit",
      paramLabel = "TEXT",
      description = "The credit that the base map asks for.")
  @Nullable String tileCredit;

  @Option(
      names = "--watch",
      fallbackValue = "true",
      description = "Reload an index when its file is replaced.")
  boolean watch;

  @Option(
      names = "--traffic",
      paramLabel = "[NAME=]FILE",
      description = "Lay this table of changes over an index, and each one that replaces it.")
  List<String> traffic = new ArrayList<>();

  @Option(
      names = "--warm-up",
      fallbackValue = "true",
      description = "Touch every page and warm the JIT before health turns to serving.")
  boolean warmUp;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description =
          "Network threads, and workers for routes. Default: one a core, and at most one for 64 MiB of heap.")
  @Nullable Integer threads;

  @Option(
      names = "--skyline-threads",
      paramLabel = "N",
      description = "Skylines that compute at once. Default: half of --threads.")
  @Nullable Integer skylineThreads;

  @Option(
      names = "--max-queue",
      paramLabel = "N",
      description = "Routes, and skylines, that may wait for a worker. Default: 128.")
  @Nullable Integer maxQueue;

  @Option(
      names = "--max-streams",
      paramLabel = "N",
      description = "Streaming calls that may be open. Default: 256.")
  @Nullable Integer maxStreams;

  @Option(
      names = "--max-batch",
      paramLabel = "N",
      description = "Queries on one RouteBatch call. Default: 1000000.")
  @Nullable Integer maxBatch;

  @Option(
      names = "--max-cells",
      paramLabel = "N",
      description = "Cells of one matrix. Default, and the most: 100000000.")
  @Nullable Long maxCells;

  @Option(
      names = "--max-message-size",
      paramLabel = "SIZE",
      converter = ByteSize.class,
      description = "The largest request. Default: 64KiB, and 1MiB for a matrix.")
  @Nullable Long maxMessageBytes;

  @Option(
      names = "--query-memory",
      paramLabel = "SIZE",
      converter = ByteSize.class,
      description = "The most heap for one query. Default: a share of the heap.")
  @Nullable Long queryMemory;

  @Option(
      names = "--query-steps",
      paramLabel = "N",
      description = "Partial routes that one query may examine. Default: 2000000000.")
  @Nullable Long querySteps;

  @Option(
      names = "--default-deadline",
      paramLabel = "TIME",
      converter = TimeSpan.class,
      description = "The deadline of a call that brings none. Default: 30s.")
  @Nullable Duration defaultDeadline;

  @Option(
      names = "--max-deadline",
      paramLabel = "TIME",
      converter = TimeSpan.class,
      description = "Longer deadlines are cut to this. Default: 5m.")
  @Nullable Duration maxDeadline;

  @Option(
      names = "--max-connection-age",
      paramLabel = "TIME",
      converter = TimeSpan.class,
      description = "When a client is asked to connect afresh. Default: 5m.")
  @Nullable Duration maxConnectionAge;

  @Option(
      names = "--drain-time",
      paramLabel = "TIME",
      converter = TimeSpan.class,
      description = "How long a stopping server waits for its calls. Default: 20s.")
  @Nullable Duration drainTime;

  @Option(
      names = "--tls-cert",
      paramLabel = "FILE",
      description = "Use TLS, with this PEM certificate chain.")
  @Nullable Path certificate;

  @Option(names = "--tls-key", paramLabel = "FILE", description = "The PEM key of --tls-cert.")
  @Nullable Path privateKey;

  @Option(
      names = "--tls-client-ca",
      paramLabel = "FILE",
      description = "Admit only clients certified by an authority in this PEM file.")
  @Nullable Path clientAuthority;

  @Option(
      names = "--token-file",
      paramLabel = "FILE",
      description = "Admit only calls that bear a token in this file, one a line.")
  @Nullable Path tokens;

  @Option(
      names = "--log-format",
      paramLabel = "FORMAT",
      description = "text (the default) or json.")
  Logs.Format logFormat = Logs.Format.TEXT;

  @Override
  public Integer call() throws IOException {
    ServerOptions options = options();
    try (Logs logs = Logs.sendTo(console.err(), logFormat)) {
      Serving.run(options, Serving::logStart);
    }
    return ExitStatus.DONE;
  }

  private ServerOptions options() {
    ServerOptions options = new ServerOptions().watch(watch).warmUp(warmUp);
    addIndexes(options);
    addTraffic(options);
    apply(host, options::host);
    apply(port, options::port);
    apply(httpPort, options::httpPort);
    apply(threads, options::threads);
    apply(skylineThreads, options::skylineThreads);
    apply(maxQueue, options::maxQueue);
    apply(maxStreams, options::maxStreams);
    apply(maxBatch, options::maxBatch);
    apply(maxCells, options::maxCells);
    apply(maxMessageBytes, options::maxMessageBytes);
    apply(queryMemory, options::queryMemory);
    apply(querySteps, options::querySteps);
    apply(defaultDeadline, options::defaultDeadline);
    apply(maxDeadline, options::maxDeadline);
    apply(maxConnectionAge, options::maxConnectionAge);
    apply(drainTime, options::drainTime);
    apply(clientAuthority, options::clientAuthority);
    apply(tokens, options::tokens);
    origins.forEach(options::cors);
    allowedHosts.forEach(options::allowedHost);
    if (httpPort == null && !(origins.isEmpty() && allowedHosts.isEmpty())) {
      throw invalid("--cors and --allowed-hosts are for HTTP, which needs --http-port");
    }
    if (certificate != null && privateKey != null) {
      options.tls(certificate, privateKey);
    } else if (certificate != null || privateKey != null) {
      throw invalid("--tls-cert and --tls-key go together");
    }
    return explorer().addTo(options);
  }

  private Explorer explorer() {
    if (tileUrl == null && tileCredit != null) {
      throw invalid("--tile-credit needs --tile-url");
    }
    if (tileUrl == null) {
      return new Explorer();
    }
    if (httpPort == null) {
      throw invalid("--tile-url is for the explorer, which needs --http-port");
    }
    return new Explorer().tiles(tileUrl, tileCredit == null ? "" : tileCredit);
  }

  private void addIndexes(ServerOptions options) {
    List<String> given = indexes;
    if (given.isEmpty()) {
      String listed = Environment.get("indexes");
      if (listed == null) {
        throw invalid("give an index to serve, as in `skyroute serve ny.sky`");
      }
      given = List.of(Environment.split(listed));
    }
    for (String index : given) {
      NamedFile named = NamedFile.parse(index, BackendOptions::nameOf);
      options.index(named.name, named.file);
    }
  }

  private void addTraffic(ServerOptions options) {
    for (String given : traffic) {
      // SKYROUTE_TRAFFIC lists its files with commas.
      String[] listed =
          given.equals(Environment.get("traffic"))
              ? Environment.split(given)
              : new String[] {given};
      for (String each : listed) {
        NamedFile named = NamedFile.parse(each, file -> "");
        options.traffic(named.name, new TrafficReader(named.file));
      }
    }
  }

  /** An argument {@code [NAME=]FILE}. */
  private record NamedFile(String name, Path file) {
    static NamedFile parse(String text, Function<Path, String> defaultName) {
      int equals = text.indexOf('=');
      return equals < 0 || Files.exists(Path.of(text)) || text.lastIndexOf('/', equals) >= 0
          ? new NamedFile(defaultName.apply(Path.of(text)), Path.of(text))
          : new NamedFile(text.substring(0, equals), Path.of(text.substring(equals + 1)));
    }
  }

  private static <T> void apply(@Nullable T value, Consumer<T> option) {
    if (value != null) {
      option.accept(value);
    }
  }
}
