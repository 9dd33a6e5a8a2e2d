package skyroute.tools.serve;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static skyroute.tools.Run.skyroute;

import com.google.common.hash.Hashing;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import skyroute.tools.Run;

/** {@code --traffic} and speeds, as the commands take them. */
@Timeout(120)
class TrafficCommandsTest {
  /** One edge from 1 to 4 of three segments, each 100 m and 10 s, and a one-way edge on to 5. */
  private static final String MAP =
      """
      <osm version='0.6'>
      <node id='1' lat='0' lon='0'/><node id='2' lat='0.0008993' lon='0'/>
      <node id='3' lat='0.0017986' lon='0'/><node id='4' lat='0.002698' lon='0'/>
      <node id='5' lat='0.0035973' lon='0'/>
      <way id='7'><nd ref='1'/><nd ref='2'/><nd ref='3'/><nd ref='4'/><tag k='highway' v='primary'/></way>
      <way id='8'><nd ref='4'/><nd ref='5'/><tag k='highway' v='primary'/><tag k='oneway' v='yes'/></way>
      </osm>
      """;

  private static final String QUERIES =
      """
      {"from":"1","to":"5","path":true}
      {"from":"1","to":"5","via":["4"],"steps":true}
      {"from":"1","to":"4","skyline":"all"}
      {"from":"1","to":"4","limits":{"time":31}}
      {"sources":["1","4"]}
      {"near":"@0.001,0"}
      """;

  @TempDir static Path folder;
  private static Path index;

  @BeforeAll
  static void build() throws IOException {
    index = folder.resolve("map.sky");
    Path map = Files.writeString(folder.resolve("map.osm"), MAP);
    skyroute("build", "--out", folder.resolve("car.sky"), map).succeeded();
    skyroute("update", folder.resolve("car.sky"), table("way,time/7,30/8,10"), "--out", index)
        .succeeded();
  }

  private static Path table(String rows) throws IOException {
    return Files.writeString(folder.resolve("changes.csv"), rows.replace('/', '\n'));
  }

  private static String id(Path table) throws IOException {
    return Hashing.sha256().hashBytes(Files.readAllBytes(table)).toString().substring(0, 16);
  }

  private static Run matrix(Path table) {
    return Run.withInput("1\n4\n", "matrix", "--index", index, "--sources=-", "--traffic", table);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          2,3,18                               | 40.0 | 30.0 | 1 rows give speeds
          3,2,18.0/2,1,9,2.5                   | 30.0 | 70.0 | 2 rows give speeds
          2,3,18,,it's "jammed, badly//#late   | 40.0 | 30.0 | 1 rows give speeds
          2,3,0/2,3,1.8e1                      | 40.0 | 30.0 | 2 rows give speeds
          2,3,0                                | null | 30.0 | 1 rows give speeds
          3,2,50,0                             | 30.0 | null | 1 rows give speeds
          1,2,72/2,3,12                        | 45.0 | 30.0 | 2 rows give speeds
          1,2,72                               | 30.0 | 30.0 | 1 edges are held as built
          1,2,18/1,3,5/5,4,5/9,1,5/2,2,5       | 40.0 | 30.0 | 4 rows match no road and are skipped, the first on line 2
          from;to;speed;seen/2;3;7,2;12/8;9;1  | 70.0 | 30.0 | 1 rows match no road
          from_osm_id,to_osm_id,edge_speed_in_km_h/4,3,18 | 30.0 | 40.0 | 1 rows give speeds
          from,to,time,speed/1,4,33,5          | 33.0 | 30.0 | not used: "speed"
          way,time/7,*0.5                      | 30.0 | 30.0 | 1 edges are held as built
          ``                                   | 30.0 | 30.0 | there are no rows
          """)
  void rowsSlowWhatTheyName(String rows, String there, String back, String note)
      throws IOException {
    Path table = table(rows);
    Run run = matrix(table);
    assertThat(run.succeeded().replace(".0", ""))
        .contains("\"time\":[[0,%s],[%s,0]]".formatted(there, back).replace(".0", ""))
        .endsWith("\"traffic_id\":\"" + id(table) + "\"}\n");
    assertThat(run.err()).contains(note);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1,2,18/2,3          | line 2: "" in column 3 is not a speed in km/h
          1,2,-5              | line 1: "-5" in column 3 is not a speed
          1,2,18/x,3,5        | line 2: "x" in column 1 is not the id of an OSM node
          1,2,1e-30           | line 1: "time" would be
          from,to,time/1,9,5  | line 2: unknown vertex "9"
          """)
  void aBadRowRefusesTheTable(String rows, String message) throws IOException {
    assertThat(matrix(table(rows)).refused()).contains("changes.csv, " + message);
  }

  @Test
  void badOptionsAreRefused() throws IOException {
    Path table = table("1,2,18");
    assertThat(matrix(folder.resolve("none")).refused()).contains("none");
    assertThat(matrix(folder).refused()).contains("is a folder");
    assertThat(
            skyroute("route", "--from=1", "--to=4", "--server=127.0.0.1:1", "--traffic", table)
                .refused())
        .contains("a server has its own --traffic");
    assertThat(skyroute("serve", index, "b=" + index, "--traffic", table).refused())
        .contains("must name one of the indexes [\"map\", \"b\"]");
    assertThat(skyroute("serve", index, "--traffic", table, "--traffic", "map=" + table).refused())
        .contains("two files of traffic");
    assertThat(skyroute("serve", index, "--port=0", "--traffic", folder.resolve("none")).refused())
        .contains("none does not exist");
  }

  private static String withoutOrigin(String answers) {
    return answers.replaceAll(",\"(method|build_id|traffic_id)\":\"\\w+\"", "");
  }

  private static String await(ByteArrayOutputStream log, String pattern)
      throws InterruptedException {
    while (true) {
      Matcher line = Pattern.compile(pattern).matcher(log.toString(UTF_8));
      if (line.find()) {
        return line.group(1);
      }
      Thread.sleep(5);
    }
  }

  /** A GET if the body is empty, else a POST. */
  private static String http(String url, String body) throws IOException {
    HttpURLConnection call =
        (HttpURLConnection) URI.create(url).toURL().openConnection(Proxy.NO_PROXY);
    if (!body.isEmpty()) {
      call.setDoOutput(true);
      call.getOutputStream().write(body.getBytes(UTF_8));
    }
    try (InputStream in =
        call.getResponseCode() == 200 ? call.getInputStream() : call.getErrorStream()) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }

  @Test
  void everyWayInNamesTheTrafficAndAnswersAsTheUpdatedIndexDoes() throws Exception {
    Path table = table("1,2,18/4,5,9/6,7,1/");
    String id = id(table);
    String local =
        Run.withInput(QUERIES, "batch", "--index", index, "--traffic", table, "-").succeeded();
    assertThat(local.lines()).hasSize(6).allMatch(line -> line.contains("\"traffic_id\":\"" + id));
    Path updated = folder.resolve("updated.sky");
    assertThat(skyroute("update", index, table, "--out", updated).err())
        .contains("1 rows match no road");
    assertThat(withoutOrigin(local))
        .isEqualTo(
            withoutOrigin(Run.withInput(QUERIES, "batch", "--index", updated, "-").succeeded()))
        .isNotEqualTo(
            withoutOrigin(Run.withInput(QUERIES, "batch", "--index", index, "-").succeeded()));
    for (String format : List.of("json", "geojson", "table")) {
      assertThat(
              skyroute(
                      "skyline",
                      "--from=1",
                      "--to=4",
                      "--index",
                      index,
                      "--traffic",
                      table,
                      "--format",
                      format)
                  .succeeded())
          .contains(id);
    }

    Path live = Files.writeString(folder.resolve("live.csv"), "");
    ByteArrayOutputStream log = new ByteArrayOutputStream();
    Object[] serve = {"serve", index, "--port=0", "--http-port=0", "--traffic", "map=" + live};
    Thread server = new Thread(() -> Run.execute("", OutputStream.nullOutputStream(), log, serve));
    server.start();
    try {
      String address = await(log, "serving gRPC on (\\S+)\\s");
      String url = await(log, "serving HTTP on (\\S+)\\s");
      Files.write(live, Files.readAllBytes(table));
      while (!http(url + "v1/describe", "").contains(id)) {
        Thread.sleep(5);
      }
      Files.writeString(live, "1,2,18\n4,5,1");
      await(log, "(error: index \"map\" keeps traffic " + id + ": .* looks half written)");

      assertThat(Run.withInput(QUERIES, "batch", "--server", address, "-").succeeded())
          .isEqualTo(local);
      StringBuilder posted = new StringBuilder();
      for (String query : QUERIES.lines().toList()) {
        posted.append(http(url + "v1/query", query));
      }
      assertThat(posted).hasToString(local);
      for (String service :
          List.of(
              "route/v1/x/0,0;0,0.003",
              "route/v1/x/0,0;0,0.003?limit=time:1",
              "table/v1/x/0,0;0,0.003",
              "nearest/v1/x/0,0")) {
        assertThat(http(url + service, "")).contains("\"traffic_id\":\"" + id);
      }
      assertThat(
              Run.withInput("1\n", "matrix", "--server", address, "--sources=-", "--format=csv")
                  .err())
          .contains(id);
      assertThat(http(url + "v1/describe", ""))
          .contains("\"rows\":3,\"unmatched_rows\":1,\"edges\":2,\"held_edges\":0");
    } finally {
      server.interrupt();
      server.join();
    }
  }
}
