package skyroute.engine.place;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import skyroute.engine.Network;
import skyroute.engine.RoutePath;
import skyroute.format.IndexFile;
import skyroute.format.Section;

class IdsTest {
  @TempDir Path folder;

  private static Network chain(List<String> ids) {
    Network.Builder builder = Network.builder(PlacesFixture.DISTANCE);
    for (int i = 1; i < ids.size(); i++) {
      builder.arc(builder.vertex(ids.get(i - 1)), builder.vertex(ids.get(i)), i - 1, 1);
    }
    assertThat(ids.stream().map(builder::find))
        .isEqualTo(IntStream.range(0, ids.size()).boxed().toList());
    assertThat(builder.find("99")).isEqualTo(-1);
    return builder.build();
  }

  @ParameterizedTest
  @CsvSource({
    "1|2|3, places",
    "1|2|-1|0|4294967297|9223372036854775807|-9223372036854775807, id-slots",
    "1|2|7|007|-0|+7|Zürich HB|@ann|🚲, id-map",
    "5|9223372036854775808|-9223372036854775808|18446744073709551621, id-map",
  })
  void idsComeBackAsTheyWereGivenFromTheCheapestTable(String list, String lastSection)
      throws IOException {
    List<String> ids = List.of(list.split("\\|"));
    RoutePath path;
    try (PlacesFixture fixture = new PlacesFixture(chain(ids), folder)) {
      assertThat(fixture.file.sections()).map(Section::name).endsWith(lastSection);
      for (int vertex = 0; vertex < ids.size(); vertex++) {
        assertThat(fixture.places.vertex(ids.get(vertex))).isEqualTo(vertex);
        assertThat(fixture.places.vertexId(vertex)).isEqualTo(ids.get(vertex));
      }
      for (String id : List.of("99", "01", "1.0", "", "-", "\ud800", "x".repeat(5000))) {
        assertThatThrownBy(() -> fixture.places.vertex(id))
            .hasMessageStartingWith("unknown vertex");
      }
      path = fixture.route(ids.get(0), ids.get(ids.size() - 1)).path();
    }
    assertThat(path.vertices()).isEqualTo(ids);
    assertThat(path.polyline()).isNull();
    assertThat(path.ways()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "1|2, 02.0, 2",
    "5|7, ' 7', 7",
    "1.0|2.0, 1, 1.0",
    "x|0042, 42, 0042",
    "x|Zu\u0308rich, Zürich, Zu\u0308rich",
    "x|Zürich HB, zürich hb, Zürich HB"
  })
  void anUnknownIdSuggestsItsLookAlike(String list, String given, String stored)
      throws IOException {
    try (PlacesFixture fixture = new PlacesFixture(chain(List.of(list.split("\\|"))), folder)) {
      assertThatThrownBy(() -> fixture.places.vertex(given))
          .hasMessageContaining("; did you mean \"" + stored + "\"");
      assertThatThrownBy(() -> fixture.places.vertex("99")).hasMessage("unknown vertex \"99\"");
    }
  }

  @Test
  void manyIdsOfUnevenLengthsGiveTheSameBytes() throws IOException {
    for (int count : new int[] {2, 3, 50, 40_000}) {
      Random random = new Random(count);
      List<String> ids =
          IntStream.range(0, count)
              .mapToObj(i -> "x".repeat(i % 1000 == 1 ? 1019 : 1 + random.nextInt(4)) + i)
              .toList();
      try (PlacesFixture fixture = new PlacesFixture(chain(ids), folder)) {
        assertThat(fixture.file.path())
            .hasSameBinaryContentAs(PlacesFixture.write(fixture.network, folder));
        assertThat(ids.stream().map(fixture.places::vertex))
            .isEqualTo(IntStream.range(0, count).boxed().toList());
      }
    }
  }

  @Test
  void aMillionTextIdsNeedNoMoreHeapThanTen() throws IOException {
    Path ten = stops(10);
    Path million = stops(1_000_000);
    // The first opening pays for the classes that Chronicle generates.
    bytesAllocatedToOpenAndAsk(million);
    long allowed = bytesAllocatedToOpenAndAsk(ten) + 100_000;
    assertThat(bytesAllocatedToOpenAndAsk(million)).isPositive().isLessThan(allowed);
  }

  private Path stops(int count) throws IOException {
    Network.Builder builder = Network.builder(PlacesFixture.DISTANCE);
    IntStream.range(0, count).forEach(i -> builder.vertex("stop " + i));
    builder.arc(0, 1, 0, 1);
    return PlacesFixture.write(builder.build(), folder);
  }

  /** What is allocated bounds what is kept, and does not depend on when the collector runs. */
  private static long bytesAllocatedToOpenAndAsk(Path index) throws IOException {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    try (IndexFile file = IndexFile.open(index, Places.SECTIONS);
        Places places = new Places(file)) {
      int last = places.vertexCount() - 1;
      assertThat(places.vertex("stop " + last)).isEqualTo(last);
      assertThat(places.vertexId(last)).isEqualTo("stop " + last);
    }
    return threads.getCurrentThreadAllocatedBytes() - before;
  }

  @Test
  void theDictionaryWorksOnAPrivateCopyThatHasNoName() throws IOException {
    try (PlacesFixture fixture = new PlacesFixture(chain(List.of("a", "b")), folder)) {
      assertThat(fixture.places.vertex("b")).isEqualTo(1);
      fixture.file.verify();
      Path mappings = Path.of("/proc/self/maps");
      if (Files.exists(mappings)) {
        try (Stream<String> lines = Files.lines(mappings)) {
          assertThat(lines.filter(line -> line.contains("skyroute-ids-")))
              .isNotEmpty()
              .allMatch(line -> line.endsWith("(deleted)"));
        }
      }
    }
  }

  @Test
  void aDamagedDictionaryIsRefusedBeforeChronicleSeesIt() throws IOException {
    Network network = chain(List.of("a", "b"));
    Path path = PlacesFixture.write(network, folder);
    byte[] bytes = Files.readAllBytes(path);
    bytes[bytes.length - 100] ^= 1;
    Files.write(path, bytes);
    try (PlacesFixture fixture =
        new PlacesFixture(
            network, IndexFile.open(path, Places.SECTIONS), PlacesFixture.index(network, folder))) {
      assertThatThrownBy(() -> fixture.places.vertex("a")).hasMessageContaining("section id-map");
    }
  }

  @Test
  void chroniclesUsageReporterIsNotOnTheClassPath() {
    assertThat(System.getProperty("java.class.path"))
        .contains("chronicle-map")
        .doesNotContain("chronicle-analytics");
  }

  @Test
  void refusesAnIdThatCouldNotComeBack() {
    for (String id : List.of("", "\ud800", "ü".repeat(513))) {
      assertThatThrownBy(() -> Network.builder(PlacesFixture.DISTANCE).vertex(id))
          .hasMessageContaining("1 to 1024 bytes");
    }
  }
}
