package skyroute.tools.query;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import skyroute.server.ServerOptions;
import skyroute.server.SkyrouteServer;
import skyroute.tools.Run;
import skyroute.tools.Shared;

/** Real networks against an independent solver's answers, in process and over gRPC. */
class SharedCasesTest {
  @TempDir static Path folder;
  private static final Map<String, Path> indexes = new HashMap<>();

  private static Path build(String network, String costs) {
    Path file = folder.resolve(network + " " + costs + ".sky");
    Path data = Shared.file("data/" + network);
    List<Object> command = new ArrayList<>(List.of("build", "--out", file));
    for (String cost : costs.split(" ", -1)) {
      command.add(cost + "=" + data.resolve(cost + ".gr.gz"));
    }
    if (Files.exists(data.resolve("coordinates.co.gz"))) {
      command.add(data.resolve("coordinates.co.gz"));
    }
    Run.skyroute(command.toArray()).succeeded();
    return file;
  }

  /** Of the slow kinds, only every so many are asked. Some cases have no known answer. */
  @ParameterizedTest
  @CsvSource({
    "bay10-limit, bay10, distance time, 1",
    "ny2-limit, ny, distance time, 1",
    "ny2-score, ny, distance time, 1",
    "ny2-skyline, ny, distance time, 1",
    "ny2-linear, ny, distance time, 1",
    "ny3-limit, ny, distance time hops, 1",
    "ny3-score, ny, distance time hops, 1",
    "ny3-skyline, ny, distance time hops, 10",
    "ny5-weighted, ny, distance time hops fuel wear, 1",
    "ny5-limit, ny, distance time hops fuel wear, 4"
  })
  void roadNetworks(String name, String network, String costs, int every) throws IOException {
    List<String> all =
        Files.readAllLines(Shared.file("cases/" + name + ".jsonl")).stream()
            .filter(line -> parse(line).getAsJsonObject("expect").has("status"))
            .toList();
    Path index = indexes.computeIfAbsent(network + costs, key -> build(network, costs));
    checkAll(
        index, IntStream.range(0, all.size() / every).mapToObj(i -> all.get(i * every)).toList());
  }

  static IntStream orLibrary() {
    return IntStream.rangeClosed(1, 24);
  }

  @ParameterizedTest
  @MethodSource
  void orLibrary(int instance) throws IOException {
    String name = "data/orlib/rcsp%02d".formatted(instance);
    Path index = folder.resolve(instance + ".sky");
    // These two have 11 costs and no small separators, and take minutes to fill a larger budget.
    String budget = instance == 15 || instance == 16 ? "400k" : "500M";
    Run.skyroute("build", "--out", index, "--max-size", budget, Shared.file(name + ".csv"))
        .succeeded();
    checkAll(index, Files.readAllLines(Shared.file(name + ".jsonl")));
  }

  private static void checkAll(Path index, List<String> queries) throws IOException {
    assertThat(queries).isNotEmpty();
    Path cases = Files.write(folder.resolve("cases.jsonl"), queries);
    List<String> local =
        Run.skyroute("batch", "--index", index, cases).succeeded().lines().toList();
    List<String> remote;
    try (SkyrouteServer server =
        SkyrouteServer.start(new ServerOptions().index("cases", index).port(0))) {
      remote =
          Run.skyroute("batch", "--server", server.address(), cases).succeeded().lines().toList();
    }
    assertThat(List.of(local.size(), remote.size())).containsOnly(queries.size());
    for (int i = 0; i < queries.size(); i++) {
      String where = queries.get(i);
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
