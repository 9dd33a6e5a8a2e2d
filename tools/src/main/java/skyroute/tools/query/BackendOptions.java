package skyroute.tools.query;

import static skyroute.engine.SkyrouteException.invalid;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import skyroute.engine.Method;
import skyroute.engine.QueryCaps;
import skyroute.tools.console.ByteSize;
import skyroute.tools.console.TimeSpan;
import skyroute.wire.QueryField;

/** The options that every query command has: what answers, and how. */
public final class BackendOptions {
  @Option(names = "--index", paramLabel = "FILE", description = "Ask this index, in process.")
  @Nullable Path file;

  @Option(
      names = "--server",
      paramLabel = "HOST:PORT",
      split = ",",
      description = "Ask this server, or these replicas in turn.")
  List<String> servers = new ArrayList<>();

  @Option(
      names = "--method",
      paramLabel = "METHOD",
      description = "auto (the default), labels, partition, search or ibas.")
  Method method = Method.AUTO;

  @Option(
      names = "--traffic",
      paramLabel = "FILE",
      description = "With --index: lay this table of changes over it.")
  @Nullable Path traffic;

  @Option(
      names = "--query-memory",
      paramLabel = "SIZE",
      converter = ByteSize.class,
      description = "With --index: the most heap for one query, such as 2G.")
  @Nullable Long memory;

  @Option(
      names = "--query-steps",
      paramLabel = "N",
      description = "With --index: the most partial routes that one query may examine.")
  @Nullable Long steps;

  @Option(
      names = "--index-name",
      paramLabel = "NAME",
      description = "With --server: which of its indexes to ask, if it has several.")
  String indexName = "";

  @Option(
      names = "--deadline",
      paramLabel = "TIME",
      converter = TimeSpan.class,
      description = "With --server: the time for each query, such as 500ms or 2m.")
  @Nullable Duration deadline;

  @Option(
      names = "--token-file",
      paramLabel = "FILE",
      description = "With --server: send the first token in this file.")
  @Nullable Path tokenFile;

  @Option(names = "--tls", description = "With --server: use TLS.")
  boolean tls;

  @Option(
      names = "--tls-ca",
      paramLabel = "FILE",
      description = "Use TLS, trusting the authorities in this PEM file.")
  @Nullable Path authorities;

  @Option(
      names = "--tls-cert",
      paramLabel = "FILE",
      description = "Use mutual TLS, showing this PEM certificate.")
  @Nullable Path certificate;

  @Option(names = "--tls-key", paramLabel = "FILE", description = "The PEM key of --tls-cert.")
  @Nullable Path privateKey;

  /** The name of an index that was given none: its file's, without {@code .sky}. */
  public static String nameOf(Path file) {
    String name = String.valueOf(file.getFileName());
    return name.endsWith(".sky") ? name.substring(0, name.length() - ".sky".length()) : name;
  }

  /** The fields that these options give to a query that lacks them. */
  Map<QueryField, Object> defaults() {
    return Map.of(QueryField.INDEX, indexName, QueryField.METHOD, method);
  }

  /** Opens what answers. {@code notes} hears what was made of the traffic. */
  Backend open(Consumer<String> notes) throws IOException {
    if ((file == null) == servers.isEmpty()) {
      throw invalid("give either --index FILE or --server HOST:PORT");
    }
    if ((certificate == null) != (privateKey == null)) {
      throw invalid("--tls-cert and --tls-key go together");
    }
    if (file == null) {
      if (traffic != null || memory != null || steps != null) {
        throw invalid("a server has its own --traffic, --query-memory and --query-steps");
      }
      return RemoteBackend.open(this);
    }
    if (deadline != null || tokenFile != null || tls || authorities != null || privateKey != null) {
      throw invalid("--deadline, --token-file and the TLS options need --server");
    }
    QueryCaps defaults = QueryCaps.defaults();
    return new LocalBackend(
        file,
        indexName.isEmpty() ? nameOf(file) : indexName,
        new QueryCaps(
            memory == null ? defaults.memoryBytes() : memory,
            steps == null ? defaults.steps() : steps),
        traffic,
        notes);
  }
}
