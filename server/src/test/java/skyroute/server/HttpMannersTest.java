package skyroute.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static skyroute.server.Running.send;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import skyroute.engine.Cancellation;
import skyroute.engine.Index;
import skyroute.engine.Method;
import skyroute.engine.Network;
import skyroute.engine.Query;
import skyroute.engine.QueryCaps;
import skyroute.engine.Route;
import skyroute.engine.SkylineCursor;
import skyroute.server.http.HttpHandler;

/**
 * What HTTP's clients expect of any server: encodings, old versions, CORS and readable failures.
 */
@Timeout(120)
class HttpMannersTest {
  private static final String PAGE = "https://maps.example.org";
  private static final int ROUTES = 1 << 14;

  /** Its answer has some 2 MiB. */
  private static final String LARGE =
      "{'id':1,'index':'large','from':1,'to':15,'skyline':'all','path':true}";

  @TempDir static Path folder;
  private static Path large;
  private static Running running;

  @BeforeAll
  static void serve() throws IOException {

    large = Graphs.index(Graphs.doublings(14), folder.resolve("large"), Graphs.SHALLOW);
    Network.Builder map = Network.builder(Graphs.TIME_AND_TOLL).numberedVertices(2);
    map.coordinate(0, 1, 2).coordinate(1, 1.5, -2.25).arc(0, 1, 0, 1, 9).arc(0, 1, 1, 9, 1);
    HttpHandler slow =
        request -> {
          LockSupport.parkNanos(Duration.ofMillis(100).toNanos());
          return new HttpHandler.Response("text/plain", "at last".getBytes(UTF_8));
        };
    running =
        new Running(
            Running.options()
                .index("large", large)
                .index("map", Graphs.index(map.build(), folder.resolve("map")))
                .httpHandler("/slow", slow)
                .allowedHost("Router.example"));
  }

  @AfterAll
  static void stop() {
    running.close();
  }

  /** Sends requests, closes the sending side, and reads to the end. */
  private static String exchange(String requests) throws IOException {
    try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), running.server.httpPort())) {
      socket.getOutputStream().write(requests.getBytes(UTF_8));
      socket.shutdownOutput();
      return new String(socket.getInputStream().readAllBytes(), UTF_8);
    }
  }

  private static JsonObject json(String text) {
    return JsonParser.parseString(text).getAsJsonObject();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "br, GZIP;q=0.5|9999|true",
        "gzip|99|true",
        "gzip|0|false",
        "gzip;q=0.0, br|99|false",
        "br|99|false"
      })
  void compressesWhatIsWorthItForThoseWhoAsk(String accepted, int limit, boolean compressed)
      throws Exception {
    String query = LARGE.replace("}", ",'limits':{'time':" + limit + "}}");
    HttpResponse<byte[]> response =
        Running.HTTP.send(
            running.query(query).header("accept-encoding", accepted).build(),
            HttpResponse.BodyHandlers.ofByteArray());
    assertThat(response.headers().allValues("content-encoding"))
        .isEqualTo(compressed ? List.of("gzip") : List.of());
    assertThat(response.headers().firstValue("transfer-encoding").isPresent())
        .isEqualTo(limit == 9999);
    byte[] body =
        compressed
            ? new GZIPInputStream(new ByteArrayInputStream(response.body())).readAllBytes()
            : response.body();
    assertThat(new String(body, UTF_8)).isEqualTo(running.post(query).body());
  }

  @ParameterizedTest
  @CsvSource({"HTTP/1.0, keep-alive", "HTTP/1.1, close"})
  void aClientThatReadsToTheEndGetsNoChunks(String version, String connection) throws IOException {
    String[] answer =
        exchange(
                "POST /v1/query %s\r\nconnection: %s\r\ncontent-length: %d\r\n\r\n%s"
                    .formatted(version, connection, LARGE.length(), LARGE.replace('\'', '"')))
            .split("\r\n\r\n", 2);
    assertThat(answer[0]).contains("connection: close").doesNotContain("chunked", "content-length");
    assertThat(json(answer[1]).getAsJsonArray("routes")).hasSize(ROUTES);
    assertThat(answer[1]).startsWith("{\"id\":1,\"routes\":[").endsWith(",\"status\":\"ok\"}\n");
  }

  @Test
  void aHalfClosedClientGetsEveryAnswerWhole() throws IOException {
    String[] answers = exchange("GET /slow HTTP/1.1\r\n\r\n".repeat(2)).split("at last", -1);
    assertThat(answers).hasSize(3).endsWith("");
    assertThat(answers[0]).startsWith("HTTP/1.1 200 OK\r\n").isEqualTo(answers[1]);
    assertThat(exchange("")).isEmpty();
  }

  @Test
  void aMatrixThatFailsLateEndsWithTheReasonWhichIsLogged() throws Exception {
    // Only the last cell has routes to choose from.
    String matrix =
        "{'id':1,'method':'search','minimize':'max(time,toll)','sources':[%s1],'targets':[%s15]}"
            .formatted("15,".repeat(500), "1,".repeat(500));
    try (Running capped = new Running(Running.options().index("large", large).querySteps(1000));
        Logged log = new Logged()) {
      JsonObject answer = lateFailure(capped.post(matrix));
      assertThat(answer.keySet()).containsExactly("id", "costs", "status", "error");
      assertThat(log.lines)
          .singleElement()
          .asString()
          .contains("/v1/query failed after it had begun", "steps");
    }
  }

  @Test
  void aSkylineThatMeetsACapLateEndsWithTheReason() throws Exception {
    long steps = ROUTES;
    while (routesWithin(steps) < ROUTES / 2) {
      steps += steps / 2;
    }
    try (Running capped = new Running(Running.options().index("large", large).querySteps(steps))) {
      JsonObject answer = lateFailure(capped.post(LARGE.replace("}", ",'method':'search'}")));
      assertThat(answer.keySet()).containsExactly("id", "routes", "status", "error");
    }
  }

  private static int routesWithin(long steps) {
    List<Route> found = new ArrayList<>();
    Query query = Query.between("1", "15").method(Method.SEARCH).path(true).build();
    try (Index index = Index.open(large);
        SkylineCursor cursor =
            index
                .newRouter(new QueryCaps(1 << 30, steps))
                .streamSkyline(query, Cancellation.NEVER)) {
      assertThatThrownBy(() -> Stream.generate(cursor::next).limit(ROUTES).forEach(found::add))
          .hasMessageContaining("steps");
    }
    return found.size();
  }

  private static JsonObject lateFailure(HttpResponse<String> response) {
    assertThat(response.statusCode()).isEqualTo(200);
    assertThat(response.body().indexOf("\"ok\"")).isNegative();
    JsonObject answer = json(response.body());
    assertThat(answer.get("status").getAsString()).isEqualTo("error");
    assertThat(answer.get("error").getAsString()).contains("passed its cap");
    return answer;
  }

  @ParameterizedTest
  @CsvSource({
    "router.example, 200",
    "ROUTER.example.:80, 200",
    "10.1.2.3:80, 200",
    "[::1]:80, 200",
    "other.example, 403",
    "router.example.other.example, 403",
    "a:b, 403",
    "[, 403"
  })
  void answersOnlyUnderItsNames(String host, int status) throws IOException {
    assertThat(exchange("GET /v1/describe HTTP/1.1\r\nhost: " + host + "\r\n\r\n"))
        .startsWith("HTTP/1.1 " + status);
  }

  @Test
  void onlyAdmittedOriginsMayReadAndTheyStillNeedAToken() throws Exception {
    Path tokens = Files.writeString(folder.resolve("tokens"), "secret\n");
    ServerOptions options =
        Running.options()
            .index("large", large)
            .tokens(tokens)
            .cors("HTTPS://maps.example.org:443/");
    try (Running open = new Running(options)) {
      HttpRequest.Builder preflight =
          open.request("/v1/query")
              .method("OPTIONS", HttpRequest.BodyPublishers.noBody())
              .header("access-control-request-method", "POST");
      HttpResponse<String> admitted = send(preflight.setHeader("origin", PAGE));
      assertThat(admitted.statusCode()).isEqualTo(204);
      assertThat(admitted.headers().firstValue("access-control-allow-headers").orElse(""))
          .contains("authorization");
      HttpResponse<String> refused = send(open.request("/v1/describe").header("origin", PAGE));
      assertThat(refused.statusCode()).isEqualTo(401);
      assertThat(List.of(admitted, refused))
          .allMatch(
              response ->
                  response
                      .headers()
                      .allValues("access-control-allow-origin")
                      .equals(List.of(PAGE)));
      assertThat(
              List.of(
                  send(preflight.setHeader("origin", PAGE + ".other.example")),
                  send(running.request("/v1/describe").header("origin", PAGE))))
          .allMatch(
              response -> response.headers().allValues("access-control-allow-origin").isEmpty());
    }
    assertThatThrownBy(() -> options.cors("maps.example.org"))
        .hasMessageContaining("not an origin");
    assertThatThrownBy(() -> options.allowedHost("a:80")).hasMessageContaining("no port");
  }

  @Test
  void answersInGeoJsonByParameterOrByAccept() throws Exception {
    HttpResponse<String> skyline =
        send(
            running
                .query("{'id':7,'index':'map','from':1,'to':2,'skyline':'all'}")
                .header("accept", "application/geo+json"));
    assertThat(skyline.headers().firstValue("content-type")).hasValue("application/geo+json");
    assertThat(json(skyline.body()).getAsJsonArray("features")).hasSize(2);
    assertThat(skyline.body().replace('"', '\''))
        .startsWith("{'type':'FeatureCollection','id':7,'status':'ok'")
        .contains("'geometry':{'type':'LineString','coordinates':[[2,1],[-2.25,1.5]]}");
    assertThat(geoJson("{'index':'map','near':'@1,2'}"))
        .contains("{'type':'Point','coordinates':[2,1]}");
    assertThat(geoJson("{'index':'map','from':2,'to':1}")).contains("'unreachable','features':[]");
    assertThat(geoJson("{'index':'map','sources':[1]}")).contains("a matrix has no shape");
    assertThat(geoJson("{'index':'large','from':1,'to':2}")).contains("needs coordinates");
  }

  private static String geoJson(String query) throws Exception {
    HttpRequest.BodyPublisher body = HttpRequest.BodyPublishers.ofString(query.replace('\'', '"'));
    return send(running.request("/v1/query?format=geojson").POST(body)).body().replace('"', '\'');
  }
}
