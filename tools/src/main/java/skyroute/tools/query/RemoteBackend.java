package skyroute.tools.query;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Throwables;
import com.google.common.net.HostAndPort;
import com.google.protobuf.Message;
import io.grpc.Status;
import io.grpc.StatusRuntimeException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import skyroute.client.CostMatrix;
import skyroute.client.SkyrouteClient;
import skyroute.engine.Progress;
import skyroute.engine.Query;
import skyroute.engine.SkyrouteException;
import skyroute.engine.SkyrouteException.Code;
import skyroute.v1.MatrixRequest;
import skyroute.v1.MatrixResponse;
import skyroute.v1.NearestResponse;
import skyroute.v1.RouteBatchResponse;
import skyroute.v1.RouteRequest;
import skyroute.wire.MatrixWriter;
import skyroute.wire.QueryRequest;
import skyroute.wire.Result;
import skyroute.wire.proto.AnswerDecoder;
import skyroute.wire.proto.MatrixDecoder;
import skyroute.wire.proto.NearestMessages;
import skyroute.wire.proto.RequestMessages;

/** Answers from a server. */
final class RemoteBackend implements Backend {
  /** Held, since a logger that is collected forgets its level. */
  private static final Logger GRPC_LOG = Logger.getLogger("io.grpc");

  /** A longer query goes alone, so that a server's refusal of its size ends no batch. */
  private static final int MAX_BATCHED_BYTES = 200;

  private final String servers;
  private final boolean hasReplicas;
  private final boolean deadlinePerQuery;
  private final @Nullable Path tokenFile;
  private final SkyrouteClient client;

  private RemoteBackend(BackendOptions options) throws IOException {
    // A failed call's one line says all that gRPC would log.
    GRPC_LOG.setLevel(Level.SEVERE);
    servers = String.join(",", options.servers);
    hasReplicas = options.servers.size() > 1;
    deadlinePerQuery = options.deadline != null;
    tokenFile = options.tokenFile;
    options.servers.forEach(RemoteBackend::checkAddress);
    SkyrouteClient.Builder builder = SkyrouteClient.to(options.servers.toArray(String[]::new));
    try {
      if (options.deadline != null) {
        builder.deadline(options.deadline);
      }
      if (tokenFile != null) {
        builder.token(firstToken(tokenFile));
      }
      if (options.authorities != null) {
        builder.tls(options.authorities);
      } else if (options.tls) {
        builder.tls();
      }
      if (options.certificate != null && options.privateKey != null) {
        builder.identity(options.certificate, options.privateKey);
      }
      client = builder.build();
    } catch (IllegalArgumentException e) {
      throw SkyrouteException.invalid("cannot use the options of --server: " + e.getMessage());
    }
  }

  /** It returns the interface, so that the JVM need not load this class to verify the caller. */
  static Backend open(BackendOptions options) throws IOException {
    return new RemoteBackend(options);
  }

  private static void checkAddress(String address) {
    String error = "--server takes HOST:PORT, not " + SkyrouteException.quote(address);
    try {
      HostAndPort parts = HostAndPort.fromString(address);
      if (!parts.hasPort() || parts.getHost().isEmpty() || address.contains("/")) {
        throw SkyrouteException.invalid(error);
      }
    } catch (IllegalArgumentException e) {
      throw SkyrouteException.invalid(error);
    }
  }

  private static String firstToken(Path file) throws IOException {
    return new String(Files.readAllBytes(file), UTF_8)
        .lines()
        .map(line -> line.replace("\uFEFF", "").strip())
        .filter(line -> !line.isEmpty() && !line.startsWith("#"))
        .findFirst()
        .orElseThrow(() -> SkyrouteException.invalid(file + " has no token"));
  }

  @Override
  public Result answer(QueryRequest request) throws IOException {
    Object response = call(sender(request));
    return switch (request.kind()) {
      case ROUTE, SKYLINE -> AnswerDecoder.reply((Message) response);
      case MATRIX -> MatrixDecoder.reply(((CostMatrix) response).parts());
      case NEAREST -> NearestMessages.read((NearestResponse) response);
    };
  }

  /** Replicas answer out of order, and JSON takes the rows more than once: both need the whole. */
  @Override
  public void matrix(QueryRequest request, MatrixWriter writer, Progress progress)
      throws IOException {
    MatrixRequest message = RequestMessages.MATRIX.write(request);
    IntConsumer rowsDone = rows -> progress.report("matrix", rows, message.getSourcesCount());
    if (hasReplicas || writer.goesByCost()) {
      MatrixDecoder.reply(call(() -> client.matrix(message, rowsDone)).parts()).writeTo(writer);
      return;
    }
    try {
      client.streamMatrix(message, new PartWriter(writer, rowsDone));
    } catch (StatusRuntimeException e) {
      throw failure(e.getStatus());
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
    writer.end();
  }

  /** Writes each part of a matrix as it comes. */
  private static final class PartWriter implements Consumer<MatrixResponse> {
    private final MatrixWriter writer;
    private final IntConsumer rowsDone;
    private @Nullable MatrixDecoder decoder;

    PartWriter(MatrixWriter writer, IntConsumer rowsDone) {
      this.writer = writer;
      this.rowsDone = rowsDone;
    }

    @Override
    public void accept(MatrixResponse part) {
      try {
        if (decoder == null) {
          decoder = new MatrixDecoder(part.getOutline());
          writer.begin(decoder.buildId, decoder.costs, decoder.block(part));
        }
        writer.rows(decoder.block(part), 0);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      rowsDone.accept(part.getFirstRow() + part.getRowCount());
    }
  }

  /** Converts a request now, and sends it each time that the supplier is asked. */
  private Supplier<Object> sender(QueryRequest request) {
    return switch (request.kind()) {
      case ROUTE -> bind(client::route, RequestMessages.ROUTE.write(request));
      case SKYLINE -> bind(client::skyline, RequestMessages.SKYLINE.write(request));
      case MATRIX -> bind(client::matrix, RequestMessages.MATRIX.write(request));
      case NEAREST -> bind(client::nearest, RequestMessages.NEAREST.write(request));
    };
  }

  private static <Q> Supplier<Object> bind(Function<Q, Object> method, Q message) {
    return () -> method.apply(message);
  }

  @Override
  public List<Deferred<Result>> answerAll(List<QueryRequest> requests) throws IOException {
    boolean[] batched = new boolean[requests.size()];
    List<RouteRequest> batch = new ArrayList<>();
    for (int i = 0; i < batched.length; i++) {
      if (requests.get(i).kind() == Query.Kind.ROUTE && !deadlinePerQuery) {
        RouteRequest request = RequestMessages.ROUTE.write(requests.get(i));
        batched[i] = request.getSerializedSize() <= MAX_BATCHED_BYTES;
        if (batched[i]) {
          batch.add(request);
        }
      }
    }
    Iterator<RouteBatchResponse> answers =
        batch.isEmpty()
            ? List.<RouteBatchResponse>of().iterator()
            : call(() -> client.routeBatch(batch)).iterator();
    List<Deferred<Result>> pending = new ArrayList<>();
    for (int i = 0; i < batched.length; i++) {
      QueryRequest request = requests.get(i);
      pending.add(batched[i] ? received(answers.next()) : () -> answer(request));
    }
    return pending;
  }

  private Deferred<Result> received(RouteBatchResponse response) {
    return () -> {
      if (response.hasFailure()) {
        throw failure(
            Status.fromCodeValue(response.getFailure().getCode())
                .withDescription(response.getFailure().getMessage()));
      }
      return AnswerDecoder.reply(response.getAnswer());
    };
  }

  @Override
  public List<Deferred<?>> prepare(List<QueryRequest> requests) {
    return requests.stream().map(this::sender).<Deferred<?>>map(send -> () -> call(send)).toList();
  }

  private <T> T call(Supplier<T> call) throws IOException {
    try {
      return call.get();
    } catch (StatusRuntimeException e) {
      throw failure(e.getStatus());
    }
  }

  /** The failure that the engine would have thrown; or, thrown, one that only a server can have. */
  private SkyrouteException failure(Status status) throws IOException {
    String message = String.valueOf(status.getDescription());
    return switch (status.getCode()) {
      case INVALID_ARGUMENT, NOT_FOUND, FAILED_PRECONDITION, RESOURCE_EXHAUSTED, DATA_LOSS ->
          new SkyrouteException(Code.valueOf(status.getCode().name()), message);
      case DEADLINE_EXCEEDED ->
          new SkyrouteException(
              Code.CANCELLED, "the deadline passed before the answer was complete");
      case UNAUTHENTICATED -> {
        String remedy =
            tokenFile == null
                ? "give one with --token-file"
                : "the first token in " + tokenFile + " was sent";
        throw new IOException(servers + ": " + message + "; " + remedy);
      }
      case UNAVAILABLE -> throw new IOException("cannot reach " + servers + ": " + cause(status));
      default -> throw new IOException(servers + " failed the call: " + cause(status));
    };
  }

  private static String cause(Status status) {
    Throwable cause = status.getCause();
    String root = cause == null ? null : Throwables.getRootCause(cause).getMessage();
    if (root != null && root.startsWith("not an SSL/TLS record")) {
      return "it does not speak TLS";
    }
    String message = root != null ? root : String.valueOf(status.getDescription());
    return message.startsWith("Network closed") || message.startsWith("First received frame")
        ? "it closed the connection; check that this is its gRPC port, and whether it needs TLS"
        : message;
  }

  @Override
  public void close() {
    client.close();
  }
}
