package skyroute.tools.query;

import static skyroute.engine.SkyrouteException.invalid;
import static skyroute.engine.SkyrouteException.quote;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;
import skyroute.engine.Query;
import skyroute.tools.console.Console;
import skyroute.tools.console.ExitStatus;
import skyroute.wire.QueryRequest;

/** {@code skyroute bench}. */
@Command(
    name = "bench",
    description = "Time a file of queries, once the JIT has settled.",
    customSynopsis = "skyroute bench (--index FILE | --server HOST:PORT) QUERIES [OPTIONS]",
    sortOptions = false)
public final class BenchCommand implements Callable<Integer> {
  private static final int MAX_THREADS = 1024;

  @ParentCommand Console console;

  @Parameters(paramLabel = "QUERIES", description = "The query file, or - for standard input.")
  Path file = Path.of("-");

  @Option(names = "--threads", paramLabel = "N", description = "Queries at once. Default: 1.")
  int threads = 1;

  @Option(names = "--json", description = "Print the figures as JSON.")
  boolean json;

  @Option(names = "--without", split = ",", hidden = true)
  List<String> without = new ArrayList<>();

  @Mixin BackendOptions options;

  @Override
  public Integer call() throws IOException, InterruptedException {
    if (threads < 1 || threads > MAX_THREADS) {
      throw invalid("--threads is " + threads + "; use 1 to " + MAX_THREADS);
    }
    List<Query.Technique> techniques = without.stream().map(this::technique).toList();
    List<QueryRequest> requests;
    try (QueryFile queries = new QueryFile(file, console.in())) {
      requests = queries.requests(options.defaults());
    }
    requests.replaceAll(request -> request.without(techniques));
    try (Backend backend = options.open(console.err()::println)) {
      print(new Benchmark(backend, requests, threads).run());
    }
    return ExitStatus.DONE;
  }

  private Query.Technique technique(String name) {
    if (options.file == null) {
      throw invalid("--without needs --index");
    }
    return switch (name) {
      case "contours" -> Query.Technique.CONTOURS;
      case "vertex-filter" -> Query.Technique.VERTEX_FILTER;
      default -> throw invalid("--without takes contours or vertex-filter, not " + quote(name));
    };
  }

  private void print(Benchmark.Figures figures) {
    String form =
        json
            ? "{\"queries\":%d,\"mean_us\":%.2f,\"p50_us\":%.2f,\"p99_us\":%.2f,"
                + "\"per_second\":%.2f,\"passes\":%d}%n"
            : "%d queries: mean %.1f µs, p50 %.1f µs, p99 %.1f µs, %.1f a second (passes: %d)%n";
    console
        .out()
        .printf(
            form,
            figures.queries(),
            figures.meanMicros(),
            figures.p50Micros(),
            figures.p99Micros(),
            figures.perSecond(),
            figures.passes());
  }
}
