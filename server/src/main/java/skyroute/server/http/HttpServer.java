package skyroute.server.http;

import static java.util.concurrent.TimeUnit.NANOSECONDS;

import io.netty.bootstrap.ServerBootstrap;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelInitializer;
import io.netty.channel.EventLoopGroup;
import io.netty.channel.group.ChannelGroup;
import io.netty.channel.group.ChannelGroupFuture;
import io.netty.channel.group.DefaultChannelGroup;
import io.netty.channel.socket.nio.NioServerSocketChannel;
import io.netty.handler.ssl.SslContext;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import skyroute.server.dispatch.Dispatcher;
import skyroute.server.dispatch.Rejection;

/** The HTTP port and its connections. */
public final class HttpServer {
  private static final int MAX_CONNECTIONS = 1024;

  private final Dispatcher dispatcher;
  private final HttpApi api;
  private final @Nullable SslContext tls;
  private final ChannelGroup connections;
  private final Channel listener;

  /** While it drains: the closing of the connections that were open when that began. */
  private volatile @Nullable ChannelGroupFuture drain;

  /** Binds the port. */
  public HttpServer(
      InetSocketAddress address,
      Dispatcher dispatcher,
      EventLoopGroup network,
      HttpApi api,
      @Nullable SslContext tls)
      throws IOException {
    this.dispatcher = dispatcher;
    this.api = api;
    this.tls = tls;
    connections = new DefaultChannelGroup(network.next());
    ChannelFuture bound =
        new ServerBootstrap()
            .group(network)
            .channel(NioServerSocketChannel.class)
            .childHandler(
                new ChannelInitializer<>() {
                  @Override
                  protected void initChannel(Channel channel) {
                    accept(channel);
                  }
                })
            .bind(address)
            .awaitUninterruptibly();
    if (!bound.isSuccess()) {
      throw new IOException(bound.cause());
    }
    listener = bound.channel();
  }

  private void accept(Channel channel) {
    if (tls != null) {
      channel.pipeline().addLast(tls.newHandler(channel.alloc()));
    }
    HttpConnection connection =
        new HttpConnection(this, channel, dispatcher.limits.maxMatrixBytes());
    if (connections.size() >= MAX_CONNECTIONS) {
      dispatcher.metrics.refused(Rejection.Reason.TOO_MANY_CONNECTIONS);
      connection.close();
    } else {
      connections.add(channel);
    }
  }

  public int port() {
    return ((InetSocketAddress) listener.localAddress()).getPort();
  }

  HttpCall answer(HttpConnection.Received request, HttpConnection connection) {
    HttpCall call = api.open(request.head(), connection);
    try {
      if (isDraining()) {
        throw new Rejection(Rejection.Reason.UNAVAILABLE, "the server is stopping");
      }
      api.answer(request, call);
    } catch (RuntimeException | Error e) {
      call.fail(e);
    }
    return call;
  }

  boolean isDraining() {
    return drain != null;
  }

  boolean retires(long ageNanos) {
    return isDraining() || ageNanos > dispatcher.limits.maxConnectionAge().toNanos();
  }

  /** Answers 503 from now on. Each open connection closes after its current answer. */
  public void beginDrain() {
    drain = connections.newCloseFuture();
    for (Channel channel : connections) {
      HttpConnection connection = channel.pipeline().get(HttpConnection.class);
      if (connection != null) {
        connection.closeIfIdle();
      }
    }
  }

  /** Waits for open calls, and then cuts off any that are left; false if there were some. */
  public boolean finishDrain(long nanos) {
    boolean drained = Objects.requireNonNull(drain).awaitUninterruptibly(nanos, NANOSECONDS);
    listener.close().awaitUninterruptibly();
    connections.close().awaitUninterruptibly();
    return drained;
  }
}
