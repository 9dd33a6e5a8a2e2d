package skyroute.tools.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import skyroute.engine.BuildOptions;
import skyroute.engine.Index;
import skyroute.engine.IndexBuilder;
import skyroute.engine.Network;
import skyroute.engine.Progress;
import skyroute.engine.Query;
import skyroute.engine.Route;
import skyroute.engine.Router;
import skyroute.engine.SkyrouteException;
import skyroute.engine.Traffic;
import skyroute.tools.input.TrafficTable;
import skyroute.tools.osm.OsmOptions;

/** The input is a table of changes or of speeds. As traffic, it may make no trip quicker. */
final class ChangesTarget implements Target {
  private static final Path NAME = Path.of("changes.csv");
  private static final Query TRIP = Query.between("1", "4").build();

  private final Index index;
  private final Router router;
  private final long builtTime;

  ChangesTarget(Path folder) throws IOException {
    Path map = Files.writeString(folder.resolve("good.osm"), SampleMap.XML);
    Network roads = new OsmOptions().read(map, List.of(), Progress.SILENT, note -> {});
    IndexBuilder.build(roads, BuildOptions.defaults(), folder.resolve("map.sky"), Progress.SILENT);
    index = Index.open(folder.resolve("map.sky"));
    router = index.newRouter();
    builtTime = router.route(TRIP).routes().get(0).scaledCost(0);
  }

  @Override
  public List<byte[]> seeds() {
    return Stream.of(
            "1,2,12\n2,3,7.5,2.1\n3,5,0\n5,4,1e1,,a \"jam\", it seems\r\n8,9,30\n",
            "from;to;speed_kmh;seen\n1;2;12,5;now\n4;1;3;\n",
            "way,from,to,direction,time (s),closed\n1,,,forward,*1.5,\n,2,3,both,95,no\n4,,,,,yes\n",
            "edge\tdistance\ttime\n0\t1000.5\tclosed\n1\t\t*2\n")
        .map(seed -> seed.getBytes(UTF_8))
        .toList();
  }

  @Override
  public boolean accepts(byte[] input) throws IOException {
    Traffic traffic;
    try {
      traffic = TrafficTable.read(NAME, input, index).traffic();
    } catch (SkyrouteException e) {
      assertThat(e.getMessage()).startsWith(NAME.toString()).hasLineCount(1);
      return false;
    }
    for (Route route : router.under(traffic).route(TRIP).routes()) {
      assertThat(route.scaledCost(0)).isGreaterThanOrEqualTo(builtTime);
    }
    return true;
  }
}
