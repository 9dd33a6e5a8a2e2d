package skyroute.server.dispatch;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.APPEND;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicLong;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TrafficFileTest {
  @TempDir Path folder;
  private final AtomicLong clock = new AtomicLong();
  private Path path;
  private TrafficFile file;

  @BeforeEach
  void start() throws IOException {
    path = Files.writeString(folder.resolve("traffic"), "first");
    file = new TrafficFile(path, clock::get);
    assertThat(file.poll().content()).asString(UTF_8).isEqualTo("first");
  }

  private TrafficFile.Version afterARest() {
    assertThat(file.poll()).isNull();
    clock.addAndGet(TrafficFile.REST_NANOS);
    return file.poll();
  }

  @Test
  void aRenamedFileIsTakenAtOnceAndOnlyOnce() throws IOException {
    Files.move(Files.writeString(folder.resolve("next"), "other"), path, ATOMIC_MOVE);
    assertThat(file.poll().content()).asString(UTF_8).isEqualTo("other");
    assertThat(afterARest()).isNull();
  }

  @Test
  void aFileThatIsWrittenInPlaceMustRestAndEndItsLastLine() throws IOException {
    Files.writeString(path, "");
    assertThatThrownBy(this::afterARest).hasMessageContaining("half written");
    for (int row = 0; row < 3; row++) {
      Files.writeString(path, "1,2,3\n", APPEND);
      assertThat(file.poll()).isNull();
      clock.addAndGet(TrafficFile.REST_NANOS - 1);
      assertThat(file.poll()).isNull();
    }
    Files.writeString(path, "2,3,4", APPEND);
    assertThatThrownBy(this::afterARest).hasMessageContaining("half written");
    assertThat(afterARest()).isNull();
    Files.writeString(path, "5\n", APPEND);
    assertThat(afterARest().content()).asString(UTF_8).endsWith("3\n2,3,45\n");

    Files.writeString(path, "1,2,3\r\n", UTF_16LE);
    assertThat(afterARest()).isNotNull();
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(path))) {
      out.write('1');
    }
    assertThat(afterARest()).isNotNull();
  }

  @Test
  void aFileThatComesBackAfterItWasDeletedWasNotRenamedThere() throws IOException {
    Files.move(path, folder.resolve("away"));
    assertThatThrownBy(this::afterARest).hasMessageEndingWith("traffic does not exist");
    Files.writeString(path, "1,2");
    assertThatThrownBy(this::afterARest).hasMessageContaining("half written");
  }
}
