package skyroute.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StoredSetTest {
  @TempDir Path folder;

  /** Sizes go round the edges of blocks, and values take every width up to 32 bits. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 5})
  void aLabelGivesBackItsSets(int costCount) throws IOException {
    Random random = new Random(costCount);
    long[][][] sets = new long[2][200][];
    long[][] corners = new long[2][200 * costCount];
    for (int direction = 0; direction < 2; direction++) {
      for (int hub = 0; hub < 200; hub++) {
        sets[direction][hub] =
            direction == 1 && hub % 3 == 0
                ? sets[0][hub]
                : randomSet(random, hub % 35, 1 + hub % 32, costCount);
        for (int cost = 0; cost < costCount; cost++) {
          corners[direction][hub * costCount + cost] = least(sets[direction][hub], cost, costCount);
        }
      }
    }
    try (IndexWriter writer = new IndexWriter(folder.resolve("x.sky"));
        ScratchFile scratch = writer.newScratchFile()) {
      IntView record =
          scratch.append(LabelRecord.encode(sets, corners, new int[2][200], costCount));
      for (int direction = 0; direction < 2; direction++) {
        LabelRecord label = new LabelRecord(costCount, costCount).point(record, direction);
        for (int hub = 0; hub < 200; hub++) {
          check(label.entries(hub, new StoredSet(costCount)), sets[direction][hub], costCount);
        }
      }
    }
  }

  private static void check(StoredSet stored, long[] set, int costCount) {
    long[] read = new long[(int) stored.length()];
    assertThat(stored.read(read, 0)).isEqualTo(set.length);
    assertThat(read).isEqualTo(set);
    long[] corner = new long[costCount];
    for (int at = 0; at < set.length; at += costCount) {
      long[] entry = Arrays.copyOfRange(set, at, at + costCount);
      assertThat(stored.contains(entry)).isTrue();
      stored.corner(at / costCount / StoredSet.BLOCK, corner);
      assertThat(IntStream.range(0, costCount)).allMatch(cost -> corner[cost] <= entry[cost]);
      entry[costCount - 1] += 1L << 32;
      assertThat(stored.contains(entry)).isFalse();
    }
  }

  private static long[] randomSet(Random random, int most, int width, int costCount) {
    TreeSet<long[]> entries = new TreeSet<>(Arrays::compare);
    for (int i = 0; i < most; i++) {
      entries.add(random.longs(costCount, 0, 1L << width).toArray());
    }
    return entries.stream().flatMapToLong(Arrays::stream).toArray();
  }

  private static long least(long[] set, int cost, int costCount) {
    return IntStream.range(0, set.length / costCount)
        .mapToLong(i -> set[i * costCount + cost])
        .min()
        .orElse(Long.MAX_VALUE);
  }
}
