package skyroute.benchmarks;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.net.HttpURLConnection;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import skyroute.benchmarks.MapFacts.Point;

/** Asks an OSRM server for routes. */
final class OsrmRoutes {
  private OsrmRoutes() {}

  /** The best route, or null if it has none. */
  static JsonObject fetch(String server, Point from, Point to, String options) throws IOException {
    String url =
        String.format(
            Locale.ROOT,
            "%s/route/v1/car/%.6f,%.6f;%.6f,%.6f?%s",
            server,
            from.longitude(),
            from.latitude(),
            to.longitude(),
            to.latitude(),
            options);
    HttpURLConnection call = (HttpURLConnection) URI.create(url).toURL().openConnection();
    // On a connection that is kept alive, each of its answers is delayed.
    call.setRequestProperty("Connection", "close");
    if (call.getResponseCode() == HttpURLConnection.HTTP_BAD_REQUEST) {
      return null;
    }
    try (Reader in = new InputStreamReader(call.getInputStream(), StandardCharsets.UTF_8)) {
      JsonObject answer = JsonParser.parseReader(in).getAsJsonObject();
      return answer.getAsJsonArray("routes").get(0).getAsJsonObject();
    }
  }
}
