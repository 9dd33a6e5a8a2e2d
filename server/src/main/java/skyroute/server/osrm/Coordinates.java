package skyroute.server.osrm;

import static skyroute.engine.SkyrouteException.quote;

import java.util.stream.LongStream;
import skyroute.engine.SkyrouteException;
import skyroute.server.osrm.OsrmException.Code;
import skyroute.wire.EncodedPolyline;

/** The coordinates of a request, which is a list of {@code LON,LAT} or an encoded polyline. */
final class Coordinates {
  private static final double EARTH_RADIUS_METRES = 6_371_008.8;

  private Coordinates() {}

  /** The latitude and the longitude of each point in turn. Their ranges are not checked. */
  static double[] parse(String text) {
    if (text.startsWith("polyline(") && text.endsWith(")")) {
      return decode(text, 1e5);
    }
    if (text.startsWith("polyline6(") && text.endsWith(")")) {
      return decode(text, 1e6);
    }
    String[] pairs = text.split(";", -1);
    double[] degrees = new double[2 * pairs.length];
    for (int i = 0; i < pairs.length; i++) {
      int comma = pairs[i].indexOf(',');
      degrees[2 * i] = Options.decimal(pairs[i].substring(comma + 1));
      degrees[2 * i + 1] = Options.decimal(pairs[i].substring(0, Math.max(0, comma)));
      if (Double.isNaN(degrees[2 * i] + degrees[2 * i + 1])) {
        throw new OsrmException(
            Code.INVALID_QUERY,
            "coordinate %d is %s; write LONGITUDE,LATITUDE".formatted(i, quote(pairs[i])));
      }
    }
    return degrees;
  }

  private static double[] decode(String call, double stepsPerDegree) {
    try {
      String encoded = call.substring(call.indexOf('(') + 1, call.length() - 1);
      return LongStream.of(EncodedPolyline.decode(encoded))
          .mapToDouble(steps -> steps / stepsPerDegree)
          .toArray();
    } catch (SkyrouteException e) {
      throw new OsrmException(Code.INVALID_QUERY, e.getMessage());
    }
  }

  /** The great-circle distance between two points of such arrays. */
  static double metres(double[] points, int point, double[] others, int other) {
    double from = Math.toRadians(points[2 * point]);
    double to = Math.toRadians(others[2 * other]);
    double y = Math.sin((to - from) / 2);
    double x = Math.sin(Math.toRadians(others[2 * other + 1] - points[2 * point + 1]) / 2);
    double chord = Math.sqrt(y * y + x * x * Math.cos(from) * Math.cos(to));
    return 2 * EARTH_RADIUS_METRES * Math.asin(Math.min(1, chord));
  }
}
