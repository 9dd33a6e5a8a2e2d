package skyroute.engine.place;

import java.math.BigDecimal;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import skyroute.engine.IndexInfo.Bounds;
import skyroute.engine.SkyrouteException;
import skyroute.format.Point;

/** The failures for a place that cannot be found, each with its likely remedy. */
final class PlaceErrors {
  private PlaceErrors() {}

  /** The failure for a place that is no vertex's id and cannot be snapped. */
  static SkyrouteException unknown(
      String place, boolean hasCoordinates, Optional<String> suggestion) {
    String quoted = SkyrouteException.quote(place);
    if (!hasCoordinates && CoordinateText.isCoordinate(place)) {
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
        hasCoordinates && CoordinateText.isCoordinate("@" + place)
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
