package skyroute.tools.osm;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import skyroute.engine.Index;
import skyroute.engine.IndexUpdate;
import skyroute.engine.Progress;
import skyroute.engine.Street;
import skyroute.engine.Street.Form;
import skyroute.engine.Street.Mode;
import skyroute.engine.Street.RoadClass;

class StreetsTest {
  @TempDir Path folder;

  private static List<Street> streets(Index index) {
    return IntStream.range(0, index.info().edges()).mapToObj(index::street).toList();
  }

  @Test
  void anIndexAndItsUpdateKeepWhatTheMapSaysOfEachRoad() throws IOException {
    TestMap map =
        new TestMap(folder)
            .node(11, "")
            .node(12, "highway=motorway_junction,ref=7a;7b")
            .node(13, "");
    map.node(22, "").node(23, "").node(24, "").node(25, "");
    map.way(1, "highway=motorway,name=Autostrada dei Laghi ☀,ref=A8;E62", 11, 12, 13)
        .way(2, "highway=motorway_link,destination=Como;Chiasso,destination:ref=A9", 12, 22)
        .way(3, "highway=tertiary,junction=roundabout,driving_side=left", 22, 23)
        .way(4, "route=ferry,motorcar=yes,destination:backward=Home", 23, 24)
        .way(5, "highway=residential,name=" + "x".repeat(999) + "😀", 24, 25);
    Street motorway = Street.of("Autostrada dei Laghi ☀", RoadClass.MOTORWAY).withRef("A8; E62");
    List<Street> expected =
        List.of(
            motorway,
            motorway,
            Street.of("", RoadClass.MOTORWAY)
                .withForm(Form.LINK)
                .withSigns("A9: Como, Chiasso", "7a; 7b"),
            Street.of("", RoadClass.TERTIARY).withForm(Form.ROUNDABOUT).withKeepsLeft(true),
            Street.of("", RoadClass.UNCLASSIFIED).withMode(Mode.FERRY),
            Street.of("x".repeat(999), RoadClass.RESIDENTIAL));
    try (Index index = map.index(map.read("car"))) {
      assertThat(streets(index)).isEqualTo(expected);
      IndexUpdate update = IndexUpdate.of(index);
      update.edge(1).setClosed(true);
      update.write(folder.resolve("updated.sky"), 1, Progress.SILENT);
    }
    try (Index updated = Index.open(folder.resolve("updated.sky"))) {
      assertThat(streets(updated)).isEqualTo(expected);
    }
  }

  @Test
  void theModeIsTheTravellers() throws IOException {
    TestMap map = new TestMap(folder).grid(1, 2).way(1, TestMap.STREET, 11, 12);
    try (Index bike = map.index(map.read("bike"));
        Index foot = map.index(map.read("foot"))) {
      assertThat(bike.street(0).mode()).isEqualTo(Mode.CYCLING);
      assertThat(foot.street(0).mode()).isEqualTo(Mode.WALKING);
    }
  }
}
