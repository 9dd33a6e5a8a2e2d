package skyroute.tools.query;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;
import skyroute.engine.Query;
import skyroute.tools.console.Console;

/** {@code skyroute skyline}. */
@Command(
    name = "skyline",
    description = "Find every route that no other beats in all costs.",
    customSynopsis =
        "skyroute skyline (--index FILE | --server HOST:PORT) --from A --to B [OPTIONS]",
    sortOptions = false)
public final class SkylineCommand implements Callable<Integer> {
  @ParentCommand Console console;
  @Mixin TripOptions trip;

  @Option(names = "--linear", description = "Keep only routes that are best for a weighted sum.")
  boolean linear;

  @Option(
      names = "--costs",
      split = ",",
      paramLabel = "COST",
      description = "Compare routes by these costs alone.")
  List<String> costs = new ArrayList<>();

  @Option(
      names = "--epsilon",
      paramLabel = "SHARE",
      description = "Return fewer routes, matching each exact one within this share, such as 0.01.")
  double epsilon;

  @Option(
      names = "--max-routes",
      paramLabel = "K",
      description = "Return at most K exact routes, well spread.")
  int maxRoutes;

  @Mixin SourceOptions source;

  @Override
  public Integer call() throws IOException {
    Query.Builder query =
        trip.query().linear(linear).costs(costs).epsilon(epsilon).maxRoutes(maxRoutes);
    return trip.answer(source, true, query, console.out());
  }
}
