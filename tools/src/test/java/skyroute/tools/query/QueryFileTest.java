package skyroute.tools.query;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import skyroute.engine.SkyrouteException;
import skyroute.wire.json.QueryLine;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class QueryFileTest {
  private static final String FIRST = "{\"from\":\"Zürich 🚲\",\"to\":\"a\\\"],{\",\"via\":[1,2]}";
  private static final String SECOND = "{\"from\":\"b\\\\\",\"to\":9}";
  private static final String LINES = FIRST + "\r\n\r\n" + SECOND + "\r\n";
  private static final String ARRAY =
      "\n[\n  " + FIRST.replace(":", ":\n") + ",\n" + SECOND + "\n]\n";

  private static QueryFile open(byte[] bytes) throws IOException {
    return new QueryFile(Path.of("-"), new ByteArrayInputStream(bytes));
  }

  /** Each query's first place, or "bad". */
  private static List<String> read(byte[] bytes) throws IOException {
    List<String> found = new ArrayList<>();
    try (QueryFile file = open(bytes)) {
      for (QueryLine line = file.next(); line != null; line = file.next()) {
        try {
          found.add(line.request(Map.of()).query().from());
        } catch (SkyrouteException e) {
          found.add("bad");
        }
      }
    }
    return found;
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void everyFormGivesTheSameQueries(String encoding) throws IOException {
    for (String text :
        List.of(LINES, ARRAY, "\uFEFF" + LINES, "\uFEFF" + ARRAY, "\uFEFF\n" + LINES)) {
      assertThat(read(text.getBytes(Charset.forName(encoding))))
          .containsExactly("Zürich 🚲", "b\\");
    }
  }

  @Test
  void aBadQuerySpoilsNoOtherAndACutArrayIsSaid() throws IOException {
    assertThat(read(("[{\"to\":}, 5," + SECOND + ",]").getBytes(UTF_8)))
        .containsExactly("bad", "bad", "b\\");
    assertThat(read(("[1,2]\n" + SECOND).getBytes(UTF_8))).containsExactly("bad", "b\\");
    assertThat(read(("[" + SECOND + ",").getBytes(UTF_8))).containsExactly("b\\", "bad");
    assertThat(read("[ ]".getBytes(UTF_8))).isEmpty();
    assertThatThrownBy(
            () -> open(ARRAY.replace("\"to\":9", "\"too\":9").getBytes(UTF_8)).requests(Map.of()))
        .hasMessageStartingWith("standard input line 7");
  }

  @Test
  void aLineOnAPipeIsReadWithoutWaitingForTheNext() throws IOException {
    try (PipedOutputStream out = new PipedOutputStream();
        QueryFile file = new QueryFile(Path.of("-"), new PipedInputStream(out))) {
      out.write((SECOND + "\r\n").getBytes(UTF_16LE));
      assertThat(file.next()).isNotNull();
      assertThat(file.hasMoreNow()).isFalse();
    }
  }

  @Test
  void anyDamageGivesQueriesOrTheirErrors() throws IOException {
    Random random = new Random(1);
    int whole = 0;
    int tries = Integer.getInteger("skyroute.tries", 500);
    for (int trial = 0; trial < tries; trial++) {
      byte[] bytes = ARRAY.getBytes(trial % 2 == 0 ? UTF_8 : UTF_16LE);
      bytes[random.nextInt(bytes.length)] = bytes[random.nextInt(bytes.length)];
      List<String> found = read(bytes);
      assertThat(found).isNotEmpty();
      whole += found.contains("bad") ? 0 : 1;
    }
    assertThat(whole).isStrictlyBetween(0, tries);
  }
}
