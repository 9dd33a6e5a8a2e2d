package skyroute.tools.osm;

import java.util.Map;
import java.util.Set;
import skyroute.tools.osm.Profile.DrivingSide;

/**
 * What a way is, whoever travels on it. Many ways share one.
 *
 * @param rank its class, from 0 for motorways to 5 for service roads and paths
 * @param isOffGround whether it is a bridge, a tunnel or a ferry, whose height is not the ground's
 * @param isShunned whether a coordinate near it more likely means some other road
 */
record RoadKind(
    int rank,
    boolean isLink,
    boolean isRoundabout,
    boolean isFerry,
    boolean isOffGround,
    boolean isShunned,
    DrivingSide side) {
  static final int STREET = 4;

  /** The values of {@code tunnel} for a road that stays at the level of the ground. */
  private static final Set<String> NO_TUNNEL =
      Set.of("no", "building_passage", "building_arcade", "covered", "culvert");

  static RoadKind of(Map<String, String> tags) {
    String highway = tags.getOrDefault("highway", "");
    boolean ferry = tags.containsKey("route") && highway.isEmpty();
    boolean tunnel =
        !NO_TUNNEL.contains(tags.getOrDefault("tunnel", "no"))
            || "underground".equals(tags.get("location"));
    boolean bridge = !tags.getOrDefault("bridge", "no").equals("no");
    boolean motorway = highway.startsWith("motorway") || "yes".equals(tags.get("motorroad"));
    return new RoadKind(
        rank(highway),
        highway.endsWith("_link"),
        "roundabout".equals(tags.get("junction")) && !"-1".equals(tags.get("oneway")),
        ferry,
        ferry || tunnel || bridge,
        ferry || tunnel || motorway,
        switch (tags.getOrDefault("driving_side", "")) {
          case "left" -> DrivingSide.LEFT;
          case "right" -> DrivingSide.RIGHT;
          default -> DrivingSide.AUTO;
        });
  }

  boolean keepsLeft(boolean mapKeepsLeft) {
    return side == DrivingSide.AUTO ? mapKeepsLeft : side == DrivingSide.LEFT;
  }

  private static int rank(String highway) {
    return switch (highway.replace("_link", "")) {
      case "motorway", "trunk" -> 0;
      case "primary" -> 1;
      case "secondary" -> 2;
      case "tertiary" -> 3;
      case "residential", "unclassified", "living_street", "pedestrian", "road" -> STREET;
      default -> 5;
    };
  }
}
