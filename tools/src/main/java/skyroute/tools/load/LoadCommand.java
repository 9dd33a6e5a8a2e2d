package skyroute.tools.load;

import static skyroute.engine.SkyrouteException.invalid;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;
import skyroute.engine.Method;
import skyroute.tools.console.Console;
import skyroute.tools.console.ExitStatus;
import skyroute.tools.query.QueryFile;
import skyroute.wire.QueryField;
import skyroute.wire.QueryRequest;

/** {@code skyroute load}. */
@Command(
    name = "load",
    hidden = true,
    description = "Start a server on loopback and put it through a bounded trial.",
    footer = {"", "Exit status 3 says that the trial missed its target."},
    sortOptions = false)
public final class LoadCommand implements Callable<Integer> {
  enum Trial {
    SOAK,
    OVERLOAD,
    FAIRNESS,
    LATENCY,
    TRAFFIC
  }

  @ParentCommand Console console;

  @Parameters(
      index = "0",
      paramLabel = "TRIAL",
      description = {
        "soak: mixed calls through reloads, with every answer checked.",
        "overload: five times capacity, and the recovery.",
        "fairness: the p99 of Route while skylines fill their share.",
        "latency: Route and RouteBatch beside the same queries in process.",
        "traffic: how soon a new table is in force. It needs no queries."
      })
  Trial trial = Trial.SOAK;

  @Parameters(index = "1..*", arity = "0..*", paramLabel = "QUERIES", description = "Query files.")
  List<Path> files = new ArrayList<>();

  @Option(
      names = "--index",
      required = true,
      paramLabel = "FILE",
      description = "The index. Given twice, the soak switches between the two.")
  List<Path> indexes = new ArrayList<>();

  @Option(names = "--method", paramLabel = "METHOD", description = "Default: auto.")
  Method method = Method.AUTO;

  @Option(names = "--calls", paramLabel = "N", description = "Of the soak. Default: 1000000.")
  int calls = 1_000_000;

  @Option(names = "--reloads", paramLabel = "N", description = "Of the soak. Default: 20.")
  int reloads = 20;

  @Option(names = "--traffic", description = "Give the soak a new table of traffic each second.")
  boolean traffic;

  @Option(
      names = "--seconds",
      paramLabel = "N",
      description = "The length of each phase of the other trials. Default: 5.")
  double seconds = 5;

  @Option(
      names = "--warm-up",
      paramLabel = "N",
      description = "The seconds for which those trials first run untimed. Default: 40.")
  double warmUp = 40;

  @Option(names = "--heap", paramLabel = "MB", description = "The server's heap. Default: 256.")
  int heap = 256;

  @Override
  public Integer call() throws IOException, InterruptedException {
    if (reloads < 1 || calls <= reloads) {
      throw invalid("give at least one reload, and more calls than reloads");
    }
    TrialLength length = TrialLength.ofSeconds(warmUp, seconds);
    List<QueryRequest> requests = new ArrayList<>();
    for (Path file : files) {
      try (QueryFile queries = new QueryFile(file, console.in())) {
        requests.addAll(queries.requests(Map.of(QueryField.METHOD, method)));
      }
    }
    boolean hasTraffic = traffic || trial == Trial.TRAFFIC;
    boolean met;
    try (ServerProcess server = new ServerProcess(indexes, hasTraffic, heap, console.err())) {
      Workload work = new Workload(requests);
      LatencyTrials timing = new LatencyTrials(server, work, length, console.out());
      met =
          switch (trial) {
            case SOAK -> new SoakTrial(server, work, indexes, console.out()).run(calls, reloads);
            case OVERLOAD -> new OverloadTrial(server, work, length, console.out()).run();
            case TRAFFIC -> new TrafficTrial(server, indexes.get(0), console.out()).run();
            case FAIRNESS -> timing.fairness();
            case LATENCY -> timing.latency(indexes.get(0));
          };
    }
    console.out().println(met ? "The target is met." : "The target is missed.");
    return met ? ExitStatus.DONE : ExitStatus.FAILURE;
  }
}
