package skyroute.engine.place;

import skyroute.format.Point;

/** Writes the encoded polyline format, at precision 6. */
final class Polyline {
  private final StringBuilder text = new StringBuilder();
  private int latitude;
  private int longitude;

  void add(long point) {
    int nextLatitude = microdegrees(Point.latitude(point));
    int nextLongitude = microdegrees(Point.longitude(point));
    append(nextLatitude - latitude);
    append(nextLongitude - longitude);
    latitude = nextLatitude;
    longitude = nextLongitude;
  }

  private static int microdegrees(int units) {
    return Math.floorDiv(units + 5, 10);
  }

  /** The sign goes in the lowest bit, and each character holds five bits, lowest first. */
  private void append(int step) {
    int bits = (step << 1) ^ (step >> 31);
    for (; bits >= 32; bits >>>= 5) {
      text.append((char) ('?' + 32 + (bits & 31)));
    }
    text.append((char) ('?' + bits));
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
