package skyroute.tools.input;

import static skyroute.engine.SkyrouteException.quote;

import java.io.IOException;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import skyroute.engine.Network;
import skyroute.format.Point;
import skyroute.tools.input.Directions.Travel;

/**
 * Fills a network from an edge list and, if there is one, its table of vertices. Each row is the
 * edge of its own number, whether it gives two arcs, one or none.
 */
final class EdgeListReader {
  private final EdgeList list;
  private final Table table;
  private final InputOptions options;
  private final Shapes shapes;
  private final CostPicker picker;
  private final EdgeCosts costs;
  private final Directions directions;
  private final Network.Builder network;
  private final Vertices vertices;
  private final SimilarIds similarIds;
  private final boolean hasReverseCosts;
  private final long[] scaled;
  private final Map<Travel, Integer> counts = new EnumMap<>(Travel.class);

  /** The vertices that edges touch. */
  private final BitSet touched = new BitSet();

  /** The vertices that the table of vertices lists. */
  private BitSet listed = new BitSet();

  private String firstUnlisted = "";

  private EdgeListReader(EdgeList list, InputOptions options) throws IOException {
    this.list = list;
    this.options = options;
    table = list.table();
    shapes = new Shapes(list, options);
    picker = new CostPicker(list, shapes, options);
    costs = new EdgeCosts(table, picker, shapes, options);
    directions = Directions.of(list, picker, options);
    network = Network.builder(costs.costs());
    vertices = new Vertices(network, list.declared());
    similarIds = new SimilarIds(table, network);
    hasReverseCosts = costs.differByDirection();
    scaled = new long[costs.costs().size()];
  }

  static Network read(EdgeList list, @Nullable Table nodes, InputOptions options)
      throws IOException {
    TextFile file = list.table().file();
    if (list.export() != Export.UNKNOWN && list.export() != Export.TNTP) {
      file.note("recognised as an export of " + list.export().title);
    }
    int uses = list.table().find("alloweduses", "allowedus");
    if (list.export() == Export.GMNS && uses >= 0) {
      file.note(
          "warning: "
              + list.table().name(uses)
              + " is not applied, so a route may take any link, even a footpath or a bike lane;"
              + " for one mode of travel, keep only the rows that allow it");
    }
    return new EdgeListReader(list, options).fill(nodes);
  }

  private Network fill(@Nullable Table nodes) throws IOException {
    DeclaredSize declared = list.declared();
    if (declared != null) {
      declared.checkEdges(table.file(), picker.statistics.rows());
      declared.addVertices(table.file(), network);
    }
    if (nodes != null) {
      listed = VertexTable.read(nodes, options.text.decimalMark, vertices);
    }
    if (hasReverseCosts) {
      network.directedCosts();
    }
    Roads roads = new Roads(list, shapes, vertices, network, options);
    table.forEachNumbered("reading", (row, edge) -> addEdge(row, edge, roads));
    costs.refuseFaults();
    if (counts.keySet().equals(Set.of(Travel.NONE))) {
      throw table.file().error("no row may be travelled in either direction");
    }
    note(roads);
    costs.noteRounding();
    similarIds.note();
    if (nodes != null && !listed.isEmpty()) {
      checkListed(nodes.file());
    }
    return network.build();
  }

  private void addEdge(Row row, int edge, Roads roads) {
    int from = end(row, list.ends().from());
    int to = end(row, list.ends().to());
    Travel travel = directions.ofRow().apply(row);
    if (travel.forward()) {
      costs.read(row, edge, false, scaled);
      network.arc(from, to, edge, scaled);
    }
    // The way back round a loop adds nothing, unless it has its own costs or a shape to snap to.
    boolean isSame = travel.forward() && !hasReverseCosts;
    if (travel.backward() && !(isSame && from == to && shapes.line(edge).length <= 2)) {
      if (!isSame) {
        costs.read(row, edge, true, scaled);
      }
      network.reverseArc(to, from, edge, scaled);
    }
    roads.add(row, edge, from, to);
    counts.merge(travel == Travel.BACKWARD ? Travel.FORWARD : travel, 1, Integer::sum);
  }

  private int end(Row row, int column) {
    int vertex = vertices.inCell(table, row, column);
    if (!touched.get(vertex)) {
      touched.set(vertex);
      if (list.declared() == null) {
        similarIds.add(row.cell(column), row.line());
      }
      if (firstUnlisted.isEmpty() && !listed.get(vertex)) {
        firstUnlisted = row.cell(column);
      }
    }
    return vertex;
  }

  /** Says how the edges run, and which columns were used and which were not. */
  private void note(Roads roads) {
    StringJoiner kinds = new StringJoiner(" and ");
    counts.forEach(
        (travel, count) -> {
          if (travel != Travel.NONE) {
            kinds.add("%,d %s".formatted(count, travel == Travel.BOTH ? "two-way" : "one-way"));
          }
        });
    Set<Integer> used = picker.withBackward(picker.columns());
    used.addAll(directions.columns());
    List<String> unused =
        IntStream.range(0, table.columns().size())
            .filter(i -> !used.contains(i) && !list.ends().contains(i) && !roads.uses(i))
            .mapToObj(table.columns()::get)
            .filter(name -> !name.isEmpty())
            .toList();
    List<String> telling = directions.columns().stream().map(table.columns()::get).toList();
    TextFile file = table.file();
    file.note(
        "%s edges %s, with the costs %s%s%s"
            .formatted(
                kinds,
                list.ends().describe(table),
                ColumnNames.list(picker.names()),
                telling.isEmpty() ? "" : "; directions by " + ColumnNames.list(telling),
                unused.isEmpty() ? "" : "; not used: " + ColumnNames.list(unused)));
    if (counts.containsKey(Travel.NONE)) {
      file.note(
          "%,d rows %s, so no route uses them; the others keep their edge numbers"
              .formatted(
                  counts.get(Travel.NONE),
                  telling.isEmpty() ? "have an infinite cost" : "allow neither direction"));
    }
    if (shapes.exist()) {
      file.note("the lines of edges are taken from the rows, in degrees, with longitude as x");
    }
  }

  private void checkListed(TextFile nodes) {
    if (!touched.intersects(listed)) {
      throw nodes.error(
          "no edge touches any of its vertices; edges have ids such as " + quote(firstUnlisted));
    }
    long unlisted =
        touched.stream().filter(v -> !listed.get(v) && vertices.point(v) == Point.NONE).count();
    if (unlisted > 0) {
      nodes.note(
          "warning: vertices that are not listed have no coordinates (%,d found, such as %s)"
              .formatted(unlisted, quote(firstUnlisted)));
    }
  }
}
