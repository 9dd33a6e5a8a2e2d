package skyroute.server;

import static io.grpc.Status.Code.DEADLINE_EXCEEDED;
import static io.grpc.Status.Code.NOT_FOUND;
import static io.grpc.Status.Code.RESOURCE_EXHAUSTED;
import static org.assertj.core.api.Assertions.assertThat;
import static skyroute.server.LoadedIndexes.ENDLESS_ROUTE;
import static skyroute.server.LoadedIndexes.ENDLESS_SKYLINE;
import static skyroute.server.LoadedIndexes.LARGE_ROUTES;
import static skyroute.server.LoadedIndexes.LARGE_SKYLINE;
import static skyroute.server.LoadedIndexes.MEDIUM_ROUTES;
import static skyroute.server.LoadedIndexes.MEDIUM_SKYLINE;
import static skyroute.server.LoadedIndexes.TINY_ROUTE;
import static skyroute.server.LoadedIndexes.TINY_SKYLINE;
import static skyroute.server.Running.eventually;
import static skyroute.server.Running.failure;

import com.google.gson.JsonParser;
import io.grpc.ManagedChannel;
import io.grpc.Status;
import io.grpc.health.v1.HealthCheckRequest;
import io.grpc.health.v1.HealthCheckResponse;
import io.grpc.health.v1.HealthCheckResponse.ServingStatus;
import io.grpc.health.v1.HealthGrpc;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import skyroute.v1.RouteBatchRequest;
import skyroute.v1.RouteBatchResponse;
import skyroute.v1.RouteRequest;
import skyroute.v1.RouteResponse;
import skyroute.v1.RouterGrpc;
import skyroute.v1.SkylineRequest;
import skyroute.v1.SkylineResponse;

/** Flow control, cancelling, overload and draining, over real Netty. */
@Timeout(120)
class StreamsTest {
  private static final String LARGE_JSON =
      "{'index':'large','from':1,'to':17,'skyline':'all','path':true}";
  private static final String ENDLESS_JSON =
      "{'index':'hard','from':1,'to':1600,'skyline':'all','method':'search'}";

  @TempDir static Path folder;
  private static LoadedIndexes indexes;
  private Running running;

  @BeforeAll
  static void build() {
    indexes = LoadedIndexes.in(folder);
  }

  @AfterEach
  void stop() throws Exception {
    running.closeWithoutLeaks(folder);
  }

  private ManualCall<SkylineRequest, SkylineResponse> open(SkylineRequest query) {
    return new ManualCall<>(running.narrowChannel(), RouterGrpc.getSkylineMethod()).ask(query);
  }

  private static int routes(List<SkylineResponse> parts) {
    return parts.stream().mapToInt(SkylineResponse::getRoutesCount).sum();
  }

  private void awaitSearches(int count) throws Exception {
    eventually(count + " searches run", () -> Running.searching() == count);
  }

  @Test
  void aSkylineOfMoreThanFourMebibytesArrivesWhole() throws Exception {
    running = new Running(indexes.options());
    List<SkylineResponse> parts = new ArrayList<>();
    RouterGrpc.newBlockingStub(running.channel())
        .skyline(LARGE_SKYLINE)
        .forEachRemaining(parts::add);
    assertThat(routes(parts)).isEqualTo(LARGE_ROUTES);
    assertThat(parts.stream().mapToInt(SkylineResponse::getSerializedSize).sum())
        .isGreaterThan(4 << 20);
    assertThat(parts)
        .allSatisfy(part -> assertThat(part.getSerializedSize()).isLessThan(66_000))
        .allSatisfy(part -> assertThat(part.getOutcome().getBuildId()).isNotEmpty())
        .filteredOn(SkylineResponse::getComplete)
        .containsExactly(parts.get(parts.size() - 1));
    String json = running.post(LARGE_JSON).body();
    assertThat(JsonParser.parseString(json).getAsJsonObject().getAsJsonArray("routes").size())
        .isEqualTo(LARGE_ROUTES);
  }

  @Test
  void aClientThatStopsReadingHoldsUpOnlyItself() throws Exception {
    running = new Running(indexes.options());
    ManualCall<SkylineRequest, SkylineResponse> stalled = open(MEDIUM_SKYLINE).readOne();
    // Its turn is as long as any other's, so it would have finished first had it not been held.
    assertThat(running.client.skyline(MEDIUM_SKYLINE).getRoutesCount()).isEqualTo(MEDIUM_ROUTES);
    assertThat(running.metric("skyroute_streams_open")).isEqualTo(1);
    assertThat(stalled.readAll().isOk()).isTrue();
    assertThat(routes(stalled.received)).isEqualTo(MEDIUM_ROUTES);
  }

  @Test
  void clientsThatStopReadingGiveWayWhenTheyHoldEveryWorker() throws Exception {
    running = new Running(indexes.options());
    List<ManualCall<SkylineRequest, SkylineResponse>> stalled = new ArrayList<>();
    for (int i = 0; i < 3; i++) {
      stalled.add(open(MEDIUM_SKYLINE).readOne());
    }
    assertThat(running.client.skyline(TINY_SKYLINE).getRoutesCount()).isEqualTo(2);
    assertThat(stalled)
        .filteredOn(stream -> stream.readAll().getCode() == RESOURCE_EXHAUSTED)
        .isNotEmpty()
        .allSatisfy(stream -> assertThat(stream.received).noneMatch(SkylineResponse::getComplete));
  }

  @Test
  void cancellingOrDisconnectingStopsTheSearch() throws Exception {
    running = new Running(indexes.options());
    CompletableFuture<?> route = running.client.routeAsync(ENDLESS_ROUTE);
    CompletableFuture<?> skyline = running.client.skylineAsync(ENDLESS_SKYLINE);
    awaitSearches(2);
    route.cancel(false);
    skyline.cancel(false);
    awaitSearches(0);

    ManagedChannel channel = running.channel();
    new ManualCall<>(channel, RouterGrpc.getRouteMethod()).ask(ENDLESS_ROUTE);
    try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), running.server.httpPort())) {
      String body = ENDLESS_JSON.replace('\'', '"');
      String head = "POST /v1/query HTTP/1.1\r\ncontent-length: " + body.length() + "\r\n\r\n";
      socket.getOutputStream().write((head + body).getBytes(StandardCharsets.UTF_8));
      awaitSearches(2);
    }
    channel.shutdownNow();
    awaitSearches(0);
    // A call is counted only after its search has ended.
    eventually(
        "four calls are counted as cancelled",
        () -> running.metric("skyroute_calls_seconds_count", "CANCELLED") == 4);
    eventually("no stream is open", () -> running.metric("skyroute_streams_open") == 0);
  }

  @Test
  void everyKindOfDeadlineStopsTheSearch() throws Exception {
    running =
        new Running(
            indexes
                .options()
                .defaultDeadline(Duration.ofMillis(200))
                .maxDeadline(Duration.ofMillis(400)));
    for (Duration asked : List.of(Duration.ofMillis(100), Duration.ofHours(1))) {
      failure(DEADLINE_EXCEEDED, () -> running.client.withDeadline(asked).route(ENDLESS_ROUTE));
    }
    ManualCall<SkylineRequest, SkylineResponse> cutOff = open(ENDLESS_SKYLINE);
    assertThat(cutOff.readAll().getCode()).isEqualTo(DEADLINE_EXCEEDED);
    assertThat(cutOff.received).noneMatch(SkylineResponse::getComplete);
    assertThat(running.post(ENDLESS_JSON.replace("}", ",'max_routes':9}")).statusCode())
        .isEqualTo(504);
    assertThat(running.client.routeBatch(List.of(ENDLESS_ROUTE, TINY_ROUTE)))
        .extracting(answer -> answer.getFailure().getCode())
        .containsExactly(DEADLINE_EXCEEDED.value(), 0);
    awaitSearches(0);
  }

  @Test
  void routesArriveAsTheyBecomeFinal() throws Exception {
    running = new Running(indexes.options());
    SkylineResponse first = open(ENDLESS_SKYLINE).readOne().received.get(0);
    assertThat(first.getRoutesCount()).isPositive();
    assertThat(first.getComplete()).isFalse();
  }

  @Test
  void fullQueuesRefuseAtOnceAndRecover() throws Exception {
    running = new Running(indexes.options().maxQueue(1));
    List<CompletableFuture<?>> skylines = new ArrayList<>();
    for (int i = 0; i < 4; i++) {
      skylines.add(running.client.skylineAsync(ENDLESS_SKYLINE));
    }
    eventually("all are in", () -> running.metric("skyroute_streams_open") == 4);
    assertThat(failure(RESOURCE_EXHAUSTED, () -> running.client.skyline(TINY_SKYLINE)))
        .contains("overloaded");
    HttpResponse<String> refused = running.post(ENDLESS_JSON);
    assertThat(refused.statusCode()).isEqualTo(429);
    assertThat(refused.headers().firstValue("retry-after")).isPresent();
    assertThat(running.metric("skyroute_queue_depth", "skyline")).isEqualTo(1);
    assertThat(running.client.route(TINY_ROUTE).hasRoute()).as("a route meanwhile").isTrue();

    List<CompletableFuture<RouteResponse>> routes = new ArrayList<>();
    for (int i = 0; i < 3; i++) {
      routes.add(running.client.routeAsync(ENDLESS_ROUTE));
    }
    failure(RESOURCE_EXHAUSTED, () -> running.client.route(ENDLESS_ROUTE));
    assertThat(running.metric("skyroute_refusals_total", "queue_full")).isEqualTo(3);

    skylines.forEach(call -> call.cancel(false));
    routes.forEach(call -> call.cancel(false));
    // The cancellations travel ahead of these on the same connection.
    assertThat(running.client.skyline(TINY_SKYLINE).getRoutesCount()).isEqualTo(2);
    assertThat(running.client.routeBatch(List.of(TINY_ROUTE)).get(0).hasAnswer()).isTrue();
  }

  @Test
  void aLongSkylineTakesTurnsWithAShortOne() throws Exception {
    running = new Running(indexes.options());
    ManualCall<SkylineRequest, SkylineResponse> endless = open(ENDLESS_SKYLINE);
    endless.call.request(Integer.MAX_VALUE);
    awaitSearches(1);
    assertThat(running.client.skyline(TINY_SKYLINE).getRoutesCount()).isEqualTo(2);
    assertThat(endless.closed).isNotDone();
  }

  @Test
  void capsOnStreamsBatchesAndMessagesRefuseClearly() throws Exception {
    running = new Running(indexes.options().maxStreams(1).maxBatch(3).maxMessageBytes(1000));
    ManualCall<RouteBatchRequest, RouteBatchResponse> batch =
        new ManualCall<>(running.channel(), RouterGrpc.getRouteBatchMethod());
    RouteBatchRequest query = RouteBatchRequest.newBuilder().setQuery(TINY_ROUTE).build();
    batch.call.sendMessage(query);
    batch.readOne();
    assertThat(failure(RESOURCE_EXHAUSTED, () -> running.client.skyline(TINY_SKYLINE)))
        .contains("1 open streams");
    Collections.nCopies(5, query).forEach(batch.call::sendMessage);
    assertThat(batch.readAll().getDescription()).contains("may have 3 queries");
    assertThat(batch.received).hasSize(3);
    assertThat(running.client.routeBatch(Collections.nCopies(10, TINY_ROUTE))).hasSize(10);

    RouteRequest big = TINY_ROUTE.toBuilder().setSource("1".repeat(2000)).build();
    assertThat(failure(RESOURCE_EXHAUSTED, () -> running.client.route(big))).contains("1000");
    HttpResponse<String> tooLarge = running.post(" ".repeat(2000));
    assertThat(tooLarge.statusCode()).isEqualTo(413);
    assertThat(tooLarge.body()).contains("1000 bytes");
    assertThat(running.metric("skyroute_refusals_total", "message_too_large")).isEqualTo(2);
  }

  @Test
  void aBatchKeepsItsOrderAndGivesEachQueryItsOwnOutcome() throws IOException {
    running = new Running(indexes.options());
    List<RouteRequest> queries = new ArrayList<>();
    for (int i = 0; i < 3000; i++) {
      queries.add(Running.route("tiny", 1, 1 + i % 3).build());
    }
    List<RouteBatchResponse> answers = running.client.routeBatch(queries);
    assertThat(answers).hasSize(3000);
    for (int i = 0; i < 3000; i++) {
      RouteBatchResponse answer = answers.get(i);
      assertThat(answer.getId()).isEqualTo("" + i);
      assertThat(answer.getFailure().getCode()).isEqualTo(i % 3 == 2 ? NOT_FOUND.value() : 0);
      assertThat(answer.getAnswer().getRoute().getScore()).isEqualTo(i % 3 == 1 ? 1 : 0);
    }
  }

  @Test
  void aBatchWhoseAnswersAreNotReadStopsTakingQueries() throws Exception {
    running = new Running(indexes.options());
    ManualCall<RouteBatchRequest, RouteBatchResponse> batch =
        new ManualCall<>(running.narrowChannel(), RouterGrpc.getRouteBatchMethod());
    RouteBatchRequest query =
        RouteBatchRequest.newBuilder().setId("x".repeat(1000)).setQuery(TINY_ROUTE).build();
    Collections.nCopies(2000, query).forEach(batch.call::sendMessage);
    batch.call.halfClose();
    batch.readOne();
    assertThat(running.client.routeBatch(Collections.nCopies(4000, TINY_ROUTE))).hasSize(4000);
    assertThat(running.metric("skyroute_calls_seconds_count", "RouteBatchQuery")).isLessThan(4500);
    assertThat(batch.readAll().isOk()).isTrue();
    assertThat(batch.received).hasSize(2000);
  }

  @Test
  void aBatchTakesLargeAndCompressedQueries() throws Exception {
    running = new Running(indexes.options());
    RouteBatchRequest query =
        RouteBatchRequest.newBuilder().setId("é".repeat(30_000)).setQuery(TINY_ROUTE).build();
    ManualCall<RouteBatchRequest, RouteBatchResponse> batch =
        new ManualCall<>(running.channel(), RouterGrpc.getRouteBatchMethod());
    Collections.nCopies(20, query).forEach(batch.call::sendMessage);
    batch.call.halfClose();
    assertThat(batch.readAll().isOk()).isTrue();
    assertThat(batch.received).hasSize(20).allMatch(answer -> answer.getId().equals(query.getId()));

    var zipped =
        RouterGrpc.newBlockingV2Stub(running.channel()).withCompression("gzip").routeBatch();
    zipped.write(query);
    zipped.halfClose();
    assertThat(zipped.read()).isEqualTo(batch.received.iterator().next());
    assertThat(zipped.read()).isNull();
  }

  @Test
  void stoppingDrainsOpenCallsAndTakesNoMore() throws Exception {
    running = new Running(indexes.options().drainTime(Duration.ofHours(1)));
    ManualCall<HealthCheckRequest, HealthCheckResponse> health =
        new ManualCall<>(running.channel(), HealthGrpc.getWatchMethod())
            .ask(HealthCheckRequest.getDefaultInstance())
            .readOne();
    ManualCall<SkylineRequest, SkylineResponse> open = open(MEDIUM_SKYLINE).readOne();
    HttpResponse<InputStream> download =
        Running.HTTP.send(
            running.query(LARGE_JSON.replace("}", ",'limits':{'time':20000}}")).build(),
            HttpResponse.BodyHandlers.ofInputStream());
    assertThat(running.get("/healthz").statusCode()).isEqualTo(200);

    CompletableFuture<Void> stopped = CompletableFuture.runAsync(running.server::close);
    health.readAll();
    assertThat(health.received)
        .extracting(HealthCheckResponse::getStatus)
        .containsExactly(ServingStatus.SERVING, ServingStatus.NOT_SERVING);
    failure(Status.Code.UNAVAILABLE, () -> running.client.route(TINY_ROUTE));
    assertThat(new String(download.body().readAllBytes(), StandardCharsets.UTF_8)).endsWith("}\n");
    // Only a gRPC call is open now, and a new connection still hears of the drain.
    HttpClient probe = HttpClient.newHttpClient();
    for (HttpRequest.Builder request :
        List.of(running.request("/healthz"), running.query(LARGE_JSON))) {
      HttpResponse<String> refused =
          probe.send(request.build(), HttpResponse.BodyHandlers.ofString());
      assertThat(refused.statusCode()).isEqualTo(503);
      assertThat(refused.body()).contains("the server is stopping");
    }
    assertThat(stopped).isNotDone();

    assertThat(open.readAll().isOk()).isTrue();
    assertThat(routes(open.received)).isEqualTo(MEDIUM_ROUTES);
    stopped.get();
  }
}
