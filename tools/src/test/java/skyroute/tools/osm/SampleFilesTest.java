package skyroute.tools.osm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import skyroute.tools.Run;

/**
 * Small maps that trip up routers, through the command. Where there is a detour, the direct way is
 * 400 m.
 */
class SampleFilesTest {
  @TempDir Path folder;

  private static Path sample(String name) throws URISyntaxException {
    return Path.of(SampleFilesTest.class.getResource("samples/" + name).toURI());
  }

  private Run build(String file, String options) throws URISyntaxException {
    List<Object> words =
        new ArrayList<>(List.of("build", "--out", folder.resolve("map.sky"), sample(file)));
    for (String word : options.isEmpty() ? new String[0] : options.split(" ", -1)) {
      words.add(word.endsWith(".profile") ? sample(word) : word);
    }
    return Run.skyroute(words.toArray());
  }

  private JsonObject route(String from, String to, String... options) {
    Path index = folder.resolve("map.sky");
    String answer =
        Run.skyroute("route", "--index", index, "--from", from, "--to", to, options).succeeded();
    return JsonParser.parseString(answer)
        .getAsJsonObject()
        .getAsJsonArray("routes")
        .get(0)
        .getAsJsonObject();
  }

  private static double cost(JsonObject route, String name) {
    return route.getAsJsonObject("costs").get(name).getAsDouble();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          uturn-across-median.osm   | ''              | 1 | 6 | 1347
          uturn-across-median.osm   | --no-turn-costs | 1 | 6 | 1347
          uturn-at-driveway.osm     | '' | @-1,16.4982011 | @-0.9982014,16.5 | 600
          near-a-dead-end.osm       | '' | @41.0015,-8    | @41.0000004,-8   | 167
          access-psv.osm            | '' | @-1,22         | @-1,22.0035978   | 1200
          destination.osm           | '' | @-1,20         | @-1,20.0035978   | 1200
          destination.osm           | '' | @-1,20         | @-1,20.0017989   | 200
          always-conditional.osm    | '' | @-1,17.5       | @-1,17.5035978   | 1200
          height-node.osm           | '' | @-1,12.5       | @-1,12.5035978   | 1200
          link.osm                  | '' | @-1,21         | @-1,21.0179892   | 2000
          snap-motorway.osm         | '' | @-0.9997302,4.0044973 | @-0.9993705,4 | 500
          snap-tunnel.osm           | '' | @-1,3.4982011  | @-0.9998201,3.5134919 | 1760
          antimeridian-split.osm    | '' | @-16.8,179.99  | @-16.8,-179.99   | 2129
          antimeridian-split.osm    | '' | 296            | @-16.8,179.995   | 1597
          locations-on-ways.osm.pbf | '' | 1              | 4                | 334
          pier.osm       | --profile foot --costs time,distance | @-1,20.5 | @-1,20.505037 | 560
          pier.osm       | --profile bike --costs time,distance | @-1,20.5 | @-1,20.505037 | 560
          snap-ferry.osm | --profile bike --costs time,distance | @-1,4.5  | @-0.9997302,4.5134919 | 1500
          """)
  void theFastestRouteHasItsLength(
      String file, String options, String from, String to, double metres)
      throws URISyntaxException {
    build(file, options).succeeded();
    assertThat(cost(route(from, to), "distance")).isCloseTo(metres, within(1.0));
  }

  @ParameterizedTest
  @CsvSource({"toll-by-vehicle.osm, 10", "toll-booth-only.osm, 11"})
  void aLimitOfNoTollGoesRound(String file, String east) throws URISyntaxException {
    build(file, "--costs distance,toll").succeeded();
    String from = "@-1," + east;
    assertThat(cost(route(from, from + ".0035978"), "distance")).isCloseTo(400, within(1.0));
    assertThat(cost(route(from, from + ".0035978", "--limit", "toll=0"), "distance"))
        .isCloseTo(1200, within(1.0));
  }

  /**
   * The van's profile has only rules such as {@code maxheight<2.8 -> closed}, and drives at 25
   * km/h.
   */
  @ParameterizedTest
  @CsvSource({"height-feet.osm, 13.5", "weight-lbs.osm, 14.5", "height-node.osm, 12.5"})
  void aRuleOnSizeConvertsUnitsAndHoldsOnNodes(String file, String east) throws URISyntaxException {
    build(file, "--profile van.profile").succeeded();
    assertThat(cost(route("@-1," + east, "@-1," + east + "035978"), "time"))
        .isCloseTo(1200 * 3.6 / 25, within(0.3));
  }

  @Test
  void aFerryWithTwoDurationsTakesTheirMeanAndIsCounted() throws URISyntaxException {
    assertThat(build("ferry-two-durations.osm", "").err())
        .contains("1 ferry route with several durations");
    assertThat(cost(route("@-1,7.5", "@-1,7.5899459"), "time")).isCloseTo(10_800, within(1.0));
  }

  @Test
  void aHistoryIsRefused() throws URISyntaxException {
    assertThat(build("history.osm", "").refused()).contains("history file");
  }
}
