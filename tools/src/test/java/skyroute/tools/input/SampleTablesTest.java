package skyroute.tools.input;

import static org.assertj.core.api.Assertions.assertThat;
import static skyroute.tools.Run.skyroute;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import skyroute.engine.Answer;
import skyroute.engine.Index;
import skyroute.engine.Query;
import skyroute.engine.Route;
import skyroute.tools.Run;

/** Small files as other programs write them, from the build command to its answers. */
class SampleTablesTest {
  @TempDir Path dir;

  private static Path sample(String name) {
    try {
      return Path.of(SampleTablesTest.class.getResource("samples/" + name).toURI());
    } catch (URISyntaxException e) {
      throw new AssertionError(e);
    }
  }

  private Path index() {
    return dir.resolve("net.sky");
  }

  /** Words with a point in them are samples. */
  private Run build(String words) {
    List<Object> arguments = new ArrayList<>(List.of("build", "--out", index()));
    for (String word : words.split(" ", -1)) {
      arguments.add(word.contains(".") && !word.startsWith("/") ? sample(word) : word);
    }
    return skyroute(arguments.toArray());
  }

  /** The costs of each route of the skyline. */
  private String skyline(String from, String to) throws IOException {
    try (Index index = Index.open(index())) {
      Answer answer = index.newRouter().skyline(Query.between(from, to).build());
      return answer.routes().stream().map(r -> costs(index, r)).collect(Collectors.joining("; "));
    }
  }

  private static String costs(Index index, Route route) {
    List<String> costs = new ArrayList<>();
    index
        .info()
        .costs()
        .forEach(cost -> costs.add(cost.name() + "=" + cost.value(route.scaledCost(costs.size()))));
    return String.join(" ", costs);
  }

  @ParameterizedTest(name = "{0}: {1} to {2}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          no-toll_net.tntp headerless_node.tntp | 1  | 3  | length=2 time=3                     | critical_speed
          pgrouting-simple.csv                  | 2  | 1  | cost=10                             | export of pgRouting
          pgrouting-simple.csv                  | 3  | 2  | cost=117                            | 1 one-way and 3 two-way
          pgrouting-simple.csv --directed       | 2  | 1  | cost=112                            | 4 one-way
          pgrouting-negative-cost.csv           | 3  | 2  | cost=5                              | directions by
          pgrouting-negative-cost.csv           | 2  | 3  | ''                                  | directions by
          osm2pgrouting-ways.csv                | 2  | 1  | length_m=138.21934 cost_s=9.951793  | export of osm2pgrouting
          osm2pgrouting-ways.csv                | 3  | 2  | ''                                  | rounded
          osm4routing-edges.csv --nodes osm4routing-nodes.csv | 12 | 11 | length=138.21934      | export of osm4routing
          osm4routing-edges.csv                 | 11 | 13 | length=336.59646                    | 1 rows allow neither
          osm4routing-edges.csv --profile foot  | 13 | 11 | length=122.1653                     | 3 two-way
          gmns-link.csv                         | 3  | 2  | length=0.5 toll=0                   | export of GMNS
          oneway-column.csv                     | 2  | 1  | time=10                             | directions by "oneway"
          oneway-column.csv --nodes nodes-blank-coordinate.csv | 2 | 1 | time=10                | 1 found, such as "2"
          gephi-type.csv                        | 2  | 1  | Weight=10                           | export of Gephi
          osmnx-edges.csv                       | 12 | 11 | length=138.21934 travel_time=9.951793 | 3 one-way
          dodgr.csv | 12 | 11 | d=138.21934 d_weighted=172.77418 time=99.51793 time_weighted=124.39741 | export of dodgr
          empty-toll.csv                        | 1  | 3  | length=9                            | "toll" is empty
          none-column.csv                       | 1  | 3  | length=9                            | not used: "parking"
          route-total-32-bits.csv               | 0  | 63 | length=14.734469694                 | --decimals length=7
          route-total-32-bits.csv --labels all  | 0  | 63 | length=14.7344694                   | starts again
          count-line-two-cost.txt               | 1  | 3  | cost1=8 cost2=20; cost1=20 cost2=5  | numbers of vertices and edges
          two-cost.gr                           | 1  | 3  | cost1=8 cost2=20; cost1=20 cost2=5  | each arc has 2 costs
          zero-based.gr                         | 0  | 2  | zero-based=8                        | count from 0
          tiny.graphml                          | 1  | 2  | length=12.5                         | 1 one-way
          tiny.geojson                          | 1  | 2  | length=12.5                         | 1 one-way
          """)
  void aSampleGivesItsRoutes(String words, String from, String to, String routes, String said)
      throws IOException {
    Run run = build(words);
    assertThat(run.succeeded() + run.err()).contains(said);
    assertThat(skyline(from, to)).isEqualTo(routes);
  }

  @Test
  void shapesAndNamesReachThePathAndItsSteps() throws IOException {
    // The second row's line is drawn against its direction.
    String rows =
        """
        u,v,length,oneway,name,geometry
        1,2,300,no,"['Mill Lane', 'B']","LINESTRING(0 0,0 0.001,0.001 0.001)"
        2,3,200,yes,High Road,"LINESTRING(0.002 0.002,0.001 0.002,0.001 0.001)"
        """;
    build(Reading.write(dir.resolve("edges.csv"), rows).toString()).succeeded();
    Run route =
        skyroute(
            "route", "--index", index(), "--from", "@0.0005,0", "--to", "3", "--format", "geojson");
    assertThat(route.succeeded())
        .contains("[[0,0.0005],[0,0.001],[0.001,0.001],[0.001,0.002],[0.002,0.002]]");
    try (Index index = Index.open(index())) {
      assertThat(index.street(0).name()).isEqualTo("Mill Lane");
      assertThat(index.street(1).name()).isEqualTo("High Road");
    }
  }

  @Test
  void aLargeNetworkIsRoundedForItsTotalsUnlessTheOptionsForbidIt() throws IOException {
    StringBuilder rows = new StringBuilder("from,to,length,time\n");
    for (int vertex = 1; vertex <= 10_001; vertex++) {
      rows.append(vertex).append(',').append(vertex + 1).append(",138.219345,2.000000001\n");
    }
    String file = Reading.write(dir.resolve("edges.csv"), rows.toString()) + " --labels none";
    assertThat(build(file).err()).contains("rounded 10,001 values of \"length\" to 3");
    assertThat(skyline("1", "10002")).isEqualTo("length=1382328.219 time=20002");
    assertThat(build(file + " --decimals 6").refused()).endsWith("--decimals length=3,time=5");
  }

  @Test
  void changesNameARowByItsPositionAndOneDirectionByItsEnds() throws IOException {
    build("pgrouting-simple.csv").succeeded();
    Path changes =
        Reading.write(
            dir.resolve("c.csv"),
            "edge,from,to,direction,cost\n2,,,,*2\n,2,1,,11\n3,,,backward,101\n");
    assertThat(
            skyroute(
                    "route",
                    "--index",
                    index(),
                    "--traffic",
                    changes,
                    "--from",
                    4,
                    "--to",
                    3,
                    "--format",
                    "json")
                .succeeded())
        .contains("\"cost\":16}");
    skyroute("update", index(), changes, "--out", index()).succeeded();
    assertThat(
            List.of(
                skyline("3", "4"),
                skyline("4", "3"),
                skyline("1", "2"),
                skyline("2", "1"),
                skyline("4", "1")))
        .containsExactly("cost=14", "cost=16", "cost=10", "cost=11", "cost=100");
    Reading.write(changes, "source,target,cost,reverse_cost\n1,2,3,4\n");
    assertThat(skyroute("update", index(), changes, "--out", index()).refused())
        .contains("its own row");
  }

  @Test
  void namedEdgesMayHaveAnEndWithNoCoordinates() {
    Path edges =
        Reading.write(dir.resolve("e.csv"), "from,to,time,name\n1,2,1,A\n2,3,1,B\n3,4,1,C\n");
    build(edges + " --nodes nodes-blank-coordinate.csv").succeeded();
    assertThat(
            skyroute(
                    "route",
                    "--index",
                    index(),
                    "--from",
                    1,
                    "--to",
                    4,
                    "--steps",
                    "--format",
                    "json")
                .succeeded())
        .contains("\"time\":3}", "\"name\":\"C\"");
  }

  @Test
  void aQueryFileMayBeUtf16() {
    build("pgrouting-simple.csv").succeeded();
    assertThat(skyroute("batch", "--index", index(), sample("utf16-queries.jsonl")).succeeded())
        .hasLineCount(1)
        .contains("\"cost\":22}");
  }

  @ParameterizedTest
  @CsvSource({"pandas-float-ids.csv, 1, 1.0", "nfd-ids.csv, Zürich, Zu\u0308rich"})
  void anUnknownIdSuggestsTheStoredOne(String file, String given, String stored) {
    build(file).succeeded();
    assertThat(skyroute("route", "--index", index(), "--from", given, "--to", given).refused())
        .contains("did you mean \"" + stored + "\"");
  }

  @Test
  void aProfileIsRefusedWhereItWouldDoNothing() {
    assertThat(build("gmns-link.csv --profile bike").refused()).contains("does not apply");
    assertThat(build("osm4routing-edges.csv --profile truck").refused()).contains("car, bike");
  }
}
