package skyroute.client;

import static io.grpc.CallOptions.DEFAULT;
import static org.assertj.core.api.Assertions.assertThat;

import io.grpc.ConnectivityState;
import io.grpc.InsecureChannelCredentials;
import io.grpc.Server;
import io.grpc.netty.NettyServerBuilder;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import skyroute.v1.RouteRequest;
import skyroute.v1.RouterGrpc;

@Timeout(60)
class ReplicasTest {
  /** Left to gRPC's own backoff, this many attempts to connect would take half an hour. */
  private static final int FAILED_ATTEMPTS = 25;

  @Test
  void keepsTryingThroughALongOutageAndFindsTheServerAgain() throws Exception {
    ServerSocketChannel broken =
        ServerSocketChannel.open().bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
    InetSocketAddress address = (InetSocketAddress) broken.getLocalAddress();
    Replicas replicas =
        new Replicas(
            List.of("127.0.0.1:" + address.getPort()),
            InsecureChannelCredentials.create(),
            null,
            Duration.ofMillis(5));
    Server server = NettyServerBuilder.forAddress(address).build();
    try (broken) {
      assertThat(replicas.next().getState(true)).isNotEqualTo(ConnectivityState.READY);
      for (int i = 0; i < FAILED_ATTEMPTS; i++) {
        broken.accept().close();
      }
      assertThat(replicas.next().getState(false)).isEqualTo(ConnectivityState.TRANSIENT_FAILURE);
      broken.close();
      server.start();
      while (replicas.next().getState(false) != ConnectivityState.READY) {
        Thread.sleep(5);
      }
    } finally {
      replicas.close();
      server.shutdownNow();
    }
  }

  /** Left to gRPC's own backoff, these attempts to connect would pass the test's timeout. */
  @Test
  void retriedCallsConnectAgainWithoutWaitingForTheTimer() throws Exception {
    try (ServerSocketChannel broken =
        ServerSocketChannel.open()
            .bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0))) {
      Replicas replicas =
          new Replicas(
              List.of("127.0.0.1:" + broken.socket().getLocalPort()),
              InsecureChannelCredentials.create(),
              null,
              Duration.ofHours(1));
      broken.configureBlocking(false);
      try {
        for (int attempts = 0; attempts < 11; ) {
          var query = List.of(RouteRequest.getDefaultInstance());
          var answer =
              new RetryingCall<>(replicas, RouterGrpc.getRouteMethod(), DEFAULT, query, 2)
                  .start(replicas.next());
          while (!answer.isDone()) {
            try (SocketChannel attempt = broken.accept()) {
              attempts += attempt == null ? 0 : 1;
            }
            Thread.sleep(5);
          }
          assertThat(answer).isCompletedExceptionally();
        }
      } finally {
        replicas.close();
      }
    }
  }

  @Test
  void aRealClientTriesWithinTheFiveSecondsThatTheManualPromises() {
    assertThat(Replicas.RECONNECT_PERIOD).isLessThan(Duration.ofSeconds(5));
  }
}
