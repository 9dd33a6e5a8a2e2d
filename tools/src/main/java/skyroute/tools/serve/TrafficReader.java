package skyroute.tools.serve;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import skyroute.engine.Index;
import skyroute.engine.IndexInfo;
import skyroute.engine.SkyrouteException;
import skyroute.server.dispatch.TrafficSource;
import skyroute.tools.input.TrafficTable;

/** Reads the tables of one file for a server. */
record TrafficReader(@Override Path file) implements TrafficSource {
  /**
   * A larger index sets up only the lookups that its tables turn out to need, to spare the heap.
   */
  private static final int MAX_REHEARSED_EDGES = 1_000_000;

  private static final int REHEARSED_ROWS = 5000;

  @Override
  public Table read(byte[] content, Index index) throws IOException {
    TrafficTable table = TrafficTable.read(file, content, index);
    List<String> notes = table.notes().stream().map(note -> note.replace(file + ": ", "")).toList();
    return new Table(table.traffic(), table.counts().rows(), table.counts().unmatchedRows(), notes);
  }

  /** Reads a made-up table of each form. */
  @Override
  public void rehearse(Index index) {
    IndexInfo info = index.info();
    if (info.edges() == 0 || info.edges() > MAX_REHEARSED_EDGES) {
      return;
    }
    int rows = Math.min(REHEARSED_ROWS, info.edges());
    String cost = quoted(info.costs().get(0).name());
    String vertex = quoted(index.vertexId(0));
    for (String table :
        List.of(
            "edge," + cost + "\n" + lines(rows, edge -> edge + ",*1.5"),
            "from,to,closed\n" + vertex + "," + vertex + ",yes\n",
            "way,closed\n1,yes\n",
            lines(rows, node -> node + ",1,12.5"))) {
      try {
        read(table.getBytes(UTF_8), index);
      } catch (SkyrouteException | IOException noSuchRoad) {
        // It has set up the same lookup.
      }
    }
  }

  private static String lines(int count, IntFunction<String> line) {
    return IntStream.range(0, count).mapToObj(line).collect(joining("\n"));
  }

  private static String quoted(String cell) {
    return '"' + cell.replace("\"", "\"\"") + '"';
  }
}
