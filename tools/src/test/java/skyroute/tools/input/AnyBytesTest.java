package skyroute.tools.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import skyroute.engine.SkyrouteException;

/** Any bytes give a network or a one-line refusal that names the file. */
class AnyBytesTest {
  private static final int TRIES = Integer.getInteger("skyroute.tries", 250);
  private static final List<String> PIECES =
      List.of(
          "\"",
          ",",
          ";",
          "\t",
          " ",
          "\n",
          "\r",
          "#",
          "~",
          "-",
          ".",
          "0",
          "1",
          "e",
          "=",
          "\0",
          "\377\376",
          "\357\273\277",
          "\37\213",
          "\303",
          "9999999999",
          "1e-999",
          "NaN",
          "from",
          "(s)",
          "a ",
          "<",
          "@");

  /** A good file to damage, and the good file that must come before it, if any. */
  record Sample(String name, String text, String partnerName, String partner) {}

  @TempDir Path dir;

  static List<Sample> samples() {
    return List.of(
        new Sample("a.csv", "id,from,to,time (s),name\n1,a,b,1.5,\"x,y\"\n2,b,c,2,z\n", "", ""),
        new Sample("b.csv", "Roads\nSource;Target;t\n1;2;1,5\n2;3;1.200,25\n", "", ""),
        new Sample("snap.txt", "# FromNodeId\tToNodeId\n0\t1\n1\t2\n", "", ""),
        new Sample("ewd.txt", "3\n2\n0 1 0.5\n1 2 0.25\n", "", ""),
        new Sample("a.cedge", "0 0 1 0.5\n1 1 2 2\n", "", ""),
        new Sample("a.graphml", GraphFormatsTest.GRAPHML, "", ""),
        new Sample("a.geojson", GraphFormatsTest.LINES, "", ""),
        new Sample("a.tntp", NetworkFormatsTest.TNTP, "", ""),
        new Sample("a.gr", NetworkFormatsTest.DIMACS, "", ""),
        new Sample("b.gr", NetworkFormatsTest.DIMACS, "a.gr", NetworkFormatsTest.DIMACS),
        new Sample("a.co", "p aux sp co 2\nv 1 5 -6\nv 2 7 8\n", "a.gr", "p sp 2 1\na 1 2 3\n"),
        new Sample("a.cnode", "id,x,y\n1,8.5,47\n2,9,-4\n", "e.csv", "from,to,t\n1,2,3\n"));
  }

  @ParameterizedTest
  @MethodSource("samples")
  void damagedFilesAreReadOrRefused(Sample sample) {
    Path file = dir.resolve(sample.name);
    Object[] arguments =
        sample.partner.isEmpty()
            ? new Object[] {file}
            : new Object[] {Reading.write(dir.resolve(sample.partnerName), sample.partner), file};
    int read = 0;
    for (int seed = 0; seed < TRIES; seed++) {
      Reading.write(file, damage(sample.text, new Random(31L * seed * seed + seed)));
      try {
        assertThat(Reading.of(arguments).network().vertexCount()).isPositive();
        read++;
      } catch (SkyrouteException e) {
        assertThat(e.getMessage()).as("seed %d", seed).contains(dir.toString()).hasLineCount(1);
      } catch (RuntimeException e) {
        throw new AssertionError("seed " + seed, e);
      }
    }
    assertThat(read).isStrictlyBetween(0, TRIES);
  }

  private static byte[] damage(String text, Random random) {
    if (random.nextInt(20) == 0) {
      byte[] noise = new byte[random.nextInt(60)];
      random.nextBytes(noise);
      return noise;
    }
    StringBuilder damaged = new StringBuilder(text);
    for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
      int at = random.nextInt(damaged.length() + 1);
      int cut = random.nextInt(10) == 0 ? random.nextInt(40) : random.nextInt(3);
      String piece = random.nextInt(4) == 0 ? "" : PIECES.get(random.nextInt(PIECES.size()));
      damaged.replace(at, at + cut, piece);
    }
    return damaged.toString().getBytes(ISO_8859_1);
  }
}
