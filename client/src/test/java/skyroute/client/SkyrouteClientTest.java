package skyroute.client;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.grpc.Context;
import io.grpc.Server;
import io.grpc.Status;
import io.grpc.StatusRuntimeException;
import io.grpc.netty.NettyServerBuilder;
import io.grpc.stub.StreamObserver;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import skyroute.v1.NearestRequest;
import skyroute.v1.NearestResponse;
import skyroute.v1.Outcome;
import skyroute.v1.Route;
import skyroute.v1.RouteBatchRequest;
import skyroute.v1.RouteBatchResponse;
import skyroute.v1.RouteRequest;
import skyroute.v1.RouteResponse;
import skyroute.v1.RouterGrpc;
import skyroute.v1.SkylineRequest;
import skyroute.v1.SkylineResponse;

/** The client against scripted servers on loopback. */
@Timeout(60)
class SkyrouteClientTest {
  private final List<Replica> replicas = new ArrayList<>();

  /** Answers with its own name. The source of a query tells it how to misbehave. */
  private final class Replica extends RouterGrpc.RouterImplBase {
    final String name = "replica" + replicas.size();
    final AtomicInteger calls = new AtomicInteger();
    final CountDownLatch hanging = new CountDownLatch(1);
    final CountDownLatch cancelled = new CountDownLatch(1);
    final Server server;
    final String address;

    Replica() throws IOException {
      server =
          NettyServerBuilder.forAddress(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0))
              .addService(this)
              .build()
              .start();
      address = "127.0.0.1:" + server.getPort();
      replicas.add(this);
    }

    RouteResponse answer(RouteRequest query) {
      return RouteResponse.newBuilder()
          .setOutcome(Outcome.newBuilder().setBuildId(name))
          .setRoute(Route.newBuilder().addVertices(query.getTarget()))
          .build();
    }

    void hang() {
      Context.current().addListener(context -> cancelled.countDown(), Runnable::run);
      hanging.countDown();
    }

    @Override
    public void route(RouteRequest query, StreamObserver<RouteResponse> out) {
      calls.incrementAndGet();
      switch (query.getSource()) {
        case "hang" -> hang();
        case "unknown" -> out.onError(Status.NOT_FOUND.asException());
        case "down" -> out.onError(Status.UNAVAILABLE.asException());
        default -> {
          out.onNext(answer(query));
          out.onCompleted();
        }
      }
    }

    @Override
    public void skyline(SkylineRequest query, StreamObserver<SkylineResponse> out) {
      int call = calls.incrementAndGet();
      SkylineResponse.Builder part =
          SkylineResponse.newBuilder().addRoutes(Route.newBuilder().setScore(call));
      out.onNext(part.build());
      if (query.getSource().equals("hang")) {
        hang();
      } else if (call == 1) {
        out.onError(Status.UNAVAILABLE.asException());
      } else {
        out.onNext(part.setComplete(true).build());
        out.onCompleted();
      }
    }

    /** Gives as many roads as were asked for, numbered from 0. */
    @Override
    public void nearest(NearestRequest query, StreamObserver<NearestResponse> out) {
      if (calls.incrementAndGet() == 1) {
        out.onError(Status.UNAVAILABLE.asException());
      } else if (query.getCount() == 0) {
        out.onError(Status.NOT_FOUND.asException());
      } else {
        NearestResponse.Builder answer = NearestResponse.newBuilder();
        IntStream.range(0, query.getCount()).forEach(i -> answer.addRoadsBuilder().setEdge(i));
        out.onNext(answer.build());
        out.onCompleted();
      }
    }

    /** Each call breaks after 30 answers. */
    @Override
    public StreamObserver<RouteBatchRequest> routeBatch(StreamObserver<RouteBatchResponse> out) {
      calls.incrementAndGet();
      return new StreamObserver<>() {
        private int received;

        @Override
        public void onNext(RouteBatchRequest query) {
          if (++received <= 30) {
            out.onNext(
                RouteBatchResponse.newBuilder()
                    .setId(query.getId())
                    .setAnswer(answer(query.getQuery()))
                    .build());
          } else if (received == 31) {
            out.onError(Status.UNAVAILABLE.asException());
          }
        }

        @Override
        public void onError(Throwable cancelled) {}

        @Override
        public void onCompleted() {
          if (received <= 30) {
            out.onCompleted();
          }
        }
      };
    }
  }

  @AfterEach
  void stop() {
    replicas.forEach(replica -> replica.server.shutdownNow());
  }

  private static RouteRequest query(String source, Object target) {
    return RouteRequest.newBuilder().setSource(source).setTarget(target.toString()).build();
  }

  private static void assertFails(Status.Code code, Runnable call) {
    assertThatThrownBy(call::run)
        .isInstanceOfSatisfying(
            StatusRuntimeException.class, e -> assertThat(e.getStatus().getCode()).isEqualTo(code));
  }

  @Test
  void takesReplicasInTurnAndLosesNoCallWhenOneDies() throws Exception {
    Replica first = new Replica();
    Replica second = new Replica();
    try (SkyrouteClient client = SkyrouteClient.to(first.address, second.address).build()) {
      while (first.calls.get() == 0 || second.calls.get() == 0) {
        client.route(query("1", 2));
      }
      int before = first.calls.get();
      IntStream.range(0, 20).forEach(i -> client.route(query("1", i)));
      assertThat(first.calls.get() - before).isEqualTo(10);

      List<CompletableFuture<RouteResponse>> calls = new ArrayList<>();
      for (int i = 0; i < 400; i++) {
        calls.add(client.routeAsync(query("1", i)));
        if (i == 200) {
          first.server.shutdownNow();
        }
      }
      for (int i = 0; i < calls.size(); i++) {
        assertThat(calls.get(i).get().getRoute().getVerticesList()).containsExactly("" + i);
      }
    }
  }

  @Test
  void retriesOnlyALostServerAndOnlySoOften() throws IOException {
    Replica replica = new Replica();
    try (SkyrouteClient client = SkyrouteClient.to(replica.address).retries(2).build()) {
      assertFails(Status.Code.NOT_FOUND, () -> client.route(query("unknown", 2)));
      assertThat(replica.calls).hasValue(1);
      assertFails(Status.Code.UNAVAILABLE, () -> client.route(query("down", 2)));
      assertThat(replica.calls).hasValue(4);
    }
  }

  @Test
  void aSkylineThatIsCutOffStartsAfresh() throws IOException {
    try (SkyrouteClient client = SkyrouteClient.to(new Replica().address).build()) {
      SkylineResponse whole = client.skyline(SkylineRequest.getDefaultInstance());
      assertThat(whole.getComplete()).isTrue();
      assertThat(whole.getRoutesList()).extracting(Route::getScore).containsExactly(2.0, 2.0);
    }
  }

  @Test
  void aBatchThatIsCutOffGoesOnWhereItStopped() throws Exception {
    Replica replica = new Replica();
    // Together they pass the 32 KiB at which gRPC makes a sender wait.
    String source = "1".repeat(200);
    List<RouteRequest> queries = IntStream.range(0, 250).mapToObj(i -> query(source, i)).toList();
    try (SkyrouteClient client = SkyrouteClient.to(replica.address).build()) {
      assertThat(client.routeBatchAsync(queries).get())
          .extracting(answer -> answer.getId() + ">" + answer.getAnswer().getRoute().getVertices(0))
          .isEqualTo(IntStream.range(0, 250).mapToObj(i -> i + ">" + i).toList());
      assertThat(replica.calls).hasValue(9);
      assertThat(client.routeBatch(List.of())).isEmpty();
    }
  }

  @Test
  void theFutureOfNearestRoadsIsRetriedAndCarriesAFailure() throws Exception {
    Replica replica = new Replica();
    try (SkyrouteClient client = SkyrouteClient.to(replica.address).build()) {
      NearestRequest query = NearestRequest.newBuilder().setCount(3).build();
      NearestResponse answer = client.nearestAsync(query).get();
      assertThat(replica.calls).hasValue(2);
      assertThat(answer.getRoadsList()).extracting(road -> road.getEdge()).containsExactly(0, 1, 2);
      assertThat(answer).isEqualTo(client.nearest(query));
      assertThatThrownBy(client.nearestAsync(NearestRequest.getDefaultInstance())::get)
          .cause()
          .isInstanceOf(StatusRuntimeException.class)
          .hasMessage("NOT_FOUND");
    }
  }

  @Test
  void aDeadlineEndsTheCall() throws IOException {
    try (SkyrouteClient client = SkyrouteClient.to(new Replica().address).build()) {
      SkyrouteClient hurried = client.withDeadline(Duration.ofMillis(100));
      assertFails(Status.Code.DEADLINE_EXCEEDED, () -> hurried.route(query("hang", 2)));
    }
  }

  @Test
  void cancellingAFutureCancelsItsCall() throws Exception {
    Replica replica = new Replica();
    try (SkyrouteClient client = SkyrouteClient.to(replica.address).build()) {
      CompletableFuture<RouteResponse> call = client.routeAsync(query("hang", 2));
      replica.hanging.await();
      call.cancel(false);
      assertThat(replica.cancelled.await(20, SECONDS)).isTrue();
      assertThat(replica.calls).hasValue(1);
    }
  }

  @Test
  void aReaderThatThrowsCancelsItsStream() throws Exception {
    Replica replica = new Replica();
    try (SkyrouteClient client = SkyrouteClient.to(replica.address).build()) {
      SkylineRequest query = SkylineRequest.newBuilder().setSource("hang").build();
      assertThatThrownBy(
              () ->
                  client.streamSkyline(
                      query,
                      part -> {
                        throw new IllegalStateException("enough");
                      }))
          .hasMessage("enough");
      assertThat(replica.cancelled.await(20, SECONDS)).isTrue();
    }
  }

  @Test
  void aClosedClientFailsAtOnce() throws IOException {
    SkyrouteClient client = SkyrouteClient.to(new Replica().address).build();
    client.close();
    assertFails(Status.Code.UNAVAILABLE, () -> client.route(query("1", 2)));
  }
}
