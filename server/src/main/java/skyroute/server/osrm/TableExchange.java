package skyroute.server.osrm;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import skyroute.engine.Query;
import skyroute.server.dispatch.Dispatcher;
import skyroute.server.http.HttpCall;
import skyroute.server.osrm.OsrmException.Code;
import skyroute.wire.QueryField;
import skyroute.wire.QueryRequest;

/** The table service: its options, and the matrix that it stands for. */
final class TableExchange implements Exchange {
  final OsrmRequest request;

  /** The positions among the coordinates of the rows, and of the columns. */
  final int[] sources;

  final int[] destinations;
  final boolean hasDurations;
  final boolean hasDistances;

  /** Metres a second along the straight line, for a cell with no route; 0 leaves it null. */
  final double fallbackSpeed;

  final boolean fallsBackOnSnapped;
  final double scaleFactor;
  private final QueryRequest query;

  TableExchange(OsrmRequest request, String index, Measures measures) {
    this.request = request;
    Options options = request.options;
    if (request.count() < 2) {
      throw new OsrmException(Code.INVALID_OPTIONS, "a table needs at least two coordinates");
    }
    sources = positions("sources");
    destinations = positions("destinations");
    List<String> annotations = options.list("annotations", ",");
    for (String annotation : annotations) {
      if (!annotation.equals("duration") && !annotation.equals("distance")) {
        throw Options.malformed("annotations", annotation, "duration, distance or both");
      }
    }
    hasDurations = annotations.isEmpty() || annotations.contains("duration");
    hasDistances = annotations.contains("distance");
    check(measures);
    fallbackSpeed = options.positive("fallback_speed", 0);
    fallsBackOnSnapped =
        options.choice("fallback_coordinate", "input", "snapped").equals("snapped");
    scaleFactor = options.positive("scale_factor", 1);

    Map<QueryField, Object> fields = QueryFields.of(index);
    fields.put(QueryField.SOURCES, IntStream.of(sources).mapToObj(request.places::get).toList());
    fields.put(
        QueryField.TARGETS, IntStream.of(destinations).mapToObj(request.places::get).toList());
    fields.put(QueryField.MINIMIZE, QueryFields.score(options, measures));
    fields.put(QueryField.LIMITS, QueryFields.limits(options, measures.costs()));
    query = QueryRequest.of(Query.Kind.MATRIX, fields);
  }

  private int[] positions(String name) {
    if (request.options.text(name, "all").equals("all")) {
      return IntStream.range(0, request.count()).toArray();
    }
    return request.options.list(name, ";").stream()
        .mapToInt(position -> Options.whole(name, position, 0, request.count() - 1))
        .toArray();
  }

  /** A matrix has no paths to measure, so its distances must be a cost. */
  void check(Measures measures) {
    if (hasDistances && measures.distance() == Measures.NONE) {
      throw Measures.missing("annotations=distance needs a cost named distance, in metres");
    }
  }

  @Override
  public QueryRequest query() {
    return query;
  }

  @Override
  public void dispatch(Dispatcher dispatcher, HttpCall call) {
    dispatcher.matrix(query, call, new TableJson(this, call));
  }
}
