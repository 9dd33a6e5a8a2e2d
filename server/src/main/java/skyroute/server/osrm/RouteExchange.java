package skyroute.server.osrm;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import skyroute.engine.Answer;
import skyroute.engine.Cost;
import skyroute.engine.Query;
import skyroute.engine.Route;
import skyroute.server.dispatch.Dispatcher;
import skyroute.server.dispatch.ServedIndex;
import skyroute.server.dispatch.SkylineSink;
import skyroute.server.http.HttpCall;
import skyroute.server.http.HttpHandler;
import skyroute.server.osrm.OsrmException.Code;
import skyroute.wire.QueryField;
import skyroute.wire.QueryRequest;

/** The route service: its options, and the route or the skyline that it stands for. */
final class RouteExchange implements Exchange {
  static final List<String> ANNOTATIONS =
      List.of("nodes", "distance", "duration", "weight", "speed", "datasources");

  private static final int MAX_ALTERNATIVES = 10;

  /** An alternative shares at most this much of its length with each better route. */
  private static final double MAX_OVERLAP = 0.75;

  /** And it scores at most so many times as much as the best. */
  private static final double MAX_STRETCH = 1.5;

  final OsrmRequest request;
  final String score;
  final boolean hasSteps;
  final boolean hasOverview;
  final boolean isSimplified;
  final GeometryFormat geometry;
  final List<String> annotations;
  private final QueryRequest query;

  RouteExchange(OsrmRequest request, String index, Measures measures) {
    this.request = request;
    Options options = request.options;
    checkStops();
    score = QueryFields.score(options, measures);
    hasSteps = options.flag("steps", false);
    String overview = options.choice("overview", "simplified", "full", "false");
    hasOverview = !overview.equals("false");
    isSimplified = overview.equals("simplified");
    geometry = GeometryFormat.of(options);
    annotations = annotations(options);

    List<String> places = request.places;
    List<Cost> costs = measures.costs();
    Map<QueryField, Object> fields = QueryFields.of(index);
    fields.put(QueryField.FROM, places.get(0));
    fields.put(QueryField.VIA, places.subList(1, places.size() - 1));
    fields.put(QueryField.TO, places.get(places.size() - 1));
    fields.put(QueryField.LIMITS, QueryFields.limits(options, costs));
    fields.put(QueryField.PATH, hasOverview || !annotations.isEmpty());
    // Where no cost is a distance and the index is not a map, only steps measure a route.
    fields.put(QueryField.STEPS, hasSteps || measures.distance() == Measures.NONE);
    int alternatives = alternatives(options);
    // A skyline starts with the best route by the index's first cost, and by no other score.
    boolean isSkyline =
        alternatives > 0
            && places.size() == 2
            && costs.size() > 1
            && Measures.named(costs, score) == 0;
    if (isSkyline) {
      fields.put(QueryField.COSTS, List.of(score, costs.get(1).name()));
      fields.put(QueryField.MAX_OVERLAP, MAX_OVERLAP);
      fields.put(QueryField.MAX_ROUTES, 1 + alternatives);
    } else {
      fields.put(QueryField.MINIMIZE, score);
    }
    QueryRequest plain = QueryRequest.of(isSkyline ? Query.Kind.SKYLINE : Query.Kind.ROUTE, fields);
    query = annotations.isEmpty() ? plain : plain.withLocal(builder -> builder.annotations(true));
  }

  private void checkStops() {
    int count = request.count();
    if (count < 2) {
      throw new OsrmException(Code.INVALID_OPTIONS, "a route needs at least two coordinates");
    }
    if (count > Query.MAX_STOPS + 2) {
      throw new OsrmException(
          Code.TOO_BIG, "a route may have " + (Query.MAX_STOPS + 2) + " coordinates");
    }
    Options options = request.options;
    if (options.choice("continue_straight", "default", "true", "false").equals("true")
        && count > 2) {
      throw Options.unsupported(
          "continue_straight=true",
          "a route may turn round at a stop, unless the stop has a bearing");
    }
    List<Integer> waypoints =
        options.list("waypoints", ";").stream()
            .map(at -> Options.whole("waypoints", at, 0, count - 1))
            .toList();
    if (!waypoints.isEmpty() && !waypoints.equals(IntStream.range(0, count).boxed().toList())) {
      throw Options.unsupported(
          "waypoints that leave out a coordinate", "each coordinate ends a leg");
    }
  }

  private static List<String> annotations(Options options) {
    String given = options.text("annotations", "false");
    if (given.equals("true") || given.equals("false")) {
      return given.equals("true") ? ANNOTATIONS : List.of();
    }
    List<String> names = options.list("annotations", ",");
    if (!ANNOTATIONS.containsAll(names)) {
      throw Options.malformed("annotations", given, "true, false or some of " + ANNOTATIONS);
    }
    return names.stream().distinct().toList();
  }

  private static int alternatives(Options options) {
    String given = options.text("alternatives", "false");
    int count =
        switch (given) {
          case "false" -> 0;
          case "true" -> 1;
          default -> Options.whole("alternatives", given, 0, Integer.MAX_VALUE);
        };
    if (count > MAX_ALTERNATIVES) {
      throw new OsrmException(Code.TOO_BIG, "alternatives may be at most " + MAX_ALTERNATIVES);
    }
    return count;
  }

  @Override
  public QueryRequest query() {
    return query;
  }

  @Override
  public void dispatch(Dispatcher dispatcher, HttpCall call) {
    if (query.kind() == Query.Kind.SKYLINE) {
      dispatcher.skyline(query, call, (served, method) -> new Alternatives(served, call));
    } else {
      dispatcher.route(
          query, call, (served, answer) -> reply(served, answer, answer.routes(), call));
    }
  }

  private void reply(ServedIndex served, Answer answer, List<Route> routes, HttpCall call) {
    if (routes.isEmpty()) {
      byte[] body =
          OsrmErrors.begin(Code.NO_ROUTE, whyNone(answer, served.info.costs()))
              .source(served.info.buildId(), answer.traffic())
              .raw('}')
              .take();
      call.complete(OsrmErrors.STATUS, new HttpHandler.Response(HttpCall.JSON, body));
    } else {
      call.finish(HttpCall.JSON, new RouteJson(this, served.info).write(answer, routes));
    }
  }

  private static String whyNone(Answer answer, List<Cost> costs) {
    if (answer.status() == Answer.Status.UNREACHABLE) {
      return "Impossible route between points";
    }
    long[] least = answer.least();
    return "No route is within the limits; the least of each cost is "
        + IntStream.range(0, least.length)
            .mapToObj(i -> costs.get(i).name() + " " + costs.get(i).value(least[i]).toPlainString())
            .toList();
  }

  /** Collects the few routes of a skyline that differ, for one answer. */
  private final class Alternatives implements SkylineSink {
    private final ServedIndex served;
    private final HttpCall call;
    private final List<Route> routes = new ArrayList<>();

    Alternatives(ServedIndex served, HttpCall call) {
      this.served = served;
      this.call = call;
    }

    @Override
    public boolean add(Route route) {
      if (routes.isEmpty() || route.scaledCost(0) <= MAX_STRETCH * routes.get(0).scaledCost(0)) {
        routes.add(route);
      }
      return false;
    }

    @Override
    public boolean sendsEarly() {
      return false;
    }

    @Override
    public void send() {
      throw new IllegalStateException("no part is ever due");
    }

    @Override
    public void complete(Answer summary) {
      reply(served, summary, routes, call);
    }
  }
}
