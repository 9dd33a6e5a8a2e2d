package skyroute.tools.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import skyroute.tools.TestBytes;

/** A short, seeded run of each fuzz target: any input gives a result or a clean error. */
class AnyInputTest {
  private static final int TRIES = Integer.getInteger("skyroute.tries", 300);

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"score", "osrm", "import", "changes", "index"})
  @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void seedsAreAcceptedAndDamageIsHandled(String name) throws IOException {
    Target target = Target.named(name, folder);
    List<byte[]> seeds = target.seeds();
    for (int i = 0; i < seeds.size(); i++) {
      assertThat(target.accepts(seeds.get(i))).as("seed input %d", i).isTrue();
    }
    Random random = new Random(1);
    int accepted = 0;
    for (int trial = 0; trial < TRIES; trial++) {
      byte[] input =
          TestBytes.mutated(seeds.get(trial % seeds.size()), random.nextInt(1, 4), random);
      try {
        accepted += target.accepts(input) ? 1 : 0;
      } catch (IOException | RuntimeException | AssertionError e) {
        throw new AssertionError("trial " + trial, e);
      }
    }
    assertThat(accepted).isStrictlyBetween(0, TRIES);
  }
}
