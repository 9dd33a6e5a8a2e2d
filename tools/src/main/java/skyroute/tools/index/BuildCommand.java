package skyroute.tools.index;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;
import skyroute.engine.BuildOptions;
import skyroute.engine.IndexBuilder;
import skyroute.engine.IndexInfo;
import skyroute.engine.Network;
import skyroute.engine.SkyrouteException;
import skyroute.engine.build.TotalOverflow;
import skyroute.tools.console.ByteSize;
import skyroute.tools.console.Console;
import skyroute.tools.console.ExitStatus;
import skyroute.tools.console.ProgressBar;
import skyroute.tools.input.ImportReport;
import skyroute.tools.input.InputFiles;
import skyroute.tools.input.InputFiles.Format;
import skyroute.tools.input.InputOptions;
import skyroute.tools.osm.OsmOptions;

@Command(
    name = "build",
    description = "Index a map, an edge list, or a GraphML, GeoJSON, DIMACS or TNTP network.",
    customSynopsis = {
      "skyroute build --out map.sky map.osm.pbf --profile car [OPTIONS]",
      "       skyroute build --out net.sky edges.csv [--nodes nodes.csv] [OPTIONS]",
      "       skyroute build --out ny.sky distance=d.gr time=t.gr [coordinates.co] [OPTIONS]"
    },
    sortOptions = false)
public final class BuildCommand implements Callable<Integer> {
  /** The input options that have a meaning for formats other than an edge list. */
  private static final Map<Format, Set<String>> APPLICABLE =
      Map.of(
          Format.OSM,
          Set.of("--costs"),
          Format.DIMACS,
          Set.of("--costs", "--directed", "--undirected", "--nodes", "--units", "--encoding"),
          Format.TNTP,
          Set.of(
              "--costs",
              "--directed",
              "--undirected",
              "--nodes",
              "--units",
              "--encoding",
              "--decimals",
              "--decimal-mark"));

  @ParentCommand Console console;
  @Spec CommandSpec spec;

  @Parameters(arity = "1..*", paramLabel = "INPUT", description = "The files, plain or gzip.")
  List<String> files = new ArrayList<>();

  @Mixin OutputOptions output;

  @Mixin InputOptions input;

  @Mixin OsmOptions osm;

  @Option(
      names = "--labels",
      paramLabel = "auto|all|none",
      description = "Which vertices get labels. Default: auto, as many as pay for their bytes.")
  BuildOptions.Labels labels = BuildOptions.defaults().labels();

  @Option(
      names = "--max-size",
      paramLabel = "SIZE",
      converter = ByteSize.class,
      description =
          "A budget that the file fills and does not pass. Default: the build sizes itself.")
  @Nullable Long maxSize;

  @Option(
      names = "--cells",
      paramLabel = "K",
      description = "Stop contraction at about K cells, and keep the rest as a core.")
  int cells = BuildOptions.defaults().cells();

  @Option(
      names = "--contour-groups",
      paramLabel = "N",
      description = "The most contour groups on a shortcut of the core. Default: ${DEFAULT-VALUE}.")
  int contourGroups = BuildOptions.defaults().contourGroups();

  @Override
  public Integer call() throws IOException {
    if (osm.printProfile(console.out())) {
      return ExitStatus.DONE;
    }
    BuildOptions options =
        output.defaults().withLabels(labels).withCells(cells).withContourGroups(contourGroups);

    if (maxSize != null) {
      options = options.withMaxSize(maxSize);
    }
    InputFiles inputs = new InputFiles(files, input);
    refuseIdleOptions(inputs);
    output.check(inputs.files());
    try (ProgressBar bar = new ProgressBar(console)) {
      output.report(build(inputs, options, bar), bar, console);
    }
    return ExitStatus.DONE;
  }

  /** Costs stay exact if they can, and only a build shows whether their totals fit. */
  private IndexInfo build(InputFiles inputs, BuildOptions options, ProgressBar bar)
      throws IOException {
    Set<String> said = new HashSet<>();
    ImportReport report =
        new ImportReport(
            bar,
            note -> {
              if (said.add(note)) {
                bar.note(note);
              }
            });
    try {
      return IndexBuilder.build(read(inputs, report), options, output.file, bar);
    } catch (SkyrouteException e) {
      if (!(e.getCause() instanceof TotalOverflow) || !inputs.roundForTotals()) {
        throw e;
      }
      bar.note(e.getCause().getMessage() + ", so the build starts again with fewer decimals");
      return IndexBuilder.build(read(inputs, report), options, output.file, bar);
    }
  }

  private Network read(InputFiles inputs, ImportReport report) throws IOException {
    if (inputs.format() == Format.OSM) {
      return osm.read(inputs.files().get(0), input.costs(), report.progress(), report.notes());
    }
    osm.refuseMapOptions(inputs.files().get(0));
    return inputs.read(report, osm.traveller());
  }

  /** An option that would do nothing is refused, so that nobody believes that it worked. */
  private void refuseIdleOptions(InputFiles inputs) {
    Set<String> applicable = APPLICABLE.get(inputs.format());
    for (OptionSpec option : spec.commandLine().getParseResult().matchedOptions()) {
      String name = option.longestName();
      if (applicable != null && isOf("input", name) && !applicable.contains(name)) {
        throw SkyrouteException.invalid(
            "%s does not apply to %s, which is read as %s"
                .formatted(name, inputs.files().get(0), inputs.format()));
      }
    }
  }

  private boolean isOf(String mixin, String option) {
    CommandSpec options = spec.mixins().get(mixin);
    return options != null && options.findOption(option) != null;
  }
}
