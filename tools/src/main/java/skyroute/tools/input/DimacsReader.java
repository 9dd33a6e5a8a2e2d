package skyroute.tools.input;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import skyroute.engine.Cost;
import skyroute.engine.Network;

/** Reads a DIMACS graph: .gr files of costs, all in step, and a .co file of coordinates. */
final class DimacsReader {
  private static final String[] PROBLEM = {"p", "sp", "VERTICES", "ARCS"};
  private static final String[] VERTEX = {"v", "ID", "LONGITUDE", "LATITUDE"};
  private static final double MICRODEGREES = 1e6;

  /** A file of arcs, and how many costs each has. */
  record Source(TextFile file, int costs) {}

  /** A cost, and where it stands: in which source, and as which of an arc's costs. */
  record Column(Cost cost, int source, int position) {}

  private final List<DimacsFile> graphs = new ArrayList<>();
  private final List<String[]> arcShapes = new ArrayList<>();
  private final List<Column> columns;
  private final Network.Builder network;
  private final boolean undirected;
  private final int firstId;

  private DimacsReader(List<Column> columns, boolean undirected, int firstId) {
    this.columns = columns;
    this.network = Network.builder(columns.stream().map(Column::cost).toList());
    this.undirected = undirected;
    this.firstId = firstId;
  }

  /** Ids count from 1, unless an arc shows that they count from 0. */
  static Network read(
      List<Source> sources,
      List<Column> columns,
      @Nullable TextFile coordinates,
      boolean undirected)
      throws IOException {
    Network network = new DimacsReader(columns, undirected, 1).read(sources, coordinates);
    if (network == null) {
      sources.get(0).file.note("an arc has the vertex 0, so ids count from 0");
      network = new DimacsReader(columns, undirected, 0).read(sources, coordinates);
    }
    return Objects.requireNonNull(network);
  }

  /** Null on meeting the vertex 0, if ids were taken to count from 1. */
  private @Nullable Network read(List<Source> sources, @Nullable TextFile coordinates)
      throws IOException {
    try {
      List<DeclaredSize> sizes = new ArrayList<>();
      for (Source source : sources) {
        DimacsFile graph = new DimacsFile(source.file, graphs.isEmpty() ? "reading" : null);
        graphs.add(graph);
        arcShapes.add(
            LineReader.words("a FROM TO" + " COST".repeat(source.costs)).toArray(String[]::new));
        sizes.add(sizes.isEmpty() ? problem(graph) : sameProblem(graph, sizes.get(0)));
      }
      if (!readArcs(sizes)) {
        return null;
      }
      if (coordinates != null) {
        readCoordinates(coordinates, sizes.get(0));
      }
      return network.build();
    } finally {
      for (DimacsFile graph : graphs) {
        graph.close();
      }
    }
  }

  private boolean readArcs(List<DeclaredSize> sizes) throws IOException {
    DimacsFile first = graphs.get(0);
    DeclaredSize declared = sizes.get(0);
    declared.addVertices(first.file(), network);
    Row[] arcs = new Row[graphs.size()];
    long[] costs = new long[columns.size()];
    int edge = 0;
    for (Row arc = nextArc(0); arc != null; arc = nextArc(0)) {
      if (edge == declared.edges()) {
        throw surplus(first, arc, declared);
      }
      if (firstId == 1 && (arc.cell(1).equals("0") || arc.cell(2).equals("0"))) {
        return false;
      }
      int from = first.vertex(arc, 1, declared);
      int to = first.vertex(arc, 2, declared);
      arcs[0] = arc;
      for (int source = 1; source < arcs.length; source++) {
        arcs[source] = sameArc(source, sizes.get(source), arc, edge);
      }
      for (int i = 0; i < costs.length; i++) {
        int source = columns.get(i).source;
        costs[i] =
            graphs
                .get(source)
                .integer(arcs[source], 3 + columns.get(i).position, 0, Cost.MAX_SCALED);
      }
      network.arc(from, to, edge, costs);
      if (undirected && from != to) {
        network.reverseArc(to, from, edge, costs);
      }
      edge++;
    }
    declared.checkEdges(first.file(), edge);
    for (int source = 1; source < arcs.length; source++) {
      Row arc = nextArc(source);
      if (arc != null) {
        throw surplus(graphs.get(source), arc, declared);
      }
    }
    return true;
  }

  private @Nullable Row nextArc(int source) throws IOException {
    return graphs.get(source).next(arcShapes.get(source));
  }

  private DeclaredSize problem(DimacsFile graph) throws IOException {
    Row row = graph.problem(PROBLEM);
    if (graph.count(row, 2) == 0) {
      throw graph.error(row, "the graph has no vertices");
    }
    return new DeclaredSize(firstId, graph.count(row, 2), graph.count(row, 3), 0, row.line());
  }

  private DeclaredSize sameProblem(DimacsFile graph, DeclaredSize first) throws IOException {
    DeclaredSize own = problem(graph);
    if (own.vertices() != first.vertices() || own.edges() != first.edges()) {
      throw graph
          .file()
          .error(
              own.line(),
              "%d vertices and %d arcs are declared, but %s has %d and %d"
                  .formatted(
                      own.vertices(),
                      own.edges(),
                      graphs.get(0).file().path(),
                      first.vertices(),
                      first.edges()));
    }
    return own;
  }

  private Row sameArc(int source, DeclaredSize declared, Row expected, int edge)
      throws IOException {
    DimacsFile graph = graphs.get(source);
    Row arc = nextArc(source);
    if (arc == null) {
      throw declared.wrongEdges(graph.file(), edge);
    }
    DimacsFile first = graphs.get(0);
    if (graph.vertex(arc, 1, declared) != first.vertex(expected, 1, declared)
        || graph.vertex(arc, 2, declared) != first.vertex(expected, 2, declared)) {
      throw graph.error(
          arc,
          "the arc runs from %s to %s, but on line %d of %s from %s to %s; every cost's file must"
                  .formatted(
                      arc.cell(1),
                      arc.cell(2),
                      expected.line(),
                      first.file().path(),
                      expected.cell(1),
                      expected.cell(2))
              + " list the same arcs in the same order");
    }
    return arc;
  }

  private static RuntimeException surplus(DimacsFile graph, Row arc, DeclaredSize declared) {
    return graph.error(arc, "one arc more than the " + declared.edges() + " that are declared");
  }

  private void readCoordinates(TextFile file, DeclaredSize declared) throws IOException {
    int[] points = new int[Math.multiplyExact(2, declared.vertices())];
    BitSet seen = new BitSet();
    try (DimacsFile lines = new DimacsFile(file, "reading")) {
      Row problem = lines.problem("p", "aux", "sp", "co", "VERTICES");
      if (lines.count(problem, 4) != declared.vertices()) {
        throw lines.error(
            problem,
            "%s vertices are declared, but the graph has %d"
                .formatted(problem.cell(4), declared.vertices()));
      }
      for (Row row = lines.next(VERTEX); row != null; row = lines.next(VERTEX)) {
        int vertex = lines.vertex(row, 1, declared);
        if (seen.get(vertex)) {
          throw lines.error(row, "vertex " + row.cell(1) + " comes twice");
        }
        seen.set(vertex);
        points[2 * vertex] = (int) lines.integer(row, 3, Integer.MIN_VALUE, Integer.MAX_VALUE);
        points[2 * vertex + 1] = (int) lines.integer(row, 2, Integer.MIN_VALUE, Integer.MAX_VALUE);
      }
    }
    if (seen.nextClearBit(0) < declared.vertices()) {
      throw file.error("vertex " + (seen.nextClearBit(0) + firstId) + " is missing");
    }
    place(file, points);
  }

  /** Takes each vertex's latitude and longitude in turn, if all of them can be degrees. */
  private void place(TextFile file, int[] points) {
    for (int i = 0; i < points.length; i++) {
      if (Math.abs(points[i] / MICRODEGREES) > (i % 2 == 0 ? 90 : 180)) {
        file.note("the values are not millionths of a degree, so the index has no coordinates");
        return;
      }
    }
    for (int i = 0; i < points.length; i += 2) {
      network.coordinate(i / 2, points[i] / MICRODEGREES, points[i + 1] / MICRODEGREES);
    }
  }
}
