package skyroute.engine.place;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import skyroute.engine.Cost;
import skyroute.engine.IndexInfo.Bounds;
import skyroute.engine.Network;
import skyroute.engine.Road;

class RoadSimplifierTest {
  private static final int SIDE = 41;
  private static final Bounds ALL = new Bounds(0, 0, 0.04, 0.04);

  @TempDir Path folder;

  /** A grid with streets every 0.001 degrees, of which every tenth is three times as fast. */
  private PlacesFixture grid(String cost) throws IOException {
    Network.Builder builder = Network.builder(List.of(Cost.named(cost)));
    builder.numberedVertices(SIDE * SIDE);
    int edge = 0;
    for (int row = 0; row < SIDE; row++) {
      for (int column = 0; column < SIDE; column++) {
        int vertex = row * SIDE + column;
        builder.coordinate(vertex, row * 0.001, column * 0.001);
        if (column > 0) {
          builder.arc(vertex - 1, vertex, edge++, row % 10 == 0 ? 10 : 30);
        }
        if (row > 0) {
          builder.arc(vertex - SIDE, vertex, edge++, column % 10 == 0 ? 10 : 30);
        }
      }
    }
    return new PlacesFixture(builder.build(), folder);
  }

  private static int segments(List<Road> roads) {
    return roads.stream().mapToInt(road -> PlacesFixture.decode(road.polyline()).size() - 1).sum();
  }

  @Test
  void withRoomEveryRoadIsDrawnOnce() throws IOException {
    try (PlacesFixture fixture = grid("time")) {
      List<Road> roads = fixture.places.baseMap().roads(ALL, 10_000);
      assertThat(segments(roads)).isEqualTo(2 * 41 * 40);
      assertThat(
              roads.stream()
                  .mapToDouble(r -> PlacesFixture.metres(PlacesFixture.decode(r.polyline())))
                  .sum())
          .isCloseTo(2 * 41 * 40 * 111.195, within(1.0));
      assertThat(roads).hasSizeLessThan(400).map(Road::rank).containsOnly(0, 4).isSorted();
    }
  }

  @Test
  void withLittleRoomTheFastRoadsAreDrawnWhole() throws IOException {
    try (PlacesFixture fixture = grid("time")) {
      List<Road> roads = fixture.places.baseMap().roads(ALL, 1000);
      assertThat(roads).map(Road::rank).containsOnly(0);
      assertThat(segments(roads)).isEqualTo(2 * 5 * 40);
    }
  }

  @Test
  void roadsOfOneRankAreSimplifiedUntilTheyFit() throws IOException {
    try (PlacesFixture fixture = grid("toll")) {
      for (int budget : new int[] {30, 300, 3000}) {
        assertThat(segments(fixture.places.baseMap().roads(ALL, budget)))
            .isBetween(budget / 8, budget);
      }
    }
  }

  @Test
  void onlyTheViewIsDrawn() throws IOException {
    try (PlacesFixture fixture = grid("time")) {
      assertThat(
              segments(
                  fixture.places.baseMap().roads(new Bounds(0.0105, 0.0105, 0.0115, 0.0115), 100)))
          .isEqualTo(4);
      assertThat(fixture.places.baseMap().roads(new Bounds(10, -400, 100, 400), 100)).isEmpty();
      assertThatThrownBy(() -> fixture.places.baseMap().roads(new Bounds(1, 0, 0, Double.NaN), 100))
          .hasMessageContaining("south to north");
    }
  }
}
