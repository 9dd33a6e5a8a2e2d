package skyroute.server.explorer;

import static skyroute.engine.SkyrouteException.invalid;
import static skyroute.engine.SkyrouteException.quote;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.Locale;
import skyroute.engine.IndexInfo.Bounds;
import skyroute.engine.MapFeature;
import skyroute.engine.NameMatch;
import skyroute.engine.Road;
import skyroute.server.http.HttpHandler.Request;

/** What the page asks about an index's map: the contents of a view, and where a name is. */
final class MapAnswers {
  /** Enough to fill a large screen, and few enough for a phone to draw between two frames. */
  private static final int MAX_SEGMENTS = 60_000;

  private static final int MAX_MATCHES = 8;

  private MapAnswers() {}

  /**
   * What lies between a request's south, west, north and east: a list of polylines for each rank of
   * road, the names of those in the first {@code named} ranks, and the features.
   */
  static JsonObject view(Request request) {
    Bounds view =
        new Bounds(
            degrees(request, "south"),
            degrees(request, "west"),
            degrees(request, "north"),
            degrees(request, "east"));
    int named = namedRanks(request);
    JsonArray ranks = new JsonArray();
    JsonArray streets = new JsonArray();
    for (Road road : request.index().roads(view, MAX_SEGMENTS)) {
      while (ranks.size() <= road.rank()) {
        ranks.add(new JsonArray());
      }
      JsonArray lines = ranks.get(road.rank()).getAsJsonArray();
      if (road.rank() < named && !(road.name().isEmpty() && road.ref().isEmpty())) {
        streets.add(street(road, lines.size()));
      }
      lines.add(road.polyline());
    }
    JsonArray features = new JsonArray();
    request.index().features(view).forEach(feature -> features.add(toJson(feature)));
    JsonObject answer = new JsonObject();
    answer.add("ranks", ranks);
    answer.add("streets", streets);
    answer.add("features", features);
    return answer;
  }

  /** The streets and places that fit a request's text, near its latitude and longitude. */
  static JsonObject search(Request request) {
    JsonArray matches = new JsonArray();
    request
        .index()
        .search(
            required(request, "text"),
            degrees(request, "latitude"),
            degrees(request, "longitude"),
            MAX_MATCHES,
            request)
        .forEach(match -> matches.add(toJson(match)));
    JsonObject answer = new JsonObject();
    answer.add("matches", matches);
    return answer;
  }

  private static JsonObject street(Road road, int line) {
    JsonObject json = new JsonObject();
    json.addProperty("rank", road.rank());
    json.addProperty("line", line);
    json.addProperty("name", road.name());
    json.addProperty("ref", road.ref());
    return json;
  }

  private static JsonObject toJson(MapFeature feature) {
    JsonArray lines = new JsonArray();
    feature.polylines().forEach(lines::add);
    JsonObject json = new JsonObject();
    json.addProperty("kind", word(feature.kind()));
    json.addProperty("name", feature.name());
    json.add("lines", lines);
    return json;
  }

  private static JsonObject toJson(NameMatch match) {
    JsonObject json = new JsonObject();
    json.addProperty("name", match.name());
    json.addProperty("kind", match.kind() == null ? "street" : word(match.kind()));
    json.addProperty("locality", match.locality());
    json.addProperty("latitude", match.latitude());
    json.addProperty("longitude", match.longitude());
    return json;
  }

  private static String word(MapFeature.Kind kind) {
    return kind.name().toLowerCase(Locale.ROOT);
  }

  private static int namedRanks(Request request) {
    String text = request.parameter("named");
    if (text != null && !text.matches("\\d")) {
      throw invalid("named is " + quote(text) + "; give a number of ranks, from 0 to 6");
    }
    return text == null ? 0 : Integer.parseInt(text);
  }

  private static String required(Request request, String name) {
    String text = request.parameter(name);
    if (text == null) {
      throw invalid("the request has no " + name);
    }
    return text;
  }

  private static double degrees(Request request, String name) {
    String text = required(request, name);
    if (!text.matches("-?\\d{1,9}(\\.\\d{1,20})?")) {
      throw invalid(name + " is " + quote(text) + "; give degrees, such as 42.5");
    }
    return Double.parseDouble(text);
  }
}
