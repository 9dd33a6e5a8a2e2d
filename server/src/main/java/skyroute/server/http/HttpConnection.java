package skyroute.server.http;

import static java.util.concurrent.TimeUnit.SECONDS;

import io.netty.buffer.ByteBufUtil;
import io.netty.channel.Channel;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelOption;
import io.netty.channel.ChannelPipeline;
import io.netty.channel.SimpleChannelInboundHandler;
import io.netty.channel.socket.ChannelInputShutdownEvent;
import io.netty.handler.codec.http.FullHttpRequest;
import io.netty.handler.codec.http.HttpDecoderConfig;
import io.netty.handler.codec.http.HttpMessage;
import io.netty.handler.codec.http.HttpObjectAggregator;
import io.netty.handler.codec.http.HttpObjectDecoder;
import io.netty.handler.codec.http.HttpRequest;
import io.netty.handler.codec.http.HttpServerCodec;
import io.netty.handler.codec.http.HttpUtil;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;
import skyroute.server.dispatch.Rejection;

/**
 * One HTTP connection. It answers one request at a time, and starts on the next only when the last
 * answer has left, so a client that stops reading holds little. Its state belongs to its network
 * thread.
 */
@SuppressWarnings("FutureReturnValueIgnored") // A write that fails closes the channel.
final class HttpConnection extends SimpleChannelInboundHandler<FullHttpRequest> {
  /** How long a client may take to read an answer and send its next request. */
  private static final int IDLE_SECONDS = 60;

  private static final int MAX_PIPELINED = 16;

  /** A whole request, or the head of one that is refused unread. */
  @SuppressWarnings("ArrayRecordComponent")
  record Received(HttpRequest head, byte[] body, @Nullable Rejection rejection) {}

  private final HttpServer server;
  private final Channel channel;
  private final long opened = System.nanoTime();
  private final Queue<Received> waiting = new ArrayDeque<>();
  private final HangUpProbe probe = new HangUpProbe();
  private boolean inputEnded;
  private @Nullable HttpCall current;
  private @Nullable Future<?> idleTimeout;

  HttpConnection(HttpServer server, Channel channel, int maxMessageBytes) {
    this.server = server;
    this.channel = channel;
    channel.config().setOption(ChannelOption.ALLOW_HALF_CLOSURE, true);
    // A GET has the places of its matrix in its request line.
    int maxLine = Math.max(HttpObjectDecoder.DEFAULT_MAX_INITIAL_LINE_LENGTH, maxMessageBytes);
    HttpServerCodec codec =
        new HttpServerCodec(new HttpDecoderConfig().setMaxInitialLineLength(maxLine));
    channel.pipeline().addLast(probe, codec, new Collector(maxMessageBytes), this);
    startIdleClock();
  }

  Channel channel() {
    return channel;
  }

  /** Whether the client should connect afresh after this answer. */
  boolean isRetiring() {
    return server.retires(System.nanoTime() - opened);
  }

  void write(Object message) {
    channel.writeAndFlush(message);
  }

  void writeLast(Object message, boolean stayOpen) {
    channel
        .eventLoop()
        .execute(
            () -> {
              startIdleClock();
              channel.writeAndFlush(message).addListener(sent -> answered(stayOpen));
            });
  }

  private void answered(boolean stayOpen) {
    current = null;
    if (stayOpen && channel.isActive() && !server.isDraining()) {
      answerNext();
      if (inputEnded) {
        afterInputEnded();
      }
    } else {
      waiting.clear();
      close();
    }
  }

  void close() {
    channel.close();
  }

  void closeIfIdle() {
    channel
        .eventLoop()
        .execute(
            () -> {
              if (current == null) {
                close();
              }
            });
  }

  @Override
  protected void channelRead0(ChannelHandlerContext context, FullHttpRequest request) {
    receive(new Received(request, ByteBufUtil.getBytes(request.content()), null));
  }

  private void receive(Received request) {
    if (waiting.size() >= MAX_PIPELINED) {
      close();
    } else if (channel.isActive()) {
      waiting.add(request);
      answerNext();
    }
  }

  private void answerNext() {
    if (current == null && !waiting.isEmpty()) {
      stopIdleClock();
      Received request = waiting.remove();
      probe.expectAnswer();
      current = server.answer(request, this);
    }
  }

  /** A client that has closed only its sending side is still owed its answers. */
  private void afterInputEnded() {
    if (current == null) {
      close();
    } else {
      probe.start();
    }
  }

  @Override
  public void userEventTriggered(ChannelHandlerContext context, Object event) {
    if (event instanceof ChannelInputShutdownEvent) {
      inputEnded = true;
      afterInputEnded();
    }
  }

  private void startIdleClock() {
    stopIdleClock();
    if (channel.isOpen()) {
      idleTimeout = channel.eventLoop().schedule(this::close, IDLE_SECONDS, SECONDS);
    }
  }

  private void stopIdleClock() {
    if (idleTimeout != null) {
      idleTimeout.cancel(false);
    }
  }

  @Override
  public void channelWritabilityChanged(ChannelHandlerContext context) {
    if (current != null) {
      current.wake();
    }
  }

  @Override
  public void channelInactive(ChannelHandlerContext context) {
    stopIdleClock();
    if (current != null) {
      current.cancel();
    }
  }

  /** A reset or a failed handshake is the client's affair, and would only fill the log. */
  @Override
  public void exceptionCaught(ChannelHandlerContext context, Throwable cause) {
    close();
  }

  /** Joins the pieces of a request, and has one that is too large refused in the usual JSON. */
  private final class Collector extends HttpObjectAggregator {
    Collector(int maxBytes) {
      super(maxBytes);
    }

    @Override
    protected @Nullable Object newContinueResponse(
        HttpMessage head, int maxBytes, ChannelPipeline pipeline) {
      return HttpUtil.getContentLength(head, -1L) > maxBytes
          ? null
          : super.newContinueResponse(head, maxBytes, pipeline);
    }

    @Override
    protected void handleOversizedMessage(ChannelHandlerContext context, HttpMessage head) {
      String message = "a request may have " + maxContentLength() + " bytes";
      Rejection rejection = new Rejection(Rejection.Reason.MESSAGE_TOO_LARGE, message);
      receive(new Received((HttpRequest) head, new byte[0], rejection));
    }
  }
}
