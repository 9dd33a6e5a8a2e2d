package skyroute.tools.input;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static skyroute.tools.TestBytes.gzip;
import static skyroute.tools.input.Reading.refusal;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import skyroute.engine.Cost;

class CsvTest {
  private static final Charset WINDOWS = Charset.forName("windows-1252");
  private static final String CLEAN =
      "from,to,time,toll\nZürich HB,Bern,1234.5,0\nBern,007,0.25,12\n";

  @TempDir Path dir;

  private Path csv(String text) {
    return Reading.write(dir.resolve("edges.csv"), text);
  }

  private Path csv(byte[] bytes) {
    return Reading.write(dir.resolve("edges.csv"), bytes);
  }

  private static Arguments form(String name, String text) {
    return arguments(name, text.getBytes(UTF_8));
  }

  static Stream<Arguments> forms() throws IOException {
    String european = CLEAN.replace(',', ';').replace('.', ',');
    return Stream.of(
        form("clean", CLEAN),
        form("byte-order mark", "\uFEFF" + CLEAN),
        form("CRLF", CLEAN.replace("\n", "\r\n")),
        form("CR", CLEAN.replace("\n", "\r")),
        form("no last line end", CLEAN.strip()),
        arguments("UTF-16LE", ("\uFEFF" + CLEAN).getBytes(UTF_16LE)),
        arguments("UTF-16BE", ("\uFEFF" + CLEAN).getBytes(UTF_16BE)),
        arguments("UTF-16 with no mark", CLEAN.getBytes(UTF_16LE)),
        arguments("Windows-1252", CLEAN.getBytes(WINDOWS)),
        arguments("gzip", gzip(CLEAN.getBytes(UTF_8))),
        form("quotes", CLEAN.replaceAll("[^,\n]+", "\"$0\"")),
        form("spaces around quotes", CLEAN.replaceAll("[^,\n]+", " \"$0\" ")),
        form("decimal commas", european),
        form("thousands points", european.replace("1234", "1.234")),
        form("thousands spaces", european.replace("1234", "1\u00a0234")),
        form("thousands commas", CLEAN.replace("1234.5", "\"1,234.5\"")),
        form("exponents", CLEAN.replace("1234.5", "1.2345E+3").replace("12\n", "12.0\n")),
        form("tabs", CLEAN.replace(',', '\t')),
        form("bars", CLEAN.replace(',', '|')),
        form("blank rows", CLEAN.replace("\n", "\n\n  \n,,,\n")),
        form("empty last column", CLEAN.replace("\n", ",\n")),
        form("title", "Times from A to B, by \"car\n\n" + CLEAN),
        form("title with CRLF", ("Roads,,,\n,,,\n" + CLEAN).replace("\n", "\r\n")),
        form("separator line", "sep=;\n" + european),
        form("header in a comment", "# " + CLEAN + "# the end\n"),
        form("Source and Target", CLEAN.replace("from,to", "Source,Target")),
        form("u and v", CLEAN.replace("from,to", "u,v")),
        form("init and term", CLEAN.replace("from,to", "init_node,term_node")),
        form("row numbers", "#,from,to,time,toll\n1,Zürich HB,Bern,1234.5,0\n2,Bern,007,0.25,12"),
        form("other order", "time,to,toll,from\n1234.5,Bern,0,Zürich HB\n0.25,007,12,Bern\n"));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("forms")
  void everyFormGivesTheSameNetwork(String name, byte[] bytes) {
    Reading read = Reading.of(csv(bytes));
    assertThat(read.network().costs())
        .containsExactly(new Cost("time", "", 2), new Cost("toll", "", 0));
    assertThat(read.arcs()).containsExactly("0: a>b 1234.5 0", "1: b>c 0.25 12");
  }

  @ParameterizedTest
  @CsvSource({
    "-3, is negative",
    "NaN, is not a number",
    "Infinity, is not a number",
    "'', is empty",
    "about 5, is not a number",
    "1e999999999, is not a number",
    "4294967296, use a larger unit"
  })
  void aBadCostIsRefusedWithLineAndColumn(String cell, String cause) {
    assertThat(refusal(csv("Title\nfrom,to,time,risk\n\na,b,1,2\nb,c,1," + cell + "\n")))
        .contains("edges.csv, line 5, column 4 (\"risk\")", cause);
  }

  @Test
  void oneRefusalCoversEveryColumnAndGivesOptionsThatWork() {
    Path file = csv("from,to,time,toll,risk,fuel (l)\na,b,1,,1,5000\nb,c,2,3,-1,1\n");
    assertThat(refusal(file, "--decimals", "fuel=9"))
        .contains("line 2, column 4", "line 3, column 5", "line 2, column 6")
        .endsWith("build with --costs time,fuel --decimals fuel=0");
    assertThat(Reading.of(file, "--costs", "time,fuel", "--decimals", "fuel=0").arcs())
        .containsExactly("0: a>b 1 5000", "1: b>c 2 1");
    assertThat(refusal(csv("from,to,length\na,b,5 km\n"))).contains("\"5 km\" is not a number");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          toll           | ;;              | false
          toll           | yes;no;no       | false
          risk           | NaN;NA;         | false
          parking        | none;none;2     | false
          is_bridge      | 0;1;0           | false
          tunnel         | 0;0;1           | false
          source_osm     | 5;6;7           | false
          road_class     | 1;2;3           | false
          freeSpeed      | 30;50;50        | false
          Speed (km/h)   | 30;50;50        | false
          grade_abs      | 0.1;0;0.2       | false
          cost_per_km    | 1;2;3           | false
          toll           | 0;1;0           | true
          tunnel         | 0;250;0         | true
          speed_bumps    | 0;1;0           | true
          risk_index     | 1;2;3           | true
          cost_per_tonne | 1;2;3           | true
          time_at_speed  | 1;2;3           | true
          x1             | 1;2;3           | true
          """)
  void aColumnIsACostIfItAddsUp(String name, String cells, boolean isCost) {
    StringBuilder text = new StringBuilder("from,to,length," + name + "\n");
    Stream.of(cells.split(";", -1)).forEach(cell -> text.append("a,b,5," + cell + "\n"));
    assertThat(Reading.of(csv(text.toString())).costNames()).hasSize(isCost ? 2 : 1);
  }

  @Test
  void idsAndTextAreNotTakenForCosts() {
    Reading read =
        Reading.of(
            csv(
                """
                ,id,from,to,street,time,LinkID,maxspeed,grid
                0,17,a,b,"Main St,
                north",5,1,50,2
                1,18,b,c,5,6,2,30,3
                2,19,c,d,High St,7,3,30,4
                """));
    assertThat(read.arcs()).containsExactly("0: a>b 5 2", "1: b>c 6 3", "2: c>d 7 4");
    assertThat(read.notes())
        .contains("from \"from\" to \"to\", with the costs \"time\", \"grid\"")
        .contains("not used: \"id\", \"street\", \"LinkID\", \"maxspeed\"");
  }

  @Test
  void idsAreText() {
    assertThat(Reading.of(csv("from,to,t\n-1,0,1\n007,7,1\n99999999999,#1,1\n#1,\"a,b\",1")).arcs())
        .containsExactly("0: a>b 1", "1: c>d 1", "2: e>f 1", "3: f>g 1");
  }

  @ParameterizedTest
  @CsvSource({"Bern, bern", "bern, BERN", "Bern, Bern.", "é, e\u0301", "7, 7.0", "007, 7"})
  void idsThatLookAlikeStayApartWithAWarning(String first, String second) {
    Reading read = Reading.of(csv("from,to,t\n" + first + ",x,1\nx," + second + ",1\n"));
    assertThat(read.network().vertexCount()).isEqualTo(3);
    assertThat(read.notes()).contains("1 found, such as \"" + second + "\" on line 3");
    assertThat(Reading.of(csv("from,to,t\n" + first + ",x,1\nx," + first + ",1\n")).notes())
        .doesNotContain("warning");
  }

  @Test
  void costsAreChosenOrderedAndRenamed() {
    Path file = csv("from,to,Travel time (min),toll [€],speed\na,b,1.5,2,50\n");
    assertThat(Reading.of(file).network().costs())
        .containsExactly(new Cost("Travel time", "min", 1), new Cost("toll", "€", 0));
    Reading chosen = Reading.of(file, "--costs", "speed,t=travel_time,hops", "--units", "t=h");
    assertThat(chosen.network().costs())
        .containsExactly(Cost.named("speed"), new Cost("t", "h", 1), Cost.named("hops"));
    assertThat(chosen.arcs()).containsExactly("0: a>b 50 1.5 1");
    assertThat(refusal(file, "--costs", "tiem")).contains("\"tiem\"", "\"speed\"");
    assertThat(refusal(file, "--units", "tiem=s")).contains("\"tiem\"", "\"toll\"");
  }

  @Test
  void aTwoWayEdgeKeepsItsPosition() {
    assertThat(Reading.of(csv("from,to,t\na,b,1\nb,b,2\n"), "--undirected").arcs())
        .containsExactly("0: a>b 1", "0: b>a 1", "1: b>b 2");
  }

  @Test
  void unusualOrDoubtfulEndsMustBeNamed() {
    Path unusual = csv("von,nach,zeit\nx,y,1\nz,x,2\n");
    assertThat(refusal(unusual)).contains("von,nach,zeit", "--from-column");
    assertThat(Reading.of(unusual, "--from-column", "nach", "--to-column", "von").arcs())
        .containsExactly("0: a>b 1", "1: b>c 2");
    assertThat(refusal(csv("von,nach\na,b\n"))).contains("--from-column");
    assertThat(refusal(csv("u,v,source,target,t\na,b,c,d,1\n")))
        .contains("\"u\"", "\"source\"", "--from-column");
  }

  @Test
  void floatsAreRoundedToFitUnlessTheOptionsRule() {
    Path noise = csv("from,to,time,toll\na,b,0.30000000000000004,0.123456789\nb,c,2500.123456,1\n");
    Reading rounded = Reading.of(noise);
    assertThat(rounded.arcs()).containsExactly("0: a>b 0.3 0.123456789", "1: b>c 2500.1235 1");
    assertThat(rounded.notes()).contains("rounded 2 values of \"time\" to 4 decimal places");
    Reading given = Reading.of(noise, "--decimals", "0");
    assertThat(given.arcs()).containsExactly("0: a>b 0 0", "1: b>c 2500 1");
    assertThat(given.notes()).contains("\"time\" to 0 decimal places, 1 of them to 0");
  }

  @Test
  void anOutlierDoesNotWipeOutTheUsualValuesUnasked() {
    Path wide = csv("from,to,time\na,b,0.0005\nb,c,5000000\nc,d,0.0007\n");
    assertThat(refusal(wide)).contains("line 2", "\"0.0005\"", "--decimals time=0");
    assertThat(Reading.of(wide, "--decimals", "2").arcs()).contains("0: a>b 0", "1: b>c 5000000");
    assertThat(Reading.of(csv("from,to,t\na,b,0.00512345\nb,c,40000\nc,d,0.007\n")).arcs())
        .containsExactly("0: a>b 0.00512", "1: b>c 40000", "2: c>d 0.007");
  }

  @Test
  void thousandsOrDecimalsAreNeverGuessed() {
    Path commas = csv("from,to,t\na,b,\"1,234\"\n");
    assertThat(refusal(commas)).contains("line 2", "\"1,234\"", "--decimal-mark");
    assertThat(Reading.of(commas, "--decimal-mark", "point").arcs()).contains("0: a>b 1234");
    assertThat(Reading.of(commas, "--decimal-mark", "comma").arcs()).contains("0: a>b 1.234");
    assertThat(refusal(csv("from;to;t\na;b;1.234\n"))).contains("--decimal-mark");
    assertThat(Reading.of(csv("from;to;t\na;b;1,234\n")).notes()).contains("decimal comma");
    assertThat(refusal(csv("from;to;t\na;b;1.5\nb;c;2,5\n"))).contains("line 2", "line 3");
    assertThat(refusal(csv("from,to,t\na,b,1,5\n"))).contains("line 2", "4 cells");
  }

  @Test
  void aGuessedCodePageIsSaidAndCanBeOverruled() {
    byte[] cyrillic = "\nfrom,to,Цена\na,b,1\n".getBytes(Charset.forName("windows-1251"));
    assertThat(Reading.of(csv(cyrillic)).notes()).contains("line 2", "Windows-1252", "--encoding");
    assertThat(Reading.of(csv(cyrillic), "--encoding", "cp1251").costNames())
        .containsExactly("Цена");
    byte[] mixed = (CLEAN + "?,b,1,1\n").getBytes(UTF_8);
    mixed[CLEAN.getBytes(UTF_8).length] = (byte) 0xfc;
    assertThat(refusal(csv(mixed))).contains("line 4", "not UTF-8");
  }

  @Test
  void otherFaultsNameTheirCause() throws IOException {
    assertThat(refusal(csv(""))).contains("no rows");
    assertThat(refusal(csv("from,to,t\n"))).contains("no edges");
    assertThat(refusal(csv("from,to,t\na,b,1\nTotal,,1\n"))).contains("line 3, column 2");
    assertThat(refusal(csv("from,to,t\na,b,1\n\"b,c,1\nc,d,1\n"))).contains("line 3", "quote");
    assertThat(refusal(csv("from,to,t,t\na,b,1,2\n"))).contains("two columns");
    assertThat(refusal(csv("1,2,3,\n5,3,4,5\n"))).contains("line 1, column 4");
    assertThat(refusal(csv("PK\3\4...."))).contains("save the sheet as CSV");
    assertThat(refusal(csv(Arrays.copyOf(gzip(CLEAN.getBytes(UTF_8)), 30))))
        .contains("incomplete gzip");
    assertThat(refusal(csv("from,to,a,b,c,d,e,f,g,h,i,j,k,l,m,n,o,p,q\na,b" + ",1".repeat(17))))
        .contains("17 costs", "--costs");
  }

  @Test
  void nodesGiveCoordinatesAndIsolatedVertices() {
    Path edges = csv("from,to,t\na,b,1\n");
    Path nodes = dir.resolve("nodes.csv");
    Reading.write(nodes, "Lng;Lat;Id\n8,5;47,25;a\n-7;-46;b\n0;0;c\n");
    assertThat(Reading.of(edges, "--nodes", nodes).network().coordinates())
        .containsExactly(472_500_000, 85_000_000, -460_000_000, -70_000_000, 0, 0);

    Reading.write(nodes, "id,x,y\na,1,2\nb,712475,1855780\n");
    Reading projected = Reading.of(edges, "--nodes", nodes);
    assertThat(projected.network().coordinates()).isNull();
    assertThat(projected.notes()).contains("not degrees");

    Reading.write(nodes, "id,lat,lon\na,1,2\nb,120,40\n");
    assertThat(refusal(edges, "--nodes", nodes)).contains("nodes.csv, line 3, column 2");
    Reading.write(nodes, "id,lat,lon\na,1,2\n");
    assertThat(Reading.of(edges, "--nodes", nodes).notes())
        .contains("not listed", "1 found, such as \"b\"");
    Reading.write(nodes, "id,lat,lon\nx,1,2\n");
    assertThat(refusal(edges, "--nodes", nodes)).contains("no edge");
    Reading.write(nodes, "id,lat,lon\na,1,2\na,1,3\n");
    assertThat(refusal(edges, "--nodes", nodes)).contains("line 3", "twice");
  }
}
