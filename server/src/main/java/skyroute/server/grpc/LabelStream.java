package skyroute.server.grpc;

import static java.util.concurrent.TimeUnit.NANOSECONDS;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufAllocator;
import io.netty.util.ReferenceCountUtil;
import java.nio.ByteBuffer;
import java.util.Objects;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.atomic.AtomicInteger;
import skyroute.engine.IndexInfo;
import skyroute.engine.LabelCursor;
import skyroute.engine.Method;
import skyroute.engine.SkyrouteException;
import skyroute.server.dispatch.Call;
import skyroute.server.dispatch.IndexRegistry;
import skyroute.server.dispatch.Lease;
import skyroute.server.dispatch.ServedIndex;
import skyroute.server.dispatch.SkylineSink;
import skyroute.v1.LabelSet;
import skyroute.v1.LabelsRequest;
import skyroute.v1.LabelsResponse;
import skyroute.wire.proto.IndexMessages;

/**
 * One Labels call. It has nothing to compute, so its network thread sends a part whenever the
 * client has room. Bytes that wait their turn are still in the mapping, so the cursor, which keeps
 * the file mapped, stays open until the call has ended and no part is being copied.
 */
final class LabelStream {
  private final GrpcCall<LabelPart> call;
  private final LabelCursor cursor;
  private final LabelsResponse heading;
  private final int entryBytes;

  /** The open call is one reader of the mapping, and a running {@link #pump} is another. */
  private final AtomicInteger readers = new AtomicInteger(1);

  /** The bytes of the cursor's set, and how many of them have been sent. */
  private int setBytes;

  private int sentBytes;

  private LabelStream(GrpcCall<LabelPart> call, LabelCursor cursor, ServedIndex served) {
    IndexInfo info = served.info;
    this.call = call;
    this.cursor = cursor;
    entryBytes = Integer.BYTES * info.costs().size();
    LabelsResponse.Builder first =
        LabelsResponse.newBuilder()
            .setBuildId(info.buildId())
            .setIgnoredTrafficId(Objects.requireNonNullElse(served.trafficId(), ""))
            .addAllCosts(IndexMessages.costs(info));
    for (int origin : cursor.origins()) {
      first.addOrigins(origin);
    }
    heading = first.build();
  }

  static LabelStream open(
      LabelsRequest request,
      GrpcCall<LabelPart> call,
      IndexRegistry registry,
      ScheduledExecutorService timer) {
    LabelCursor.Direction direction =
        switch (request.getDirection()) {
          case DIRECTION_UNSPECIFIED, DIRECTION_TO_HUBS -> LabelCursor.Direction.TO_HUBS;
          case DIRECTION_FROM_HUBS -> LabelCursor.Direction.FROM_HUBS;
          case UNRECOGNIZED ->
              throw SkyrouteException.invalid("the server knows no such direction");
        };
    LabelStream stream;
    try (Lease lease = registry.lease(request.getIndex())) {
      LabelCursor cursor = lease.served.index.labels(request.getVertex(), direction);
      stream = new LabelStream(call, cursor, lease.served);
    }
    call.whenEnded(stream::leave);
    call.answeredBy(Method.LABELS);
    // No thread waits on a client that has stopped reading, so a timer keeps its deadline.
    Future<?> expiry =
        timer.schedule(() -> call.fail(Call.cancelled()), call.nanosLeft(), NANOSECONDS);
    call.whenEnded(() -> expiry.cancel(false));
    return stream;
  }

  /** Sends parts while the transport is ready. Only the call's network thread calls it. */
  void pump() {
    if (readers.getAndUpdate(count -> count == 0 ? 0 : count + 1) == 0) {
      return;
    }
    ByteBuf entries = null;
    try {
      // Sending copies a part into the transport's buffer, so this one is free again at once.
      entries = ByteBufAllocator.DEFAULT.directBuffer(SkylineSink.PART_BYTES);
      while (!call.hasEnded() && call.isReady()) {
        sendPart(entries.nioBuffer(0, SkylineSink.PART_BYTES));
      }
    } catch (RuntimeException | Error e) {
      call.fail(e);
    } finally {
      ReferenceCountUtil.release(entries);
      leave();
    }
  }

  private void sendPart(ByteBuffer unpacked) {
    LabelPart part = new LabelPart(heading);
    do {
      if (sentBytes == setBytes) {
        if (!cursor.next()) {
          part.markComplete();
          call.complete(part);
          return;
        }
        setBytes = cursor.entryBytes();
        sentBytes = 0;
      }
      int entries = Math.max(1, (SkylineSink.PART_BYTES - part.size()) / entryBytes);
      int bytes = Math.min(setBytes - sentBytes, entries * entryBytes);
      cursor.copyEntries(sentBytes, bytes, unpacked);
      LabelSet.Builder set = LabelSet.newBuilder().setVia(cursor.via()).setHub(cursor.hub());
      part.add(
          set.setClimbing(cursor.climbing()).build(),
          unpacked.slice(unpacked.position() - bytes, bytes));
      sentBytes += bytes;
    } while (part.size() + entryBytes <= SkylineSink.PART_BYTES);
    call.send(part);
  }

  private void leave() {
    if (readers.decrementAndGet() == 0) {
      cursor.close();
    }
  }
}
