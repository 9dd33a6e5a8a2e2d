package skyroute.server.dispatch;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import skyroute.engine.Index;
import skyroute.engine.Traffic;

/** A file of traffic, and what reads it. The server itself knows no form of table. */
public record TrafficSource(Path file, Reader reader) {
  /** Lays what the file held over an index, or fails with a message for the log. */
  public interface Reader {
    Table read(byte[] content, Index index) throws IOException;
  }

  /**
   * What was read.
   *
   * @param unmatchedRows rows that were skipped, as they match no road
   * @param notes sentences for the log
   */
  public record Table(Traffic traffic, int rows, int unmatchedRows, List<String> notes) {}
}
