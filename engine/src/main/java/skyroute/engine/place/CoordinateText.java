package skyroute.engine.place;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import skyroute.engine.IndexInfo.Bounds;
import skyroute.engine.SkyrouteException;
import skyroute.engine.geometry.Earth;
import skyroute.format.Point;

/** The text of a place that is not a vertex id, and what to tell a user when a place is wrong. */
final class CoordinateText {
  private static final String NUMBER =
      " *+([-+]?+(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][-+]?+\\d++)?+) *+";
  private static final Pattern PAIR =
      Pattern.compile("@#,#(?:,#(?:,#)?+)?+(?:~#)?+".replace("#", NUMBER));
  private static final int MAX_LENGTH = 100;

  private CoordinateText() {}

  /** Reads {@code @LAT,LON[,HEADING[,RANGE]][~METRES]}; null for any other text. */
  static @Nullable Position parse(String place) {
    Matcher parts = match(place);
    if (parts == null) {
      return null;
    }
    double heading = number(parts, 3, Double.NaN);
    double range = number(parts, 4, Position.DEFAULT_RANGE);
    double radius = number(parts, 5, Double.NaN);
    if (heading < 0 || heading > 360) {
      throw SkyrouteException.invalid(
          "the heading of %s is not 0 to 360 degrees, clockwise from north"
              .formatted(SkyrouteException.quote(place)));
    }
    if (range < 0 || range > 180) {
      throw SkyrouteException.invalid(
          "the heading's range in %s is not 0 to 180 degrees"
              .formatted(SkyrouteException.quote(place)));
    }
    if (radius < 0 || Double.isInfinite(radius)) {
      throw SkyrouteException.invalid(
          "the radius of %s is not 0 or more metres".formatted(SkyrouteException.quote(place)));
    }
    return new Position(
        Earth.point(Double.parseDouble(parts.group(1)), Double.parseDouble(parts.group(2))),
        heading,
        range,
        radius);
  }

  private static double number(Matcher parts, int group, double absent) {
    return parts.group(group) == null ? absent : Double.parseDouble(parts.group(group));
  }

  private static @Nullable Matcher match(String place) {
    if (!place.startsWith("@") || place.length() > MAX_LENGTH) {
      return null;
    }
    Matcher pair = PAIR.matcher(place);
    return pair.matches() ? pair : null;
  }

  /** The failure for a place that is no vertex's id and cannot be snapped. */
  static SkyrouteException unknown(
      String place, boolean hasCoordinates, Optional<String> suggestion) {
    String quoted = SkyrouteException.quote(place);
    if (!hasCoordinates && match(place) != null) {
      return new SkyrouteException(
          SkyrouteException.Code.FAILED_PRECONDITION,
          "this index has no coordinates, so it cannot find " + quoted + "; give a vertex id");
    }
    if (hasCoordinates && place.startsWith("@")) {
      return SkyrouteException.invalid(
          quoted
              + " is not a coordinate; write @LAT,LON in degrees, as in @42.5063,1.5218, or @LAT,LON,HEADING");
    }
    String hint =
        hasCoordinates && match("@" + place) != null
            ? "; a coordinate starts with @"
            : suggestion.map(text -> "; " + text).orElse("");
    return new SkyrouteException(
        SkyrouteException.Code.NOT_FOUND, "unknown vertex " + quoted + hint);
  }

  static SkyrouteException noOpenRoad(String place, Position position, double radius) {
    return new SkyrouteException(
        SkyrouteException.Code.NOT_FOUND,
        "every road %swithin %s m of %s is avoided or closed; move the point, avoid less or raise the snap radius"
            .formatted(
                position.hasHeading() ? "with that heading " : "",
                plain(position.radiusOr(radius)),
                SkyrouteException.quote(place)));
  }

  static SkyrouteException noRoad(
      String place, Position position, double radius, @Nullable Bounds map) {
    long point = position.point();
    double latitude = Point.degrees(Point.latitude(point));
    double longitude = Point.degrees(Point.longitude(point));
    String remedy =
        position.hasHeading()
            ? "drop the heading, move the point or raise the snap radius"
            : "move the point or raise the snap radius";
    if (map != null && !contains(map, latitude, longitude)) {
      remedy =
          contains(map, longitude, latitude)
              ? "the latitude comes first"
              : "the map covers latitudes %s to %s and longitudes %s to %s"
                  .formatted(
                      plain(map.south()), plain(map.north()), plain(map.west()), plain(map.east()));
    }
    return new SkyrouteException(
        SkyrouteException.Code.NOT_FOUND,
        "no road %swithin %s m of %s; %s"
            .formatted(
                position.hasHeading() ? "with that heading " : "",
                plain(position.radiusOr(radius)),
                SkyrouteException.quote(place),
                remedy));
  }

  private static boolean contains(Bounds map, double y, double x) {
    return y >= map.south() && y <= map.north() && x >= map.west() && x <= map.east();
  }

  private static String plain(double number) {
    return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
  }
}
