package skyroute.tools.load;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Arrays;
import skyroute.client.SkyrouteClient;

/** Times new tables of traffic, from the renaming of the file until the server names the table. */
final class TrafficTrial {
  private static final int TABLES = 20;

  private final ServerProcess server;
  private final RandomTraffic traffic;
  private final PrintWriter out;

  TrafficTrial(ServerProcess server, Path index, PrintWriter out) {
    this.server = server;
    this.out = out;
    traffic = new RandomTraffic(index);
  }

  boolean run() throws IOException, InterruptedException {
    try (SkyrouteClient client = server.connect()) {
      // A new connection's first call is no part of a table's time.
      client.describe();
      out.println("    rows  first ms  median ms  worst ms  target ms");
      boolean few = time(client, Math.min(1000, traffic.edges), 100);
      return time(client, Math.max(1, traffic.edges / 20), 1000) && few;
    }
  }

  private boolean time(SkyrouteClient client, int rows, int targetMillis)
      throws IOException, InterruptedException {
    double[] millis = new double[TABLES];
    for (int i = 0; i < TABLES; i++) {
      millis[i] = server.switchTraffic(traffic.table(rows), id -> {}, client) / 1e6;
    }
    double first = millis[0];
    Arrays.sort(millis);
    double worst = millis[TABLES - 1];
    out.printf(
        "%8d %9.0f %10.0f %9.0f %10d%n", rows, first, millis[TABLES / 2], worst, targetMillis);
    return worst <= targetMillis;
  }
}
