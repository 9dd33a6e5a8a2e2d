package skyroute.wire.proto;

import com.google.common.base.Strings;
import com.google.common.primitives.Doubles;
import com.google.common.primitives.Ints;
import com.google.common.primitives.Longs;
import com.google.protobuf.Message;
import java.math.RoundingMode;
import java.util.List;
import org.jspecify.annotations.Nullable;
import skyroute.engine.Answer;
import skyroute.engine.Cost;
import skyroute.engine.Explanation;
import skyroute.engine.Method;
import skyroute.engine.Route;
import skyroute.engine.RoutePath;
import skyroute.engine.Snap;
import skyroute.engine.Step;
import skyroute.engine.UnreachableLeg;
import skyroute.v1.Outcome;
import skyroute.v1.RouteResponse;
import skyroute.v1.SkylineResponse;
import skyroute.wire.Decimals;
import skyroute.wire.Reply;

/** Shows a server's responses as the engine's answers, so that both print alike. */
public final class AnswerDecoder {
  private AnswerDecoder() {}

  /** Takes a {@link RouteResponse} or a whole {@link SkylineResponse}. */
  public static Reply reply(Message response) {
    if (response instanceof RouteResponse one) {
      return reply(one.getOutcome(), one.hasRoute() ? List.of(one.getRoute()) : List.of());
    }
    SkylineResponse skyline = (SkylineResponse) response;
    return reply(skyline.getOutcome(), skyline.getRoutesList());
  }

  private static Reply reply(Outcome outcome, List<skyroute.v1.Route> routes) {
    List<Cost> costs = costs(outcome.getCostsList());
    List<Route> shown =
        routes.stream().<Route>map(route -> new ReceivedRoute(route, costs)).toList();
    return new Reply(outcome.getBuildId(), costs, new ReceivedAnswer(outcome, costs, shown));
  }

  static List<Cost> costs(List<skyroute.v1.Cost> costs) {
    return costs.stream()
        .map(cost -> new Cost(cost.getName(), cost.getUnit(), cost.getDecimals()))
        .toList();
  }

  static Snap snap(skyroute.v1.Snap snap) {
    return new Snap(snap.getLatitude(), snap.getLongitude(), snap.getMetres());
  }

  static long scaled(Cost cost, double value) {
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
      return Methods.fromProto(outcome.getMethodValue());
    }

    @Override
    public double epsilon() {
      return outcome.getEpsilon();
    }

    @Override
    public @Nullable String traffic() {
      return Strings.emptyToNull(outcome.getTrafficId());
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

    @Override
    public List<@Nullable Snap> via() {
      return outcome.getViaList().stream()
          .<@Nullable Snap>map(stop -> stop.hasSnap() ? snap(stop.getSnap()) : null)
          .toList();
    }

    @Override
    public @Nullable UnreachableLeg unreachableLeg() {
      skyroute.v1.UnreachableLeg leg = outcome.getUnreachableLeg();
      return outcome.hasUnreachableLeg()
          ? new UnreachableLeg(leg.getLeg(), leg.getSource(), leg.getTarget())
          : null;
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
    public double length() {
      return route.hasLength() ? route.getLength() : Double.NaN;
    }

    @Override
    public List<Step> steps() {
      return route.getStepsList().stream()
          .<Step>map(step -> new ReceivedStep(step, costs))
          .toList();
    }

    @Override
    public List<Route> legs() {
      return route.getLegsList().stream().<Route>map(leg -> new ReceivedRoute(leg, costs)).toList();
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
    public double[] heights() {
      return Doubles.toArray(route.getHeightsList());
    }

    @Override
    public @Nullable String polyline() {
      return route.getPolyline().isEmpty() ? null : route.getPolyline();
    }
  }
}
