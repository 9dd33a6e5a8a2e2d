package skyroute.tools.demo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static skyroute.tools.Run.skyroute;

import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import skyroute.engine.Answer;
import skyroute.engine.Index;
import skyroute.engine.Query;
import skyroute.engine.Router;
import skyroute.server.SkyrouteServer;
import skyroute.server.explorer.Explorer;

class DemoTest {
  private static Path file;
  private static String printed;

  @BeforeAll
  static void runTheDemo(@TempDir Path dir) {
    file = dir.resolve("town.sky");
    printed = skyroute("demo", "--out", file).succeeded();
  }

  @Test
  void theFirstSkylineHasADozenRoutesAndEndsFreeOfToll() {
    List<String> routes = printed.lines().filter(line -> line.contains(" EUR ")).toList();
    assertThat(routes).hasSizeGreaterThanOrEqualTo(12);
    assertThat(routes.get(routes.size() - 1)).contains("0.00 EUR");
  }

  @Test
  void everySuggestedCommandWorks() {
    Pattern word = Pattern.compile("'([^']*)'|(\\S+)");
    List<String> commands = printed.lines().filter(line -> line.startsWith("  skyroute ")).toList();
    assertThat(commands).hasSize(4);
    for (String command : commands) {
      Object[] words =
          word.matcher(command).results().skip(1).map(w -> w.group().replace("'", "")).toArray();
      assertThat(skyroute(words).succeeded()).contains("toll");
    }
  }

  @Test
  void everyJunctionCanBeReached() {
    try (Index index = Index.open(file)) {
      Router router = index.newRouter();
      assertThat(index.info().vertices()).isBetween(2000, 5000);
      for (int vertex = 0; vertex < index.info().vertices(); vertex++) {
        Query query = Query.between("1", index.vertexId(vertex)).build();
        assertThat(router.route(query).status()).isEqualTo(Answer.Status.OK);
      }
    }
  }

  @Test
  void aUsualPortThatIsTakenGivesWayButAChosenOneDoesNot() throws IOException {
    try (ServerSocket other = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      int taken = other.getLocalPort();
      List<Integer> usual = TownServer.choices(null, taken);
      List<Integer> bound = new ArrayList<>();
      Consumer<SkyrouteServer> noteAndStop =
          server -> {
            bound.addAll(List.of(server.port(), server.httpPort()));
            Thread.currentThread().interrupt();
          };
      new TownServer(file, new Explorer(), usual, usual).run(noteAndStop);
      assertThat(bound).hasSize(2).doesNotContain(taken, 0, -1);
      assertThatThrownBy(
              () ->
                  new TownServer(file, new Explorer(), TownServer.choices(taken, 0), usual)
                      .run(noteAndStop))
          .isInstanceOf(BindException.class);
    }
  }
}
