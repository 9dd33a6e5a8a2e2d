package skyroute.server.explorer;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import skyroute.engine.Index;
import skyroute.engine.Network;
import skyroute.server.Graphs;

class ExamplesTest {
  @TempDir Path dir;

  /** With no haste, so that the choice does not depend on the machine's speed. */
  private Example exampleOf(Network network) {
    try (Index index = Index.open(Graphs.index(network, dir.resolve("net.sky")))) {
      return new Examples(Duration.ofDays(1)).of(index);
    }
  }

  @Test
  void onAMapTheExampleHasRoutesThatDiffer() {
    // From 1 to 4 there are six routes, but all share the long road from 2 to 3.
    Network.Builder map = Network.builder(Graphs.TIME_AND_TOLL).numberedVertices(4);
    map.coordinate(0, 0, 0).coordinate(1, 0, 0.01).coordinate(2, 0, 1).coordinate(3, 0, 1.01);
    map.arc(0, 1, 0, 3, 0).arc(0, 1, 1, 0, 3).arc(1, 2, 2, 1, 1);
    map.arc(2, 3, 3, 2, 0).arc(2, 3, 4, 1, 1).arc(2, 3, 5, 0, 2);
    assertThat(exampleOf(map.build())).isEqualTo(new Example("3", "4"));
  }

  @Test
  void anExampleWithTooManyRoutesIsHalved() {
    // There are 4,096 routes from 1 to 13, and 64 from 1 to 7.
    assertThat(exampleOf(Graphs.doublings(12))).isEqualTo(new Example("1", "7"));
  }
}
