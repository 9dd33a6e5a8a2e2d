package skyroute.server.explorer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import skyroute.engine.MapFeature;
import skyroute.engine.Network;
import skyroute.engine.SkyrouteException;
import skyroute.engine.Street;
import skyroute.server.Graphs;
import skyroute.server.ServerOptions;
import skyroute.server.SkyrouteServer;

/** What the server gives the page. The page's own tests are in src/test/js. */
@Timeout(120)
class ExplorerTest {
  private static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  @TempDir static Path dir;
  private static SkyrouteServer server;

  @BeforeAll
  static void serve() throws IOException {

    // Only the trip from 2 to 4 has four routes, and 1 and 5 are joined to nothing.
    Network.Builder plain = Network.builder(Graphs.TIME_AND_TOLL).numberedVertices(5);
    plain.arc(1, 2, 0, 1, 0).arc(1, 2, 1, 0, 1).arc(2, 3, 2, 2, 0).arc(2, 3, 3, 0, 2);
    Network.Builder map = Network.builder(Graphs.TIME_AND_TOLL).numberedVertices(3);
    map.coordinate(0, 0, 0).coordinate(1, 0, 1).coordinate(2, 1, 1);
    map.road(0, 0, 0).arc(0, 1, 0, 1, 1).road(1, 0, 2).arc(1, 2, 1, 1, 1);
    map.street(1, Street.of("<b>High</b> Street", Street.RoadClass.SECONDARY).withRef("B 1"));
    map.feature(MapFeature.Kind.VILLAGE, "Midway", new double[] {0.5, 1.01});
    Graphs.index(plain.build(), file("plain"));
    Graphs.index(map.build(), file("map"));
    server = SkyrouteServer.start(new Explorer().addTo(options()));
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  private static Path file(String name) {
    return dir.resolve(name + ".sky");
  }

  private static ServerOptions options() {
    ServerOptions options = new ServerOptions().port(0).httpPort(0).drainTime(Duration.ZERO);
    return options.index("plain", file("plain")).index("map", file("map"));
  }

  private static HttpResponse<String> get(SkyrouteServer from, String path, String token)
      throws Exception {
    HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(from.url() + path));
    request.header("authorization", "Bearer " + token);
    return HTTP.send(request.build(), HttpResponse.BodyHandlers.ofString());
  }

  private static HttpResponse<String> get(String path) throws Exception {
    return get(server, path, "none");
  }

  private static JsonObject json(HttpResponse<String> response) {
    return JsonParser.parseString(response.body()).getAsJsonObject();
  }

  private static String policy(HttpResponse<String> response) {
    return response.headers().firstValue("content-security-policy").orElseThrow();
  }

  @Test
  void thePageAllowsOnlyItsOwnServerAndFindsAllItsFilesThere() throws Exception {
    HttpResponse<String> page = get("");
    assertThat(policy(page))
        .startsWith("default-src 'none'; script-src 'self'; style-src 'self';")
        .doesNotContain("unsafe", "http", "data:", "*");
    List<String> linked =
        Pattern.compile("(?:src|href)=\"([^\"]*)\"")
            .matcher(page.body())
            .results()
            .map(link -> link.group(1))
            .toList();
    assertThat(linked).contains("explorer/leaflet.js", "explorer/main.js");
    for (String path : linked) {
      HttpResponse<String> file = get(path);
      assertThat(file.statusCode()).as(path).isEqualTo(200);
      assertThat(file.headers().firstValue("content-type").orElseThrow())
          .contains(path.endsWith(".js") ? "javascript" : path.substring(path.length() - 3));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "none.js",
        "index.html",
        "Explorer.class",
        "..%2Fexplorer%2Fmain.js",
        "a/b.js"
      })
  void noOtherResourceIsServed(String name) throws Exception {
    assertThat(get("explorer/" + name).statusCode()).isEqualTo(404);
  }

  @Test
  void theExampleIsTheTripWithTheMostRoutes() throws Exception {
    assertThat(json(get("explorer/example?index=plain"))).isEqualTo(new Example("2", "4").toJson());
    assertThat(get("explorer/example?index=other").statusCode()).isEqualTo(404);
  }

  @ParameterizedTest
  @CsvSource({"map, -1, 1 0 1", "map, 0.5, 0 0 1", "map, 1.5, ''", "plain, -1, ''"})
  void roadsComeByViewAndRank(String index, String south, String expected) throws Exception {
    String view = "&south=" + south + "&west=-1&north=2&east=2";
    JsonArray ranks = json(get("explorer/roads?index=" + index + view)).getAsJsonArray("ranks");
    List<String> counts = ranks.asList().stream().map(r -> "" + r.getAsJsonArray().size()).toList();
    assertThat(String.join(" ", counts)).isEqualTo(expected);
  }

  @Test
  void aViewHasItsPlacesAndNamesOnlyTheRanksThatItAsksFor() throws Exception {
    String view = "explorer/roads?index=map&south=-1&west=-1&north=2&east=2&named=";
    assertThat(json(get(view + 2)).getAsJsonArray("streets")).isEmpty();
    JsonObject named = json(get(view + 3));
    assertThat(named.get("streets"))
        .isEqualTo(JsonParser.parseString("[{rank:2,line:0,name:'<b>High</b> Street',ref:'B 1'}]"));
    assertThat(named.get("features").toString())
        .contains("\"kind\":\"village\",\"name\":\"Midway\"");
  }

  @Test
  void aSearchFindsAStreetAndSaysWhereItIs() throws Exception {
    String search = "explorer/search?text=high%20st&latitude=0&longitude=0&index=";
    assertThat(json(get(search + "map")).get("matches"))
        .isEqualTo(
            JsonParser.parseString(
                "[{name:'<b>High</b> Street',kind:street,locality:Midway,latitude:0.5,longitude:1}]"));
    assertThat(json(get(search + "plain")).getAsJsonArray("matches")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "roads?south=0&west=0&north=1, has no east",
    "roads?south=NaN&west=0&north=1&east=1, south is \"NaN\"",
    "roads?south=2&west=0&north=1&east=1, from south to north",
    "roads?south=0&west=0&north=1&east=1&named=all, named is \"all\"",
    "search?latitude=0&longitude=0, has no text",
    "search?text=a&latitude=91&longitude=0, is not a latitude"
  })
  void aBadViewOrSearchIsRefusedWithItsCause(String path, String cause) throws Exception {
    HttpResponse<String> refusal = get("explorer/" + path + "&index=map");
    assertThat(refusal.statusCode()).isEqualTo(400);
    assertThat(json(refusal).get("error").getAsString()).contains(cause);
  }

  @Test
  void tilesAddOneSourceOfImagesAndTokensCoverEveryPath() throws Exception {
    String url = "https://{s}.tiles.example.org:8443/{z}/{x}/{y}.png?key=a;b";
    Explorer explorer = new Explorer().tiles(url, "Tiles").example("3", "4");
    ServerOptions options = options().tokens(Files.writeString(dir.resolve("tokens"), "open\n"));
    try (SkyrouteServer guarded = SkyrouteServer.start(explorer.addTo(options))) {
      for (String path : List.of("", "explorer/main.js", "explorer/settings", "explorer/roads")) {
        assertThat(get(guarded, path, "wrong").statusCode()).as(path).isEqualTo(401);
      }
      assertThat(policy(get(guarded, "", "open")))
          .contains("img-src 'self' data: https://*.tiles.example.org:8443; base-uri");
      JsonObject settings = json(get(guarded, "explorer/settings", "open"));
      assertThat(settings.get("tiles").getAsString()).isEqualTo(url);
      assertThat(settings.get("port").getAsInt()).isEqualTo(guarded.port());
      assertThat(settings.get("token").getAsBoolean()).isTrue();
      assertThat(json(get(guarded, "explorer/example", "open")))
          .isEqualTo(new Example("3", "4").toJson());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "tiles.example.org/{z}/{x}/{y}.png, a host and a path",
    "https://example.org; script-src */{z}/{x}/{y}, a host and a path",
    "https://example.org/{z}/{x}.png, needs {z}",
    "https://example.org/{z}/{x}/{y}?key={key}, has a placeholder"
  })
  void aBadTileUrlIsRefusedWithItsCause(String url, String cause) {
    assertThatThrownBy(() -> new Explorer().tiles(url, ""))
        .isInstanceOf(SkyrouteException.class)
        .hasMessageContaining(cause);
  }
}
