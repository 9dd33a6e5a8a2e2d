package skyroute.server;

import org.jspecify.annotations.Nullable;
import skyroute.engine.Cancellation;
import skyroute.engine.Index;
import skyroute.engine.Query;
import skyroute.engine.Router;

/** One thread's hold on one build of an index, which stays mapped whatever is reloaded. */
final class Lease implements AutoCloseable {
  final ServedIndex served;
  private final Index.Pin pin;
  private @Nullable Router router;

  Lease(ServedIndex served) {
    this.served = served;
    pin = served.index.pin();
  }

  Router router() {
    if (router == null) {
      router = served.takeRouter();
    }
    return router;
  }

  Found route(Query query, Cancellation cancellation) {
    return new Found(served, router().route(query, cancellation));
  }

  @Override
  public void close() {
    if (router != null) {
      served.giveBack(router);
      router = null;
    }
    pin.close();
  }
}
