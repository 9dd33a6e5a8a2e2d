package skyroute.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import skyroute.wire.EncodedPolyline;

/** OSRM's protocol, on {@link Graphs#village}. */
@Timeout(120)
class OsrmTest {
  /** From the middle of West Street to the middle of East Street. */
  private static final String TRIP = "-0.005,0;0.025,0";

  @TempDir static Path folder;
  private static Path village;
  private static Running running;

  @BeforeAll
  static void serve() throws IOException {
    village = Graphs.index(Graphs.village("time", "distance", "toll"), folder.resolve("car"));
    running =
        new Running(
            Running.options()
                .maxCells(500_000)
                .index("car", village)
                .index(
                    "lengthless", Graphs.index(Graphs.village("toll", "time"), folder.resolve("b")))
                .index("timeless", Graphs.index(Graphs.village("distance"), folder.resolve("c")))
                .index("flat", Graphs.index(Graphs.of("1 2 1 1"), folder.resolve("d"))));
  }

  @AfterAll
  static void stop() {
    running.close();
  }

  private static JsonObject ok(String target) throws Exception {
    HttpResponse<String> response = running.get(target);
    assertThat(response.statusCode()).as(response.body()).isEqualTo(200);
    JsonObject answer = JsonParser.parseString(response.body()).getAsJsonObject();
    assertThat(answer.get("code").getAsString()).isEqualTo("Ok");
    return answer;
  }

  /** The element at a path such as {@code routes.0.legs}. */
  private static JsonElement at(JsonElement json, String path) {
    JsonElement found = json;
    for (String key : path.split("\\.", -1)) {
      found =
          found instanceof JsonArray array
              ? array.get(Integer.parseInt(key))
              : found.getAsJsonObject().get(key);
    }
    return found;
  }

  private static String text(JsonElement json, String path) {
    return String.valueOf(at(json, path)).replace('"', '\'');
  }

  private static double sum(JsonElement parts, String field) {
    return parts.getAsJsonArray().asList().stream()
        .mapToDouble(part -> at(part, field).getAsDouble())
        .sum();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          route/v1/car/TRIP                               | routes.0.costs       | {'time':200,'distance':3400,'toll':2.5}
          route/v1/car/TRIP.json                          | routes.0.weight_name | 'duration'
          route/v1/car/TRIP                               | routes.0.legs.0.steps | []
          route/v1/car/TRIP?limit=toll:2.49               | routes.0.duration    | 260.5
          route/v1/car/TRIP?limit=toll:2&limit=time:300   | routes.0.duration    | 260.5
          route/v1/car/TRIP?exclude=toll                  | routes.0.duration    | 260.5
          route/v1/car/TRIP?exclude=toll&limit=toll:9     | routes.0.duration    | 260.5
          route/v1/car/TRIP?limit=toll:0;toll:9           | routes.0.duration    | 260.5
          route/v1/car/TRIP?exclude=none                  | routes.0.duration    | 200
          route/v1/car/TRIP?minimize=time+20*toll         | routes.0.weight      | 250
          route/v1/car/TRIP?minimize=time+%2B+30+*+toll   | routes.0.weight      | 260.5
          route/v1/car/TRIP?minimize=max%28time%2C+toll%29 | routes.0.weight     | 200
          route/v1/car/TRIP?minimize=distance             | routes.0.weight      | 3350
          route/v1/car/TRIP?alternatives=true             | routes.1.duration    | 260.5
          route/v1/car/TRIP?alternatives=2&minimize=toll  | routes.0.duration    | 260.5
          route/v1/car/TRIP?overview=false                | routes.0.geometry    | null
          route/v1/car/TRIP?skip_waypoints=true           | waypoints            | null
          route/v1/car/TRIP?hints=a;b&continue_straight=true&waypoints=0;1 | waypoints.1 | {'hint':'','distance':0,'name':'East Street','location':[0.025,0]}
          route/v1/car/TRIP?geometries=geojson            | routes.0.geometry.coordinates | [[-0.005,0],[0,0],[0.01,0.004],[0.02,0],[0.025,0]]
          route/v1/car/-0.005,0;-0.001,0;0.025,0?geometries=geojson | routes.0.geometry.coordinates.1 | [-0.001,0]
          route/v1/car/TRIP?overview=full&geometries=geojson | routes.0.geometry.coordinates.2 | [0.005,0.00201]
          route/v1/car/0,0;0,0?geometries=geojson&annotations=true&steps=true | routes.0.geometry.coordinates | [[0,0],[0,0]]
          route/v1/car/TRIP?bearings=270,10;              | routes.0.duration    | 300
          route/v1/car/TRIP?bearings=90,0;0,180&radiuses=1;unlimited | routes.0.duration | 200
          route/v1/car/TRIP?steps=true                    | routes.0.legs.0.summary | 'West Street, Toll \\'Road\\' é'
          route/v1/car/TRIP?steps=true&exclude=toll       | routes.0.legs.0.steps.1.ref | 'B 2'
          route/v1/car/TRIP?annotations=nodes             | routes.0.legs.0.annotation | {'nodes':[1,2,70,71,3,4]}
          route/v1/car/TRIP?annotations=duration          | routes.0.legs.0.annotation.duration | [50,25,25,50,50]
          route/v1/car/TRIP?annotations=true              | routes.0.legs.0.annotation.speed.0 | 11.1
          route/v1/car/polyline(?f%5E?ozD)                | routes.0.duration    | 200
          route/v1/car/polyline6(?nwH?_ry@)?steps=false   | routes.0.duration    | 200
          route/v1/lengthless/TRIP?alternatives=true      | routes.0.duration    | 200
          route/v1/lengthless/-0.01,0;0,0                 | routes.0.distance    | 1112
          table/v1/car/TRIP;0.5,0.5?radiuses=;;9                    | durations            | [[0,200,null],[200,0,null],[null,null,0]]
          table/v1/car/TRIP?annotations=distance          | durations            | null
          table/v1/car/TRIP?sources=1&destinations=0;1;0&annotations=distance,duration | distances | [[3400,0,3400]]
          table/v1/car/TRIP?exclude=toll&scale_factor=2   | durations            | [[0,521],[521,0]]
          table/v1/car/TRIP?sources=1&generate_hints=false | sources             | [{'distance':0,'name':'East Street','location':[0.025,0]}]
          table/v1/car/0,0;0,1?limit=time:0&fallback_speed=10 | durations.0.1    | 11119.5
          table/v1/car/0,0;0,1?limit=time:0&fallback_speed=10 | fallback_speed_cells | [[0,1],[1,0]]
          table/v1/car/0,0;0.02,-1?limit=time:0&fallback_speed=1&fallback_coordinate=snapped&annotations=distance | distances.0.1 | 1117.5
          nearest/v1/car/-0.005,0.0001                    | waypoints            | [{'hint':'','distance':11.12,'name':'West Street','location':[-0.005,0],'nodes':[1,2]}]
          nearest/v1/timeless/-0.005,0?number=2&bearings=270,5 | waypoints.0.nodes | [2,1]
          nearest/v1/car/60,0?number=2                    | waypoints.1.name     | 'East Street'
          """)
  void honoursItsOptions(String target, String path, String expected) throws Exception {
    assertThat(text(ok("/" + target.replace("TRIP", TRIP)), path)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          route/v1/car                             | InvalidUrl     | /SERVICE/v1/PROFILE
          plan/v1/car/TRIP                         | InvalidService | plan
          route/v2/car/TRIP                        | InvalidVersion | use v1
          match/v1/car/TRIP                        | NotImplemented | match
          route/v1/car/TRIP.flatbuffers            | NotImplemented | flatbuffers
          route/v1/car/TRIP?approaches=curb;       | NotImplemented | approaches=curb
          route/v1/car/TRIP?snapping=any           | NotImplemented | snapping=any
          route/v1/car/TRIP;0,0?waypoints=0;2      | NotImplemented | waypoints
          route/v1/car/TRIP;0,0?continue_straight=true | NotImplemented | continue_straight
          nearest/v1/car/0,0?exclude=toll          | NotImplemented | exclude
          route/v1/timeless/TRIP                   | NotImplemented | a cost named time
          route/v1/flat/TRIP                       | NotImplemented | no coordinates
          table/v1/flat/TRIP                       | NotImplemented | no coordinates
          table/v1/lengthless/TRIP?annotations=distance | NotImplemented | a cost named distance
          route/v1/car/0,0;1                       | InvalidQuery   | coordinate 1
          route/v1/car/0,0;NaN,1                   | InvalidQuery   | coordinate 1
          route/v1/car/polyline(???)               | InvalidQuery   | middle of a point
          route/v1/car/TRIP?number=1               | InvalidQuery   | unknown option
          route/v1/car/TRIP?steps=yes              | InvalidQuery   | steps
          route/v1/car/TRIP?limit=toll             | InvalidQuery   | COST:MOST
          route/v1/car/0,0                         | InvalidOptions | two coordinates
          route/v1/car/0,0;0,91                    | InvalidValue   | coordinate 1
          route/v1/car/TRIP?radiuses=5             | InvalidOptions | 1 elements for 2
          route/v1/car/TRIP?bearings=361,5;        | InvalidOptions | 0 to 360
          table/v1/car/TRIP?sources=2              | InvalidOptions | 0 to 1
          nearest/v1/car/TRIP                      | InvalidOptions | one coordinate
          route/v1/bus/TRIP                        | InvalidValue   | names no index
          route/v1/car/TRIP?exclude=ferry          | InvalidValue   | ferry
          table/v1/car/TRIP?minimize=1/time        | InvalidValue   | score
          route/v1/car/0,0;0,0.1?radiuses=;99      | NoSegment      | segment for coordinate 1
          table/v1/car/TRIP;0,0.1?radiuses=;;9&sources=2 | NoSegment | segment for coordinate 2
          nearest/v1/car/0,0?bearings=0,1          | NoSegment      | segment for coordinate 0
          route/v1/car/0,0;0.5,0.5?radiuses=9;9    | NoRoute        | Impossible route
          route/v1/car/TRIP?limit=time:199&alternatives=1 | NoRoute | time 200, distance 3350
          route/v1/car/TRIP?alternatives=11        | TooBig         | at most 10
          nearest/v1/car/0,0?number=101            | TooBig         | at most 100
          """)
  void refusesWithOsrmsCodesAndNamesTheCause(String target, String code, String cause)
      throws Exception {
    assertRefused(running.get("/" + target.replace("TRIP", TRIP)), 400, code, cause);
  }

  private static void assertRefused(
      HttpResponse<String> response, int status, String code, String cause) {
    JsonElement error = JsonParser.parseString(response.body());
    assertThat(at(error, "code").getAsString()).as(response.body()).isEqualTo(code);
    assertThat(at(error, "message").getAsString()).contains(cause);
    assertThat(response.statusCode()).isEqualTo(status);
  }

  @Test
  void randomTripsAgreeWithTheQueryFileAndAddUp() throws Exception {
    Random random = new Random(1);
    for (int trip = 0; trip < 25; trip++) {
      List<String> places =
          Stream.generate(
                  () ->
                      String.format(
                          Locale.ROOT,
                          "%.5f,%.5f",
                          random.nextDouble(-0.01, 0.03),
                          random.nextDouble(-0.005, 0.005)))
              .limit(3)
              .toList();
      String options = "?minimize=time+30*toll";
      String coordinates = String.join(";", places);
      JsonElement route =
          at(
              ok(
                  "/route/v1/car/"
                      + coordinates
                      + options
                      + "&steps=true&overview=full&geometries=polyline6"),
              "routes.0");
      Object[] flipped =
          places.stream().map(place -> place.replaceAll("(.*),(.*)", "@$2,$1")).toArray();
      String line =
          "{'index':'car','from':'%s','via':['%s'],'to':'%s','minimize':'time+30*toll','path':true}"
              .formatted(flipped);
      JsonElement expected = at(JsonParser.parseString(running.post(line).body()), "routes.0");
      assertThat(at(route, "costs")).isEqualTo(at(expected, "costs"));
      assertThat(at(route, "weight").getAsDouble())
          .isCloseTo(at(expected, "score").getAsDouble(), within(1e-5));
      assertThat(at(route, "geometry")).isEqualTo(at(expected, "polyline"));
      JsonElement table = ok("/table/v1/car/" + coordinates + options);
      for (String total : List.of("duration", "distance", "weight")) {
        assertThat(sum(at(route, "legs"), total))
            .isCloseTo(at(route, total).getAsDouble(), within(1e-4));
        for (JsonElement leg : at(route, "legs").getAsJsonArray()) {
          assertThat(sum(at(leg, "steps"), total))
              .isCloseTo(at(leg, total).getAsDouble(), within(1e-4));
        }
      }
      assertThat(at(table, "durations.1.2")).isEqualTo(at(route, "legs.1.duration"));
    }
  }

  @Test
  void theDefaultGeometryHasPrecisionFive() throws Exception {
    String line = at(ok("/route/v1/car/" + TRIP), "routes.0.geometry").getAsString();
    assertThat(LongStream.of(EncodedPolyline.decode(line)))
        .containsExactly(0L, -500L, 0L, 0L, 400L, 1000L, 0L, 2000L, 0L, 2500L);
  }

  private static String many(int trips) {
    return String.join(";", Collections.nCopies(trips, TRIP));
  }

  @Test
  void longAddressesAreTakenUpToTheServersLimits() throws Exception {
    JsonObject table = ok("/table/v1/car/" + many(350) + "?annotations=duration,distance");
    assertThat(text(table, "distances.699.698")).isEqualTo("3400");
    assertThat(at(ok("/route/v1/car/" + many(251)), "routes.0.legs").getAsJsonArray()).hasSize(501);
    assertRefused(running.get("/route/v1/car/" + many(252)), 400, "TooBig", "502 coordinates");
    assertRefused(running.get("/route/v1/car/" + many(5000)), 400, "TooBig", "65536 bytes");
    assertRefused(running.get("/table/v1/car/" + many(5000)), 400, "TooBig", "500000 cells");
    assertThat(running.metric("skyroute_calls_seconds_count", "/table/v1", "RESOURCE_EXHAUSTED"))
        .isEqualTo(1);
  }

  @Test
  void anyProfileNamesTheOnlyIndexAndATokenIsStillNeeded() throws Exception {
    Path tokens = Files.writeString(folder.resolve("tokens"), "secret\n");
    try (Running one = new Running(Running.options().index("village", village).tokens(tokens))) {
      String target = "/route/v1/driving/" + TRIP;
      assertRefused(one.get(target), 401, "Unauthorized", "needs a token");
      var request = one.request(target).header("authorization", "Bearer secret");
      assertThat(Running.send(request).body()).startsWith("{\"code\":\"Ok\"");
    }
  }
}
