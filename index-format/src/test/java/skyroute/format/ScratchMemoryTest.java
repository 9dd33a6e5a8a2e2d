package skyroute.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScratchMemoryTest {
  @TempDir Path folder;

  @Test
  void aBranchGivesBackItsMemoryAndDiskWhenItOrItsParentCloses() throws IOException {
    try (IndexWriter writer = new IndexWriter(folder.resolve("net.sky"))) {
      try (ScratchMemory memory = writer.newScratchMemory()) {
        new ScratchInts(memory.branch(), 0).add(1);
        long mapped = writer.scratchMappings().bytes();
        try (ScratchMemory branch = memory.branch()) {
          new ScratchInts(branch, 0).add(1);
          assertThat(writer.scratchMappings().bytes()).isGreaterThan(mapped);
        }
        assertThat(writer.scratchMappings().bytes()).isEqualTo(mapped);
        assertThat(files()).isEqualTo(3);
      }
      assertThat(writer.scratchMappings().bytes()).isZero();
      assertThat(files()).isOne();
    }
  }

  private long files() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.count();
    }
  }
}
