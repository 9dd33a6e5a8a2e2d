package skyroute.tools.demo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import skyroute.engine.Cost;
import skyroute.engine.Network;
import skyroute.engine.Street;

/** Junctions and the roads between them. */
final class TownPlan {
  static final List<Cost> COSTS = List.of(new Cost("time", "s", 0), new Cost("toll", "EUR", 2));

  private static final double ROUNDABOUT_SPEED = 28;
  private static final double ROUNDABOUT_STEP = Math.toRadians(20);

  private record TownRoad(
      int from,
      int to,
      boolean isOneWay,
      Street street,
      double kilometresPerHour,
      long cents,
      List<TownPoint> bends) {
    int otherEnd(int junction) {
      return junction == from ? to : from;
    }

    TownRoad withEndMoved(int old, int moved) {
      return new TownRoad(
          from == old ? moved : from,
          to == old ? moved : to,
          isOneWay,
          street,
          kilometresPerHour,
          cents,
          bends);
    }
  }

  private final List<TownPoint> junctions = new ArrayList<>();
  private final List<TownRoad> roads = new ArrayList<>();

  int size() {
    return junctions.size();
  }

  TownPoint at(int junction) {
    return junctions.get(junction);
  }

  int add(TownPoint point) {
    junctions.add(point);
    return junctions.size() - 1;
  }

  /** Adds a straight, free road in both directions. */
  void connect(int from, int to, Street street, double kilometresPerHour) {
    roads.add(new TownRoad(from, to, false, street, kilometresPerHour, 0, List.of()));
  }

  void oneWay(
      int from, int to, Street street, double kilometresPerHour, long cents, TownPoint... bends) {
    roads.add(new TownRoad(from, to, true, street, kilometresPerHour, cents, List.of(bends)));
  }

  /** Replaces a junction of straight roads by a circle on which traffic runs anticlockwise. */
  void makeRoundabout(int junction, double radius, Street street) {
    TownPoint centre = at(junction);
    int[] arms =
        IntStream.range(0, roads.size())
            .filter(road -> roads.get(road).from == junction || roads.get(road).to == junction)
            .boxed()
            .sorted(Comparator.comparingDouble(road -> angleOfArm(centre, junction, road)))
            .mapToInt(road -> road)
            .toArray();
    double[] angles =
        Arrays.stream(arms).mapToDouble(road -> angleOfArm(centre, junction, road)).toArray();
    int[] entries = new int[arms.length];
    for (int arm = 0; arm < arms.length; arm++) {
      entries[arm] = arm == 0 ? junction : add(centre);
      junctions.set(entries[arm], centre.plus(TownPoint.polar(radius, angles[arm])));
      roads.set(arms[arm], roads.get(arms[arm]).withEndMoved(junction, entries[arm]));
    }
    for (int arm = 0; arm < arms.length; arm++) {
      int next = (arm + 1) % arms.length;
      double start = angles[arm];
      double sweep = angles[next] - start + (next == 0 ? 2 * Math.PI : 0);
      TownPoint[] bends = new TownPoint[(int) (sweep / ROUNDABOUT_STEP)];
      Arrays.setAll(
          bends,
          i -> centre.plus(TownPoint.polar(radius, start + sweep * (i + 1) / (bends.length + 1))));
      oneWay(entries[arm], entries[next], street, ROUNDABOUT_SPEED, 0, bends);
    }
  }

  private double angleOfArm(TownPoint centre, int junction, int road) {
    return centre.angleTo(at(roads.get(road).otherEnd(junction)));
  }

  /** The junction nearest to a point, among the first {@code count}. */
  int nearest(TownPoint point, int count) {
    int best = 0;
    double least = Double.MAX_VALUE;
    for (int junction = 0; junction < count; junction++) {
      double distance = at(junction).distance(point);
      if (distance < least) {
        least = distance;
        best = junction;
      }
    }
    return best;
  }

  /** The network in which junction {@code j} has the id {@code j + 1}. */
  Network.Builder toNetwork() {
    Network.Builder network = Network.builder(COSTS).numberedVertices(size());
    for (int junction = 0; junction < size(); junction++) {
      network.coordinate(junction, at(junction).latitude(), at(junction).longitude());
    }
    for (int edge = 0; edge < roads.size(); edge++) {
      TownRoad road = roads.get(edge);
      List<TownPoint> line = new ArrayList<>(road.bends);
      line.add(0, at(road.from));
      line.add(at(road.to));
      double metres = 0;
      for (int i = 1; i < line.size(); i++) {
        metres += line.get(i - 1).distance(line.get(i));
      }
      long seconds = Math.max(1, Math.round(metres * 3.6 / road.kilometresPerHour));
      network
          .road(edge, 0, rank(road.street), TownPoint.degrees(road.bends))
          .street(edge, road.street)
          .heights(edge, line.stream().mapToDouble(Terrain::height).toArray())
          .arc(road.from, road.to, edge, seconds, road.cents);
      if (!road.isOneWay) {
        network.reverseArc(road.to, road.from, edge, seconds, road.cents);
      }
      if (rank(road.street) == 0) {
        network.avoidSnapping(edge);
      }
    }
    return network;
  }

  private static int rank(Street street) {
    return switch (street.roadClass()) {
      case MOTORWAY, TRUNK -> street.form() == Street.Form.LINK ? 3 : 0;
      case SECONDARY -> 2;
      default -> 4;
    };
  }
}
