package skyroute.server.dispatch;

import java.io.IOException;
import skyroute.engine.Matrix;
import skyroute.engine.MatrixPlan;
import skyroute.engine.Query;
import skyroute.wire.MatrixStream;
import skyroute.wire.QueryRequest;

/** One matrix on its worker thread, which sends the rows. Helpers compute a few blocks ahead. */
final class MatrixJob extends HeavyJob {
  private final MatrixSink sink;

  MatrixJob(Dispatcher dispatcher, QueryRequest request, Call call, MatrixSink sink) {
    super(dispatcher, request, call);
    this.sink = sink;
  }

  @Override
  void answer() throws IOException, InterruptedException {
    // This lease keeps one build mapped for every block.
    try (Lease lease = dispatcher.registry.lease(request.index())) {
      ServedIndex served = lease.served;
      MatrixPlan plan;
      try (Lease planning = new Lease(served)) {
        plan = planning.router().planMatrix(request.query(), turns);
      }
      // Twice the helpers, so that each has a block waiting while the rows before it are sent.
      int ahead = 2 * (dispatcher.limits.threads() - 1);
      new MatrixStream(plan, new Blocks(served, plan), dispatcher.matrixHelpers, ahead)
          .writeTo(sink.writer(), served.info, served.caps.memoryBytes());
    }
    sink.complete();
  }

  private final class Blocks implements MatrixStream.Work {
    private final ServedIndex served;
    private final MatrixPlan plan;

    Blocks(ServedIndex served, MatrixPlan plan) {
      this.served = served;
      this.plan = plan;
    }

    @Override
    public Matrix compute(int block) {
      CpuTurns own = new CpuTurns(dispatcher, call, Query.Kind.MATRIX);
      try (Lease lease = new Lease(served)) {
        Matrix rows = lease.router().matrixBlock(plan, block, own);
        call.answeredBy(rows.method());
        return rows;
      } finally {
        own.end();
      }
    }

    @Override
    public void pause() {
      turns.end();
    }

    @Override
    public void written(long rows, long allRows) throws InterruptedException {
      if (rows < allRows && sink.isDue()) {
        turns.awaitClient();
        sink.send();
      }
      turns.checkCancelled();
    }
  }
}
