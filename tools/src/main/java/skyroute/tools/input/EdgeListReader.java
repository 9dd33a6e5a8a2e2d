package skyroute.tools.input;

import static skyroute.engine.SkyrouteException.quote;

import java.io.IOException;
import java.text.Normalizer;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import skyroute.engine.Network;
import skyroute.engine.SkyrouteException;

/** Fills a network from an edge list and, if there is one, its table of vertices. */
final class EdgeListReader {
  private static final int MAX_DECOMPOSED = 1000;

  private final EdgeList list;
  private final Table table;
  private final CostChoice costs;
  private final Network.Builder network;
  private final @Nullable TextFile nodes;
  private final boolean undirected;

  /** Some of the ids whose accents are separate characters. */
  private final Set<String> decomposed = new LinkedHashSet<>();

  /** The vertices that the table of vertices lists, and those that edges touch and it omits. */
  private final BitSet listed = new BitSet();

  private final BitSet unlisted = new BitSet();
  private String firstUnlisted = "";
  private boolean anyListed;
  private int edges;

  private EdgeListReader(
      EdgeList list, CostChoice costs, @Nullable TextFile nodes, boolean undirected) {
    this.list = list;
    this.table = list.table();
    this.costs = costs;
    this.network = Network.builder(costs.costs());
    this.nodes = nodes;
    this.undirected = undirected;
  }

  static Network read(EdgeList list, @Nullable TextFile nodes, InputOptions options)
      throws IOException {
    TextFile file = list.table().file();
    CostChoice costs = new CostChoice(list, options);
    if (costs.rows() == 0) {
      throw file.error("there are no edges below the header");
    }
    boolean undirected = options.undirected || Inputs.hasExtension(file.path(), "cedge");
    return new EdgeListReader(list, costs, nodes, undirected).fill(options);
  }

  private Network fill(InputOptions options) throws IOException {
    Declared declared = list.declared();
    if (declared != null) {
      addVertices(declared);
    }
    if (nodes != null) {
      listed.or(NodeTable.read(nodes, declared, options.text.decimalMark, network));
    }
    long[] scaled = new long[costs.costs().size()];
    table.forEach("reading", row -> addEdge(row, scaled));
    costs.note(undirected);
    if (nodes != null) {
      checkListed(nodes);
    }
    refuseLookAlikes();
    return network.build();
  }

  private void addVertices(Declared declared) {
    declared.checkEdges(table.file(), costs.rows());
    declared.checkVertices(table.file());
    for (int vertex = 0; vertex < declared.vertices(); vertex++) {
      network.vertex(Integer.toString(declared.firstId() + vertex));
    }
    for (int zone = 0; zone < declared.zones(); zone++) {
      network.terminal(zone);
    }
    if (declared.zones() > 0) {
      table
          .file()
          .note(
              "vertices 1 to %d are zones, which no route passes through"
                  .formatted(declared.zones()));
    }
  }

  private void addEdge(Row row, long[] scaled) {
    int from = vertex(row, list.ends().from());
    int to = vertex(row, list.ends().to());
    costs.read(row, scaled);
    network.arc(from, to, edges, scaled);
    if (undirected && from != to) {
      network.arc(to, from, edges, scaled);
    }
    edges++;
  }

  private int vertex(Row row, int column) {
    int vertex = lookUp(row, column);
    if (listed.get(vertex)) {
      anyListed = true;
    } else if (nodes != null) {
      firstUnlisted = unlisted.isEmpty() ? row.cell(column) : firstUnlisted;
      unlisted.set(vertex);
    }
    return vertex;
  }

  private void checkListed(TextFile vertices) {
    if (!anyListed) {
      throw vertices.error(
          "no edge touches any of its vertices; edges have ids such as " + quote(firstUnlisted));
    }
    if (!unlisted.isEmpty()) {
      vertices.note(
          "%,d vertices are not listed, such as %s, and have no coordinates"
              .formatted(unlisted.cardinality(), quote(firstUnlisted)));
    }
  }

  private int lookUp(Row row, int column) {
    String id = table.required(row, column);
    Declared declared = list.declared();
    if (declared != null) {
      if (declared.vertex(id) < 0) {
        throw table.error(row.line(), column, declared.unknown(id));
      }
      return declared.vertex(id);
    }

    if (decomposed.size() < MAX_DECOMPOSED && !isComposed(id)) {
      decomposed.add(id);
    }
    return add(network, table, row, column);
  }

  /** Finds or adds the vertex in a cell; an id that the engine refuses is refused at its place. */
  static int add(Network.Builder network, Table table, Row row, int column) {
    String id = table.required(row, column);
    try {
      return network.vertex(id);
    } catch (SkyrouteException e) {
      throw table.error(row.line(), column, e.getMessage());
    }
  }

  private static boolean isComposed(String id) {
    return DecimalMark.isPlain(id) || Normalizer.isNormalized(id, Normalizer.Form.NFC);
  }

  /** Ids are kept as given, so two that only look alike would silently cut the network. */
  private void refuseLookAlikes() {
    for (String id : decomposed) {
      if (network.find(Normalizer.normalize(id, Normalizer.Form.NFC)) >= 0) {
        throw table
            .file()
            .error(
                "the id %s is written both with accented letters and with separate accents; save"
                        .formatted(quote(id))
                    + " the file in one Unicode form, such as NFC");
      }
    }
  }
}
