package skyroute.tools.query;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import skyroute.server.ServerOptions;
import skyroute.server.SkyrouteServer;
import skyroute.tools.Run;
import skyroute.tools.Shared;

/** Real networks against an independent solver's answers, in process and over gRPC. */
class SharedCasesTest {
  @TempDir static Path folder;
  private static final Map<String, Path> indexes = new HashMap<>();

  private static Path build(String network) {
    Path file = folder.resolve(network + ".sky");
    Path data = Shared.file("data/" + network);
    String distance = "distance=" + data.resolve("distance.gr.gz");
    String time = "time=" + data.resolve("time.gr.gz");
    Path coordinates = data.resolve("coordinates.co.gz");
    (Files.exists(coordinates)
            ? Run.skyroute("build", "--out", file, distance, time, coordinates)
            : Run.skyroute("build", "--out", file, distance, time))
        .succeeded();
    return file;
  }

  @ParameterizedTest
  @CsvSource({
    "bay10, bay10-limit",
    "ny, ny2-limit",
    "ny, ny2-score",
    "ny, ny2-skyline",
    "ny, ny2-linear"
  })
  void everyAnswerIsRight(String network, String name) throws IOException {
    Path cases = Shared.file("cases/" + name + ".jsonl");
    Path index = indexes.computeIfAbsent(network, SharedCasesTest::build);
    List<String> queries = Files.readAllLines(cases);
    List<String> local =
        Run.skyroute("batch", "--index", index, cases).succeeded().lines().toList();
    List<String> remote;
    try (SkyrouteServer server =
        SkyrouteServer.start(new ServerOptions().index(network, index).port(0))) {
      remote =
          Run.skyroute("batch", "--server", server.address(), cases).succeeded().lines().toList();
    }
    assertThat(List.of(local.size(), remote.size())).containsOnly(queries.size());
    for (int i = 0; i < queries.size(); i++) {
      String where = name + " line " + (i + 1);
      check(parse(queries.get(i)).getAsJsonObject("expect"), parse(local.get(i)), where);
      assertThat(remote.get(i)).as(where).isEqualTo(local.get(i));
    }
  }

  private static JsonObject parse(String line) {
    return JsonParser.parseString(line).getAsJsonObject();
  }

  private static void check(JsonObject expect, JsonObject answer, String where) {
    assertThat(answer.get("status")).as(where).isEqualTo(expect.get("status"));
    JsonArray routes = answer.getAsJsonArray("routes");
    if (expect.has("count")) {
      assertThat(routes.size()).as(where).isEqualTo(expect.get("count").getAsInt());
    }
    if (expect.has("score")) {
      assertThat(routes.get(0).getAsJsonObject().get("score").getAsDouble())
          .as(where)
          .isCloseTo(expect.get("score").getAsDouble(), withinPercentage(1e-10));
    }
    // A route query has one route, whose costs are their own sums.
    JsonObject sums = expect.getAsJsonObject(expect.has("sums") ? "sums" : "costs");
    for (String cost : sums == null ? List.<String>of() : sums.keySet()) {
      long sum =
          routes.asList().stream()
              .mapToLong(r -> r.getAsJsonObject().getAsJsonObject("costs").get(cost).getAsLong())
              .sum();
      assertThat(sum).as(where + " " + cost).isEqualTo(sums.get(cost).getAsLong());
    }
  }
}
