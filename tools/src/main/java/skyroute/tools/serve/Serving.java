package skyroute.tools.serve;

import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.function.Consumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import skyroute.server.ServerOptions;
import skyroute.server.SkyrouteServer;

/** A server as the whole job of a process: SIGHUP reloads it, and SIGTERM or SIGINT drains it. */
public final class Serving {
  private static final Logger LOG = LoggerFactory.getLogger(Serving.class);
  private static final int INTERRUPTED_STATUS = 130;

  private Serving() {}

  /** Starts a server, tells {@code started}, and returns once a signal or an interrupt stops it. */
  public static void run(ServerOptions options, Consumer<SkyrouteServer> started)
      throws IOException {
    CountDownLatch stop = new CountDownLatch(1);
    CompletableFuture<SkyrouteServer> running = new CompletableFuture<>();
    try (Signals signals = new Signals()) {
      // Set first, so that a signal during a long start is heeded after it instead of killing it.
      boolean reloads = signals.on("HUP", () -> running.join().reload());
      signals.on("TERM", stop::countDown);
      signals.on("INT", () -> interrupt(stop, running.isDone()));
      try (SkyrouteServer server = SkyrouteServer.start(options)) {
        running.complete(server);
        if (!reloads) {
          LOG.info("SIGHUP is ignored here, as under nohup; reload with --watch instead");
        }
        started.accept(server);
        await(stop);
        LOG.info("stopping once the open calls have ended");
      }
    }
  }

  /** A person who presses Ctrl-C twice, or before there is anything to drain, wants no wait. */
  private static void interrupt(CountDownLatch stop, boolean running) {
    if (stop.getCount() == 0 || !running) {
      Runtime.getRuntime().halt(INTERRUPTED_STATUS);
    }
    stop.countDown();
  }

  private static void await(CountDownLatch stop) {
    try {
      stop.await();
    } catch (InterruptedException e) {
      // An interrupt asks for the same stop, and the flag would cut its drain short.
    }
  }

  static void logStart(SkyrouteServer server) {
    server.logSummary();
    if (server.url() != null) {
      LOG.info("serving HTTP on {}", server.url());
    }
    LOG.info("serving gRPC on {}", server.address());
  }
}
