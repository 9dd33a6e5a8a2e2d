package skyroute.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;

/**
 * The section {@code places}. Its vertices and arcs, like those of every section about places, are
 * numbered as in the input, and the copies of {@link SplitView} come after them.
 *
 * <pre>
 *    0  u32 vertices, without copies
 *    4  u32 arcs, without copies
 *    8  {@link Point}: the south-west corner of the map; unknown if there are no coordinates
 *   16  {@link Point}: the north-east corner
 *   24  the attribution, in UTF-8, to the end: at most 4,096 bytes
 * </pre>
 */
public record PlaceSummary(
    int vertices, int arcs, long southWest, long northEast, String attribution) {
  public static final String SECTION = "places";
  public static final int MAX_ATTRIBUTION_BYTES = 4096;

  private static final int ATTRIBUTION_AT = 24;

  public static PlaceSummary read(IndexFile file) {
    long text = file.section(SECTION).length() - ATTRIBUTION_AT;
    if (text < 0 || text > MAX_ATTRIBUTION_BYTES) {
      throw FormatException.damaged(file.path(), "section " + SECTION + " has the wrong length");
    }
    Region region = file.verified(SECTION);
    return new PlaceSummary(
        region.intAt(0),
        region.intAt(1),
        region.longAt(1),
        region.longAt(2),
        UTF_8.decode(region.bytes(ATTRIBUTION_AT, (int) text)).toString());
  }

  public void write(IndexWriter writer) throws IOException {
    writer.section(
        SECTION,
        out -> {
          out.putInt(vertices);
          out.putInt(arcs);
          out.putLong(southWest);
          out.putLong(northEast);
          out.putBytes(ByteBuffer.wrap(attribution.getBytes(UTF_8)));
        });
  }
}
