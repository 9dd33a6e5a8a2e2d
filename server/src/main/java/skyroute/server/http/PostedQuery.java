package skyroute.server.http;

import static skyroute.engine.SkyrouteException.invalid;
import static skyroute.engine.SkyrouteException.quote;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import skyroute.engine.Query;
import skyroute.server.dispatch.Dispatcher;
import skyroute.wire.QueryField;
import skyroute.wire.QueryRequest;
import skyroute.wire.json.AnswerWriter;
import skyroute.wire.json.GeoJsonWriter;
import skyroute.wire.json.QueryLine;
import skyroute.wire.json.ResultWriter;

/** Answers a line of a query file, as JSON or as GeoJSON. */
final class PostedQuery {
  private static final String GEO_JSON = "application/geo+json";

  private PostedQuery() {}

  /** The parameter {@code format} decides, and else whether the Accept header asks for GeoJSON. */
  static boolean wantsGeoJson(@Nullable String format, @Nullable String accept) {
    if (format == null) {
      return accept != null && accept.contains(GEO_JSON) && !accept.contains(HttpCall.JSON);
    }
    if (!format.equals("json") && !format.equals("geojson")) {
      throw invalid("unknown format " + quote(format) + "; use json or geojson");
    }
    return format.equals("geojson");
  }

  static void answer(QueryLine line, boolean asGeoJson, Dispatcher dispatcher, HttpCall call) {
    QueryRequest asked = line.request(Map.of());
    QueryRequest request = asGeoJson ? withShapes(asked) : asked;
    JsonParts parts = new JsonParts(call, asGeoJson ? GEO_JSON : HttpCall.JSON);
    ResultWriter writer =
        asGeoJson ? new GeoJsonWriter(parts.writer, line) : new AnswerWriter(parts.writer, line);
    switch (request.kind()) {
      case ROUTE ->
          dispatcher.route(
              request,
              call,
              (served, answer) -> new JsonSink(parts, writer, served.info).complete(answer));
      case SKYLINE ->
          dispatcher.skyline(
              request, call, (served, method) -> new JsonSink(parts, writer, served.info));
      case MATRIX -> dispatcher.matrix(request, call, new JsonMatrixSink(parts, line));
      case NEAREST -> dispatcher.nearest(request, call, roads -> parts.finish(writer, roads));
    }
  }

  private static QueryRequest withShapes(QueryRequest request) {
    if (request.kind() == Query.Kind.MATRIX) {
      throw invalid("a matrix has no shape to give as GeoJSON; ask for json");
    }
    return request.kind() == Query.Kind.NEAREST ? request : request.with(QueryField.PATH, true);
  }
}
