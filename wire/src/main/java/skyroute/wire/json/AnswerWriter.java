package skyroute.wire.json;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.IntToLongFunction;
import org.jspecify.annotations.Nullable;
import skyroute.engine.Answer;
import skyroute.engine.Cost;
import skyroute.engine.Explanation;
import skyroute.engine.NearbyRoad;
import skyroute.engine.Route;
import skyroute.engine.RoutePath;
import skyroute.engine.Snap;
import skyroute.engine.UnreachableLeg;
import skyroute.wire.Decimals;
import skyroute.wire.MatrixReply;
import skyroute.wire.NearestReply;
import skyroute.wire.Reply;
import skyroute.wire.Result;

/** Writes one answer as one line of JSON. */
public final class AnswerWriter implements ResultWriter {
  private final Writer out;
  final JsonWriter json;
  private final @Nullable Object id;
  private boolean begun;

  /** Writes the answer to {@code line}, or to a query that came from no line. */
  public AnswerWriter(Writer out, @Nullable QueryLine line) {
    this.out = out;
    json = new JsonWriter(out);
    id = line == null ? null : line.id();
  }

  public void error(String message) throws IOException {
    begin("error");
    json.name("error").value(message);
    end();
  }

  @Override
  public void route(List<Cost> costs, Route route) throws IOException {
    beginRoutes(Answer.Status.OK);
    writeWithShape(json, costs, route);
  }

  private static void writeWithShape(JsonWriter json, List<Cost> costs, Route route)
      throws IOException {
    json.beginObject();
    writeRoute(json, costs, route);
    RoutePath path = route.path();
    String polyline = path == null ? null : path.polyline();
    if (polyline != null) {
      json.name("polyline").value(polyline);
    }
    double[] heights = path == null ? new double[0] : path.heights();
    if (heights.length > 0) {
      json.name("heights").beginArray();
      for (double height : heights) {
        json.value(height);
      }
      json.endArray();
    }
    json.endObject();
  }

  @Override
  public void finish(Result result) throws IOException {
    if (result instanceof MatrixReply matrix) {
      matrix.writeTo(new MatrixJson(this));
    } else if (result instanceof NearestReply nearest) {
      writeRoads(nearest);
    } else {
      finishRoutes((Reply) result);
    }
  }

  private void writeRoads(NearestReply reply) throws IOException {
    begin("ok");
    json.name("roads").beginArray();
    for (NearbyRoad road : reply.roads()) {
      writeRoad(json, road);
    }
    writeOrigin(json.endArray(), reply.buildId(), reply.trafficId());
    end();
  }

  static void writeRoad(JsonWriter json, NearbyRoad road) throws IOException {
    writeSnapFields(json.beginObject(), road.snap()).name("edge").value(road.edge());
    if (road.way() != 0) {
      json.name("way").value(road.way());
    }
    if (!road.name().isEmpty()) {
      json.name("name").value(road.name());
    }
    if (road.fromNode() != 0) {
      json.name("from_node").value(road.fromNode()).name("to_node").value(road.toNode());
    }
    json.name("from").value(road.from()).name("to").value(road.to());
    json.name("heading").value(road.heading()).name("two_way").value(road.twoWay()).endObject();
  }

  private void finishRoutes(Reply reply) throws IOException {
    beginRoutes(reply.answer().status());
    for (Route route : reply.answer().routes()) {
      route(reply.costs(), route);
    }
    json.endArray();
    writeOutcome(json, reply);
    end();
  }

  private void beginRoutes(Answer.Status status) throws IOException {
    if (!begun) {
      begin(name(status));
      json.name("routes").beginArray();
    }
  }

  void begin(String status) throws IOException {
    begun = true;
    json.beginObject();
    if (id != null) {
      JsonTree.write(id, json.name("id"));
    }
    json.name("status").value(status);
  }

  void end() throws IOException {
    json.endObject();
    out.write('\n');
  }

  static String name(Answer.Status status) {
    return status.name().toLowerCase(Locale.ROOT);
  }

  /** Writes the fields of a route, all but its shape. */
  static void writeRoute(JsonWriter json, List<Cost> costs, Route route) throws IOException {
    writeCosts(json.name("costs"), costs, route::scaledCost);
    if (!Double.isNaN(route.score())) {
      json.name("score").jsonValue(Decimals.text(route.score()));
    }
    StepJson.writeLength(json, route.length());
    StepJson.writeSteps(json, costs, route.steps());
    if (!route.legs().isEmpty()) {
      json.name("legs").beginArray();
      for (Route leg : route.legs()) {
        writeWithShape(json, costs, leg);
      }
      json.endArray();
    }
    RoutePath path = route.path();
    if (path == null) {
      return;
    }
    json.name("vertices").beginArray();
    for (String vertex : path.vertices()) {
      json.value(vertex);
    }
    json.endArray().name("edges").beginArray();
    for (int edge : path.edges()) {
      json.value(edge);
    }
    json.endArray();
    long[] ways = path.ways();
    if (ways.length > 0) {
      json.name("ways").beginArray();
      for (long way : ways) {
        json.value(way);
      }
      json.endArray();
    }
  }

  /** Writes the fields of an answer, all but its status and routes. */
  static void writeOutcome(JsonWriter json, Reply reply) throws IOException {
    Answer answer = reply.answer();
    long[] least = answer.least();
    if (least.length > 0) {
      writeCosts(json.name("least"), reply.costs(), cost -> least[cost]);
    }
    writeSnap(json, "from", answer.from());
    writeSnap(json, "to", answer.to());
    writeSnaps(json, "via", answer.via());
    UnreachableLeg leg = answer.unreachableLeg();
    if (leg != null) {
      json.name("unreachable_leg").beginObject().name("leg").value(leg.leg());
      json.name("from").value(leg.from()).name("to").value(leg.to()).endObject();
    }
    if (answer.epsilon() > 0) {
      json.name("epsilon").jsonValue(Decimals.text(answer.epsilon()));
    }
    if (answer.thinnedFrom() > 0) {
      json.name("thinned_from").value(answer.thinnedFrom());
    }
    json.name("method").value(answer.method().toString());
    writeOrigin(json, reply.buildId(), answer.traffic());
    Explanation work = answer.explanation();
    if (work != null) {
      json.name("explain").beginObject();
      json.name("hubs").value(work.hubs());
      json.name("hubs_filtered").value(work.hubsFiltered());
      json.name("vertices_filtered").value(work.verticesFiltered());
      json.name("labels_expanded").value(work.labelsExpanded());
      json.name("time_us").jsonValue(Decimals.text(work.nanos() / 1000.0));
      json.endObject();
    }
  }

  /** Writes the build and the traffic that gave an answer. */
  static void writeOrigin(JsonWriter json, String buildId, @Nullable String trafficId)
      throws IOException {
    json.name("build_id").value(buildId);
    if (trafficId != null) {
      json.name("traffic_id").value(trafficId);
    }
  }

  static void writeCosts(JsonWriter json, List<Cost> costs, IntToLongFunction scaled)
      throws IOException {
    json.beginObject();
    for (int i = 0; i < costs.size(); i++) {
      Cost cost = costs.get(i);
      json.name(cost.name()).jsonValue(cost.value(scaled.applyAsLong(i)).toPlainString());
    }
    json.endObject();
  }

  private static void writeSnap(JsonWriter json, String name, @Nullable Snap snap)
      throws IOException {
    if (snap != null) {
      writeSnapFields(json.name(name).beginObject(), snap).endObject();
    }
  }

  /** Writes a list with null for each place that was no coordinate, unless none was one. */
  static void writeSnaps(JsonWriter json, String name, List<@Nullable Snap> snaps)
      throws IOException {
    if (snaps.stream().allMatch(Objects::isNull)) {
      return;
    }
    json.name(name).beginArray();
    for (Snap snap : snaps) {
      if (snap == null) {
        json.nullValue();
      } else {
        writeSnapFields(json.beginObject(), snap).endObject();
      }
    }
    json.endArray();
  }

  private static JsonWriter writeSnapFields(JsonWriter json, Snap snap) throws IOException {
    json.name("latitude").jsonValue(Decimals.text(Math.rint(snap.latitude() * 1e7) / 1e7));
    json.name("longitude").jsonValue(Decimals.text(Math.rint(snap.longitude() * 1e7) / 1e7));
    return json.name("metres").jsonValue(Decimals.text(Math.rint(snap.metres() * 100) / 100));
  }
}
