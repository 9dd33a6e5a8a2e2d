package skyroute.server.osrm;

import static skyroute.engine.SkyrouteException.quote;

import io.netty.handler.codec.http.QueryStringDecoder;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import skyroute.server.osrm.OsrmException.Code;

/**
 * A parsed {@code /SERVICE/v1/PROFILE/COORDINATES?OPTIONS}, with the options that all services
 * take.
 */
final class OsrmRequest {
  /** What comes before the coordinates. */
  static final Pattern PREFIX = Pattern.compile("/([^/?]++)/v(\\d++)/([^/?]++)/(?=[^?])");

  final Service service;
  final String profile;
  final Options options;

  /** The latitude and the longitude of each in turn. */
  final double[] coordinates;

  /** Each coordinate with its bearing and radius, as the engine spells a place. */
  final List<String> places = new ArrayList<>();

  final boolean hasWaypoints;
  final boolean hasHints;

  /** Takes the target as it was sent. Like OSRM, it decodes the whole before it splits anything. */
  OsrmRequest(String target) {
    String url = decode(target);
    Matcher prefix = PREFIX.matcher(url);
    if (!prefix.lookingAt()) {
      throw new OsrmException(
          Code.INVALID_URL, quote(url) + " is not of the form /SERVICE/v1/PROFILE/COORDINATES");
    }
    service = service(prefix.group(1));
    if (!prefix.group(2).equals("1")) {
      throw new OsrmException(
          Code.INVALID_VERSION, "there is no version " + quote(prefix.group(2)) + "; use v1");
    }
    profile = prefix.group(3);
    // A polyline may hold question marks.
    int start = prefix.end();
    int mark =
        url.indexOf(
            '?',
            url.startsWith("polyline", start) ? Math.max(start, url.indexOf(')', start)) : start);
    coordinates =
        Coordinates.parse(withoutFormat(url.substring(start, mark < 0 ? url.length() : mark)));
    options = new Options(mark < 0 ? "" : url.substring(mark + 1), service.options);
    hasWaypoints = !options.flag("skip_waypoints", false);
    hasHints = options.flag("generate_hints", true);
    refuseOtherSnapping();
    addPlaces();
  }

  private static String decode(String target) {
    try {
      return QueryStringDecoder.decodeComponent(target.replace("+", "%2B"));
    } catch (IllegalArgumentException e) {
      throw new OsrmException(Code.INVALID_URL, "the address has a % that starts no valid escape");
    }
  }

  private static Service service(String word) {
    for (Service service : Service.values()) {
      if (service.word.equals(word)) {
        return service;
      }
    }
    throw new OsrmException(
        Service.ABSENT.contains(word) ? Code.NOT_IMPLEMENTED : Code.INVALID_SERVICE,
        "this server has no service " + quote(word) + "; it has route, table and nearest");
  }

  private static String withoutFormat(String text) {
    if (text.endsWith(".flatbuffers")) {
      throw Options.unsupported("the format flatbuffers", "answers are JSON");
    }
    return text.endsWith(".json") ? text.substring(0, text.length() - ".json".length()) : text;
  }

  int count() {
    return coordinates.length / 2;
  }

  private void refuseOtherSnapping() {
    if (options.choice("snapping", "default", "any").equals("any")) {
      throw Options.unsupported("snapping=any", "there is one rule for snapping");
    }
    for (String approach : options.perCoordinate("approaches", count())) {
      if (approach.equals("curb")) {
        throw Options.unsupported("approaches=curb", "give bearings to choose the side of a road");
      }
      if (!approach.isEmpty() && !approach.equals("unrestricted")) {
        throw Options.malformed("approaches", approach, "unrestricted");
      }
    }
  }

  private void addPlaces() {
    List<String> bearings = options.perCoordinate("bearings", count());
    List<String> radiuses = options.perCoordinate("radiuses", count());
    for (int i = 0; i < count(); i++) {
      double latitude = coordinates[2 * i];
      double longitude = coordinates[2 * i + 1];
      if (Math.abs(latitude) > 90 || Math.abs(longitude) > 180) {
        throw new OsrmException(
            service == Service.ROUTE ? Code.INVALID_VALUE : Code.INVALID_OPTIONS,
            "coordinate %d is not a longitude from -180 to 180 and a latitude from -90 to 90"
                .formatted(i));
      }
      String bearing = bearings.isEmpty() ? "" : bearing(bearings.get(i));
      String radius = radiuses.isEmpty() ? "" : radius(radiuses.get(i));
      places.add("@" + latitude + "," + longitude + bearing + radius);
    }
  }

  /** OSRM compares whole degrees, so half a degree more is within the range. */
  private static String bearing(String element) {
    if (element.isEmpty()) {
      return "";
    }
    String[] parts = element.split(",", -1);
    if (parts.length != 2) {
      throw Options.malformed("bearings", element, "DEGREES,RANGE");
    }
    int heading = Options.whole("bearings", parts[0], 0, 360);
    return "," + heading + "," + Math.min(180, Options.whole("bearings", parts[1], 0, 180) + 0.5);
  }

  private static String radius(String element) {
    if (element.isEmpty() || element.equals("unlimited")) {
      return "";
    }
    double metres = Options.decimal(element);
    if (Double.isNaN(metres)) {
      throw Options.malformed("radiuses", element, "metres or unlimited");
    }
    if (metres < 0) {
      throw Options.outOfRange("radiuses", element, "0 or more metres");
    }
    return "~" + metres;
  }
}
