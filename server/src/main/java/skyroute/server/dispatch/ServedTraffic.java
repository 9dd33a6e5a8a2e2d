package skyroute.server.dispatch;

import java.time.Duration;
import java.time.Instant;
import skyroute.engine.Traffic;

/** The table in force over one build, and when its file was written. */
record ServedTraffic(TrafficSource.Table table, Instant written) {
  Traffic traffic() {
    return table.traffic();
  }

  double ageSeconds() {
    return Math.max(0, Duration.between(written, Instant.now()).toMillis()) / 1000.0;
  }

  skyroute.v1.Traffic describe() {
    return skyroute.v1.Traffic.newBuilder()
        .setId(traffic().name())
        .setAgeSeconds(ageSeconds())
        .setRows(table.rows())
        .setUnmatchedRows(table.unmatchedRows())
        .setEdges(traffic().edgeCount())
        .setHeldEdges(traffic().heldCount())
        .build();
  }
}
