package skyroute.tools.demo;

import java.io.IOException;
import java.net.BindException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import skyroute.server.ServerOptions;
import skyroute.server.SkyrouteServer;
import skyroute.server.explorer.Explorer;
import skyroute.tools.serve.Serving;

/** Serves the town on loopback, on the first of these gRPC ports and HTTP ports that are free. */
record TownServer(Path file, Explorer explorer, List<Integer> ports, List<Integer> httpPorts) {
  /** The ports to try: the one that the user gave, or else the usual one and then any. */
  static List<Integer> choices(@Nullable Integer given, int usual) {
    return given == null ? List.of(usual, 0) : List.of(given);
  }

  /** Returns once a signal or an interrupt has stopped the server. */
  void run(Consumer<SkyrouteServer> started) throws IOException {
    BindException taken = new BindException();
    for (int port : ports) {
      for (int httpPort : httpPorts) {
        try {
          ServerOptions options =
              new ServerOptions().port(port).httpPort(httpPort).allowedHost("localhost");
          Serving.run(explorer.addTo(options.index("town", file)), started);
          return;
        } catch (BindException e) {
          taken = e;
        }
      }
    }
    throw taken;
  }
}
