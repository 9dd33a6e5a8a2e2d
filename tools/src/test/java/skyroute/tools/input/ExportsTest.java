package skyroute.tools.input;

import static org.assertj.core.api.Assertions.assertThat;
import static skyroute.tools.input.Reading.refusal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The directions, costs and coordinates in tables that other programs write. */
class ExportsTest {
  @TempDir Path dir;

  private Path csv(String lines) {
    return Reading.write(dir.resolve("edges.csv"), lines.replace('/', '\n'));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          oneway        | yes        | no         | 0: a>b 1; 1: b>c 2; 1: c>b 2
          oneway        | t          | f          | 0: a>b 1; 1: b>c 2; 1: c>b 2
          One way       | -1         | ''         | 0: b>a 1; 1: b>c 2; 1: c>b 2
          oneway        | 1.0        | NaN        | 0: a>b 1; 1: b>c 2; 1: c>b 2
          oneway        | F          | B          | 0: a>b 1; 1: b>c 2; 1: c>b 2
          oneway        | TF         | N          | 0: b>a 1
          oneway        | ''         | ''         | 0: a>b 1; 1: b>c 2
          directed      | ''         | FALSE      | 0: a>b 1; 1: b>c 2; 1: c>b 2
          bidirectional | 0          | 1          | 0: a>b 1; 1: b>c 2; 1: c>b 2
          Type          | Directed   | Undirected | 0: a>b 1; 1: b>c 2; 1: c>b 2
          Type          | road       | directed   | 0: a>b 1; 1: b>c 2
          reverse_time  | -1         | 7          | 0: a>b 1; 1: b>c 2; 1: c>b 7
          time_reverse  | Infinity   | 0          | 0: a>b 1; 1: b>c 2; 1: c>b 0
          reverseTime   | ''         | 2.5        | 0: a>b 1; 1: b>c 2; 1: c>b 2.5
          """)
  void aColumnGivesTheDirections(String column, String first, String second, String arcs) {
    Path file = csv("source,target,time,%s/a,b,1,%s/b,c,2,%s".formatted(column, first, second));
    assertThat(Reading.of(file).arcs()).containsExactly(arcs.split("; ", -1));
    assertThat(Reading.of(file, "--directed", "--costs", "time").arcs())
        .containsExactly("0: a>b 1", "1: b>c 2");
    assertThat(Reading.of(file, "--undirected", "--costs", "time").arcs())
        .containsExactly("0: a>b 1", "0: b>a 1", "1: b>c 2", "1: c>b 2");
  }

  @Test
  void doubtfulDirectionsAreRefused() {
    Path file = csv("from,to,t,oneway/a,b,1,no/b,c,1,mornings");
    assertThat(refusal(file)).contains("line 3, column 4", "\"mornings\"", "--directed");
    assertThat(refusal(csv("Source,Target,Type/a,b,Undirected/b,c,Mixed"))).contains("line 3");
    assertThat(refusal(file, "--directed", "--undirected")).contains("not both");
    assertThat(refusal(csv("source,target,cost,reverse_cost/a,b,-1,-1"))).contains("no row");
  }

  @Test
  void aTableThatListsBothDirectionsGetsNoMore() {
    Reading both = Reading.of(csv("from,to,t,oneway/a,b,1,no/b,a,9,no/b,c,2,yes"));
    assertThat(both.arcs()).containsExactly("0: a>b 1", "1: b>a 9", "2: b>c 2");
    assertThat(both.notes()).contains("already have a row for each direction");
    // These are two streets between the same junctions, and not one street listed twice.
    assertThat(Reading.of(csv("from,to,t,oneway/a,b,1,no/b,a,9,no/b,c,2,no")).arcs()).hasSize(6);
    assertThat(Reading.of(csv("from,to,t,directed/a,b,1,no/b,a,9,no")).arcs()).hasSize(4);
    assertThat(Reading.of(csv("from,to,t,directed/a,b,1,no/b,a,1,no")).arcs()).hasSize(2);
  }

  @Test
  void osmnxHasARowForEachDirectionUnlessItsGraphWasUndirected() {
    assertThat(Reading.of(csv("u,v,key,osmid,oneway,length/1,2,0,7,False,5")).arcs())
        .containsExactly("0: a>b 5");
    Path undirected =
        csv("u,v,key,osmid,oneway,length,from,to/1,2,0,7,False,5,1,2/2,3,0,8,True,6,3,2");
    assertThat(Reading.of(undirected).arcs()).containsExactly("0: a>b 5", "0: b>a 5", "1: c>b 6");
  }

  /** Each arc must be one of a row's open directions, under the row's number, and all be there. */
  @Test
  void reverseCostsGiveExactlyTheirArcs() {
    Random random = new Random(1);
    StringBuilder rows = new StringBuilder("id,source,target,cost,reverse_cost,length");
    List<String> expected = new ArrayList<>();
    for (int edge = 0; edge < 200; edge++) {
      char from = (char) ('a' + Math.min(edge, 25));
      char to = (char) ('a' + random.nextInt(Math.min(edge, 25) + 1));
      int there = random.nextInt(-2, 5);
      int back = random.nextInt(-2, 5);
      rows.append("/%d,%c,%c,%d,%d,%d".formatted(900 - edge, from, to, there, back, edge));
      if (there >= 0) {
        expected.add("%d: %c>%c %d %d".formatted(edge, from, to, there, edge));
      }
      if (back >= 0) {
        expected.add("%d: %c>%c %d %d".formatted(edge, to, from, back, edge));
      }
    }
    assertThat(Reading.of(csv(rows.toString())).arcs()).isEqualTo(expected);
    assertThat(Reading.of(csv(rows.toString()), "--costs", "length").arcs())
        .hasSameElementsAs(expected.stream().map(arc -> arc.replaceFirst(" \\d+ ", " ")).toList());
  }

  @Test
  void aReverseColumnThatIsNamedAsACostIsOne() {
    Path file = csv("source,target,cost,reverse_cost/a,b,1,2");
    assertThat(Reading.of(file, "--costs", "cost,reverse_cost").arcs())
        .containsExactly("0: a>b 1 2");
  }

  @Test
  void gmnsMayLeaveTollsAndLengthsEmptyAndKeepItsShapesApart() {
    Path links =
        csv(
            "link_id,from_node_id,to_node_id,geometry_id,dir_flag,length,toll/1,1,2,g,-1,,/2,2,1,g,1,9,2");
    assertThat(Reading.of(links).arcs()).containsExactly("0: a>b 0", "1: b>a 2");
    Reading.write(
        dir.resolve("geometry.csv"), "geometry_id,geometry\ng,\"LINESTRING(0 0,0 0.001)\"");
    Reading read = Reading.of(links);
    assertThat(read.arcs()).containsExactly("0: a>b 111.2 0", "1: b>a 111.2 2");
    assertThat(read.notes()).contains("GMNS", "\"length\" has gaps", "measured");
    assertThat(read.network().coordinates()).containsExactly(10_000, 0, 0, 0);
    assertThat(refusal(csv("link_id,from_node_id,to_node_id,length/1,1,2,5/2,2,3,/3,3,4,6")))
        .contains("line 3, column 4");
  }

  /** A shapefile cuts the column's name to ten letters. */
  @ParameterizedTest
  @ValueSource(strings = {"allowed_uses", "allowed_us"})
  void gmnsKeepsTheLinksOfEveryUseAndWarnsOfIt(String column) {
    String links = "link_id,from_node_id,to_node_id,length,%s/1,1,2,5,\"auto,bike\"/2,2,3,6,walk";
    Reading read = Reading.of(csv(links.formatted(column)));
    assertThat(read.arcs()).containsExactly("0: a>b 5", "1: b>c 6");
    assertThat(read.notes())
        .contains("warning: \"" + column + "\" is not applied", "keep only the rows");
    assertThat(Reading.of(csv(links.formatted("notes"))).notes()).doesNotContain("warning");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          x1,y1,x2,y2                         | 1,2,3,4
          from_lat,from_lon,to_lat,to_lon     | 2,1,4,3
          WKT                                 | "LINESTRING Z (1 2 9, 5 5 9, 3 4 9)"
          geom                                | "SRID=4326;MULTILINESTRING((1 2,5 5),(5 5,3 4))"
          the_geom                            | 0102000020E610000002000000000000000000F03F000000000000004000000000000008400000000000001040
          x1,y1,x2,y2,geometry                | 1,2,3,4,"LINESTRING(3 4,5 5,1 2)"
          lon1,lat1,lon2,lat2,geometry        | 1,2,3,4,"LINESTRING(500000 4000000,500001 4000000)"
          """)
  void coordinatesComeFromTheRows(String columns, String cells) {
    Path file = csv("from,to,t," + columns + "/a,b,7," + cells);
    Reading read = Reading.of(file);
    assertThat(read.arcs()).containsExactly("0: a>b 7");
    assertThat(read.network().coordinates())
        .containsExactly(20_000_000, 10_000_000, 40_000_000, 30_000_000);
    assertThat(
            Reading.of(file, "--from-column", "to", "--to-column", "from").network().coordinates())
        .containsExactly(40_000_000, 30_000_000, 20_000_000, 10_000_000);
  }

  @Test
  void aBadShapeIsNoRefusal() {
    Reading read = Reading.of(csv("from,to,t,geometry/a,b,1,LINESTRING(1 2/b,c,1,straight"));
    assertThat(read.arcs()).hasSize(2);
    assertThat(read.notes()).contains("2 found, such as line 2");
  }
}
