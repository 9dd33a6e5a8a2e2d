package skyroute.tools.input;

import static org.assertj.core.api.Assertions.assertThat;
import static skyroute.tools.input.Reading.refusal;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** GraphML and GeoJSON, and the formats that are only named. */
class GraphFormatsTest {
  static final String GRAPHML =
      """
      <?xml version='1.0' encoding='utf-8'?>
      <graphml xmlns="http://graphml.graphdrawing.org/xmlns">
        <key id="x" for="node" attr.name="x"/><key id="y" for="node" attr.name="y"/>
        <key id="i" for="edge" attr.name="time" attr.type="long"/>
        <key id="f" for="edge" attr.name="time" attr.type="double"/>
        <key id="t" for="edge" attr.name="toll"><default>0</default></key>
        <key id="h" for="edge" attr.name="height"/><key id="o" for="edge" attr.name="oneway"/>
        <graph edgedefault="undirected">
          <edge source="3" target="1"><data key="i">7</data><data key="h">4</data></edge>
          <node id="1"><data key="x">8.5</data><data key="y">47</data></node>
          <node id="2"><data key="x">9</data><data key="y">48</data>
            <graph edgedefault="directed">
              <node id="3"><data key="x">0</data><data key="y">0</data></node>
              <edge source="1" target="2"><data key="f"><![CDATA[2.5]]></data><data key="o">no</data></edge>
            </graph>
          </node>
          <edge source="2" target="3" directed="true"><data key="i">1</data><data key="t">3</data></edge>
        </graph>
      </graphml>
      """;

  private static final String FIRST =
      """
      {"geometry":{"coordinates":[[0,0,5],[0,0.001,5],[0.001,0.001,5]],"type":"LineString"},\
      "type":"Feature","properties":{"oneway":null,"lanes":2,"height":NaN}}""";
  private static final String SECOND =
      """
      {"type":"Feature","properties":{"oneway":"yes","height":4.5},\
      "geometry":{"type":"MultiLineString","coordinates":[[[0.001,0.001],[0.001,0.002]]]}}""";
  private static final String POINT =
      """
      {"type":"Feature","id":"b","geometry":{"type":"Point","coordinates":[8.5,47]}}""";
  static final String LINES =
      "{\"type\":\"FeatureCollection\",\"features\":[%s,\n%s]}".formatted(FIRST, SECOND);

  @TempDir Path dir;

  private Path file(String text) {
    return Reading.write(dir.resolve("network"), text);
  }

  @Test
  void graphMlGoesByItsKeysAndItsOwnDirections() {
    Reading read = Reading.of(file(GRAPHML));
    assertThat(read.costNames()).containsExactly("time", "toll");
    assertThat(read.arcs())
        .containsExactly("0: b>a 7 0", "0: a>b 7 0", "1: a>c 2.5 0", "2: c>b 1 3");
    assertThat(read.network().coordinates()).startsWith(470_000_000, 85_000_000);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          >7<                | >-7<                  | line 9, "time": "-7" is negative
          source="3"         | ''                    | line 9: <edge> has no source
          </graphml>         | ''                    | not well-formed XML
          </graphml>         | <graph/></graphml>    | line 19: a second graph
          <node id="1">      | <hyperedge/><node id="1"> | line 10: a hyperedge
          <node id="1">      | <node id="2">         | line 11, "id": vertex "2" comes twice
          """)
  void badGraphMlIsRefusedWithItsLine(String good, String bad, String message) {
    assertThat(refusal(file(GRAPHML.replace(good, bad)))).contains(message);
  }

  @Test
  void noEntityIsResolved() {
    Path cost = Reading.write(dir.resolve("cost.txt"), "7");
    Path dtd = Reading.write(dir.resolve("outer.dtd"), "<!ENTITY e '7'>");
    for (String declaration :
        new String[] {
          "[<!ENTITY e SYSTEM '" + cost.toUri() + "'>]",
          "SYSTEM '" + dtd.toUri() + "'",
          "[<!ENTITY e '7'>]"
        }) {
      String text = GRAPHML.replace("<graphml ", "<!DOCTYPE graphml " + declaration + "><graphml ");
      assertThat(Reading.of(file(text)).arcs()).hasSize(4);
      assertThat(refusal(file(text.replace(">7<", ">&e;<")))).contains("line 9", "entit");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"{\"features\":[%s,%s,%s]}", "[%s,%s,%s]", "%s\n%s\n%s", "\36%s\n\36%s\n\36%s\n"})
  void bareLinesAreJoinedWhereTheyEndAndMeasured(String form) {
    Reading read = Reading.of(file(form.formatted(FIRST, POINT, SECOND)));
    assertThat(read.arcs()).containsExactly("0: a>b 222.4", "0: b>a 222.4", "1: b>c 111.2");
    assertThat(read.notes()).contains("1 features are not lines").doesNotContain("warning");
  }

  @Test
  void linesInATableAreJoinedTooAndAMissedJunctionIsSaid() {
    Reading read =
        Reading.of(file("WKT,time\n\"LINESTRING(0 0,1 0,2 0)\",5\n\"LINESTRING(1 0,1 1)\",6\n"));
    assertThat(read.arcs()).containsExactly("0: a>b 5", "0: b>a 5", "1: c>d 6", "1: d>c 6");
    assertThat(read.notes()).contains("middle of another line", "1 found");
  }

  @Test
  void pointsServeAsVertices() {
    Path edges = Reading.write(dir.resolve("edges.csv"), "from,to,t\nb,b,1\n");
    for (String nodes : new String[] {POINT, "id,geometry\nb,POINT (8.5 47)\n"}) {
      assertThat(Reading.of(edges, "--nodes", file(nodes)).network().coordinates())
          .containsExactly(470_000_000, 85_000_000);
    }
  }

  @Test
  void badGeoJsonIsRefusedWithItsPlace() {
    assertThat(refusal(file(LINES.substring(0, LINES.length() - 2)))).contains("near line 2");
    assertThat(refusal(file(LINES), "--costs", "lanes")).contains("feature 2, \"lanes\"", "empty");
    assertThat(refusal(file(LINES.replace("]]]", "]],[[5,5],[6,6]]]"))))
        .contains("feature 2", "not one line");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          <!-- netconvert --><net version="1.9"/>                    | SUMO network; convert
          <!DOCTYPE network SYSTEM "network_v2.dtd"><network/>       | MATSim network; in Python
          <osm version="0.6"/>                                       | name it *.osm
          <?xml version="1.0"?><gexf/>                               | as GraphML
          <?xml version="1.0"?><OpenDRIVE/>                          | "OpenDRIVE" and is not GraphML
          {"nodes":[{"id":1}],"links":[{"source":1,"target":1}]}     | no GeoJSON features
          SQLite format 3                                            | ogr2ogr
          """)
  void otherFormatsAreNamed(String text, String advice) {
    assertThat(refusal(file(text))).contains(advice).doesNotContain("--from-column");
  }
}
