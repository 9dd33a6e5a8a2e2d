package skyroute.tools.input;

import static org.assertj.core.api.Assertions.assertThat;
import static skyroute.tools.input.Reading.refusal;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import skyroute.tools.Shared;

/** DIMACS, TNTP and lists that are separated by white space. */
class NetworkFormatsTest {
  static final String DIMACS = "c a comment\np sp 4 2\nc another\na 1 2 5\n\na 2 3 7\n";
  static final String TNTP =
      """
      <NUMBER OF ZONES> 1
      <NUMBER OF NODES> 3
      <FIRST THRU NODE> 2
      <NUMBER OF LINKS> 2
      <END OF METADATA>

      ~ Init node Term node Capacity Length Free Flow Time B Power Speed Toll Type ;
      \t1\t2\t900\t0.5\t0\t0.15\t4\t25\t0\t1\t;
        3 1 900 2 1.25 0.15 4 25 40 1;
      """;

  @TempDir Path dir;

  private Path file(String name, String text) {
    return Reading.write(dir.resolve(name), text);
  }

  @Test
  void dimacsKeepsAnIsolatedLastVertex() {
    Reading read =
        Reading.of(
            "time=" + file("t.txt", DIMACS),
            file("toll.gr", "p sp 4 2\r\na 1 2 0\r\na 2 3 4294967295"),
            file("v.co", "p aux sp co 4\nv 2 0 0\nv 1 -73500000 41000001\nv 3 0 0\nv 4 0 0\n"));
    assertThat(read.costNames()).containsExactly("time", "toll");
    assertThat(read.arcs()).containsExactly("0: a>b 5 0", "1: b>c 7 4294967295");
    assertThat(read.network().vertexCount()).isEqualTo(4);

    assertThat(read.network().coordinates()).startsWith(410_000_010, -735_000_000);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          p sp 4 2/a 1 2 5/a 2 5 7         | line 3: there is no vertex "5"
          p sp 4 2/a 1 2 5                 | line 1: 2 edges are declared, but the file has 1
          p sp 4 2/a 1 2 5/a 2 3 7/a 3 4 1 | line 4: one arc more
          p sp 4 2/a 1 2 -5/a 2 3 7        | line 2: "-5" is not a whole number
          p sp 4 2/a 1 2/a 2 3 7           | line 2: expected `a FROM TO COST`
          a 1 2 5                          | line 1: expected `p sp VERTICES ARCS`
          p sp 2000000000 2                | line 1: 2000000000 vertices
          """)
  void badDimacsIsRefusedWithFileAndLine(String lines, String message) {
    Path bad = file("bad.gr", lines.replace('/', '\n'));
    assertThat(refusal(bad)).contains("bad.gr, " + message);
    assertThat(refusal(file("good.gr", DIMACS), bad)).contains("bad.gr, " + message);
  }

  @Test
  void dimacsFilesMustAgree() {
    Path time = file("time.gr", DIMACS);
    assertThat(refusal(time, file("toll.gr", "p sp 4 2\na 1 2 5\na 3 2 7\n")))
        .contains("toll.gr, line 3", "line 6 of " + time);
    assertThat(refusal(time, file("v.co", "p aux sp co 4\nv 1 0 0\n"))).contains("2 is missing");
    assertThat(refusal(time, file("v.co", "p aux sp co 3\n"))).contains("v.co, line 1");
  }

  @Test
  void tntpHasThreeCostsAndZones() {
    Path net = file("x_net.tntp", TNTP);
    Reading read = Reading.of(net);
    assertThat(read.costNames()).containsExactly("length", "time", "toll");
    assertThat(read.arcs()).containsExactly("0: a>b 0.5 0 0", "1: c>d 2 1.25 40");
    assertThat(read.notes()).contains("vertices 1 to 1 are zones");
    assertThat(Reading.of(net, "--costs", "free_flow_time").arcs()).contains("1: c>d 1.25");
    assertThat(refusal(file("y.tntp", TNTP.replace("LINKS> 2", "LINKS> 3"))))
        .contains("3 edges are declared");
  }

  @Test
  void dimacsMayCountFromZeroAndHaveSeveralCostsOnALine() {
    Path two = file("two.gr", "p sp 3 2\na 1 2 5 6\na 2 0 7 8\n");
    Path points = file("v.co", "p aux sp co 3\nv 0 5 6\nv 1 0 0\nv 2 0 0\n");
    Reading read = Reading.of(two, points, "--costs", "time,toll");
    assertThat(read.costNames()).containsExactly("time", "toll");
    assertThat(read.arcs()).containsExactly("0: b>c 5 6", "1: c>a 7 8");
    assertThat(read.network().coordinates()).startsWith(60, 50);
    Path one = file("hops.gr", "p sp 3 2\na 1 2 1\na 2 0 2\n");
    assertThat(Reading.of(two, one, "--costs", "hops,two2").arcs()).contains("1: c>a 2 8");
    assertThat(refusal(file("bad.gr", "p sp 3 2\na 1 2 5 6\na 2 3 7\n")))
        .contains("line 3: expected `a FROM TO COST COST`");
    assertThat(refusal(file("bad.gr", "p sp 4 2\na 0 2 5\na 2 4 7\n")))
        .contains("line 3: there is no vertex \"4\"");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''                                                          | 4 5 9
          ~ a comment                                                 | 4 5 9
          ~ Init node Term node Capacity Length Free Flow Time        | 4 5 9
          ~ from to toll fftt (min) length (km) B Power Speed Lanes ; | 5 4 3
          ~/Tail/Head/Cap/Km/Minutes/B/Power/Speed/Critical speed/Lanes | 4 5
          """)
  void tntpGoesByItsHeader(String header, String costs) {
    String text =
        "<NUMBER OF NODES> 2\n<NUMBER OF LINKS> 1\n<END OF METADATA>\n%s\n1 2 3 4 5 6 7 8 9 10 ;\n";
    assertThat(Reading.of(file("a.tntp", text.formatted(header.replace('/', '\t')))).arcs())
        .containsExactly("0: a>b " + costs);
  }

  @Test
  void tntpMayHaveAnyIdsAndImpassableLinks() {
    String text =
        "<NUMBER OF NODES> 3\n<NUMBER OF LINKS> 2\n<END OF METADATA>\n70 80 9 1 inf\n80 90 9 1 2\n";
    Reading read = Reading.of(file("a.tntp", text));
    assertThat(read.arcs()).containsExactly("1: b>c 1 2");
    assertThat(read.notes()).contains("1 rows have an infinite cost");
    assertThat(refusal(file("a.tntp", text.replace("80 90", "81 90"))))
        .contains("no vertex \"70\"");
  }

  @Test
  void aLineOfCountsIsChecked() {
    assertThat(Reading.of(file("a.txt", "4 2\n0 1 5\n1 2 6\n")).network().vertexCount())
        .isEqualTo(4);
    assertThat(refusal(file("a.txt", "3 3\n1 2 5\n2 3 6\n"))).contains("3 edges are declared");
    assertThat(Reading.of(file("a.txt", "3 2\n1 2\n2 3\n")).arcs()).hasSize(3);
  }

  @Test
  void aListWithNoHeaderIsReadByPosition() {
    Path two = file("a.txt", "% sym\n7   8 1.5 2\n 8\t9 3 4\n");
    assertThat(Reading.of(two).costNames()).containsExactly("cost1", "cost2");
    assertThat(Reading.of(two).notes()).contains("no header");
    assertThat(Reading.of(two, "--costs", "time,toll").arcs())
        .containsExactly("0: a>b 1.5 2", "1: b>c 3 4");
    assertThat(Reading.of(file("d.txt", "# roads without geometry\n1 2 5\n")).arcs()).hasSize(1);
    assertThat(Reading.of(file("b.txt", "start end 5\nend x 1\n")).arcs()).hasSize(2);
    assertThat(Reading.of(file("c.csv", "New York City,Los Angeles,5\n")).arcs())
        .containsExactly("0: a>b 5");
  }

  @Test
  void aFirstColumnThatMayBeAnIdMustBeNamed() {
    String rows = "0 0 1 0.5\n1 0 6 2\n2 1 2 3\n";
    assertThat(refusal(file("a.txt", rows))).contains("--columns id,from,to");
    assertThat(Reading.of(file("a.txt", rows), "--columns", "id,from,to,time").arcs())
        .containsExactly("0: a>b 0.5", "1: a>c 2", "2: b>d 3");
    assertThat(Reading.of(file("a.cedge", rows)).arcs()).startsWith("0: a>b 0.5", "0: b>a 0.5");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          10000EWD.txt             |                           | 10000 | 123462 | cost             | false | 0: 9991>9997 0.01405
          1000EWD.txt              |                           | 1000  | 16866  | cost             | false | 0: 987>990 0.06469
          tinyEWDAG.txt            |                           | 8     | 13     | cost             | false | 0: f>e 0.35
          ChicagoRegional_net.tntp | ChicagoRegional_node.tntp | 14772 | 39018  | length,time,toll | false | 0: a>10292 0.45 0 0
          SiouxFalls_net.tntp      | SiouxFalls_node.tntp      | 24    | 76     | length,time,toll | true  | 0: a>b 6 6 0
          Anaheim_net.tntp         |                           | 454   | 914    | length,time,toll | false | 0: a>116 5280 1.090458488 0
          munich_net.tntp          |                           | 742   | 1775   | length,time,toll | false | 0: a>b 0.539 83.5 0
          Goldcoast_network_2016_01.tntp |                     | 5875  | 11140  | length,time      | false | 0: a>1370 0.3 0.327
          friedrichshain-center_net.tntp | friedrichshain-center_node.tntp | 247 | 523 | length,time,toll | true | 0: a>30 0 0 0
          cal.cedge                | cal.cnode                 | 21048 | 43386  | L2Distance       | true  | 0: a>b 0.002025
          facebook_combined.txt.gz |                           | 4039  | 88234  | hops             | false | 0: a>b 1
          soc-Slashdot0902.txt.gz  |                           | 82168 | 948464 | hops             | false | 0: a>a 1
          """)
  void publicNetworksImport(
      String edges, String nodes, int vertices, int arcs, String costs, boolean map, String first) {
    Path file = Shared.file("data/other/" + edges);
    Reading read =
        nodes == null ? Reading.of(file) : Reading.of(file, Shared.file("data/other/" + nodes));
    assertThat(read.network().vertexCount()).isEqualTo(vertices);
    assertThat(read.network().arcCount()).isEqualTo(arcs);
    assertThat(read.costNames()).containsExactly(costs.split(",", -1));
    assertThat(read.network().coordinates() != null).isEqualTo(map);
    assertThat(read.arc(0)).isEqualTo(first);
  }

  @Test
  void everyOrLibraryInstanceImports() {
    for (int instance = 1; instance <= 24; instance++) {
      Reading read = Reading.of(Shared.file("data/orlib/rcsp%02d.csv".formatted(instance)));
      assertThat(read.costNames())
          .startsWith("cost", "r1")
          .hasSize((instance - 1) % 8 < 4 ? 2 : 11);
    }
  }
}
