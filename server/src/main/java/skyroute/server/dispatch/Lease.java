package skyroute.server.dispatch;

import org.jspecify.annotations.Nullable;
import skyroute.engine.Index;
import skyroute.engine.Router;

/** One thread's hold on one build of an index and its traffic, whatever replaces them meanwhile. */
public final class Lease implements AutoCloseable {
  public final ServedIndex served;
  private final Index.Pin pin;
  private @Nullable Router router;

  Lease(ServedIndex served) {
    this.served = served;
    pin = served.index.pin();
  }

  public Router router() {
    if (router == null) {
      router = served.takeRouter();
    }
    return served.traffic == null ? router : router.under(served.traffic.traffic());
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
