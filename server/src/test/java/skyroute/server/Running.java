package skyroute.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.grpc.ManagedChannel;
import io.grpc.Status;
import io.grpc.netty.NettyChannelBuilder;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Assumptions;
import skyroute.client.SkyrouteClient;
import skyroute.v1.RouteRequest;
import skyroute.v1.SkylineRequest;

/** A real server on free loopback ports, with plain clients of it that never retry. */
final class Running implements AutoCloseable {
  static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  final SkyrouteServer server;
  final SkyrouteClient client;
  private final List<ManagedChannel> channels = new ArrayList<>();

  Running(ServerOptions options) throws IOException {
    server = SkyrouteServer.start(options);
    client = SkyrouteClient.to(server.address()).retries(0).build();
  }

  /** Two workers for routes, and three for skylines of which one computes, on any machine. */
  static ServerOptions options() {
    return new ServerOptions().port(0).httpPort(0).threads(2).drainTime(Duration.ZERO);
  }

  static RouteRequest.Builder route(String index, Object from, Object to) {
    return RouteRequest.newBuilder().setIndex(index).setSource("" + from).setTarget("" + to);
  }

  static SkylineRequest.Builder skyline(String index, Object from, Object to) {
    return SkylineRequest.newBuilder().setIndex(index).setSource("" + from).setTarget("" + to);
  }

  /** A new connection with gRPC's defaults. */
  ManagedChannel channel() {
    return open(NettyChannelBuilder.forTarget(server.address()));
  }

  /** A new connection that lets the server send little ahead of what has been read. */
  ManagedChannel narrowChannel() {
    return open(NettyChannelBuilder.forTarget(server.address()).flowControlWindow(65_535));
  }

  private ManagedChannel open(NettyChannelBuilder builder) {
    ManagedChannel channel = builder.usePlaintext().build();
    channels.add(channel);
    return channel;
  }

  HttpRequest.Builder request(String path) {
    return HttpRequest.newBuilder(URI.create(server.url() + path.substring(1)));
  }

  static HttpResponse<String> send(HttpRequest.Builder request)
      throws IOException, InterruptedException {
    return HTTP.send(request.build(), HttpResponse.BodyHandlers.ofString());
  }

  HttpResponse<String> get(String path) throws IOException, InterruptedException {
    return send(request(path));
  }

  /** Posts a query that is written with single quotes. */
  HttpResponse<String> post(String query) throws IOException, InterruptedException {
    return send(query(query));
  }

  HttpRequest.Builder query(String query) {
    return request("/v1/query").POST(HttpRequest.BodyPublishers.ofString(query.replace('\'', '"')));
  }

  /** The sum of the metrics whose lines hold all of these parts. */
  double metric(String... parts) {
    return server
        .dispatcher
        .metrics
        .scrape()
        .lines()
        .filter(line -> !line.startsWith("#") && Stream.of(parts).allMatch(line::contains))
        .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(' '))))
        .sum();
  }

  /** Checks that a call fails with this code, and returns its message. */
  static String failure(Status.Code code, ThrowingCallable call) {
    Throwable thrown = catchThrowable(call);
    assertThat(thrown).as("the failure of a call").isNotNull();
    Status status = Status.fromThrowable(thrown);
    assertThat(status.getCode()).as(status.toString()).isEqualTo(code);
    return status.getDescription();
  }

  /** Waits for something that is bound to happen; the bound only stops a hang. */
  static void eventually(String what, Callable<Boolean> condition) throws Exception {
    for (long started = System.nanoTime(); !condition.call(); Thread.sleep(2)) {
      assertThat(System.nanoTime() - started)
          .as("waiting until " + what)
          .isLessThan(30_000_000_000L);
    }
  }

  /** How many workers are inside the engine now. */
  static long searching() {
    return Thread.getAllStackTraces().entrySet().stream()
        .filter(thread -> thread.getKey().getName().matches("skyroute-(route|skyline|matrix).*"))
        .filter(
            thread ->
                Stream.of(thread.getValue())
                    .anyMatch(frame -> frame.getClassName().startsWith("skyroute.engine")))
        .count();
  }

  /** How many files of a folder this process has mapped, deleted ones included. */
  static long mappings(Path folder) throws IOException {
    Path maps = Path.of("/proc/self/maps");
    Assumptions.assumeTrue(Files.exists(maps), "needs Linux");
    String prefix = folder.toRealPath().toString();
    return Files.readAllLines(maps).stream().filter(line -> line.contains(prefix)).count();
  }

  @Override
  public void close() {
    client.close();
    channels.forEach(ManagedChannel::shutdownNow);
    server.close();
  }

  /** Closes, and checks that no search goes on and that no file of the folder stays mapped. */
  void closeWithoutLeaks(Path folder) throws Exception {
    close();
    eventually("every search has stopped", () -> searching() == 0);
    eventually("nothing is mapped", () -> mappings(folder) == 0);
  }
}
