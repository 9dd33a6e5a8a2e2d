package skyroute.tools.input;

import static skyroute.engine.SkyrouteException.quote;

import java.io.IOException;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import skyroute.engine.Network;
import skyroute.engine.SkyrouteException;

/**
 * A file's statement that its vertices are numbered from {@code firstId}, which is 0 or 1.
 *
 * @param zones how many of the first vertices no route may pass through
 * @param line where it says so
 */
record DeclaredSize(int firstId, int vertices, int edges, int zones, long line) {
  /** So that a slip in a header cannot fill the heap. */
  private static final int MAX_ISOLATED = 1_000_000;

  /** A count on a line of a file's header. */
  static int count(TextFile file, long line, String text) {
    if (!DecimalMark.isPlain(text) || Long.parseLong(text) >= Integer.MAX_VALUE) {
      throw file.error(
          line, "%s is not a count from 0 to %d".formatted(quote(text), Integer.MAX_VALUE - 1));
    }
    return Integer.parseInt(text);
  }

  /**
   * This statement, fitted to the ids that a table's edges have: they may count from 0 or from 1.
   * Null if they do neither but are as many as declared, so that they stand as they are.
   */
  @Nullable DeclaredSize fittedTo(Table table, EndColumns ends) throws IOException {
    DeclaredSize shifted = new DeclaredSize(1 - firstId, vertices, edges, zones, line);
    if (zones > 0 || hasEveryEnd(table, ends)) {
      return this;
    } else if (shifted.hasEveryEnd(table, ends)) {
      return shifted;
    }
    Set<String> ids = new HashSet<>();
    int rows =
        table.forEach(
            "checking",
            row -> {
              ids.add(row.cell(ends.from()));
              ids.add(row.cell(ends.to()));
            });
    checkEdges(table.file(), rows);
    return ids.size() == vertices ? null : this;
  }

  private boolean hasEveryEnd(Table table, EndColumns ends) throws IOException {
    boolean[] all = {true};
    table.forEach(
        "checking",
        row -> all[0] &= vertex(row.cell(ends.from())) >= 0 && vertex(row.cell(ends.to())) >= 0);
    return all[0];
  }

  void addVertices(TextFile file, Network.Builder network) {
    checkVertices(file);
    if (firstId == 1) {
      network.numberedVertices(vertices);
    } else {
      LongStream.range(0, vertices).forEach(network::vertex);
    }
    for (int zone = 0; zone < zones; zone++) {
      network.terminal(zone);
    }
    if (zones > 0) {
      file.note("vertices 1 to %d are zones, which no route passes through".formatted(zones));
    }
  }

  private void checkVertices(TextFile file) {
    if (vertices > 2L * edges + MAX_ISOLATED) {
      throw file.error(
          line,
          "%d vertices are declared for %d edges; the most is twice the edges and %d more"
              .formatted(vertices, edges, MAX_ISOLATED));
    }
  }

  void checkEdges(TextFile file, int found) {
    if (found != edges) {
      throw wrongEdges(file, found);
    }
  }

  SkyrouteException wrongEdges(TextFile file, int found) {
    return file.error(line, "%d edges are declared, but the file has %d".formatted(edges, found));
  }

  /** The number, from 0, of the vertex with this id; -1 if there is none. */
  int vertex(String id) {
    long number = DecimalMark.isPlain(id) ? Long.parseLong(id) - firstId : -1;
    return number >= 0 && number < vertices ? (int) number : -1;
  }

  String unknown(String id) {
    return "there is no vertex %s; the header declares %d to %d"
        .formatted(quote(id), firstId, firstId + vertices - 1);
  }
}
