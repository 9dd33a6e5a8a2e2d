package skyroute.tools.index;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static skyroute.tools.Run.skyroute;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import skyroute.engine.Answer;
import skyroute.engine.Index;
import skyroute.engine.Query;
import skyroute.tools.Run;
import skyroute.tools.console.ByteSize;

class IndexCommandsTest {
  private static final String EDGES = "from,to,time (s),toll\n1,2,0.1,5\n2,3,0.2,0\n1,3,9,0\n";

  @TempDir Path dir;
  private Path edges;
  private Path index;

  @BeforeEach
  void writeEdges() throws IOException {
    edges = Files.writeString(dir.resolve("edges.csv"), EDGES);
    index = dir.resolve("net.sky");
  }

  private Run build(Object... more) {
    return skyroute("build", "--out", index, more);
  }

  private Answer route(Query.Builder query) {
    try (Index open = Index.open(index)) {
      return open.newRouter().route(query.path(true).build());
    }
  }

  private JsonObject info() {
    return JsonParser.parseString(skyroute("info", index, "--json").succeeded()).getAsJsonObject();
  }

  @Test
  void aBuildSaysWhatItReadAndWrote() {
    Run run = build(edges);
    assertThat(run.succeeded()).contains("3 vertices, 3 edges", "time (s, to 0.1), toll");
    assertThat(run.err()).hasLineCount(1).contains("with the costs \"time\", \"toll\"");
    assertThat(run.out()).contains(info().getAsJsonArray("notes").get(0).getAsString());
    Answer answer = route(Query.between("1", "3").limit("time", new BigDecimal("0.3")));
    assertThat(answer.routes().get(0).path().edges()).containsExactly(0, 1);
  }

  @Test
  void infoAndVerifyDescribeTheFile() throws IOException {
    build(edges).succeeded();
    JsonObject info = info();
    assertThat(info.get("file_bytes").getAsLong()).isEqualTo(Files.size(index));
    assertThat(info.getAsJsonArray("costs").get(0).toString())
        .isEqualTo("{\"name\":\"time\",\"unit\":\"s\",\"decimals\":1}");
    String id = info.get("build_id").getAsString();
    assertThat(skyroute("info", index).succeeded())
        .contains(id, "sections", "for a route with a limit");
    assertThat(skyroute("verify", index).succeeded()).contains("intact", id);
  }

  @Test
  void optionsReachTheBuild() {
    build(edges, "--labels", "all", "--threads", 1).succeeded();
    assertThat(info().get("labelled_vertices").getAsInt()).isEqualTo(3);
    build(edges, "--labels", "none").succeeded();
    assertThat(info().get("labelled_vertices").getAsInt()).isZero();
  }

  @Test
  void aSpreadsheetGivesTheSameIndexAsTheCleanFile() throws IOException {
    build(edges).succeeded();
    byte[] clean = Files.readAllBytes(index);
    String saved = EDGES.replace(',', ';').replace('.', ',').replace("from;to", "Source;Target");
    Files.writeString(edges, ("Roads\n\n" + saved).replace("\n", "\r\n"), UTF_16);
    build(edges).succeeded();
    assertThat(index).hasBinaryContent(clean);
  }

  @Test
  void idsComeBackAsGiven() throws IOException {
    List<String> ids = List.of("-1", "0", "007", "7", "99999999999", "Zürich HB");
    StringBuilder rows = new StringBuilder("from,to,time\n");
    for (int i = 1; i < ids.size(); i++) {
      rows.append(ids.get(i - 1)).append(',').append(ids.get(i)).append(",1\n");
    }
    build(Files.writeString(edges, rows)).succeeded();
    assertThat(route(Query.between("-1", "Zürich HB")).routes().get(0).path().vertices())
        .isEqualTo(ids);
  }

  @Test
  void dimacsIdsAreOneToN() throws IOException {
    build(Files.writeString(dir.resolve("time.gr"), "c x\np sp 3 1\na 1 2 5\n")).succeeded();
    assertThat(route(Query.between("1", "2")).routes().get(0).scaledCost(0)).isEqualTo(5);
    assertThat(route(Query.between("1", "3")).status()).isEqualTo(Answer.Status.UNREACHABLE);
  }

  @Test
  void noRoutePassesThroughAZone() throws IOException {
    String net =
        """
        <NUMBER OF NODES> 3
        <FIRST THRU NODE> 2
        <NUMBER OF LINKS> 3
        <END OF METADATA>
        2 1 0 1 1 0 0 0 0 1 ;
        1 3 0 1 1 0 0 0 0 1 ;
        2 3 0 9 9 0 0 0 0 1 ;
        """;
    build(Files.writeString(dir.resolve("a_net.tntp"), net)).succeeded();
    assertThat(route(Query.between("2", "3")).routes().get(0).scaledCost(0)).isEqualTo(9);
    assertThat(route(Query.between("2", "1")).routes().get(0).scaledCost(0)).isEqualTo(1);
    assertThat(route(Query.between("1", "3")).routes().get(0).scaledCost(0)).isEqualTo(1);
  }

  @Test
  void badInputLeavesTheOldIndexAndNothingElse() throws IOException {
    build(edges).succeeded();
    byte[] old = Files.readAllBytes(index);
    Files.writeString(edges, EDGES + "3,4,-1,0\n");
    assertThat(build(edges).refused()).contains("line 5, column 3");
    assertThat(index).hasBinaryContent(old);
    assertThat(dir.toFile().list()).containsExactlyInAnyOrder("edges.csv", "net.sky");
  }

  @Test
  void badUsageIsRefusedBeforeAnyWork() {
    assertThat(build(dir.resolve("none.csv")).refused()).contains("none.csv: no such file");
    assertThat(build(edges, edges).refused()).contains("--nodes");
    assertThat(build(edges, "--max-size", "lots").refused()).contains("500M");
    assertThat(build(edges, "--threads", 0).refused()).contains("threads");
    assertThat(build("a.gr", "--decimals", 2).refused()).contains("--decimals does not apply");
    assertThat(skyroute("build", "--out", edges, edges).refused()).contains("overwrite the input");
    assertThat(skyroute("build", "--out", dir, edges).refused()).contains("not a regular file");
    assertThat(skyroute("build", "--out", dir.resolve("a/b"), edges).refused()).contains("folder");
    assertThat(edges).hasContent(EDGES);
  }

  @Test
  void damagedIndexesAreBadInput() throws IOException {
    build(edges).succeeded();
    byte[] bytes = Files.readAllBytes(index);
    bytes[bytes.length - 1] ^= 1;
    assertThat(skyroute("verify", Files.write(index, bytes)).refused()).contains("section");
    Files.write(index, Arrays.copyOf(bytes, bytes.length - 1));
    assertThat(skyroute("info", index).refused()).contains("net.sky", "damaged");
    assertThat(skyroute("info", edges).refused()).contains("not a Skyroute index");
    assertThat(skyroute("info", dir.resolve("none.sky")).refused()).contains("none.sky");
  }

  @ParameterizedTest
  @CsvSource({"500M, 500000000", "1.5g, 1500000000", "2GiB, 2147483648", "64 kB, 64000", "12, 12"})
  void sizesAreReadAsPeopleWriteThem(String text, long bytes) {
    assertThat(new ByteSize().convert(text)).isEqualTo(bytes);
  }
}
