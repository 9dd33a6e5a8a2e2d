package skyroute.wire;

import skyroute.engine.SkyrouteException;

/**
 * Reads the encoded polyline format. Each number is the change from the point before, in zigzag
 * coding, written five bits a character, lowest first.
 */
public final class EncodedPolyline {
  /** What is added to each chunk to make it printable. */
  public static final char OFFSET = '?';

  public static final int CHUNK_BITS = 5;

  /** The bit of a chunk that says that the number goes on. */
  public static final int MORE = 1 << CHUNK_BITS;

  /** Seven chunks hold any change of degrees at precision 7. */
  private static final int MAX_BITS = 7 * CHUNK_BITS;

  private EncodedPolyline() {}

  /** The latitude and the longitude of each point in turn, in units of the line's precision. */
  public static long[] decode(String polyline) {
    long[] numbers = new long[(int) polyline.chars().filter(c -> c - OFFSET < MORE).count()];
    int count = 0;
    long zigzag = 0;
    int shift = 0;
    for (int at = 0; at < polyline.length(); at++) {
      int chunk = polyline.charAt(at) - OFFSET;
      if (chunk < 0 || chunk >= 2 * MORE || shift == MAX_BITS) {
        throw SkyrouteException.invalid("the polyline is malformed at its character " + (at + 1));
      }
      zigzag |= (long) (chunk % MORE) << shift;
      shift += CHUNK_BITS;
      if (chunk < MORE) {
        // Zigzag coding numbers the integers 0, -1, 1, -2, 2 and so on.
        long change = zigzag % 2 == 0 ? zigzag / 2 : -(zigzag + 1) / 2;
        numbers[count] = (count < 2 ? 0 : numbers[count - 2]) + change;
        count++;
        zigzag = 0;
        shift = 0;
      }
    }
    if (shift > 0 || count % 2 != 0) {
      throw SkyrouteException.invalid("the polyline ends in the middle of a point");
    }
    return numbers;
  }
}
