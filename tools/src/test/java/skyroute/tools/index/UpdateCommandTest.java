package skyroute.tools.index;

import static org.assertj.core.api.Assertions.assertThat;
import static skyroute.tools.Run.skyroute;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import skyroute.engine.BuildOptions;
import skyroute.engine.Cost;
import skyroute.engine.Index;
import skyroute.engine.IndexBuilder;
import skyroute.engine.Network;
import skyroute.engine.Progress;
import skyroute.engine.Query;
import skyroute.tools.Run;

class UpdateCommandTest {
  @TempDir Path dir;
  private Path index;

  @BeforeEach
  void build() throws IOException {
    index = dir.resolve("net.sky");
    Path edges =
        Files.writeString(
            dir.resolve("edges.csv"), "from,to,time (s),toll\n1,2,10,5\n1,2,20,0\n2,3,0.5,0\n");
    skyroute("build", "--out", index, edges, "--undirected").succeeded();
  }

  private Run update(String rows) throws IOException {
    Path changes = Files.writeString(dir.resolve("changes.csv"), rows.replace('/', '\n'));
    return skyroute("update", index, changes, "--out", index);
  }

  /** Each route as its time in tenths and its toll. */
  private String skyline(String from, String to) {
    try (Index open = Index.open(index)) {
      return open.newRouter().skyline(Query.between(from, to).build()).routes().stream()
          .map(route -> route.scaledCost(0) + ":" + route.scaledCost(1))
          .collect(Collectors.joining(" "));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          edge,time                              | 105:5 205:0 | 105:5 205:0
          edge,time,toll/0,12.5,/2,,1            | 130:6 205:1 | 130:6 205:1
          Edge;Time;note/0;*1,5;jam              | 155:5 205:0 | 155:5 205:0
          edge,closed/0,yes                      | 205:0       | 205:0
          edge,closed/0,yes/0,no                 | 105:5 205:0 | 105:5 205:0
          edge,time/0,closed                     | 205:0       | 205:0
          source,target,time/3,2,1               | 110:5 210:0 | 110:5 210:0
          from,to,direction,time/3,2,forward,1   | 105:5 205:0 | 110:5 210:0
          from,to,direction,time/3,2,backward,1  | 110:5 210:0 | 105:5 205:0
          from,to,time/1,2,3                     | 35:0        | 35:0
          from,to,edge,time/1,2,1,15/,,2,0       | 100:5 150:0 | 100:5 150:0
          """)
  void rowsChangeWhatTheyName(String rows, String there, String back) throws IOException {
    assertThat(update(rows).succeeded()).contains("Wrote");
    assertThat(skyline("1", "3")).isEqualTo(there);
    assertThat(skyline("3", "1")).isEqualTo(back);
  }

  @Test
  void parallelEdgesAreCounted() throws IOException {
    assertThat(update("from,to,time/1,2,3").err()).contains("1 rows match parallel edges");
  }

  @Test
  void onAMapFromAndToMeanOneDirection() throws IOException {
    Network.Builder map =
        Network.builder(List.of(new Cost("time", "s", 1), Cost.named("toll"))).numberedVertices(2);
    map.coordinate(0, 0, 0).coordinate(1, 0, 0.001).road(0, 77, 3);
    map.arc(0, 1, 0, 10, 0).reverseArc(1, 0, 0, 10, 0);
    IndexBuilder.build(map.build(), BuildOptions.defaults(), index, Progress.SILENT);
    update("way,from,to,direction,time,toll/77,,,,,4/,2,1,,9,/77,,,forward,*2,").succeeded();
    assertThat(List.of(skyline("1", "2"), skyline("2", "1"))).containsExactly("20:4", "90:4");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0,5                        | need a header
          edge,tiem/0,5              | line 1, column 2 ("tiem"): the index has no such cost
          edge,note/0,jam            | no column is named closed
          edge,time (min)/0,5        | holds this cost in "s"
          edge,time/0,5/3,5          | line 3: there is no edge 3
          edge,time/x,5              | line 2, column 1
          edge,time/,5               | line 2: the row names no edge
          edge,time/0,-5             | line 2, column 2
          edge,time/0,0.25           | --decimals
          edge,time/0,*1e12          | outside 0 to
          edge,closed/0,maybe        | is not yes or no
          from,to,time/1,9,5         | line 2: unknown vertex "9"
          from,to,time/1,3,5         | line 2: no edge runs from "1" to "3"
          from,to,edge,time/1,2,2,5  | line 2: these do not name the same edge
          way,time/1,5               | not built from a map
          edge,direction,time/0,forward,1 | named by from and to
          """)
  void aBadRowChangesNothing(String rows, String message) throws IOException {
    byte[] before = Files.readAllBytes(index);
    assertThat(update(rows).refused()).contains("changes.csv", message);
    assertThat(index).hasBinaryContent(before);
  }
}
