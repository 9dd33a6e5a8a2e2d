package skyroute.tools.query;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import skyroute.server.ServerOptions;
import skyroute.server.SkyrouteServer;
import skyroute.tools.Run;

/** Each command line runs in process and through a server, and the two must print the same. */
class QueryCommandsTest {
  @TempDir static Path folder;
  private static Path index;
  private static SkyrouteServer server;

  @BeforeAll
  static void serve() throws IOException {
    index =
        Run.buildIndex(
            folder.resolve("net.sky"),
            "from,to,time,toll\n1,2,0.1,5\n2,3,0.2,5\n1,3,1.6,6\n1,3,2,0\n4,5,1,1\n",
            "id,lat,lon\n1,42.5,-1.5\n2,42.501,-1.499\n3,42.5,-1.498001\n4,43,1\n5,43.001,1\n");
    server = SkyrouteServer.start(new ServerOptions().index("net", index).port(0));
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  private static Run run(String input, String line, Object... more) {
    return Run.withInput(input, line.split(" ", -1), more);
  }

  private static Run both(String input, String line) {
    Run local = run(input, line, "--index", index);
    assertThat(run(input, line, "--server", server.address())).isEqualTo(local);
    return new Run(local.status(), local.out().replace('"', '\''), local.err());
  }

  private static Run both(String line) {
    return both("", line);
  }

  @Test
  void routePrintsExactDecimalsAndItsPath() {
    assertThat(both("route --from 1 --to 3 --limit time=0.3").succeeded())
        .startsWith(
            "{'status':'ok','routes':[{'costs':{'time':0.3,'toll':10},'score':0.3,"
                + "'vertices':['1','2','3'],'edges':[0,1],'polyline':'");
    assertThat(both("route --from 1 --to 3 --minimize time^2+toll --no-path").succeeded())
        .contains("[{'costs':{'time':2,'toll':0},'score':4}]");
    assertThat(both("route --from 1 --to 3 --limit toll=6 --limit toll=100").succeeded())
        .contains("{'time':1.6,'toll':6}");
  }

  @Test
  void noRouteIsStatusOne() {
    Run infeasible = both("route --from 1 --to 3 --limit time=0.29999999999999999999");
    assertThat(infeasible.status()).isEqualTo(1);
    assertThat(infeasible.out())
        .startsWith("{'status':'infeasible','routes':[],'least':{'time':0.3,'toll':0}");
    Run unreachable = both("skyline --from 1 --to 5");
    assertThat(unreachable.status()).isEqualTo(1);
    assertThat(unreachable.out()).startsWith("{'status':'unreachable','routes':[]");
  }

  @Test
  void aTableSaysWhatEpsilonPromisesForItsKindOfQuery() {
    String trip = " --from 1 --to 3 --epsilon 0.5 --method search --format table";
    assertThat(both("skyline" + trip).succeeded()).contains("within 50% in every cost");
    assertThat(both("route --limit toll=7" + trip).succeeded())
        .contains("its score is within 50% of the best")
        .doesNotContain("every cost");
  }

  @Test
  void skylineOptionsReachTheEngineAndTheAnswerSaysSo() {
    String trip = "skyline --from 1 --to 3 --format table";
    assertThat(both(trip).succeeded().lines())
        .containsExactly("time  toll", " 0.3    10", " 1.6     6", " 2.0     0");
    assertThat(both(trip + " --linear").succeeded()).hasLineCount(3).doesNotContain("1.6");
    assertThat(both(trip + " --costs toll").succeeded()).hasLineCount(2).contains("2.0");
    assertThat(both(trip + " --max-routes 2").succeeded()).contains("2 of 3 routes");
    assertThat(both("skyline --from 1 --to 3 --max-routes 2").out()).contains("'thinned_from':3");
    assertThat(both("skyline --from 1 --to 3 --epsilon 0.5").out()).contains("'epsilon':0.5");
    assertThat(both("skyline --from 1 --to 3 --method search").out()).contains("'method':'search'");
    assertThat(run("", trip + " --explain", "--server", server.address()).succeeded())
        .contains("labels expanded");
  }

  @Test
  void coordinatesSnapWithinTheRadius() {
    String trip = "route --from @43.0002,1.001 --to @43.0008,1";
    assertThat(both(trip).succeeded())
        .contains(
            "'vertices':[],'edges':[4]", "'from':{'latitude':43.0002,'longitude':1,'metres':81");
    assertThat(both(trip + " --snap-radius 50").refused()).contains("50");
  }

  @Test
  void geoJsonHasALineStringForEachRoute() {
    assertThat(both("skyline --from 1 --to 3 --format geojson").succeeded())
        .startsWith("{'type':'FeatureCollection'")
        .contains("'coordinates':[[-1.5,42.5],[-1.499,42.501],[-1.498001,42.5]]")
        .contains("'properties':{'costs':{'time':2,'toll':0}");
    assertThat(both("route --from 1 --to 1 --format geojson").succeeded())
        .contains("'coordinates':[[-1.5,42.5],[-1.5,42.5]]");
  }

  @Test
  void badQueriesAreRefusedInTheSameWords() {
    assertThat(both("route --from 1 --to 99").refused()).contains("unknown vertex \"99\"");
    assertThat(both("route --from 1 --to 3 --minimize tiem").refused()).contains("time", "toll");
    assertThat(both("route --from 1 --to 3 --limit time").refused()).contains("COST=MOST");
    assertThat(both("route --from 1 --to 3 --limit time=soon").refused()).contains("\"soon\"");
    assertThat(both("skyline --from 1 --to 3 --method ibas").refused()).contains("ibas");
    assertThat(run("", "route --from 1 --to 3").refused()).contains("--index FILE or --server");
    assertThat(run("", "route --from 1 --to 3 --server nowhere").refused()).contains("HOST:PORT");
  }

  @Test
  void batchAnswersEveryLineInOrderWhateverItsStatus() {
    String lines =
        """
        \uFEFF{'id':1,'from':'1','to':'3','expect':{}}\r

        {'id':'two','from':'1','to':'3','skyline':'linear'}
        {'id':3,'from':'1','to':'99'}
        {'oops':true,'id':4,'from':'1','to':'3'}
        not json
        {'id':6,'from':'1','to':'3','method':'labels','index':'net'}\
        """
            .replace('\'', '"');
    List<String> answers = both(lines, "batch - --method search").succeeded().lines().toList();
    assertThat(answers).hasSize(6);
    assertThat(answers.get(0)).startsWith("{'id':1,'status':'ok'").contains("'method':'search'");
    assertThat(answers.get(1)).startsWith("{'id':'two','status':'ok'").doesNotContain("vertices");
    assertThat(answers.get(2))
        .isEqualTo("{'id':3,'status':'error','error':'unknown vertex \\'99\\''}");
    assertThat(answers.get(3)).startsWith("{'id':4,'status':'error','error':'unknown field");
    assertThat(answers.get(4)).startsWith("{'status':'error'");
    assertThat(answers.get(5)).contains("'method':'labels'");
    assertThat(both("batch " + folder.resolve("missing")).refused()).contains("no such file");
  }

  @Test
  void batchKeepsItsOrderAcrossChunksAndPastAHugeLine() {
    StringBuilder lines = new StringBuilder("x".repeat(2_000_000)).append('\n');
    IntStream.range(0, 2500).forEach(i -> lines.append("{\"id\":" + i + ",\"from\":1,\"to\":3}\n"));
    List<String> answers = both(lines.toString(), "batch -").succeeded().lines().toList();
    assertThat(answers).hasSize(2501);
    assertThat(answers.get(0)).contains("a line may have");
    IntStream.range(0, 2500)
        .forEach(i -> assertThat(answers.get(i + 1)).startsWith("{'id':" + i + ",'status':'ok'"));
  }

  @Test
  void aServerThatIsDownIsStatusThree() throws IOException {
    SkyrouteServer gone = SkyrouteServer.start(new ServerOptions().index("net", index).port(0));
    gone.close();
    Run run = run("{\"from\":1,\"to\":3}", "batch -", "--server", gone.address());
    assertThat(run.status()).isEqualTo(3);
    assertThat(run.err()).startsWith("skyroute: cannot reach " + gone.address()).hasLineCount(1);
  }

  @Test
  void benchCountsTheQueriesAndStopsAtABadOne() {
    String queries = "{\"from\":1,\"to\":3}\n{\"from\":1,\"to\":3,\"skyline\":\"all\"}\n";
    String out = run(queries, "bench - --json --without contours", "--index", index).succeeded();
    JsonObject figures = JsonParser.parseString(out).getAsJsonObject();
    assertThat(figures.keySet()).contains("mean_us", "p50_us", "p99_us", "per_second");
    assertThat(figures.get("queries").getAsInt()).isEqualTo(2);
    assertThat(figures.get("p50_us").getAsDouble())
        .isPositive()
        .isLessThanOrEqualTo(figures.get("p99_us").getAsDouble());
    assertThat(both(queries + "{\"from\":1,\"to\":99}", "bench - --threads 2").refused())
        .contains("query 3", "unknown vertex");
    assertThat(both(queries + "{}", "bench -").refused()).contains("line 3");
    assertThat(run(queries, "bench - --without contours", "--server", server.address()).refused())
        .contains("needs --index");
  }
}
