package skyroute.engine.place;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import skyroute.engine.SkyrouteException;
import skyroute.engine.geometry.Earth;

/** Reads the text of a place that is given as a coordinate. */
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

  /** Whether a text has the form of a coordinate, even if a number in it is out of range. */
  static boolean isCoordinate(String place) {
    return match(place) != null;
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
}
