package skyroute.server;

import static io.grpc.Status.Code.DEADLINE_EXCEEDED;
import static io.grpc.Status.Code.RESOURCE_EXHAUSTED;
import static io.grpc.Status.Code.UNAUTHENTICATED;
import static org.assertj.core.api.Assertions.assertThat;
import static skyroute.server.Running.eventually;
import static skyroute.server.Running.failure;

import com.google.gson.Gson;
import com.google.gson.JsonParser;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import skyroute.client.CostMatrix;
import skyroute.client.SkyrouteClient;
import skyroute.engine.Index;
import skyroute.engine.Matrix;
import skyroute.engine.Query;
import skyroute.v1.MatrixRequest;
import skyroute.v1.MatrixResponse;
import skyroute.v1.NearestRequest;
import skyroute.v1.RouteRequest;
import skyroute.v1.RouterGrpc;

/** Matrices over real Netty: their parts, flow control, limits and replicas. */
@Timeout(120)
class MatrixCallTest {
  private static final List<String> PLACES =
      IntStream.rangeClosed(1, 400).mapToObj(String::valueOf).toList();

  /** Its answer has 2.5 MB, in several blocks. */
  private static final MatrixRequest LARGE =
      MatrixRequest.newBuilder().setIndex("grid").addAllSources(PLACES).build();

  private static final MatrixRequest ENDLESS =
      MatrixRequest.newBuilder()
          .setIndex("hard")
          .addAllSources(PLACES.subList(0, 4))
          .addAllTargets(Collections.nCopies(300, "1600"))
          .setMethod(skyroute.v1.Method.METHOD_SEARCH)
          .setMinimize(LoadedIndexes.ENDLESS_ROUTE.getMinimize())
          .build();

  @TempDir static Path folder;
  private static Path grid;
  private static Path hard;
  private Running running;

  @BeforeAll
  static void build() {
    grid = Graphs.index(Graphs.grid(20, 2, 1), folder.resolve("grid"));

    hard = LoadedIndexes.hardIn(folder);
  }

  private static ServerOptions options() {
    return Running.options().querySteps(Long.MAX_VALUE).index("grid", grid).index("hard", hard);
  }

  @AfterEach
  void stop() throws Exception {
    running.closeWithoutLeaks(folder);
  }

  private static String json(List<String> places) {
    return "{'index':'grid','sources':" + places + "}";
  }

  private static double[][] expected(Path file, int cost) {
    try (Index index = Index.open(file)) {
      Matrix matrix = index.newRouter().matrix(Query.matrix(PLACES, PLACES).build());
      return IntStream.range(0, PLACES.size())
          .mapToObj(
              row ->
                  IntStream.range(0, PLACES.size())
                      .mapToDouble(to -> (double) matrix.scaledCost(row, to, cost))
                      .toArray())
          .toArray(double[][]::new);
    }
  }

  /** With the smaller cap, JSON's second table cannot be kept, and is computed again. */
  @ParameterizedTest
  @ValueSource(longs = {2_000_000, 50_000_000})
  void aLargeMatrixArrivesWholeByBothTransports(long queryMemory) throws Exception {
    running = new Running(options().queryMemory(queryMemory));
    CostMatrix matrix = running.client.matrix(LARGE);
    assertThat(matrix.parts())
        .hasSizeGreaterThan(5)
        .allMatch(part -> part.getSerializedSize() < 270_000);
    String body = running.post(json(PLACES)).body();
    for (int cost = 0; cost < 2; cost++) {
      var table =
          JsonParser.parseString(body).getAsJsonObject().getAsJsonObject("costs").get("c" + cost);
      assertThat(matrix.costs("c" + cost))
          .isEqualTo(expected(grid, cost))
          .isEqualTo(new Gson().fromJson(table, double[][].class));
    }
    assertThat(running.metric("skyroute_calls_seconds_count", "\"Matrix\"", "labels", "OK"))
        .isEqualTo(1);
  }

  @Test
  void aClientThatStopsReadingHoldsUpOnlyItself() throws Exception {
    running = new Running(options());
    ManualCall<MatrixRequest, MatrixResponse> stalled =
        new ManualCall<>(running.narrowChannel(), RouterGrpc.getMatrixMethod())
            .ask(LARGE)
            .readOne();
    running.client.matrix(LARGE);
    assertThat(running.metric("skyroute_streams_open")).isEqualTo(1);
    assertThat(stalled.readAll().isOk()).isTrue();
    assertThat(stalled.received.stream().mapToInt(MatrixResponse::getRowCount).sum())
        .isEqualTo(PLACES.size());
  }

  @Test
  void itTakesIdleCoresGivesThemBackToRoutesAndStopsOnCancel() throws Exception {
    running = new Running(options());
    CompletableFuture<CostMatrix> endless = running.client.matrixAsync(ENDLESS);
    eventually("both cores compute", () -> Running.searching() == 2 && waitingForATurn() == 0);
    eventually(
        "one of them waits",
        () ->
            running.client.route(Running.route("grid", 1, 2).build()).hasRoute()
                && waitingForATurn() == 1);
    endless.cancel(false);
    eventually("it has stopped", () -> Running.searching() == 0);
  }

  private static long waitingForATurn() {
    return Thread.getAllStackTraces().values().stream()
        .filter(
            stack -> Stream.of(stack).anyMatch(frame -> frame.getClassName().endsWith("Semaphore")))
        .count();
  }

  @Test
  void itStopsAtTheServersDeadline() throws Exception {
    running = new Running(options().defaultDeadline(Duration.ofMillis(200)));
    failure(DEADLINE_EXCEEDED, () -> running.client.matrix(ENDLESS));
    eventually("it has stopped", () -> Running.searching() == 0);
  }

  @Test
  void itsCellsAndItsRequestAreLimited() throws Exception {
    running = new Running(options().maxCells(20_000));
    assertThat(failure(RESOURCE_EXHAUSTED, () -> running.client.matrix(LARGE)))
        .contains("20000 cells");
    assertThat(running.post(json(PLACES)).statusCode()).isEqualTo(413);
    assertThat(running.metric("skyroute_refusals_total", "matrix_too_large")).isEqualTo(2);

    // Only a matrix may pass 64 KiB.
    List<String> many = Collections.nCopies(20_000, "400");
    MatrixRequest wide =
        LARGE.toBuilder().clearSources().addSources("400").addAllTargets(many).build();
    assertThat(running.client.matrix(wide).costs("c0")[0]).hasSize(many.size()).containsOnly(0);
    assertThat(running.post("{'index':'grid','sources':[1],'targets':" + many + "}").statusCode())
        .isEqualTo(200);
    String longId = "x".repeat(70_000);
    RouteRequest route = Running.route("grid", longId, 1).build();
    assertThat(failure(RESOURCE_EXHAUSTED, () -> running.client.route(route))).contains("65536");
    failure(RESOURCE_EXHAUSTED, () -> running.client.routeBatch(List.of(route)));
    HttpResponse<String> refused = running.post("{'from':'" + longId + "','to':1}");
    assertThat(refused.statusCode()).isEqualTo(413);
    MatrixRequest huge = LARGE.toBuilder().addTargets(longId.repeat(16)).build();
    failure(RESOURCE_EXHAUSTED, () -> running.client.matrix(huge));
  }

  @Test
  void matricesAndNearestRoadsNeedAToken() throws Exception {
    running = new Running(options().tokens(Files.writeString(folder.resolve("tokens"), "secret")));
    failure(UNAUTHENTICATED, () -> running.client.matrix(LARGE));
    failure(UNAUTHENTICATED, () -> running.client.nearest(NearestRequest.getDefaultInstance()));
    assertThat(running.post(json(PLACES)).statusCode()).isEqualTo(401);
  }

  @Test
  void replicasShareTheRowsAndOneThatDiesLosesNone() throws Exception {
    running = new Running(options());
    try (Running other = new Running(options());
        SkyrouteClient both =
            SkyrouteClient.to(running.server.address(), other.server.address()).build()) {
      assertThat(both.matrix(LARGE).costs("c1")).isEqualTo(expected(grid, 1));
      assertThat(List.of(running, other))
          .allMatch(each -> each.metric("skyroute_calls_seconds_count", "Matrix") == 1);

      // Matrices that never end take all of its workers, so its share is still open when it dies.
      List<CompletableFuture<CostMatrix>> busy =
          Stream.generate(() -> other.client.matrixAsync(ENDLESS)).limit(3).toList();
      eventually("it is busy", () -> other.metric("skyroute_streams_open") == busy.size());
      CompletableFuture<CostMatrix> shared = both.matrixAsync(LARGE);
      eventually("its share waits", () -> other.metric("skyroute_streams_open") > busy.size());
      other.server.close();
      assertThat(shared.get().costs("c1")).isEqualTo(expected(grid, 1));
    }
  }

  @Test
  void rowsOfDifferentBuildsAreNeverMixed() throws Exception {
    running = new Running(options());
    Path newer = Graphs.index(Graphs.grid(20, 2, 2), folder.resolve("newer"));
    try (Running other = new Running(Running.options().index("grid", newer));
        SkyrouteClient both =
            SkyrouteClient.to(running.server.address(), other.server.address()).build()) {
      double[][] found = both.matrix(LARGE).costs("c0");
      assertThat(List.of(grid, newer))
          .anyMatch(file -> Arrays.deepEquals(found, expected(file, 0)));
    }
  }
}
