package skyroute.tools.load;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import skyroute.engine.QueryCaps;
import skyroute.tools.Run;
import skyroute.tools.query.LocalBackend;
import skyroute.wire.QueryField;
import skyroute.wire.QueryRequest;
import skyroute.wire.json.QueryLine;

class LoadTest {
  private static final List<String> QUERIES =
      List.of("{\"from\":1,\"to\":3}", "{\"from\":1,\"to\":3,\"skyline\":\"all\"}");

  @TempDir Path folder;

  private Path build(int time) throws IOException {
    return Run.buildIndex(
        folder.resolve(time + ".sky"),
        "from,to,time,toll\n1,2," + time + ",5\n2,3,1,5\n1,3,9,0\n",
        "id,lat,lon\n1,0,0\n2,0,0.01\n3,0.01,0\n");
  }

  @Test
  void aShortSoakPasses() throws IOException {
    Path queries = Files.write(folder.resolve("queries"), QUERIES);
    Run run =
        Run.skyroute(
            "load",
            "soak",
            queries,
            "--index",
            build(1),
            "--index",
            build(2),
            "--calls=2000",
            "--reloads=2",
            "--traffic");
    assertThat(run.out())
        .as(run.err())
        .contains("2 reloads", "0 failed, 0 wrong", "target is met")
        .doesNotContain(" 0 tables");
  }

  @Test
  void theSoakCanTellOneBuildsOrTrafficsAnswersFromAnothers() throws IOException {
    Workload work =
        new Workload(
            QUERIES.stream()
                .map(line -> QueryLine.parse(line.getBytes(UTF_8)).request(Map.of()))
                .toList());
    Path index = build(1);
    Path slower = Files.writeString(folder.resolve("traffic.csv"), "edge,time\n0,3\n");
    SoakQueries queries = new SoakQueries(work, index);
    assertThat(queries.mixed).hasSize(5);
    try (ExpectedAnswers served = new ExpectedAnswers(index, null);
        ExpectedAnswers rebuilt = new ExpectedAnswers(build(2), null);
        ExpectedAnswers slowed = new ExpectedAnswers(index, slower);
        LocalBackend answers =
            new LocalBackend(index, "", QueryCaps.defaults(), null, note -> {})) {
      QueryRequest route = work.routeRequests.get(0);
      assertThat(served.isRight(route.with(QueryField.PATH, true), answers.answer(route)))
          .isFalse();
      for (QueryRequest request :
          List.of(route, work.skylineRequests.get(0), queries.mixed.get(0))) {
        assertThat(List.of(served, rebuilt, slowed))
            .map(expected -> expected.isRight(request, answers.answer(request)))
            .containsExactly(true, false, false);
      }
      JsonObject osrm = JsonParser.parseString("{'routes':[{'duration':2}]}").getAsJsonObject();
      assertThat(List.of(served, rebuilt, slowed))
          .map(expected -> expected.isRight(queries.osrm.get(0), osrm))
          .containsExactly(true, false, false);
    }
  }
}
