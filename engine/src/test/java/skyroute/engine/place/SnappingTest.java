package skyroute.engine.place;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import skyroute.engine.Cost;
import skyroute.engine.IndexInfo;
import skyroute.engine.Network;
import skyroute.engine.Query;
import skyroute.engine.RoutePath;
import skyroute.engine.Snap;
import skyroute.engine.geometry.Earth;
import skyroute.engine.place.PlacesFixture.Found;
import skyroute.engine.query.Walk;
import skyroute.format.Point;

class SnappingTest {
  /** The centimetres in a thousandth of a degree at the equator. */
  private static final double BLOCK = 11_119.5;

  @TempDir Path folder;

  private static String at(double north, double east) {
    return PlacesFixture.at(Point.ofDegrees(north / 1000, east / 1000));
  }

  /** A square of one-way roads, anticlockwise from vertex 0 at the origin. */
  private static TestMap square() {
    TestMap streets = new TestMap();
    int[] corners = {
      streets.vertex(0, 0), streets.vertex(0, 4), streets.vertex(4, 4), streets.vertex(4, 0)
    };
    for (int i = 0; i < 4; i++) {
      streets.oneWay(corners[i], corners[(i + 1) % 4]);
    }
    return streets;
  }

  private PlacesFixture fixture(TestMap streets) throws IOException {
    return new PlacesFixture(streets.builder.build(), folder);
  }

  private static void assertBlocks(Found found, double blocks) {
    assertThat(found.cost() / BLOCK).isCloseTo(blocks, within(0.003));
    assertThat(100 * PlacesFixture.metres(PlacesFixture.decode(found.path().polyline())) / BLOCK)
        .isCloseTo(blocks, within(0.005));
  }

  @Test
  void aTargetAheadOnTheSameRoadIsReachedWithoutAVertex() throws IOException {
    try (PlacesFixture fixture = fixture(square())) {
      Found found = fixture.route(at(-0.5, 1), at(0, 3));
      assertBlocks(found, 2);
      assertThat(found.path().vertices()).isEmpty();
      assertThat(found.path().edges()).containsExactly(0);
      assertThat(found.path().ways()).containsExactly(9000);
      assertThat(fixture.trip.source().snap()).isEqualTo(new Snap(0, 0.001, 55.6));
      assertBlocks(fixture.route(at(0, 3), at(0, 3)), 0);
    }
  }

  @Test
  void aTargetJustBehindOnAOneWayRoadTakesTheWayAround() throws IOException {
    try (PlacesFixture fixture = fixture(square())) {
      Found found = fixture.route(at(0, 2), at(0, 1.99));
      assertBlocks(found, 15.99);
      assertThat(found.path().vertices()).containsExactly("101", "102", "103", "100");
      assertThat(found.path().edges()).containsExactly(0, 1, 2, 3, 0);
    }
  }

  @Test
  void aPointAtAJunctionIsThatVertex() throws IOException {
    try (PlacesFixture fixture = fixture(square())) {
      assertThat(fixture.route(at(0, 4), at(5, 5)).path().edges()).containsExactly(1);
      assertThat(fixture.route("101", at(0, 4)).path().vertices()).containsExactly("101");
      assertThat(fixture.trip.source().snap()).isNull();
    }
  }

  @Test
  void anIsolatedCarParkIsUsedOnlyForATripInsideIt() throws IOException {
    TestMap streets = square();
    streets.twoWay(streets.vertex(-2, 1), streets.vertex(-2, 2));
    streets.twoWay(5, streets.vertex(-3, 2));
    try (PlacesFixture fixture = fixture(streets)) {
      assertBlocks(fixture.route(at(-2, 1.5), at(0, 3)), 1.5);
      assertThat(fixture.trip.source().snap().metres()).isEqualTo(222.39);
      assertBlocks(fixture.route("100", at(-2, 1.5)), 1.5);
      assertBlocks(fixture.route(at(-2, 1.5), at(-2.5, 2)), 1);
      assertBlocks(fixture.route("106", at(-2, 1.5)), 1.5);
      assertThat(fixture.route(Query.between(at(-2, 1.5), at(0, 3)).snapRadius(200).build()))
          .isNull();
    }
  }

  @Test
  void anEndpointIsResolvedOnceAndServesWithAnyOther() throws IOException {
    TestMap streets = square();
    streets.twoWay(streets.vertex(-2, 1), streets.vertex(-2, 2));
    List<String> all = List.of(at(0, 1), at(0, 3), at(-2, 1.2), at(-2, 1.8), at(4, 2), "102");
    try (PlacesFixture fixture = fixture(streets)) {
      List<Endpoint> targets = all.stream().map(to -> fixture.resolve(to, 1000, false)).toList();
      Endpoint source = new Endpoint(1, true);
      for (int from = 0; from < all.size(); from++) {
        fixture.resolver.copy(targets.get(from), source);
        for (int to = 0; to < all.size(); to++) {
          assertThat(fixture.route(source, targets.get(to), 1000).cost())
              .isEqualTo(fixture.route(all.get(from), all.get(to)).cost());
        }
      }
    }
  }

  @Test
  void aRoadThatOnlyLeavesTheMapServesTargetsButNotSources() throws IOException {
    TestMap streets = square();
    streets.oneWay(1, streets.vertex(0, 8));
    try (PlacesFixture fixture = fixture(streets)) {
      assertBlocks(fixture.route("100", at(0, 6)), 6);
      assertBlocks(fixture.route(at(0, 6), "102"), 4);
      assertThat(fixture.trip.source().snap().longitude()).isEqualTo(0.004);
      assertBlocks(fixture.route(at(0, 6), at(0, 7)), 1);
    }
  }

  @Test
  void aTargetBehindTheSourceOnARoadThatOnlyEntersMovesAsFromAnywhereElse() throws IOException {
    TestMap streets = square();
    streets.oneWay(streets.vertex(0, -4), streets.vertex(0, -2));
    streets.oneWay(5, 0);
    try (PlacesFixture fixture = fixture(streets)) {
      assertBlocks(fixture.route(at(0, -1), at(0, -3)), 1);
      assertBlocks(fixture.route(at(0, -0.5), at(0, -1.5)), 0.5);
      assertBlocks(fixture.route(at(0, -3), at(0, -1)), 2);
    }
  }

  @Test
  void aFreeStepToADeadEndAndBackIsLeftOut() throws IOException {
    Network.Builder builder = Network.builder(PlacesFixture.DISTANCE).numberedVertices(3);
    builder.coordinate(0, 0, 0).coordinate(1, 0, 0.001).coordinate(2, 0, 0.002);
    builder.arc(0, 1, 0, 10).reverseArc(1, 0, 0, 10).arc(1, 2, 1, 10).reverseArc(2, 1, 1, 10);
    try (PlacesFixture fixture = new PlacesFixture(builder.build(), folder)) {
      fixture.route(at(0, 1.5), at(0, 0.01));
      assertThat(describe(fixture, 1, 1, 0).edges()).containsExactly(1, 0);
      assertThat(describe(fixture, 1, 1, 0).vertices()).containsExactly("2");
      fixture.route(at(0, 0.01), at(0, 1.5));
      assertThat(describe(fixture, 0, 0, 1).edges()).containsExactly(0, 1);
      fixture.route(at(0, 0.5), at(0, 0.01));
      assertThat(describe(fixture, -1, 0).edges()).containsExactly(0);
      assertThat(describe(fixture, -1, 0).vertices()).isEmpty();
      fixture.route(at(0, 1.5), at(0, 0.01) + ",90");
      assertThat(describe(fixture, 1, 1, 0).edges()).containsExactly(1, 0, 0);
    }
  }

  /** The path of a walk along one arc, or none, between the ends at its vertices. */
  private static RoutePath describe(PlacesFixture fixture, int arc, int... vertices) {
    int[] arcs = arc < 0 ? new int[0] : new int[] {arc};
    return fixture.describe(
        new Walk(
            end(fixture, fixture.trip.source(), vertices[0]),
            end(fixture, fixture.trip.target(), vertices[vertices.length - 1]),
            vertices,
            arcs,
            new int[arcs.length]));
  }

  private static int end(PlacesFixture fixture, Endpoint place, int vertex) {
    return IntStream.range(0, place.ends.size())
        .filter(end -> fixture.vertex(place, end) == vertex)
        .findFirst()
        .orElseThrow();
  }

  @Test
  void aStreetIsTakenOverATunnelUnlessThePointIsPlainlyInItOrAHeadingSaysSo() throws IOException {
    TestMap streets = new TestMap();
    streets.twoWay(streets.vertex(0, 0), streets.vertex(0, 30));
    streets.twoWay(0, streets.vertex(0.6, 0));
    streets.twoWay(2, streets.vertex(0.6, 5));
    streets.builder.avoidSnapping(0);
    try (PlacesFixture fixture = fixture(streets)) {
      assertThat(
              Stream.of(at(0.2, 3), at(0.05, 3), at(0.2, 3) + ",90", at(0.2, 25), at(0.05, 0.08))
                  .map(place -> fixture.resolve(place, 1000, true).snapped.road())
                  .map(road -> fixture.resolver.roads().isAvoided(road)))
          .containsExactly(false, true, true, true, false);
    }
  }

  @Test
  void aHeadingChoosesTheRoadAndTheDirection() throws IOException {
    TestMap streets = square();
    streets.twoWay(0, 2);
    try (PlacesFixture fixture = fixture(streets)) {
      assertBlocks(fixture.route(at(1, 1) + ",45", "100"), 7 * Math.sqrt(2));
      assertBlocks(fixture.route(at(1, 1) + ",225", "100"), Math.sqrt(2));
      assertBlocks(fixture.route(at(0.1, 3) + ",350", "102"), 3.9);
      assertThat(fixture.route(at(0, 4) + ",0", "102").path().edges()).containsExactly(1);
      assertThat(fixture.route("100", at(4, 4) + ",355").path().edges()).containsExactly(0, 1);
      assertThatThrownBy(() -> fixture.route(at(0, 1) + ",361", "100"))
          .hasMessageContaining("0 to 360");
      assertThatThrownBy(() -> fixture.resolve(at(0, 3) + ",270", 50, true))
          .hasMessageStartingWith("no road with that heading within 50 m");
    }
  }

  @Test
  void aHeadingFromWhichThereIsNoWayOutMovesToARoadThatHasOne() throws IOException {
    TestMap streets = square();
    streets.twoWay(1, streets.vertex(0, 6));
    streets.builder.terminal(4);
    try (PlacesFixture fixture = fixture(streets)) {
      assertBlocks(fixture.route(at(0, 5) + ",270", "102"), 5);
      assertBlocks(fixture.route(at(0, 5) + ",90", "102"), 4);
      assertBlocks(fixture.route(at(0, 5) + ",90", "104"), 1);
    }
  }

  @Test
  void atAJunctionAHeadingIsThatOfTheRoadThatIsDriven() throws IOException {
    TestMap streets = new TestMap();
    streets.twoWay(streets.vertex(0, 0), streets.vertex(0, 1));
    streets.twoWay(1, streets.vertex(0, 2));
    try (PlacesFixture fixture = fixture(streets)) {
      assertBlocks(fixture.route(at(0, 1) + ",90", "100"), 3);
      assertBlocks(fixture.route(at(0, 1) + ",270", "102"), 3);
      assertBlocks(fixture.route("100", at(0, 1) + ",270"), 3);
      assertBlocks(fixture.route("102", at(0, 1) + ",90"), 3);
    }
  }

  @Test
  void aPathHasAHeightForEachPointOfItsPolyline() throws IOException {
    TestMap streets = new TestMap();
    streets.road(
        streets.vertex(0, 0),
        streets.vertex(0, 4),
        true,
        true,
        Point.of(0, 10_000),
        Point.of(0, 30_000));
    streets.twoWay(streets.vertex(0, 6), 1);
    streets.builder.heights(0, 100, 110, 130.26, 90);
    assertThatThrownBy(streets.builder::build).hasMessageContaining("edge 1 has no heights");
    assertThatThrownBy(() -> streets.builder.heights(1, 1, 2, 3)).hasMessageContaining("2 heights");
    assertThatThrownBy(() -> streets.builder.heights(1, 1, Double.NaN))
        .hasMessageContaining("sea level");
    streets.builder.heights(1, -10, 90);
    try (PlacesFixture fixture = fixture(streets)) {
      assertThat(fixture.route("102", "100").path().heights())
          .containsExactly(-10, 90, 130.3, 110, 100);
      assertThat(fixture.route(at(0, 0.5), at(0, 5)).path().heights())
          .containsExactly(105, 110, 130.3, 90, 40);
      assertThat(fixture.route(at(0, 3.25), at(0, 0.25)).path().heights())
          .containsExactly(120.2, 130.3, 110, 102.5);
    }
  }

  @Test
  void aPointAtSeaIsAnErrorThatSaysWhatToDo() throws IOException {
    TestMap streets = new TestMap();
    streets.twoWay(streets.vertex(42_000, 1000), streets.vertex(42_100, 1100));
    try (PlacesFixture fixture = fixture(streets)) {
      assertThat(fixture.places.bounds()).isEqualTo(new IndexInfo.Bounds(42, 1, 42.1, 1.1));
      assertThatThrownBy(() -> fixture.route("@40,-30", "100"))
          .hasMessage(
              "no road within 1000 m of \"@40,-30\";"
                  + " the map covers latitudes 42 to 42.1 and longitudes 1 to 1.1");
      assertThatThrownBy(() -> fixture.route("@1.05,42.05", "100")).hasMessageEndingWith("first");
      assertThatThrownBy(() -> fixture.route("@42.1,1", "100")).hasMessageEndingWith("snap radius");
      assertThatThrownBy(() -> fixture.route("@95,1", "100")).hasMessageContaining("-90 to 90");
      assertThatThrownBy(() -> fixture.route("@NaN,1", "100")).hasMessageContaining("@LAT,LON");
      assertThatThrownBy(() -> fixture.route("42,1", "100")).hasMessageEndingWith("starts with @");
      assertThat(fixture.route("@ +42.0 , 1e0", "100").cost()).isZero();
    }
  }

  @Test
  void anIndexWithoutCoordinatesSaysSo() throws IOException {
    try (PlacesFixture fixture =
        new PlacesFixture(
            Network.builder(PlacesFixture.DISTANCE).numberedVertices(1).build(), folder)) {
      assertThatThrownBy(() -> fixture.route("@1,2", "1")).hasMessageContaining("no coordinates");
      assertThat(fixture.places.bounds()).isNull();
    }
  }

  @Test
  void nothingSnapsToAClosedRoad() throws IOException {
    try (PlacesFixture fixture = fixture(square())) {
      fixture.closedEdges.set(0);
      assertBlocks(fixture.route(at(0.5, 3), "102"), 3.5);
    }
  }

  @Test
  void roadsAreFoundAcrossTheAntimeridian() throws IOException {
    TestMap streets = new TestMap();
    streets.twoWay(streets.vertex(0, 179_998), streets.vertex(0, -179_998));
    for (int i = 0; i < 80; i++) {
      streets.twoWay(i + 1, streets.vertex(i + 1, -179_998));
    }
    try (PlacesFixture fixture = fixture(streets)) {
      assertBlocks(fixture.route(at(0, -179_999), at(60, 179_999)), 61);
      assertBlocks(fixture.route(at(0, 179_999), "101"), 3);
    }
  }

  @Test
  void parallelEdgesAreAllOfferedUnlessBeatenAndHalvesRoundUp() throws IOException {
    Network.Builder builder = Network.builder(List.of(Cost.named("time"), Cost.named("toll")));
    builder.numberedVertices(2).coordinate(0, 0, 0).coordinate(1, 0, 0.002);
    builder.arc(0, 1, 0, 9, 9).arc(0, 1, 1, 1, 9).arc(0, 1, 2, 9, 1).arc(0, 1, 3, 9, 1);
    try (PlacesFixture fixture = new PlacesFixture(builder.build(), folder)) {
      Found found = fixture.route("1", at(0, 1));
      assertThat(fixture.trip.target().ends.size()).isEqualTo(2);
      assertThat(found.cost()).isEqualTo(1);
      assertThat(found.path().edges()).containsExactly(1);
      assertThat(fixture.route(at(0, 1), "2").cost()).isZero();
    }
  }

  @Test
  void aVertexWithoutACoordinateIsRoutedThroughButNotDrawn() throws IOException {
    Network.Builder builder = Network.builder(PlacesFixture.DISTANCE).numberedVertices(4);
    builder
        .coordinate(0, 38.5, -120.2)
        .coordinate(2, 40.7, -120.95)
        .coordinate(3, 43.252, -126.453);
    builder.arc(0, 1, 0, 1).arc(1, 2, 1, 1).arc(2, 3, 2, 1);
    try (PlacesFixture fixture = new PlacesFixture(builder.build(), folder)) {
      assertThat(fixture.network.coordinates()).isNull();
      assertThat(fixture.route("1", "4").path().polyline())
          .isEqualTo("_izlhA~rlgdF_{geC~ywl@_kwzCn`{nI");
      assertThatThrownBy(() -> fixture.route("@38.5,-120.2", "4")).hasMessageContaining("no road");
    }
  }

  @Test
  void onRandomMapsTheNearestPointIsFoundAndThePolylineHasTheRoutesLength() throws IOException {
    for (int seed = 0; seed < 25; seed++) {
      Random random = new Random(seed);
      TestMap streets = TestMap.random(random);
      try (PlacesFixture fixture = fixture(streets)) {
        for (int trip = 0; trip < 40; trip++) {
          long from = PlacesFixture.randomPoint(random);
          Found found =
              fixture.route(
                  PlacesFixture.at(from), PlacesFixture.at(PlacesFixture.randomPoint(random)));
          assertThat(fixture.trip.source().snap().metres())
              .as("seed %d", seed)
              .isCloseTo(distanceToRoads(streets, from), within(0.03));
          List<Long> line = PlacesFixture.decode(found.path().polyline());
          assertThat(PlacesFixture.metres(line))
              .as("seed %d", seed)
              .isCloseTo(found.cost() / 100.0, within(0.5 + found.cost() * 2e-6));
          assertNear(line.get(0), fixture.trip.source().snap());
          assertNear(line.get(line.size() - 1), fixture.trip.target().snap());
        }
      }
    }
  }

  private static void assertNear(long point, Snap snap) {
    assertThat(Earth.metres(point, Point.ofDegrees(snap.latitude(), snap.longitude())))
        .isLessThan(0.1);
  }

  /** A ternary search along every segment, with no projection and no tree. */
  private static double distanceToRoads(TestMap streets, long point) {
    double least = Double.POSITIVE_INFINITY;
    for (List<Long> line : streets.lines) {
      for (int i = 1; i < line.size(); i++) {
        long a = line.get(i - 1);
        long b = line.get(i);
        double low = 0;
        double high = 1;
        while (high - low > 1e-6) {
          double third = (high - low) / 3;
          if (squared(point, a, b, low + third) < squared(point, a, b, high - third)) {
            high -= third;
          } else {
            low += third;
          }
        }
        least = Math.min(least, Math.sqrt(squared(point, a, b, low)) * Earth.METRES_PER_UNIT);
      }
    }
    return least;
  }

  private static double squared(long point, long a, long b, double share) {
    double y = Earth.north(point, a) + share * Earth.north(a, b);
    double x = (Earth.east(point, a) + share * Earth.east(a, b)) * 0.675526;
    return x * x + y * y;
  }

  @Test
  void arcsKnowTheirWayAndDirectionEvenAsCopies() throws IOException {
    TestMap streets = new TestMap();
    streets.twoWay(streets.vertex(0, 0), streets.vertex(0, 1));
    streets.road(streets.vertex(0, 2), 1, false, true);
    streets.builder.forbid(0, 1);
    try (PlacesFixture fixture = fixture(streets)) {
      assertThat(fixture.network.arcCount()).isEqualTo(4);
      assertThat(
              IntStream.range(0, 4)
                  .mapToObj(a -> fixture.places.way(a) + " " + fixture.places.runsAlongWay(a)))
          .containsExactly("9000 true", "9000 false", "9001 false", "9001 false");
    }
  }
}
