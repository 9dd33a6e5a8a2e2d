package skyroute.server;

import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.SECONDS;
import static skyroute.engine.SkyrouteException.quote;

import com.google.common.base.Throwables;
import com.google.common.net.HostAndPort;
import io.grpc.health.v1.HealthCheckResponse.ServingStatus;
import io.netty.channel.EventLoopGroup;
import io.netty.channel.MultiThreadIoEventLoopGroup;
import io.netty.channel.nio.NioIoHandler;
import io.netty.util.concurrent.DefaultThreadFactory;
import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import skyroute.engine.SkyrouteException;
import skyroute.server.dispatch.Dispatcher;
import skyroute.server.dispatch.IndexRegistry;
import skyroute.server.dispatch.Metrics;
import skyroute.server.dispatch.ServedIndex;
import skyroute.server.dispatch.Tokens;
import skyroute.server.grpc.GrpcServer;
import skyroute.server.http.HttpApi;
import skyroute.server.http.HttpHandler;
import skyroute.server.http.HttpServer;
import skyroute.server.osrm.OsrmProtocol;

/** A running server. It is thread-safe, and its threads do not keep the JVM alive. */
public final class SkyrouteServer implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(SkyrouteServer.class);

  /** Polling sees what change notices miss: swapped links, network disks and mounted volumes. */
  private static final long WATCH_MILLIS = 200;

  private static final long TRAFFIC_WATCH_MILLIS = 10;

  final Dispatcher dispatcher;
  private final ServerOptions options;
  private final InetAddress host;
  private final Tokens tokens;
  private final @Nullable Tls tls;
  private final IndexRegistry registry;
  private final EventLoopGroup network;
  private final ScheduledExecutorService watcher;
  private final AtomicBoolean closing = new AtomicBoolean();
  private @Nullable GrpcServer grpc;
  private @Nullable HttpServer http;
  private int port;
  private int httpPort = -1;
  private volatile boolean serving;

  private SkyrouteServer(ServerOptions options) throws IOException {
    this.options = options;
    try {
      host = InetAddress.getByName(options.host);
    } catch (UnknownHostException e) {
      throw SkyrouteException.invalid("unknown host " + quote(options.host));
    }
    tokens = new Tokens(options.tokens);
    tls = Tls.of(options);
    Metrics metrics = new Metrics();
    registry =
        new IndexRegistry(
            options.indexes, options.traffic, options.caps(), metrics, this::reportHealth);
    network =
        new MultiThreadIoEventLoopGroup(
            options.limits().threads(),
            new DefaultThreadFactory("skyroute-network", true),
            NioIoHandler.newFactory());
    dispatcher = new Dispatcher(options.limits(), registry, metrics, network);
    watcher = Executors.newScheduledThreadPool(2, new DefaultThreadFactory("skyroute-watch", true));
  }

  /**
   * Verifies the indexes, binds the ports, warms up if asked to, and returns once health says that
   * it is serving.
   *
   * @throws BindException if a port cannot be had
   */
  public static SkyrouteServer start(ServerOptions options) throws IOException {
    SkyrouteServer server = new SkyrouteServer(options);
    try {
      server.open();
      return server;
    } catch (IOException | RuntimeException e) {
      server.close();
      throw e;
    }
  }

  @SuppressWarnings("FutureReturnValueIgnored") // A reload reports its own failures.
  private void open() throws IOException {
    bind();
    if (!host.isLoopbackAddress() && options.tokens == null && options.clientAuthority == null) {
      LOG.warn(
          "listening beyond loopback with {}: anyone who can reach {} can query it",
          tls == null ? "neither TLS nor tokens" : "neither tokens nor client certificates",
          options.host);
    } else if (!host.isLoopbackAddress() && tls == null) {
      LOG.warn("listening beyond loopback without TLS: tokens cross the network as plain text");
    }
    if (options.warmUp) {
      WarmUp.run(registry);
    }
    watcher.scheduleWithFixedDelay(
        () -> registry.poll(options.watch), 0, WATCH_MILLIS, MILLISECONDS);
    if (!options.traffic.isEmpty()) {
      watcher.scheduleWithFixedDelay(registry::pollTraffic, 0, TRAFFIC_WATCH_MILLIS, MILLISECONDS);
    }
    serving = true;
    reportHealth();
  }

  private boolean isHealthy() {
    return serving && registry.isHealthy();
  }

  private synchronized void reportHealth() {
    if (grpc != null) {
      grpc.setHealth(isHealthy() ? ServingStatus.SERVING : ServingStatus.NOT_SERVING);
    }
  }

  private void bind() throws IOException {
    InetSocketAddress address = new InetSocketAddress(host, options.port);
    GrpcServer server =
        new GrpcServer(address, dispatcher, network, tokens, tls == null ? null : tls.forGrpc());
    grpc = server;
    try {
      server.start();
      port = server.port();
      if (options.httpPort != null) {
        address = new InetSocketAddress(host, options.httpPort);
        HttpHandler.Grpc access =
            new HttpHandler.Grpc(
                port, tls != null, options.clientAuthority != null, options.tokens != null);
        HttpApi api =
            new HttpApi(
                dispatcher,
                tokens,
                options.browsers,
                options.httpHandlers,
                new OsrmProtocol(dispatcher),
                access,
                this::isHealthy);
        http =
            new HttpServer(address, dispatcher, network, api, tls == null ? null : tls.forHttp());
        httpPort = http.port();
      }
    } catch (IOException e) {
      if (Throwables.getRootCause(e) instanceof BindException cause) {
        throw new BindException(
            "cannot listen on " + address(address.getPort()) + ": " + cause.getMessage());
      }
      throw e;
    }
  }

  /** The gRPC port. */
  public int port() {
    return port;
  }

  /** The HTTP port, or -1 if HTTP is off. */
  public int httpPort() {
    return httpPort;
  }

  /** The gRPC address, as {@code HOST:PORT}. */
  public String address() {
    return address(port);
  }

  /** The HTTP address, such as {@code http://127.0.0.1:8080/}; null if HTTP is off. */
  public @Nullable String url() {
    return http == null ? null : (tls == null ? "http://" : "https://") + address(httpPort) + "/";
  }

  private String address(int port) {
    return HostAndPort.fromParts(options.host, port).toString();
  }

  /** Logs what is served, and within which limits. */
  public void logSummary() {
    for (ServedIndex served : registry.current()) {
      LOG.info("index {} is build {}", quote(served.name), served.info.buildId());
    }
    LOG.info(
        "threads: {} for routes, {} for skylines; a query may use {} MB",
        options.limits().threads(),
        options.limits().skylineThreads(),
        options.caps().memoryBytes() / 1_000_000);
  }

  /** Reads the indexes, tokens and certificate again. Whatever is bad is logged and left as is. */
  public void reload() {
    try {
      tokens.reload();
    } catch (IOException | SkyrouteException e) {
      LOG.error("the tokens stay as they were: {}", e.getMessage());
    }
    try {
      if (tls != null) {
        tls.reload();
      }
    } catch (IOException | SkyrouteException e) {
      LOG.error("the certificate stays as it was: {}", e.getMessage());
    }
    registry.reload();
  }

  /**
   * Turns health off, takes no new calls, lets open ones finish within the drain time, and stops.
   */
  @Override
  public void close() {
    if (!closing.compareAndSet(false, true)) {
      return;
    }
    serving = false;
    watcher.shutdown();
    try {
      if (!drain()) {
        LOG.warn("calls that were still open after the drain time were cut off");
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      dispatcher.close();
      // The quiet period lets the transports run their last tasks.
      network.shutdownGracefully(20, 2000, MILLISECONDS).awaitUninterruptibly(5, SECONDS);
      registry.close();
    }
  }

  private boolean drain() throws InterruptedException {
    long end = System.nanoTime() + options.drainTime.toNanos();
    if (http != null) {
      http.beginDrain();
    }
    if (grpc != null) {
      grpc.beginDrain();
    }
    // HTTP goes last, so that /healthz answers for as long as any call is open.
    boolean drained = grpc == null || grpc.finishDrain(end - System.nanoTime());
    return (http == null || http.finishDrain(end - System.nanoTime())) && drained;
  }
}
