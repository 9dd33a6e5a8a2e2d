package skyroute.server.explorer;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import skyroute.server.ServerOptions;
import skyroute.server.http.HttpHandler;

/** Adds the explorer to a server: the page at {@code /}, and what it needs under /explorer/. */
public final class Explorer {
  private @Nullable Tiles tiles;
  private @Nullable Example example;

  /**
   * Has browsers load a base map from another server.
   *
   * @param url such as {@code https://tiles.example.org/{z}/{x}/{y}.png}
   * @param credit plain text to show on the map; it may be empty
   */
  public Explorer tiles(String url, String credit) {
    tiles = Tiles.of(url, credit);
    return this;
  }

  /** The trip on which the page opens. Without it, one is chosen for each index. */
  public Explorer example(String from, String to) {
    example = new Example(from, to);
    return this;
  }

  /** Returns {@code options}, with the explorer's paths added. */
  public ServerOptions addTo(ServerOptions options) {
    PageFiles files = new PageFiles(tiles);
    Examples examples = new Examples(Duration.ofSeconds(2));
    return options
        .httpHandler("/", request -> files.page())
        .httpHandler("/explorer/settings", request -> json(settings(request.grpc())))
        .httpHandler(
            "/explorer/example",
            request -> json((example != null ? example : examples.of(request.index())).toJson()))
        .httpHandler("/explorer/roads", request -> json(MapAnswers.view(request)))
        .httpHandler("/explorer/search", request -> json(MapAnswers.search(request)))
        .httpHandler("/explorer/*", request -> files.file(request.path()));
  }

  private JsonObject settings(HttpHandler.Grpc grpc) {
    JsonObject settings = new JsonObject();
    settings.addProperty("port", grpc.port());
    settings.addProperty("tls", grpc.tls());
    settings.addProperty("certificate", grpc.needsCertificate());
    settings.addProperty("token", grpc.needsToken());
    if (tiles != null) {
      settings.addProperty("tiles", tiles.url());
      settings.addProperty("credit", tiles.credit());
    }
    return settings;
  }

  private static HttpHandler.Response json(JsonObject body) {
    return new HttpHandler.Response("application/json", body.toString().getBytes(UTF_8));
  }
}
