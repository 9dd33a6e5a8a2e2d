package skyroute.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The places, water and parks of a map. It is thread-safe.
 *
 * <pre>
 *   features        for each feature: places from the greatest kind down, and then the others from
 *                   the largest down.
 *                     0  a {@link Point}, the southwest corner of its box    8  the northeast corner
 *                    16  u32 where its points end    20  u32 where its name ends; both start where
 *                        those of the feature before it end
 *                    24  u64 its kind, a position in the engine's enum
 *   feature-points  a {@link Point} for each point, and {@link Point#NONE} after each line or ring
 *   feature-names   UTF-8
 * </pre>
 */
public final class FeatureView {
  private static final String ROWS = "features";
  private static final String POINTS = "feature-points";
  private static final String NAMES = "feature-names";
  public static final List<String> SECTIONS = List.of(ROWS, POINTS, NAMES);

  private static final int ROW_LONGS = 4;
  private static final int ROW_INTS = 8;
  private static final int POINTS_END = 4;
  private static final int NAME_END = 5;
  private static final int KIND = 6;

  /** A feature to write, with its points as they are stored. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record Row(int kind, String name, long southWest, long northEast, long[] points) {}

  private final Region rows;
  private final Region points;
  private final Region names;

  private FeatureView(IndexFile file) {
    rows = file.section(ROWS);
    points = file.section(POINTS);
    names = file.section(NAMES);
  }

  public static @Nullable FeatureView find(IndexFile file) {
    return file.find(ROWS) == null ? null : new FeatureView(file);
  }

  public static void write(IndexWriter writer, List<Row> features) throws IOException {
    if (features.isEmpty()) {
      return;
    }
    writer.optionalSection(
        ROWS,
        out -> {
          int pointsEnd = 0;
          int nameEnd = 0;
          for (Row row : features) {
            pointsEnd = Math.addExact(pointsEnd, row.points.length);
            nameEnd = Math.addExact(nameEnd, row.name.getBytes(UTF_8).length);
            out.putLong(row.southWest);
            out.putLong(row.northEast);
            out.putInt(pointsEnd);
            out.putInt(nameEnd);
            out.putLong(row.kind);
          }
        });
    writer.optionalSection(
        POINTS,
        out -> {
          for (Row row : features) {
            out.putLongs(row.points);
          }
        });
    writer.optionalSection(
        NAMES,
        out -> {
          for (Row row : features) {
            out.putBytes(ByteBuffer.wrap(row.name.getBytes(UTF_8)));
          }
        });
  }

  public int count() {
    return (int) (rows.length() / (ROW_LONGS * Long.BYTES));
  }

  public int kind(int feature) {
    return field(feature, KIND);
  }

  public long southWest(int feature) {
    return rows.longAt((long) ROW_LONGS * feature);
  }

  public long northEast(int feature) {
    return rows.longAt((long) ROW_LONGS * feature + 1);
  }

  /** A feature's points are at the positions from this one up to the next feature's first. */
  public int firstPoint(int feature) {
    return feature == 0 ? 0 : field(feature - 1, POINTS_END);
  }

  public long point(int position) {
    return points.longAt(position);
  }

  public String name(int feature) {
    int start = feature == 0 ? 0 : field(feature - 1, NAME_END);
    int length = field(feature, NAME_END) - start;
    return length == 0 ? "" : UTF_8.decode(names.bytes(start, length)).toString();
  }

  private int field(int feature, int field) {
    return rows.intAt((long) ROW_INTS * feature + field);
  }
}
