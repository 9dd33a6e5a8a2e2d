package skyroute.tools.osm;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static skyroute.tools.TestBytes.gzip;
import static skyroute.tools.TestBytes.mutated;
import static skyroute.tools.osm.TestMap.STREET;

import crosby.binary.Osmformat;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import skyroute.engine.Index;
import skyroute.engine.Network;
import skyroute.engine.SkyrouteException;
import skyroute.tools.Run;

class OsmFilesTest {
  private static final String PLAIN = "OsmSchema-V0.6";

  @TempDir Path folder;
  private TestMap map;

  /** The ways come before their nodes, as Overpass writes them. */
  @BeforeEach
  void draw() {
    map = new TestMap(folder).way(1, STREET + ",maxspeed=30 mph,name=Zürich", 11, 12);
    map.way(2, STREET, 12, 22, 23)
        .way(3, "highway=primary,toll=yes", 12, 13)
        .way(4, STREET, 13, 23);
    map.restriction("restriction=only_left_turn", "from w1,via w3,to w4");
    map.restriction("restriction=no_u_turn", "from w3,via n13,to w3");
    map.node(23, "").node(22, "barrier=bollard").grid(1, 3);
  }

  private List<byte[]> forms() throws IOException {
    byte[] xml = map.xml().getBytes(UTF_8);
    return List.of(
        xml, gzip(xml), map.pbf(false, PLAIN), map.pbf(true, PLAIN), gzip(map.pbf(true, PLAIN)));
  }

  private Network read(byte[] bytes) throws IOException {
    return map.read(map.save(bytes), "car");
  }

  private String buildId(byte[] bytes) throws IOException {
    try (Index index = map.index(read(bytes))) {
      return index.info().buildId();
    }
  }

  @Test
  void everyFormOfAMapGivesTheSameIndex() throws IOException {
    String expected = buildId(map.xml().getBytes(UTF_8));
    for (byte[] form : forms()) {
      assertThat(buildId(form)).isEqualTo(expected);
    }
    assertThat(buildId(("\uFEFF" + map.xml()).getBytes(UTF_8))).isEqualTo(expected);
    assertThat(buildId(map.xml().getBytes(UTF_16))).isEqualTo(expected);
    String deleted =
        "<way id='9' action='delete'><nd ref='11'/><nd ref='23'/><tag k='highway' v='primary'/></way></osm>";
    assertThat(buildId(map.xml().replace("</osm>", deleted).getBytes(UTF_8))).isEqualTo(expected);
    map.way(1, STREET, 11, 12);
    assertThat(buildId(map.xml().getBytes(UTF_8))).isEqualTo(expected);
    assertThat(map.notes).anyMatch(note -> note.contains("1 way that the file repeats"));
  }

  @Test
  void aFileCutAnywhereIsRefused() throws IOException {
    for (byte[] form : forms()) {
      for (int length = form.length - 2; length >= 0; length -= 7) {
        byte[] cut = Arrays.copyOf(form, length);
        assertThatThrownBy(() -> read(cut), "%d of %d bytes", length, form.length)
            .isInstanceOf(SkyrouteException.class)
            .hasMessageContaining("map.osm");
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          lat='0e-3'  | lat='north'  | line 10: lat="north" is not a number
          lat='0e-3'  | lat='91'     | node 11: 91.0,0.0 is not on the earth
          ref='11'    | id='11'      | line 2: <nd> has no ref
          </way>      | </wax>       | line 2: this is not well-formed XML
          <osm        | <osmChange   | line 1: a map starts with <osm>
          node        | note         | has roads but not their nodes
          highway     | waterway     | has no road that the profile car allows
          <osm        | BZh          | compressed with bzip2
          </osm>      | <remark>runtime error: timed out</remark></osm> | Overpass stopped
          """)
  void aBadFileIsRefusedWithThePlace(String good, String bad, String message) throws IOException {
    Path file = map.save(map.xml().replace(good, bad).getBytes(UTF_8));
    assertThat(Run.skyroute("build", "--out", folder.resolve("out.sky"), file).refused())
        .contains(file.toString(), message);
  }

  @Test
  void aHistoryFileIsRefused() {
    assertThatThrownBy(() -> read(map.pbf(true, "HistoricalInformation")))
        .hasMessageContaining("block 1: the file needs the feature \"HistoricalInformation\"");
  }

  @ParameterizedTest
  @CsvSource({"node, 2, true", "way, 2, true", "relation, 2, true", "way, 1, false"})
  void severalVersionsOfAnElementMarkAHistoryInXml(String element, int second, boolean refused)
      throws IOException {
    String version = "<%s id='77' version='%d' lat='0' lon='0'/>";
    String versions = version.formatted(element, 1) + version.formatted(element, second);
    byte[] xml = map.xml().replace("</osm>", versions + "</osm>").getBytes(UTF_8);
    if (refused) {
      assertThatThrownBy(() -> read(xml)).hasMessageContainingAll("line 13", "history file");
    } else {
      assertThat(buildId(xml)).isEqualTo(buildId(map.xml().getBytes(UTF_8)));
    }
  }

  @Test
  void aBlockOfUnknownTypeIsSkippedAndCounted() throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    TestMap.append(file, "Index", Osmformat.HeaderBlock.getDefaultInstance(), false);
    file.write(map.pbf(true, PLAIN));
    TestMap.append(file, "Notes", Osmformat.HeaderBlock.getDefaultInstance(), false);
    assertThat(buildId(map.pbf(true, PLAIN))).isEqualTo(buildId(file.toByteArray()));
    assertThat(map.notes).contains("skipped 2 blocks of unknown type (first: \"Index\", block 1)");
  }

  @Test
  void coordinatesMayBeOnTheWays() throws IOException {
    String xml =
        """
        <osm><node id='2' lat='0' lon='0.001'><tag k='highway' v='traffic_signals'/></node>
        <way id='1'><nd ref='9'/><nd ref='1' lat='0' lon='0'/><nd ref='2'/><nd ref='3' lat='0' lon='0.002'/>
        <nd ref='4' lat='214.7483647' lon='214.7483647'/><tag k='highway' v='primary'/></way></osm>
        """;
    Network network = map.read(map.save(xml.getBytes(UTF_8)), "car", "distance", "signals");
    assertThat(List.of(network.cost(0, 0), network.cost(0, 1))).containsExactly(2224L, 1L);
    assertThat(map.notes).anyMatch(note -> note.startsWith("cut 1 way"));
  }

  @Test
  void noEntityIsExpanded() throws IOException {
    Path other = Files.writeString(folder.resolve("other.xml"), "<node id='1' lat='0' lon='0'/>");
    for (String entity : List.of("SYSTEM '" + other.toUri() + "'", "'text'")) {
      String xml =
          "<!DOCTYPE osm [<!ENTITY x " + entity + ">]>" + map.xml().replace("</osm>", "&x;</osm>");
      assertThatThrownBy(() -> read(xml.getBytes(UTF_8))).hasMessageContaining("not declared");
    }
  }

  @Test
  @Timeout(120)
  void anyBytesGiveANetworkOrACleanError() throws IOException {
    PrintStream err = System.err;
    ByteArrayOutputStream noise = new ByteArrayOutputStream();
    System.setErr(new PrintStream(noise, true, UTF_8));
    int refused = 0;
    try {
      List<byte[]> forms = forms();
      for (int seed = 0; seed < 2000; seed++) {
        Random random = new Random(seed);
        try {
          assertThat(read(mutated(forms.get(seed % forms.size()), random)).arcCount()).isPositive();
        } catch (SkyrouteException e) {
          refused++;
        } catch (IOException | RuntimeException e) {
          throw new AssertionError("seed " + seed, e);
        }
      }
    } finally {
      System.setErr(err);
    }
    assertThat(noise.toString(UTF_8)).isEmpty();
    assertThat(refused).isBetween(500, 1900);
  }
}
