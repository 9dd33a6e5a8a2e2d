package skyroute.server.dispatch;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import skyroute.engine.Index;
import skyroute.engine.Traffic;

/** A file of traffic, and how to read it. The server itself knows no form of table. */
public interface TrafficSource {
  /**
   * What was read.
   *
   * @param unmatchedRows rows that were skipped, as they match no road
   * @param notes sentences for the log
   */
  record Table(Traffic traffic, int rows, int unmatchedRows, List<String> notes) {}

  Path file();

  /** Lays what the file held over an index, or fails with a message for the log. */
  Table read(byte[] content, Index index) throws IOException;

  /** Does whatever would delay a build's first table, before that build is served. */
  default void rehearse(Index index) {}
}
