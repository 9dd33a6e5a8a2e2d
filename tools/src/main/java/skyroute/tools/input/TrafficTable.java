package skyroute.tools.input;

import java.io.IOException;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import skyroute.engine.Index;
import skyroute.engine.IndexUpdate;
import skyroute.engine.Progress;
import skyroute.engine.Traffic;

/**
 * A table of changes, laid over an index as traffic.
 *
 * @param notes sentences on what was read, skipped and held
 */
public record TrafficTable(Traffic traffic, ChangeReader.Counts counts, List<String> notes) {
  private static final int ID_BYTES = 8;

  /** Reads what a file held, or fails at its first bad row. */
  public static TrafficTable read(Path path, byte[] content, Index index) throws IOException {
    List<String> notes = new ArrayList<>();
    TextFile file = TextFile.of(path, content, new ImportReport(Progress.SILENT, notes::add));
    IndexUpdate update = IndexUpdate.forTraffic(index);
    ChangeReader.Counts counts = ChangeReader.apply(file, null, index.info(), update);
    Traffic traffic = update.toTraffic(id(content));
    if (traffic.heldCount() > 0) {
      file.note(
          "%,d edges are held as built, since traffic lowers no cost and opens no road; `skyroute update` does"
              .formatted(traffic.heldCount()));
    }
    return new TrafficTable(traffic, counts, notes);
  }

  /** The start of the SHA-256, so that a feed can tell when its own table is in force. */
  public static String id(byte[] content) {
    try {
      byte[] digest = MessageDigest.getInstance("SHA-256").digest(content);
      return HexFormat.of().formatHex(digest, 0, ID_BYTES);
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError("every JDK has SHA-256", e);
    }
  }
}
