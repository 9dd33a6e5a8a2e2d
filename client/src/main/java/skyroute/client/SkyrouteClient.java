package skyroute.client;

import static java.util.concurrent.TimeUnit.NANOSECONDS;

import io.grpc.CallOptions;
import io.grpc.ChannelCredentials;
import io.grpc.Context;
import io.grpc.InsecureChannelCredentials;
import io.grpc.MethodDescriptor;
import io.grpc.Status;
import io.grpc.StatusRuntimeException;
import io.grpc.TlsChannelCredentials;
import io.grpc.stub.ClientCalls;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import skyroute.v1.DescribeRequest;
import skyroute.v1.DescribeResponse;
import skyroute.v1.LabelsRequest;
import skyroute.v1.LabelsResponse;
import skyroute.v1.MatrixRequest;
import skyroute.v1.MatrixResponse;
import skyroute.v1.NearestRequest;
import skyroute.v1.NearestResponse;
import skyroute.v1.RouteBatchRequest;
import skyroute.v1.RouteBatchResponse;
import skyroute.v1.RouteRequest;
import skyroute.v1.RouteResponse;
import skyroute.v1.RouterGrpc;
import skyroute.v1.SkylineRequest;
import skyroute.v1.SkylineResponse;

/**
 * A thread-safe client of one server, or of several replicas in turn. Make one and keep it.
 *
 * <pre>{@code
 * try (SkyrouteClient client = SkyrouteClient.to("127.0.0.1:50051").build()) {
 *   RouteRequest query =
 *       RouteRequest.newBuilder().setSource("1").setTarget("9").putLimits("time", 900).build();
 *   System.out.println(client.route(query).getRoute().getCostsMap());
 * }
 * }</pre>
 *
 * <p>A call that fails throws, or completes its future with, a {@link StatusRuntimeException}. A
 * call whose server is down or goes away is retried on the next address, within its deadline.
 * Cancelling a future cancels its call. Futures complete on a pool of daemon threads, never on a
 * network thread, so a callback may block.
 */
public final class SkyrouteClient implements AutoCloseable {
  private final Replicas replicas;
  private final int retries;
  private final @Nullable Duration deadline;

  private SkyrouteClient(Replicas replicas, int retries, @Nullable Duration deadline) {
    this.replicas = replicas;
    this.retries = retries;
    this.deadline = deadline;
  }

  /**
   * Starts a client of these {@code HOST:PORT} addresses, and of all that each name resolves to.
   */
  public static Builder to(String... addresses) {
    return new Builder(List.of(addresses));
  }

  /** A client on the same connections whose calls have another deadline. */
  public SkyrouteClient withDeadline(Duration deadline) {
    return new SkyrouteClient(replicas, retries, deadline);
  }

  /** The best route by a score, within limits. */
  public RouteResponse route(RouteRequest query) {
    return await(call(RouterGrpc.getRouteMethod(), List.of(query))).get(0);
  }

  public CompletableFuture<RouteResponse> routeAsync(RouteRequest query) {
    return async(call(RouterGrpc.getRouteMethod(), List.of(query)), parts -> parts.get(0));
  }

  /**
   * Answers many queries on one call. Each has its own answer or failure, in the same order and
   * with its position as its id. The deadline is for them all; a retry sends only those still
   * unanswered.
   */
  public List<RouteBatchResponse> routeBatch(List<RouteRequest> queries) {
    return await(call(RouterGrpc.getRouteBatchMethod(), numbered(queries)));
  }

  public CompletableFuture<List<RouteBatchResponse>> routeBatchAsync(List<RouteRequest> queries) {
    return async(call(RouterGrpc.getRouteBatchMethod(), numbered(queries)), answers -> answers);
  }

  /** The whole skyline, as one message. */
  public SkylineResponse skyline(SkylineRequest query) {
    return joinSkyline(await(call(RouterGrpc.getSkylineMethod(), List.of(query))));
  }

  public CompletableFuture<SkylineResponse> skylineAsync(SkylineRequest query) {
    return async(call(RouterGrpc.getSkylineMethod(), List.of(query)), SkyrouteClient::joinSkyline);
  }

  /**
   * Gives each part of a skyline to {@code reader} as it comes, on this thread, and lets the server
   * go no faster. If the reader throws, the call is cancelled. It is not retried.
   */
  public void streamSkyline(SkylineRequest query, Consumer<SkylineResponse> reader) {
    stream(RouterGrpc.getSkylineMethod(), query, reader);
  }

  /**
   * A whole matrix. Its rows are shared among the addresses, and the share of one that goes away is
   * asked of another.
   */
  public CostMatrix matrix(MatrixRequest query) {
    return matrix(query, rows -> {});
  }

  /** The same, telling {@code progress} how many rows have come. That must not block. */
  public CostMatrix matrix(MatrixRequest query, IntConsumer progress) {
    return await(new MatrixCall(replicas, options(), retries, query, progress).start());
  }

  public CompletableFuture<CostMatrix> matrixAsync(MatrixRequest query) {
    return async(
        new MatrixCall(replicas, options(), retries, query, rows -> {}).start(), matrix -> matrix);
  }

  /** As {@link #streamSkyline}, for a matrix too large to hold. One server gives every row. */
  public void streamMatrix(MatrixRequest query, Consumer<MatrixResponse> reader) {
    stream(RouterGrpc.getMatrixMethod(), query, reader);
  }

  /** The roads near a coordinate. */
  public NearestResponse nearest(NearestRequest query) {
    return await(call(RouterGrpc.getNearestMethod(), List.of(query))).get(0);
  }

  public CompletableFuture<NearestResponse> nearestAsync(NearestRequest query) {
    return async(call(RouterGrpc.getNearestMethod(), List.of(query)), parts -> parts.get(0));
  }

  private <Q, R> void stream(MethodDescriptor<Q, R> method, Q query, Consumer<R> reader) {
    try (Context.CancellableContext scope = Context.current().withCancellation()) {
      scope.run(
          () ->
              ClientCalls.blockingServerStreamingCall(replicas.next(), method, options(), query)
                  .forEachRemaining(reader));
    }
  }

  /** The whole label of a vertex, as one message. */
  public LabelsResponse labels(LabelsRequest vertex) {
    return joinLabels(await(call(RouterGrpc.getLabelsMethod(), List.of(vertex))));
  }

  public CompletableFuture<LabelsResponse> labelsAsync(LabelsRequest vertex) {
    return async(call(RouterGrpc.getLabelsMethod(), List.of(vertex)), SkyrouteClient::joinLabels);
  }

  /** The indexes served. */
  public DescribeResponse describe() {
    return await(callDescribe()).get(0);
  }

  public CompletableFuture<DescribeResponse> describeAsync() {
    return async(callDescribe(), parts -> parts.get(0));
  }

  /** Closes the connections, which {@link #withDeadline} shares, and fails any open calls. */
  @Override
  public void close() {
    replicas.close();
  }

  private CompletableFuture<List<DescribeResponse>> callDescribe() {
    return call(RouterGrpc.getDescribeMethod(), List.of(DescribeRequest.getDefaultInstance()));
  }

  private <Q, R> CompletableFuture<List<R>> call(MethodDescriptor<Q, R> method, List<Q> requests) {
    return new RetryingCall<>(replicas, method, options(), requests, retries)
        .start(replicas.next());
  }

  private CallOptions options() {
    return deadline == null
        ? CallOptions.DEFAULT
        : CallOptions.DEFAULT.withDeadlineAfter(NANOSECONDS.convert(deadline), NANOSECONDS);
  }

  private static List<RouteBatchRequest> numbered(List<RouteRequest> queries) {
    List<RouteBatchRequest> batch = new ArrayList<>(queries.size());
    for (RouteRequest query : queries) {
      String id = Integer.toString(batch.size());
      batch.add(RouteBatchRequest.newBuilder().setId(id).setQuery(query).build());
    }
    return batch;
  }

  private static SkylineResponse joinSkyline(List<SkylineResponse> parts) {
    SkylineResponse.Builder whole = parts.get(parts.size() - 1).toBuilder().clearRoutes();
    parts.forEach(part -> whole.addAllRoutes(part.getRoutesList()));
    return whole.build();
  }

  private static LabelsResponse joinLabels(List<LabelsResponse> parts) {
    LabelsResponse.Builder whole = parts.get(parts.size() - 1).toBuilder().clearSets();
    parts.forEach(part -> whole.addAllSets(part.getSetsList()));
    return whole.build();
  }

  private static <T> T await(CompletableFuture<T> call) {
    try {
      return call.get();
    } catch (ExecutionException e) {
      // A new exception, so that its trace shows the caller.
      throw Status.fromThrowable(e).asRuntimeException();
    } catch (InterruptedException e) {
      call.cancel(false);
      Thread.currentThread().interrupt();
      throw Status.CANCELLED.withDescription("the thread was interrupted").asRuntimeException();
    }
  }

  @SuppressWarnings("FutureReturnValueIgnored") // The stage only passes a cancellation on.
  private static <T, R> CompletableFuture<R> async(CompletableFuture<T> call, Function<T, R> join) {
    CompletableFuture<R> result =
        call.whenCompleteAsync((parts, fault) -> {}, RetryingCall.CALLBACKS).thenApply(join);
    result.whenComplete((answer, fault) -> call.cancel(false));
    return result;
  }

  /** Collects a client's options. */
  public static final class Builder {
    private final List<String> addresses;
    private @Nullable Duration deadline;
    private int retries = 5;
    private @Nullable String token;
    private TlsChannelCredentials.@Nullable Builder tls;

    private Builder(List<String> addresses) {
      if (addresses.isEmpty()) {
        throw new IllegalArgumentException("a client needs an address");
      }
      this.addresses = addresses;
    }

    /** The time for each call, retries included. Without it the server's default applies. */
    public Builder deadline(Duration deadline) {
      this.deadline = deadline;
      return this;
    }

    /** How often a call is tried again after losing its server. The default is 5. */
    public Builder retries(int retries) {
      if (retries < 0) {
        throw new IllegalArgumentException("retries cannot be negative");
      }
      this.retries = retries;
      return this;
    }

    /** Sends a bearer token with every call. */
    public Builder token(String token) {
      if (token.isEmpty() || !token.chars().allMatch(c -> c > ' ' && c <= '~')) {
        throw new IllegalArgumentException("a token is printable ASCII with no spaces");
      }
      this.token = token;
      return this;
    }

    /** Uses TLS, trusting the JVM's authorities. */
    public Builder tls() {
      secured();
      return this;
    }

    /** Uses TLS, trusting only the authorities in a PEM file. */
    public Builder tls(Path authorities) {
      try {
        secured().trustManager(read(authorities));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      return this;
    }

    /** Uses mutual TLS, with a PEM certificate chain and its PEM PKCS #8 key. */
    public Builder identity(Path certificate, Path privateKey) {
      try {
        secured().keyManager(read(certificate), read(privateKey));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      return this;
    }

    /** Makes the client, which connects at its first call. */
    public SkyrouteClient build() {
      ChannelCredentials credentials =
          tls == null ? InsecureChannelCredentials.create() : tls.build();
      return new SkyrouteClient(
          new Replicas(addresses, credentials, token, Replicas.RECONNECT_PERIOD),
          retries,
          deadline);
    }

    private TlsChannelCredentials.Builder secured() {
      if (tls == null) {
        tls = TlsChannelCredentials.newBuilder();
      }
      return tls;
    }

    private static InputStream read(Path file) throws IOException {
      return new ByteArrayInputStream(Files.readAllBytes(file));
    }
  }
}
