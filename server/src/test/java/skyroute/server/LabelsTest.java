package skyroute.server;

import static org.assertj.core.api.Assertions.assertThat;
import static skyroute.server.Running.eventually;
import static skyroute.server.Running.failure;

import com.sun.management.ThreadMXBean;
import io.grpc.Status;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import skyroute.engine.BuildOptions;
import skyroute.engine.Cost;
import skyroute.engine.Network;
import skyroute.v1.LabelSet;
import skyroute.v1.LabelsRequest;
import skyroute.v1.LabelsRequest.Direction;
import skyroute.v1.LabelsResponse;
import skyroute.v1.RouterGrpc;

@Timeout(120)
class LabelsTest {
  private static final BuildOptions ALL =
      BuildOptions.defaults().withLabels(BuildOptions.Labels.ALL);
  private static final int WIDE_ROUTES = 7000;
  private static final int WIDE_COSTS = 16;

  @TempDir Path folder;

  private record Pair(long x, long y) {}

  private static LabelsRequest label(int vertex, Direction direction) {
    return LabelsRequest.newBuilder().setVertex("" + vertex).setDirection(direction).build();
  }

  private static List<Pair> entries(LabelSet set) {
    ByteBuffer bytes = set.getEntries().asReadOnlyByteBuffer().order(ByteOrder.LITTLE_ENDIAN);
    List<Pair> entries = new ArrayList<>();
    while (bytes.hasRemaining()) {
      entries.add(
          new Pair(Integer.toUnsignedLong(bytes.getInt()), Integer.toUnsignedLong(bytes.getInt())));
    }
    return entries;
  }

  /** Adds every sum of two vectors to a list, and keeps that a skyline. */
  private static void addSums(List<Pair> left, List<Pair> right, List<Pair> skyline) {
    List<Pair> all = new ArrayList<>(skyline);
    left.forEach(a -> right.forEach(b -> all.add(new Pair(a.x + b.x, a.y + b.y))));
    all.sort(Comparator.comparingLong(Pair::x).thenComparingLong(Pair::y));
    skyline.clear();
    for (Pair pair : all) {
      if (skyline.isEmpty() || pair.y < skyline.get(skyline.size() - 1).y) {
        skyline.add(pair);
      }
    }
  }

  /** The recipe in the proto's comments. */
  private static Map<Integer, List<Pair>> byHub(LabelsResponse label) {
    Map<Integer, List<Pair>> climbed = new HashMap<>();
    Map<Integer, List<Pair>> hubs = new HashMap<>();
    for (int origin : label.getOriginsList()) {
      climbed.put(origin, new ArrayList<>(List.of(new Pair(0, 0))));
      hubs.put(origin, new ArrayList<>(List.of(new Pair(0, 0))));
    }
    for (LabelSet set : label.getSetsList()) {
      List<Pair> before = climbed.getOrDefault(set.getVia(), List.of());
      addSums(before, entries(set), hubs.computeIfAbsent(set.getHub(), hub -> new ArrayList<>()));
      if (set.getClimbing()) {
        addSums(
            before, entries(set), climbed.computeIfAbsent(set.getHub(), h -> new ArrayList<>()));
      }
    }
    return hubs;
  }

  private static boolean climbs(LabelsResponse label) {
    return label.getSetsList().stream().anyMatch(LabelSet::getClimbing);
  }

  @Test
  void twoStreamedLabelsJoinToTheServersSkyline() throws IOException {
    Network grid = Graphs.grid(12, 2, 1);
    long full = Files.size(Graphs.index(grid, folder.resolve("full"), ALL));
    BuildOptions none = BuildOptions.defaults().withLabels(BuildOptions.Labels.NONE);
    long bare = Files.size(Graphs.index(grid, folder.resolve("bare"), none));
    BuildOptions half = BuildOptions.defaults().withMaxSize((full + bare) / 2);
    Path file = Graphs.index(grid, folder.resolve("half"), half);
    Set<List<Boolean>> kinds = new HashSet<>();
    try (Running running = new Running(Running.options().index("grid", file))) {
      Random random = new Random(1);
      for (int i = 0; i < 100; i++) {
        int from = 1 + random.nextInt(144);
        int to = i == 0 ? from : 1 + random.nextInt(144);
        LabelsResponse source = running.client.labels(label(from, Direction.DIRECTION_TO_HUBS));
        LabelsResponse target = running.client.labels(label(to, Direction.DIRECTION_FROM_HUBS));
        kinds.add(List.of(climbs(source), climbs(target)));
        List<Pair> joined = new ArrayList<>();
        Map<Integer, List<Pair>> down = byHub(target);
        byHub(source).forEach((hub, up) -> addSums(up, down.getOrDefault(hub, List.of()), joined));
        assertThat(running.client.skyline(Running.skyline("", from, to).build()).getRoutesList())
            .as("from %d to %d", from, to)
            .extracting(
                route ->
                    new Pair(
                        (long) route.getCostsOrThrow("c0"), (long) route.getCostsOrThrow("c1")))
            .isNotEmpty()
            .isEqualTo(joined);
      }
      failure(
          Status.Code.NOT_FOUND,
          () -> running.client.labels(label(999, Direction.DIRECTION_TO_HUBS)));
    }
    assertThat(kinds).as("pairs of labelled and unlabelled ends").hasSize(4);
  }

  /** Two vertices with many routes of many costs each way, so that one has a large label. */
  private Path wide(int sum) {
    List<Cost> costs = IntStream.range(0, WIDE_COSTS).mapToObj(i -> Cost.named("c" + i)).toList();
    Network.Builder network = Network.builder(costs).numberedVertices(2);
    for (int i = 0; i < WIDE_ROUTES; i++) {
      long[] arc = Arrays.copyOf(new long[] {i, sum - i}, WIDE_COSTS);
      network.arc(0, 1, 2 * i, arc).arc(1, 0, 2 * i + 1, arc);
    }
    return Graphs.index(network.build(), folder.resolve("wide"), ALL);
  }

  private static ManualCall<LabelsRequest, LabelsResponse> stalledOnTheLargeLabel(Running running)
      throws Exception {
    LabelsRequest first = label(1, Direction.DIRECTION_TO_HUBS);
    boolean firstIsLarge = running.client.labels(first).getSerializedSize() > WIDE_ROUTES;
    return new ManualCall<>(running.narrowChannel(), RouterGrpc.getLabelsMethod())
        .ask(firstIsLarge ? first : label(2, Direction.DIRECTION_TO_HUBS))
        .readOne();
  }

  @Test
  void anUnreadLabelKeepsItsBuildMappedAndArrivesWholeInBoundedParts() throws Exception {
    try (Running running = new Running(Running.options().index("wide", wide(100_000)))) {
      ManualCall<LabelsRequest, LabelsResponse> stream = stalledOnTheLargeLabel(running);
      wide(200_000);
      running.server.reload();
      assertThat(Running.mappings(folder)).isEqualTo(2);

      assertThat(stream.readAll().isOk()).isTrue();
      assertThat(stream.received)
          .allSatisfy(part -> assertThat(part.getSerializedSize()).isLessThan(66_000))
          .filteredOn(LabelsResponse::getComplete)
          .containsExactly(stream.received.get(stream.received.size() - 1));
      List<Pair> entries = new ArrayList<>();
      stream.received.forEach(part -> part.getSetsList().forEach(s -> entries.addAll(entries(s))));
      entries.removeIf(new Pair(0, 0)::equals);
      assertThat(entries).hasSize(WIDE_ROUTES).allMatch(pair -> pair.x + pair.y == 100_000);
      eventually("the old build is unmapped", () -> Running.mappings(folder) == 1);
    }
  }

  @Test
  void aLabelsEntriesNeverCrossTheHeap() throws Exception {
    try (Running running = new Running(Running.options().index("wide", wide(100_000)))) {
      // The first calls load classes and fill pools.
      bytesOfBothLabels(running);
      long before = allocatedByNetworkThreads();
      long sent = bytesOfBothLabels(running);
      assertThat(allocatedByNetworkThreads() - before).isPositive().isLessThan(sent / 2);
    }
  }

  private static long bytesOfBothLabels(Running running) {
    return IntStream.of(1, 2)
        .mapToLong(
            vertex ->
                running
                    .client
                    .labels(label(vertex, Direction.DIRECTION_TO_HUBS))
                    .getSerializedSize())
        .sum();
  }

  private static long allocatedByNetworkThreads() {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    return Thread.getAllStackTraces().keySet().stream()
        .filter(thread -> thread.getName().startsWith("skyroute-network"))
        .mapToLong(thread -> threads.getThreadAllocatedBytes(thread.getId()))
        .sum();
  }

  @Test
  void anUnreadLabelLetsGoAtItsDeadlineOrWhenCancelled() throws Exception {
    Path file = wide(100_000);
    try (Running running = new Running(Running.options().index("wide", file))) {
      stalledOnTheLargeLabel(running).call.cancel("enough", null);
      running.server.reload();
      eventually("the old build is unmapped", () -> Running.mappings(folder) == 1);
    }
    ServerOptions hurried = Running.options().defaultDeadline(Duration.ofSeconds(2));
    try (Running running = new Running(hurried.index("wide", file))) {
      ManualCall<LabelsRequest, LabelsResponse> stream = stalledOnTheLargeLabel(running);
      running.server.reload();
      eventually("the old build is unmapped", () -> Running.mappings(folder) == 1);
      assertThat(stream.readAll().getCode()).isEqualTo(Status.Code.DEADLINE_EXCEEDED);
      assertThat(stream.received).noneMatch(LabelsResponse::getComplete);
    }
  }
}
