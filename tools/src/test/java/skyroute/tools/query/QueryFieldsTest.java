package skyroute.tools.query;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.protobuf.Descriptors.FieldDescriptor;
import com.google.protobuf.Message;
import com.google.protobuf.util.JsonFormat;
import io.grpc.StatusRuntimeException;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import skyroute.client.SkyrouteClient;
import skyroute.engine.Query;
import skyroute.server.ServerOptions;
import skyroute.server.SkyrouteServer;
import skyroute.tools.Run;
import skyroute.v1.MatrixRequest;
import skyroute.v1.NearestRequest;
import skyroute.v1.RouteRequest;
import skyroute.v1.RouterProto;
import skyroute.v1.SkylineRequest;
import skyroute.wire.Result;
import skyroute.wire.json.AnswerWriter;
import skyroute.wire.proto.AnswerDecoder;
import skyroute.wire.proto.MatrixDecoder;
import skyroute.wire.proto.NearestMessages;

/**
 * Walks the fields of the proto's requests. A value for each must change the answer, and change it
 * alike through gRPC, HTTP, the query file and the command line. The spellings are derived here
 * from the proto, and not from the table that is under test.
 */
class QueryFieldsTest {
  private static final Gson GSON = new Gson();
  private static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private static final Map<String, Object> TRIP =
      Map.of("source", "@42.4999,-1.5001", "target", "3");
  private static final Map<String, String> JSON_NAMES = Map.of("source", "from", "target", "to");
  private static final Map<String, String> OPTION_NAMES =
      Map.of("source", "from", "target", "to", "limits", "limit", "index", "index-name");

  @TempDir static Path folder;
  private static Path index;
  private static SkyrouteServer server;
  private static SkyrouteClient client;

  @BeforeAll
  static void serve() throws IOException {
    index =
        Run.buildIndex(
            folder.resolve("net.sky"),
            "from,to,time,toll\n1,2,0.1,5\n2,3,0.2,5\n1,3,1.6,6\n1,3,2,0\n1,2,0.2,4\n",
            "id,lat,lon\n1,42.5,-1.5\n2,42.501,-1.499\n3,42.5,-1.498\n");
    server = SkyrouteServer.start(new ServerOptions().index("net", index).port(0).httpPort(0));
    client = SkyrouteClient.to(server.address()).build();
  }

  @AfterAll
  static void stop() {
    client.close();
    server.close();
  }

  /** The places of a query of each kind. */
  private static Map<String, Object> places(Query.Kind kind) {
    return switch (kind) {
      case ROUTE, SKYLINE -> TRIP;
      case MATRIX -> Map.of("sources", List.of(TRIP.get("source")), "targets", List.of("3"));
      case NEAREST -> Map.of("near", TRIP.get("source"));
    };
  }

  private static Message.Builder message(Query.Kind kind) {
    return switch (kind) {
      case ROUTE -> RouteRequest.newBuilder();
      case SKYLINE -> SkylineRequest.newBuilder();
      case MATRIX -> MatrixRequest.newBuilder();
      case NEAREST -> NearestRequest.newBuilder();
    };
  }

  static Stream<Arguments> fields() {
    return Stream.of(Query.Kind.values())
        .flatMap(
            kind ->
                message(kind).getDescriptorForType().getFields().stream()
                    .map(field -> Arguments.of(kind, field)));
  }

  /** A value that matters on the network above. One that is refused by name matters too. */
  private static Object sample(FieldDescriptor field) {
    if (field.isMapField()) {
      return Map.of("toll", 6);
    }
    if (field.getName().equals("avoid")) {
      return Map.of("edges", List.of(0, 2, 4));
    }
    if (field.getName().equals("max_overlap")) {
      return 0; // An optional field must keep its zero.
    }
    Object value =
        switch (field.getJavaType()) {
          case STRING -> field.getName().equals("via") ? "@42.5005,-1.4995" : "toll";
          case BOOLEAN -> true;
          case DOUBLE -> 0.5;
          case INT, LONG -> 2;
          case ENUM -> "search";
          default -> throw new AssertionError("give a sample of " + field.getFullName());
        };
    return field.isRepeated() ? List.of(value) : value;
  }

  @Test
  void everyCallIsWalkedOrCarriesNoQueryOfItsOwn() {
    assertThat(RouterProto.getDescriptor().findServiceByName("Router").getMethods())
        .filteredOn(call -> !List.of("RouteBatch", "Labels", "Describe").contains(call.getName()))
        .extracting(call -> call.getInputType())
        .containsExactlyInAnyOrderElementsOf(
            Stream.of(Query.Kind.values())
                .map(kind -> message(kind).getDescriptorForType())
                .toList());
  }

  @ParameterizedTest
  @MethodSource("fields")
  void aFieldSurvivesEveryWay(Query.Kind kind, FieldDescriptor field) throws Exception {
    checkEveryWay(kind, field.getName(), sample(field));
  }

  @Test
  void soDoAreasAndWaysToAvoid() throws Exception {
    double[][][] aroundVertex2 = {
      {{-1.4991, 42.5009}, {-1.4989, 42.5009}, {-1.499, 42.5011}, {-1.4991, 42.5009}}
    };
    Object area = Map.of("type", "Polygon", "coordinates", aroundVertex2);
    checkEveryWay(Query.Kind.ROUTE, "avoid", Map.of("areas", List.of(area)));
    checkEveryWay(Query.Kind.ROUTE, "avoid", Map.of("ways", List.of(7)));
  }

  private static void checkEveryWay(Query.Kind kind, String name, Object value) throws Exception {
    Map<String, Object> fields = new LinkedHashMap<>(places(kind));
    fields.put(name, value);
    String answer = grpc(kind, fields);
    assertThat(answer).as("the answer with the field").isNotEqualTo(grpc(kind, places(kind)));

    String line = line(kind, fields);
    HttpRequest post =
        HttpRequest.newBuilder(URI.create(server.url() + "v1/query"))
            .POST(HttpRequest.BodyPublishers.ofString(line))
            .build();
    assertThat(comparable(HTTP.send(post, HttpResponse.BodyHandlers.ofString()).body()))
        .as("HTTP")
        .isEqualTo(answer);
    String remote = "--server=" + server.address();
    for (String backend : List.of("--index=" + index, remote)) {
      assertThat(comparable(Run.withInput(line, "batch", "-", backend).succeeded()))
          .as("the query file, " + backend)
          .isEqualTo(answer);
      // With --index, --index-name names that file and so cannot be wrong.
      if (backend.equals(remote) || !name.equals("index")) {
        assertThat(command(kind, fields, backend)).as("the command, " + backend).isEqualTo(answer);
      }
    }
  }

  private static String grpc(Query.Kind kind, Map<String, Object> fields) throws IOException {
    Map<String, Object> json = new LinkedHashMap<>(fields);
    json.computeIfPresent(
        "method", (name, value) -> "METHOD_" + value.toString().toUpperCase(Locale.ROOT));
    if (json.get("avoid") instanceof Map<?, ?> avoid
        && avoid.get("areas") instanceof List<?> areas) {
      json.put("avoid", Map.of("areas", areas.stream().map(GSON::toJson).toList()));
    }
    Message.Builder request = message(kind);
    JsonFormat.parser().merge(GSON.toJson(json), request);
    try {
      Result result =
          switch (kind) {
            case ROUTE -> AnswerDecoder.reply(client.route((RouteRequest) request.build()));
            case SKYLINE -> AnswerDecoder.reply(client.skyline((SkylineRequest) request.build()));
            case MATRIX ->
                MatrixDecoder.reply(client.matrix((MatrixRequest) request.build()).parts());
            case NEAREST -> NearestMessages.read(client.nearest((NearestRequest) request.build()));
          };
      StringWriter out = new StringWriter();
      new AnswerWriter(out, null).finish(result);
      return comparable(out.toString());
    } catch (StatusRuntimeException e) {
      return cause(e.getStatus().getDescription());
    }
  }

  private static String line(Query.Kind kind, Map<String, Object> fields) {
    Map<String, Object> json = new LinkedHashMap<>();
    fields.forEach((name, value) -> json.put(JSON_NAMES.getOrDefault(name, name), value));
    if (kind == Query.Kind.SKYLINE) {
      json.put("skyline", json.remove("linear") == null ? "all" : "linear");
    }
    return GSON.toJson(json);
  }

  private static String command(Query.Kind kind, Map<String, Object> fields, String backend) {
    List<String> words = new ArrayList<>(List.of(kind.name().toLowerCase(Locale.ROOT), backend));
    fields.forEach(
        (name, given) -> {
          if (name.equals("avoid")) {
            words.addAll(avoidOptions((Map<?, ?>) given));
            return;
          }
          Object value =
              name.equals("sources") || name.equals("targets") ? file(name, given) : given;
          String option = "--" + OPTION_NAMES.getOrDefault(name, name.replace('_', '-'));
          // The one entry of a map or list prints as {toll=6} or [toll].
          words.add(
              value.equals(true)
                  ? option
                  : option + "=" + value.toString().replaceAll("[{}\\[\\]]", ""));
        });
    if (!words.remove("--path") && fields.containsKey("source")) {
      words.add("--no-path");
    }
    Run run = Run.skyroute(words.toArray());
    return !run.out().isEmpty()
        ? comparable(run.out())
        : cause(run.refused().replace("skyroute: ", ""));
  }

  private static List<String> avoidOptions(Map<?, ?> avoid) {
    List<String> words = new ArrayList<>();
    avoid.forEach(
        (plural, items) -> {
          for (Object item : (List<?>) items) {
            Object value = item instanceof Map ? file("area", List.of(GSON.toJson(item))) : item;
            words.add("--avoid-" + plural.toString().replaceAll("s$", "=") + value);
          }
        });
    return words;
  }

  private static Path file(String name, Object places) {
    try {
      return Files.write(
          folder.resolve(name), ((List<?>) places).stream().map(String::valueOf).toList());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** An answer without its timing, or an error's cause. */
  private static String comparable(String answer) {
    JsonObject json = JsonParser.parseString(answer).getAsJsonObject();
    if (json.has("explain")) {
      json.getAsJsonObject("explain").remove("time_us");
    }
    return json.has("error") ? cause(json.get("error").getAsString()) : json.toString();
  }

  /** The remedy, after the semicolon, may differ between a server and a file. */
  private static String cause(String error) {
    return error.split(";", -1)[0];
  }
}
