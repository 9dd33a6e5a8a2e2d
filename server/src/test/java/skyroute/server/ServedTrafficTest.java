package skyroute.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static skyroute.server.Running.eventually;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import skyroute.client.CostMatrix;
import skyroute.client.SkyrouteClient;
import skyroute.engine.Index;
import skyroute.engine.IndexUpdate;
import skyroute.server.dispatch.TrafficSource;
import skyroute.v1.LabelsRequest;
import skyroute.v1.MatrixRequest;
import skyroute.v1.RouteResponse;
import skyroute.v1.RouterGrpc;
import skyroute.v1.SkylineRequest;
import skyroute.v1.SkylineResponse;
import skyroute.v1.Traffic;

/** A table here is {@code EDGE:TIME}, which is also its id. */
@Timeout(120)
class ServedTrafficTest {
  private static final String TWO_EDGES = "1 2 1 1, 2 3 1 1";

  @TempDir Path folder;

  private record OneEdge(@Override Path file) implements TrafficSource {
    @Override
    public Table read(byte[] content, Index index) {
      String text = new String(content, UTF_8);
      IndexUpdate update = IndexUpdate.forTraffic(index);
      update.edge(text.charAt(0) - '0').set("time", new BigDecimal(text.substring(2)));
      return new Table(update.toTraffic(text), 7, 5, List.of());
    }
  }

  private Path build(String arcs) {
    return Graphs.index(Graphs.of(arcs), folder.resolve("net.sky"));
  }

  private Path publish(String table) throws IOException {
    Path next = Files.writeString(folder.resolve("next"), table);
    Files.setLastModifiedTime(next, FileTime.from(Instant.now().minusSeconds(100)));
    return Files.move(next, folder.resolve("traffic"), ATOMIC_MOVE);
  }

  private Running serve(Path index, String table) throws IOException {
    TrafficSource source = new OneEdge(publish(table));
    return new Running(Running.options().index("net", index).traffic("", source));
  }

  private void offer(Running running, String table, String result) throws Exception {
    double before = running.metric("skyroute_traffic_tables_total", result);
    publish(table);
    eventually(result, () -> running.metric("skyroute_traffic_tables_total", result) > before);
  }

  /** A table is counted a moment before it is in force, so the count alone is not enough. */
  private void switchTo(Running running, String table) throws Exception {
    offer(running, table, "switched");
    eventually(
        "it is in force",
        () -> running.client.describe().getIndexes(0).getTraffic().getId().equals(table));
  }

  /** The traffic and the time from 1 to 2. */
  private static String answer(Running running) {
    RouteResponse answer = running.client.route(Running.route("", 1, 2).build());
    return answer.getOutcome().getTrafficId()
        + "="
        + (int) answer.getRoute().getCostsOrThrow("time");
  }

  @Test
  void eachTableReplacesTheOneBeforeAndABadOneChangesNothing() throws Exception {
    try (Logged log = new Logged();
        Running running = serve(build(TWO_EDGES), "0:5")) {
      assertThat(answer(running)).isEqualTo("0:5=5");
      Traffic described = running.client.describe().getIndexes(0).getTraffic();
      assertThat(described.getAgeSeconds()).isBetween(99.0, 1000.0);
      assertThat(described.toBuilder().clearAgeSeconds().build())
          .isEqualTo(
              Traffic.newBuilder().setId("0:5").setRows(7).setUnmatchedRows(5).setEdges(1).build());
      assertThat(running.metric("skyroute_traffic_age_seconds", "net")).isBetween(99.0, 1000.0);
      assertThat(List.of("rows", "unmatched_rows", "edges", "held_edges"))
          .map(name -> running.metric("skyroute_traffic_" + name + "{"))
          .containsExactly(7.0, 5.0, 1.0, 0.0);
      LabelsRequest label = LabelsRequest.newBuilder().setVertex("1").build();
      assertThat(running.client.labels(label).getIgnoredTrafficId()).isEqualTo("0:5");

      offer(running, "9:5", "refused");
      assertThat(answer(running)).isEqualTo("0:5=5");
      assertThat(log.lines)
          .anyMatch(line -> line.matches("SEVERE .*keeps traffic 0:5: there is no edge 9.*"));
      switchTo(running, "1:8");
      assertThat(answer(running)).isEqualTo("1:8=1");
      switchTo(running, "0:0");
      assertThat(answer(running)).isEqualTo("0:0=1");
      assertThat(running.metric("skyroute_traffic_held_edges")).isEqualTo(1);
    }
    assertThatThrownBy(() -> serve(build(TWO_EDGES), "9:5")).hasMessageContaining("no edge 9");
    assertThat(Running.mappings(folder)).isZero();
  }

  @Test
  void aReloadKeepsTheLatestTableThatFitsOrSaysThatNoneDoes() throws Exception {
    try (Logged log = new Logged();
        Running running = serve(build(TWO_EDGES), "1:5")) {
      offer(running, "2:6", "refused");
      build("1 2 2 1, 2 3 1 1");
      running.server.reload();
      assertThat(answer(running)).isEqualTo("1:5=2");

      build("1 2 3 1");
      running.server.reload();
      assertThat(answer(running)).isEqualTo("=3");
      assertThat(running.client.describe().getIndexes(0).hasTraffic()).isFalse();
      assertThat(running.metric("skyroute_traffic_tables_total", "dropped")).isEqualTo(1);
      assertThat(running.metric("skyroute_traffic_age_seconds")).isNaN();
      assertThat(log.lines).anyMatch(line -> line.startsWith("SEVERE TRAFFIC DROPPED"));

      build(TWO_EDGES + ", 3 4 1 1");
      running.server.reload();
      assertThat(answer(running)).isEqualTo("2:6=1");
      eventually("one build is mapped", () -> Running.mappings(folder) == 1);
    }
  }

  @Test
  void anOpenSkylineStaysUnderTheTrafficThatItBeganWith() throws Exception {
    Path index = Graphs.index(Graphs.doublings(14), folder.resolve("doublings"));
    try (Running running = serve(index, "0:7")) {
      SkylineRequest request = Running.skyline("", 1, 15).setPath(true).build();
      SkylineResponse before = running.client.skyline(request);
      ManualCall<SkylineRequest, SkylineResponse> open =
          new ManualCall<>(running.narrowChannel(), RouterGrpc.getSkylineMethod())
              .ask(request)
              .readOne();
      switchTo(running, "1:9");
      assertThat(running.metric("skyroute_streams_open")).isEqualTo(1);
      assertThat(open.readAll().isOk()).isTrue();
      assertThat(open.received).allMatch(part -> part.getOutcome().getTrafficId().equals("0:7"));
      assertThat(open.received.stream().flatMap(part -> part.getRoutesList().stream()).toList())
          .isEqualTo(before.getRoutesList())
          .isNotEqualTo(running.client.skyline(request).getRoutesList());
    }
  }

  @Test
  void aMatrixNeverMixesTheTrafficOfTwoReplicas() throws Exception {
    Path index = build(TWO_EDGES);
    try (Running slowed = serve(index, "0:5");
        Running free = new Running(Running.options().index("net", index));
        SkyrouteClient both =
            SkyrouteClient.to(slowed.server.address(), free.server.address()).build()) {
      CostMatrix matrix =
          both.matrix(
              MatrixRequest.newBuilder().addSources("1").addSources("1").addTargets("2").build());
      double time = matrix.outline().getTrafficId().isEmpty() ? 1 : 5;
      assertThat(matrix.costs("time")).isDeepEqualTo(new double[][] {{time}, {time}});
      assertThat(List.of(slowed, free))
          .allMatch(each -> each.metric("skyroute_calls_seconds_count", "Matrix") > 0);
    }
  }
}
