package skyroute.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Opening does not read the sections, so a query may meet any damage. It may then answer wrongly or
 * fail cleanly, but it must not crash, hang or exhaust the heap.
 */
class DamagedIndexTest {
  private static final int ROUNDS = Integer.getInteger("skyroute.rounds", 400);
  private static final QueryCaps CAPS = new QueryCaps(20_000_000, 2_000_000);
  private static final int HEADER_BYTES = 4096;
  private static final int SIDE = 6;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"1, 0, 9000000", "2, 0, 9000000", "2, 0, 40000", "3, 0, 70000", "3, 4, 9000000"})
  @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void anyDamageGivesAnAnswerOrACleanError(int costCount, int cells, long maxSize)
      throws IOException {
    Random random = new Random(maxSize + costCount);
    TestGraph graph = TestGraph.grid(random, SIDE, costCount, false, false);
    if (costCount == 1) {
      graph.arcs.removeIf(arc -> arc[0] > arc[1]);
    }
    Path file = folder.resolve("net.sky");
    Map<String, Long> sections;
    try (Index index =
        graph.index(file, BuildOptions.defaults().withCells(cells).withMaxSize(maxSize))) {
      sections = index.info().sectionBytes();
    }
    byte[] intact = Files.readAllBytes(file);
    assertThat(askEverything(file, random)).as("failures on the intact file").isEmpty();
    int failures = 0;
    for (int round = 0; round < ROUNDS; ) {
      int start = HEADER_BYTES;
      for (Map.Entry<String, Long> section : sections.entrySet()) {
        int length = section.getValue().intValue();
        byte[] bytes = damage(intact, start, length / Integer.BYTES, random);
        start += (length + 63) & -64;
        round++;
        if (!Arrays.equals(bytes, intact)) {
          // In place, since truncating makes some file systems wait for the disk.
          Files.write(file, bytes, StandardOpenOption.WRITE);
          failures += failures(file, section.getKey(), random);
        }
      }
    }
    assertThat(failures).isPositive();
  }

  @Test
  void aBugIsNotBlamedOnAnIntactFile() {
    TestGraph graph = TestGraph.parse("1 2 10 5");
    try (Index index = graph.index(folder.resolve("net.sky"), BuildOptions.defaults())) {
      Router router = index.newRouter();
      Query query = Query.between("1", "2").build();
      RuntimeException bug = new IndexOutOfBoundsException();
      Cancellation buggy =
          () -> {
            throw bug;
          };
      assertThatThrownBy(() -> router.route(query, buggy)).isSameAs(bug);
      assertThatThrownBy(() -> router.streamSkyline(query, buggy)).isSameAs(bug);
      assertThat(router.route(query).status()).isEqualTo(Answer.Status.OK);
    }
  }

  /** Small numbers pass for ranks and positions, and so get furthest. */
  private static byte[] damage(byte[] intact, int start, int ints, Random random) {
    ByteBuffer bytes = ByteBuffer.wrap(intact.clone()).order(ByteOrder.LITTLE_ENDIAN);
    for (int i = 1 << random.nextInt(7); i > 0 && ints > 0; i--) {
      int at = start + Integer.BYTES * random.nextInt(ints);
      int near = bytes.getInt(at) + random.nextInt(-8, 9);
      bytes.putInt(
          at, List.of(random.nextInt(), random.nextInt(40), near, near).get(random.nextInt(4)));
    }
    return bytes.array();
  }

  /** How many queries reported the damage. Each must name the damaged section. */
  private static int failures(Path file, String section, Random random) {
    try {
      List<String> reports = askEverything(file, random);
      assertThat(reports).allMatch(report -> report.contains("section " + section + " "));
      try (Index index = Index.open(file)) {
        assertThatThrownBy(index::verify).hasMessageContaining("section " + section + " ");
      }
      return reports.size();
    } catch (SkyrouteException atOpen) {
      assertThat(atOpen).hasMessageContaining(file + " is damaged: section " + section + " ");
      return 0;
    }
  }

  /** Asks every kind of query by every method, and returns the reports of damage. */
  private static List<String> askEverything(Path file, Random random) {
    List<String> reports = new ArrayList<>();
    try (Index index = Index.open(file)) {
      Router router = index.newRouter(CAPS);
      for (Method method : index.info().methods()) {
        String from = "" + (1 + random.nextInt(SIDE * 2));
        Query.Builder query = Query.between(from, "" + (SIDE * SIDE - random.nextInt(SIDE * 2)));
        query.method(method).path(true);
        attempt(() -> router.route(query.build()), reports);
        attempt(() -> router.skyline(query.build()), reports);
        attempt(() -> router.skyline(query.epsilon(0.1).build()), reports);
        attempt(() -> router.skyline(query.epsilon(0).linear(true).build()), reports);
        query.linear(false).limit("time", 400).minimize("time^2 + toll^2");
        attempt(() -> router.route(query.build()), reports);
        attempt(() -> readLabel(index, from), reports);
      }
    }
    return reports;
  }

  private static void readLabel(Index index, String vertex) {
    try (LabelCursor label = index.labels(vertex, LabelCursor.Direction.TO_HUBS)) {
      while (label.next()) {
        assertThat(label.entries().isReadOnly()).isTrue();
      }
    }
  }

  private static void attempt(Runnable query, List<String> reports) {
    try {
      query.run();
    } catch (SkyrouteException e) {
      if (e.code() == SkyrouteException.Code.DATA_LOSS) {
        reports.add(e.getMessage());
      }
    }
  }
}
