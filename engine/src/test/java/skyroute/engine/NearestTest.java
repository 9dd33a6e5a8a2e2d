package skyroute.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NearestTest {
  @TempDir Path folder;

  private Index index;

  /** Three streets that run east, 111 m apart. The middle one is one-way, westward. */
  @BeforeEach
  void build() {
    Network.Builder map = Network.builder(List.of(Cost.named("time"))).numberedVertices(6);
    for (int v = 0; v < 6; v++) {
      map.coordinate(v, 0.001 * Math.floorDiv(v, 2), 0.01 * (v % 2));
    }
    map.arc(0, 1, 0, 9)
        .reverseArc(1, 0, 0, 9)
        .arc(3, 2, 1, 9)
        .arc(4, 5, 2, 9)
        .reverseArc(5, 4, 2, 9);
    index = TestIndex.of(map.build(), BuildOptions.defaults(), folder.resolve("streets.sky"));
  }

  @AfterEach
  void close() {
    index.close();
  }

  private List<NearbyRoad> roads(Query.Builder query) {
    return index.newRouter().nearest(query.build());
  }

  @Test
  void roadsComeNearestFirstWithinTheCountAndTheRadius() {
    String point = "@0.0012,0.005";
    assertThat(roads(Query.near(point)))
        .containsExactly(
            new NearbyRoad(new Snap(0.001, 0.005, 22.24), 1, 0, "4", "3", 270, false, "", 0, 0));
    assertThat(roads(Query.near(point).count(9)))
        .extracting(NearbyRoad::edge)
        .containsExactly(1, 2, 0);
    assertThat(roads(Query.near(point).count(9).snapRadius(100)))
        .extracting(NearbyRoad::edge)
        .containsExactly(1, 2);
  }

  @Test
  void aHeadingPicksTheRoadsAndTheirDirection() {
    assertThat(roads(Query.near("@0.0012,0.005,100").count(9)))
        .extracting(NearbyRoad::from)
        .containsExactly("5", "1");
    assertThat(roads(Query.near("@0.0012,0.005,260").count(9)))
        .extracting(NearbyRoad::from)
        .containsExactly("4", "6", "2");
  }

  @Test
  void aPlaceMayBringItsOwnRangeAndRadius() {
    assertThat(roads(Query.near("@0.0012,0.005,10,81").count(9))).hasSize(2);
    assertThatThrownBy(() -> roads(Query.near("@0.0012,0.005,10,79")))
        .hasMessageContaining("no road with that heading");
    assertThat(roads(Query.near("@0.0012,0.005~100").count(9).snapRadius(1))).hasSize(2);
    Router router = index.newRouter();
    assertThat(router.route(Query.between("@0.02,0.005,90,5~2100", "6").build()).routes())
        .hasSize(1);
    assertThatThrownBy(() -> router.route(Query.between("1", "@0.0012,0.005~22").build()))
        .hasMessageContaining("no road within 22 m");
    assertThatThrownBy(() -> roads(Query.near("@0,0,0,181"))).hasMessageContaining("0 to 180");
    assertThatThrownBy(() -> roads(Query.near("@0,0~-1"))).hasMessageContaining("radius");
  }

  @Test
  void whatCannotBeAnsweredIsNamed() {
    assertThatThrownBy(() -> roads(Query.near("@1,1")))
        .hasMessageContaining("no road within 1000 m");
    assertThatThrownBy(() -> roads(Query.near("3"))).hasMessageContaining("not a coordinate");
    assertThatThrownBy(() -> roads(Query.near("@0,0").count(101))).hasMessageContaining("1 to 100");
    assertThatThrownBy(() -> roads(Query.between("1", "2")))
        .hasMessageContaining("nearest takes near");
  }
}
