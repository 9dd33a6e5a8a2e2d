package skyroute.server.dispatch;

import java.io.IOException;
import java.io.UncheckedIOException;
import skyroute.wire.QueryRequest;

/** A skyline or a matrix on its worker thread, which computes only in its {@link CpuTurns}. */
abstract class HeavyJob implements Runnable {
  final Dispatcher dispatcher;
  final QueryRequest request;
  final Call call;
  final CpuTurns turns;

  HeavyJob(Dispatcher dispatcher, QueryRequest request, Call call) {
    this.dispatcher = dispatcher;
    this.request = request;
    this.call = call;
    turns = new CpuTurns(dispatcher, call, request.kind());
  }

  /** Computes and sends the whole answer, and ends the call. */
  abstract void answer() throws IOException, InterruptedException;

  @Override
  public final void run() {
    try {
      answer();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      call.cancel();
    } finally {
      turns.end();
    }
  }
}
