package skyroute.tools.load;

import static skyroute.wire.QueryField.FROM;
import static skyroute.wire.QueryField.TO;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import skyroute.engine.Avoid;
import skyroute.engine.Index;
import skyroute.engine.IndexInfo;
import skyroute.engine.Method;
import skyroute.engine.Query;
import skyroute.engine.Route;
import skyroute.engine.RoutePath;
import skyroute.engine.Router;
import skyroute.wire.QueryField;
import skyroute.wire.QueryRequest;

/**
 * What a soak asks beyond its files' routes and skylines: their other lines, and each further kind
 * of call that the index can serve, made from the first routes.
 */
final class SoakQueries {
  private static final int ROUTES_USED = 50;
  private static final int MATRIX_SIDE = 3;

  /** A request in OSRM's protocol, and the query that it stands for. */
  record OsrmRoute(String path, QueryRequest query) {}

  /** Matrices, nearest roads, and routes with stops, steps or a road to avoid. */
  final List<QueryRequest> mixed;

  final List<OsrmRoute> osrm = new ArrayList<>();
  final List<String> labelled = new ArrayList<>();

  SoakQueries(Workload work, Path file) {
    mixed = new ArrayList<>(work.otherRequests);
    List<QueryRequest> routes = work.routeRequests.stream().limit(ROUTES_USED).toList();
    try (Index index = Index.open(file)) {
      Router router = index.newRouter();
      for (int at = 0; at < routes.size(); at++) {
        QueryRequest route = routes.get(at);
        List<String> sources = places(routes, at, FROM);
        List<String> targets = places(routes, at, TO);
        mixed.add(
            QueryRequest.of(
                Query.Kind.MATRIX,
                Map.of(QueryField.SOURCES, sources, QueryField.TARGETS, targets)));
        mixed.add(trip(sources.get(0), targets.get(0)).with(QueryField.VIA, sources.subList(1, 2)));
        for (Route found : router.route(route.with(QueryField.PATH, true).query()).routes()) {
          RoutePath path = found.path();
          if (path != null && path.edges().length > 0) {
            addAlong(route, path, index.info());
          }
        }
        if (index.info().methods().contains(Method.LABELS) && !sources.get(0).startsWith("@")) {
          labelled.add(sources.get(0));
        }
      }
    }
  }

  private static List<String> places(List<QueryRequest> routes, int first, QueryField end) {
    return IntStream.range(first, first + MATRIX_SIDE)
        .mapToObj(at -> String.valueOf(routes.get(at % routes.size()).fields().get(end)))
        .toList();
  }

  private static QueryRequest trip(String from, String to) {
    return QueryRequest.of(Query.Kind.ROUTE, Map.of(FROM, from, TO, to));
  }

  private void addAlong(QueryRequest route, RoutePath path, IndexInfo info) {
    mixed.add(route.with(QueryField.AVOID, Avoid.ofEdges(path.edges()[path.edges().length / 2])));
    double[] points = path.coordinates();
    if (points.length == 0) {
      return;
    }
    mixed.add(route.with(QueryField.STEPS, true));
    int last = points.length - 2;
    String from = "@" + pair(points[0], points[1]);
    String to = "@" + pair(points[last], points[last + 1]);
    mixed.add(
        QueryRequest.of(Query.Kind.NEAREST, Map.of(QueryField.NEAR, from, QueryField.COUNT, 3)));
    if (info.costs().stream()
        .anyMatch(cost -> cost.name().equals("time") && List.of("", "s").contains(cost.unit()))) {
      osrm.add(
          new OsrmRoute(
              "route/v1/driving/%s;%s?steps=true"
                  .formatted(pair(points[1], points[0]), pair(points[last + 1], points[last])),
              trip(from, to).with(QueryField.MINIMIZE, "time")));
    }
  }

  private static String pair(double first, double second) {
    return BigDecimal.valueOf(first).toPlainString()
        + ","
        + BigDecimal.valueOf(second).toPlainString();
  }
}
