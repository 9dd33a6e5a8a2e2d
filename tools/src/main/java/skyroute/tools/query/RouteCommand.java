package skyroute.tools.query;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;
import skyroute.engine.Query;
import skyroute.server.json.QueryLine;
import skyroute.tools.console.Console;

/** {@code skyroute route}. */
@Command(
    name = "route",
    description = "Find the best route by a score, within limits.",
    customSynopsis = "skyroute route (--index FILE | --server HOST:PORT) --from A --to B [OPTIONS]",
    sortOptions = false)
public final class RouteCommand implements Callable<Integer> {
  @ParentCommand Console console;
  @Mixin TripOptions trip;

  @Option(
      names = "--minimize",
      paramLabel = "SCORE",
      description = "A cost, or an expression such as 'time + 2*toll'. Default: the first cost.")
  @Nullable String score;

  @Mixin SourceOptions source;

  @Override
  public Integer call() throws IOException {
    Query.Builder query = trip.query();
    if (score != null) {
      query.minimize(QueryLine.score(score));
    }
    return trip.answer(source, false, query, console.out());
  }
}
