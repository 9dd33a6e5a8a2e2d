package skyroute.tools.input;

import static skyroute.engine.SkyrouteException.invalid;
import static skyroute.engine.SkyrouteException.quote;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import skyroute.engine.Network;

/** The files that a build is given, sorted by the part that each plays. */
public final class InputFiles {
  /** What holds the edges. */
  public enum Format {
    DIMACS,
    TNTP,
    EDGE_LIST,
    OSM
  }

  private final InputOptions options;
  private final List<Path> edges = new ArrayList<>();
  private final List<String> costNames = new ArrayList<>();
  private boolean namesCosts;
  private final Format format;
  private @Nullable Path nodes;

  /** Each argument is a file, or {@code COST=FILE} for DIMACS. */
  public InputFiles(List<String> arguments, InputOptions options) {
    this.options = options;
    if (options.directed && options.undirected) {
      throw invalid("give --directed or --undirected, and not both");
    }
    nodes = options.nodes;
    arguments.forEach(this::add);
    if (edges.isEmpty()) {
      throw invalid(nodes + " holds vertices; give the file of edges too");
    }
    format = costNames.size() == edges.size() ? Format.DIMACS : formatOf(edges.get(0));
    if (format != Format.DIMACS && edges.size() > 1) {
      throw invalid(
          "both %s and %s would hold the edges; give one file, or one DIMACS file for each cost."
                  .formatted(edges.get(0), edges.get(1))
              + " A table of vertices goes after --nodes");
    }
    if (nodes != null && format == Format.OSM) {
      throw invalid("a map has its own coordinates; leave out " + nodes);
    }
  }

  private void add(String argument) {
    int equals = Files.exists(path(argument)) ? -1 : argument.indexOf('=');
    Path path = path(argument.substring(equals + 1));
    if (hasExtension(path, "co") || hasExtension(path, "cnode") || isTntpNodes(path)) {
      if (nodes != null) {
        throw invalid("both " + nodes + " and " + path + " would hold the vertices; give one");
      }
      nodes = path;
      return;
    }
    edges.add(path);
    if (equals >= 0) {
      costNames.add(argument.substring(0, equals));
      namesCosts = true;
    } else if (hasExtension(path, "gr")) {
      costNames.add(String.valueOf(path.getFileName()).replaceFirst("(?i)\\.gr(\\.gz)?$", ""));
    }
  }

  private static Path path(String text) {
    try {
      return Path.of(text);
    } catch (InvalidPathException e) {
      throw invalid(quote(text) + " is not a file name");
    }
  }

  private static Format formatOf(Path path) {
    if (hasExtension(path, "osm") || hasExtension(path, "pbf") || hasExtension(path, "osm.xml")) {
      return Format.OSM;
    }
    return hasExtension(path, "tntp") ? Format.TNTP : Format.EDGE_LIST;
  }

  private static boolean isTntpNodes(Path path) {
    return lowerName(path).matches("(.*[_.-])?nodes?[\\d_.-]*\\.tntp(\\.gz)?");
  }

  /** Whether a file has this extension, in any case, with or without {@code .gz} after it. */
  static boolean hasExtension(Path path, String extension) {
    String name = lowerName(path);
    return name.endsWith("." + extension) || name.endsWith("." + extension + ".gz");
  }

  private static String lowerName(Path path) {
    return String.valueOf(path.getFileName()).toLowerCase(Locale.ROOT);
  }

  public Format format() {
    return format;
  }

  /** Every file, those with the edges first. */
  public List<Path> files() {
    List<Path> files = new ArrayList<>(edges);
    if (nodes != null) {
      files.add(nodes);
    }
    return files;
  }

  /**
   * Makes later readings round those costs whose totals might not fit an index. Returns false if
   * that can change nothing, as the costs are whole numbers or the options fix all their decimals.
   */
  public boolean roundForTotals() {
    options.roundsForTotals = true;
    return (format == Format.EDGE_LIST || format == Format.TNTP)
        && options.decimals.stream().allMatch(choice -> choice.contains("="));
  }

  /** Reads any format but {@link Format#OSM}, which has its own package. */
  public Network read(ImportReport report) throws IOException {
    return read(report, null);
  }

  /** The same for a traveller, which only a table that tells cars from bikes takes. */
  public Network read(ImportReport report, @Nullable String traveller) throws IOException {
    options.traveller = traveller;
    TextFile vertexFile = nodes == null ? null : options.text.open(nodes, report);
    if (format == Format.DIMACS) {
      refuseTraveller();
      return new DimacsCosts(edges, costNames, namesCosts, options, report).read(vertexFile);
    }
    TextFile file = options.text.open(edges.get(0), report);
    FileKind kind = format == Format.TNTP ? FileKind.TEXT : FileKind.of(file);
    if (kind != FileKind.TEXT && !options.columns.isEmpty()) {
      throw file.error("--columns does not apply, as the file names its own attributes");
    }
    Table vertices = vertexFile == null ? null : VertexTable.recognize(vertexFile);
    EdgeList list;
    if (kind == FileKind.XML) {
      GraphMl graph = new GraphMl(file);
      list = EdgeListDetector.withNamedColumns(graph.edges(), new EndColumns(0, 1), options);
      vertices = vertices == null ? graph.nodes() : vertices;
    } else if (kind == FileKind.JSON) {
      list = EdgeListDetector.withNamedColumns(GeoJsonReader.lines(file), null, options);
    } else if (format == Format.TNTP) {
      list = TntpDetector.recognize(file, options);
    } else {
      list = EdgeListDetector.recognize(file, options);
    }
    if (list.export() != Export.OSM4ROUTING || options.directed || options.undirected) {
      refuseTraveller();
    }
    return EdgeListReader.read(list, vertices, options);
  }

  private void refuseTraveller() {
    if (options.traveller != null) {
      throw invalid(
          "--profile does not apply to %s; it is for a map, named *.osm.pbf, *.osm or *.osm.gz,"
                  .formatted(edges.get(0))
              + " and for the directions in a table from osm4routing");
    }
  }
}
