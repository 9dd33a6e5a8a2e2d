package skyroute.tools.osm;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import skyroute.engine.Street;
import skyroute.engine.Street.Form;
import skyroute.engine.Street.Mode;
import skyroute.engine.Street.RoadClass;

/** Reads what directions say of a way from its tags. */
final class StreetTags {
  private StreetTags() {}

  /** The side that its traffic keeps is left for later, as it may depend on the whole map. */
  static Street read(Map<String, String> tags, boolean backward, Traveller traveller) {
    String highway = tags.getOrDefault("highway", "");
    String refs = sign(tags, "destination:ref", backward);
    String places = sign(tags, "destination", backward);
    if (places.isEmpty()) {
      places = sign(tags, "destination:street", backward);
    }
    return new Street(
        clipped(tags.getOrDefault("name", "")),
        clipped(list(tags.getOrDefault("ref", ""), "; ")),
        clipped(refs.isEmpty() || places.isEmpty() ? refs + places : refs + ": " + places),
        exits(tags.getOrDefault("junction:ref", "")),
        roadClass(highway),
        switch (tags.getOrDefault("junction", "")) {
          case "roundabout", "circular" -> Form.ROUNDABOUT;
          default -> highway.endsWith("_link") ? Form.LINK : Form.ROAD;
        },
        mode(highway.isEmpty() ? tags.getOrDefault("route", "") : "", traveller),
        false);
  }

  /** The numbers of the exit that leaves at a node; empty if none does. */
  static String exitsAt(Map<String, String> node) {
    return "motorway_junction".equals(node.get("highway"))
        ? exits(node.getOrDefault("ref", ""))
        : "";
  }

  private static String exits(String value) {
    return clipped(list(value, "; "));
  }

  /** A sign with no direction is for those who travel in the order of the way's nodes. */
  private static String sign(Map<String, String> tags, String key, boolean backward) {
    boolean applies = backward == "-1".equals(tags.get("oneway"));
    String plain = applies ? tags.getOrDefault(key, "") : "";
    return list(tags.getOrDefault(key + (backward ? ":backward" : ":forward"), plain), ", ");
  }

  private static String list(String value, String separator) {
    return value.indexOf(';') < 0
        ? value
        : Stream.of(value.split(";"))
            .map(String::strip)
            .filter(item -> !item.isEmpty())
            .collect(Collectors.joining(separator));
  }

  /** OSM allows a value 255 characters, so only a file from elsewhere has one that is cut. */
  private static String clipped(String text) {
    int most = Street.MAX_TEXT_LENGTH;
    return text.length() <= most
        ? text
        : text.substring(0, Character.isLowSurrogate(text.charAt(most)) ? most - 1 : most);
  }

  private static RoadClass roadClass(String highway) {
    return switch (highway.replace("_link", "")) {
      case "motorway" -> RoadClass.MOTORWAY;
      case "trunk" -> RoadClass.TRUNK;
      case "primary" -> RoadClass.PRIMARY;
      case "secondary" -> RoadClass.SECONDARY;
      case "tertiary" -> RoadClass.TERTIARY;
      case "unclassified", "road", "" -> RoadClass.UNCLASSIFIED;
      case "residential", "living_street", "pedestrian" -> RoadClass.RESIDENTIAL;
      case "service", "busway" -> RoadClass.SERVICE;
      case "track" -> RoadClass.TRACK;
      default -> RoadClass.PATH;
    };
  }

  private static Mode mode(String route, Traveller traveller) {
    if (!route.isEmpty()) {
      return route.equals("ferry") ? Mode.FERRY : Mode.TRAIN;
    }
    if (traveller.modes().contains("bicycle")) {
      return Mode.CYCLING;
    }
    return traveller.modes().contains("foot") ? Mode.WALKING : Mode.DRIVING;
  }
}
