package skyroute.server.http;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.concurrent.TimeUnit.MILLISECONDS;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelOutboundHandlerAdapter;
import io.netty.channel.ChannelPromise;
import java.util.Objects;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;

/**
 * Tells a client that has gone from one that has only closed its sending side, so that no search
 * runs for nobody. TCP shows the two alike until something is written. Every answer starts with the
 * same few bytes, so while one is being computed they are sent ahead, one at a time. If the client
 * has gone, a write fails and closes the channel.
 */
@SuppressWarnings("FutureReturnValueIgnored")
final class HangUpProbe extends ChannelOutboundHandlerAdapter {
  private static final byte[] START = "HTTP/1.1 ".getBytes(US_ASCII);

  /** The wait before the first byte. It doubles for each further one. */
  private static final long FIRST_MILLIS = 10;

  private @Nullable ChannelHandlerContext context;
  private @Nullable Future<?> next;
  private boolean awaitsAnswer;
  private int sentAhead;

  @Override
  public void handlerAdded(ChannelHandlerContext context) {
    this.context = context;
  }

  /** The next bytes to pass will be the start of an answer. */
  void expectAnswer() {
    awaitsAnswer = true;
    sentAhead = 0;
  }

  /** Probes until the answer starts. */
  void start() {
    ChannelHandlerContext out = Objects.requireNonNull(context);
    if (awaitsAnswer && sentAhead < START.length && out.channel().isActive()) {
      Runnable probe =
          () -> {
            out.writeAndFlush(Unpooled.wrappedBuffer(START, sentAhead++, 1));
            start();
          };
      next = out.executor().schedule(probe, FIRST_MILLIS << sentAhead, MILLISECONDS);
    }
  }

  @Override
  public void write(ChannelHandlerContext context, Object message, ChannelPromise promise) {
    if (awaitsAnswer && message instanceof ByteBuf answer) {
      awaitsAnswer = false;
      answer.skipBytes(sentAhead);
      if (next != null) {
        next.cancel(false);
      }
    }
    context.write(message, promise);
  }
}
