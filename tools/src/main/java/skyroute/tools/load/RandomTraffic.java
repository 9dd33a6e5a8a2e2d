package skyroute.tools.load;

import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import skyroute.engine.Cost;
import skyroute.engine.Index;

/** Makes seeded tables of traffic for an index: random edges, up to twice as slow or closed. */
final class RandomTraffic {
  /** One changed edge in so many is closed. */
  private static final int CLOSED_ONE_IN = 10;

  /** How many edges the index has. */
  final int edges;

  private final String cost;
  private final SplittableRandom random = new SplittableRandom(1);

  RandomTraffic(Path file) {
    try (Index index = Index.open(file)) {
      edges = index.info().edges();
      List<String> names = index.info().costs().stream().map(Cost::name).toList();
      cost = names.contains("time") ? "time" : names.get(0);
    }
  }

  String table(int rows) {
    StringBuilder table = new StringBuilder("edge,\"" + cost.replace("\"", "\"\"") + "\"\n");
    for (int edge : random.ints(0, edges).distinct().limit(Math.min(rows, edges)).toArray()) {
      boolean closed = random.nextInt(CLOSED_ONE_IN) == 0;
      table
          .append(edge)
          .append(closed ? ",closed" : ",*" + random.nextInt(11, 21) / 10.0)
          .append('\n');
    }
    return table.toString();
  }
}
