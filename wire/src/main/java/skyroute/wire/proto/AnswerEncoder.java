package skyroute.wire.proto;

import static java.nio.ByteOrder.LITTLE_ENDIAN;

import com.google.common.base.Strings;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import skyroute.engine.Answer;
import skyroute.engine.Cost;
import skyroute.engine.Explanation;
import skyroute.engine.IndexInfo;
import skyroute.engine.Method;
import skyroute.engine.Route;
import skyroute.engine.RoutePath;
import skyroute.engine.Snap;
import skyroute.engine.Step;
import skyroute.engine.Street;
import skyroute.engine.UnreachableLeg;
import skyroute.v1.Outcome;
import skyroute.v1.RouteResponse;
import skyroute.v1.SkylineResponse;
import skyroute.v1.Stop;

/**
 * Encodes the answers of one build and traffic as protobuf. It is immutable.
 *
 * <p>Building and encoding a protobuf map costs about as much as finding a skyline's route. So the
 * generated code encodes a template once, and each route only writes its doubles into a copy.
 */
public final class AnswerEncoder {
  private static final VarHandle DOUBLES =
      MethodHandles.byteArrayViewVarHandle(double[].class, LITTLE_ENDIAN);
  private static final byte[] NOTHING = {};
  private static final byte[] LENGTH_TEMPLATE =
      skyroute.v1.Route.newBuilder().setLength(1).build().toByteArray();
  private static final byte[] COMPLETE =
      SkylineResponse.newBuilder().setComplete(true).build().toByteArray();

  private final List<Cost> costs;

  /** The fields that every outcome has alike: the build, the traffic and the costs. */
  private final byte[] outcomeTemplate;

  /** A route's costs and then its score. The double of the i-th ends at {@code ends[i]}. */
  private final byte[] routeTemplate;

  private final int[] ends;

  public AnswerEncoder(IndexInfo info, @Nullable String trafficId) {
    costs = info.costs();
    Outcome.Builder outcome =
        Outcome.newBuilder()
            .setBuildId(info.buildId())
            .setTrafficId(Strings.nullToEmpty(trafficId));
    outcomeTemplate = outcome.addAllCosts(IndexMessages.costs(info)).build().toByteArray();
    ends = new int[costs.size() + 1];
    skyroute.v1.Route.Builder route = skyroute.v1.Route.newBuilder();
    for (int i = 0; i < costs.size(); i++) {
      // A map keeps its order, and an entry ends with its value.
      ends[i] = route.putCosts(costs.get(i).name(), 1).build().getSerializedSize();
    }
    routeTemplate = route.setScore(1).build().toByteArray();
    ends[costs.size()] = routeTemplate.length;
  }

  /** Fills an empty message with a {@link RouteResponse}, and returns it. */
  public EncodedMessage routeResponse(EncodedMessage response, Answer answer) {
    response.field(RouteResponse.OUTCOME_FIELD_NUMBER, outcomeTemplate, outcome(answer));
    for (Route route : answer.routes()) {
      addRoute(response, RouteResponse.ROUTE_FIELD_NUMBER, route);
    }
    return response;
  }

  /** Ends a {@link SkylineResponse} after which more will come. */
  public EncodedMessage endPart(EncodedMessage part, Method method) {
    byte[] outcome = Outcome.newBuilder().setMethod(Methods.toProto(method)).build().toByteArray();
    return part.field(SkylineResponse.OUTCOME_FIELD_NUMBER, outcomeTemplate, outcome);
  }

  public EncodedMessage endLastPart(EncodedMessage part, Answer summary) {
    part.field(SkylineResponse.OUTCOME_FIELD_NUMBER, outcomeTemplate, outcome(summary));
    return part.append(COMPLETE, COMPLETE.length);
  }

  public void addRoute(EncodedMessage message, int field, Route route) {
    int count = costs.size();
    boolean scored = !Double.isNaN(route.score());
    byte[] totals = Arrays.copyOf(routeTemplate, ends[scored ? count : count - 1]);

    for (int i = 0; i < count; i++) {
      DOUBLES.set(totals, ends[i] - Double.BYTES, value(i, route.scaledCost(i)));
    }
    if (scored) {
      DOUBLES.set(totals, ends[count] - Double.BYTES, route.score());
    }
    byte[] rest = description(route);
    if (route.legs().isEmpty()) {
      message.field(field, totals, rest);
      return;
    }
    EncodedMessage journey =
        new EncodedMessage().append(totals, totals.length).append(rest, rest.length);
    route.legs().forEach(leg -> addRoute(journey, skyroute.v1.Route.LEGS_FIELD_NUMBER, leg));
    message.field(field, journey);
  }

  /** Both operands are exact, so the quotient is the double nearest to the decimal. */
  private double value(int cost, long scaled) {
    int decimals = costs.get(cost).decimals();
    return decimals == 0 ? (double) scaled : scaled / Math.pow(10, decimals);
  }

  /** The fields of a route but for its costs, its score and its legs. */
  private byte[] description(Route route) {
    RoutePath path = route.path();
    boolean measured = !Double.isNaN(route.length());
    if (path == null && route.steps().isEmpty()) {
      return measured ? length(route.length()) : NOTHING;
    }
    skyroute.v1.Route.Builder message = skyroute.v1.Route.newBuilder();
    if (measured) {
      message.setLength(route.length());
    }
    if (path != null) {
      fill(message, path);
    }
    route.steps().forEach(step -> fill(message.addStepsBuilder(), step));
    return message.build().toByteArray();
  }

  private static byte[] length(double metres) {
    byte[] field = LENGTH_TEMPLATE.clone();
    DOUBLES.set(field, field.length - Double.BYTES, metres);
    return field;
  }

  private void fill(skyroute.v1.Step.Builder message, Step step) {
    Street street = step.street();
    message
        .setType(step.type().toString())
        .setModifier(Objects.toString(step.modifier(), ""))
        .setName(street.name())
        .setPolyline(Strings.nullToEmpty(step.polyline()))
        .setBearingBefore(step.bearingBefore())
        .setBearingAfter(step.bearingAfter())
        .setExit(step.exit())
        .setRotaryName(step.rotaryName())
        .setRef(street.ref())
        .setDestinations(street.destinations())
        .setExits(street.exits())
        .setRoadClass(street.roadClass().name().toLowerCase(Locale.ROOT))
        .setMode(street.mode().name().toLowerCase(Locale.ROOT))
        .setDrivingSide(street.keepsLeft() ? "left" : "right");
    for (int i = 0; i < costs.size(); i++) {
      message.putCosts(costs.get(i).name(), value(i, step.scaledCost(i)));
    }
    if (!Double.isNaN(step.length())) {
      message.setLength(step.length());
    }
    if (!Double.isNaN(step.latitude())) {
      message.setLatitude(step.latitude()).setLongitude(step.longitude());
    }
  }

  private static void fill(skyroute.v1.Route.Builder message, RoutePath path) {
    for (int edge : path.edges()) {
      message.addEdges(edge);
    }
    for (long way : path.ways()) {
      message.addWays(way);
    }
    for (double height : path.heights()) {
      message.addHeights(height);
    }
    String polyline = path.polyline();
    message.addAllVertices(path.vertices()).setPolyline(polyline == null ? "" : polyline);
  }

  /** The fields of an outcome that its template lacks. */
  private byte[] outcome(Answer answer) {
    Outcome.Builder outcome =
        Outcome.newBuilder()
            .setMethod(Methods.toProto(answer.method()))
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
      outcome.putLeast(costs.get(i).name(), value(i, least[i]));
    }
    if (answer.from() != null) {
      fill(outcome.getSourceBuilder(), answer.from());
    }
    if (answer.to() != null) {
      fill(outcome.getTargetBuilder(), answer.to());
    }
    for (Snap snap : answer.via()) {
      Stop.Builder stop = outcome.addViaBuilder();
      if (snap != null) {
        fill(stop.getSnapBuilder(), snap);
      }
    }
    UnreachableLeg leg = answer.unreachableLeg();
    if (leg != null) {
      outcome
          .getUnreachableLegBuilder()
          .setLeg(leg.leg())
          .setSource(leg.from())
          .setTarget(leg.to());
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
    return outcome.build().toByteArray();
  }

  static void fill(skyroute.v1.Snap.Builder message, Snap snap) {
    message.setLatitude(snap.latitude()).setLongitude(snap.longitude()).setMetres(snap.metres());
  }
}
