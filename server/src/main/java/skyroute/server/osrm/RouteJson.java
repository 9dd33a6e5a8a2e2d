package skyroute.server.osrm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntConsumer;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntToLongFunction;
import skyroute.engine.Answer;
import skyroute.engine.IndexInfo;
import skyroute.engine.Route;
import skyroute.engine.RoutePath;
import skyroute.engine.Snap;
import skyroute.engine.Step;

/** Writes one answer of the route service. */
final class RouteJson {
  /** Growing a buffer for each answer would be a large part of its work. */
  private static final ThreadLocal<JsonBytes> BUFFERS = ThreadLocal.withInitial(JsonBytes::new);

  private static final int WEIGHT_DECIMALS = 6;

  /** How many streets a leg's summary names. */
  private static final int SUMMARY_STREETS = 2;

  private final RouteExchange asked;
  private final IndexInfo info;
  private final Measures measures;
  private final JsonBytes json = BUFFERS.get().clear();

  /**
   * The weight of a part of a route is this cost of it, times a factor. For a score that is a cost,
   * the factor only scales it. Any other may not add up, and is shared out by duration.
   */
  private final int weightCost;

  private double weightFactor;

  RouteJson(RouteExchange asked, IndexInfo info) {
    this.asked = asked;
    this.info = info;
    measures = Measures.of(info.costs());
    int scored = Measures.named(info.costs(), asked.score);
    weightCost = scored == Measures.NONE ? measures.duration() : scored;
  }

  byte[] write(Answer answer, List<Route> routes) {
    json.raw("{\"code\":\"Ok\",\"routes\":[");
    for (int i = 0; i < routes.size(); i++) {
      json.element(i);
      writeRoute(routes.get(i));
    }
    json.raw(']');
    if (asked.request.hasWaypoints) {
      writeWaypoints(answer);
    }
    return json.source(info.buildId(), answer.traffic()).raw('}').take();
  }

  private void writeWaypoints(Answer answer) {
    List<String> names = answer.streetNames();
    json.raw(",\"waypoints\":[");
    for (int i = 0; i < names.size(); i++) {
      Snap snap =
          i == 0 ? answer.from() : i == names.size() - 1 ? answer.to() : answer.via().get(i - 1);
      json.element(i)
          .beginWaypoint(Objects.requireNonNull(snap), names.get(i), asked.request.hasHints)
          .raw('}');
    }
    json.raw(']');
  }

  private void writeRoute(Route route) {
    long total = route.scaledCost(weightCost);
    weightFactor =
        Double.isNaN(route.score()) || total == 0
            ? measures.value(1, weightCost)
            : route.score() / total;
    boolean byDuration = asked.score.equals(info.costs().get(measures.duration()).name());
    json.raw("{\"weight_name\":").string(byDuration ? "duration" : asked.score);
    writeTotals(route::scaledCost, route.length());
    writeCosts(route);
    List<Route> legs = route.legs().isEmpty() ? List.of(route) : route.legs();
    if (asked.hasOverview) {
      Overview line = new Overview(legs.stream().map(RouteJson::points).toList());
      asked.geometry.write(
          json.raw(",\"geometry\":"), asked.isSimplified ? line.simplified() : line.full());
    }
    json.raw(",\"legs\":[");
    for (int i = 0; i < legs.size(); i++) {
      json.element(i);
      writeLeg(legs.get(i));
    }
    json.raw("]}");
  }

  /** A line has at least two points, so a leg that goes nowhere repeats its one. */
  private static double[] points(Route leg) {
    double[] points = Objects.requireNonNull(leg.path()).coordinates();
    return points.length > 2 ? points : new double[] {points[0], points[1], points[0], points[1]};
  }

  private void writeTotals(IntToLongFunction scaled, double length) {
    writeCost(",\"duration\":", scaled, measures.duration());
    if (measures.distance() == Measures.NONE) {
      json.raw(",\"distance\":").rounded(length, 1);
    } else {
      writeCost(",\"distance\":", scaled, measures.distance());
    }
    json.raw(",\"weight\":");
    writeWeight(scaled.applyAsLong(weightCost));
  }

  private void writeCost(String prefix, IntToLongFunction scaled, int cost) {
    json.raw(prefix).scaled(scaled.applyAsLong(cost), measures.decimals(cost));
  }

  private void writeWeight(long scaled) {
    json.rounded(weightFactor * scaled, WEIGHT_DECIMALS);
  }

  private void writeCosts(Route route) {
    json.raw(",\"costs\":{");
    for (int cost = 0; cost < info.costs().size(); cost++) {
      json.element(cost).string(info.costs().get(cost).name());
      writeCost(":", route::scaledCost, cost);
    }
    json.raw('}');
  }

  private void writeLeg(Route leg) {
    List<Step> steps = asked.hasSteps ? leg.steps() : List.of();
    json.raw("{\"summary\":").string(summary(steps));
    writeTotals(leg::scaledCost, leg.length());
    writeCosts(leg);
    json.raw(",\"steps\":[");
    for (int i = 0; i < steps.size(); i++) {
      Step step = steps.get(i);
      OsrmStepJson.begin(json.element(i), step, asked.geometry);
      writeTotals(step::scaledCost, step.length());
      json.raw('}');
    }
    json.raw(']');
    if (!asked.annotations.isEmpty()) {
      writeAnnotation(Objects.requireNonNull(leg.path()), points(leg));
    }
    json.raw('}');
  }

  /** The streets on which most time is spent, in the order in which they come. */
  private String summary(List<Step> steps) {
    Map<String, Long> times = new LinkedHashMap<>();
    for (Step step : steps) {
      String name = step.street().name().isEmpty() ? step.street().ref() : step.street().name();
      if (!name.isEmpty()) {
        times.merge(name, step.scaledCost(measures.duration()), Long::sum);
      }
    }
    List<String> longest = new ArrayList<>(times.keySet());
    longest.sort(Comparator.comparing(times::get, Comparator.reverseOrder()));
    times.keySet().retainAll(longest.subList(0, Math.min(SUMMARY_STREETS, longest.size())));
    return String.join(", ", times.keySet());
  }

  private void writeAnnotation(RoutePath path, double[] points) {
    int segments = points.length / 2 - 1;
    long[] nodes = path.nodes();
    long[] times = Arrays.copyOf(path.segmentCosts(measures.duration()), segments);
    long[] weights = Arrays.copyOf(path.segmentCosts(weightCost), segments);
    IntToDoubleFunction metres = i -> Coordinates.metres(points, i, points, i + 1);
    IntToDoubleFunction seconds = i -> measures.value(times[i], measures.duration());
    json.raw(",\"annotation\":{");
    for (int at = 0; at < asked.annotations.size(); at++) {
      String name = asked.annotations.get(at);
      IntConsumer value =
          switch (name) {
            case "nodes" -> i -> json.whole(nodes[Math.min(i, nodes.length - 1)]);
            case "distance" -> i -> json.rounded(metres.applyAsDouble(i), 2);
            case "duration" -> i -> json.scaled(times[i], measures.decimals(measures.duration()));
            case "weight" -> i -> writeWeight(weights[i]);
            case "speed" ->
                i ->
                    json.rounded(
                        times[i] == 0 ? 0 : metres.applyAsDouble(i) / seconds.applyAsDouble(i), 1);
            default -> i -> json.whole(0);
          };
      json.element(at).string(name).raw(":[");
      for (int i = 0, count = name.equals("nodes") ? segments + 1 : segments; i < count; i++) {
        json.element(i);
        value.accept(i);
      }
      json.raw(']');
    }
    // An answer does not tell which segments were slowed by traffic, so all have one source.
    json.raw(
        asked.annotations.contains("datasources")
            ? ",\"metadata\":{\"datasource_names\":[\"skyroute\"]}}"
            : "}");
  }
}
