package skyroute.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import java.math.BigDecimal;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import skyroute.engine.Index;
import skyroute.engine.IndexUpdate;
import skyroute.engine.Method;
import skyroute.engine.Step;
import skyroute.engine.Street;
import skyroute.server.dispatch.TrafficSource;
import skyroute.server.http.HttpApi;
import skyroute.wire.QueryField;

/**
 * Holds the OpenAPI description to the server: neither has a path, option or field that the other
 * lacks.
 */
@Timeout(120)
class OpenApiTest {
  private static final List<String> SERVICES = List.of("route", "table", "nearest");
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final JsonSchemaFactory SCHEMAS =
      JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V202012);

  @TempDir static Path folder;
  private static Running running;
  private static JsonNode api;

  private record Jam(@Override Path file) implements TrafficSource {
    @Override
    public Table read(byte[] content, Index index) {
      IndexUpdate update = IndexUpdate.forTraffic(index);
      update.edge(0).set("time", BigDecimal.valueOf(120));
      return new Table(update.toTraffic("jam"), 1, 0, List.of());
    }
  }

  @BeforeAll
  static void serve() throws Exception {
    Path village = Graphs.index(Graphs.village("time", "distance", "toll"), folder.resolve("map"));
    Jam jam = new Jam(Files.writeString(folder.resolve("jam"), "jam"));
    running = new Running(Running.options().index("map", village).traffic("", jam));
    api = new YAMLMapper().readTree(running.get("/v1/openapi.yaml").body());
    forbidOtherFields(api);
  }

  /** The description lets answers grow, but this server's must have no field that it omits. */
  private static void forbidOtherFields(JsonNode node) {
    if (node.has("properties")
        && !node.path("type").isObject()
        && !node.has("additionalProperties")) {
      ((ObjectNode) node).put("additionalProperties", false);
    }
    node.forEach(OpenApiTest::forbidOtherFields);
  }

  @AfterAll
  static void stop() {
    running.close();
  }

  private static JsonNode resolve(JsonNode node) {
    return node.has("$ref") ? api.at(node.get("$ref").asText().substring(1)) : node;
  }

  private static List<String> keys(JsonNode object) {
    return object.properties().stream().map(Map.Entry::getKey).toList();
  }

  private static void assertFits(JsonNode schema, String json) throws Exception {
    ObjectNode rooted = schema.deepCopy();
    rooted.set("components", api.get("components"));
    assertThat(SCHEMAS.getSchema(rooted).validate(JSON.readTree(json))).as(json).isEmpty();
  }

  private static void assertDescribed(JsonNode operation, HttpResponse<String> response, int status)
      throws Exception {
    assertThat(response.statusCode()).as(response.uri() + response.body()).isEqualTo(status);
    JsonNode content =
        resolve(operation.at("/responses/" + (status == 200 ? "200" : "default"))).get("content");
    String type = response.headers().firstValue("content-type").orElseThrow().split(";", -1)[0];
    assertThat(keys(content)).contains(type);
    if (type.endsWith("json")) {
      assertFits(content.get(type).get("schema"), response.body());
    }
  }

  private static String template(String service) {
    return "/" + service + "/v1/{profile}/{coordinates}";
  }

  @Test
  void itHasTheServersPaths() throws Exception {
    assertThat(keys(api.get("paths")))
        .containsExactlyInAnyOrderElementsOf(
            Stream.concat(HttpApi.OWN_PATHS.stream(), SERVICES.stream().map(OpenApiTest::template))
                .toList());
    for (String path : HttpApi.OWN_PATHS) {
      JsonNode item = api.get("paths").get(path);
      assertDescribed(item.elements().next(), running.get(path), item.has("get") ? 200 : 405);
    }
  }

  @Test
  void itHasEveryFieldOfAQueryAndEveryNamedValue() {
    JsonNode schemas = api.at("/components/schemas");
    assertThat(keys(schemas.at("/Query/properties")))
        .containsExactlyInAnyOrderElementsOf(
            Stream.concat(
                    Stream.of("id", "expect"), QueryField.ALL.stream().map(QueryField::jsonName))
                .toList());
    Map<String, Object[]> enums =
        Map.of(
            "/Method", Method.values(),
            "/StepType", Step.Type.values(),
            "/Modifier", Step.Modifier.values(),
            "/Mode", Street.Mode.values(),
            "/Step/properties/road_class", Street.RoadClass.values());
    enums.forEach(
        (path, values) ->
            assertThat(schemas.at(path + "/enum"))
                .map(JsonNode::asText)
                .containsExactlyInAnyOrderElementsOf(
                    Stream.of(values)
                        .map(value -> value.toString().toLowerCase(Locale.ROOT))
                        .toList()));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "200 {'id':[1],'from':'@0,-0.005','via':[2,'@0,0.021'],'to':'@0,0.025','steps':true,'path':true,'explain':true,'epsilon':0.1}",
        "200 {'from':1,'to':4,'skyline':'all','costs':['time','toll'],'max_routes':1,'max_overlap':0.9}",
        "200 {'from':1,'to':4,'avoid':{'edges':[1],'ways':[104],'areas':[]},'steps':true,'minimize':'toll'}",
        "200 {'from':1,'to':4,'limits':{'time':1}}",
        "200 {'from':1,'via':[5],'to':4,'method':'search','index':'map'}",
        "200 {'near':'@0,0.001','count':2,'snap_radius':500}",
        "200 {'sources':[1,9,'@0,0'],'targets':[5,9,'@0,0.02'],'epsilon':0.1}",
        "404 {'id':'a','from':1,'to':9}"
      })
  void queriesAndTheirAnswersFitIt(String statusAndQuery) throws Exception {
    int status = Integer.parseInt(statusAndQuery.substring(0, 3));
    String query = statusAndQuery.substring(4).replace('\'', '"');
    JsonNode operation = api.get("paths").get("/v1/query").get("post");
    assertFits(operation.at("/requestBody/content/application~1json/schema"), query);
    assertDescribed(operation, running.post(query), status);
    HttpRequest.Builder geoJson =
        running
            .request("/v1/query?format=geojson")
            .POST(HttpRequest.BodyPublishers.ofString(query));
    assertDescribed(operation, Running.send(geoJson), query.contains("sources") ? 400 : status);
  }

  @ParameterizedTest
  @ValueSource(strings = {"route", "table", "nearest"})
  void eachOsrmServiceTakesItsOptionsAndNamesTheTraffic(String service) throws Exception {
    JsonNode operation = api.get("paths").get(template(service)).get("get");
    String target =
        "/%s/v1/car/-0.005,0%s?".formatted(service, service.equals("nearest") ? "" : ";0.025,0");
    List<String> names = new ArrayList<>();
    List<String> options = new ArrayList<>();
    for (JsonNode listed : operation.get("parameters")) {
      JsonNode parameter = resolve(listed);
      if (parameter.get("in").asText().equals("query")) {
        String name = parameter.get("name").asText();
        names.add(name);
        List<JsonNode> values =
            new ArrayList<>(List.of(parameter.path("example"), parameter.at("/schema/default")));
        parameter.at("/schema/enum").forEach(values::add);
        values.stream()
            .filter(JsonNode::isValueNode)
            .distinct()
            .forEach(value -> options.add(name + "=" + value.asText()));
      }
    }
    if (service.equals("route")) {
      options.add("steps=true&annotations=true&alternatives=true");
    }
    for (String option : options) {
      HttpResponse<String> response = running.get(target + option);
      assertDescribed(operation, response, 200);
      assertThat(response.body()).contains("\"traffic_id\":\"jam\"");
    }
    HttpResponse<String> unknown = running.get(target + "unknown=1");
    assertDescribed(operation, unknown, 400);
    String message = JSON.readTree(unknown.body()).get("message").asText();
    assertThat(message.replaceFirst(".* takes ", "").split(", ", -1))
        .containsExactlyInAnyOrderElementsOf(names);
  }
}
