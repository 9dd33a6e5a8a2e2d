package skyroute.tools.query;

import com.google.common.primitives.Ints;
import com.google.common.primitives.Longs;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import skyroute.engine.Answer;
import skyroute.engine.Cost;
import skyroute.engine.Explanation;
import skyroute.engine.Method;
import skyroute.engine.Query;
import skyroute.engine.Route;
import skyroute.engine.RoutePath;
import skyroute.engine.Snap;
import skyroute.server.json.Decimals;
import skyroute.server.json.Question;
import skyroute.server.json.Reply;
import skyroute.v1.Outcome;
import skyroute.v1.RouteRequest;
import skyroute.v1.RouteResponse;
import skyroute.v1.SkylineRequest;
import skyroute.v1.SkylineResponse;

/** Makes requests of questions, and shows responses as the engine's answers, to print alike. */
public final class RemoteMessages {
  private static final String METHOD_PREFIX = "METHOD_";

  private RemoteMessages() {}

  public static RouteRequest route(Question question) {
    Query query = question.query();
    return RouteRequest.newBuilder()
        .setIndex(question.index())
        .setSource(query.from())
        .setTarget(query.to())
        .setMinimize(query.minimize() == null ? "" : query.minimize())
        .putAllLimits(limits(query))
        .setMethod(method(query))
        .setPath(query.path())
        .setExplain(query.explain())
        .setSnapRadius(query.snapRadius())
        .build();
  }

  public static SkylineRequest skyline(Question question) {
    Query query = question.query();
    return SkylineRequest.newBuilder()
        .setIndex(question.index())
        .setSource(query.from())
        .setTarget(query.to())
        .setLinear(query.linear())
        .addAllCosts(query.costs())
        .setEpsilon(query.epsilon())
        .setMaxRoutes(query.maxRoutes())
        .putAllLimits(limits(query))
        .setMethod(method(query))
        .setPath(query.path())
        .setExplain(query.explain())
        .setSnapRadius(query.snapRadius())
        .build();
  }

  private static Map<String, Double> limits(Query query) {
    Map<String, Double> limits = new LinkedHashMap<>();
    for (Query.Limit limit : query.limits()) {
      limits.merge(limit.cost(), Decimals.toDouble(limit.value()), Math::min);
    }
    return limits;
  }

  private static skyroute.v1.Method method(Query query) {
    return query.method() == Method.AUTO
        ? skyroute.v1.Method.METHOD_UNSPECIFIED
        : skyroute.v1.Method.valueOf(METHOD_PREFIX + query.method().name());
  }

  public static Reply reply(RouteResponse response) {
    return reply(
        response.getOutcome(), response.hasRoute() ? List.of(response.getRoute()) : List.of());
  }

  public static Reply reply(SkylineResponse response) {
    return reply(response.getOutcome(), response.getRoutesList());
  }

  private static Reply reply(Outcome outcome, List<skyroute.v1.Route> routes) {
    List<Cost> costs =
        outcome.getCostsList().stream()
            .map(cost -> new Cost(cost.getName(), cost.getUnit(), cost.getDecimals()))
            .toList();
    List<Route> shown =
        routes.stream().<Route>map(route -> new ReceivedRoute(route, costs)).toList();
    return new Reply(outcome.getBuildId(), costs, new ReceivedAnswer(outcome, costs, shown));
  }

  private static long scaled(Cost cost, double value) {
    return Decimals.of(value)
        .setScale(cost.decimals(), RoundingMode.HALF_EVEN)
        .unscaledValue()
        .longValue();
  }

  private record ReceivedAnswer(Outcome outcome, List<Cost> costs, @Override List<Route> routes)
      implements Answer {
    @Override
    public Status status() {
      return switch (outcome.getStatus()) {
        case STATUS_OK -> Status.OK;
        case STATUS_INFEASIBLE -> Status.INFEASIBLE;
        case STATUS_UNREACHABLE -> Status.UNREACHABLE;
        default -> throw new IllegalStateException("the server gave an unknown status");
      };
    }

    @Override
    public long[] least() {
      return costs.stream()
          .filter(cost -> outcome.containsLeast(cost.name()))
          .mapToLong(cost -> scaled(cost, outcome.getLeastOrThrow(cost.name())))
          .toArray();
    }

    @Override
    public Method method() {
      return Method.valueOf(outcome.getMethod().name().substring(METHOD_PREFIX.length()));
    }

    @Override
    public double epsilon() {
      return outcome.getEpsilon();
    }

    @Override
    public int thinnedFrom() {
      return outcome.getThinnedFrom();
    }

    @Override
    public @Nullable Snap from() {
      return outcome.hasSource() ? snap(outcome.getSource()) : null;
    }

    @Override
    public @Nullable Snap to() {
      return outcome.hasTarget() ? snap(outcome.getTarget()) : null;
    }

    private static Snap snap(skyroute.v1.Snap snap) {
      return new Snap(snap.getLatitude(), snap.getLongitude(), snap.getMetres());
    }

    @Override
    public @Nullable Explanation explanation() {
      skyroute.v1.Explanation work = outcome.getExplanation();
      return outcome.hasExplanation()
          ? new Explanation(
              work.getHubs(),
              work.getHubsFiltered(),
              work.getVerticesFiltered(),
              work.getLabelsExpanded(),
              work.getNanos())
          : null;
    }
  }

  private record ReceivedRoute(skyroute.v1.Route route, List<Cost> costs)
      implements Route, RoutePath {
    @Override
    public long scaledCost(int cost) {
      return scaled(costs.get(cost), route.getCostsOrThrow(costs.get(cost).name()));
    }

    @Override
    public double score() {
      return route.hasScore() ? route.getScore() : Double.NaN;
    }

    @Override
    public @Nullable RoutePath path() {
      // A trip along part of one road has no vertex, but it has a shape.
      return route.getVerticesCount() > 0 || polyline() != null ? this : null;
    }

    @Override
    public List<String> vertices() {
      return route.getVerticesList();
    }

    @Override
    public int[] edges() {
      return Ints.toArray(route.getEdgesList());
    }

    @Override
    public long[] ways() {
      return Longs.toArray(route.getWaysList());
    }

    @Override
    public @Nullable String polyline() {
      return route.getPolyline().isEmpty() ? null : route.getPolyline();
    }
  }
}
