package skyroute.tools.elevation;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleBinaryOperator;
import java.util.zip.DeflaterOutputStream;

/** Writes tiles of a ground, which gives the metres at a latitude and a longitude, or NaN. */
public final class TestTiles {
  private static final int VOID = -32768;

  private TestTiles() {}

  public static byte[] hgt(int south, int west, int side, DoubleBinaryOperator ground) {
    ByteBuffer bytes = ByteBuffer.allocate(2 * side * side);
    for (int row = 0; row < side; row++) {
      for (int column = 0; column < side; column++) {
        double metres =
            ground.applyAsDouble(south + 1 - row / (side - 1.0), west + column / (side - 1.0));
        bytes.putShort((short) (Double.isNaN(metres) ? VOID : Math.round(metres)));
      }
    }
    return bytes.array();
  }

  /** A square GeoTIFF of floats in one deflated strip, whose north-west corner is given. */
  public static final class GeoTiff {
    /** Each value is a short[], an int[], a double[] or a String. */
    private final Map<Integer, Object> tags = new TreeMap<>();

    private final byte[] strip;

    public GeoTiff(double north, double west, double step, int side, DoubleBinaryOperator ground)
        throws IOException {
      ByteBuffer cells = ByteBuffer.allocate(4 * side * side).order(ByteOrder.LITTLE_ENDIAN);
      for (int row = 0; row < side; row++) {
        for (int column = 0; column < side; column++) {
          cells.putFloat(
              (float)
                  ground.applyAsDouble(north - (row + 0.5) * step, west + (column + 0.5) * step));
        }
      }
      ByteArrayOutputStream packed = new ByteArrayOutputStream();
      try (OutputStream out = new DeflaterOutputStream(packed)) {
        out.write(cells.array());
      }
      strip = packed.toByteArray();
      Map.of(
              256,
              side,
              257,
              side,
              258,
              32,
              259,
              8,
              262,
              1,
              273,
              8,
              277,
              1,
              278,
              side,
              279,
              strip.length,
              339,
              3)
          .forEach((tag, value) -> with(tag, new int[] {value}));
      with(33550, new double[] {step, step, 0})
          .with(33922, new double[] {0, 0, 0, west, north, 0})
          .withKey(1024, 2);
    }

    public GeoTiff with(int tag, Object value) {
      tags.put(tag, value);
      return this;
    }

    /** Makes this the only GeoTIFF key. */
    public GeoTiff withKey(int key, int value) {
      return with(34735, new short[] {1, 1, 0, 1, (short) key, 0, 1, (short) value});
    }

    public byte[] bytes() {
      ByteBuffer file = ByteBuffer.allocate(strip.length + 1024).order(ByteOrder.LITTLE_ENDIAN);
      file.put(new byte[] {'I', 'I', 42, 0})
          .putInt(8 + strip.length)
          .put(strip)
          .putShort((short) tags.size());
      ByteBuffer values =
          file.duplicate()
              .order(ByteOrder.LITTLE_ENDIAN)
              .position(file.position() + 12 * tags.size() + 4);
      tags.forEach((tag, value) -> entry(file.putShort(tag.shortValue()), value, values));
      return Arrays.copyOf(file.array(), values.position());
    }

    /** Only an int[] fits in its entry; the others must be longer than four bytes. */
    private static void entry(ByteBuffer file, Object value, ByteBuffer values) {
      int offset = values.position();
      if (value instanceof int[] one) {
        file.putShort((short) 4).putInt(1).putInt(one[0]);
      } else if (value instanceof short[] shorts) {
        file.putShort((short) 3).putInt(shorts.length).putInt(offset);
        values.asShortBuffer().put(shorts);
        values.position(offset + 2 * shorts.length);
      } else if (value instanceof double[] doubles) {
        file.putShort((short) 12).putInt(doubles.length).putInt(offset);
        values.asDoubleBuffer().put(doubles);
        values.position(offset + 8 * doubles.length);
      } else {
        byte[] text = (value + "\0").getBytes(StandardCharsets.US_ASCII);
        file.putShort((short) 2).putInt(text.length).putInt(offset);
        values.put(text);
      }
    }
  }
}
