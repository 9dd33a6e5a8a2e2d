package skyroute.tools.query;

import static java.nio.charset.StandardCharsets.UTF_8;
import static skyroute.engine.SkyrouteException.invalid;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import skyroute.engine.Cost;
import skyroute.engine.Matrix;
import skyroute.engine.Query;
import skyroute.engine.SkyrouteException;
import skyroute.tools.console.ExitStatus;
import skyroute.tools.console.ProgressBar;
import skyroute.wire.MatrixWriter;
import skyroute.wire.QueryField;
import skyroute.wire.QueryRequest;
import skyroute.wire.json.AnswerWriter;
import skyroute.wire.json.MatrixJson;

/** {@code skyroute matrix}. */
@Command(
    name = "matrix",
    description = "Find the costs of the best route from each source to each target.",
    customSynopsis = "skyroute matrix (--index FILE | --server HOST:PORT) --sources FILE [OPTIONS]",
    sortOptions = false)
public final class MatrixCommand extends QueryCommand {
  /** A file of places may have this many characters, which leaves 160 for each place. */
  private static final int MAX_FILE_CHARS = 16_000_000;

  enum Format {
    JSON,
    CSV
  }

  @Option(
      names = "--sources",
      paramLabel = "FILE",
      required = true,
      description = "The places to start from, one a line; - for standard input.")
  Path sources = Path.of("-");

  @Option(
      names = "--targets",
      paramLabel = "FILE",
      description = "The places to go to. Default: the sources.")
  @Nullable Path targets;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "json (the default), or csv with a line for each cell.")
  Format format = Format.JSON;

  public MatrixCommand() {
    super(Query.Kind.MATRIX);
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    List<String> from = places(sources);
    List<String> to = targets == null || targets.equals(sources) ? from : places(targets);
    QueryRequest request = request(Map.of(QueryField.SOURCES, from, QueryField.TARGETS, to));
    MatrixWriter writer =
        format == Format.CSV
            ? new MatrixCsv(console.out(), request.query())
            : new MatrixJson(new AnswerWriter(console.out(), null));
    try (Backend backend = backendOptions.open(console.err()::println);
        ProgressBar bar = new ProgressBar(console)) {
      backend.matrix(request, new Watched(writer, bar), bar);
    } catch (OutputClosed e) {
      // Nobody reads the rest. Main reports the cause, unless it is a closed pipe.
    }
    return ExitStatus.DONE;
  }

  private List<String> places(Path file) throws IOException {
    boolean standard = file.toString().equals("-");
    String name = standard ? "standard input" : file.toString();
    if (!standard && Files.isDirectory(file)) {
      throw invalid(name + " is a folder, not a file of places");
    }
    StringBuilder text = new StringBuilder();
    try (InputStream in = standard ? console.in() : Files.newInputStream(file);
        BufferedReader reader = new BufferedReader(new InputStreamReader(in, UTF_8.newDecoder()))) {
      for (int c = reader.read(); c >= 0; c = reader.read()) {
        if (text.append((char) c).length() > MAX_FILE_CHARS) {
          throw invalid(
              name + " is too long; a matrix may have " + Query.MAX_PLACES + " places a side");
        }
      }
    } catch (CharacterCodingException e) {
      throw invalid(name + " is not UTF-8 text; give one place a line");
    }
    List<String> places =
        text.toString()
            .replaceFirst("^\uFEFF", "")
            .lines()
            .map(String::strip)
            .filter(line -> !line.isEmpty())
            .toList();
    if (places.isEmpty()) {
      throw invalid(name + " has no place; give one a line");
    }
    return places;
  }

  private static final class OutputClosed extends IOException {
    private static final long serialVersionUID = 1;
  }

  /** Names the places that failed on standard error, and stops once nobody reads the output. */
  private final class Watched implements MatrixWriter {
    private final MatrixWriter writer;
    private final ProgressBar bar;

    Watched(MatrixWriter writer, ProgressBar bar) {
      this.writer = writer;
      this.bar = bar;
    }

    @Override
    public void begin(String buildId, List<Cost> costs, Matrix block) throws IOException {
      warn("source", block.sources());
      warn("target", block.targets());
      if (format == Format.CSV && block.traffic() != null) {
        bar.note("Under traffic " + block.traffic() + ".");
      }
      writer.begin(buildId, costs, block);
    }

    private void warn(String side, List<Matrix.Place> places) {
      for (int i = 0; i < places.size(); i++) {
        SkyrouteException failure = places.get(i).failure();
        if (failure != null) {
          bar.note(
              "skyroute: %s %d of %d has no routes: %s"
                  .formatted(side, i + 1, places.size(), failure.getMessage()));
        }
      }
    }

    @Override
    public boolean goesByCost() {
      return writer.goesByCost();
    }

    @Override
    public void row(Matrix block, int source, int pass) throws IOException {
      writer.row(block, source, pass);
      if (source + 1 == block.endRow() && console.out().checkError()) {
        throw new OutputClosed();
      }
    }

    @Override
    public void end() throws IOException {
      bar.close();
      writer.end();
    }
  }
}
