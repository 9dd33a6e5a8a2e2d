package skyroute.engine.build;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import skyroute.format.IndexWriter;
import skyroute.format.ScratchInts;
import skyroute.format.ScratchMemory;

class ResidentLimitTest {
  private static final int INTS = 8_000_000;

  @TempDir Path folder;

  @Test
  @EnabledOnOs(OS.LINUX)
  void pagesPastTheAllowanceLeaveTheProcessAndKeepTheirContents() throws IOException {
    try (IndexWriter writer = new IndexWriter(folder.resolve("net.sky"));
        ScratchMemory memory = writer.newScratchMemory()) {
      ScratchInts ints = new ScratchInts(memory, 0);
      IntStream.range(0, INTS).forEach(ints::add);
      long before = ResidentLimit.residentBytes();
      try (ResidentLimit limit = new ResidentLimit(writer.scratchMappings(), INTS)) {
        limit.enforce();
        assertThat(before - ResidentLimit.residentBytes()).isGreaterThan(3L * INTS);
        assertThat(IntStream.range(0, INTS).allMatch(i -> ints.get(i) == i)).isTrue();
      }
    }
  }
}
