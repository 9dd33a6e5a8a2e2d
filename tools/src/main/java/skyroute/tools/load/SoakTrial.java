package skyroute.tools.load;

import static java.util.concurrent.TimeUnit.NANOSECONDS;
import static java.util.concurrent.TimeUnit.SECONDS;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.ToDoubleFunction;
import skyroute.client.SkyrouteClient;

/** Mixed calls through reloads and, if the server has traffic, a new table of it each second. */
final class SoakTrial {
  private static final int OPEN_CALLS = 32;
  private static final double MB = 1e6;

  /** So many different tables come round, each time under a new id. */
  private static final int TABLES = 3;

  private static final int MAX_TABLE_ROWS = 1000;

  private record Sample(double heap, double direct, double mappings) {}

  private final ServerProcess server;
  private final Workload work;
  private final List<Path> indexes;
  private final PrintWriter out;
  private final List<String> tables = new ArrayList<>();

  /** By build id: the answers with no traffic, and then those under each of the tables. */
  private final Map<String, List<ExpectedAnswers>> builds = new HashMap<>();

  /** For the id of each traffic so far, its position in those lists. */
  private final Map<String, Integer> positions = new ConcurrentHashMap<>();

  /** An open call holds a permit, so whoever takes them all has the server at rest. */
  private final Semaphore permits = new Semaphore(OPEN_CALLS, true);

  private final AtomicInteger done = new AtomicInteger();
  private final AtomicInteger failed = new AtomicInteger();
  private final AtomicInteger wrong = new AtomicInteger();
  private final AtomicReference<String> firstFailure = new AtomicReference<>("");

  SoakTrial(ServerProcess server, Workload work, List<Path> indexes, PrintWriter out) {
    this.server = server;
    this.work = work;
    this.indexes = indexes;
    this.out = out;
  }

  boolean run(int calls, int reloads) throws IOException, InterruptedException {
    work.needBothKinds();
    try (SkyrouteClient client = server.connect()) {
      prepare();
      positions.put(client.describe().getIndexes(0).getTraffic().getId(), 0);
      return soak(client, calls, reloads);
    } finally {
      builds.values().forEach(build -> build.forEach(ExpectedAnswers::close));
    }
  }

  private void prepare() throws IOException {
    RandomTraffic traffic = new RandomTraffic(indexes.get(0));
    while (server.hasTraffic && tables.size() < TABLES) {
      tables.add(traffic.table(Math.min(MAX_TABLE_ROWS, 1 + traffic.edges / 20)));
    }
    for (Path file : indexes) {
      List<ExpectedAnswers> build = new ArrayList<>(List.of(new ExpectedAnswers(file, null)));
      builds.put(build.get(0).buildId, build);
      for (String table : tables) {
        build.add(new ExpectedAnswers(file, server.scratchFile(table)));
      }
    }
  }

  private ExpectedAnswers expected(String buildId, String trafficId) {
    List<ExpectedAnswers> build = builds.get(buildId);
    Integer position = positions.get(trafficId);
    if (build == null || position == null) {
      throw new IllegalStateException("an answer names no known build or traffic");
    }
    return build.get(position);
  }

  private boolean soak(SkyrouteClient client, int calls, int reloads)
      throws IOException, InterruptedException {
    SoakCalls mix =
        new SoakCalls(server, client, work, new SoakQueries(work, indexes.get(0)), this::expected);
    List<Sample> samples = new ArrayList<>();
    AtomicBoolean reloading = new AtomicBoolean(true);
    long started = System.nanoTime();
    // The calls go on past their number if need be, so that every reload is under load.
    BooleanSupplier goOn = () -> done.get() < calls || reloading.get();
    Thread load = start(() -> Workload.keepOpen(OPEN_CALLS, goOn, i -> call(mix)));
    Thread feed = start(() -> feed(client, goOn));
    out.println("reloads     calls  busy heap MB  heap MB  direct MB  mappings");
    for (int reload = 0; reload <= reloads; reload++) {
      while (done.get() < (long) calls * (reload + 1) / (reloads + 2) && load.isAlive()) {
        Thread.sleep(20);
      }
      if (reload > 0) {
        server.switchIndex();
      }
      samples.add(sample(reload));
    }
    reloading.set(false);
    load.join();
    feed.join();
    out.printf(
        "%d calls, %d reloads and %d tables of traffic in %.0f s: %d failed, %d wrong. %s%n",
        done.get(),
        reloads,
        positions.size() - 1,
        (System.nanoTime() - started) / 1e9,
        failed.get(),
        wrong.get(),
        firstFailure.get());
    return done.get() >= calls
        && failed.get() + wrong.get() == 0
        && isLevel(samples, Sample::heap, 1.1, 8 * MB)
        && isLevel(samples, Sample::direct, 1.1, 8 * MB)
        && isLevel(samples, Sample::mappings, 1, 0);
  }

  private static Thread start(Runnable task) {
    Thread thread = new Thread(task);
    thread.setDaemon(true);
    thread.start();
    return thread;
  }

  private void feed(SkyrouteClient client, BooleanSupplier goOn) {
    try {
      for (int count = 0; !tables.isEmpty() && goOn.getAsBoolean(); count++) {
        int table = count % TABLES;
        long took =
            server.switchTraffic(tables.get(table), id -> positions.put(id, table + 1), client);
        NANOSECONDS.sleep(SECONDS.toNanos(1) - took);
      }
    } catch (IOException | InterruptedException | RuntimeException e) {
      fail(e);
    }
  }

  /**
   * What the server keeps is measured at rest. Under load its heap also holds the working memory of
   * the open calls, which comes and goes with them, so that figure is only shown.
   */
  private Sample sample(int reloads) throws IOException, InterruptedException {
    double busyHeap = liveHeap();
    permits.acquire(OPEN_CALLS);
    try {
      Sample sample =
          new Sample(
              liveHeap(),
              server.metric("jvm_buffer_memory_used_bytes", "direct"),
              server.metric("jvm_buffer_count_buffers", "mapped"));
      out.printf(
          "%7d %9d %13.1f %8.1f %10.1f %9.0f%n",
          reloads,
          done.get(),
          busyHeap / MB,
          sample.heap / MB,
          sample.direct / MB,
          sample.mappings);
      out.flush();
      return sample;
    } finally {
      permits.release(OPEN_CALLS);
    }
  }

  /** A full collection leaves all that is live in the old generation. */
  private double liveHeap() throws IOException, InterruptedException {
    server.collectGarbage();
    return server.metric("jvm_memory_used_bytes", "G1 Old Gen")
        + server.metric("jvm_memory_used_bytes", "Tenured Gen");
  }

  /** Whether a figure was measured, and is about as high in the last third as in the first. */
  private static boolean isLevel(
      List<Sample> samples, ToDoubleFunction<Sample> figure, double factor, double slack) {
    int third = Math.max(1, samples.size() / 3);
    double early = samples.stream().limit(third).mapToDouble(figure).max().orElseThrow();
    double late =
        samples.stream().skip(samples.size() - third).mapToDouble(figure).max().orElseThrow();
    return early > 0 && late <= early * factor + slack;
  }

  private CompletableFuture<?> call(SoakCalls mix) {
    permits.acquireUninterruptibly();
    return mix.next()
        .whenComplete(
            (right, fault) -> {
              permits.release();
              if (fault != null) {
                fail(fault);
              } else if (!right) {
                wrong.incrementAndGet();
              }
              done.incrementAndGet();
            });
  }

  private void fail(Throwable fault) {
    failed.incrementAndGet();
    firstFailure.compareAndSet("", "The first failure: " + fault.getMessage());
  }
}
