package skyroute.tools.osm;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the value of {@code maxspeed}. An unusable value is NaN. */
final class SpeedParser {
  private static final double MILE = 1.609344;
  private static final double NAUTICAL_MILE = 1.852;
  private static final double SLOWEST = 1;
  private static final double FASTEST = 300;

  private static final Pattern NUMBER =
      Pattern.compile("(\\d{1,4}(?:\\.\\d{1,4})?) ?(mph|knots|km/h|kmh|kph)?");
  private static final Pattern ZONE = Pattern.compile("[A-Z]{2}(?:-[A-Z]{2,3})?:(.+)");
  private static final Pattern ZONE_NUMBER = Pattern.compile("(?:zone:?)?(\\d{1,3})");

  /** Where a country's limit is far from the usual one of {@link #USUAL}. */
  private static final Map<String, Double> NATIONAL =
      Map.of(
          "AT:rural", 100.0,
          "DE:rural", 100.0,
          "CH:rural", 80.0,
          "FR:rural", 80.0,
          "CH:motorway", 120.0,
          "ES:motorway", 120.0,
          "RU:motorway", 110.0,
          "RU:urban", 60.0,
          "GB:motorway", 70 * MILE,
          "GB:urban", 30 * MILE);

  private static final Map<String, Double> USUAL =
      Map.of(
          "urban", 50.0,
          "rural", 90.0,
          "trunk", 100.0,
          "motorway", 130.0,
          "living_street", 10.0,
          "bicycle_road", 30.0,
          "walk", 6.0,
          "nsl_single", 60 * MILE,
          "nsl_dual", 70 * MILE);

  private SpeedParser() {}

  /** In km/h. Of several limits, the lowest that can be read. */
  static double limit(String value) {
    double lowest = Double.NaN;
    for (String part : value.split("[;|]", -1)) {
      double speed = single(part.strip());
      if (speed >= SLOWEST && speed <= FASTEST && (Double.isNaN(lowest) || speed < lowest)) {
        lowest = speed;
      }
    }
    return lowest;
  }

  private static double single(String value) {
    Matcher number = NUMBER.matcher(value);
    if (number.matches()) {
      String unit = number.group(2);
      return Double.parseDouble(number.group(1))
          * ("mph".equals(unit) ? MILE : "knots".equals(unit) ? NAUTICAL_MILE : 1);
    }
    Matcher zone = ZONE.matcher(value);
    String kind = zone.matches() ? zone.group(1) : value;
    Matcher zoneNumber = ZONE_NUMBER.matcher(kind);
    if (zoneNumber.matches()) {
      return Double.parseDouble(zoneNumber.group(1)) * (value.startsWith("GB:") ? MILE : 1);
    }
    return NATIONAL.getOrDefault(
        value, USUAL.getOrDefault(kind.equals("none") ? "motorway" : kind, Double.NaN));
  }
}
