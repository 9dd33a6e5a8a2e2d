package skyroute.client;

import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.MINUTES;
import static java.util.concurrent.TimeUnit.SECONDS;

import io.grpc.Channel;
import io.grpc.ChannelCredentials;
import io.grpc.ConnectivityState;
import io.grpc.Grpc;
import io.grpc.ManagedChannel;
import io.grpc.ManagedChannelBuilder;
import io.grpc.Metadata;
import io.grpc.stub.MetadataUtils;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** A channel for each address, so that each has its own name in TLS, and their turns. */
final class Replicas {
  /** One route with its path is never split, and may pass gRPC's default of 4 MiB. */
  private static final int MAX_MESSAGE_BYTES = 256 << 20;

  /**
   * The longest wait between attempts to connect. gRPC's own wait grows to two minutes, and its
   * Java library has no setting for that, so a timer cuts it short.
   */
  static final Duration RECONNECT_PERIOD = Duration.ofSeconds(4);

  /** However many calls are retried, they make a channel connect no more often than this. */
  private static final long NANOS_BETWEEN_HURRIES = MILLISECONDS.toNanos(200);

  private static final ScheduledExecutorService TIMER = newTimer();

  private final List<ManagedChannel> channels = new ArrayList<>();
  private final AtomicInteger turn = new AtomicInteger();
  private final AtomicLong nextHurry = new AtomicLong(System.nanoTime());
  private final Future<?> reconnecting;

  Replicas(
      List<String> addresses,
      ChannelCredentials credentials,
      @Nullable String token,
      Duration reconnectPeriod) {
    try {
      for (String address : addresses) {
        channels.add(open(address, credentials, token));
      }
    } catch (RuntimeException e) {
      channels.forEach(ManagedChannel::shutdownNow);
      throw e;
    }
    long period = reconnectPeriod.toMillis();
    reconnecting = TIMER.scheduleWithFixedDelay(this::reconnect, period, period, MILLISECONDS);
  }

  /** A channel that is ready may still have lost one of the addresses behind its name. */
  private void reconnect() {
    channels.forEach(ManagedChannel::resetConnectBackoff);
  }

  /** Connects again for a call that is being retried. gRPC's first wait would outlast it. */
  void hurry() {
    long now = System.nanoTime();
    long due = nextHurry.get();
    if (now - due >= 0 && nextHurry.compareAndSet(due, now + NANOS_BETWEEN_HURRIES)) {
      reconnect();
    }
  }

  /** Its thread ends once every client is closed. */
  private static ScheduledExecutorService newTimer() {
    ScheduledThreadPoolExecutor timer = new ScheduledThreadPoolExecutor(1, RetryingCall.DAEMONS);
    timer.setKeepAliveTime(1, MINUTES);
    timer.allowCoreThreadTimeOut(true);
    return timer;
  }

  private static ManagedChannel open(
      String address, ChannelCredentials credentials, @Nullable String token) {
    ManagedChannelBuilder<?> channel =
        Grpc.newChannelBuilder(address, credentials)
            .defaultLoadBalancingPolicy("round_robin")
            .disableServiceConfigLookUp()
            // gRPC's own retries stop at the first byte of an answer; RetryingCall's do not.
            .disableRetry()
            .directExecutor()
            .keepAliveTime(30, SECONDS)
            .maxInboundMessageSize(MAX_MESSAGE_BYTES);
    if (token != null) {
      Metadata headers = new Metadata();
      headers.put(
          Metadata.Key.of("authorization", Metadata.ASCII_STRING_MARSHALLER), "Bearer " + token);
      channel.intercept(MetadataUtils.newAttachHeadersInterceptor(headers));
    }
    return channel.build();
  }

  /** The next channel that is connected; else one that may yet connect; else any. */
  ManagedChannel next() {
    int count = channels.size();
    if (count == 1) {
      return channels.get(0);
    }
    ManagedChannel hopeful = null;
    for (int i = 0; i < count; i++) {
      // Passing over a channel uses up its turn, so its neighbour does not get both.
      ManagedChannel channel = channels.get(Math.floorMod(turn.getAndIncrement(), count));
      ConnectivityState state = channel.getState(true);
      if (state == ConnectivityState.READY) {
        return channel;
      }
      if (hopeful == null && state != ConnectivityState.TRANSIENT_FAILURE) {
        hopeful = channel;
      }
    }
    // Other threads take turns too, so the loop above may have missed a channel.
    for (ManagedChannel channel : channels) {
      if (channel.getState(false) == ConnectivityState.READY) {
        return channel;
      }
    }
    return hopeful != null ? hopeful : channels.get(Math.floorMod(turn.getAndIncrement(), count));
  }

  /** The channels that are not known to be down, starting with the next; at least one. */
  List<Channel> usable() {
    List<Channel> usable = new ArrayList<>();
    for (ManagedChannel channel : channels) {
      if (channel.getState(true) != ConnectivityState.TRANSIENT_FAILURE) {
        usable.add(channel);
      }
    }
    Collections.rotate(usable, turn.getAndIncrement());
    return usable.isEmpty() ? List.of(next()) : usable;
  }

  boolean isClosed() {
    return channels.get(0).isShutdown();
  }

  void close() {
    reconnecting.cancel(false);
    channels.forEach(ManagedChannel::shutdownNow);
  }
}
