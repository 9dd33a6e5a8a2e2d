package skyroute.server.dispatch;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import skyroute.engine.Answer;
import skyroute.engine.Cancellation;
import skyroute.engine.Route;
import skyroute.engine.SkylineCursor;
import skyroute.wire.QueryRequest;

/**
 * One skyline on its worker thread. A route that it finds waits for others to share its message,
 * until its turn ends.
 */
final class SkylineJob extends HeavyJob implements Cancellation {
  private final SkylineSink.Opener opener;

  /** The sink, while it holds routes that it has not sent. */
  private @Nullable SkylineSink unsent;

  SkylineJob(Dispatcher dispatcher, QueryRequest request, Call call, SkylineSink.Opener opener) {
    super(dispatcher, request, call);
    this.opener = opener;
  }

  @Override
  void answer() throws IOException, InterruptedException {
    turns.checkCancelled();
    SkylineSink sink;
    Answer summary;
    try (Lease lease = dispatcher.registry.lease(request.index());
        SkylineCursor cursor = lease.router().streamSkyline(request.query(), this)) {
      call.answeredBy(cursor.method());
      sink = opener.open(lease.served, cursor.method());
      for (Route route = cursor.next(); route != null; route = cursor.next()) {
        unsent = sink;
        if (sink.add(route)) {
          turns.awaitClient();
          send(sink);
        }
        if (isCancelled()) {
          throw Call.cancelled();
        }
      }
      summary = cursor.summary();
    }
    sink.complete(summary);
  }

  /** The engine polls this, which is the only chance to act in the middle of a long search. */
  @Override
  public boolean isCancelled() {
    if (!turns.isSliceOver()) {
      return call.isCancelled();
    }
    if (unsent != null && unsent.sendsEarly() && call.isReady()) {
      send(unsent);
    }
    return turns.isCancelled();
  }

  private void send(SkylineSink sink) {
    sink.send();
    unsent = null;
  }
}
