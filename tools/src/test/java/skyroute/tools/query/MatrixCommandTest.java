package skyroute.tools.query;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import skyroute.server.ServerOptions;
import skyroute.server.SkyrouteServer;
import skyroute.tools.Run;

/** Matrices, stops and nearest roads from the shell, in process and from servers. */
class MatrixCommandTest {
  @TempDir static Path folder;
  private static Path index;
  private static SkyrouteServer server;

  @BeforeAll
  static void serve() throws IOException {
    index =
        Run.buildIndex(
            folder.resolve("net.sky"),
            "from,to,time,toll\n1,2,0.05,2.5\n1,2,60,0\n2,3,10,0\n-4,3,1,1\n",
            "id,lat,lon\n1,0,0\n2,0,0.01\n3,0,0.02\n-4,0.01,0.02\n");
    server = SkyrouteServer.start(new ServerOptions().index("net", index).port(0));
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  /** Runs a line in process, on a server and on two replicas, which must all agree. */
  private static Run everywhere(String input, String line) {
    String one = server.address();
    List<Run> runs =
        Stream.of("--index=" + index, "--server=" + one, "--server=" + one + "," + one)
            .map(backend -> Run.withInput(input, line.split(" ", -1), backend))
            .toList();
    assertThat(runs).containsOnly(runs.get(0));
    return new Run(runs.get(0).status(), runs.get(0).out().replace('"', '`'), runs.get(0).err());
  }

  @Test
  void jsonHasATableForEachCostAndNamesAPlaceThatFails() {
    Run run = everywhere("\uFEFF1\r\n\n99\n3\n", "matrix --sources -");
    assertThat(run.succeeded())
        .startsWith(
            "{`status`:`ok`,`costs`:{`time`:[[0,null,10.05],[null,null,null],[null,null,0]],"
                + "`toll`:[[0,null,2.5],[null,null,null],[null,null,0]]},"
                + "`errors`:[{`source`:1,`error`:`unknown vertex \\`99\\``},{`target`:1,");
    assertThat(run.err()).contains("source 2 of 3 has no routes: unknown vertex \"99\"");
  }

  @Test
  void csvHasALineForEachCellAndNoFormula() throws IOException {
    Path targets = Files.writeString(folder.resolve("targets"), "3\n");
    Run run =
        everywhere(
            "1\n-4\n@0,0.015\n=SUM(\"A1\")\n-2+3\n",
            "matrix --sources - --format csv --limit toll=1 --targets " + targets);
    assertThat(run.succeeded().lines())
        .containsExactly(
            "source,target,time,toll",
            "1,3,70,0",
            "-4,3,1,1",
            "`'@0,0.015`,3,5,0",
            "`'=SUM(``A1``)`,3,,",
            "'-2+3,3,,");
  }

  @Test
  void badInputIsRefusedByName() throws IOException {
    assertThat(everywhere("\n", "matrix --sources -").refused())
        .contains("standard input has no place");
    assertThat(everywhere("1", "matrix --sources - --minimize fuel").refused()).contains("fuel");
    assertThat(everywhere("1", "matrix --sources " + folder).refused()).contains("is a folder");
    Path wide = Files.write(folder.resolve("wide"), new byte[] {-1, -2, '1', 0});
    assertThat(everywhere("", "matrix --sources " + wide).refused()).contains("not UTF-8");
    assertThat(everywhere("1\n".repeat(10_001), "matrix --sources -").err())
        .contains("100000000 cells");
  }

  @Test
  void aQueryFileMayMixEveryKind() {
    String lines =
        """
        {"id":1,"sources":[1,"2"],"targets":["3"],"limits":{"toll":0}}
        {"near":"@0.0001,0.005"}
        {"from":1,"to":3,"via":[2]}
        {"from":1,"to":3,"via":[2,"-4"]}
        {"sources":[1],"from":1}
        {"sources":[1],"via":[2]}
        {"sources":[1],"skyline":"all"}
        {"sources":[1],"targets":[]}
        {"from":1,"to":3,"count":2}
        """;
    List<String> answers = everywhere(lines, "batch -").succeeded().lines().toList();
    List<String> expected =
        List.of(
            "{`id`:1,`status`:`ok`,`costs`:{`time`:[[70],[10]],`toll`:[[0],[0]]},",
            "`roads`:[{`latitude`:0,`longitude`:0.005,`metres`:11.12,`edge`:0,`from`:`1`,`to`:`2`,`heading`:90,`two_way`:false}]",
            "`legs`:[{`costs`:{`time`:0.05,`toll`:2.5}},{`costs`:{`time`:10,`toll`:0}}]",
            "`unreachable_leg`:{`leg`:1,`from`:`2`,`to`:`-4`}",
            "not a mix",
            "only to a route or a skyline",
            "a skyline goes from one place",
            "at least one source and one target",
            "count applies only");
    assertThat(answers).zipSatisfy(expected, (answer, part) -> assertThat(answer).contains(part));
  }

  @Test
  void aTableShowsTheLegsOrNamesTheOneWithNoRoute() {
    assertThat(everywhere("", "route --from 1 --via 2 --to 3 --format table").succeeded())
        .contains("Its legs:\n 0.05  2.5\n10.00  0.0\n");
    Run broken = everywhere("", "route --from 1 --via 3 --via 2 --to 3 --format table");
    assertThat(broken.status()).isEqualTo(1);
    assertThat(broken.out()).contains("No route leads from `3` to `2`.");
  }
}
