package skyroute.server.osrm;

import static skyroute.wire.EncodedPolyline.CHUNK_BITS;
import static skyroute.wire.EncodedPolyline.MORE;
import static skyroute.wire.EncodedPolyline.OFFSET;

import java.util.Locale;

/** The values of the option {@code geometries}. */
enum GeometryFormat {
  POLYLINE,
  POLYLINE6,
  GEOJSON;

  static GeometryFormat of(Options options) {
    return valueOf(
        options.choice("geometries", "polyline", "polyline6", "geojson").toUpperCase(Locale.ROOT));
  }

  /** Writes a line, given the latitude and the longitude of each point in turn. */
  void write(JsonBytes json, double[] points) {
    if (this == GEOJSON) {
      json.raw("{\"type\":\"LineString\",\"coordinates\":[");
      for (int i = 0; i < points.length; i += 2) {
        json.element(i).location(points[i], points[i + 1]);
      }
      json.raw("]}");
      return;
    }
    double stepsPerDegree = this == POLYLINE ? 1e5 : 1e6;
    long latitude = 0;
    long longitude = 0;
    json.raw('"');
    for (int i = 0; i < points.length; i += 2) {
      latitude = writeChange(json, latitude, Math.round(points[i] * stepsPerDegree));
      longitude = writeChange(json, longitude, Math.round(points[i + 1] * stepsPerDegree));
    }
    json.raw('"');
  }

  private static long writeChange(JsonBytes json, long from, long to) {
    long zigzag = to < from ? 2 * (from - to) - 1 : 2 * (to - from);
    for (; zigzag >= MORE; zigzag >>= CHUNK_BITS) {
      json.inString((byte) (OFFSET + MORE + zigzag % MORE));
    }
    json.inString((byte) (OFFSET + zigzag));
    return to;
  }
}
