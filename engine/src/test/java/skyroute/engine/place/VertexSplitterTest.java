package skyroute.engine.place;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import skyroute.engine.Network;
import skyroute.format.IndexFile;

class VertexSplitterTest {
  private static final int LONGEST_WALK = 5;

  @TempDir Path folder;

  @Test
  void theWalksOfTheSplitNetworkAreExactlyTheLegalRoutes() throws IOException {
    for (int seed = 0; seed < 300; seed++) {
      Random random = new Random(seed);
      int count = 1 + random.nextInt(5);
      Network.Builder builder = Network.builder(PlacesFixture.DISTANCE).numberedVertices(count);
      for (int arc = 0; arc < 2 * count; arc++) {
        builder.arc(random.nextInt(count), random.nextInt(count), arc, arc);
      }
      Network plain = builder.build();
      BitSet terminals = new BitSet();
      if (random.nextInt(3) == 0) {
        terminals.set(random.nextInt(count));
        builder.terminal(terminals.nextSetBit(0));
      }
      List<List<Integer>> forbidden = new ArrayList<>();
      for (int i = random.nextInt(8); i > 0; i--) {
        List<List<Integer>> walks = walks(plain, random.nextInt(count), 2 + random.nextInt(3));
        walks.removeIf(walk -> walk.size() < 2);
        if (!walks.isEmpty()) {
          List<Integer> word = walks.get(random.nextInt(walks.size()));
          forbidden.add(word);
          builder.forbid(word.stream().mapToInt(arc -> arc).toArray());
        }
      }
      Network split = builder.build();
      for (int start = 0; start < count; start++) {
        List<List<Integer>> legal = walks(plain, start, LONGEST_WALK);
        legal.removeIf(
            w -> forbidden.stream().anyMatch(f -> Collections.indexOfSubList(w, f) >= 0));
        legal.removeIf(w -> w.stream().skip(1).anyMatch(arc -> terminals.get(plain.tail(arc))));
        assertThat(walks(split, start, LONGEST_WALK)).as("seed %d", seed).isEqualTo(legal);
      }
      try (IndexFile file = IndexFile.open(PlacesFixture.write(split, folder), Places.SECTIONS);
          Places places = new Places(file)) {
        for (int arc = 0; arc < split.arcCount(); arc++) {
          assertThat(split.cost(arc, 0)).isEqualTo(split.edge(arc));
          assertThat(places.original(split.head(arc))).isEqualTo(plain.head(split.edge(arc)));
        }
      }
    }
  }

  /** Every walk from a vertex with at most this many arcs, as its edges. */
  private static List<List<Integer>> walks(Network network, int start, int arcs) {
    List<List<Integer>> walks = new ArrayList<>();
    walks.add(new ArrayList<>());
    for (int arc : IntStream.range(0, arcs == 0 ? 0 : network.arcCount()).toArray()) {
      if (network.tail(arc) == start) {
        for (List<Integer> rest : walks(network, network.head(arc), arcs - 1)) {
          rest.add(0, network.edge(arc));
          walks.add(rest);
        }
      }
    }
    return walks;
  }

  @Test
  void aRouteStartsOrEndsAtAZoneButGoesAroundIt() throws IOException {
    Network.Builder builder =
        Network.builder(PlacesFixture.DISTANCE).numberedVertices(3).terminal(1);
    builder.arc(0, 1, 0, 1).arc(1, 2, 1, 1).arc(0, 2, 2, 10).arc(2, 1, 3, 1);
    try (PlacesFixture fixture = new PlacesFixture(builder.build(), folder)) {
      assertThat(fixture.places.vertexCount()).isEqualTo(3);
      assertThat(fixture.route("1", "3").cost()).isEqualTo(10);
      assertThat(fixture.route("1", "2").path().vertices()).containsExactly("1", "2");
      assertThat(fixture.route("2", "3").cost()).isEqualTo(1);
      assertThat(fixture.route("2", "2").path().vertices()).containsExactly("2");
    }
  }

  @Test
  void refusesWhatCannotBeANetwork() {
    Network.Builder builder = Network.builder(PlacesFixture.DISTANCE).numberedVertices(3);
    builder.arc(0, 1, 0, 1).arc(1, 0, 0, 1);
    assertThatThrownBy(() -> builder.forbid(0, 0)).hasMessageContaining("does not start where");
    assertThatThrownBy(() -> builder.forbid(0, 2)).hasMessageContaining("was not added");
    assertThatThrownBy(() -> builder.terminal(3)).hasMessageContaining("was not added");
    assertThatThrownBy(() -> builder.coordinate(0, 91, 0)).hasMessageContaining("-90 to 90");
    assertThatThrownBy(() -> builder.road(1, 5, 0)).hasMessageContaining("out of order");
    assertThatThrownBy(() -> builder.road(0, 5, 0).build()).hasMessageContaining("reverseArc");
  }
}
