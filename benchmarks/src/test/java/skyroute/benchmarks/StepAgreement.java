package skyroute.benchmarks;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Predicate;
import skyroute.benchmarks.MapFacts.Point;
import skyroute.engine.Index;
import skyroute.engine.Query;
import skyroute.engine.Route;
import skyroute.engine.Router;
import skyroute.engine.Step;

/**
 * Compares our steps with OSRM's, on the seeded trips for which both pass the very same OSM nodes.
 * The arguments are an index and the URL of an OSRM server with the same map.
 */
public final class StepAgreement {
  private static final int TRIPS = 2000;

  /** A junction of several nodes may be announced at any of them. */
  private static final double NEAR_METRES = 30;

  private static final double METRES_PER_DEGREE = 111_195;

  /** A step between the departure and the arrival, in OSRM's words. */
  private record Maneuver(String type, String modifier, int exit, Point place) {
    String kind() {
      return switch (type) {
        case "turn", "end of road", "continue", "fork" ->
            modifier.equals("straight") ? "turns straight on" : "turns to a side";
        case "on ramp", "off ramp" -> "ramps";
        case "roundabout", "rotary", "roundabout turn" -> "roundabouts";
        default -> "others";
      };
    }

    /** The number of a roundabout's exit; else left, right, straight or uturn. */
    String direction() {
      return kind().equals("roundabouts")
          ? "exit " + exit
          : modifier.substring(modifier.indexOf(' ') + 1);
    }

    /** A new name, a merge or the end of a roundabout does not stand in for a turn. */
    boolean agrees(Maneuver other) {
      return isNear(other)
          && direction().equals(other.direction())
          && kind().equals("others") == other.kind().equals("others");
    }

    boolean isNear(Maneuver other) {
      double north = place.latitude() - other.place.latitude();
      double east =
          (place.longitude() - other.place.longitude())
              * Math.cos(Math.toRadians(place.latitude()));
      return Math.hypot(north, east) * METRES_PER_DEGREE <= NEAR_METRES;
    }
  }

  /** For each kind: how many OSRM gives, how many of those agree, and how many in type too. */
  private final Map<String, int[]> tallies = new LinkedHashMap<>();

  private final Map<String, Integer> onlyOurs = new TreeMap<>();
  private int equalTrips;
  private int ourSteps;

  private StepAgreement() {
    List.of("turns to a side", "turns straight on", "ramps", "roundabouts", "others")
        .forEach(k -> tallies.put(k, new int[3]));
  }

  public static void main(String[] args) throws IOException {
    StepAgreement agreement = new StepAgreement();
    Random random = new Random(1);
    try (Index index = Index.open(Path.of(args[0]))) {
      Router router = index.newRouter();
      for (int trip = 0; trip < TRIPS; trip++) {
        Point from = nearVertex(index, router, random);
        Point to = nearVertex(index, router, random);
        Query query = Query.between(from.place(), to.place()).steps(true).annotations(true).build();
        JsonObject theirs =
            OsrmRoutes.fetch(args[1], from, to, "overview=false&steps=true&annotations=nodes");
        for (Route ours : theirs == null ? List.<Route>of() : router.route(query).routes()) {
          agreement.compare(ours, theirs.getAsJsonArray("legs").get(0).getAsJsonObject());
        }
      }
    }
    agreement.print();
  }

  /** Up to about 30 m from a random vertex. */
  private static Point nearVertex(Index index, Router router, Random random) {
    String id = index.vertexId(random.nextInt(index.info().vertices()));
    Route nowhere = router.route(Query.between(id, id).path(true).build()).routes().get(0);
    double[] at = nowhere.path().coordinates();
    return new Point(
        at[0] + random.nextDouble(-2e-4, 2e-4), at[1] + random.nextDouble(-2e-4, 2e-4));
  }

  private void compare(Route route, JsonObject leg) {
    JsonArray nodes = leg.getAsJsonObject("annotation").getAsJsonArray("nodes");
    long[] theirNodes = nodes.asList().stream().mapToLong(JsonElement::getAsLong).toArray();
    if (!Arrays.equals(route.path().nodes(), theirNodes)) {
      return;
    }
    List<Maneuver> ours =
        new ArrayList<>(inner(route.steps()).stream().map(StepAgreement::of).toList());
    equalTrips++;
    ourSteps += ours.size();
    List<Maneuver> unmatched = new ArrayList<>();
    for (JsonElement step : inner(leg.getAsJsonArray("steps").asList())) {
      Maneuver theirs = of(step.getAsJsonObject().getAsJsonObject("maneuver"));
      Maneuver same = take(ours, theirs::agrees);
      int[] tally = tallies.get(theirs.kind());
      tally[0]++;
      if (same == null) {
        unmatched.add(theirs);
      } else {
        tally[1]++;
        tally[2] += same.type.equals(theirs.type) ? 1 : 0;
      }
    }
    unmatched.forEach(theirs -> take(ours, theirs::isNear));
    ours.forEach(extra -> onlyOurs.merge(extra.type, 1, Integer::sum));
  }

  /** Removes and returns the first that is wanted, or null; so each of ours answers for one. */
  private static Maneuver take(List<Maneuver> ours, Predicate<Maneuver> wanted) {
    Maneuver found = ours.stream().filter(wanted).findFirst().orElse(null);
    ours.remove(found);
    return found;
  }

  private static <T> List<T> inner(List<T> steps) {
    return steps.subList(1, steps.size() - 1);
  }

  private static Maneuver of(Step step) {
    return new Maneuver(
        step.type().toString(),
        String.valueOf(step.modifier()),
        step.exit(),
        new Point(step.latitude(), step.longitude()));
  }

  private static Maneuver of(JsonObject maneuver) {
    JsonArray location = maneuver.getAsJsonArray("location");
    return new Maneuver(
        maneuver.get("type").getAsString(),
        maneuver.has("modifier") ? maneuver.get("modifier").getAsString() : "",
        maneuver.has("exit") ? maneuver.get("exit").getAsInt() : 0,
        new Point(location.get(1).getAsDouble(), location.get(0).getAsDouble()));
  }

  private void print() {
    System.out.printf("%d of %d trips take OSRM's path%n", equalTrips, TRIPS);
    int[] all = new int[3];
    tallies.forEach(
        (kind, tally) -> {
          printRow(kind, tally);
          Arrays.setAll(all, i -> all[i] + (kind.equals("others") ? 0 : tally[i]));
        });
    printRow("all but the others", all);
    int extra = onlyOurs.values().stream().mapToInt(count -> count).sum();
    System.out.printf(
        Locale.ROOT,
        "  only ours: %d of our %d steps, %.1f%%: %s%n",
        extra,
        ourSteps,
        100.0 * extra / ourSteps,
        onlyOurs);
  }

  private static void printRow(String kind, int[] tally) {
    System.out.printf(
        Locale.ROOT,
        "  %s: OSRM gives %d; %.1f%% are ours with the same side or number, %.1f%% with the same type too%n",
        kind,
        tally[0],
        100.0 * tally[1] / tally[0],
        100.0 * tally[2] / tally[0]);
  }
}
