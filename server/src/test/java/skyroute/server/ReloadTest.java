package skyroute.server;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static skyroute.server.Running.eventually;

import io.grpc.Status;
import io.grpc.health.v1.HealthCheckRequest;
import io.grpc.health.v1.HealthCheckResponse.ServingStatus;
import io.grpc.health.v1.HealthGrpc;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import skyroute.engine.Index;
import skyroute.engine.Query;
import skyroute.engine.Router;
import skyroute.engine.SkyrouteException;
import skyroute.v1.LabelsRequest;
import skyroute.v1.Outcome;
import skyroute.v1.Route;
import skyroute.v1.RouteResponse;
import skyroute.v1.SkylineResponse;

@Timeout(120)
class ReloadTest {
  @TempDir Path folder;

  /** The time that every edge of each build takes. */
  private final Map<String, Integer> timeOfBuild = new ConcurrentHashMap<>();

  private Path served() {
    return folder.resolve("served.sky");
  }

  private String publish(int time) throws IOException {
    String buildId = build(time);
    Files.move(folder.resolve("next"), served(), ATOMIC_MOVE);
    return buildId;
  }

  /** Writes the file "next". */
  private String build(int time) throws IOException {
    String arcs = "1 2 %d 1, 2 3 %d 1, 3 4 %d 1".formatted(time, time, time);
    Path next = Graphs.index(Graphs.of(arcs), folder.resolve("next"));
    String buildId;
    try (Index index = Index.open(next)) {
      buildId = index.info().buildId();
    }
    timeOfBuild.put(buildId, time);
    return buildId;
  }

  private static String buildServed(Running running) {
    return running.client.describe().getIndexes(0).getBuildId();
  }

  private void check(Outcome outcome, Route route) {
    assertThat(route.getCostsOrThrow("time")).isEqualTo(3 * timeOfBuild.get(outcome.getBuildId()));
  }

  private void askEveryWay(Running running) {
    RouteResponse route = running.client.route(Running.route("", 1, 4).setPath(true).build());
    check(route.getOutcome(), route.getRoute());
    SkylineResponse skyline = running.client.skyline(Running.skyline("", 1, 4).build());
    check(skyline.getOutcome(), skyline.getRoutes(0));
    route = running.client.routeBatch(List.of(Running.route("", 1, 4).build())).get(0).getAnswer();
    check(route.getOutcome(), route.getRoute());
    LabelsRequest label = LabelsRequest.newBuilder().setVertex("1").build();
    assertThat(running.client.labels(label).getComplete()).isTrue();
  }

  @Test
  void replacingTheIndexUnderLoadFailsNoCallAndLeaksNoMapping() throws Exception {
    publish(1);
    ExecutorService clients = Executors.newFixedThreadPool(3);
    AtomicBoolean done = new AtomicBoolean();
    AtomicInteger rounds = new AtomicInteger();
    try (Running running = new Running(Running.options().index("net", served()))) {
      List<Future<?>> loads = new ArrayList<>();
      for (int i = 0; i < 3; i++) {
        loads.add(
            clients.submit(
                () -> {
                  for (; !done.get(); rounds.incrementAndGet()) {
                    askEveryWay(running);
                  }
                }));
      }
      for (int time = 2; time < 40; time++) {
        String buildId = publish(time);
        running.server.reload();
        assertThat(buildServed(running)).isEqualTo(buildId);
        int before = rounds.get();
        eventually("calls go on", () -> rounds.get() > before || loads.get(0).isDone());
      }
      done.set(true);
      for (Future<?> load : loads) {
        load.get();
      }
      eventually("one build is mapped", () -> Running.mappings(folder) == 1);
      assertThat(running.server.dispatcher.metrics.scrape().lines())
          .filteredOn(line -> line.startsWith("skyroute_index_age_seconds"))
          .singleElement()
          .asString()
          .contains(buildServed(running));
    } finally {
      clients.shutdownNow();
    }
    assertThat(Running.mappings(folder)).isZero();
  }

  @Test
  void watchingTakesUpGoodFilesAndLeavesBadOnes() throws Exception {
    String first = publish(1);
    byte[] good = Files.readAllBytes(served());
    byte[] flipped = good.clone();
    flipped[good.length - 1] ^= 1;
    try (Running running = new Running(Running.options().index("net", served()).watch(true))) {
      int refused = 0;
      for (byte[] bad : List.of(flipped, Arrays.copyOf(good, good.length / 2), new byte[0])) {
        Files.move(Files.write(folder.resolve("bad"), bad), served(), ATOMIC_MOVE);
        int wanted = ++refused;
        eventually("it is refused", () -> running.metric("skyroute_reloads", "refused") == wanted);
        askEveryWay(running);
        assertThat(buildServed(running)).isEqualTo(first);
      }
      Files.delete(served());
      eventually("it is missed", () -> running.metric("skyroute_reloads", "refused") == 4);
      askEveryWay(running);

      String second = publish(2);
      eventually("the new build is served", () -> buildServed(running).equals(second));
      eventually("one build is mapped", () -> Running.mappings(folder) == 1);
    }
  }

  private static ServingStatus health(Running running) {
    return HealthGrpc.newBlockingStub(running.channel())
        .check(HealthCheckRequest.getDefaultInstance())
        .getStatus();
  }

  @Test
  void aFileThatIsCopiedOverIsUnhealthyUntilItIsWholeEvenWithoutWatching() throws Exception {
    publish(1);
    String second = build(2);
    byte[] bytes = Files.readAllBytes(folder.resolve("next"));
    try (Running running = new Running(Running.options().index("net", served()));
        Logged log = new Logged()) {
      Files.setLastModifiedTime(served(), FileTime.from(Instant.EPOCH));
      eventually("a touch reloads", () -> running.metric("skyroute_reloads", "switched") == 1);
      eventually("it is logged", () -> !log.lines.isEmpty());
      assertThat(log.lines).singleElement().asString().startsWith("INFO");

      try (OutputStream copy = Files.newOutputStream(served())) {
        eventually("it is noticed", () -> running.metric("skyroute_reloads", "refused") == 1);
        copy.write(bytes, 0, bytes.length - 1);
        eventually("it is tried", () -> running.metric("skyroute_reloads", "refused") == 2);
        assertThat(running.get("/healthz").statusCode()).isEqualTo(503);
        assertThat(health(running)).isEqualTo(ServingStatus.NOT_SERVING);
        assertThat(running.post("{'from':'1','to':'4'}").statusCode()).isEqualTo(503);
        assertThat(Running.failure(Status.Code.UNAVAILABLE, () -> askEveryWay(running)))
            .contains("\"net\" is being overwritten");
        assertThat(log.lines)
            .hasSize(3)
            .anyMatch(line -> line.contains("copy beside it and rename"));
        copy.write(bytes[bytes.length - 1]);
      }
      eventually("it is whole", () -> running.metric("skyroute_reloads", "switched") == 2);
      assertThat(running.get("/healthz").statusCode()).isEqualTo(200);
      assertThat(health(running)).isEqualTo(ServingStatus.SERVING);
      assertThat(buildServed(running)).isEqualTo(second);
      askEveryWay(running);
    }
  }

  @Test
  void noAnswerComesFromBytesThatWereWrittenOverBeforeAnyoneNoticed() throws IOException {
    publish(1);
    build(2);
    try (Index index = Index.open(served())) {
      Router router = index.newRouter();
      Files.write(served(), Files.readAllBytes(folder.resolve("next")));
      Query trip = Query.between("1", "4").build();
      Query matrix = Query.matrix(List.of("1"), List.of("4")).build();
      for (ThrowingCallable ask :
          List.<ThrowingCallable>of(
              () -> router.route(trip), () -> router.skyline(trip), () -> router.matrix(matrix))) {
        assertThatThrownBy(ask).hasMessageContaining("was overwritten while it was open");
      }
    }
  }

  @Test
  void aDamagedIndexIsNotServedAtAll() throws IOException {
    publish(1);
    byte[] bytes = Files.readAllBytes(served());
    bytes[bytes.length - 1] ^= 1;
    ServerOptions options =
        Running.options().index("a", served()).index("b", Files.write(folder.resolve("b"), bytes));
    assertThatThrownBy(() -> SkyrouteServer.start(options))
        .isInstanceOf(SkyrouteException.class)
        .hasMessageContaining("section");
    assertThat(Running.mappings(folder)).isZero();
  }
}
