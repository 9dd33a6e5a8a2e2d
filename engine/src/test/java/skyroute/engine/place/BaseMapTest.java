package skyroute.engine.place;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.awt.geom.Path2D;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import skyroute.engine.BuildOptions;
import skyroute.engine.Cancellation;
import skyroute.engine.Cost;
import skyroute.engine.Index;
import skyroute.engine.IndexInfo.Bounds;
import skyroute.engine.IndexUpdate;
import skyroute.engine.MapFeature;
import skyroute.engine.MapFeature.Kind;
import skyroute.engine.NameMatch;
import skyroute.engine.Network;
import skyroute.engine.Progress;
import skyroute.engine.Road;
import skyroute.engine.Street;
import skyroute.engine.TestIndex;
import skyroute.format.Point;

/** Names, places and water: stored, drawn and searched. */
class BaseMapTest {
  private static final Bounds ALL = new Bounds(-1, -1, 1, 1);

  /** The street of each edge of a road that runs east along the equator, 0.005 degrees each. */
  private static final List<String> NAMES =
      List.of(
          "Mill Lane",
          "Mill Lane",
          "Mill Lane",
          "Windmill Road",
          "Rua de São João",
          "Hauptstraße",
          "",
          "Millers' Way",
          "Old Mill Yard",
          "東京通り",
          "Mill Lane");

  @TempDir static Path folder;
  private static Index index;

  @BeforeAll
  static void build() throws IOException {
    index =
        index(
            "town",
            network ->
                network
                    .feature(Kind.PARK, "Speck", square(0.01, 0.01, 0.0003))
                    .feature(Kind.HAMLET, "Farside", new double[] {0.001, 0.055})
                    .feature(Kind.WATER, "Mere", square(0.1, 0, 0.05), square(0.11, 0.01, 0.02))
                    .feature(Kind.RIVER, "Mill Race", new double[] {0, 0, 0.1, 0})
                    .feature(Kind.TOWN, "Nearside", new double[] {0.001, 0}));
  }

  @AfterAll
  static void close() {
    index.close();
  }

  private static Index index(String name, Consumer<Network.Builder> features) throws IOException {
    Network.Builder network =
        Network.builder(List.of(Cost.named("time"))).numberedVertices(NAMES.size() + 1);
    network.coordinate(0, 0, 0);
    for (int edge = 0; edge < NAMES.size(); edge++) {
      Street street = Street.of(NAMES.get(edge), Street.RoadClass.RESIDENTIAL);
      network.coordinate(edge + 1, 0, 0.005 * (edge + 1)).road(edge, 0, 4);
      network.street(edge, street.withRef(edge == 6 ? "B 37" : "")).arc(edge, edge + 1, edge, 1);
    }
    features.accept(network);
    return TestIndex.of(network.build(), BuildOptions.defaults(), folder.resolve(name + ".sky"));
  }

  private static double[] square(double south, double west, double side) {
    double north = south + side;
    double east = west + side;
    return new double[] {south, west, south, east, north, east, north, west};
  }

  private static List<NameMatch> search(Index in, String text, double longitude) {
    return in.search(text, 0, longitude, 10, Cancellation.NEVER);
  }

  /** The latitude and longitude of each point of a polyline. */
  private static List<double[]> decode(String polyline) {
    return PlacesFixture.decode(polyline).stream()
        .map(
            p -> new double[] {Point.degrees(Point.latitude(p)), Point.degrees(Point.longitude(p))})
        .toList();
  }

  private static Path2D outline(List<double[]> ring) {
    Path2D outline = new Path2D.Double(Path2D.WIND_EVEN_ODD);
    outline.moveTo(ring.get(0)[0], ring.get(0)[1]);
    ring.forEach(point -> outline.lineTo(point[0], point[1]));
    return outline;
  }

  @Test
  void aLineOfRoadsHasOneName() {
    assertThat(index.roads(ALL, 100))
        .hasSize(NAMES.size() - 2)
        .extracting(Road::name, Road::ref, road -> decode(road.polyline()).size())
        .contains(tuple("Mill Lane", "", 4), tuple("Mill Lane", "", 2), tuple("", "B 37", 2));
  }

  @Test
  void aViewHasItsGreatestFeaturesFirstAndNoneTooSmallToSee() {
    assertThat(index.features(ALL))
        .extracting(MapFeature::name, feature -> feature.polylines().size())
        .containsExactly(
            tuple("Nearside", 1), tuple("Farside", 1), tuple("Mill Race", 1), tuple("Mere", 2));
    assertThat(index.features(new Bounds(0.005, 0.005, 0.02, 0.02)))
        .extracting(MapFeature::kind)
        .containsExactly(Kind.PARK);
  }

  @Test
  void whatIsCutFromAnAreaNeverShowsInTheView() throws IOException {
    Random random = new Random(1);
    List<double[]> star = new ArrayList<>();
    for (int i = 0; i < 300; i++) {
      double radius = random.nextDouble(0.1, 1);
      star.add(
          new double[] {
            radius * Math.sin(i * Math.PI / 150), radius * Math.cos(i * Math.PI / 150)
          });
    }
    double[] degrees = star.stream().flatMapToDouble(Arrays::stream).toArray();
    try (Index lake = index("lake", network -> network.feature(Kind.WATER, "", degrees))) {
      for (int view = 0; view < 50; view++) {
        double south = random.nextDouble(-0.7, 0.6);
        double west = random.nextDouble(-0.7, 0.6);
        Bounds bounds = new Bounds(south, west, south + 0.1, west + 0.1);
        List<double[]> drawn = decode(lake.features(bounds).get(0).polylines().get(0));
        assertThat(drawn).hasSizeLessThan(star.size() * 3 / 4);
        for (int probe = 0; probe < 20; probe++) {
          double latitude = south + random.nextDouble(0.1);
          double longitude = west + random.nextDouble(0.1);
          assertThat(outline(drawn).contains(latitude, longitude))
              .isEqualTo(outline(star).contains(latitude, longitude));
        }
      }
    }
  }

  @Test
  void aCrowdedViewIsBounded() throws IOException {
    Consumer<Network.Builder> crowd =
        network -> {
          for (int i = 0; i < 14_400; i++) {
            double[] pond = square(0.008 * (i % 120), 0.008 * Math.floorDiv(i, 120), 0.006);
            network.feature(Kind.WATER, "", pond);
            network.feature(Kind.HAMLET, "Hamlet", new double[] {pond[0], pond[1]});
          }
          network.feature(Kind.WATER, "Great Lake", square(0, 0, 0.5));
          network.feature(Kind.CITY, "City", new double[] {1, 1});
        };
    try (Index crowded = index("crowded", crowd)) {
      List<MapFeature> drawn = crowded.features(new Bounds(0, 0, 1, 1));
      assertThat(drawn).filteredOn(feature -> feature.kind().isPlace()).hasSize(500);
      assertThat(drawn).extracting(MapFeature::name).contains("City", "Great Lake");
      assertThat(drawn.stream().mapToInt(f -> decode(f.polylines().get(0)).size()).sum())
          .isLessThanOrEqualTo(50_000);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "mill, 'Mill Lane;Old Mill Yard;Mill Lane;Millers'' Way;Windmill Road'",
    "LANE  mill, Mill Lane;Mill Lane",
    "joao sao, Rua de São João",
    "hauptstrasse, Hauptstraße",
    "Hauptstr., Hauptstraße",
    "b37, B 37",
    "東京, 東京通り",
    "side, Nearside;Farside",
    "mere, Mere",
    "mill street, ''",
    "'.* ', ''"
  })
  void aSearchPutsCloserFitsFirstAndEachStreetOnce(String text, String names) {
    assertThat(String.join(";", search(index, text, 0).stream().map(NameMatch::name).toList()))
        .isEqualTo(names);
  }

  @Test
  void streetsOfOneNameComeNearestFirstWithTheirLocality() {
    assertThat(search(index, "mill lane", 0.06))
        .containsExactly(
            new NameMatch("Mill Lane", null, "Farside", 0, 0.0525),
            new NameMatch("Mill Lane", null, "Nearside", 0, 0.0125));
    assertThat(index.search("mill", 0, 0, 2, Cancellation.NEVER)).hasSize(2);
  }

  @Test
  void anUpdateKeepsThemAll() throws IOException {
    IndexUpdate update = IndexUpdate.of(index);
    update.edge(0).setClosed(true);
    update.write(folder.resolve("updated.sky"), 1, Progress.SILENT);
    try (Index updated = Index.open(folder.resolve("updated.sky"))) {
      assertThat(updated.features(ALL)).isEqualTo(index.features(ALL)).isNotEmpty();
      assertThat(search(updated, "mill", 0)).isEqualTo(search(index, "mill", 0));
    }
  }

  @Test
  void badInputIsRefusedWithItsCause() {
    Network.Builder network = Network.builder(List.of(Cost.named("time")));
    assertThatThrownBy(() -> network.feature(Kind.WATER, "Slit", new double[] {0, 0, 1, 1}))
        .hasMessageContaining("\"Slit\" has the wrong shape");
    assertThatThrownBy(() -> network.feature(Kind.TOWN, "Nowhere")).hasMessageContaining("shape");
    assertThatThrownBy(() -> network.feature(Kind.TOWN, "x".repeat(1001), new double[2]))
        .hasMessageContaining("at most 1000");
    assertThatThrownBy(() -> network.feature(Kind.TOWN, "Beyond", new double[] {91, 0}))
        .hasMessageContaining("is not a latitude");
    assertThatThrownBy(() -> search(index, "x".repeat(1025), 0))
        .hasMessageContaining("at most 1024");
    assertThatThrownBy(() -> index.search("mill", 0, 0, 0, Cancellation.NEVER))
        .hasMessageContaining("1 to 100");
    assertThatThrownBy(() -> index.search("mill", 0, 0, 1, () -> true))
        .hasMessageContaining("cancelled");
  }
}
