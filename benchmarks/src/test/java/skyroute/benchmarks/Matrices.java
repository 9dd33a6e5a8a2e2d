package skyroute.benchmarks;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import skyroute.client.CostMatrix;
import skyroute.client.SkyrouteClient;
import skyroute.engine.Answer;
import skyroute.engine.Cost;
import skyroute.engine.Index;
import skyroute.engine.Matrix;
import skyroute.engine.Query;
import skyroute.engine.Router;
import skyroute.v1.MatrixRequest;

/**
 * Times matrices, and checks a sample of their cells against single queries.
 *
 * <pre>
 *   limit  INDEX                      1,000 by 1,000 under a limit, in process, on one thread
 *   map    INDEX ADDRESS [OSRM_PORT]  1,000 by 1,000 coordinates over gRPC, beside an OSRM on loopback
 *   stream INDEX ADDRESS              10,000 by 10,000 over gRPC
 * </pre>
 */
public final class Matrices {
  private static final int SIDE = 1000;
  private static final int LARGE_SIDE = 10_000;
  private static final int SAMPLE = 50_000;
  private static final int WARM_UPS = 12;
  private static final int ROUNDS = 11;

  private final Index index;
  private final Router router;
  private final List<Cost> costs;
  private final Random random = new Random(1);

  private Matrices(Index index) {
    this.index = index;
    router = index.newRouter();
    costs = index.info().costs();
  }

  public static void main(String[] args) throws IOException {
    try (Index index = Index.open(Path.of(args[1]))) {
      Matrices matrices = new Matrices(index);
      if (args[0].equals("limit")) {
        matrices.underLimits();
        return;
      }
      try (SkyrouteClient client = SkyrouteClient.to(args[2]).build()) {
        if (args[0].equals("stream")) {
          matrices.stream(client);
        } else {
          matrices.onMap(client, args.length > 3 ? Integer.parseInt(args[3]) : 0);
        }
      }
    }
  }

  private List<String> vertices(int count) {
    return random.ints(count, 0, index.info().vertices()).mapToObj(index::vertexId).toList();
  }

  /**
   * Limits the second cost to its quartiles over the best routes, so the limit decides many cells.
   */
  private void underLimits() {
    List<String> sources = vertices(SIDE);
    List<String> targets = vertices(SIDE);
    Matrix free = router.matrix(Query.matrix(sources, targets).build());
    long[] totals =
        IntStream.range(0, SIDE * SIDE)
            .mapToLong(i -> free.scaledCost(i / SIDE, i % SIDE, 1))
            .sorted()
            .toArray();
    // The first round warms up, and each quartile then has three.
    for (int quartile : new int[] {2, 1, 2, 3, 1, 2, 3, 1, 2, 3}) {
      long most = totals[totals.length / 4 * quartile];
      BigDecimal limit = costs.get(1).value(most);
      String name = costs.get(1).name();
      long started = System.nanoTime();
      Matrix matrix = router.matrix(Query.matrix(sources, targets).limit(name, limit).build());
      double perCell = (System.nanoTime() - started) / 1e3 / (SIDE * SIDE);
      int[] cells = random.ints(SAMPLE, 0, SIDE * SIDE).sorted().toArray();
      List<Query> singles =
          IntStream.of(cells)
              .mapToObj(
                  i ->
                      Query.between(sources.get(i / SIDE), targets.get(i % SIDE))
                          .limit(name, limit)
                          .build())
              .toList();
      started = System.nanoTime();
      List<Answer> answers = singles.stream().map(router::route).toList();
      double single = (System.nanoTime() - started) / 1e3 / SAMPLE;
      int rerouted = 0;
      for (int i = 0; i < SAMPLE; i++) {
        int row = cells[i] / SIDE;
        int column = cells[i] % SIDE;
        check(answers.get(i), cost -> matrix.scaledCost(row, column, cost));
        rerouted +=
            free.scaledCost(row, column, 1) > most && !answers.get(i).routes().isEmpty() ? 1 : 0;
      }
      System.out.printf(
          "quartile %d: a cell %.2f us, a single query %.2f us, ratio %.1f; the limit reroutes %.1f%%%n",
          quartile, perCell, single, single / perCell, 100.0 * rerouted / SAMPLE);
    }
  }

  private void check(Answer single, IntToLongFunction cell) {
    for (int cost = 0; cost < costs.size(); cost++) {
      long expected =
          single.routes().isEmpty() ? Matrix.NO_ROUTE : single.routes().get(0).scaledCost(cost);
      if (cell.applyAsLong(cost) != expected) {
        throw new IllegalStateException("a cell differs from its single query");
      }
    }
  }

  private void check(String from, String to, IntToDoubleFunction cell) {
    check(
        router.route(Query.between(from, to).build()),
        cost -> {
          double value = cell.applyAsDouble(cost);
          return Double.isNaN(value)
              ? Matrix.NO_ROUTE
              : Math.round(value * Math.pow(10, costs.get(cost).decimals()));
        });
  }

  private void onMap(SkyrouteClient client, int osrmPort) throws IOException {
    List<String> places =
        vertices(SIDE).stream()
            .map(id -> router.route(Query.between(id, id).path(true).build()).routes().get(0))
            .map(route -> PlacesBenchmark.near(route.path().polyline(), random))
            .toList();
    MatrixRequest request = MatrixRequest.newBuilder().addAllSources(places).build();
    double[] ours = new double[ROUNDS];
    double[] theirs = new double[ROUNDS];
    List<double[][]> tables = List.of();
    for (int round = -WARM_UPS; round < ROUNDS; round++) {
      long started = System.nanoTime();
      CostMatrix matrix = client.matrix(request);
      tables = costs.stream().map(cost -> matrix.costs(cost.name())).toList();
      double millis = (System.nanoTime() - started) / 1e6;
      if (round == -WARM_UPS) {
        System.out.printf("the first call: %.0f ms%n", millis);
      } else if (round >= 0) {
        ours[round] = millis;
        theirs[round] = osrmPort == 0 ? Double.NaN : osrmMillis(places, osrmPort);
      }
    }
    for (int cell : random.ints(SAMPLE, 0, SIDE * SIDE).toArray()) {
      List<double[][]> last = tables;
      check(
          places.get(cell / SIDE),
          places.get(cell % SIDE),
          cost -> last.get(cost)[cell / SIDE][cell % SIDE]);
    }
    Arrays.sort(ours);
    Arrays.sort(theirs);
    System.out.printf(
        "median %.0f ms, slowest %.0f ms; OSRM's median %.0f ms, ratio %.1f; %d cells with no route%n",
        ours[ROUNDS / 2],
        ours[ROUNDS - 1],
        theirs[ROUNDS / 2],
        theirs[ROUNDS / 2] / ours[ROUNDS / 2],
        Stream.of(tables.get(0)).flatMapToDouble(Arrays::stream).filter(Double::isNaN).count());
  }

  /** The time to the last byte of OSRM's table, which is not parsed. */
  private static double osrmMillis(List<String> places, int port) throws IOException {
    List<String> coordinates = places.stream().map(OsrmRequests::longitudeFirst).toList();
    OsrmRequests.Timing timing = OsrmRequests.get(port, OsrmRequests.table(coordinates));
    if (!timing.ok()) {
      throw new IOException("OSRM refused the table");
    }
    return timing.nanos() / 1e6;
  }

  private void stream(SkyrouteClient client) {
    List<String> sources = vertices(LARGE_SIDE);
    List<String> targets = vertices(LARGE_SIDE);
    long[] rowsAndBytes = new long[2];
    long started = System.nanoTime();
    client.streamMatrix(
        MatrixRequest.newBuilder().addAllSources(sources).addAllTargets(targets).build(),
        part -> {
          int column = random.nextInt(LARGE_SIDE);
          check(
              sources.get(part.getFirstRow()),
              targets.get(column),
              cost ->
                  part.getCells(cost)
                      .asReadOnlyByteBuffer()
                      .order(ByteOrder.LITTLE_ENDIAN)
                      .asDoubleBuffer()
                      .get(column));
          rowsAndBytes[0] += part.getRowCount();
          rowsAndBytes[1] += part.getSerializedSize();
        });
    System.out.printf(
        "%d rows, %.0f MB, in %.1f s%n",
        rowsAndBytes[0], rowsAndBytes[1] / 1e6, (System.nanoTime() - started) / 1e9);
  }
}
