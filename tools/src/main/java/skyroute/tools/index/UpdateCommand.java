package skyroute.tools.index;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;
import skyroute.engine.Index;
import skyroute.engine.IndexUpdate;
import skyroute.tools.console.Console;
import skyroute.tools.console.ExitStatus;
import skyroute.tools.console.ProgressBar;
import skyroute.tools.input.ChangeReader;
import skyroute.tools.input.ImportReport;
import skyroute.tools.input.TextOptions;

@Command(
    name = "update",
    description = "Apply new costs and closures to an index.",
    customSynopsis = "skyroute update INDEX CHANGES --out FILE [OPTIONS]",
    sortOptions = false,
    footer = {
      "",
      "Each row names an edge, a way, or from and to, and may add a direction (forward, backward or",
      "both). It gives any costs, as values or as factors, and closed (yes or no). For example:",
      "",
      "  from,to,time,closed",
      "  12,13,95,",
      "  13,14,*1.5,",
      "  14,15,,yes",
      "",
      "On a map it may instead be a feed for OSRM: rows of two OSM nodes and a speed in km/h."
    })
public final class UpdateCommand implements Callable<Integer> {
  @ParentCommand Console console;

  @Parameters(
      index = "0",
      paramLabel = "INDEX",
      description = "The index, which --out may replace.")
  Path file = Path.of("");

  @Parameters(index = "1", paramLabel = "CHANGES", description = "The table of changes.")
  Path changes = Path.of("");

  @Mixin OutputOptions output;

  @Mixin TextOptions text;

  @Override
  public Integer call() throws IOException {
    int threads = output.defaults().threads();
    output.check(List.of(changes));
    try (ProgressBar bar = new ProgressBar(console);
        Index index = Index.open(file)) {
      IndexUpdate update = IndexUpdate.of(index);
      ChangeReader.apply(changes, text, index.info(), update, new ImportReport(bar, bar::note));
      output.report(update.write(output.file, threads, bar), bar, console);
    }
    return ExitStatus.DONE;
  }
}
