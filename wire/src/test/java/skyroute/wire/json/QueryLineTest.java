package skyroute.wire.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import skyroute.engine.Avoid;
import skyroute.engine.Method;
import skyroute.engine.Query;
import skyroute.engine.SkyrouteException;
import skyroute.wire.QueryRequest;

class QueryLineTest {
  private static final String FULL =
      """
      {"id":[1,{"a":null}],"index":"ny","from":7,"to":"@1,2","skyline":"linear","costs":["a"],\
      "limits":{"a":0.3},"epsilon":0.01,"max_routes":5,"method":"search","path":true,\
      "explain":true,"snap_radius":50,"expect":{"any":"thing"}}""";

  @Test
  void readsEveryField() {
    QueryRequest request = parse(FULL).request(Map.of());
    Query query = request.query();
    assertThat(List.of(request.index(), query.from(), query.to()))
        .containsExactly("ny", "7", "@1,2");
    assertThat(
            List.of(
                request.kind() == Query.Kind.SKYLINE,
                query.linear(),
                query.path(),
                query.explain()))
        .containsOnly(true);
    assertThat(query.limits()).containsExactly(new Query.Limit("a", new BigDecimal("0.3")));
    assertThat(query.costs()).containsExactly("a");
    assertThat(query.method()).isEqualTo(Method.SEARCH);
    assertThat(new double[] {query.epsilon(), query.maxRoutes(), query.snapRadius()})
        .containsExactly(0.01, 5, 50);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {"from":"1"}                                        | has no "to"
          {"from":"1","to":"2","limit":{}}                    | unknown field "limit"
          {"from":"1","to":"2","to":"3"}                      | "to" is given twice
          {"from":"1","to":"2","limits":{"t":"9"}}            | the limit on "t" must be a number
          {"from":"1","to":"2","limits":{"t":-1}}             | negative
          {"from":"1","to":"2","path":1}                      | true or false
          {"from":"1","to":"2","skyline":true}                | "all" or "linear"
          {"from":"1","to":"2","skyline":"all","minimize":"t"}| not both
          {"from":"1","to":"2","max_routes":2}                | only to a skyline
          {"from":"1","to":"2","method":"fast"}               | unknown method "fast"
          {"from":"1","to":"2","minimize":""}                 | the score is empty
          {"from":"1","to":"2"} {}                            | not valid JSON near column
          {from:1}                                            | not valid JSON near column
          [1]                                                 | a JSON object
          """)
  void namesWhatIsWrong(String line, String message) {
    assertThatThrownBy(() -> parse(line).request(Map.of()))
        .isInstanceOf(SkyrouteException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          [7]                                                                   | must be an object
          {"edge":[7]}                                                          | unknown field "edge" in "avoid"
          {"edges":7}                                                           | must be a list
          {"ways":[1.5]}                                                        | whole numbers
          {"edges":[4294967297]}                                                | there is no edge 4294967297
          {"areas":[{"type":"Point","coordinates":[1,2]}]}                      | not "Point"
          {"areas":[{"type":"Polygon","coordinates":[[0,0],[1,0],[1,1],[0,0]]}]}   | a list of rings
          {"areas":[{"type":"Polygon","coordinates":[[[0,0],[1,0],[1,1],[0,1]]]}]} | the same as the first
          {"areas":[{"type":"Polygon","coordinates":[[[0,0],[1,99],[1,1],[0,0]]]}]}| [1.0, 99.0]; give a longitude
          """)
  void namesWhatIsWrongWithAvoid(String avoid, String message) {
    namesWhatIsWrong("{\"from\":1,\"to\":2,\"avoid\":" + avoid + "}", message);
  }

  @Test
  void findsThePolygonsInFeatures() {
    String ring = "[[0,0,5],[1,0,5],[1,1e-7,5],[0,0,5]]";
    String features =
        """
        {"type":"FeatureCollection","features":[{"type":"Feature","properties":null,
        "geometry":{"type":"MultiPolygon","coordinates":[[#],[#]]}}]}""";
    List<Avoid.Area> areas = AvoidJson.areas(features.replace("#", ring), "a.json");
    assertThat(areas).hasSize(2);
    assertThat(AvoidJson.areas(AvoidJson.geoJson(areas.get(1)), "").get(0).rings())
        .isEqualTo(new double[][][] {{{0, 0}, {1, 0}, {1, 1e-7}, {0, 0}}});
    assertThatThrownBy(() -> AvoidJson.areas("{", "a.json"))
        .hasMessageStartingWith("a.json: it is not valid JSON");
  }

  @Test
  void anErrorEchoesTheIdAsItWasWritten() throws IOException {
    assertThat(error(parse("{\"oops\":1,\"id\":12345678901234567890.50}"), "no \"x\""))
        .isEqualTo(
            "{\"id\":12345678901234567890.50,\"status\":\"error\",\"error\":\"no \\\"x\\\"\"}\n");
  }

  @Test
  void anyBytesGiveARequestOrAnErrorThatIsJson() throws IOException {
    Random random = new Random(2);
    int refused = 0;
    for (int i = 0; i < 5000; i++) {
      byte[] bytes = FULL.getBytes(StandardCharsets.UTF_8);
      for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
        bytes[random.nextInt(bytes.length)] =
            random.nextBoolean() ? (byte) random.nextInt() : bytes[random.nextInt(bytes.length)];
      }
      QueryLine line = QueryLine.parse(bytes);
      try {
        line.request(Map.of());
      } catch (SkyrouteException e) {
        refused++;
        assertThat(JsonParser.parseString(error(line, e.getMessage())).isJsonObject()).isTrue();
      }
    }
    assertThat(refused).isBetween(1000, 4999);
    assertThatThrownBy(() -> parse("[".repeat(100_000)).request(Map.of()))
        .hasMessageContaining("nested");
  }

  private static QueryLine parse(String line) {
    return QueryLine.parse(line.getBytes(StandardCharsets.UTF_8));
  }

  private static String error(QueryLine line, String message) throws IOException {
    StringWriter out = new StringWriter();
    new AnswerWriter(out, line).error(message);
    return out.toString();
  }
}
