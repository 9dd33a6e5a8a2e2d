package skyroute.server;

import static java.nio.ByteOrder.LITTLE_ENDIAN;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import skyroute.engine.Answer;
import skyroute.engine.Cost;
import skyroute.engine.IndexInfo;
import skyroute.engine.Route;
import skyroute.engine.RoutePath;
import skyroute.v1.Outcome;
import skyroute.v1.RouteResponse;

/**
 * Encodes the answers of one build. It is immutable.
 *
 * <p>Building and encoding a protobuf map costs about as much as finding a skyline's route. So what
 * all answers share is encoded once, by the generated code, and each route only fills in its
 * doubles. The rest is joined on, since encoded messages merge when they are joined.
 */
final class AnswerEncoder {
  private static final byte[] NOTHING = {};

  private final List<Cost> costs;

  /** The build id and the costs of an outcome. */
  private final byte[] heading;

  /** A route's costs and then its score, and where each of those doubles ends. */
  private final byte[] blankRoute;

  private final int[] ends;

  AnswerEncoder(IndexInfo info) {
    costs = info.costs();
    heading =
        Outcome.newBuilder()
            .setBuildId(info.buildId())
            .addAllCosts(Messages.costs(costs))
            .build()
            .toByteArray();
    ends = new int[costs.size() + 1];
    skyroute.v1.Route.Builder route = skyroute.v1.Route.newBuilder();
    for (int i = 0; i < costs.size(); i++) {
      // A map keeps its order, and an entry ends with its value.
      ends[i] = route.putCosts(costs.get(i).name(), 1).build().getSerializedSize();
    }
    blankRoute = route.setScore(1).build().toByteArray();
    ends[costs.size()] = blankRoute.length;
  }

  /** A {@link RouteResponse}. */
  Encoded response(Answer answer) {
    Encoded response = new Encoded();
    addOutcome(response, RouteResponse.OUTCOME_FIELD_NUMBER, Messages.outcome(costs, answer));
    for (Route route : answer.routes()) {
      addRoute(response, RouteResponse.ROUTE_FIELD_NUMBER, route);
    }
    return response;
  }

  /** Appends an outcome, given without its build id and costs. */
  void addOutcome(Encoded message, int field, Outcome outcome) {
    message.field(field, heading, outcome.toByteArray());
  }

  void addRoute(Encoded message, int field, Route route) {
    int count = costs.size();
    boolean scored = !Double.isNaN(route.score());
    byte[] totals = Arrays.copyOf(blankRoute, ends[scored ? count : count - 1]);
    ByteBuffer doubles = ByteBuffer.wrap(totals).order(LITTLE_ENDIAN);
    for (int i = 0; i < count; i++) {
      doubles.putDouble(ends[i] - Double.BYTES, Messages.value(costs.get(i), route.scaledCost(i)));
    }
    if (scored) {
      doubles.putDouble(ends[count] - Double.BYTES, route.score());
    }
    RoutePath path = route.path();
    message.field(field, totals, path == null ? NOTHING : Messages.path(path).toByteArray());
  }
}
