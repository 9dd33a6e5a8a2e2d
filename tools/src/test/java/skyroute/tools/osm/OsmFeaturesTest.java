package skyroute.tools.osm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineString;
import skyroute.engine.Index;
import skyroute.engine.IndexInfo.Bounds;
import skyroute.engine.MapFeature;
import skyroute.engine.MapFeature.Kind;

class OsmFeaturesTest {
  @Test
  void placesWaterAndParksAreKeptAndWhatIsBrokenIsNot(@TempDir Path folder) throws IOException {
    TestMap map = new TestMap(folder).grid(8, 8).way(1, TestMap.STREET, 11, 18, 88);
    map.node(101, 1, 1, "place=village,name=Small,population=some");
    map.node(102, 2, 2, "place=village,name=Large,population=900");
    map.node(103, 3, 3, "place=city,name=<City>").node(104, 4, 4, "place=city");
    map.node(105, 95_000, 0, "place=city,name=Off the earth");
    map.way(2, "leisure=park,name=Green", 11, 12, 22, 21, 11);
    map.way(3, "waterway=river,name=Cut", 31, 32, 33, 999, 35, 36, 37, 38);
    map.way(4, "waterway=river,tunnel=culvert", 41, 48).way(5, "natural=water", 41, 42, 52);
    // A lake of two ways that run against each other, with an island.
    map.way(6, "", 44, 48, 88).way(7, "", 44, 84, 88).way(8, "", 55, 56, 66, 55);
    map.restriction("type=multipolygon,natural=water,name=Lake", "outer w6,outer w7,inner w8");
    map.restriction("type=multipolygon,natural=water,name=Half", "outer w6,outer w998");
    map.way(9, "natural=coastline", 21, 28);
    try (Index index = map.index(map.read("car"))) {
      assertThat(index.features(new Bounds(-0.1, -0.1, 0.1, 0.1)))
          .extracting(MapFeature::kind, MapFeature::name, feature -> feature.polylines().size())
          .containsExactly(
              tuple(Kind.CITY, "<City>", 1),
              tuple(Kind.VILLAGE, "Large", 1),
              tuple(Kind.VILLAGE, "Small", 1),
              tuple(Kind.WATER, "", 1),
              tuple(Kind.WATER, "Lake", 2),
              tuple(Kind.RIVER, "Cut", 1),
              tuple(Kind.RIVER, "Cut", 1),
              tuple(Kind.PARK, "Green", 1));
    }
  }

  /** Lines and probes are x y pairs on a map from 0 0 to 9 9. The sea is on a line's right. */
  @ParameterizedTest
  @CsvSource({
    "a coast in two ways, 4 9 3 5;3 5 4 0, 1 5 -1 -1, 6 5 10 10",
    "the other way round, 4 0 3 5 4 9, 6 5, 1 5",
    "round a corner, 0 5 5 5 5 0, 2 2, 7 7 2 7 7 2",
    "a strait, 3 0 3 9;6 9 6 0, 4.5 5, 1 5 8 5",
    "an island off a coast, 6 9 6 0;1 1 3 1 3 3 1 3 1 1, 4 4, 2 2 8 2",
    "an island alone, 1 1 8 1 8 8 1 8 1 1, 0 0 10 10, 4 4",
    "coasts that disagree, 3 0 3 9;6 0 6 9, 8 5, 1 5 4.5 5"
  })
  void theSeaLiesOnTheRightOfTheCoast(String name, String coast, String wet, String dry) {
    List<LineString> ways =
        Arrays.stream(coast.split(";", -1)).map(way -> Outlines.line(points(way))).toList();
    List<LineString> rings = Sea.rings(ways, new Envelope(0, 9, 0, 9));
    assertThat(points(wet)).as(name).allMatch(point -> isInside(point, rings));
    assertThat(points(dry)).as(name).noneMatch(point -> isInside(point, rings));
  }

  private static List<Coordinate> points(String text) {
    double[] numbers =
        Arrays.stream(text.split(" ", -1)).mapToDouble(Double::parseDouble).toArray();
    List<Coordinate> points = new ArrayList<>();
    for (int i = 0; i < numbers.length; i += 2) {
      points.add(new Coordinate(numbers[i], numbers[i + 1]));
    }
    return points;
  }

  private static boolean isInside(Coordinate point, List<LineString> rings) {
    return rings.stream().filter(r -> PointLocation.isInRing(point, r.getCoordinates())).count() % 2
        == 1;
  }
}
