package skyroute.tools.query;

import static java.nio.charset.StandardCharsets.UTF_8;
import static skyroute.engine.SkyrouteException.invalid;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;
import skyroute.engine.Avoid;
import skyroute.wire.json.AvoidJson;

/** The options that together spell the field {@code avoid}. */
final class AvoidOptions {
  /** Room for the most corners, even with a line for each number. */
  private static final int MAX_AREA_BYTES = 4 << 20;

  @Option(
      names = "--avoid-edge",
      paramLabel = "N",
      split = ",",
      description = "Do not use this edge, counted from 0 in the input. Repeat it for several.")
  List<Integer> edges = new ArrayList<>();

  @Option(
      names = "--avoid-way",
      paramLabel = "ID",
      split = ",",
      description = "Likewise for an OSM way.")
  List<Long> ways = new ArrayList<>();

  @Option(
      names = "--avoid-area",
      paramLabel = "FILE",
      description = "Likewise for every edge that touches the polygons of a GeoJSON file.")
  List<Path> areas = new ArrayList<>();

  Avoid read() {
    edges.forEach(AvoidJson::edge);
    return new Avoid(edges, ways, areas.stream().flatMap(file -> read(file).stream()).toList());
  }

  private static List<Avoid.Area> read(Path file) {
    if (Files.isDirectory(file)) {
      throw invalid(file + " is a folder, not a GeoJSON file");
    }
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(MAX_AREA_BYTES + 1);
      if (bytes.length > MAX_AREA_BYTES) {
        throw invalid(file + " has more than " + MAX_AREA_BYTES + " bytes; simplify its areas");
      }
      return AvoidJson.areas(new String(bytes, UTF_8), file.toString());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
