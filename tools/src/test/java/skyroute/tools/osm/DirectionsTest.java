package skyroute.tools.osm;

import static org.assertj.core.api.Assertions.assertThat;
import static skyroute.tools.osm.TestMap.at;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import skyroute.engine.Avoid;
import skyroute.engine.Index;
import skyroute.engine.NearbyRoad;
import skyroute.engine.Query;
import skyroute.engine.Route;
import skyroute.engine.Step;
import skyroute.tools.Run;

/** One small map for each kind of junction. Rows run north and columns east, 111 m apart. */
class DirectionsTest {
  private static final String MOTORWAY = "highway=motorway,ref=";
  private static final String RAMP = "highway=motorway_link,oneway=yes";

  @TempDir Path folder;
  private TestMap map;

  @BeforeEach
  void draw() {
    map = new TestMap(folder).grid(9, 9);
  }

  private static String street(String name) {
    return TestMap.STREET + (name.isEmpty() ? "" : ",name=" + name);
  }

  private Index index() throws IOException {
    return map.index(map.read("car"));
  }

  private static Route route(Index index, Query.Builder query) {
    return index.newRouter().route(query.steps(true).build()).routes().get(0);
  }

  /** The steps between the departure and the arrival. */
  private static List<String> turns(Index index, Object from, Object to) {
    return turns(route(index, Query.between(from.toString(), to.toString())));
  }

  private static List<String> turns(Route route) {
    List<Step> steps = route.steps();
    return steps.subList(1, steps.size() - 1).stream().map(DirectionsTest::words).toList();
  }

  private static String words(Step step) {
    return Stream.of(
            step.type(),
            step.exit() > 0 ? step.exit() : step.modifier(),
            step.rotaryName(),
            step.street().name(),
            step.street().ref())
        .map(word -> Objects.toString(word, ""))
        .filter(word -> !word.isEmpty())
        .collect(Collectors.joining(" "));
  }

  @Test
  void aCrossingAndATee() throws IOException {
    map.way(1, street("High"), 31, 33, 35).way(2, street("Mill"), 13, 33, 53);
    map.way(3, street("Quay"), 15, 35, 55).way(4, street("Sharp"), 53, 32);
    try (Index index = index()) {
      assertThat(turns(index, 31, 35)).isEmpty();
      assertThat(turns(index, 31, 13)).containsExactly("turn right Mill");
      assertThat(turns(index, 13, 55)).containsExactly("turn right High", "end of road left Quay");
      assertThat(turns(index, 13, 32)).containsExactly("new name sharp left Sharp");

      Step turn = route(index, Query.between("31", "13")).steps().get(1);
      assertThat(List.of(turn.bearingBefore(), turn.bearingAfter())).containsExactly(90, 180);
      assertThat(turn.length()).isEqualTo(222.4);
      assertThat(turn.scaledCost(0)).as("26.7 s and 3 s for the turn").isEqualTo(297);
      Step.Intersection crossing = turn.intersections().get(0);
      assertThat(List.of(crossing.roadCount(), crossing.in(), crossing.out()))
          .containsExactly(4, 3, 2);
      assertThat(List.of(crossing.canEnter(1), crossing.canEnter(3))).containsExactly(true, false);
    }
  }

  @Test
  void aBendWithNoChoiceIsNoStep() throws IOException {
    map.way(1, street("High"), 11, 13)
        .way(2, street("High"), 13, 33)
        .way(3, street("High"), 33, 35);
    map.way(4, "highway=service", 33, 43).way(5, street(""), 35, 55).way(6, street(""), 55, 57);
    try (Index index = index()) {
      assertThat(turns(index, 11, 57)).isEmpty();
      assertThat(turns(index, 11, 43)).containsExactly("turn straight");
    }
  }

  @Test
  void followingAStreetRoundACornerIsAStepEvenIfTheWayAheadIsAvoided() throws IOException {
    map.way(1, street("High"), 11, 13, 33).way(2, street("Mill"), 13, 15);
    try (Index index = index()) {
      assertThat(turns(route(index, Query.between("11", "33").avoid(Avoid.ofWays(2)))))
          .containsExactly("continue left High");
      assertThat(turns(index, 11, 15)).containsExactly("turn straight Mill");
    }
  }

  @Test
  void aNewNameMustLastAndBeNew() throws IOException {
    map.node(100, 0, 2.4, "").way(1, street("High"), 11, 13).way(2, street("Bridge"), 13, 100);
    map.way(3, street("High"), 100, 15).way(4, street("Low"), 15, 17);
    map.way(5, street("") + ",ref=A 1;E 2", 31, 33).way(6, street("") + ",ref=E2", 33, 35);
    try (Index index = index()) {
      assertThat(turns(index, 11, 17)).containsExactly("new name straight Low");
      assertThat(turns(index, 31, 35)).isEmpty();
    }
  }

  @Test
  void rampsForksAndMerges() throws IOException {
    map.way(1, MOTORWAY + "A1", 51, 53, 55, 57).way(2, street("High"), 11, 21, 31);
    map.node(100, 3.9, 1, "").way(3, RAMP, 21, 100, 53);
    map.node(101, 3.8, 5, "").way(4, RAMP, 55, 101, 36).way(5, street("Mill"), 35, 36, 37);
    map.way(6, MOTORWAY + "A2", 57, 69).way(7, MOTORWAY + "A3", 57, 49);
    try (Index index = index()) {
      assertThat(turns(index, 11, 69))
          .containsExactly("on ramp slight right", "merge slight left A1", "fork slight left A2");
      assertThat(turns(index, 51, 49)).containsExactly("fork slight right A3");
      assertThat(turns(index, 51, 37))
          .containsExactly("off ramp slight right", "end of road left Mill");
    }
  }

  @Test
  void theMiddleOfThreeBranchesIsStraight() throws IOException {
    map.way(1, MOTORWAY + "A1", 51, 53).way(2, MOTORWAY + "A2", 53, 66);
    map.way(3, MOTORWAY + "A3", 53, 56).way(4, MOTORWAY + "A4", 53, 46);
    try (Index index = index()) {
      assertThat(Stream.of(66, 56, 46).flatMap(to -> turns(index, 51, to).stream()))
          .containsExactly("fork slight left A2", "fork straight A3", "fork slight right A4");
    }
  }

  @Test
  void aSlipRoadAndACrossingOfTheMedianAreOneStepEach() throws IOException {
    String oneWay = "highway=primary,oneway=yes,name=";
    map.node(100, 0.2, 2, "").node(101, 0.2, 0, "").node(102, 0.2, 4, "");
    map.way(1, oneWay + "Avenue", 11, 13, 15).way(2, oneWay + "Avenue", 102, 100, 101);
    map.way(3, street(""), 13, 100);
    map.node(103, 4, 1.6, "").node(104, 3.6, 2, "").node(105, 3.9, 1.9, "");
    map.way(4, oneWay + "High", 51, 103, 53, 55).way(5, oneWay + "Mill", 73, 53, 104, 33);
    map.way(6, "highway=primary_link,oneway=yes", 103, 105, 104);
    try (Index index = index()) {
      assertThat(turns(index, 11, 101)).containsExactly("continue uturn Avenue");
      assertThat(turns(index, 51, 33)).containsExactly("turn right Mill");
    }
  }

  /** From the south, anticlockwise: a driveway, East, a road that only enters, North and West. */
  private void drawRoundabout(String name) {
    map.node(100, 2.3, 3.7, "").node(101, 3.7, 3.7, "");
    map.way(1, street(name) + ",junction=roundabout", 34, 100, 45, 101, 54, 43, 34);
    map.way(2, street("South"), 14, 34).way(3, "highway=service", 100, 26);
    map.way(4, street("East"), 45, 47).way(5, street("") + ",oneway=yes", 66, 101);
    map.way(6, street("North"), 54, 74).way(7, street("West"), 43, 41);
  }

  @Test
  void aRoundaboutCountsItsPublicExits() throws IOException {
    drawRoundabout("South");
    try (Index index = index()) {
      assertThat(turns(index, 14, 47))
          .containsExactly("roundabout 1 East", "exit roundabout 1 East");
      assertThat(turns(route(index, Query.between("14", "41").avoid(Avoid.ofWays(4)))))
          .containsExactly("roundabout 3 West", "exit roundabout 3 West");
      assertThat(turns(index, 14, 101)).containsExactly("roundabout right South");
      assertThat(turns(index, 100, 74)).containsExactly("exit roundabout 2 North");
    }
  }

  @Test
  void aStopEndsOneLegAndStartsTheNext() throws IOException {
    map.way(1, street("High"), 11, 12, 13, 14);
    try (Index index = index()) {
      Route route = route(index, Query.between(at(0, 0.5), at(0.2, 1)).via(at(-0.2, 2.5)));
      assertThat(route.steps())
          .map(step -> words(step) + " " + step.length())
          .containsExactly(
              "depart High 222.4",
              "arrive right High 0.0",
              "depart left High 166.8",
              "arrive right High 0.0");
      assertThat(route.legs().get(1).steps()).isEqualTo(route.steps().subList(2, 4));
      NearbyRoad road = index.newRouter().nearest(Query.near(at(0, 1.5) + ",270").build()).get(0);
      assertThat(road.name() + " " + road.fromNode() + " " + road.toNode()).isEqualTo("High 13 12");
    }
  }

  @Test
  void theCommandsGiveStepsAndTheLengthWhateverTheCosts() throws IOException {
    drawRoundabout("Great Circus");
    map.way(8, "route=ferry,motorcar=yes,name=Ferry\tLine", 74, 94).way(9, street("Far"), 94, 96);
    Path index = folder.resolve("town.sky");
    Run.skyroute("build", "--out", index, map.save(), "--costs", "ferry").succeeded();
    Object[] trip = {"route", "--index", index, "--from", 14, "--to", 96};
    JsonObject route =
        JsonParser.parseString(Run.skyroute(trip, "--no-path").succeeded())
            .getAsJsonObject()
            .getAsJsonArray("routes")
            .get(0)
            .getAsJsonObject();
    assertThat(route.keySet()).containsExactly("costs", "score", "length");
    assertThat(
            Run.skyroute(trip, "--steps", "--format=table").succeeded().lines().map(String::strip))
        .containsExactly(
            "ferry (m)  length (m)  score",
            "222.4      " + route.get("length") + "  222.4",
            "Its steps:",
            "ferry (m)  length (m)",
            "0.0       222.4  Head north on South",
            "0.0       338.8  At Great Circus, take the 2nd exit onto North",
            "0.0       222.4  Leave the roundabout onto North",
            "222.4       222.4  Take the ferry Ferry Line",
            "0.0       222.4  Continue driving onto Far",
            "0.0         0.0  Arrive at Far");
  }
}
