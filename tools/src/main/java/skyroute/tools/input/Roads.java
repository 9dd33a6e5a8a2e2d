package skyroute.tools.input;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import skyroute.engine.Network;
import skyroute.engine.Street;
import skyroute.engine.Street.RoadClass;
import skyroute.format.EdgeView;
import skyroute.format.Point;

/** Passes on what the rows of an edge list say of their roads: shapes, names, classes and ways. */
final class Roads {
  private static final String OSM_CREDIT =
      "© OpenStreetMap contributors, ODbL 1.0: https://www.openstreetmap.org/copyright";

  /** OSMnx gives an edge that joins several ways a Python list of their values. */
  private static final Pattern FIRST_OF_LIST = Pattern.compile("(?s)\\[(['\"])(.*?)\\1[,\\]].*");

  private final Network.Builder network;
  private final Vertices vertices;
  private final Shapes shapes;
  private final int name;
  private final int ref;
  private final int kind;
  private final int way;
  private final Street.Mode mode;

  /** Without this, edges are straight lines whose class on a map follows from their speed. */
  private final boolean described;

  /** The table of vertices must have been read. */
  Roads(
      EdgeList list,
      Shapes shapes,
      Vertices vertices,
      Network.Builder network,
      InputOptions options) {
    this.network = network;
    this.vertices = vertices;
    this.shapes = shapes;
    Table table = list.table();
    name = table.find("name", "streetname", "roadname", "street", "osmname");
    ref = table.find("ref");
    kind = table.find("highway", "fclass", "facilitytype", "carforward");
    way = list.export().followsWays() && !options.undirected ? table.find("osmid") : -1;
    mode =
        switch (String.valueOf(options.traveller)) {
          case "bike" -> Street.Mode.CYCLING;
          case "foot" -> Street.Mode.WALKING;
          case "train" -> Street.Mode.TRAIN;
          default -> Street.Mode.DRIVING;
        };
    described =
        (shapes.exist() || vertices.arePlaced()) && (shapes.haveBends() || name >= 0 || way >= 0);
    if (list.export().isFromOpenStreetMap()) {
      network.attribution(OSM_CREDIT);
    }
  }

  boolean uses(int column) {
    return (described && (column == name || column == ref || column == kind || column == way))
        || shapes.columns().contains(column);
  }

  /** Takes each row in turn. */
  void add(Row row, int edge, int from, int to) {
    long[] line = shapes.line(edge);
    if (line.length > 0) {
      long start = vertices.point(from);
      long end = vertices.point(to);
      if (start != Point.NONE && end != Point.NONE) {
        Shapes.orient(line, start, end);
      } else if (start == line[line.length - 1] || end == line[0]) {
        Shapes.orient(line, line[line.length - 1], line[0]);
      }
      vertices.place(from, line[0]);
      vertices.place(to, line[line.length - 1]);
    }
    if (described) {
      String highway = text(row, kind).toLowerCase(Locale.ROOT);
      RoadClass roadClass = roadClass(highway.replace("_link", ""));
      long wayId = DecimalMark.isPlain(row.cell(way)) ? Long.parseLong(row.cell(way)) : 0;
      network.road(edge, wayId, rank(roadClass), bends(line));
      Street street = Street.of(text(row, name), roadClass).withRef(text(row, ref)).withMode(mode);
      boolean isRamp = highway.endsWith("_link") || highway.equals("ramp");
      network.street(edge, isRamp ? street.withForm(Street.Form.LINK) : street);
    }
  }

  /** The points between the ends, evenly thinned if there are more than an index holds. */
  private static double[] bends(long[] line) {
    int all = Math.max(0, line.length - 2);
    int count = Math.min(all, EdgeView.MAX_BENDS);
    double[] degrees = new double[2 * count];
    for (int i = 0; i < count; i++) {
      long point = line[1 + (int) ((long) i * all / count)];
      degrees[2 * i] = Point.degrees(Point.latitude(point));
      degrees[2 * i + 1] = Point.degrees(Point.longitude(point));
    }
    return degrees;
  }

  private static String text(Row row, int column) {
    Matcher list = FIRST_OF_LIST.matcher(row.cell(column));
    String text = list.matches() ? list.group(2) : row.cell(column);
    return DecimalMark.isBlank(text) || text.length() > Street.MAX_TEXT_LENGTH ? "" : text;
  }

  private static RoadClass roadClass(String kind) {
    return switch (kind) {
      case "motorway", "freeway" -> RoadClass.MOTORWAY;
      case "trunk", "expressway" -> RoadClass.TRUNK;
      case "primary" -> RoadClass.PRIMARY;
      case "secondary", "arterial" -> RoadClass.SECONDARY;
      case "tertiary", "collector" -> RoadClass.TERTIARY;
      case "residential", "living_street", "local" -> RoadClass.RESIDENTIAL;
      case "service" -> RoadClass.SERVICE;
      case "track" -> RoadClass.TRACK;
      case "path", "footway", "cycleway", "steps", "sidewalk", "bikeway" -> RoadClass.PATH;
      default -> RoadClass.UNCLASSIFIED;
    };
  }

  /** The class on a drawn map. */
  private static int rank(RoadClass roadClass) {
    return switch (roadClass) {
      case MOTORWAY, TRUNK -> 0;
      case PRIMARY -> 1;
      case SECONDARY -> 2;
      case TERTIARY -> 3;
      case UNCLASSIFIED, RESIDENTIAL -> 4;
      case SERVICE, TRACK, PATH -> 5;
    };
  }
}
