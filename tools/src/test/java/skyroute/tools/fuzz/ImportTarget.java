package skyroute.tools.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import picocli.CommandLine;
import skyroute.engine.Network;
import skyroute.engine.Progress;
import skyroute.engine.SkyrouteException;
import skyroute.tools.TestBytes;
import skyroute.tools.elevation.TestTiles;
import skyroute.tools.input.ImportReport;
import skyroute.tools.input.InputFiles;
import skyroute.tools.input.InputOptions;
import skyroute.tools.osm.OsmOptions;

/** The input's first byte picks a kind of file that a build reads, and the rest is that file. */
final class ImportTarget implements Target {
  private static final String DIMACS = "c roads\np sp 3 2\na 1 2 5\na 2 3 7\n";
  private static final String TNTP =
      """
      <NUMBER OF ZONES> 1
      <NUMBER OF NODES> 3
      <FIRST THRU NODE> 2
      <NUMBER OF LINKS> 2
      <END OF METADATA>
      ~ init_node term_node capacity length free_flow_time b power speed toll link_type ;
      1 2 900 0.5 1 0.15 4 25 0 1 ;
      2 3 900 2 1.25 0.15 4 25 40 1 ;
      """;

  private static final String REVERSE_COSTS =
      """
      source,target,cost,reverse_cost,x1,y1,x2,y2,the_geom
      1,2,0.30000000000000004,-1,0,0,2,2,010200000002000000%s
      """
          .formatted("0".repeat(32) + "0000000000000040".repeat(2));
  private static final String GRAPHML =
      """
      <?xml version='1.0'?><graphml><key id='x' for='node'/><key id='y' for='node'/>
      <key id='d' attr.name='length'><default>1</default></key><graph edgedefault='undirected'>
      <node id='1'><data key='x'>8</data><data key='y'>47</data></node><node id='2'/>
      <edge source='1' target='2' directed='true'><data key='d'>2.5</data></edge></graph></graphml>
      """;
  private static final String GEOJSON =
      """
      {"features":[{"properties":{"oneway":true,"name":["A"],"toll":1.5},
      "geometry":{"type":"MultiLineString","coordinates":[[[0,0],[0,1]],[[0,1],[1,1,9]]]}}]}
      """;
  private static final String POINT =
      "{\"id\":1,\"geometry\":{\"type\":\"Point\",\"coordinates\":[8,47]}}";

  private static final String LIMITS =
      """
      <tag k='maxheight' v='14&apos;6"'/><tag k='maxweight:hgv' v='90,000 lbs'/>
      <tag k='hgv:conditional' v='no @ (Mo-Fr 22:00-06:00; Su AND weight>7.5); yes @ delivery'/>
      """;

  @FunctionalInterface
  private interface Importer {
    Network read(Path file) throws IOException;
  }

  /** Each character of the sample stands for one byte. */
  private record Kind(String fileName, String sample, Importer importer) {
    Kind(String fileName, byte[] sample, Importer importer) {
      this(fileName, new String(sample, ISO_8859_1), importer);
    }
  }

  private final Path folder;
  private final List<Kind> kinds;

  ImportTarget(Path folder) throws IOException {
    this.folder = folder;
    Path dimacs = Files.writeString(folder.resolve("good.gr"), DIMACS);
    Path table = Files.writeString(folder.resolve("good.csv"), "from,to,time\n1,2,3\n");
    Path map = Files.writeString(folder.resolve("good.osm"), SampleMap.XML);
    OsmOptions car = profile("car");
    OsmOptions bike = profile("bike");
    OsmOptions own = profile(folder.resolve("a.profile").toString());
    OsmOptions truck = profile("truck");
    byte[] hgt = TestTiles.hgt(47, 8, 4, (north, east) -> 90 * east);
    byte[] tiff =
        new TestTiles.GeoTiff(47.003, 7.999, 0.001, 4, (north, east) -> 90 * east).bytes();
    kinds =
        List.of(
            new Kind("a.csv", "id,from,to,time (s)\n1,a,\"b,c\",1.5\n2,a,d,2\n", f -> edges(f)),
            new Kind("a.csv", "Roads\nSource;Target;t\n1;2;1,5\n2;3;1.200,25\n", f -> edges(f)),
            new Kind("a.txt", "# FromNodeId\tToNodeId\n0\t1\n1\t2\n", f -> edges(f)),
            new Kind("a.txt", "3\n2\n0 1 0.5\n1 2 0.25\n", f -> edges(f)),
            new Kind("a.cedge", "0 0 1 0.5\n1 1 2 2\n", f -> edges(f)),
            new Kind("a.cnode", "id,x,y\n1,8.5,47\n2,9,-4\n", f -> edges(table, f)),
            new Kind("a.txt", "3 2\n1 2 4 10\n2 3 4 10\n", f -> edges(f)),
            new Kind("a.gr", "p sp 3 2\na 0 1 4 10\na 1 2 4 10\n", f -> edges(f)),
            new Kind(
                "a.csv",
                "u,v,t,oneway,name,wkt\n1,2,3,no,A,\"LINESTRING(0 0,1 0,1 1)\"\n",
                f -> edges(f)),
            new Kind("a.csv", REVERSE_COSTS, f -> edges(f)),
            new Kind(
                "a.csv",
                "link_id,from_node_id,to_node_id,directed,length,toll\n1,1,2,0,5,\n2,2,3,1,4,2\n",
                f -> edges(f)),
            new Kind("a.graphml", GRAPHML, f -> edges(f)),
            new Kind("a.geojson", GEOJSON, f -> edges(f)),
            new Kind("a.cnode", POINT, f -> edges(table, f)),
            new Kind("a.tntp", TNTP, f -> edges(f)),
            new Kind("a.gr", DIMACS, f -> edges(f)),
            new Kind("a.gr", DIMACS, f -> edges(dimacs, f)),
            new Kind("a.co", "p aux sp co 3\nv 1 5 -6\nv 2 7 8\nv 3 0 0\n", f -> edges(dimacs, f)),
            new Kind("a.osm", SampleMap.XML, f -> roads(f, car)),
            new Kind("a.osm", SampleMap.XML, f -> roads(f, bike)),
            new Kind("a.pbf", SampleMap.pbf(SampleMap.block()), f -> roads(f, car)),
            new Kind("a.pbf", SampleMap.block(), f -> roads(framed(f), car)),
            new Kind("a.profile", carProfile(), f -> roads(map, own)),
            new Kind(
                "a.osm",
                SampleMap.XML.replace("<tag k='toll' v='yes'/>", LIMITS),
                f -> roads(f, truck)),
            new Kind("N47E008.hgt", hgt, f -> hills(map, f)),
            new Kind("N47E008.hgt.gz", TestBytes.gzip(hgt), f -> hills(map, f)),
            new Kind("a.zip", TestBytes.zip("N47E008.hgt", hgt), f -> hills(map, f)),
            new Kind("a.tif", tiff, f -> hills(map, f)));
  }

  private static Network hills(Path map, Path tile) throws IOException {
    return roads(
        map,
        CommandLine.populateCommand(new OsmOptions(), "--profile=bike", "--elevation=" + tile));
  }

  private static OsmOptions profile(String name) {
    return CommandLine.populateCommand(new OsmOptions(), "--profile", name);
  }

  /** Without its comments, where a change would test nothing. */
  private static String carProfile() throws IOException {
    try (var in = OsmOptions.class.getResourceAsStream("car.profile")) {
      return new String(in.readAllBytes(), ISO_8859_1).replaceAll("(?m)^#.*\n", "");
    }
  }

  private static Path framed(Path block) throws IOException {
    return Files.write(block, SampleMap.pbf(Files.readAllBytes(block)));
  }

  private static Network edges(Path... files) throws IOException {
    return new InputFiles(Arrays.stream(files).map(Path::toString).toList(), new InputOptions())
        .read(new ImportReport(Progress.SILENT, note -> {}));
  }

  private static Network roads(Path map, OsmOptions options) throws IOException {
    return options.read(map, List.of(), Progress.SILENT, note -> {});
  }

  @Override
  public List<byte[]> seeds() {
    List<byte[]> seeds = new ArrayList<>();
    for (Kind kind : kinds) {
      seeds.add(((char) seeds.size() + kind.sample).getBytes(ISO_8859_1));
    }
    return seeds;
  }

  @Override
  public boolean accepts(byte[] input) throws IOException {
    if (input.length == 0) {
      return false;
    }
    Kind kind = kinds.get(Byte.toUnsignedInt(input[0]) % kinds.size());
    Path file = folder.resolve(kind.fileName);
    Files.deleteIfExists(file);
    Files.write(file, Arrays.copyOfRange(input, 1, input.length));
    try {
      assertThat(kind.importer.read(file).vertexCount()).isPositive();
      return true;
    } catch (SkyrouteException e) {
      assertThat(e.getMessage()).contains(folder.toString()).hasLineCount(1);
      return false;
    }
  }
}
