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
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import skyroute.engine.Answer;
import skyroute.engine.Index;
import skyroute.engine.Query;
import skyroute.engine.Router;
import skyroute.engine.Street;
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
  void everyJunctionCanBeReachedAndLeft() {
    try (Index index = Index.open(file)) {
      Router router = index.newRouter();
      assertThat(index.info().vertices()).isBetween(2000, 5000);
      for (int vertex = 0; vertex < index.info().vertices(); vertex++) {
        String id = index.vertexId(vertex);
        assertThat(router.route(Query.between("1", id).build()).status())
            .isEqualTo(Answer.Status.OK);
        assertThat(router.route(Query.between(id, "1").build()).status())
            .isEqualTo(Answer.Status.OK);
      }
    }
  }

  @Test
  void everyRoadHasANameOrSignsOrIsARoundaboutAndTheTownIsHilly() {
    try (Index index = Index.open(file)) {
      List<Street> streets =
          IntStream.range(0, index.info().edges()).mapToObj(index::street).toList();
      assertThat(streets).extracting(Street::form).contains(Street.Form.values());
      assertThat(streets)
          .filteredOn(street -> street.name().isEmpty() && street.destinations().isEmpty())
          .allMatch(street -> street.form() == Street.Form.ROUNDABOUT);
      Query uphill = Query.between("1", "@45.009,-30.022").path(true).build();
      double[] heights = index.newRouter().route(uphill).routes().get(0).path().heights();
      assertThat(heights[heights.length - 1] - heights[0]).isGreaterThan(50);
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
