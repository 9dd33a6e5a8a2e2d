package skyroute.tools.query;

import static skyroute.engine.SkyrouteException.quote;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import skyroute.engine.Cancellation;
import skyroute.engine.Index;
import skyroute.engine.IndexInfo;
import skyroute.engine.Matrix;
import skyroute.engine.MatrixPlan;
import skyroute.engine.Progress;
import skyroute.engine.Query;
import skyroute.engine.QueryCaps;
import skyroute.engine.Router;
import skyroute.engine.SkyrouteException;
import skyroute.engine.Traffic;
import skyroute.tools.input.TrafficTable;
import skyroute.wire.MatrixReply;
import skyroute.wire.MatrixStream;
import skyroute.wire.MatrixWriter;
import skyroute.wire.NearestReply;
import skyroute.wire.QueryRequest;
import skyroute.wire.Reply;
import skyroute.wire.Result;

/** Answers from an index in this process. */
public final class LocalBackend implements Backend {
  private final String name;
  private final QueryCaps caps;
  private final Index index;
  private final @Nullable Traffic traffic;
  private final Router router;

  /** Opens an index, under the table in {@code trafficFile} if there is one. */
  public LocalBackend(
      Path file, String name, QueryCaps caps, @Nullable Path trafficFile, Consumer<String> notes)
      throws IOException {
    this.name = name;
    this.caps = caps;
    index = Index.open(file);
    try {
      traffic = trafficFile == null ? null : read(trafficFile, index, notes);
      router = newRouter();
    } catch (IOException | RuntimeException e) {
      index.close();
      throw e;
    }
  }

  private static Traffic read(Path file, Index index, Consumer<String> notes) throws IOException {
    if (Files.isDirectory(file)) {
      throw SkyrouteException.invalid(file + " is a folder, not a table of traffic");
    }
    TrafficTable table = TrafficTable.read(file, Files.readAllBytes(file), index);
    table.notes().forEach(notes);
    return table.traffic();
  }

  private Router newRouter() {
    return index.newRouter(caps).under(traffic);
  }

  @Override
  public Result answer(QueryRequest request) {
    checkIndex(request);
    return ask(router, request);
  }

  @Override
  public void matrix(QueryRequest request, MatrixWriter writer, Progress progress)
      throws IOException, InterruptedException {
    checkIndex(request);
    MatrixPlan plan = router.planMatrix(request.query(), Cancellation.NEVER);
    int helpers = Runtime.getRuntime().availableProcessors() - 1;
    ExecutorService pool = Executors.newFixedThreadPool(Math.max(1, helpers));
    Queue<Router> idle = new ConcurrentLinkedQueue<>(List.of(router));
    MatrixStream.Work work =
        new MatrixStream.Work() {
          @Override
          public Matrix compute(int block) {
            Router own = Objects.requireNonNullElseGet(idle.poll(), LocalBackend.this::newRouter);
            Matrix rows = own.matrixBlock(plan, block, pool::isShutdown);
            idle.add(own);
            return rows;
          }

          @Override
          public void written(long rows, long allRows) {
            progress.report("matrix", rows, allRows);
          }
        };
    try {
      new MatrixStream(plan, work, pool, 2 * helpers)
          .writeTo(writer, index.info(), caps.memoryBytes());
    } finally {
      pool.shutdownNow();
    }
  }

  @Override
  public List<Deferred<?>> prepare(List<QueryRequest> requests) {
    requests.forEach(this::checkIndex);
    Router own = newRouter();
    return requests.stream().<Deferred<?>>map(request -> () -> ask(own, request)).toList();
  }

  private Result ask(Router router, QueryRequest request) {
    IndexInfo info = index.info();
    Query query = request.query();
    return switch (request.kind()) {
      case ROUTE -> Reply.of(info, router.route(query));
      case SKYLINE -> Reply.of(info, router.skyline(query));
      case MATRIX -> new MatrixReply(info.buildId(), info.costs(), List.of(router.matrix(query)));
      case NEAREST ->
          new NearestReply(
              info.buildId(), traffic == null ? null : traffic.name(), router.nearest(query));
    };
  }

  private void checkIndex(QueryRequest request) {
    if (!request.index().isEmpty() && !request.index().equals(name)) {
      throw new SkyrouteException(
          SkyrouteException.Code.NOT_FOUND,
          "unknown index " + quote(request.index()) + "; there is only " + quote(name));
    }
  }

  @Override
  public void close() {
    index.close();
  }
}
