package skyroute.format;

import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.SPARSE;
import static java.nio.file.StandardOpenOption.WRITE;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The file is sparse, so it takes a few pages of disk. */
class LargeFileTest {
  private static final long GIB = 1L << 30;
  private static final long SMALL_AT = 5 * GIB - 64;
  private static final int RECORD_INTS = 64;

  @Test
  void readsRecordsBeforeAcrossAndAfterEveryGibibyte(@TempDir Path folder) throws IOException {
    Path path = folder.resolve("large.sky");
    List<Section> sections =
        List.of(
            new Section("large", Header.BYTES, SMALL_AT - Header.BYTES, 0, false),
            new Section("small", SMALL_AT, 128, 0, false));
    try (FileChannel out = FileChannel.open(path, CREATE_NEW, WRITE, SPARSE)) {
      out.write(new Header(Header.VERSION, SMALL_AT + 128, "0".repeat(32), sections).encode());
      for (long border = GIB; border < SMALL_AT; border += GIB) {
        writeMarks(out, border - 8192, 16384);
      }
      writeMarks(out, SMALL_AT, 128);
    }
    try (IndexFile file = IndexFile.open(path, Set.of("large", "small"))) {
      Region large = file.section("large");
      for (long border = GIB; border < SMALL_AT; border += GIB) {
        for (long at = border - 8192; at < border + 4096; at += 100) {
          long offset = at - Header.BYTES;
          IntView record = new IntView().point(large, offset / 4, RECORD_INTS);
          int last = mark(at + 4 * (RECORD_INTS - 1));
          assertThat(large.intAt(offset / 4)).isEqualTo(mark(at)).isEqualTo(record.get(0));
          assertThat(record.get(RECORD_INTS - 1)).isEqualTo(last);
          assertThat(file.bytes(record).getInt(4 * (RECORD_INTS - 1))).isEqualTo(last);
          assertThat(large.bytes(offset, 4 * RECORD_INTS)).isEqualTo(file.bytes(record));
        }
      }
      assertThat(file.section("small").intAt(31)).isEqualTo(mark(SMALL_AT + 124));
    }
  }

  /** Differs between offsets that are 2 or 4 GiB apart. */
  private static int mark(long offset) {
    return (int) (offset / 4);
  }

  private static void writeMarks(FileChannel out, long from, int length) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(length).order(ByteOrder.LITTLE_ENDIAN);
    while (bytes.hasRemaining()) {
      bytes.putInt(mark(from + bytes.position()));
    }
    assertThat(out.write(bytes.flip(), from)).isEqualTo(length);
  }
}
