package skyroute.server.osrm;

import java.util.Map;
import skyroute.engine.NearbyRoad;
import skyroute.engine.Query;
import skyroute.server.dispatch.Dispatcher;
import skyroute.server.http.HttpCall;
import skyroute.server.osrm.OsrmException.Code;
import skyroute.wire.NearestReply;
import skyroute.wire.QueryField;
import skyroute.wire.QueryRequest;

/** The nearest service. */
final class NearestExchange implements Exchange {
  private final OsrmRequest request;
  private final QueryRequest query;

  NearestExchange(OsrmRequest request, String index) {
    this.request = request;
    if (request.count() != 1) {
      throw new OsrmException(Code.INVALID_OPTIONS, "nearest takes exactly one coordinate");
    }
    if (!QueryFields.exclusions(request.options).isEmpty()) {
      throw Options.unsupported("exclude", "nearest lists roads of every class");
    }
    int number = Options.whole("number", request.options.text("number", "1"), 1, Integer.MAX_VALUE);
    if (number > Query.MAX_COUNT) {
      throw new OsrmException(Code.TOO_BIG, "number may be at most " + Query.MAX_COUNT);
    }
    Map<QueryField, Object> fields = QueryFields.of(index);
    fields.put(QueryField.NEAR, request.places.get(0));
    fields.put(QueryField.COUNT, number);
    query = QueryRequest.of(Query.Kind.NEAREST, fields);
  }

  @Override
  public QueryRequest query() {
    return query;
  }

  @Override
  public void dispatch(Dispatcher dispatcher, HttpCall call) {
    dispatcher.nearest(query, call, reply -> call.finish(HttpCall.JSON, json(reply)));
  }

  private byte[] json(NearestReply reply) {
    JsonBytes json = new JsonBytes().raw("{\"code\":\"Ok\"");
    if (request.hasWaypoints) {
      json.raw(",\"waypoints\":[");
      for (int i = 0; i < reply.roads().size(); i++) {
        NearbyRoad road = reply.roads().get(i);
        json.element(i).beginWaypoint(road.snap(), road.name(), request.hasHints);
        json.raw(",\"nodes\":[").whole(road.fromNode()).raw(',').whole(road.toNode()).raw("]}");
      }
      json.raw(']');
    }
    return json.source(reply.buildId(), reply.trafficId()).raw('}').take();
  }
}
