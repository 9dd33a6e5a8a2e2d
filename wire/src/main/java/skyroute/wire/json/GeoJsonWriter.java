package skyroute.wire.json;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import skyroute.engine.Answer;
import skyroute.engine.Cost;
import skyroute.engine.NearbyRoad;
import skyroute.engine.Route;
import skyroute.engine.RoutePath;
import skyroute.engine.SkyrouteException;
import skyroute.wire.Decimals;
import skyroute.wire.EncodedPolyline;
import skyroute.wire.NearestReply;
import skyroute.wire.Reply;
import skyroute.wire.Result;

/**
 * Writes an answer as a GeoJSON FeatureCollection with a LineString for each route, or a Point for
 * each nearby road.
 */
public final class GeoJsonWriter implements ResultWriter {
  private static final int POLYLINE_DECIMALS = 6;

  private final Writer out;
  private final JsonWriter json;
  private final @Nullable Object id;
  private boolean begun;

  /** Writes the answer to {@code line}, or to a query that came from no line. */
  public GeoJsonWriter(Writer out, @Nullable QueryLine line) {
    this.out = out;
    json = new JsonWriter(out);
    id = line == null ? null : line.id();
  }

  /** Fails, before it writes anything, if the route has no shape. */
  @Override
  public void route(List<Cost> costs, Route route) throws IOException {
    long[] points = EncodedPolyline.decode(polyline(route));
    begin(Answer.Status.OK);
    beginFeature().beginObject();
    AnswerWriter.writeRoute(json, costs, route);
    json.endObject();
    beginGeometry("LineString");
    writeCoordinates(json, points, Objects.requireNonNull(route.path()).heights());
    json.endObject().endObject();
  }

  /** A matrix has no shape, so it must be refused before it gets here. */
  @Override
  public void finish(Result result) throws IOException {
    if (result instanceof NearestReply nearest) {
      writeRoads(nearest);
    } else {
      Reply reply = (Reply) result;
      for (Route route : reply.answer().routes()) {
        route(reply.costs(), route);
      }
      begin(reply.answer().status());
      AnswerWriter.writeOutcome(json.endArray(), reply);
    }
    json.endObject();
    out.write('\n');
  }

  private void writeRoads(NearestReply reply) throws IOException {
    begin(Answer.Status.OK);
    for (NearbyRoad road : reply.roads()) {
      AnswerWriter.writeRoad(beginFeature(), road);
      beginGeometry("Point").beginArray();
      json.jsonValue(degrees(Math.round(road.snap().longitude() * 1e6)));
      json.jsonValue(degrees(Math.round(road.snap().latitude() * 1e6)));
      json.endArray().endObject().endObject();
    }
    AnswerWriter.writeOrigin(json.endArray(), reply.buildId(), reply.trafficId());
  }

  private void begin(Answer.Status status) throws IOException {
    if (!begun) {
      begun = true;
      json.beginObject().name("type").value("FeatureCollection");
      if (id != null) {
        JsonTree.write(id, json.name("id"));
      }
      json.name("status").value(AnswerWriter.name(status)).name("features").beginArray();
    }
  }

  private JsonWriter beginFeature() throws IOException {
    return json.beginObject().name("type").value("Feature").name("properties");
  }

  private JsonWriter beginGeometry(String type) throws IOException {
    return json.name("geometry").beginObject().name("type").value(type).name("coordinates");
  }

  private static String polyline(Route route) {
    RoutePath path = route.path();
    String polyline = path == null ? null : path.polyline();
    if (polyline == null) {
      throw new SkyrouteException(
          SkyrouteException.Code.FAILED_PRECONDITION,
          "GeoJSON needs coordinates, and this index was built without them");
    }
    return polyline;
  }

  /** A LineString has at least two positions, so a route that goes nowhere repeats its one. */
  private static void writeCoordinates(JsonWriter json, long[] points, double[] heights)
      throws IOException {
    json.beginArray();
    for (int i = 0; i < Math.max(4, points.length); i += 2) {
      int at = i % points.length;
      json.beginArray().jsonValue(degrees(points[at + 1])).jsonValue(degrees(points[at]));
      if (at / 2 < heights.length) {
        json.value(heights[at / 2]);
      }
      json.endArray();
    }
    json.endArray();
  }

  private static String degrees(long steps) {
    return Decimals.text(steps, POLYLINE_DECIMALS);
  }
}
