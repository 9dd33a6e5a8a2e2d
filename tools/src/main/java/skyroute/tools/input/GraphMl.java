package skyroute.tools.input;

import static javax.xml.stream.XMLStreamConstants.COMMENT;
import static javax.xml.stream.XMLStreamConstants.END_ELEMENT;
import static javax.xml.stream.XMLStreamConstants.ENTITY_REFERENCE;
import static javax.xml.stream.XMLStreamConstants.START_ELEMENT;
import static skyroute.engine.SkyrouteException.quote;
import static skyroute.tools.xml.XmlStreams.nextChild;
import static skyroute.tools.xml.XmlStreams.skip;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import javax.xml.stream.Location;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import skyroute.engine.SkyrouteException;
import skyroute.tools.xml.XmlStreams;

/** Presents GraphML as a table of edges and one of nodes, with a column for each declared key. */
final class GraphMl {
  private final TextFile file;
  private final Element nodes = new Element("node", List.of("id"));
  private final Element edges = new Element("edge", List.of("source", "target", "directed"));

  /** One kind of element. Its first columns are XML attributes, and the rest are its data. */
  private static final class Element {
    final String tag;
    final List<String> attributes;
    final List<String> columns;
    final List<String> defaults;
    final Map<String, Integer> columnOfKey = new HashMap<>();

    Element(String tag, List<String> attributes) {
      this.tag = tag;
      this.attributes = attributes;
      columns = new ArrayList<>(attributes);
      defaults = new ArrayList<>(Collections.nCopies(attributes.size(), ""));
    }

    /** NetworkX declares a name once for each type that its values have. */
    void declare(String key, String name, String byDefault) {
      if (!columns.contains(name)) {
        columns.add(name);
        defaults.add(byDefault);
      }
      if (!attributes.contains(name)) {
        columnOfKey.put(key, columns.indexOf(name));
      }
    }
  }

  /** Reads the keys. Any other XML is refused, with what to do about it. */
  GraphMl(TextFile file) throws IOException {
    this.file = file;
    read(null, this::readKeys);
  }

  Table edges() {
    return table(edges);
  }

  Table nodes() {
    return table(nodes);
  }

  private Table table(Element wanted) {
    Table.Rows rows = (verb, action) -> read(verb, xml -> readDocument(xml, wanted, action));
    return new Table(file, wanted.columns, 0, null, "line", rows);
  }

  private void read(@Nullable String verb, XmlStreams.Reading reading) throws IOException {
    try (Reader text = file.open(verb)) {
      XmlStreams.read(text, reading, this::error);
    }
  }

  private void readKeys(XMLStreamReader xml) throws XMLStreamException {
    String root = nextChild(xml) ? xml.getLocalName() : "";
    if (!root.equals("graphml")) {
      throw file.error(otherFormat(root));
    }
    while (nextChild(xml) && !xml.getLocalName().equals("graph")) {
      if (xml.getLocalName().equals("key")) {
        readKey(xml);
      } else {
        skip(xml);
      }
    }
  }

  private static String otherFormat(String root) {
    return switch (root) {
      case "net" ->
          "this is a SUMO network; convert it with SUMO's `net2geojson.py -n NET -o OUT.geojson"
              + " --junction-coordinates --extra-attributes`, and build that with --directed";
      case "network" ->
          "this is a MATSim network; in Python with matsim-tools, save its links by"
              + " `matsim.read_network(FILE).links.to_csv('links.csv')`, and build that";
      case "osm" -> "this is an OpenStreetMap extract; name it *.osm";
      case "gexf" -> "this is GEXF; export the graph from Gephi or NetworkX as GraphML";
      case "kml", "gpx" -> "convert its lines with `ogr2ogr OUT.geojson FILE`, and build that";
      default ->
          "this XML starts with %s and is not GraphML; export the edges as CSV, GraphML or GeoJSON"
              .formatted(quote(root));
    };
  }

  private void readKey(XMLStreamReader xml) throws XMLStreamException {
    String key = required(xml, "id");
    String name = optional(xml, "attr.name", key);
    String domain = optional(xml, "for", "all");
    String byDefault = "";
    while (nextChild(xml)) {
      boolean isDefault = xml.getLocalName().equals("default");
      String text = text(xml);
      byDefault = isDefault ? text : byDefault;
    }
    for (Element element : List.of(nodes, edges)) {
      if (domain.equals("all") || domain.equals(element.tag)) {
        element.declare(key, name, byDefault);
        Table.checkWidth(file, element.columns.size());
      }
    }
  }

  private void readDocument(XMLStreamReader xml, Element wanted, Consumer<Row> action)
      throws XMLStreamException {
    nextChild(xml);
    for (int graphs = 0; nextChild(xml); ) {
      if (!xml.getLocalName().equals("graph")) {
        skip(xml);
      } else if (graphs++ == 0) {
        readGraph(xml, wanted, action);
      } else {
        throw error(xml.getLocation(), "a second graph starts here; save each in its own file");
      }
    }
    // What follows the root must be well-formed too.
    nextChild(xml);
  }

  private void readGraph(XMLStreamReader xml, Element wanted, Consumer<Row> action)
      throws XMLStreamException {
    String byDefault = optional(xml, "edgedefault", "directed");
    if (!byDefault.matches("(un)?directed")) {
      throw error(xml.getLocation(), quote(byDefault) + " is not directed or undirected");
    }
    while (nextChild(xml)) {
      switch (xml.getLocalName()) {
        case "node", "edge" -> readElement(xml, byDefault.equals("directed"), wanted, action);
        case "hyperedge" ->
            throw error(xml.getLocation(), "a hyperedge has no two ends to route by");
        default -> skip(xml);
      }
    }
  }

  /** A node or an edge may hold a graph of its own, whose elements count like all others. */
  private void readElement(
      XMLStreamReader xml, boolean directed, Element wanted, Consumer<Row> action)
      throws XMLStreamException {
    boolean isWanted = xml.getLocalName().equals(wanted.tag);
    Row row = new Row(xml.getLocation().getLineNumber(), new ArrayList<>(wanted.defaults));
    for (int i = 0; isWanted && i < wanted.attributes.size(); i++) {
      String name = wanted.attributes.get(i);
      row.cells()
          .set(
              i,
              name.equals("directed") ? optional(xml, name, "" + directed) : required(xml, name));
    }
    while (nextChild(xml)) {
      Integer column = wanted.columnOfKey.get(optional(xml, "key", ""));
      if (xml.getLocalName().equals("graph")) {
        readGraph(xml, wanted, action);
      } else if (isWanted && column != null && xml.getLocalName().equals("data")) {
        row.cells().set(column, text(xml));
      } else {
        skip(xml);
      }
    }
    if (isWanted) {
      action.accept(row);
    }
  }

  /** The text of an element, without the drawings that editors nest in it. */
  private String text(XMLStreamReader xml) throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    for (int event = xml.next(); event != END_ELEMENT; event = xml.next()) {
      if (event == START_ELEMENT) {
        skip(xml);
      } else if (event == ENTITY_REFERENCE) {
        throw error(xml.getLocation(), "entities are not expanded; write out their text");
      } else if (xml.hasText() && event != COMMENT) {
        text.append(xml.getText());
      }
      if (text.length() > LineReader.MAX_LENGTH) {
        throw error(
            xml.getLocation(), "a value has more than " + LineReader.MAX_LENGTH + " characters");
      }
    }
    return text.toString().strip();
  }

  private static String optional(XMLStreamReader xml, String attribute, String otherwise) {
    String value = xml.getAttributeValue(null, attribute);
    return value == null ? otherwise : value.strip();
  }

  private String required(XMLStreamReader xml, String attribute) {
    String value = optional(xml, attribute, "");
    if (value.isEmpty()) {
      throw error(xml.getLocation(), "<" + xml.getLocalName() + "> has no " + attribute);
    }
    return value;
  }

  private SkyrouteException error(@Nullable Location at, String cause) {
    return at == null || at.getLineNumber() < 1
        ? file.error(cause)
        : file.error(at.getLineNumber(), cause);
  }
}
