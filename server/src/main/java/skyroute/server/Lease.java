package skyroute.server;

import org.jspecify.annotations.Nullable;
import skyroute.engine.Answer;
import skyroute.engine.Index;
import skyroute.engine.Router;
import skyroute.server.json.Reply;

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

  Reply reply(Answer answer) {
    return Reply.of(served.info, answer);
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
