package skyroute.server;

import java.util.List;
import java.util.Map;
import skyroute.engine.Answer;
import skyroute.engine.Cost;
import skyroute.engine.Explanation;
import skyroute.engine.IndexInfo;
import skyroute.engine.Method;
import skyroute.engine.Query;
import skyroute.engine.RoutePath;
import skyroute.engine.SkyrouteException;
import skyroute.engine.Snap;
import skyroute.server.json.Decimals;
import skyroute.server.json.Question;
import skyroute.v1.Bounds;
import skyroute.v1.Index;
import skyroute.v1.Outcome;
import skyroute.v1.RouteRequest;
import skyroute.v1.SkylineRequest;

/**
 * Turns the proto's requests into the engine's terms, and the engine's answers into the proto's.
 */
final class Messages {
  private Messages() {}

  static Question question(RouteRequest request) {
    Query.Builder query =
        Query.between(request.getSource(), request.getTarget())
            .path(request.getPath())
            .explain(request.getExplain());
    if (!request.getMinimize().isEmpty()) {
      query.minimize(request.getMinimize());
    }
    restrict(query, request.getLimitsMap(), request.getMethod(), request.getSnapRadius());
    return new Question(request.getIndex(), false, query.build());
  }

  static Question question(SkylineRequest request) {
    Query.Builder query =
        Query.between(request.getSource(), request.getTarget())
            .path(request.getPath())
            .explain(request.getExplain())
            .linear(request.getLinear())
            .costs(request.getCostsList())
            .epsilon(request.getEpsilon())
            // It is unsigned.
            .maxRoutes(request.getMaxRoutes() < 0 ? Integer.MAX_VALUE : request.getMaxRoutes());
    restrict(query, request.getLimitsMap(), request.getMethod(), request.getSnapRadius());
    return new Question(request.getIndex(), true, query.build());
  }

  private static void restrict(
      Query.Builder query, Map<String, Double> limits, skyroute.v1.Method method, double radius) {
    limits.forEach((cost, value) -> query.limit(cost, Decimals.limit(cost, value)));
    if (radius != 0) {
      query.snapRadius(radius);
    }
    query.method(
        switch (method) {
          case METHOD_UNSPECIFIED -> Method.AUTO;
          case METHOD_LABELS -> Method.LABELS;
          case METHOD_PARTITION -> Method.PARTITION;
          case METHOD_SEARCH -> Method.SEARCH;
          case METHOD_IBAS -> Method.IBAS;
          case UNRECOGNIZED -> throw SkyrouteException.invalid("the server knows no such method");
        });
  }

  static skyroute.v1.Method method(Method method) {
    return switch (method) {
      case AUTO -> skyroute.v1.Method.METHOD_UNSPECIFIED;
      case LABELS -> skyroute.v1.Method.METHOD_LABELS;
      case PARTITION -> skyroute.v1.Method.METHOD_PARTITION;
      case SEARCH -> skyroute.v1.Method.METHOD_SEARCH;
      case IBAS -> skyroute.v1.Method.METHOD_IBAS;
    };
  }

  /** A route that has nothing but its path. */
  static skyroute.v1.Route path(RoutePath path) {
    skyroute.v1.Route.Builder message =
        skyroute.v1.Route.newBuilder().addAllVertices(path.vertices());
    for (int edge : path.edges()) {
      message.addEdges(edge);
    }
    for (long way : path.ways()) {
      message.addWays(way);
    }
    String polyline = path.polyline();
    return message.setPolyline(polyline == null ? "" : polyline).build();
  }

  /** Both operands are exact, so the quotient is the double nearest to the decimal. */
  static double value(Cost cost, long scaled) {
    return cost.decimals() == 0 ? (double) scaled : scaled / Math.pow(10, cost.decimals());
  }

  /** An outcome without its build id and costs. */
  static Outcome outcome(List<Cost> costs, Answer answer) {
    Outcome.Builder outcome =
        Outcome.newBuilder()
            .setMethod(method(answer.method()))
            .setEpsilon(answer.epsilon())
            .setThinnedFrom(answer.thinnedFrom())
            .setStatus(
                switch (answer.status()) {
                  case OK -> Outcome.Status.STATUS_OK;
                  case INFEASIBLE -> Outcome.Status.STATUS_INFEASIBLE;
                  case UNREACHABLE -> Outcome.Status.STATUS_UNREACHABLE;
                });
    long[] least = answer.least();
    for (int i = 0; i < least.length; i++) {
      Cost cost = costs.get(i);
      outcome.putLeast(cost.name(), value(cost, least[i]));
    }
    Snap from = answer.from();
    if (from != null) {
      outcome.setSource(snap(from));
    }
    Snap to = answer.to();
    if (to != null) {
      outcome.setTarget(snap(to));
    }
    Explanation work = answer.explanation();
    if (work != null) {
      outcome
          .getExplanationBuilder()
          .setHubs(work.hubs())
          .setHubsFiltered(work.hubsFiltered())
          .setVerticesFiltered(work.verticesFiltered())
          .setLabelsExpanded(work.labelsExpanded())
          .setNanos(work.nanos());
    }
    return outcome.build();
  }

  private static skyroute.v1.Snap.Builder snap(Snap snap) {
    return skyroute.v1.Snap.newBuilder()
        .setLatitude(snap.latitude())
        .setLongitude(snap.longitude())
        .setMetres(snap.metres());
  }

  static List<skyroute.v1.Cost> costs(List<Cost> costs) {
    skyroute.v1.Cost[] messages = new skyroute.v1.Cost[costs.size()];
    for (int i = 0; i < messages.length; i++) {
      Cost cost = costs.get(i);
      messages[i] =
          skyroute.v1.Cost.newBuilder()
              .setName(cost.name())
              .setUnit(cost.unit())
              .setDecimals(cost.decimals())
              .build();
    }
    return List.of(messages);
  }

  static Index index(ServedIndex served) {
    IndexInfo info = served.info;
    Index.Builder index =
        Index.newBuilder()
            .setName(served.name)
            .setBuildId(info.buildId())
            .addAllCosts(costs(info.costs()))
            .setVertices(info.vertices())
            .setEdges(info.edges())
            .setLabelledVertices(info.labelledVertices())
            .setFileBytes(info.fileBytes())
            .setAttribution(info.attribution());
    info.methods().forEach(method -> index.addMethods(method(method)));
    IndexInfo.Bounds box = info.bounds();
    if (box != null) {
      index.setBounds(
          Bounds.newBuilder()
              .setSouth(box.south())
              .setWest(box.west())
              .setNorth(box.north())
              .setEast(box.east()));
    }
    return index.build();
  }
}
