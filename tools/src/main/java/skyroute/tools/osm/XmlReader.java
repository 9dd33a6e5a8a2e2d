package skyroute.tools.osm;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static skyroute.engine.SkyrouteException.quote;
import static skyroute.tools.xml.XmlStreams.nextChild;
import static skyroute.tools.xml.XmlStreams.skip;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.Location;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.agrona.collections.LongArrayList;
import org.jspecify.annotations.Nullable;
import skyroute.engine.SkyrouteException;
import skyroute.tools.osm.OsmHandler.Member;
import skyroute.tools.xml.XmlStreams;

/** Streams OSM XML. */
final class XmlReader {
  private static final int UTF_8_MARK_START = 0xEFBB;
  private static final List<Integer> UTF_16_MARKS = List.of(0xFEFF, 0xFFFE);
  private static final int ELEMENTS_PER_TICK = 4096;

  private final OsmFile file;
  private final OsmHandler handler;
  private final Map<String, String> tags = new HashMap<>();
  private final LongArrayList nodes = new LongArrayList();
  private final List<Double> places = new ArrayList<>();
  private final List<Member> members = new ArrayList<>();
  private @Nullable Revision previous;

  /** One version of an element. */
  private record Revision(String element, String id, String version) {}

  XmlReader(OsmFile file, OsmHandler handler) {
    this.file = file;
    this.handler = handler;
  }

  void read(InputStream in, OsmFile.ReadProgress ticker) throws IOException {
    XmlStreams.read(decode(in), xml -> readMap(xml, ticker), this::error);
  }

  private void readMap(XMLStreamReader xml, OsmFile.ReadProgress ticker)
      throws XMLStreamException, IOException {
    if (!nextChild(xml) || !xml.getLocalName().equals("osm")) {
      throw error(xml.getLocation(), "a map starts with <osm>; this is some other XML");
    }
    for (long count = 0; nextChild(xml); count++) {
      readElement(xml);
      if (count % ELEMENTS_PER_TICK == 0) {
        ticker.tick();
      }
    }
    // What follows the root must be checked too: a second map, or gzip's checksum.
    nextChild(xml);
  }

  /** Left to decode for itself, the parser would print to standard error at a bad byte. */
  private static Reader decode(InputStream in) throws IOException {
    int start = OsmFile.peek(in);
    if (start == UTF_8_MARK_START) {
      in.skipNBytes(3);
    }
    return new InputStreamReader(in, UTF_16_MARKS.contains(start) ? UTF_16 : UTF_8);
  }

  private void readElement(XMLStreamReader xml) throws XMLStreamException {
    String name = xml.getLocalName();
    if (name.equals("remark") && xml.getElementText().contains("runtime error")) {
      throw error(xml.getLocation(), "Overpass stopped before the map was complete; ask for less");
    }
    if (!handler.wantsNodes() && xml.isStartElement()) {
      refuseHistory(xml);
    }
    boolean wanted =
        handler.wantsNodes() ? name.equals("node") : name.equals("way") || name.equals("relation");
    if (!wanted || isDeleted(xml)) {
      if (xml.isStartElement()) {
        skip(xml);
      }
      return;
    }
    long id = id(xml, "id");
    double latitude = handler.wantsNodes() ? degrees(xml, "lat") : 0;
    double longitude = handler.wantsNodes() ? degrees(xml, "lon") : 0;
    readChildren(xml);
    switch (name) {
      case "node" -> handler.node(id, latitude, longitude, tags);
      case "way" -> handler.way(id, nodes, places.stream().mapToDouble(d -> d).toArray(), tags);
      default -> handler.relation(id, members, tags);
    }
  }

  /** Nothing marks a history file as one, but it lists the versions of an element in a row. */
  private void refuseHistory(XMLStreamReader xml) {
    String id = xml.getAttributeValue(null, "id");
    String version = xml.getAttributeValue(null, "version");
    Revision last = previous;
    previous = id == null || version == null ? null : new Revision(xml.getLocalName(), id, version);
    if (last != null
        && last.id.equals(id)
        && last.element.equals(xml.getLocalName())
        && version != null
        && !last.version.equals(version)) {
      throw error(
          xml.getLocation(),
          "%s %s has several versions, so this is a history file; use a plain extract, or `osmium time-filter`"
              .formatted(last.element, quote(last.id)));
    }
  }

  /** Editors keep deleted elements in the files that they save. */
  private static boolean isDeleted(XMLStreamReader xml) {
    return "delete".equals(xml.getAttributeValue(null, "action"))
        || "false".equals(xml.getAttributeValue(null, "visible"));
  }

  private void readChildren(XMLStreamReader xml) throws XMLStreamException {
    tags.clear();
    nodes.clear();
    places.clear();
    members.clear();
    for (; nextChild(xml); skip(xml)) {
      switch (xml.getLocalName()) {
        case "tag" -> tags.put(text(xml, "k"), text(xml, "v"));
        case "nd" -> addWayNode(xml);
        case "member" -> members.add(member(xml));
        default -> {}
      }
    }
  }

  private void addWayNode(XMLStreamReader xml) {
    boolean placed = xml.getAttributeValue(null, "lat") != null;
    nodes.addLong(id(xml, "ref"));
    if (placed || !places.isEmpty()) {
      while (places.size() < 2 * nodes.size() - 2) {
        places.add(Double.NaN);
      }
      places.add(placed ? degrees(xml, "lat") : Double.NaN);
      places.add(placed ? degrees(xml, "lon") : Double.NaN);
    }
  }

  private Member member(XMLStreamReader xml) {
    OsmHandler.MemberType type =
        switch (text(xml, "type")) {
          case "node" -> OsmHandler.MemberType.NODE;
          case "way" -> OsmHandler.MemberType.WAY;
          default -> OsmHandler.MemberType.RELATION;
        };
    String role = xml.getAttributeValue(null, "role");
    return new Member(type, id(xml, "ref"), role == null ? "" : role);
  }

  private String text(XMLStreamReader xml, String attribute) {
    String value = xml.getAttributeValue(null, attribute);
    if (value == null) {
      throw error(xml.getLocation(), "<" + xml.getLocalName() + "> has no " + attribute);
    }
    return value;
  }

  private long id(XMLStreamReader xml, String attribute) {
    try {
      return Long.parseLong(text(xml, attribute));
    } catch (NumberFormatException e) {
      throw notANumber(xml, attribute);
    }
  }

  private double degrees(XMLStreamReader xml, String attribute) {
    try {
      return Double.parseDouble(text(xml, attribute));
    } catch (NumberFormatException e) {
      throw notANumber(xml, attribute);
    }
  }

  private SkyrouteException notANumber(XMLStreamReader xml, String attribute) {
    return error(
        xml.getLocation(), attribute + "=" + quote(text(xml, attribute)) + " is not a number");
  }

  private SkyrouteException error(@Nullable Location at, String cause) {
    return file.error(
        at == null || at.getLineNumber() < 1 ? "" : "line " + at.getLineNumber(), cause);
  }
}
