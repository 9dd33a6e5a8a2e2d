package skyroute.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import io.grpc.ConnectivityState;
import io.grpc.ManagedChannel;
import io.grpc.reflection.v1.ServerReflectionGrpc;
import io.grpc.reflection.v1.ServerReflectionRequest;
import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import skyroute.engine.Cost;
import skyroute.server.http.HttpHandler;
import skyroute.v1.Index;
import skyroute.v1.Method;
import skyroute.v1.RouterGrpc;

/** HTTP, and what the server says of itself. */
@Timeout(120)
class EndpointsTest {
  @TempDir static Path folder;
  private static Path file;
  private static Running running;
  private static String buildId;

  @BeforeAll
  static void serve() throws IOException {
    List<Cost> costs = List.of(new Cost("time", "s", 1), Cost.named("<toll>"));
    file = Graphs.index(Graphs.of(costs, "1 2 1 5, 2 3 2 5, 1 3 90 0"), folder.resolve("net"));
    HttpHandler echo =
        request -> {
          String text =
              request.path() + " " + request.parameter("a") + " " + request.index().info().edges();
          return new HttpHandler.Response(
              "text/plain", text.getBytes(UTF_8), Map.of("cache-control", "max-age=9"));
        };
    running =
        new Running(Running.options().index("net", file).httpHandler("/echo/*", echo).warmUp(true));
    buildId = running.client.describe().getIndexes(0).getBuildId();
  }

  @AfterAll
  static void stop() {
    running.close();
  }

  private static String exchange(String requests) throws IOException {
    try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), running.server.httpPort())) {
      socket.getOutputStream().write(requests.getBytes(UTF_8));
      return new String(socket.getInputStream().readAllBytes(), UTF_8);
    }
  }

  @Test
  void answersALineOfAQueryFile() throws Exception {
    HttpResponse<String> response =
        running.post("{'id':7,'from':'1','to':'3','path':true,'method':'labels'}\n");
    assertThat(response.headers().firstValue("content-type")).hasValue("application/json");
    assertThat(response.body().replace('"', '\''))
        .isEqualTo(
            "{'id':7,'status':'ok','routes':[{'costs':{'time':0.3,'<toll>':10},'score':0.3,"
                + "'vertices':['1','2','3'],'edges':[0,1]}],'method':'labels','build_id':'%s'}\n",
            buildId);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {'from':1,'to':3,'skyline':'all'}                    | 200 | {'time':9,'<toll>':0}}]
          {'from':3,'to':1,'skyline':'all'}                    | 200 | 'unreachable','routes':[]
          {'from':1,'to':3,'limits':{'time':0.2}}              | 200 | 'least':{'time':0.3,
          {'from':1,'to':3,'explain':true}                     | 200 | 'time_us':
          {'id':'a','from':1,'to':9,'skyline':'all'}           | 404 | {'id':'a','status':'error'
          {'from':1,'to':3,'index':'other'}                    | 404 | unknown index
          {'from':1,'to':3,'minimize':'1/time'}                | 400 | 'error':
          {'from':1,'to':3,'pth':true}                         | 400 | unknown field
          {'from':1,'to':3,'skyline':'all','method':'ibas'}    | 422 | 'error':
          ``                                                   | 400 | not valid JSON
          """)
  void givesAFittingStatus(String query, int status, String part) throws Exception {
    HttpResponse<String> response = running.post(query);
    assertThat(response.body()).contains(part.replace('\'', '"'));
    assertThat(response.statusCode()).isEqualTo(status);
  }

  @Test
  void refusesOtherPathsMethodsAndProtocols() throws Exception {
    assertThat(running.get("/nothing").statusCode()).isEqualTo(404);
    HttpResponse<String> wrongMethod = running.get("/v1/query");
    assertThat(wrongMethod.statusCode()).isEqualTo(405);
    assertThat(wrongMethod.headers().firstValue("allow")).hasValue("POST");
    assertThat(exchange("not http at all\r\n\r\n")).startsWith("HTTP/1.1 400");
    assertThat(exchange("GET /echo/%zz HTTP/1.0\r\n\r\n")).startsWith("HTTP/1.1 400");
  }

  @Test
  void answersPipelinedRequestsInOrder() throws IOException {
    String answers =
        exchange(
            """
            GET /echo/one HTTP/1.1

            HEAD /echo/two HTTP/1.1

            GET /healthz HTTP/1.1
            connection: close

            """
                .replace("\n", "\r\n"));
    assertThat(answers)
        .containsSubsequence("200 OK", "/echo/one", "200 OK", "200 OK", "{\"status\":\"ok\"}")
        .doesNotContain("/echo/two");
  }

  @Test
  void anAddedRouteSeesItsRequestAndTheIndex() throws Exception {
    HttpResponse<String> response = running.get("/echo/%C3%BC?a=b+c");
    assertThat(response.body()).isEqualTo("/echo/ü b c 3");
    assertThat(response.headers().allValues("cache-control")).containsExactly("max-age=9");
    assertThat(running.get("/echo/?index=other").statusCode()).isEqualTo(404);
  }

  @Test
  void describesItsIndexesAlikeOnBothPorts() throws Exception {
    Index index = running.client.describe().getIndexes(0);
    assertThat(index.getName()).isEqualTo("net");
    assertThat(index.getCosts(0).getUnit()).isEqualTo("s");
    assertThat(index.getMethodsList()).contains(Method.METHOD_LABELS, Method.METHOD_SEARCH);
    JsonObject json =
        JsonParser.parseString(running.get("/v1/describe").body())
            .getAsJsonObject()
            .getAsJsonArray("indexes")
            .get(0)
            .getAsJsonObject();
    assertThat(json.get("build_id").getAsString()).isEqualTo(buildId);
    assertThat(json.get("vertices").getAsInt()).isEqualTo(index.getVertices()).isEqualTo(3);
    assertThat(Index.getDescriptor().getFields())
        .extracting(field -> field.getName())
        .filteredOn(name -> !name.equals("bounds") && !name.equals("traffic"))
        .containsExactlyInAnyOrderElementsOf(json.keySet());
  }

  @Test
  void reflectionServesTheContract() {
    var reflection =
        new ManualCall<>(running.channel(), ServerReflectionGrpc.getServerReflectionInfoMethod())
            .ask(
                ServerReflectionRequest.newBuilder()
                    .setFileContainingSymbol("skyroute.v1.Router.Labels")
                    .build());
    assertThat(reflection.readAll().isOk()).isTrue();
    assertThat(reflection.received.get(0).getFileDescriptorResponse().getFileDescriptorProto(0))
        .isEqualTo(Index.getDescriptor().getFile().toProto().toByteString());
  }

  @Test
  void metricsCountCallsByKindAndMethod() throws Exception {
    running.client.route(Running.route("", 1, 3).setMethod(Method.METHOD_SEARCH).build());
    running.get("/a-clients-text");
    assertThat(running.get("/metrics").body())
        .contains(
            "skyroute_calls_seconds_count{call=\"Route\",code=\"OK\",method=\"search\"} 1",
            "skyroute_calls_seconds_bucket{",
            "skyroute_queue_depth{queue=\"route\"}",
            "skyroute_refusals_total{reason=\"queue_full\"}",
            "skyroute_index_age_seconds{build_id=\"" + buildId + "\",index=\"net\"}",
            "jvm_buffer_count_buffers")
        .doesNotContain("a-clients-text");
  }

  @Test
  void aTakenPortIsNamed() {
    int port = running.server.port();
    for (ServerOptions options :
        List.of(Running.options().port(port), Running.options().httpPort(port))) {
      assertThatThrownBy(() -> SkyrouteServer.start(options.index("net", file)))
          .isInstanceOf(BindException.class)
          .hasMessageContaining("127.0.0.1:" + port);
    }
  }

  @Test
  void anOldConnectionIsAskedToGo() throws Exception {
    ServerOptions options = Running.options().maxConnectionAge(Duration.ofSeconds(1));
    try (Running aging = new Running(options.index("net", file))) {
      ManagedChannel channel = aging.channel();
      RouterGrpc.RouterBlockingStub stub = RouterGrpc.newBlockingStub(channel);
      stub.route(Running.route("", 1, 3).build());
      Running.eventually(
          "HTTP says close",
          () -> aging.get("/healthz").headers().allValues("connection").contains("close"));
      Running.eventually("gRPC goes", () -> channel.getState(false) == ConnectivityState.IDLE);
      assertThat(stub.route(Running.route("", 1, 3).build()).hasRoute()).isTrue();
    }
  }
}
