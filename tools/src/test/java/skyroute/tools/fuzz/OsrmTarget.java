package skyroute.tools.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import skyroute.engine.Cost;
import skyroute.engine.Query;
import skyroute.engine.SkyrouteException;
import skyroute.server.osrm.OsrmException;
import skyroute.server.osrm.OsrmProtocol;

/**
 * The input is an address in OSRM's protocol. One that is accepted must give well-formed places.
 */
final class OsrmTarget implements Target {
  private static final List<Cost> COSTS =
      List.of(new Cost("time", "s", 1), new Cost("distance", "m", 1), Cost.named("toll"));
  private static final String PLACE = "@N,N(,N,N)?(~N)?".replace("N", "-?\\d+(\\.\\d+(E-?\\d+)?)?");

  @Override
  public List<byte[]> seeds() {
    return Stream.of(
            "/route/v1/car/9.1,45.4;-9.2,45.5?steps=true&alternatives=2&annotations=nodes,speed",
            "/route/v1/car/1,2;3,4;5,6.json?bearings=0,20;;360,180&radiuses=;5.5;unlimited",
            "/route/v1/a%20b/polyline(ofp_Ik_vpA??ilAyu@te@g%60E)?overview=full&waypoints=0;1;2;3",
            "/table/v1/car/polyline6(egs_Iq_aqAppHzbHulFzeM)?sources=0;2&fallback_speed=1e1",
            "/table/v1/car/1,2;3,4?minimize=time+2*toll&limit=distance:9000;time:2.5&exclude=toll",
            "/nearest/v1/car/1,2?number=3&hints=abc&approaches=unrestricted")
        .map(text -> text.getBytes(ISO_8859_1))
        .toList();
  }

  @Override
  public boolean accepts(byte[] input) {
    Query query;
    try {
      query = OsrmProtocol.read(new String(input, ISO_8859_1), COSTS).query().query();
    } catch (OsrmException | SkyrouteException e) {
      assertThat(e.getMessage()).hasLineCount(1).hasSizeLessThan(1000);
      return false;
    }
    assertThat(
            Stream.of(
                    List.of(query.from(), query.to(), query.near()),
                    query.via(),
                    query.sources(),
                    query.targets())
                .flatMap(List::stream)
                .filter(place -> !place.isEmpty()))
        .isNotEmpty()
        .allMatch(place -> place.matches(PLACE) && place.length() <= 100);
    return true;
  }
}
