package skyroute.benchmarks;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import skyroute.engine.Index;
import skyroute.engine.Query;
import skyroute.engine.Router;

/**
 * Sends the same requests of OSRM's protocol to Skyroute and to OSRM, in turns, and reads each
 * answer to its last byte. Each request has a connection of its own, as OSRM delays every answer on
 * one that is kept alive.
 *
 * <pre>  INDEX HTTP_PORT [OSRM_PORT]</pre>
 */
public final class OsrmRequests {
  private static final int SIDE = 1000;
  private static final int TRIPS = 2000;
  private static final int ROUNDS = 5;
  private static final int TABLE_WARM_UPS = 10;
  private static final long WARM_UP_NANOS = 20_000_000_000L;

  private final List<Integer> ports;
  private final List<String> places;

  /** What a request took. An answer that there is no route is not {@code ok}. */
  record Timing(long nanos, long bytes, boolean ok) {}

  private OsrmRequests(Index index, List<Integer> ports) {
    this.ports = ports;
    Random random = new Random(1);
    Router router = index.newRouter();
    places =
        random
            .ints(2 * TRIPS, 0, index.info().vertices())
            .mapToObj(index::vertexId)
            .map(id -> router.route(Query.between(id, id).path(true).build()).routes().get(0))
            .map(route -> longitudeFirst(PlacesBenchmark.near(route.path().polyline(), random)))
            .toList();
  }

  public static void main(String[] args) throws Exception {
    try (Index index = Index.open(Path.of(args[0]))) {
      OsrmRequests requests =
          new OsrmRequests(index, Stream.of(args).skip(1).map(Integer::valueOf).toList());
      requests.routes();
      requests.tables();
    }
  }

  static String longitudeFirst(String place) {
    return place.replaceAll("@(.*),(.*)", "$2,$1");
  }

  static String table(List<String> coordinates) {
    return "/table/v1/car/" + String.join(";", coordinates) + "?annotations=duration,distance";
  }

  /** Asks a server on loopback. */
  static Timing get(int port, String target) {
    byte[] request =
        ("GET " + target + " HTTP/1.1\r\nConnection: close\r\n\r\n").getBytes(US_ASCII);
    byte[] buffer = new byte[32 << 10];
    long started = System.nanoTime();
    try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
      socket.getOutputStream().write(request);
      InputStream in = socket.getInputStream();
      boolean ok = new String(in.readNBytes(12), US_ASCII).endsWith("200");
      long bytes = 12;
      for (int count = in.read(buffer); count > 0; count = in.read(buffer)) {
        bytes += count;
      }
      return new Timing(System.nanoTime() - started, bytes, ok);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void routes() throws Exception {
    List<String> trips =
        IntStream.range(0, TRIPS)
            .mapToObj(
                i ->
                    "/route/v1/car/%s;%s?steps=true"
                        .formatted(places.get(2 * i), places.get(2 * i + 1)))
            .toList();
    for (long started = System.nanoTime(); System.nanoTime() - started < WARM_UP_NANOS; ) {
      pass(ports.get(0), trips, 2, new Timing[TRIPS]);
    }
    for (int clients : new int[] {1, 4}) {
      double[][] rates = new double[ports.size()][ROUNDS];
      Timing[][] last = new Timing[ports.size()][TRIPS];
      for (int round = 0; round < ROUNDS; round++) {
        for (int side = 0; side < ports.size(); side++) {
          rates[side][round] = pass(ports.get(side), trips, clients, last[side]);
        }
      }
      for (int side = 0; side < ports.size(); side++) {
        report("route with steps, clients " + clients, side, rates, last[side]);
      }
    }
  }

  /** Sends each request once, from so many clients at a time, and returns how many a second. */
  private static double pass(int port, List<String> targets, int clients, Timing[] timings)
      throws Exception {
    AtomicInteger next = new AtomicInteger();
    Runnable client =
        () -> {
          for (int i = next.getAndIncrement(); i < targets.size(); i = next.getAndIncrement()) {
            timings[i] = get(port, targets.get(i));
          }
        };
    ExecutorService threads = Executors.newFixedThreadPool(clients);
    try {
      long started = System.nanoTime();
      for (Future<Object> done :
          threads.invokeAll(Collections.nCopies(clients, Executors.callable(client)))) {
        done.get();
      }
      return targets.size() * 1e9 / (System.nanoTime() - started);
    } finally {
      threads.shutdown();
    }
  }

  private void tables() {
    String target = table(places.subList(0, SIDE));
    System.out.printf("the first table: %.0f ms%n", get(ports.get(0), target).nanos / 1e6);
    IntStream.range(0, TABLE_WARM_UPS).forEach(round -> get(ports.get(0), target));
    double[][] rates = new double[ports.size()][2 * ROUNDS + 1];
    Timing[][] timings = new Timing[ports.size()][2 * ROUNDS + 1];
    for (int round = 0; round <= 2 * ROUNDS; round++) {
      for (int side = 0; side < ports.size(); side++) {
        timings[side][round] = get(ports.get(side), target);
        rates[side][round] = 1e9 / timings[side][round].nanos;
      }
    }
    for (int side = 0; side < ports.size(); side++) {
      report("table", side, rates, timings[side]);
    }
  }

  /** The ratios are of Skyroute's rate to this side's, round by round. */
  private static void report(String what, int side, double[][] rates, Timing[] timings) {
    int rounds = rates[side].length;
    double[] ratios =
        IntStream.range(0, rounds)
            .mapToDouble(i -> rates[0][i] / rates[side][i])
            .sorted()
            .toArray();
    double[] millis =
        Stream.of(timings).mapToDouble(timing -> timing.nanos / 1e6).sorted().toArray();
    System.out.printf(
        "%s, %s: %.1f a second, p50 %.2f ms, p99 %.2f ms, %.1f kB, %d of %d not ok%s%n",
        what,
        side == 0 ? "Skyroute" : "OSRM",
        Arrays.stream(rates[side]).sorted().toArray()[rounds / 2],
        millis[millis.length / 2],
        millis[millis.length * 99 / 100],
        Stream.of(timings).mapToLong(Timing::bytes).average().orElseThrow() / 1e3,
        Stream.of(timings).filter(timing -> !timing.ok).count(),
        timings.length,
        side == 0
            ? ""
            : "; ratio %.2f (%.2f to %.2f)"
                .formatted(ratios[rounds / 2], ratios[0], ratios[rounds - 1]));
  }
}
