package skyroute.engine.build;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import skyroute.engine.Answer;
import skyroute.engine.BuildOptions;
import skyroute.engine.Index;
import skyroute.engine.Method;
import skyroute.engine.Oracle;
import skyroute.engine.Query;
import skyroute.engine.SkyrouteException;
import skyroute.engine.TestGraph;

/** What a caller who names {@code partition} gets from an index that has no lower bounds. */
class NoBoundsTest {
  private static final int LENGTH = 40;
  private static final int SLOW = 2_000_000_000;
  private static final Query QUERY =
      Query.between("1", "" + LENGTH).method(Method.PARTITION).build();

  @TempDir Path folder;

  @Test
  void searchStandsInWhereTheBuildLeftThemOutByItself() {
    try (Index index = line().index(folder.resolve("net.sky"), BuildOptions.defaults())) {
      assertThat(index.info().methods()).doesNotContain(Method.PARTITION);
      Answer skyline = index.newRouter().skyline(QUERY);
      assertThat(skyline.method()).isEqualTo(Method.SEARCH);
      assertThat(Oracle.costs(skyline, 2))
          .containsExactly(
              new long[] {(LENGTH - 2L) * SLOW + 1, LENGTH + 3},
              new long[] {(LENGTH - 1L) * SLOW, LENGTH - 1});
    }
  }

  @Test
  void theMethodIsRefusedWhereTheUserSetTheSize() {
    try (Index index =
        line().index(folder.resolve("net.sky"), BuildOptions.defaults().withMaxSize(1))) {
      assertThatThrownBy(() -> index.newRouter().skyline(QUERY))
          .isInstanceOf(SkyrouteException.class)
          .hasMessageContaining("partition");
    }
  }

  /** Its totals are too large for the bounds. The first step has a second road. */
  private static TestGraph line() {
    TestGraph line = TestGraph.line(LENGTH, SLOW, 1);
    line.arc(0, 1, 1, 5);
    return line;
  }
}
