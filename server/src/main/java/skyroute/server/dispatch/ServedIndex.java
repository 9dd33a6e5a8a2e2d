package skyroute.server.dispatch;

import java.lang.ref.SoftReference;
import java.util.Deque;
import java.util.concurrent.ConcurrentLinkedDeque;
import org.jspecify.annotations.Nullable;
import skyroute.engine.Index;
import skyroute.engine.IndexInfo;
import skyroute.engine.QueryCaps;
import skyroute.engine.Router;
import skyroute.wire.proto.AnswerEncoder;
import skyroute.wire.proto.IndexMessages;

/** One build of a named index under one table of traffic, or none, with its idle routers. */
public final class ServedIndex {
  public final String name;
  public final Index index;
  public final IndexInfo info;
  public final AnswerEncoder encoder;

  /** The file, as it was when it was opened. */
  final FileStamp stamp;

  final @Nullable ServedTraffic traffic;
  final QueryCaps caps;

  /**
   * The last used comes first, as its memory is warm. A router keeps what its largest query needed,
   * so it is held softly: idle routers never take heap from running queries.
   */
  private final Deque<SoftReference<Router>> idle;

  ServedIndex(String name, Index index, FileStamp stamp, QueryCaps caps) {
    this(name, index, stamp, caps, new ConcurrentLinkedDeque<>(), null);
  }

  private ServedIndex(
      String name,
      Index index,
      FileStamp stamp,
      QueryCaps caps,
      Deque<SoftReference<Router>> idle,
      @Nullable ServedTraffic traffic) {
    this.name = name;
    this.index = index;
    this.stamp = stamp;
    this.caps = caps;
    this.idle = idle;
    this.traffic = traffic;
    info = index.info();
    encoder = new AnswerEncoder(info, trafficId());
  }

  /** The same build, with the same routers, under another table. */
  ServedIndex under(ServedTraffic table) {
    return new ServedIndex(name, index, stamp, caps, idle, table);
  }

  /** The name by which answers refer to the traffic; null if there is none. */
  public @Nullable String trafficId() {
    return traffic == null ? null : traffic.traffic().name();
  }

  skyroute.v1.Index describe() {
    skyroute.v1.Index built = IndexMessages.describe(name, info);
    return traffic == null ? built : built.toBuilder().setTraffic(traffic.describe()).build();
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
