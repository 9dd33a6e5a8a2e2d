package skyroute.engine.geometry;

import java.util.Arrays;
import skyroute.format.Point;

/** Writes the encoded polyline format, at precision 6. */
public final class Polyline {
  private Polyline() {}

  /** Leaves out the points that are {@link Point#NONE}. */
  public static String encode(long[] points) {
    StringBuilder text = new StringBuilder();
    long last = Point.of(0, 0);
    for (long point : points) {
      if (point != Point.NONE) {
        append(text, microdegrees(Point.latitude(point)) - microdegrees(Point.latitude(last)));
        append(text, microdegrees(Point.longitude(point)) - microdegrees(Point.longitude(last)));
        last = point;
      }
    }
    return text.toString();
  }

  /** The latitude and the longitude of each point in turn, leaving out the same points. */
  public static double[] degrees(long[] points) {
    double[] degrees = new double[2 * points.length];
    int size = 0;
    for (long point : points) {
      if (point != Point.NONE) {
        degrees[size++] = Point.degrees(Point.latitude(point));
        degrees[size++] = Point.degrees(Point.longitude(point));
      }
    }
    return size == degrees.length ? degrees : Arrays.copyOf(degrees, size);
  }

  private static int microdegrees(int units) {
    return Math.floorDiv(units + 5, 10);
  }

  /** Each character holds five bits, lowest first, and a sixth that says whether more follow. */
  private static void append(StringBuilder text, int step) {
    int zigzag = step < 0 ? -2 * step - 1 : 2 * step;
    for (; zigzag >= 32; zigzag /= 32) {
      text.append((char) ('?' + 32 + zigzag % 32));
    }
    text.append((char) ('?' + zigzag));
  }
}
