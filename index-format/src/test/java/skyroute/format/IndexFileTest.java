package skyroute.format;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class IndexFileTest {
  private static final Set<String> KNOWN = Set.of("first", "second");

  @TempDir Path folder;
  private Path path;
  private byte[] intact;

  @BeforeEach
  void write() throws IOException {
    path = folder.resolve("net.sky");
    try (IndexWriter writer = new IndexWriter(path)) {
      writer.section("first", new int[] {7, -1, 9});
      writer.optionalSection("later", out -> out.putLong(1));
      writer.section("second", 40, i -> i * i);
      writer.commit();
    }
    intact = Files.readAllBytes(path);
  }

  /** Truncating first would make some file systems wait for the disk at each call. */
  private void overwrite(byte[] bytes) throws IOException {
    Files.write(path, bytes, StandardOpenOption.WRITE);
  }

  private void openAndVerify() throws IOException {
    try (IndexFile file = IndexFile.open(path, KNOWN)) {
      file.verify();
    }
  }

  @Test
  void readsWhatWasWrittenAndSkipsAnUnknownOptionalSection() throws IOException {
    try (IndexFile file = IndexFile.open(path, KNOWN)) {
      file.verify();
      assertThat(file.section("first").unsignedAt(1)).isEqualTo(0xFFFF_FFFFL);
      assertThat(file.section("second").intAt(39)).isEqualTo(39 * 39);
      assertThat(file.sections()).allMatch(section -> section.offset() % 64 == 0);
    }
  }

  @Test
  void noReadLeavesItsSection() throws IOException {
    try (IndexFile file = IndexFile.open(path, KNOWN)) {
      Region first = file.section("first");
      for (Runnable read :
          List.<Runnable>of(
              () -> first.intAt(3),
              () -> first.intAt(-1),
              () -> first.longAt(1),
              () -> first.bytes(8, 5),
              () -> new IntView().point(first, 1, 3),
              () -> new IntView().point(first, 1L << 62, 1),
              () -> new IntView().point(first, 0, 2).get(2))) {
        assertThatThrownBy(read::run).isInstanceOf(IndexOutOfBoundsException.class);
      }
    }
  }

  @Test
  void refusesAnUnknownSectionThatIsNeeded() {
    assertThatThrownBy(() -> IndexFile.open(path, Set.of("first")))
        .hasMessageContainingAll("net.sky", "too new", "second", "upgrade");
  }

  @Test
  void refusesAFileCutShortAnywhere() throws IOException {
    Files.write(path, new byte[0]);
    for (int length = 0; length < intact.length; length++) {
      overwrite(Arrays.copyOf(intact, length));
      assertThatThrownBy(() -> IndexFile.open(path, KNOWN))
          .isInstanceOf(FormatException.class)
          .hasMessageContainingAll("net.sky", length < 8 ? "not a Skyroute index" : "cut short");
    }
  }

  @Test
  void refusesWhatIsNoIndex() throws IOException {
    Files.write(path, "from,to,time\n1,2,3\n".repeat(999).getBytes(US_ASCII));
    assertThatThrownBy(this::openAndVerify)
        .hasMessageContainingAll("net.sky", "not a Skyroute index", "skyroute build");
  }

  @Test
  void tellsANewerFormatFromAnOlder() throws IOException {
    setVersion(Header.VERSION + 1);
    assertThatThrownBy(this::openAndVerify)
        .hasMessageContainingAll("net.sky", "too new", "version is 3", "upgrade");
    setVersion(0);
    assertThatThrownBy(this::openAndVerify).hasMessageContainingAll("too old", "rebuild");
  }

  private void setVersion(int version) throws IOException {
    Header header = header();
    byte[] bytes = intact.clone();
    new Header(version, header.fileLength(), header.buildId(), header.sections())
        .encode()
        .get(bytes, 0, Header.BYTES);
    Files.write(path, bytes);
  }

  private Header header() {
    return Header.decode(path, Arrays.copyOf(intact, Header.BYTES), intact.length);
  }

  @Test
  void namesThePlaceOfAnyFlippedByte() throws IOException {
    for (int at = 0; at < intact.length; at++) {
      byte[] bytes = intact.clone();
      bytes[at] ^= (byte) (1 << (at % 8));
      overwrite(bytes);
      String place = at < 8 ? "does not start with SKYROUTE" : "the header";
      for (Section section : header().sections()) {
        place = at >= section.offset() ? "section " + section.name() : place;
      }
      assertThatThrownBy(this::openAndVerify).hasMessageContainingAll("net.sky", place);
    }
  }

  @Test
  void aWriterThatDoesNotCommitLeavesNoTrace() throws IOException {
    try (IndexWriter writer = new IndexWriter(path);
        ScratchFile scratchFile = writer.newScratchFile()) {
      writer.section("first", 100_000, i -> i);
      assertThat(scratchFile.append(new int[] {1, 2, 3}).get(2)).isEqualTo(3);
    }
    assertThat(path).hasBinaryContent(intact);
    try (Stream<Path> files = Files.list(folder)) {
      assertThat(files).containsExactly(path);
    }
  }

  @Test
  void anOpenFileOutlivesItsReplacement() throws IOException {
    try (IndexFile old = IndexFile.open(path, KNOWN)) {
      try (IndexWriter writer = new IndexWriter(path)) {
        writer.section("first", new int[] {8});
        writer.commit();
      }
      try (IndexFile fresh = IndexFile.open(path, KNOWN)) {
        assertThat(old.section("first").intAt(0)).isEqualTo(7);
        assertThat(fresh.section("first").intAt(0)).isEqualTo(8);
        assertThat(fresh.buildId()).isNotEqualTo(old.buildId());
      }
    }
  }
}
