package skyroute.tools.query;

import java.io.IOException;
import java.util.Map;
import picocli.CommandLine.Command;
import skyroute.engine.Query;
import skyroute.tools.console.ExitStatus;
import skyroute.wire.QueryRequest;
import skyroute.wire.json.AnswerWriter;

/** {@code skyroute nearest}. */
@Command(
    name = "nearest",
    description = "List the roads near a coordinate.",
    customSynopsis =
        "skyroute nearest (--index FILE | --server HOST:PORT) --near @LAT,LON [OPTIONS]",
    sortOptions = false)
public final class NearestCommand extends QueryCommand {
  public NearestCommand() {
    super(Query.Kind.NEAREST);
  }

  @Override
  public Integer call() throws IOException {
    QueryRequest request = request(Map.of());
    try (Backend backend = backendOptions.open(console.err()::println)) {
      new AnswerWriter(console.out(), null).finish(backend.answer(request));
    }
    return ExitStatus.DONE;
  }
}
