package skyroute.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Random;
import java.util.Set;
import java.util.stream.LongStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BendNodesTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 7, 32, 35, 63, 64})
  void idsOfAnyWidthAndSignComeBack(int bits, @TempDir Path folder) throws IOException {
    long[] ids = new Random(bits).longs(192).map(id -> id >> (Long.SIZE - bits)).toArray();
    Path path = folder.resolve("nodes.sky");
    try (IndexWriter writer = new IndexWriter(path)) {
      EdgeView.writeBendNodes(writer, ids);
      writer.commit();
    }
    try (IndexFile file = IndexFile.open(path, Set.of())) {
      assertThat(LongStream.range(0, ids.length).map(new EdgeView(file)::bendNode).toArray())
          .isEqualTo(ids);
    }
  }
}
