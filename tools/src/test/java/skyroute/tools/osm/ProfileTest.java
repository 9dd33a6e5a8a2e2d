package skyroute.tools.osm;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import skyroute.engine.SkyrouteException;
import skyroute.tools.Run;
import skyroute.tools.TestBytes;

class ProfileTest {
  @TempDir Path folder;

  private Run build(Object input, Object profile, String costs) {
    return Run.skyroute(
        "build", "--out", folder.resolve("map.sky"), input, "--profile", profile, "--costs", costs);
  }

  @Test
  void aPrintedProfileCanBeChangedAndUsed() throws IOException {
    String text =
        Run.skyroute("build", "--print-profile", "car")
                .succeeded()
                .replace("[speeds]\n", "[speeds]\nmaxweight<7.5 -> closed\n")
            + "[cost fee]\r\nunit = EUR\r\ndecimals = 2\r\n"
            + "toll=yes -> 9 per km # dear\r\nbarrier=toll_booth -> 2.5 per node\r\n";
    Path lorry = Files.writeString(folder.resolve("lorry.profile"), "\uFEFF" + text);
    TestMap map = new TestMap(folder).node(11, "").node(12, "barrier=toll_booth").node(13, "");
    map.way(1, "highway=primary,toll=yes", 11, 12, 13)
        .way(2, "highway=primary,maxweight=3.5 t", 11, 13);
    assertThat(build(map.save(), lorry, "fee").succeeded()).contains("fee (EUR");
    assertThat(
            Run.skyroute("route", "--index", folder.resolve("map.sky"), "--from", 11, "--to", 13)
                .succeeded())
        .contains("\"fee\":4.5");
  }

  @Test
  void anUnknownProfileOrCostIsRefusedWithTheNamesThatExist() throws IOException {
    Path file = new TestMap(folder).save();
    assertThat(build(file, "lorry", "time").refused()).contains("car, bike, foot, truck or a file");
    assertThat(build(file, "car", "tiem").refused()).contains("\"tiem\"", "time, distance, ascent");
    assertThat(Run.skyroute("build", "--print-profile", "../x").refused()).contains("car, bike");
    Path edges = Files.writeString(folder.resolve("edges.csv"), "from,to,time\n1,2,3\n");
    assertThat(build(edges, "car", "time").refused()).contains("--profile does not apply");
    for (String option : List.of("--no-turn-costs", "--elevation=x", "--driving-side=left")) {
      assertThat(Run.skyroute("build", "--out", folder.resolve("map.sky"), edges, option).refused())
          .contains(option.replaceFirst("=.*", "") + " does not apply");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          [speed]                      | line 1: "speed" is not speeds
          [speeds];highway=primary 60  | line 2: "highway=primary 60" is not a rule
          [speeds];highway -> 60       | line 2: "highway" is not key=
          [speeds];a=b -> fast         | line 2: "fast" is not a number
          [speeds];a=b -> 0            | line 2: a speed is above 0
          [oneways];a=b -> up          | line 2: "up" is not one of forward
          [access];a=b -> shut         | line 2: "shut" is not one of open, ends
          [turns];angel>90 -> 5        | line 2: a turn has no "angel"
          [cost x];a=b -> 1 per turn   | line 2: a turn has no "a"
          [slopes];* -> 5:0.5 0:1      | line 2: "0:1" is out of order
          [slopes];* -> 5:0            | line 2: "5:0" is not PERCENT:FACTOR
          height = tall                | line 1: "tall" is not a measure
          side_roads = 80              | line 1: "80" is not a share
          $a = b;[speeds];x=$b -> 5    | line 3: no line above sets "$b"
          [caps];[caps]                | line 2: [caps] comes twice
          a=b -> 1                     | line 1: a rule belongs under a heading
          mode = car                   | line 1: "mode" is not modes
          [cost x];* -> 1 per mile     | line 2: "1 per mile" is not NUMBER per
          [cost x];decimals = many     | line 2: a cost takes
          [cost x]                     | needs [speeds]
          [speeds];* -> 5;[cost x]     | has no line `costs = ...`
          """)
  void aBadProfileIsRefusedWithItsLine(String lines, String message) {
    ProfileText text = new ProfileText("mine", lines.replace(';', '\n'));
    assertThatThrownBy(() -> ProfileParser.parse(text, List.of()))
        .hasMessageStartingWith("mine")
        .hasMessageContaining(message);
  }

  @Test
  void listsThatDoubleOnEveryLineAreRefused() {
    ProfileText text = new ProfileText("mine", "$a = x\n" + "$a = $a|$a\n".repeat(60));
    assertThatThrownBy(() -> ProfileParser.parse(text, List.of()))
        .hasMessageContaining("longer than");
  }

  @Test
  void anyTextGivesAProfileOrACleanError() throws IOException {
    byte[] intact = ProfileText.shipped("bike").text().getBytes(UTF_8);
    int refused = 0;
    for (int seed = 0; seed < 1000; seed++) {
      String text = new String(TestBytes.mutated(intact, new Random(seed)), UTF_8);
      try {
        assertThat(ProfileParser.parse(new ProfileText("mine", text), List.of()).costs())
            .isNotEmpty();
      } catch (SkyrouteException e) {
        assertThat(e).as("seed %d", seed).hasMessageContaining("mine");
        refused++;
      }
    }
    assertThat(refused).isBetween(100, 900);
  }
}
