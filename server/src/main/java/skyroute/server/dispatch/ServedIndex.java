package skyroute.server.dispatch;

import java.lang.ref.SoftReference;
import java.util.Deque;
import java.util.concurrent.ConcurrentLinkedDeque;
import skyroute.engine.Index;
import skyroute.engine.IndexInfo;
import skyroute.engine.QueryCaps;
import skyroute.engine.Router;
import skyroute.wire.proto.AnswerEncoder;

/** One build of a named index, with its idle routers. */
public final class ServedIndex {
  public final String name;
  public final Index index;
  public final IndexInfo info;
  public final AnswerEncoder encoder;

  /** The file, as it was when it was opened. */
  final FileStamp stamp;

  final QueryCaps caps;

  /**
   * The last used comes first, as its memory is warm. A router keeps what its largest query needed,
   * so it is held softly: idle routers never take heap from running queries.
   */
  private final Deque<SoftReference<Router>> idle = new ConcurrentLinkedDeque<>();

  ServedIndex(String name, Index index, FileStamp stamp, QueryCaps caps) {
    this.name = name;
    this.index = index;
    this.stamp = stamp;
    this.caps = caps;
    info = index.info();
    encoder = new AnswerEncoder(info);
  }

  Router takeRouter() {
    for (SoftReference<Router> held = idle.poll(); held != null; held = idle.poll()) {
      Router router = held.get();
      if (router != null) {
        return router;
      }
    }
    return index.newRouter(caps);
  }

  void giveBack(Router router) {
    idle.push(new SoftReference<>(router));
  }
}
