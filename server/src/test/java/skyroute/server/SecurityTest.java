package skyroute.server;

import static io.grpc.Status.Code.UNAUTHENTICATED;
import static io.grpc.Status.Code.UNAVAILABLE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static skyroute.server.Running.failure;

import io.grpc.health.v1.HealthCheckRequest;
import io.grpc.health.v1.HealthCheckResponse.ServingStatus;
import io.grpc.health.v1.HealthGrpc;
import io.grpc.reflection.v1.ServerReflectionGrpc;
import io.grpc.reflection.v1.ServerReflectionRequest;
import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.KeyStore;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import skyroute.client.SkyrouteClient;
import skyroute.server.http.HttpHandler;
import skyroute.v1.LabelsRequest;
import skyroute.v1.RouteRequest;

@Timeout(120)
class SecurityTest {
  private static final char[] PASSWORD = "password".toCharArray();
  private static final RouteRequest ROUTE = Running.route("", 1, 2).build();
  private static final String QUERY = "{'from':1,'to':2}";

  @TempDir static Path folder;
  private static Path index;
  private static Identity host;
  private static Identity guest;

  /** A self-signed certificate for loopback, made for this run. */
  private record Identity(KeyStore store, Path certificate, Path key) {
    static Identity create(String name) throws Exception {
      Path file = folder.resolve(name + ".p12");
      List<String> command = new ArrayList<>();
      command.add(Path.of(System.getProperty("java.home"), "bin", "keytool").toString());
      String options =
          "-genkeypair -keyalg EC -alias key -storepass password -ext san=ip:127.0.0.1";
      command.addAll(List.of(options.split(" ", -1)));
      command.addAll(List.of("-dname", "CN=" + name, "-keystore", file.toString()));
      assertThat(new ProcessBuilder(command).start().waitFor()).isZero();
      KeyStore store = KeyStore.getInstance(file.toFile(), PASSWORD);
      return new Identity(
          store,
          pem(name + ".crt", "CERTIFICATE", store.getCertificate("key").getEncoded()),
          pem(name + ".key", "PRIVATE KEY", store.getKey("key", PASSWORD).getEncoded()));
    }

    private static Path pem(String name, String kind, byte[] content) throws IOException {
      String text = Base64.getMimeEncoder().encodeToString(content);
      return Files.writeString(
          folder.resolve(name),
          "-----BEGIN %s-----\n%s\n-----END %s-----\n".formatted(kind, text, kind));
    }
  }

  @BeforeAll
  static void prepare() throws Exception {
    index = Graphs.index(Graphs.of("1 2 1 1"), folder.resolve("net"));
    host = Identity.create("host");
    guest = Identity.create("guest");
  }

  private static ServerOptions options() {
    return Running.options().index("net", index);
  }

  private static SkyrouteClient.Builder to(Running running) {
    return SkyrouteClient.to(running.server.address()).retries(0);
  }

  private static void assertAnswers(SkyrouteClient.Builder builder) {
    try (SkyrouteClient client = builder.build()) {
      assertThat(client.route(ROUTE).hasRoute()).isTrue();
    }
  }

  private static int status(HttpClient client, HttpRequest.Builder request) throws Exception {
    return client.send(request.build(), HttpResponse.BodyHandlers.discarding()).statusCode();
  }

  private static HttpClient https(Identity shown) throws Exception {
    TrustManagerFactory trust = TrustManagerFactory.getInstance("PKIX");
    trust.init(host.store);
    KeyManagerFactory keys = KeyManagerFactory.getInstance("PKIX");
    keys.init(shown == null ? null : shown.store, PASSWORD);
    SSLContext context = SSLContext.getInstance("TLS");
    context.init(keys.getKeyManagers(), trust.getTrustManagers(), null);
    return HttpClient.newBuilder().sslContext(context).build();
  }

  @Test
  void tokensCoverEverythingButHealth() throws Exception {
    Path tokens = Files.writeString(folder.resolve("tokens"), "# two\r\nfirst\r\n\r\nsecond\r\n");
    HttpHandler page = request -> new HttpHandler.Response("text/plain", new byte[1]);
    try (Running running = new Running(options().tokens(tokens).httpHandler("/", page))) {
      SkyrouteClient anonymous = running.client;
      failure(UNAUTHENTICATED, () -> anonymous.route(ROUTE));
      failure(UNAUTHENTICATED, () -> anonymous.routeBatch(List.of(ROUTE)));
      failure(UNAUTHENTICATED, () -> anonymous.skyline(Running.skyline("", 1, 2).build()));
      failure(UNAUTHENTICATED, () -> anonymous.labels(LabelsRequest.getDefaultInstance()));
      failure(UNAUTHENTICATED, anonymous::describe);
      assertThat(
              new ManualCall<>(
                      running.channel(), ServerReflectionGrpc.getServerReflectionInfoMethod())
                  .ask(ServerReflectionRequest.newBuilder().setListServices("").build())
                  .readAll()
                  .getCode())
          .isEqualTo(UNAUTHENTICATED);
      for (String wrong : List.of("firs", "first1", "#")) {
        failure(UNAUTHENTICATED, () -> assertAnswers(to(running).token(wrong)));
      }
      assertAnswers(to(running).token("first"));
      assertAnswers(to(running).token("second"));
      HealthCheckRequest check = HealthCheckRequest.getDefaultInstance();
      assertThat(HealthGrpc.newBlockingStub(running.channel()).check(check).getStatus())
          .isEqualTo(ServingStatus.SERVING);

      for (String path : List.of("/", "/metrics", "/v1/describe", "/v1/query", "/healthz/..")) {
        assertThat(running.get(path).statusCode()).as(path).isEqualTo(401);
      }
      assertThat(running.get("/healthz").statusCode()).isEqualTo(200);
      String basic = "Basic " + Base64.getEncoder().encodeToString("me:first".getBytes(UTF_8));
      assertThat(List.of("Bearer first", basic, "Bearer", "Basic !", "first"))
          .map(login -> status(Running.HTTP, running.query(QUERY).header("authorization", login)))
          .containsExactly(200, 200, 401, 401, 401);

      Files.writeString(tokens, "third");
      running.server.reload();
      failure(UNAUTHENTICATED, () -> assertAnswers(to(running).token("first")));
      Files.writeString(tokens, "");
      running.server.reload();
      assertAnswers(to(running).token("third"));
      failure(UNAUTHENTICATED, () -> anonymous.route(ROUTE));
    }
  }

  @Test
  void tlsCoversBothPortsAndItsCertificateCanBeRenewed() throws Exception {
    Path certificate = Files.copy(host.certificate, folder.resolve("live.crt"));
    Path key = Files.copy(host.key, folder.resolve("live.key"));
    try (Running running = new Running(options().tls(certificate, key))) {
      assertAnswers(to(running).tls(host.certificate));
      assertThat(status(https(null), running.query(QUERY))).isEqualTo(200);
      failure(UNAVAILABLE, () -> running.client.route(ROUTE));
      failure(UNAVAILABLE, () -> assertAnswers(to(running).tls(guest.certificate)));

      Files.copy(guest.certificate, certificate, StandardCopyOption.REPLACE_EXISTING);
      running.server.reload();
      assertAnswers(to(running).tls(host.certificate));
      Files.copy(guest.key, key, StandardCopyOption.REPLACE_EXISTING);
      running.server.reload();
      assertAnswers(to(running).tls(guest.certificate));
    }
  }

  @Test
  void mutualTlsAdmitsOnlyCertifiedClients() throws Exception {
    ServerOptions options = options().tls(host.certificate, host.key);
    try (Running running = new Running(options.clientAuthority(guest.certificate))) {
      assertAnswers(to(running).tls(host.certificate).identity(guest.certificate, guest.key));
      assertThat(status(https(guest), running.query(QUERY))).isEqualTo(200);
      failure(UNAVAILABLE, () -> assertAnswers(to(running).tls(host.certificate)));
      failure(
          UNAVAILABLE,
          () ->
              assertAnswers(
                  to(running).tls(host.certificate).identity(host.certificate, host.key)));
      assertThatThrownBy(() -> status(https(null), running.query(QUERY)))
          .isInstanceOf(IOException.class);
    }
  }

  @Test
  void badFilesStopTheStartWithTheirNames() throws IOException {
    Path empty = Files.writeString(folder.resolve("empty"), "\n");
    assertThatThrownBy(() -> SkyrouteServer.start(options().tokens(empty)))
        .hasMessageContaining("empty has no token");
    assertThatThrownBy(() -> SkyrouteServer.start(options().tls(empty, host.key)))
        .hasMessageContaining("empty has no certificate");
    assertThatThrownBy(() -> SkyrouteServer.start(options().tls(host.certificate, empty)))
        .hasMessageContaining("empty has no unencrypted");
    assertThatThrownBy(() -> SkyrouteServer.start(options().tls(host.certificate, guest.key)))
        .hasMessageContaining("guest.key is not the key of");
    assertThatThrownBy(() -> SkyrouteServer.start(options().clientAuthority(guest.certificate)))
        .hasMessageContaining("mutual TLS needs");
  }
}
