package skyroute.wire.json;

import static skyroute.engine.SkyrouteException.invalid;
import static skyroute.engine.SkyrouteException.quote;

import com.google.gson.stream.JsonToken;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import skyroute.engine.Avoid;
import skyroute.engine.SkyrouteException;
import skyroute.wire.json.JsonTree.Literal;

/** The field {@code avoid} of a query, and the GeoJSON of its areas. */
public final class AvoidJson {
  private static final List<String> FIELDS = List.of("edges", "ways", "areas");

  private AvoidJson() {}

  static Avoid read(Object value) {
    if (!(value instanceof Map<?, ?> fields)) {
      throw invalid("\"avoid\" must be an object, such as {\"edges\":[7]}");
    }
    for (Object name : fields.keySet()) {
      if (!FIELDS.contains(name)) {
        throw invalid(
            "unknown field %s in \"avoid\"; its fields are edges, ways and areas"
                .formatted(quote((String) name)));
      }
    }
    List<Avoid.Area> areas = new ArrayList<>();
    items(fields, "areas").forEach(area -> addAreas(area, areas));
    return new Avoid(
        items(fields, "edges").stream().map(edge -> edge(whole(edge, "edges"))).toList(),
        items(fields, "ways").stream().map(way -> whole(way, "ways")).toList(),
        areas);
  }

  private static List<?> items(Map<?, ?> fields, String name) {
    return fields.containsKey(name) ? list(fields.get(name), quote(name) + " to avoid") : List.of();
  }

  private static long whole(Object value, String name) {
    try {
      return Long.parseLong(numberText(value));
    } catch (NumberFormatException e) {
      throw new SkyrouteException(
          SkyrouteException.Code.INVALID_ARGUMENT,
          quote(name) + " to avoid must be a list of whole numbers, such as [7,12]",
          e);
    }
  }

  /** Refuses a number that no edge can have. */
  public static int edge(long number) {
    if (number < 0 || number > Integer.MAX_VALUE) {
      throw new SkyrouteException(SkyrouteException.Code.NOT_FOUND, "there is no edge " + number);
    }
    return (int) number;
  }

  /** The polygons of a GeoJSON text. A failure starts with what the text is called. */
  public static List<Avoid.Area> areas(String geoJson, String called) {
    try {
      List<Avoid.Area> areas = new ArrayList<>();
      addAreas(JsonTree.parse(geoJson, "it"), areas);
      return areas;
    } catch (SkyrouteException e) {
      throw new SkyrouteException(e.code(), called + ": " + e.getMessage(), e);
    }
  }

  /** An area as a GeoJSON polygon. */
  public static String geoJson(Avoid.Area area) {
    return "{\"type\":\"Polygon\",\"coordinates\":" + Arrays.deepToString(area.rings()) + "}";
  }

  private static void addAreas(@Nullable Object value, List<Avoid.Area> areas) {
    Map<?, ?> json = value instanceof Map<?, ?> object ? object : Map.of();
    String type = json.get("type") instanceof String text ? text : "";
    switch (type) {
      case "Polygon" -> areas.add(polygon(json.get("coordinates")));
      case "MultiPolygon" ->
          coordinates(json.get("coordinates")).forEach(each -> areas.add(polygon(each)));
      case "Feature" -> addAreas(json.get("geometry"), areas);
      case "FeatureCollection" ->
          list(json.get("features"), "\"features\"").forEach(each -> addAreas(each, areas));
      default ->
          throw invalid(
              "an area to avoid must be a GeoJSON Polygon or MultiPolygon, or features of those"
                  + (type.isEmpty() ? "" : ", not " + quote(type)));
    }
  }

  private static Avoid.Area polygon(@Nullable Object rings) {
    return new Avoid.Area(
        coordinates(rings).stream()
            .map(ring -> coordinates(ring).stream().map(AvoidJson::corner).toArray(double[][]::new))
            .toArray(double[][][]::new));
  }

  private static double[] corner(Object corner) {
    List<?> numbers = coordinates(corner);
    if (numbers.stream().anyMatch(number -> numberText(number).isEmpty())) {
      throw badCoordinates();
    }
    return numbers.stream().map(AvoidJson::numberText).mapToDouble(Double::parseDouble).toArray();
  }

  private static List<?> coordinates(@Nullable Object value) {
    if (value instanceof List<?> items) {
      return items;
    }
    throw badCoordinates();
  }

  private static SkyrouteException badCoordinates() {
    return invalid(
        "a polygon's \"coordinates\" must be a list of rings, each a list of [LONGITUDE,LATITUDE]");
  }

  private static List<?> list(@Nullable Object value, String called) {
    if (value instanceof List<?> items) {
      return items;
    }
    throw invalid(called + " must be a list");
  }

  /** Empty for anything but a number. */
  private static String numberText(Object value) {
    return value instanceof Literal literal && literal.kind() == JsonToken.NUMBER
        ? literal.text()
        : "";
  }
}
